import type { Model } from './api.ts'
import {
  type Check,
  type Literal,
  NEVER,
  NULL,
  type ObjectSchema,
  type Property,
  type Schema,
  UNKNOWN,
} from './schema.ts'

/** Whether a schema accepts every value. */
export function isAnything(schema: Schema): boolean {
  return schema.kind === 'unknown' && !schema.checks
}

export function objectOf(properties: Property[]): ObjectSchema {
  return { kind: 'object', properties }
}

export function withChecks(schema: Schema, checks: readonly Check[] | undefined): Schema {
  if (!checks?.length || schema.kind === 'never') return schema
  return { ...schema, checks: [...new Set([...(schema.checks ?? []), ...checks])] }
}

function isPlainUnion(schema: Schema): schema is Extract<Schema, { kind: 'union' }> {
  return (
    schema.kind === 'union' &&
    !schema.checks &&
    !schema.fallback &&
    !schema.tag &&
    !schema.discriminator
  )
}

/** A union in its simplest form: flat, with no repeats, one enum for all literals, and null last. */
export function unionOf(schemas: readonly Schema[]): Schema {
  const members: Schema[] = []
  const seen = new Set<unknown>()
  const literals = new Set<Literal>()
  let enumAt = -1
  let hasNull = false
  for (const member of schemas.flatMap((schema) =>
    isPlainUnion(schema) ? schema.members : [schema],
  )) {
    const isBare = !member.checks
    if (isAnything(member)) return UNKNOWN
    if (member.kind === 'null' && isBare) hasNull = true
    else if (member.kind === 'enum' && isBare && !member.open) {
      if (enumAt === -1) enumAt = members.push(member) - 1
      for (const value of member.values) literals.add(value)
    } else if (member.kind !== 'never') {
      const identity = member.kind === 'ref' && isBare ? member.id : member
      if (!seen.has(identity)) members.push(member)
      seen.add(identity)
    }
  }
  const first = members[enumAt]
  if (first?.kind === 'enum' && first.values.length < literals.size) {
    members[enumAt] = { kind: 'enum', values: [...literals] }
  }
  if (hasNull) members.push(NULL)
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER)
}

/** A schema less its `null` member, and whether it had one. */
export function splitNull(schema: Schema): [rest: Schema, isNullable: boolean] {
  if (
    schema.kind !== 'union' ||
    schema.checks ||
    schema.discriminator ||
    schema.members.at(-1)?.kind !== 'null'
  )
    return [schema, false]
  const members = schema.members.slice(0, -1)
  return [
    members.length === 1 && !schema.fallback ? (members[0] as Schema) : { ...schema, members },
    true,
  ]
}

/** Follows references to the first schema that is not one, or that has checks of its own. */
export function dereference(schema: Schema, models: ReadonlyMap<string, Model>): Schema {
  let current = schema
  while (current.kind === 'ref' && !current.checks)
    current = models.get(current.id)?.schema ?? UNKNOWN
  return current
}

/** Whether a schema says nothing but its type. */
export function isBare(schema: Schema): boolean {
  if (schema.checks) return false
  switch (schema.kind) {
    case 'string':
      return (
        !(schema.format || schema.binary || schema.patterns) &&
        (schema.minLength ?? schema.maxLength) === undefined
      )
    case 'number':
      return (
        !schema.format &&
        !schema.multiples &&
        !schema.isLarge &&
        (schema.minimum ?? schema.maximum ?? schema.exclusiveMinimum ?? schema.exclusiveMaximum) ===
          undefined
      )
    case 'array':
      return (
        !schema.prefix.length &&
        isAnything(schema.items) &&
        (schema.minItems ?? schema.maxItems) === undefined
      )
    case 'object':
      return !schema.properties.length && !schema.additional && !schema.patterns
    default:
      return schema.kind === 'boolean'
  }
}
