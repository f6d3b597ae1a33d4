import { spendWork } from '../shared/budget.ts'
import { extend } from '../shared/extend.ts'
import type { Model } from './api.ts'
import {
  type ArraySchema,
  type Check,
  type Literal,
  NEVER,
  NULL,
  type ObjectSchema,
  type Property,
  type Schema,
  type TaggedSchema,
  UNKNOWN,
  type UnionSchema,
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
  return extend(schema, { checks: [...new Set([...(schema.checks ?? []), ...checks])] })
}

function isPlainUnion(schema: Schema): schema is UnionSchema {
  return (
    schema.kind === 'union' &&
    !schema.checks &&
    !schema.fallback &&
    !schema.tag &&
    !schema.discriminator
  )
}

/** The kinds that even a union of one does not keep as they are. */
const SIMPLIFIED_ALONE = new Set<Schema['kind']>(['union', 'null', 'unknown', 'never'])

/** A union in its simplest form: flat, with no repeats, one enum for all literals, and null last. */
export function unionOf(schemas: readonly Schema[]): Schema {
  const [only] = schemas
  // Most schemas have one type.
  if (only && schemas.length === 1 && !SIMPLIFIED_ALONE.has(only.kind)) return only
  const members: Schema[] = []
  const seen = new Set<unknown>()
  const literals = new Set<Literal>()
  /** Where the first enum stands, which gets the values of them all. */
  let enumIndex = -1
  let hasNull = false
  const flattened = schemas.flatMap((schema) => (isPlainUnion(schema) ? schema.members : [schema]))
  spendWork(flattened.length)
  for (const member of flattened) {
    const hasNoChecks = !member.checks
    if (isAnything(member)) return UNKNOWN
    if (member.kind === 'null' && hasNoChecks) hasNull = true
    else if (member.kind === 'enum' && hasNoChecks && !member.open) {
      if (enumIndex === -1) {
        enumIndex = members.length
        members.push(member)
      }
      for (const value of member.values) literals.add(value)
    } else if (member.kind !== 'never') {
      const identity = member.kind === 'ref' && hasNoChecks ? member.id : member
      if (!seen.has(identity)) members.push(member)
      seen.add(identity)
    }
  }
  const firstEnum = members[enumIndex]
  if (firstEnum?.kind === 'enum' && firstEnum.values.length < literals.size) {
    members[enumIndex] = { kind: 'enum', values: [...literals] }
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
  const [first] = members
  const isSingle = first !== undefined && members.length === 1 && !schema.fallback
  return [isSingle ? first : { ...schema, members }, true]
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

/** The object that has only the tag of a tagged schema. */
export function tagObjectOf({
  property,
  values,
  required,
}: Omit<TaggedSchema, 'kind'>): ObjectSchema {
  return objectOf([{ name: property, schema: { kind: 'enum', values }, required }])
}

/** A tuple's positions, each required or not, and the schema of what may follow them. */
export function tupleOf({ prefix, items, minItems = 0, maxItems = Infinity }: ArraySchema): {
  positions: { schema: Schema; required: boolean }[]
  rest: Schema | undefined
} {
  return {
    positions: prefix
      .slice(0, maxItems)
      .map((schema, index) => ({ schema, required: index < minItems })),
    rest: items.kind === 'never' || maxItems <= prefix.length ? undefined : items,
  }
}

/** Whether `--unknown-keys` applies: the object declares properties, and says nothing of other keys. */
export function listsItsKeys(schema: Schema): boolean {
  if (schema.kind !== 'object' || schema.additional || schema.patterns) return false
  return schema.properties.some(({ undeclared }) => !undeclared)
}

/** Without `--int64 bigint`, large values are listed as numbers, unless that would round one. */
export function withoutBigints(schema: Schema, keepsDigits: boolean): Schema {
  if (schema.kind !== 'number' || !schema.checks || keepsDigits) return schema
  const listed = schema.checks.find((check) => check.kind === 'equalsOneOf')
  if (!listed) return schema
  const isExact = (value: unknown) => typeof value !== 'bigint' || BigInt(Number(value)) === value
  const values = listed.values.filter(isExact).map(Number)
  const others = schema.checks.filter((check) => check !== listed)
  if (values.length === listed.values.length) return withChecks({ kind: 'enum', values }, others)
  return { ...schema, checks: [{ ...listed, values }, ...others] }
}
