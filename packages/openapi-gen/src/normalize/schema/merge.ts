import { isAnything, isBare, splitNull, unionOf, withChecks } from '../../ir/build.ts'
import {
  type ArraySchema,
  type Bound,
  type EnumSchema,
  NEVER,
  NULL,
  type NumberSchema,
  type ObjectSchema,
  type Pattern,
  type Property,
  type Schema,
  type StringSchema,
} from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'
import { allowedBy, coerce, isLiteral } from './enums.ts'

/**
 * Makes an intersection of two schemas inside merged ones, such as a property's, to be merged in
 * its own turn. The second is the more specific.
 */
export type IntersectLater = (first: Schema, second: Schema) => Schema

/** The tighter of two limits, either of which may be absent. */
function tighter(
  choose: typeof Math.min,
  a: number | undefined,
  b: number | undefined,
): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : choose(a, b)
}

function concatDistinct<Item>(
  a: Item[] | undefined,
  b: Item[] | undefined,
  areEqual: (first: Item, second: Item) => boolean = Object.is,
): Item[] | undefined {
  if (!a || !b) return a ?? b
  spendWork(a.length * b.length)
  return [...a, ...b.filter((item) => !a.some((known) => areEqual(known, item)))]
}

const isSamePattern = (a: Pattern, b: Pattern): boolean =>
  a.source === b.source && a.flags === b.flags

function mergeStrings(a: StringSchema, b: StringSchema): StringSchema {
  return {
    kind: 'string',
    format: b.format ?? a.format,
    binary: b.binary ?? a.binary,
    isBase64: b.isBase64 ?? a.isBase64,
    minLength: tighter(Math.max, a.minLength, b.minLength),
    maxLength: tighter(Math.min, a.maxLength, b.maxLength),
    patterns: concatDistinct(a.patterns, b.patterns, isSamePattern),
  }
}

function mergeNumbers(a: NumberSchema, b: NumberSchema): NumberSchema {
  const merged: NumberSchema = {
    kind: 'number',
    integer: a.integer || b.integer,
    format: b.format ?? a.format,
    multiples: concatDistinct(a.multiples, b.multiples),
    isLarge: a.isLarge ?? b.isLarge,
  }
  const exact = ({ digits, ...bounds }: NumberSchema, bound: Bound) =>
    digits?.[bound] ? BigInt(digits[bound]) : bounds[bound]
  for (const bound of ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const) {
    const [first, second] = [exact(a, bound), exact(b, bound)]
    const isLower = bound === 'minimum' || bound === 'exclusiveMinimum'
    const isFirstTighter =
      second === undefined || (first !== undefined && (isLower ? first > second : first <= second))
    const { digits, [bound]: value } = isFirstTighter ? a : b
    merged[bound] = value
    if (digits?.[bound]) merged.digits = { ...merged.digits, [bound]: digits[bound] }
  }
  return merged
}

function mergeArrays(a: ArraySchema, b: ArraySchema, intersectLater: IntersectLater): ArraySchema {
  const length = Math.max(a.prefix.length, b.prefix.length)
  return {
    kind: 'array',
    prefix: Array.from({ length }, (_, index) =>
      intersectLater(a.prefix[index] ?? a.items, b.prefix[index] ?? b.items),
    ),
    items: intersectLater(a.items, b.items),
    minItems: tighter(Math.max, a.minItems, b.minItems),
    maxItems: tighter(Math.min, a.maxItems, b.maxItems),
  }
}

function mergeProperties(a: Property, b: Property, intersectLater: IntersectLater): Property {
  if (a === b || (b.undeclared && a.required)) return a
  const both = intersectLater(a.schema, b.schema)
  const docs = Object.entries(b.docs ?? {}).filter(([, value]) => value !== undefined)
  return {
    name: a.name,
    // A child that makes a property nullable means it, though the parent's half would refuse null.
    schema: splitNull(b.schema)[1] ? unionOf([both, NULL]) : both,
    required: a.required || b.required,
    docs: { ...a.docs, ...Object.fromEntries(docs) },
    readOnly: a.readOnly ?? b.readOnly,
    writeOnly: a.writeOnly ?? b.writeOnly,
    undeclared: a.undeclared && b.undeclared,
  }
}

/**
 * By JSON Schema, `additionalProperties: false` in one member of an `allOf` refuses the properties
 * of the others. No author means that, so here it closes the merged object instead.
 */
function mergeObjects(
  a: ObjectSchema,
  b: ObjectSchema,
  intersectLater: IntersectLater,
): ObjectSchema {
  const underAdditional = (
    { additional, patterns }: ObjectSchema,
    property: Property,
  ): Property => {
    if (!additional || additional.kind === 'never' || isAnything(additional) || patterns)
      return property
    return { ...property, schema: intersectLater(additional, property.schema) }
  }
  spendWork(a.properties.length + b.properties.length)
  const others = new Map(b.properties.map((property) => [property.name, property]))
  const properties = a.properties.map((property) => {
    const other = others.get(property.name)
    others.delete(property.name)
    return other ? mergeProperties(property, other, intersectLater) : underAdditional(b, property)
  })
  return {
    kind: 'object',
    properties: [
      ...properties,
      ...[...others.values()].map((property) => underAdditional(a, property)),
    ],
    additional:
      a.additional && b.additional
        ? intersectLater(a.additional, b.additional)
        : (a.additional ?? b.additional),
    patterns:
      a.patterns || b.patterns
        ? [...new Set([...(a.patterns ?? []), ...(b.patterns ?? [])])]
        : undefined,
    bases: concatDistinct(a.bases, b.bases),
  }
}

/** The values of an enum that another schema allows. An `inferred` enum comes from a mapping's keys. */
function narrowEnum(listed: EnumSchema, other: Schema): Schema | undefined {
  let values = listed.values
  spendWork(values.length)
  if (other.kind === 'enum') {
    // Flags also take combinations, which a closed enum may list. Their check sorts those out.
    const closed = [listed, other].filter(({ open }) => !open)
    if (closed.length === 1 && !listed.inferred && !other.inferred) return closed[0]
    // A discriminator's mapping spells every value as text.
    const spell = listed.inferred || other.inferred ? String : (value: unknown) => value
    const [typed, filter] = listed.inferred ? [other, listed] : [listed, other]
    const allowed = new Set(filter.values.map(spell))
    values = typed.values.filter((value) => allowed.has(spell(value)))
  } else if (other.kind === 'string' || other.kind === 'number' || other.kind === 'boolean') {
    const fitted = listed.inferred
      ? values.map((value) => coerce(value, [other.kind])).filter(isLiteral)
      : values
    values = allowedBy(
      other,
      fitted.filter((value) => other.inferred || typeof value === other.kind),
    )
  } else return undefined
  if (values.length === 0) return undefined
  return values.length === listed.values.length && !listed.inferred
    ? listed
    : {
        kind: 'enum',
        values,
        open: other.kind === 'enum' ? listed.open && other.open : listed.open,
      }
}

const isInteger = (schema: Schema): boolean => schema.kind === 'number' && schema.integer
const isBase64 = (schema: Schema): boolean => schema.kind === 'string' && schema.isBase64 === true

/** Whether a schema only repeats the type that another of its kind already has. */
function addsNothing(schema: Schema, to: Schema): boolean {
  const statesInferredType = to.inferred && !schema.inferred
  const narrowsToInteger = isInteger(schema) && !isInteger(to)
  const statesBase64 = isBase64(schema) && !isBase64(to)
  return isBare(schema) && !statesInferredType && !narrowsToInteger && !statesBase64
}

function mergeSameKind(a: Schema, b: Schema, intersectLater: IntersectLater): Schema {
  if (a.kind === 'string' && b.kind === 'string') return mergeStrings(a, b)
  if (a.kind === 'number' && b.kind === 'number') return mergeNumbers(a, b)
  if (a.kind === 'array' && b.kind === 'array') return mergeArrays(a, b, intersectLater)
  if (a.kind === 'object' && b.kind === 'object') return mergeObjects(a, b, intersectLater)
  return a
}

/** The one schema for two that are neither references nor composed. Nothing if they contradict. */
export function mergePlain(
  a: Schema,
  b: Schema,
  intersectLater: IntersectLater,
): Schema | undefined {
  if (a.kind === 'never' || b.kind === 'never') return NEVER
  const checks = [...(a.checks ?? []), ...(b.checks ?? [])]
  spendWork(checks.length)
  const checked = (schema: Schema | undefined) => schema && withChecks(schema, checks)
  if (a.kind === 'enum') return checked(narrowEnum(a, b))
  if (b.kind === 'enum') return checked(narrowEnum(b, a))
  if (a.kind !== b.kind) return undefined

  if (addsNothing(b, a)) return a
  if (addsNothing(a, b)) return b

  return checked({
    ...mergeSameKind(a, b, intersectLater),
    inferred: a.inferred && b.inferred,
    examples: b.examples ?? a.examples,
  })
}
