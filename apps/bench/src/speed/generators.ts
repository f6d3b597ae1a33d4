import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tscPath } from '../compiler.ts'
import { compared, inTurns, median, mustRun, printTable, timeNode } from '../measure.ts'
import { bundle } from './bundle.ts'
import { freshProject, GENERATORS, type Generator, type Library } from './peers.ts'

interface Contender extends Generator {
  name: string
  project: string
  args: string[]
}

function setPragma(project: string, isWanted: boolean): void {
  const directory = join(project, 'api')
  const names = readdirSync(directory, { recursive: true, encoding: 'utf8' })
  for (const name of names.filter((file) => file.endsWith('.ts'))) {
    const text = readFileSync(join(directory, name), 'utf8').replaceAll('// @ts-nocheck\n', '')
    writeFileSync(join(directory, name), isWanted ? `// @ts-nocheck\n${text}` : text)
  }
}

async function checkRow(
  contenders: Contender[],
  rounds: number,
  hasPragma: boolean,
): Promise<string[]> {
  for (const { project, oneCall } of contenders) {
    writeFileSync(join(project, 'app.ts'), oneCall)
    setPragma(project, hasPragma)
  }
  const runs = await inTurns(contenders, rounds, ({ project }) =>
    timeNode(['--max-old-space-size=12000', tscPath('5'), '-p', '.'], project),
  )
  const label = `tsc 5.9 ${hasPragma ? 'with' : 'without'} \`@ts-nocheck\``
  const medians = runs.map((own) => median(own.map((run) => run.milliseconds)))
  const [, ...cells] = compared(label, 'ms', medians)
  const hasErrors = (index: number): boolean => runs[index]?.[0]?.succeeded === false
  return [label, ...cells.map((cell, index) => (hasErrors(index) ? `${cell}, with errors` : cell))]
}

async function loadRow(contenders: Contender[], rounds: number): Promise<string[]> {
  for (const { project, everything } of contenders)
    writeFileSync(join(project, 'client.mjs'), bundle(everything, project, false))
  const script =
    "const start = performance.now(); await import('./client.mjs'); console.log(performance.now() - start)"
  const runs = await inTurns(contenders, rounds * 3, ({ project }) =>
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
export async function compareGenerators(
  inputs: Record<string, string>,
  rounds: number,
): Promise<void> {
  const rows: string[][] = []
  let contenders: Contender[] = []
  for (const [label, input] of Object.entries(inputs)) {
    const contenderOf = (name: string, library: Library): Contender => {
      const generator = GENERATORS[name] as Generator
      const project = freshProject(label, `${name}-${library}`)
      return { ...generator, name, project, args: generator.setUp(project, input, library) }
    }
    contenders = Object.keys(GENERATORS).map((name) => contenderOf(name, 'zod'))
    const all = [contenderOf('fetchtree', 'builtin'), ...contenders]
    const runs = await inTurns(all, rounds, ({ name, project, args }) => {
      console.error(`Generating ${label} with ${name}`)
      rmSync(join(project, 'api'), { recursive: true, force: true })
      return (name === 'fetchtree' ? mustRun : timeNode)(args, project)
    })
    const medians = (figure: 'milliseconds' | 'megabytes') =>
      runs.map((own) =>
        own.every(({ succeeded }) => succeeded) ? median(own.map((run) => run[figure])) : undefined,
      )
    for (const [title, unit, figure] of [
      [`Generate ${label}`, 'ms', 'milliseconds'],
      [`Peak memory for ${label}`, 'MB', 'megabytes'],
    ] as const) {
      const [builtin, zod, ...peers] = medians(figure)
      rows.push(compared(title, unit, [zod, ...peers]))
      rows.push(compared(`${title}, \`builtin\``, unit, [builtin, ...peers]))
    }
  }
  console.error('Checking and loading')
  for (const { mend, project } of contenders) mend?.(project)
  rows.push(await loadRow(contenders, rounds))
  for (const hasPragma of [true, false]) rows.push(await checkRow(contenders, rounds, hasPragma))
  printTable(['Measure', ...Object.keys(GENERATORS)], rows)
}
