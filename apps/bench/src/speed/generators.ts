import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tscPath } from '../compiler.ts'
import { compared, median, mustRun, printTable, type Run, timeNode } from '../measure.ts'
import { bundle } from './bundle.ts'
import { freshProject, GENERATORS, type Generator } from './peers.ts'

interface Contender extends Generator {
  name: string
  project: string
  args: string[]
}

/** Takes turns between the contenders, so that a slow spell of the machine falls on all alike. */
function inTurns<Result>(
  contenders: Contender[],
  rounds: number,
  measure: (contender: Contender) => Result,
): Result[][] {
  const turns = Array.from({ length: rounds }, () => contenders.map(measure))
  return contenders.map((_, index) => turns.map((turn) => turn[index] as Result))
}

function setPragma(project: string, isWanted: boolean): void {
  const directory = join(project, 'api')
  for (const name of readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  )) {
    const text = readFileSync(join(directory, name), 'utf8').replaceAll('// @ts-nocheck\n', '')
    writeFileSync(join(directory, name), isWanted ? `// @ts-nocheck\n${text}` : text)
  }
}

function checkRows(contenders: Contender[], rounds: number): string[][] {
  return [true, false].map((hasPragma) => {
    for (const { project, oneCall } of contenders) {
      writeFileSync(join(project, 'app.ts'), oneCall)
      setPragma(project, hasPragma)
    }
    const runs = inTurns(contenders, rounds, ({ project }) =>
      timeNode(['--max-old-space-size=12000', tscPath('5'), '-p', '.'], project),
    )
    const row = compared(
      `tsc 5.9 ${hasPragma ? 'with' : 'without'} \`@ts-nocheck\``,
      'ms',
      runs.map((own) => median(own.map((run) => run.milliseconds))),
    )
    return row.map((cell, index) =>
      runs[index - 1]?.[0]?.succeeded === false ? `${cell}, with errors` : cell,
    )
  })
}

function loadRow(contenders: Contender[], rounds: number): string[] {
  for (const { project, everything } of contenders)
    writeFileSync(join(project, 'client.mjs'), bundle(everything, project, false))
  const script =
    "const start = performance.now(); await import('./client.mjs'); console.log(performance.now() - start)"
  const runs = inTurns(contenders, rounds * 3, ({ project }) =>
    timeNode(['--input-type=module', '-e', script], project),
  )
  return compared(
    'Load the whole client, zod included',
    'ms',
    runs.map((own) =>
      own[0]?.succeeded ? median(own.map(({ output }) => Number.parseFloat(output))) : undefined,
    ),
  )
}

/** Generates each description with each generator, then checks and loads the last one. */
export function compareGenerators(inputs: Record<string, string>, rounds: number): void {
  const rows: string[][] = []
  let contenders: Contender[] = []
  for (const [label, input] of Object.entries(inputs)) {
    contenders = Object.entries(GENERATORS).map(([name, generator]) => {
      const project = freshProject(label, name)
      return { ...generator, name, project, args: generator.setUp(project, input, 'zod') }
    })
    const runs = inTurns(contenders, rounds, ({ name, project, args }) => {
      console.error(`Generating ${label} with ${name}`)
      rmSync(join(project, 'api'), { recursive: true, force: true })
      return (name === 'fetchtree' ? mustRun : timeNode)(args, project)
    })
    const medians = (pick: (run: Run) => number) =>
      runs.map((own) =>
        own.every(({ succeeded }) => succeeded) ? median(own.map(pick)) : undefined,
      )
    rows.push(
      compared(
        `Generate ${label}`,
        'ms',
        medians((run) => run.milliseconds),
      ),
    )
    rows.push(
      compared(
        `Peak memory for ${label}`,
        'MB',
        medians((run) => run.megabytes),
      ),
    )
  }
  console.error('Checking and loading')
  for (const { mend, project } of contenders) mend?.(project)
  rows.push(loadRow(contenders, rounds), ...checkRows(contenders, rounds))
  printTable(['Measure', ...Object.keys(GENERATORS)], rows)
}
