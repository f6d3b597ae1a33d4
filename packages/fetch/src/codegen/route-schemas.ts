import { unitInfo } from '../client/info.ts'
import type { Leaf } from '../client/types/builder.ts'
import type { BodyWriter } from '../contracts/call.ts'
import type { Definition, ParameterGroup } from '../contracts/definition.ts'
import { findMediaType } from '../contracts/media-type.ts'
import { memoize } from '../contracts/memoize.ts'
import type { ZodDefinition, ZodSchema } from '../zod/internals.ts'

/** Where writers, readers, `encoded()` and `decoded()` keep what they validate with. */
interface Holder {
  schema?: object
  validator?: object
  text?: object
  json?: object
  item?: object
  mediaTypes?: Record<string, object | null>
  entries?: Record<string, object | null>
}

function schemaIn(holder: Holder | null | undefined, mediaType?: string): ZodSchema | undefined {
  if (!holder) return undefined
  if ('_zod' in holder) return holder as ZodSchema
  const { schema, validator, text, json, item, mediaTypes } = holder
  if (!mediaTypes) return schemaIn(schema ?? validator ?? text ?? json ?? item)
  const declared = Object.keys(mediaTypes)
  const chosen = mediaType === undefined ? declared[0] : findMediaType(declared, mediaType)
  return chosen === undefined ? undefined : schemaIn(mediaTypes[chosen])
}

/** The schema inside any number of wrappers of one type. */
function unwrapAll(wrapper: 'optional' | 'nullable', schema: ZodSchema): ZodSchema {
  const { type, innerType, checks } = schema._zod.def
  return type === wrapper && innerType && !checks ? unwrapAll(wrapper, innerType) : schema
}

/** A changed copy, which keeps the metadata. */
function copyWith(schema: ZodSchema, change: Partial<ZodDefinition>): ZodSchema {
  const copy = new schema._zod.constr({ ...schema._zod.def, ...change })
  Object.assign(copy._zod, { parent: schema })
  return copy
}

/** A call reads `null` in an optional parameter as absent. A form or a tool has no use for that. */
function groupSchema(group: ParameterGroup | undefined): ZodSchema | undefined {
  const schema = schemaIn(group?.validator as Holder | undefined)
  const shape = schema?._zod.def.shape
  if (!schema || !shape) return schema
  const fields = Object.entries(shape).map(([name, field]) => {
    const { type, innerType } = field._zod.def
    const isNullish = type === 'optional' && innerType?._zod.def.type === 'nullable'
    return [
      name,
      isNullish ? copyWith(field, { innerType: unwrapAll('nullable', innerType) }) : field,
    ]
  })
  return copyWith(schema, { shape: Object.fromEntries(fields) })
}

/** A body's schema without `optional`, or nothing if it takes any value. */
function bodySchema(rule: Definition['body']): ZodSchema | undefined {
  const schema = schemaIn(rule as Holder | undefined)
  const given = schema && unwrapAll('optional', schema)
  return given?._zod.def.type === 'unknown' && !given._zod.def.checks ? undefined : given
}

/** What reads each status that the description lists. Successes that are read alike share an entry. */
function entriesOf({ response, errors = [], replies }: Definition): Record<string, Holder | null> {
  const shared = response as Holder | undefined
  const successes = Object.keys(replies ?? { 200: [] })
    .filter((status) => status.startsWith('2'))
    .map((status) => [
      status,
      shared?.entries && !('_zod' in shared) ? shared.entries[status] : shared,
    ])
  return Object.assign(Object.fromEntries(successes), ...errors)
}

function collect(definition: Definition): object {
  const { alternatives } = (definition.body ?? {}) as Partial<BodyWriter>
  const entries = entriesOf(definition)
  const responses = Object.entries(entries).map(
    ([status, entry]) => [status, schemaIn(entry)] as const,
  )
  return {
    params: groupSchema(definition.params),
    query: groupSchema(definition.query),
    headers: groupSchema(definition.headers),
    cookies: groupSchema(definition.cookies),
    body: bodySchema(definition.body),
    bodies:
      alternatives &&
      Object.fromEntries(alternatives.map((writer) => [writer.mediaType, bodySchema(writer)])),
    response: responses.find(([status, schema]) => status.startsWith('2') && schema)?.[1],
    responses: Object.fromEntries(responses),
    responseFor: (status: number | string, mediaType: string) =>
      schemaIn(entries[status], mediaType),
  }
}

const collectOnce = /* @__PURE__ */ memoize(collect)

/**
 * The zod schemas of a generated leaf, or of its unit. They are the same objects at each call. A
 * generated client's `schemasOf` is this function with types.
 */
export function routeSchemas(route: object): unknown {
  const definition =
    '~define' in Object(route) ? (route as Leaf)['~define']() : unitInfo(route).definition()
  return collectOnce(definition)
}
