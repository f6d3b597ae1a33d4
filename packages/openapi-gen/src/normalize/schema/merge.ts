import { spendWork } from '../../budget.ts'
import { isAnything, isBare, splitNull, unionOf, withChecks } from '../../ir/build.ts'
import {
  type ArraySchema,
  type Bound,
  type EnumSchema,
  NEVER,
  NULL,
  type NumberSchema,
  type ObjectSchema,
  type Property,
  type Schema,
  type StringSchema,
} from '../../ir/schema.ts'
import { fingerprint } from '../../json.ts'
import { allowedBy, coerce, isLiteral } from './enums.ts'

/** Says that two schemas inside merged ones must both hold. The second is the more specific. */
export type Defer = (first: Schema, second: Schema) => Schema

function pick(
  choose: typeof Math.min,
  a: number | undefined,
  b: number | undefined,
): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : choose(a, b)
}

function joined<Item>(a: Item[] | undefined, b: Item[] | undefined): Item[] | undefined {
  if (!a || !b) return a ?? b
  return [...new Map([...a, ...b].map((item) => [fingerprint(item), item])).values()]
}

function mergeStrings(a: StringSchema, b: StringSchema): StringSchema {
  return {
    kind: 'string',
    format: b.format ?? a.format,
    binary: b.binary ?? a.binary,
    isBase64: b.isBase64 ?? a.isBase64,
    minLength: pick(Math.max, a.minLength, b.minLength),
    maxLength: pick(Math.min, a.maxLength, b.maxLength),
    patterns: joined(a.patterns, b.patterns),
  }
}

function mergeNumbers(a: NumberSchema, b: NumberSchema): NumberSchema {
  const merged: NumberSchema = {
    kind: 'number',
    integer: a.integer || b.integer,
    format: b.format ?? a.format,
    multiples: joined(a.multiples, b.multiples),
    isLarge: a.isLarge ?? b.isLarge,
  }
  const exact = ({ digits, ...bounds }: NumberSchema, bound: Bound) =>
    digits?.[bound] ? BigInt(digits[bound]) : bounds[bound]
  for (const bound of ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const) {
    const [first, second] = [exact(a, bound), exact(b, bound)]
    const isLower = bound === 'minimum' || bound === 'exclusiveMinimum'
    const isFirstTighter =
      second === undefined || (first !== undefined && first > second === isLower)
    const { digits, [bound]: value } = isFirstTighter ? a : b
    merged[bound] = value
    if (digits?.[bound]) merged.digits = { ...merged.digits, [bound]: digits[bound] }
  }
  return merged
}

function mergeArrays(a: ArraySchema, b: ArraySchema, defer: Defer): ArraySchema {
  const length = Math.max(a.prefix.length, b.prefix.length)
  return {
    kind: 'array',
    prefix: Array.from({ length }, (_, index) =>
      defer(a.prefix[index] ?? a.items, b.prefix[index] ?? b.items),
    ),
    items: defer(a.items, b.items),
    minItems: pick(Math.max, a.minItems, b.minItems),
    maxItems: pick(Math.min, a.maxItems, b.maxItems),
  }
}

function mergeProperties(a: Property, b: Property, defer: Defer): Property {
  if (a === b || (b.undeclared && a.required)) return a
  const both = defer(a.schema, b.schema)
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

/** A closed member does not refuse the properties of the others: no author means that. */
function mergeObjects(a: ObjectSchema, b: ObjectSchema, defer: Defer): ObjectSchema {
  const underAdditional = (
    { additional, patterns }: ObjectSchema,
    property: Property,
  ): Property => {
    if (!additional || additional.kind === 'never' || isAnything(additional) || patterns)
      return property
    return { ...property, schema: defer(additional, property.schema) }
  }
  spendWork(a.properties.length + b.properties.length)
  const others = new Map(b.properties.map((property) => [property.name, property]))
  const properties = a.properties.map((property) => {
    const other = others.get(property.name)
    others.delete(property.name)
    return other ? mergeProperties(property, other, defer) : underAdditional(b, property)
  })
  return {
    kind: 'object',
    properties: [
      ...properties,
      ...[...others.values()].map((property) => underAdditional(a, property)),
    ],
    additional:
      a.additional && b.additional
        ? defer(a.additional, b.additional)
        : (a.additional ?? b.additional),
    patterns:
      a.patterns || b.patterns
        ? [...new Set([...(a.patterns ?? []), ...(b.patterns ?? [])])]
        : undefined,
    bases: joined(a.bases, b.bases),
  }
}

function narrowEnum(listed: EnumSchema, other: Schema): Schema | undefined {
  let values = listed.values
  if (other.kind === 'enum') {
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
    : { kind: 'enum', values }
}

/** The one schema for two that are neither references nor composed. Nothing if they contradict. */
export function mergePlain(a: Schema, b: Schema, defer: Defer): Schema | undefined {
  if (a.kind === 'never' || b.kind === 'never') return NEVER
  const checks = [...(a.checks ?? []), ...(b.checks ?? [])]
  if (a.kind === 'enum' || b.kind === 'enum') {
    const narrowed = a.kind === 'enum' ? narrowEnum(a, b) : narrowEnum(b as EnumSchema, a)
    return narrowed && withChecks(narrowed, checks)
  }
  if (a.kind !== b.kind) return undefined

  const addsNothing = (schema: Schema, to: Schema): boolean =>
    isBare(schema) &&
    (!to.inferred || schema.inferred === true) &&
    !('integer' in schema && schema.integer && !('integer' in to && to.integer))
  if (addsNothing(b, a)) return a
  if (addsNothing(a, b)) return b

  let merged: Schema = { ...a }
  if (a.kind === 'string') merged = mergeStrings(a, b as StringSchema)
  if (a.kind === 'number') merged = mergeNumbers(a, b as NumberSchema)
  if (a.kind === 'array') merged = mergeArrays(a, b as ArraySchema, defer)
  if (a.kind === 'object') merged = mergeObjects(a, b as ObjectSchema, defer)
  merged.inferred = a.inferred && b.inferred
  merged.examples = b.examples ?? a.examples
  return withChecks(merged, checks)
}
