// What is left of a schema when only its type matters.
import { unionOf } from '../../ir/build.ts'
import { hasInt64Format } from '../../ir/formats.ts'
import { isMap } from '../../ir/named-types.ts'
import { testPattern } from '../../ir/pattern.ts'
import {
  type ArraySchema,
  type NumberSchema,
  type ObjectSchema,
  type Property,
  type Schema,
  STRING,
  UNKNOWN,
} from '../../ir/schema.ts'

/** A tuple becomes a list of whatever any position holds. */
function withoutPrefix(schema: ArraySchema): ArraySchema {
  const { prefix, items, maxItems = Infinity } = schema
  if (prefix.length === 0) return schema
  const members = [...prefix, items].slice(0, maxItems)
  return { ...schema, prefix: [], items: { kind: 'union', members } }
}

/** Keys that match a pattern become additional ones. A property that matches one has both schemas. */
function withoutPatterns(schema: ObjectSchema): ObjectSchema {
  const { patterns, additional = UNKNOWN } = schema
  if (!patterns) return schema
  const members = [...patterns.map((entry) => entry.schema), additional]
  const properties = schema.properties.map((property): Property => {
    const matching = patterns.filter(({ pattern }) => testPattern(pattern, property.name))
    if (matching.length === 0) return property
    const members = [...matching.map((entry) => entry.schema), property.schema]
    return { ...property, schema: { kind: 'intersection', members } }
  })
  return { ...schema, properties, patterns: undefined, additional: { kind: 'union', members } }
}

/** A schema that is not composed, in a form that every language has a type for. */
export function toPlain(schema: Schema): Schema {
  const unchecked = schema.checks ? { ...schema, checks: undefined } : schema
  if (unchecked.kind === 'array') return withoutPrefix(unchecked)
  if (unchecked.kind === 'object') return withoutPatterns(unchecked)
  return unchecked.kind === 'file' ? STRING : unchecked
}

/** The JSON type of all of a schema's values, where a map stands for a free-form object. */
function jsonTypeOf(schema: Schema): string | undefined {
  if (schema.kind === 'enum') {
    const types = new Set(schema.values.map((value) => typeof value))
    return types.size === 1 ? [...types][0] : undefined
  }
  if (schema.kind === 'object') return isMap(schema) && !schema.additional ? 'map' : undefined
  return ['string', 'number', 'boolean'].includes(schema.kind) ? schema.kind : undefined
}

function widestNumber(members: Schema[]): NumberSchema {
  const numbers = members.filter((member) => member.kind === 'number')
  const listed = members.flatMap((member) => (member.kind === 'enum' ? member.values : []))
  const needsAllDigits = numbers.some(({ format }) => format === 'decimal' || format === 'uint64')
  return {
    kind: 'number',
    format: needsAllDigits ? 'decimal' : undefined,
    integer: numbers.every(({ integer }) => integer) && listed.every(Number.isInteger),
    isLarge: numbers.some((number) => number.isLarge || hasInt64Format(number)),
  }
}

/**
 * One type for a union whose members differ only in their limits, such as two patterns of a string.
 * `'a' | 'b' | string` becomes an open enum.
 */
export function collapse(union: Schema): Schema {
  if (union.kind !== 'union') return union
  const members = union.members.filter(({ kind }) => kind !== 'null')
  const [type, ...others] = new Set(members.map(jsonTypeOf))
  if (members.length < 2 || type === undefined || others.length > 0) return union

  const values = members.flatMap((member) => (member.kind === 'enum' ? member.values : []))
  const widest: Record<string, Schema> = {
    string: values.length ? { kind: 'enum', values: [...new Set(values)], open: true } : STRING,
    number: widestNumber(members),
    boolean: { kind: 'boolean' },
    map: { kind: 'object', properties: [] },
  }
  return unionOf([widest[type] ?? UNKNOWN, ...union.members.filter(({ kind }) => kind === 'null')])
}
