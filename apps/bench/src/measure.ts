import { spawnSync } from 'node:child_process'

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN
}

/** What one process took. */
export interface Run {
  milliseconds: number
  megabytes: number
  succeeded: boolean
  output: string
}

// Set in the environment, since a command may do its work in a child process.
const REPORT_MEMORY = `import { writeSync } from 'node:fs'
process.on('exit', () => writeSync(2, 'maxRSS=' + process.resourceUsage().maxRSS))`
const env = {
  ...process.env,
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`,
}

/** Runs Node to its end, and gives the wall time and the peak memory. */
export function timeNode(args: readonly string[], cwd: string): Run {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const milliseconds = performance.now() - start
  const peaks = [...stderr.matchAll(/maxRSS=(\d+)/g)].map(
    ([, kilobytes]) => Number(kilobytes) / 1024,
  )
  return {
    milliseconds,
    megabytes: Math.max(0, ...peaks),
    succeeded: status === 0,
    output: stdout + stderr,
  }
}

/** The same, for a run that must succeed. */
export function mustRun(args: readonly string[], cwd: string): Run {
  const run = timeNode(args, cwd)
  if (!run.succeeded)
    throw new Error(`Failed in ${cwd}: node ${args.join(' ')}\n${run.output.slice(0, 2000)}`)
  return run
}

/** Prints rows as a Markdown table. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log(
    `\n${[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  )
}

export function format(value: number, unit: string): string {
  if (unit === 'ms' && value >= 1000) return format(value / 1000, 's')
  return `${value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 || unit === 'kB' ? 3 : 2)} ${unit}`
}

/** A row of figures, each peer's followed by ours as a share of it. Ours is the first. */
export function compared(
  label: string,
  unit: string,
  values: readonly (number | undefined)[],
): string[] {
  const [ours = Number.NaN] = values
  const cells = values.map((value, index) => {
    if (value === undefined) return 'fails'
    return format(value, unit) + (index ? ` (${(ours / value).toFixed(2)}x)` : '')
  })
  return [label, ...cells]
}
