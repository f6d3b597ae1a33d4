import { accepts } from '../../ir/accepts.ts'
import type { Model } from '../../ir/api.ts'
import { unionOf } from '../../ir/build.ts'
import { BARE, type Literal, NULL, type Schema } from '../../ir/schema.ts'
import { asArray, asText, isObject, type JsonObject, memberOf } from '../../json.ts'
import type { Warnings } from '../warnings.ts'
import { hasType, type TypeName } from './types.ts'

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
  // The values speak for themselves, whatever a format says of their shape.
  const bounds = schema.kind === 'string' ? { ...schema, format: undefined } : schema
  const applies = (value: Literal) => typeof value === schema.kind
  const allowed = values.filter(
    (value) =>
      !applies(value) || accepts({ ...bounds, checks: undefined }, value, { models: new Map() }),
  )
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

const NAME_KEYWORDS = ['x-enum-varnames', 'x-enumNames']

/** Whether a schema names or describes its enum values. */
export function hasConstants(raw: JsonObject): boolean {
  return (
    Array.isArray(raw.enum) &&
    [...NAME_KEYWORDS, 'x-enum-descriptions'].some((keyword) => raw[keyword] !== undefined)
  )
}

/** An enum's values with their names and descriptions. */
export function constantsOf(raw: JsonObject): Model['constants'] {
  if (!hasConstants(raw)) return undefined
  const names = asArray(NAME_KEYWORDS.map((keyword) => raw[keyword]).find(Array.isArray))
  const descriptions = raw['x-enum-descriptions']
  const types = [raw.type].flat().filter((type) => typeof type === 'string') as TypeName[]
  return asArray(raw.enum).flatMap((listed, index) => {
    const value = coerce(listed, types)
    if (!isLiteral(value)) return []
    const description = memberOf(descriptions, String(Array.isArray(descriptions) ? index : value))
    return [
      { name: asText(names[index]) ?? String(value), value, description: asText(description) },
    ]
  })
}
