import { createSampler } from '../../../../packages/openapi-gen/src/emit/typescript/mocks/sample.ts'
import { load } from '../../../../packages/openapi-gen/src/load/load.ts'
import { normalize } from '../../../../packages/openapi-gen/src/normalize/normalize.ts'
import { toSettings } from '../../../../packages/openapi-gen/src/options/settings.ts'
import type { Json } from '../json.ts'

/**
 * The value that `--mocks` would make for each listed schema, by its name. openapi-sampler has no
 * valid one where it copies a wrong example, or ignores a pattern.
 */
export async function mockValues(document: Json): Promise<Map<string, unknown>> {
  const { models } = normalize(await load(toSettings({ input: document, output: '.' }))).api
  const listed = [...models.values()].filter(({ isListed }) => isListed)
  const sample = createSampler(models, { unknownKeys: 'keep', bigint: false })
  return new Map(listed.map(({ title, schema }) => [title, sample(schema)]))
}
