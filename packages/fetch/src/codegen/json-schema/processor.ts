import { subschemasOf } from '../../compat/composition/layers.ts'
import { modelOf } from '../../compat/composition/wire.ts'
import { isRecord } from '../../request/values.ts'
import type { ZodSchema } from '../../zod/internals.ts'
import type { Json, Processor, ZodJsonFunctions } from './context.ts'
import { applyCorrections, markOverlapping } from './corrections.ts'
import { addKeywords, type DescribedCheck } from './keywords.ts'

/** Leaves a format to its name. The pattern that checks it is long, and would lose its flags. */
function dropFormatPattern(json: Json, { _zod }: ZodSchema): void {
  const source = (_zod.def as { pattern?: RegExp }).pattern?.source
  if (source === undefined) return
  const { pattern, allOf = [{ pattern }] } = json as { pattern?: string; allOf?: Json[] }
  const [first, ...others] = allOf.filter((member) => member.pattern !== source)
  delete json.pattern
  delete json.allOf
  if (first) Object.assign(json, { pattern: first.pattern }, others.length > 0 && { allOf: others })
}

/** What zod itself would write. Only classic schemas bring a processor of their own. */
function usualProcessor(schema: ZodSchema): Processor {
  const { def, processJSONSchema } = schema._zod as ZodSchema['_zod'] & {
    processJSONSchema?: Processor
  }
  return (
    processJSONSchema ??
    ((context, json, place) => context.processors[def.type]?.(schema, context, json, place))
  )
}

/** Writes a generated schema as the JSON Schema of its wire values. `wire` is that of a scalar. */
export function processorOf(zod: ZodJsonFunctions, schema: ZodSchema, wire?: Json): Processor {
  const { def } = schema._zod
  const usual = usualProcessor(schema)
  return (context, json, place) => {
    const process = (inner: ZodSchema, ...keys: PropertyKey[]) => {
      const within = { ...place, path: [...place.path, ...keys] }
      return zod.processSchema(inner as never, context as never, within as never)
    }
    /** A value with JSON in place of each zod schema and bigint in it. */
    const toJson = (value: unknown, ...keys: PropertyKey[]): unknown => {
      if (typeof value === 'bigint') return Number(value)
      if (Array.isArray(value)) return value.map((item, index) => toJson(item, ...keys, index))
      if (!isRecord(value)) return value
      if (typeof value.safeParse === 'function') {
        markOverlapping(context, modelOf(value))
        return process(modelOf(value), ...keys)
      }
      return Object.fromEntries(
        Object.entries(value).map(([key, member]) => [key, toJson(member, ...keys, key)]),
      )
    }
    applyCorrections(context)
    const entry = context.seen.get(schema) as { ref?: ZodSchema | undefined }
    const composed = def['~composed']?.schema
    if (composed || subschemasOf(def).length > 0) markOverlapping(context, schema)

    if (wire) Object.assign(json, wire)
    else if (composed) {
      process(composed)
      entry.ref = composed
    } else if (def.in) {
      // A tag and its branch, of which zod would show only one.
      json.allOf = toJson([def.in, def.out], 'allOf')
    } else usual(context, json, place)

    if (def.type === 'string') dropFormatPattern(json, schema)
    // `oneOf` would refuse a value that matches two of this union's branches.
    if (def.unionFallback) {
      json.anyOf = json.oneOf
      delete json.oneOf
    }
    for (const { _zod } of def.checks ?? []) {
      const added = (_zod.check as DescribedCheck | undefined)?.keywords
      if (!added) continue
      // Copied over the keywords of a wrapped schema, these could hide some.
      if (entry.ref) json.allOf = [process(entry.ref, 'allOf', 0)]
      entry.ref = undefined
      addKeywords(json, toJson(added) as Json, context.target)
    }
  }
}
