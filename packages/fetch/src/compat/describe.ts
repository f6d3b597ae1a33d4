// `--describe` for composed schemas and for the checks of `describedKeywords`.
import { isRecord } from '../request/values.ts'
import { forTarget, type Json } from '../schema/json-schema.ts'
import type { Context, ZodJsonFunctions } from '../zod/describe/context.ts'
import { beforeOverride } from '../zod/describe/corrections.ts'
import { describeWith } from '../zod/describe/describe.ts'
import type { Additions, Writing } from '../zod/describe/processor.ts'
import { CHILD_KEYS, CHILD_LIST_KEYS, subschemasOf, type ZodSchema } from '../zod/internals.ts'
import { limitsUnknownKeys, modelOf } from './composition/wire.ts'
import type { DescribedCheck } from './described-keywords.ts'

/** For each conversion, the schemas that are not the only ones to apply to their value. */
const overlaps = /* @__PURE__ */ new WeakMap<Context, Set<ZodSchema>>()

function childrenOf({ _zod }: ZodSchema): (ZodSchema | null | undefined)[] {
  const { def } = _zod
  if (def['~composed']) return [def['~composed'].schema]
  return [
    _zod.innerType,
    def.catchall,
    ...CHILD_KEYS.map((key) => def[key]),
    ...CHILD_LIST_KEYS.flatMap((key) => def[key] ?? []),
    ...Object.values(def.shape ?? {}),
  ]
}

/**
 * `--unknown-keys` holds for all of a value's schemas together, and `additionalProperties` for one
 * alone. Even `{}` there would leave nothing to `unevaluatedProperties`.
 */
function openObject(context: Context, { _zod: { def } }: ZodSchema, json: Json): void {
  const { shape, catchall } = def
  const isUnspecified =
    catchall?._zod.def.type === 'unknown' &&
    json.additionalProperties === context.seen.get(catchall)?.schema
  if (shape && (isUnspecified || limitsUnknownKeys(def))) delete json.additionalProperties
}

/** Notes that other schemas may declare keys of this one's values, at any depth. */
function markOverlapping(context: Context, root: ZodSchema): void {
  const marked = overlaps.get(context) ?? new Set()
  if (!overlaps.has(context)) {
    overlaps.set(context, marked)
    beforeOverride(context, (schema, json) => {
      if (marked.has(schema)) openObject(context, schema, json)
    })
  }
  const waiting = [root]
  for (const schema of waiting) {
    if (marked.has(schema)) continue
    marked.add(schema)
    for (const child of childrenOf(schema)) if (child) waiting.push(child)
  }
}

/** A value with JSON in place of each zod schema and bigint in it. */
function toJson(value: unknown, writing: Writing, ...keys: PropertyKey[]): unknown {
  if (typeof value === 'bigint') return Number(value)
  if (Array.isArray(value)) return value.map((item, index) => toJson(item, writing, ...keys, index))
  if (!isRecord(value)) return value
  if (typeof value.safeParse === 'function') {
    markOverlapping(writing.context, modelOf(value))
    return writing.process(modelOf(value), ...keys)
  }
  const entries = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(
    entries.map(([key, member]) => [key, toJson(member, writing, ...keys, key)]),
  )
}

const ADDITIONS: Additions = {
  ofSchema({ schema, context, process }) {
    const { def } = schema._zod
    const composed = def['~composed']?.schema
    if (composed || subschemasOf(def).length > 0) markOverlapping(context, schema)
    if (!composed) return undefined
    process(composed)
    // zod copies the JSON of a `ref` into this schema's at the end.
    Object.assign(context.seen.get(schema) ?? {}, { ref: composed })
    return {}
  },
  ofCheck(check, writing) {
    const { keywords } = check as DescribedCheck
    return keywords ? [forTarget(toJson(keywords, writing) as Json, writing.context.target)] : []
  },
}

/** Gives a schema its metadata, and has `z.toJSONSchema` show its values as they are on the wire. */
export function describedSchema<Schema>(
  zod: ZodJsonFunctions,
  given: Schema,
  metadata: object,
  wire?: object | false,
): Schema {
  return describeWith(ADDITIONS, zod, given, metadata, wire)
}
