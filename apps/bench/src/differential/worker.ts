import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { generate, type Warning } from '@fetchtree/openapi-gen'
import type { ZodType } from 'zod'
import { serve } from '../corpus/pool.ts'
import { CACHE } from '../downloads.ts'
import { isObject, type Json } from '../json.ts'
import { loadGenerated } from '../load.ts'
import { DEFAULTS } from './defaults.ts'
import { ajvJudge } from './reference.ts'
import { listInlineSchemas, schemasOf, withProbes } from './schemas.ts'
import { valuesFor } from './values.ts'

/** What one description gave. */
export interface DifferentialResult {
  schemas: number
  values: number
  /** Values that Ajv could not judge, as under a pattern that it cannot compile. */
  unjudged: number
  /** The disagreements, by the default that explains them, or under `unexplained`. */
  disagreements: Record<string, { count: number; example: string }>
}

interface Trial {
  name: string
  value: unknown
  note?: string
}

let runs = 0

/** The trials on which our models and Ajv differ. */
async function compare(
  document: Json,
  trials: Trial[],
): Promise<{ differing: Trial[]; unjudged: number; warnings: Warning[] }> {
  const { input, probes } = withProbes(
    document,
    trials.map(({ name }) => name),
  )
  const output = join(CACHE, 'differential', `${process.pid}-${runs++}`)
  const { warnings } = await generate({ input, output, modelsOnly: true })
  const models = await loadGenerated<Record<string, ZodType>>(output)
  rmSync(output, { recursive: true })

  const reference = ajvJudge(document)
  let unjudged = 0
  const differing = trials.filter((trial) => {
    const expected = reference(trial.name, trial.value)
    if (expected === undefined) unjudged++
    const ours = models[probes.get(trial.name) ?? '']?.safeParse(trial.value)
    if (expected === undefined || ours?.success === expected) return false
    const [issue] = ours?.error?.issues ?? []
    trial.note = issue ? `we refuse ${issue.path.join('.')}: ${issue.message}` : 'we accept'
    return true
  })
  return { differing, unjudged, warnings }
}

await serve(async ({ path }): Promise<DifferentialResult> => {
  const document = JSON.parse(readFileSync(path, 'utf8')) as Json
  listInlineSchemas(document, /"(allOf|anyOf|oneOf)"/)
  const listed = Object.entries(schemasOf(document))
  const trials = listed.flatMap(([name, schema]) =>
    isObject(schema) ? valuesFor(schema, document).map((value) => ({ name, value })) : [],
  )
  const first = await compare(document, trials)

  const disagreements: DifferentialResult['disagreements'] = {}
  const record = (cause: string, found: Trial[]): void => {
    const [shortest] = found
      .map(({ name, note, value }) => `${name}: ${note}: ${JSON.stringify(value)}`)
      .sort((a, b) => a.length - b.length)
    if (shortest) disagreements[cause] = { count: found.length, example: shortest.slice(0, 300) }
  }
  let unexplained = first.differing
  for (const [cause, remove] of Object.entries(DEFAULTS)) {
    if (unexplained.length === 0) break
    const before = JSON.stringify(document)
    remove(document, first.warnings)
    if (JSON.stringify(document) === before) continue
    const remaining = new Set((await compare(document, unexplained)).differing)
    const explained = unexplained.filter((trial) => !remaining.has(trial))
    record(cause, explained)
    unexplained = [...remaining]
  }
  record('unexplained', unexplained)
  return { schemas: listed.length, values: trials.length, unjudged: first.unjudged, disagreements }
})
