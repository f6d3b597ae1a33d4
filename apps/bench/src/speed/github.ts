import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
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

/** The time of one call. The milliseconds of a thousand are the microseconds of one. */
function microsecondsOf(work: () => unknown): number {
  const rounds = Array.from({ length: 15 }, () => {
    const start = performance.now()
    for (let count = 0; count < 1000; count++) work()
    return performance.now() - start
  })
  return median(rounds)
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

/** The figures for GitHub's client that no peer has a counterpart of. */
export async function measureGithub(input: string): Promise<void> {
  const project = freshProject('GitHub', 'own')
  const generate = (...flags: string[]) =>
    mustRun([OUR_COMMAND, 'generate', '-i', input, '-o', 'api', ...flags], project)
  const size = () => format(shippedSize(FIVE_CALLS, project), 'kB')
  writeFileSync(join(project, 'app.ts'), FIVE_CALLS)

  const { milliseconds } = generate('--used-in', 'app.ts')
  const rows = [['Generating with `--used-in`', format(milliseconds, 'ms')]]
  // The default comes last, since it is loaded below.
  for (const flags of [
    ['--used-in', 'app.ts', '--zod', 'mini'],
    ['--used-in', 'app.ts', '--no-validation'],
    ['--used-in', 'app.ts'],
    ['--no-validation'],
    ['--zod', 'mini'],
    [],
  ]) {
    generate(...flags)
    rows.push([`Five calls through \`createClient\`, with ${flags.join(' ') || 'no flag'}`, size()])
  }

  const { createClient, FullRepository } = await loadGenerated<{
    createClient(): unknown
    FullRepository: z.ZodType
  }>(join(project, 'api'))
  rows.push(['`createClient`', format(microsecondsOf(createClient), 'µs')])
  const repository = validRepository(input)
  generate('--compile', '-o', 'compiled')
  const compilable = await loadGenerated<{ FullRepository: z.ZodType }>(join(project, 'compiled'))
  const schemas = {
    'Validating a repository': FullRepository,
    'The same with `--compile`': z.compile(compilable.FullRepository, { strict: true }),
  }
  for (const [label, schema] of Object.entries(schemas)) {
    const microseconds = microsecondsOf(() => schema.parse(repository))
    rows.push([label, format(microseconds, 'µs')])
  }
  printTable(["GitHub's client", 'fetchtree'], rows)
}
