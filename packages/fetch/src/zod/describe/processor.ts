import { addKeywords, type Json } from '../../schema/json-schema.ts'
import type { ZodCheck, ZodSchema } from '../internals.ts'
import type { Context, Place, Processor, ZodJsonFunctions } from './context.ts'
import { applyCorrections } from './corrections.ts'

/** One schema that is being written. */
export interface Writing {
  readonly schema: ZodSchema
  readonly context: Context
  readonly place: Place
  /** Has zod write a schema inside this one, at these keys. */
  process(inner: ZodSchema, ...keys: PropertyKey[]): unknown
}

/** Writes what generated code has added to zod. */
export interface Additions {
  /** The whole JSON Schema of a schema that zod does not judge itself. */
  ofSchema(writing: Writing): Json | undefined
  /** The keywords that a check stands for. */
  ofCheck(check: ZodCheck, writing: Writing): Json[]
}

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
export function processorOf(
  zod: ZodJsonFunctions,
  schema: ZodSchema,
  additions: Additions,
  wire?: Json,
): Processor {
  const { def } = schema._zod
  const usual = usualProcessor(schema)
  return (context, json, place) => {
    const process: Writing['process'] = (inner, ...keys) => {
      const within = { ...place, path: [...place.path, ...keys] }
      return zod.processSchema(inner as never, context as never, within as never)
    }
    const writing: Writing = { schema, context, place, process }
    applyCorrections(context)

    const whole = wire ?? additions.ofSchema(writing)
    if (whole) Object.assign(json, whole)
    // A tag and its branch, of which zod would show only one.
    else if (def.in && def.out)
      json.allOf = [process(def.in, 'allOf', 0), process(def.out, 'allOf', 1)]
    else usual(context, json, place)

    if (def.type === 'string') dropFormatPattern(json, schema)
    // `oneOf` would refuse a value that matches two of this union's branches.
    if (def.unionFallback && json.oneOf) {
      json.anyOf = json.oneOf
      delete json.oneOf
    }
    const entry = context.seen.get(schema) as { ref?: ZodSchema | undefined }
    for (const { _zod } of def.checks ?? []) {
      for (const keywords of _zod.check ? additions.ofCheck(_zod.check, writing) : []) {
        // Copied over the keywords of a wrapped schema, these could hide some.
        if (entry.ref) json.allOf = [process(entry.ref, 'allOf', 0)]
        entry.ref = undefined
        // zod's object lets every other key pass, and leaves them to the check.
        if (keywords.additionalProperties !== undefined) delete json.additionalProperties
        addKeywords(json, keywords)
      }
    }
  }
}
