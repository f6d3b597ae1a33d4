import type { Api } from '../ir/api.ts'
import { unionOf } from '../ir/build.ts'
import { modelsUsedBy } from '../ir/reach.ts'
import type { Schema } from '../ir/schema.ts'
import { type Mapper, patch, rewriter } from '../ir/walk.ts'

const FILE: Schema = { kind: 'file' }

/**
 * Decides which binary strings are files. One is a file in a multipart body and text in JSON, so a
 * model that is used in both takes either.
 */
export function resolveBinaryStrings(api: Api): Api {
  const reachedFrom = (holders: { schema: Schema }[]): Set<string> => {
    const schemas = holders.map(({ schema }) => schema)
    return modelsUsedBy(schemas, api.models)
  }
  const bodies = [...api.operations.flatMap((operation) => operation.bodies), ...api.payloads]
  const contents = api.operations
    .flatMap(({ successes, errors }) => [...successes, ...errors])
    .flatMap((response) => response.contents)
  const inMultipart = reachedFrom(bodies.filter(({ format }) => format === 'multipart'))
  const textBodies = bodies.filter(({ format }) => format !== 'multipart')
  const inText = reachedFrom([...textBodies, ...contents])

  const resolver = (resolve: (binary: 'format' | 'media', text: Schema) => Schema): Mapper =>
    rewriter((schema) =>
      schema.kind === 'string' && schema.binary ? resolve(schema.binary, schema) : schema,
    )
  const asEither = resolver((_, text) => unionOf([FILE, text]))
  // A part with a media type may well be text, such as CSV.
  const asFile = resolver((binary, text) => (binary === 'format' ? FILE : unionOf([FILE, text])))
  const asUnused = resolver((binary, text) => (binary === 'format' ? FILE : text))

  const mapperFor = (id: string): Mapper | undefined => {
    if (inMultipart.has(id)) return inText.has(id) ? asEither : asFile
    return inText.has(id) ? undefined : asUnused
  }
  return {
    ...api,
    models: new Map(
      [...api.models].map(([id, model]) => [
        id,
        patch(model, { schema: mapperFor(id)?.(model.schema) ?? model.schema }),
      ]),
    ),
    operations: api.operations.map((operation) => ({
      ...operation,
      bodies: operation.bodies.map((body) =>
        body.format === 'multipart' ? { ...body, schema: asFile(body.schema) } : body,
      ),
    })),
  }
}
