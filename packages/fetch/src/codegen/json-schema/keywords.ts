import type { Check } from '../../compat/check.ts'
import { keywords } from '../../compat/keywords.ts'
import { unevaluatedKeywords } from '../../compat/unevaluated.ts'
import { own } from '../../request/values.ts'
import type { Json } from './context.ts'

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

/** The keywords that hold something for each property's name. */
const BY_NAME = ['properties', 'dependentRequired', 'dependentSchemas', 'dependencies']
const LISTS = ['required', 'allOf']

/** Whether a keyword can join a schema without taking the place of what it has. */
function canJoin(json: Json, keyword: string, value: unknown): boolean {
  if (!(keyword in json) || LISTS.includes(keyword)) return true
  // zod's object lets every other key pass, and leaves them to the check.
  if (keyword === 'additionalProperties') return true
  const taken = json[keyword] as Json
  return BY_NAME.includes(keyword) && Object.keys(value as Json).every((name) => !own(taken, name))
}

/** Adds a check's keywords to a schema: beside the others if they can be, else in `allOf`. */
export function addKeywords(json: Json, added: Json, target: string): void {
  // Before draft 2019-09, one keyword did the work of two.
  const nameOf = (keyword: string) =>
    target.startsWith('draft-0') && keyword.startsWith('dependent') ? 'dependencies' : keyword
  const entries = Object.entries(added)
    .filter(([, value]) => value !== undefined)
    .map(([keyword, value]): [string, unknown] => [nameOf(keyword), value])
  const joining: typeof entries = entries.every((entry) => canJoin(json, ...entry))
    ? entries
    : [['allOf', [Object.fromEntries(entries)]]]
  for (const [keyword, value] of joining) {
    if (LISTS.includes(keyword)) json[keyword] = [json[keyword] ?? [], value].flat()
    else if (BY_NAME.includes(keyword))
      json[keyword] = { ...(json[keyword] as Json), ...(value as Json) }
    else json[keyword] = value
  }
}
