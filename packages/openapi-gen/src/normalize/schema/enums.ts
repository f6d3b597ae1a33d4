import { isBare, unionOf } from '../../ir/build.ts'
import { testPattern } from '../../ir/pattern.ts'
import { BARE, type Check, type Literal, NULL, type Schema } from '../../ir/schema.ts'
import { createValidator } from '../../ir/validator.ts'
import { asArray, isObject, type JsonObject } from '../../shared/json.ts'
import type { Reader } from '../reader.ts'
import type { Warnings } from '../warnings.ts'
import { isUnsafeInteger } from './scalars.ts'
import { hasType, type TypeName } from './types.ts'

const accepts = createValidator()

export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/** A value as one of the types, where it only is quoted or unquoted by mistake. */
export function coerce(value: unknown, types: readonly TypeName[]): unknown {
  if (!isLiteral(value) || types.some((type) => hasType(value, type))) return value
  if (types.includes('string')) return String(value)
  if (types.includes('boolean') && /^(true|false)$/.test(String(value))) return value === 'true'
  const isNumeric = typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)
  return isNumeric && (types.includes('number') || types.includes('integer'))
    ? Number(value)
    : value
}

/** The values that `const` or `enum` lists, made to fit the stated types. */
export function listedValues(
  raw: JsonObject,
  types: readonly TypeName[],
  warnings: Warnings,
): unknown[] | undefined {
  const keyword = raw.const === undefined ? 'enum' : 'const'
  if (raw[keyword] === undefined) return undefined
  const listed = keyword === 'const' ? [raw.const] : raw.enum
  if (!Array.isArray(listed) || listed.length === 0) {
    warnings.add(Array.isArray(listed) ? 'empty-enum' : 'malformed-keyword', raw, keyword)
    return undefined
  }
  const fits = (value: unknown) => value === null || types.some((type) => hasType(value, type))
  if (types.length === 0 || listed.every(fits)) return listed
  warnings.add('mistyped-enum', raw, keyword)
  return listed.map((value) => coerce(value, types))
}

/** The literals that a string or number schema allows, or all of them if it would allow none. */
export function allowedBy(schema: Schema, values: Literal[]): Literal[] {
  // Most enums say no more than `type: string`.
  if (schema.kind === 'string' && isBare(schema)) return values
  // A listed value is valid even if it does not fit the format, or is large.
  const ignored = { format: undefined, isLarge: undefined, patterns: undefined, checks: undefined }
  const limits = { ...schema, ...ignored } as Schema
  const patterns = schema.kind === 'string' ? (schema.patterns ?? []) : []
  // A value stays if a pattern takes too long to judge it.
  const fits = (value: Literal): boolean =>
    accepts(limits, value) &&
    patterns.every((pattern) => testPattern(pattern, String(value)) !== false)
  const allowed = values.filter((value) => typeof value !== schema.kind || fits(value))
  return allowed.length ? allowed : values
}

/** The schema of exactly these values. `typed` is what the other keywords say. */
export function enumOf(values: readonly unknown[], typed: readonly Schema[]): Schema {
  const literals = typed.reduce(
    (rest, schema) => allowedBy(schema, rest),
    [...new Set(values.filter(isLiteral))],
  )
  const members: Schema[] = literals.length ? [{ kind: 'enum', values: literals }] : []
  for (const [kind, matching] of [
    ['array', values.filter(Array.isArray)],
    ['object', values.filter(isObject)],
  ] as const) {
    const shape = typed.find((schema) => schema.kind === kind) ?? (BARE[kind] as Schema)
    if (matching.length) {
      members.push({
        ...shape,
        inferred: undefined,
        checks: [...(shape.checks ?? []), { kind: 'equalsOneOf', values: [...matching] }],
      })
    }
  }
  return unionOf(values.includes(null) ? [...members, NULL] : members)
}

/** The schema of an enum of integers, some of which a `number` cannot hold. Else nothing. */
export function largeEnumOf(
  raw: JsonObject,
  values: readonly unknown[],
  { description }: Reader,
): Schema | undefined {
  if (!values.some(isUnsafeInteger)) return undefined
  if (!values.every((value) => value === null || Number.isInteger(value))) return undefined
  const digitsAt = (index: number) =>
    raw.const === undefined
      ? description.exactInteger(asArray(raw.enum), String(index))
      : description.exactInteger(raw, 'const')
  const exact = values.flatMap((value, index) => {
    if (value === null) return []
    return isUnsafeInteger(value) ? (digitsAt(index) ?? BigInt(value)) : value
  })
  const checks: Check[] = [{ kind: 'equalsOneOf', values: exact }]
  const schema: Schema = { kind: 'number', integer: true, isLarge: true, checks }
  return values.includes(null) ? unionOf([schema, NULL]) : schema
}

/** An enum that also takes any combination of its values, as `x-enumFlags` asks. */
export function withFlags(schema: Schema): Schema {
  if (schema.kind === 'union') return unionOf(schema.members.map(withFlags))
  if (schema.kind !== 'enum') return schema
  return { ...schema, open: true, checks: [{ kind: 'flags', values: schema.values }] }
}
