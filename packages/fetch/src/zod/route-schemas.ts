// The zod schemas that `schemasOf` gives.
import type { ZodDefinition, ZodSchema } from './internals.ts'

/** The zod schema that a validator is, or that `encoded()` or `decoded()` wraps. */
export function zodSchemaIn(validator: object): ZodSchema | undefined {
  if ('_zod' in validator) return validator as ZodSchema
  const { schema } = validator as { schema?: object }
  return schema && zodSchemaIn(schema)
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

/** A group of parameters, in which an optional one is not nullable. */
export function zodGroupSchema(schema: ZodSchema): ZodSchema {
  const { shape } = schema._zod.def
  if (!shape) return schema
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
export function zodBodySchema(schema: ZodSchema): ZodSchema | undefined {
  const given = unwrapAll('optional', schema)
  const { type, checks } = given._zod.def
  return type === 'unknown' && !checks ? undefined : given
}
