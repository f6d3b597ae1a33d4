import { spawnSync } from 'node:child_process'

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}

/**
 * Measures each contender once a round, and gives each one's figures. They take turns, so that a slow
 * spell of the machine falls on all alike.
 */
export async function inTurns<Contender, Figure>(
  contenders: readonly Contender[],
  rounds: number,
  measure: (contender: Contender) => Figure | Promise<Figure>,
): Promise<Figure[][]> {
  const figures = contenders.map((): Figure[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries())
      figures[index]?.push(await measure(contender))
  }
  return figures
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

/** Runs and measures Node as `timeNode` does, and throws if the run fails. */
export function mustRun(args: readonly string[], cwd: string): Run {
  const run = timeNode(args, cwd)
  if (!run.succeeded)
    throw new Error(`Failed in ${cwd}: node ${args.join(' ')}\n${run.output.slice(0, 2000)}`)
  return run
}

/** Prints rows as a Markdown table. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`)
  console.log(`\n${lines.join('\n')}`)
}

export function format(value: number, unit: string): string {
  if (unit === 'ms' && value >= 1000) return format(value / 1000, 's')
  if (value >= 100) return `${value.toFixed(0)} ${unit}`
  const digits = value >= 10 || unit === 'kB' ? 3 : 2
  return `${value.toPrecision(digits)} ${unit}`
}

/** A figure, and how many times another it is. */
export function withRatio(value: number, base: number, unit: string): string {
  return `${format(value, unit)} (${(value / base).toFixed(2)}x)`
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
