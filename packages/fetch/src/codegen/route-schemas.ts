import { unitInfo } from '../client/info.ts'
import type { Leaf } from '../client/types/builder.ts'
import type { BodyWriter } from '../contracts/call.ts'
import type { Definition } from '../contracts/definition.ts'
import { findMediaType } from '../contracts/media-type.ts'
import { memoize } from '../contracts/memoize.ts'
import type { SchemaNode } from '../schema/node.ts'
import { toSchema, type ValueSchema } from '../schema/standard.ts'
import { nodeOf } from '../schema/validators.ts'
import { zodBodySchema, zodGroupSchema, zodSchemaIn } from '../zod/route-schemas.ts'

/** Where writers and readers keep what they validate with. */
interface Holder {
  validator?: object
  text?: object
  json?: object
  item?: object
  mediaTypes?: Record<string, object | null>
  entries?: Record<string, object | null>
}

/** Makes what `schemasOf` gives of the validator of one part of a route. */
interface Presenter {
  /** A call reads `null` in an optional parameter as absent. A form or a tool has no use for that. */
  group(validator: object): object | undefined
  /** It requires a value. There is none for a body that may be anything. */
  body(validator: object): object | undefined
  response(validator: object): object | undefined
}

const isValidator = (holder: object): boolean => '~standard' in holder

function validatorIn(holder: Holder | null | undefined, mediaType?: string): object | undefined {
  if (!holder) return undefined
  if (isValidator(holder)) return holder
  const { validator, text, json, item, mediaTypes } = holder
  if (!mediaTypes) return validatorIn(validator ?? text ?? json ?? item)
  const declared = Object.keys(mediaTypes)
  const chosen = mediaType === undefined ? declared[0] : findMediaType(declared, mediaType)
  return chosen === undefined ? undefined : validatorIn(mediaTypes[chosen])
}

/** What reads each status that the description lists. Successes that are read alike share an entry. */
function entriesOf({ response, errors = [], replies }: Definition): Record<string, Holder | null> {
  const shared = response as Holder | undefined
  const successes = Object.keys(replies ?? { 200: [] })
    .filter((status) => status.startsWith('2'))
    .map((status) => [
      status,
      shared?.entries && !isValidator(shared) ? shared.entries[status] : shared,
    ])
  return Object.assign(Object.fromEntries(successes), ...errors)
}

function collect(definition: Definition, presenter: Presenter): object {
  const schemaOf = (
    part: keyof Presenter,
    holder: object | null | undefined,
    mediaType?: string,
  ) => {
    const validator = validatorIn(holder, mediaType)
    return validator && presenter[part](validator)
  }
  const { alternatives } = (definition.body ?? {}) as Partial<BodyWriter>
  const entries = entriesOf(definition)
  const responses = Object.entries(entries).map(
    ([status, entry]) => [status, schemaOf('response', entry)] as const,
  )
  return {
    params: schemaOf('group', definition.params),
    query: schemaOf('group', definition.query),
    headers: schemaOf('group', definition.headers),
    cookies: schemaOf('group', definition.cookies),
    body: schemaOf('body', definition.body),
    bodies:
      alternatives &&
      Object.fromEntries(
        alternatives.map((writer) => [writer.mediaType, schemaOf('body', writer)]),
      ),
    response: responses.find(([status, schema]) => status.startsWith('2') && schema)?.[1],
    responses: Object.fromEntries(responses),
    responseFor: (status: number | string, mediaType: string) =>
      schemaOf('response', entries[status], mediaType),
  }
}

/** Makes a function that gives a route's schemas, as the same objects at each call. */
function collector(presenter: Presenter): (route: object) => unknown {
  const collectOnce = memoize((definition: Definition) => collect(definition, presenter))
  return (route) =>
    collectOnce(
      '~define' in Object(route) ? (route as Leaf)['~define']() : unitInfo(route).definition(),
    )
}

/** Presents what `find` gives of a validator. One in which it finds nothing has no schema. */
function by<Found>(
  find: (validator: object) => Found | undefined,
  present: (found: Found) => object | undefined,
): (validator: object) => object | undefined {
  return (validator) => {
    const found = find(validator)
    return found && present(found)
  }
}

const collectZodSchemas = /* @__PURE__ */ collector({
  group: /* @__PURE__ */ by(zodSchemaIn, zodGroupSchema),
  body: /* @__PURE__ */ by(zodSchemaIn, zodBodySchema),
  response: zodSchemaIn,
})

/**
 * The zod schemas of a generated leaf, or of its unit. They are the same objects at each call. A
 * generated client's `schemasOf` is this function with types.
 */
export function routeSchemas(route: object): unknown {
  return collectZodSchemas(route)
}

function groupSchema(node: SchemaNode): ValueSchema {
  const properties = Object.entries(node.properties ?? {}).map(([name, property]) => [
    name,
    property.optional ? { ...property, nullable: false } : property,
  ])
  return toSchema({ ...node, properties: Object.fromEntries(properties) })
}

function bodySchema(node: SchemaNode): ValueSchema | undefined {
  let target = node
  while (target.ref && !target.keywords) target = target.ref
  if (!(target.type ?? target.enum ?? target.keywords)) return undefined
  return toSchema(node.optional ? { ...node, optional: false } : node)
}

/** `routeSchemas` for a client that was generated with `--validator builtin`. */
export const routeValueSchemas: (route: object) => unknown = /* @__PURE__ */ collector({
  group: /* @__PURE__ */ by(nodeOf, groupSchema),
  body: /* @__PURE__ */ by(nodeOf, bodySchema),
  response: /* @__PURE__ */ by(nodeOf, /* @__PURE__ */ memoize(toSchema)),
})

/** `ValueSchema` in a form that can be a type argument of `RouteSchemas`. */
export interface ValueSchemaFunction {
  value: unknown
  hint: unknown
  schema: ValueSchema<this['value']>
}
