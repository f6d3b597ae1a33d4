import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { type GenerateOptions, generate } from '@fetchtree/openapi-gen'
import { load } from 'js-yaml'
import { compile, writeTsconfig } from '../compiler.ts'
import { CACHE } from '../downloads.ts'
import { type Json, targetOf } from '../json.ts'
import { loadGenerated } from '../load.ts'
import { type Exercise, exercise, type Generated } from './exercise.ts'
import { serve } from './pool.ts'

/** What the corpus run may be asked to vary. */
export interface CorpusSettings {
  typescript: string
  options: Partial<GenerateOptions>
}

/** What one description gave. */
export interface CorpusResult extends Exercise {
  warnings: Record<string, number>
}

/** Counted here from the raw document, as a check that the generator has lost none. */
function countOperations(path: string): number {
  const text = readFileSync(path, 'utf8')
  const document = (path.endsWith('.json') ? JSON.parse(text) : load(text)) as Json
  const resolve = (item: Json): Json =>
    typeof item.$ref === 'string' ? { ...resolve(targetOf(item, document) as Json), ...item } : item
  const paths = Object.entries({ ...(document.paths as Json), ...(document['x-ms-paths'] as Json) })
  return paths
    .filter(([key]) => !key.startsWith('x-'))
    .map(([, item]) => resolve(item as Json))
    .flatMap((item) => [
      ...Object.keys(item).filter((key) =>
        /^(get|put|post|delete|options|head|patch|trace|query)$/.test(key),
      ),
      ...Object.keys(item.additionalOperations ?? {}),
    ]).length
}

await serve<CorpusSettings>(
  async ({ name, path }, { typescript, options }): Promise<CorpusResult> => {
    const output = join(CACHE, 'corpus', name.replace(/[^\w.-]+/g, '_'))
    mkdirSync(output, { recursive: true })
    writeTsconfig(output, { noUnusedLocals: true, verbatimModuleSyntax: true })
    const { warnings } = await generate({
      input: path,
      output,
      tsNocheck: 'never',
      mocks: true,
      ...options,
    })
    if (typescript !== 'none') compile(output, typescript)

    const result = await exercise(await loadGenerated<Generated>(output, ['index', 'mocks']))
    const expected = countOperations(path)
    if (result.operations !== expected)
      throw new Error(`has ${result.operations} operations of ${expected}`)
    // What failed stays on disk to be looked at.
    if (result.refused.length === 0) rmSync(output, { recursive: true })
    return {
      ...result,
      warnings: Object.fromEntries(warnings.map(({ kind, places }) => [kind, places.length])),
    }
  },
)
