import { spendWork } from '../shared/budget.ts'
import { fingerprint, isObject, type JsonObject } from '../shared/json.ts'
import type { Model } from './api.ts'
import { resolverOf } from './composition.ts'
import { evaluatorsOf } from './evaluators.ts'
import { fitsFormat, hasInt64Format } from './formats.ts'
import { testPattern } from './pattern.ts'
import type {
  ArraySchema,
  Check,
  Literal,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
} from './schema.ts'

/** What judging a value needs beside its schema. */
export interface ValidationContext {
  models: ReadonlyMap<string, Model>
  /** Unknown keys are refused where the description is silent. */
  rejectsUnknownKeys?: boolean
  /** Gives the verdict on a node in place of its keywords, as where an option changes them. */
  overrule?: (schema: Schema, value: unknown) => boolean | undefined
  /** How many references were followed to get here. */
  depth?: number
}

/** Past this many references, a value counts as not fitting, before the call stack runs out. */
const MAX_REFERENCES = 200

const isWithin = (count: number, min = 0, max = Infinity): boolean => count >= min && count <= max

function acceptsString(schema: StringSchema, value: string): boolean {
  return (
    isWithin([...value].length, schema.minLength, schema.maxLength) &&
    fitsFormat(schema.format, value) &&
    (schema.patterns ?? []).every((pattern) => testPattern(pattern, value))
  )
}

/** Allows for the rounding of floats: 0.07 / 0.01 is 7.000000000000001. */
function isMultiple(value: number, step: number): boolean {
  const quotient = value / step
  const tolerance = 4 * Number.EPSILON * Math.max(Math.abs(quotient), 1)
  return Math.abs(quotient - Math.round(quotient)) < tolerance
}

function acceptsNumber(schema: NumberSchema, value: number): boolean {
  return (
    (schema.integer ? Number.isSafeInteger(value) : Number.isFinite(value)) &&
    !(hasInt64Format(schema) && Math.abs(value) > Number.MAX_SAFE_INTEGER) &&
    isWithin(value, schema.minimum ?? -Infinity, schema.maximum) &&
    value > (schema.exclusiveMinimum ?? -Infinity) &&
    value < (schema.exclusiveMaximum ?? Infinity) &&
    (schema.multiples ?? []).every((step) => isMultiple(value, step))
  )
}

function acceptsArray(schema: ArraySchema, value: unknown[], context: ValidationContext): boolean {
  return (
    isWithin(value.length, schema.minItems, schema.maxItems) &&
    value.every((item, index) => accepts(schema.prefix[index] ?? schema.items, item, context))
  )
}

function acceptsObject(
  schema: ObjectSchema,
  value: JsonObject,
  context: ValidationContext,
): boolean {
  if (schema.properties.some(({ name, required }) => required && !Object.hasOwn(value, name)))
    return false
  const named = new Map(schema.properties.map((property) => [property.name, property.schema]))
  return Object.entries(value).every(([key, member]) => {
    const matching = (schema.patterns ?? []).filter(({ pattern }) => testPattern(pattern, key))
    const schemas = [named.get(key), ...matching.map((entry) => entry.schema)].filter(
      (found) => found !== undefined,
    )
    if (schemas.length) return schemas.every((found) => accepts(found, member, context))
    if (schema.additional) return accepts(schema.additional, member, context)
    return !context.rejectsUnknownKeys || named.size === 0
  })
}

/** The properties or items of a value that no subschema of `host` evaluates. */
function unevaluatedIn(
  host: Schema,
  value: object,
  fits: (schema: Schema, candidate?: unknown) => boolean,
  { models }: ValidationContext,
): unknown[] {
  const keyword = Array.isArray(value) ? 'unevaluatedItems' : 'unevaluatedProperties'
  const active = evaluatorsOf(host, keyword, resolverOf(models)).filter(({ when }) =>
    when.every((condition) => fits(condition)),
  )
  const isEvaluated = ([key, member]: [string, unknown], index: number): boolean =>
    active.some(
      ({ all, names, patterns, prefix, contains }) =>
        all ||
        index < prefix ||
        names.includes(key) ||
        patterns.some((pattern) => testPattern(pattern, key)) ||
        (contains && fits(contains, member)),
    )
  return Object.entries(value)
    .filter((entry, index) => !isEvaluated(entry, index))
    .map(([, member]) => member)
}

function passes(check: Check, host: Schema, value: unknown, context: ValidationContext): boolean {
  const keys = isObject(value) ? Object.keys(value) : undefined
  const items = Array.isArray(value) ? value : undefined
  const fits = (schema: Schema, candidate = value) =>
    accepts(schema, candidate, { ...context, rejectsUnknownKeys: false })
  const fitsUnevaluated = (schema: Schema, container: object) =>
    unevaluatedIn(host, container, fits, context).every((member) => fits(schema, member))
  switch (check.kind) {
    case 'not':
      return !fits(check.schema)
    case 'conditional':
      return fits(fits(check.condition) ? check.whenTrue : check.whenFalse)
    case 'equalsOneOf':
      return check.values.map(fingerprint).includes(fingerprint(value))
    case 'uniqueItems':
      return !items || new Set(items.map(fingerprint)).size === items.length
    case 'contains':
      return (
        !items ||
        isWithin(items.filter((item) => fits(check.schema, item)).length, check.min, check.max)
      )
    case 'propertyCount':
      return !keys || isWithin(keys.length, check.min, check.max)
    case 'propertyNames':
      return !keys || keys.every((key) => fits(check.schema, key))
    case 'dependentRequired':
      return !keys?.includes(check.trigger) || check.required.every((name) => keys.includes(name))
    case 'dependentSchema':
      return !keys?.includes(check.trigger) || fits(check.schema)
    case 'unevaluatedProperties':
      return !isObject(value) || fitsUnevaluated(check.schema, value)
    case 'unevaluatedItems':
      return !items || fitsUnevaluated(check.schema, items)
    case 'flags':
      return check.values.includes(value as Literal)
  }
}

function fitsKind(schema: Schema, value: unknown, context: ValidationContext): boolean {
  const fits = (inner: Schema | undefined): boolean =>
    inner !== undefined && accepts(inner, value, context)
  switch (schema.kind) {
    case 'unknown':
      return true
    case 'never':
    case 'file':
      return false
    case 'null':
      return value === null
    case 'boolean':
      return typeof value === 'boolean'
    case 'string':
      return typeof value === 'string' && acceptsString(schema, value)
    case 'number':
      return typeof value === 'number' && acceptsNumber(schema, value)
    case 'enum':
      return schema.values.includes(value as Literal)
    case 'array':
      return Array.isArray(value) && acceptsArray(schema, value, context)
    case 'object':
      return isObject(value) && acceptsObject(schema, value, context)
    case 'union':
      return schema.members.some(fits) || fits(schema.fallback)
    case 'intersection':
      return schema.members.every((member) =>
        accepts(member, value, { ...context, rejectsUnknownKeys: false }),
      )
    case 'tagged': {
      if (!isObject(value)) return false
      const tag = value[schema.property]
      const hasRightTag =
        tag === undefined ? !schema.required : schema.values.includes(tag as Literal)
      return hasRightTag && fits(schema.schema)
    }
    case 'ref': {
      const depth = (context.depth ?? 0) + 1
      const target = depth > MAX_REFERENCES ? undefined : context.models.get(schema.id)
      return target !== undefined && accepts(target.schema, value, { ...context, depth })
    }
  }
}

/**
 * Whether a wire value fits a schema: the verdict of the generated code, without running it. Of an
 * open enum, it takes only the listed values.
 */
export function accepts(schema: Schema, value: unknown, context: ValidationContext): boolean {
  spendWork()
  const verdict = context.overrule?.(schema, value)
  if (verdict !== undefined) return verdict
  return (
    fitsKind(schema, value, context) &&
    (schema.checks ?? []).every((check) => passes(check, schema, value, context))
  )
}
