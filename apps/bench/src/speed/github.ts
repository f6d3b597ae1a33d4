import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ModelNode, StandardSchema } from '@fetchtree/fetch'
import { response } from '@fetchtree/fetch/codegen'
import * as z from 'zod'
import { loadGenerated } from '../load.ts'
import { format, median, mustRun, printTable } from '../measure.ts'
import { OUR_COMMAND } from '../project.ts'
import { shippedSize } from './bundle.ts'
import { freshProject } from './peers.ts'

const FIVE_CALLS = `import { createClient } from './api/index'
const github = createClient()
const params = { owner: 'o', repo: 'r' }
const { issues, pulls, GET } = github.repos.$owner.$repo
console.log(await GET({ params }), await github.user.GET(), await pulls.GET({ params }))
console.log(await issues.GET({ params }), await issues.POST({ params, body: { title: 't' } }))`

/** A response's validator as a route has it: the nodes, the evaluator and its list of issues. */
const ONE_VALIDATOR = `import { response } from '@fetchtree/fetch/codegen'
import { FullRepository } from './api/schemas'
export const validator = response(FullRepository)`

/** The time of one call of each, in turns. The milliseconds of a thousand are the microseconds of one. */
function microsecondsOf(works: readonly (() => unknown)[]): number[] {
  const rounds = Array.from({ length: 31 }, () =>
    works.map((work) => {
      const start = performance.now()
      for (let count = 0; count < 1000; count++) work()
      return performance.now() - start
    }),
  )
  return works.map((_, index) => median(rounds.map((round) => round[index] as number)))
}

/** The fields of a repository that the benchmarks read. */
export interface Repository {
  full_name: string
  owner: object
}

/** A repository that GitHub's description accepts, made from its example. */
export function validRepository(input: string): Repository {
  const { examples } = JSON.parse(readFileSync(input, 'utf8')).components
  // The example lacks a required field, both in itself and in its source.
  const { source: _, ...example } = examples['full-repository-default-response'].value
  return { ...example, language: null }
}

/** The time that each validator takes for a response, over that of parsing it. */
function validationRows(validators: Record<string, StandardSchema>, text: string): string[][] {
  const value: unknown = JSON.parse(text)
  const works = Object.entries(validators).map(([name, validator]) => () => {
    if ('issues' in validator['~standard'].validate(value)) throw new Error(`${name} refused it`)
  })
  const [parsing = 0, ...times] = microsecondsOf([() => JSON.parse(text), ...works])
  return [
    [`\`JSON.parse\` of a repository, ${format(text.length / 1000, 'kB')}`, format(parsing, 'µs')],
    ...Object.keys(validators).map((name, index) => {
      const time = times[index] as number
      return [
        `Validating it with ${name}`,
        `${format(time, 'µs')} (${(time / parsing).toFixed(2)}x)`,
      ]
    }),
  ]
}

/** The figures for GitHub's client that no peer has a counterpart of. */
export async function measureGithub(input: string): Promise<void> {
  const project = freshProject('GitHub', 'own')
  const generate = (...flags: string[]) =>
    mustRun([OUR_COMMAND, 'generate', '-i', input, '-o', 'api', ...flags], project)
  const size = () => format(shippedSize(FIVE_CALLS, project), 'kB')
  writeFileSync(join(project, 'app.ts'), FIVE_CALLS)

  const { milliseconds } = generate('--used-in', 'app.ts')
  const rows = [['Generating with `--used-in`', format(milliseconds, 'ms')]]
  const validators = [['--validator', 'builtin'], ['--zod', 'mini'], ['--no-validation'], []]
  for (const flags of validators.flatMap((own) => [['--used-in', 'app.ts', ...own], own])) {
    generate(...flags)
    rows.push([`Five calls through \`createClient\`, with ${flags.join(' ') || 'no flag'}`, size()])
  }
  const load = <Exports>(name: string, ...flags: string[]): Promise<Exports> => {
    generate('-o', name, ...flags)
    return loadGenerated<Exports>(join(project, name))
  }
  const { createClient, schemas } = await load<{
    createClient(): unknown
    schemas: { FullRepository: ModelNode }
  }>('api', '--validator', 'builtin')
  rows.push([
    "A repository's nodes with the evaluator",
    format(shippedSize(ONE_VALIDATOR, project), 'kB'),
  ])
  rows.push(['`createClient`', format(microsecondsOf([createClient])[0] as number, 'µs')])

  const zodModel = async (name: string, ...flags: string[]) =>
    (await load<{ FullRepository: z.ZodType }>(name, ...flags)).FullRepository
  const contenders: Record<string, StandardSchema> = {
    builtin: response(schemas.FullRepository),
    zod: await zodModel('classic'),
    'zod/mini': await zodModel('mini', '--zod', 'mini'),
    'zod and `--compile`': z.compile(await zodModel('compiled', '--compile'), { strict: true }),
  }
  rows.push(...validationRows(contenders, JSON.stringify(validRepository(input))))
  printTable(["GitHub's client", 'fetchtree'], rows)
}
