// A recording does not hold all that the client saw. What was lost must not count as a mismatch.
import { mayExceedSafeRange } from '../ir/formats.ts'
import { type NumberSchema, type Schema, UNKNOWN } from '../ir/schema.ts'
import { isUnsafeInteger } from '../normalize/schema/scalars.ts'
import { memberOf } from '../shared/json.ts'
import { isRedacted, UNKNOWN_VALUE } from './privacy.ts'

/** Relaxes a number's schema for a value that `JSON.parse` has rounded, though the client would not. */
function forRoundedValue(schema: NumberSchema): Schema {
  const checks = schema.checks?.map((check) =>
    check.kind === 'equalsOneOf' ? { ...check, values: check.values.map(Number) } : check,
  )
  return { ...schema, integer: false, format: undefined, isLarge: undefined, checks }
}

/** The schema that a recorded value has to fit. `keepsDigits` is `--int64 bigint`. */
export function schemaForRecorded(schema: Schema, value: unknown, keepsDigits: boolean): Schema {
  if (value === UNKNOWN_VALUE) return UNKNOWN
  if (isRedacted(value) && (schema.kind === 'string' || schema.kind === 'enum')) return UNKNOWN
  if (schema.kind === 'union' && schema.tag) {
    // A tag that cannot be read may be any branch's.
    const tag = memberOf(value, schema.tag.property)
    if (tag === UNKNOWN_VALUE || isRedacted(tag)) return { ...schema, tag: undefined }
  }
  // Items that differ only in what was left out look alike.
  const checks = schema.checks?.filter(({ kind }) => kind !== 'uniqueItems')
  if (checks?.length !== schema.checks?.length && isRedacted(JSON.stringify(value)))
    return { ...schema, checks }
  const isLossless = keepsDigits && schema.kind === 'number' && mayExceedSafeRange(schema)
  return isLossless && isUnsafeInteger(value) ? forRoundedValue(schema) : schema
}
