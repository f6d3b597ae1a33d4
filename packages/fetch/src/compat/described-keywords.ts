import type { Json } from '../schema/json-schema.ts'
import type { Check } from './check.ts'
import { keywords } from './keywords.ts'
import { unevaluatedKeywords } from './unevaluated.ts'

/** A check that knows its keywords. Their subschemas are still zod's. */
export type DescribedCheck = Check & { keywords?: Json }

function describing<Arguments extends unknown[]>(
  create: (...args: Arguments) => Check,
  toKeywords: NoInfer<(...args: Arguments) => Json>,
): (...args: Arguments) => Check {
  return (...args) => Object.assign(create(...args), { keywords: toKeywords(...args) })
}

/** The checks of `keywords` and `unevaluatedKeywords`, such that `z.toJSONSchema` shows them. */
export const describedKeywords = /* @__PURE__ */ (() => ({
  equalsOneOf: describing(keywords.equalsOneOf, (values) => ({ enum: values })),
  not: describing(keywords.not, (schema) => ({ not: schema })),
  conditional: describing(keywords.conditional, (condition, whenTrue, whenFalse) => ({
    if: condition,
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
    then: whenTrue,
    else: whenFalse,
  })),
  uniqueItems: describing(keywords.uniqueItems, () => ({ uniqueItems: true })),
  contains: describing(keywords.contains, (contains, min, maxContains) => ({
    contains,
    minContains: min === 1 ? undefined : min,
    maxContains,
  })),
  propertyCount: describing(keywords.propertyCount, (min, maxProperties) => ({
    minProperties: min || undefined,
    maxProperties,
  })),
  propertyNames: describing(keywords.propertyNames, (propertyNames) => ({ propertyNames })),
  patternProperties: describing(keywords.patternProperties, (patterns, additionalProperties) => ({
    patternProperties: patterns.length
      ? Object.fromEntries(patterns.map(([{ source }, schema]) => [source, schema]))
      : undefined,
    additionalProperties,
  })),
  dependentRequired: describing(keywords.dependentRequired, (trigger, required) => ({
    dependentRequired: { [trigger]: required },
  })),
  dependentSchema: describing(keywords.dependentSchema, (trigger, schema) => ({
    dependentSchemas: { [trigger]: schema },
  })),
  ownProperty: describing(keywords.ownProperty, (name, schema, isRequired) => ({
    properties: { [name]: schema },
    required: isRequired ? [name] : undefined,
  })),
  matches: describing(keywords.matches, (schema) => ({ allOf: [schema] })),
  unevaluatedProperties: describing(unevaluatedKeywords.properties, (schema) => ({
    unevaluatedProperties: schema,
  })),
  unevaluatedItems: describing(unevaluatedKeywords.items, (schema) => ({
    unevaluatedItems: schema,
  })),
}))()
