// From the IR to the runtime's schema nodes. The emitter prints them, and the generator's own judge
// runs them, so a `NodeFactory` says what a keyword, a pattern or a model becomes.
import {
  isAnything,
  listsItsKeys,
  splitNull,
  tagObjectOf,
  tupleOf,
  withoutBigints,
} from './build.ts'
import { mayExceedSafeRange } from './formats.ts'
import type { keywords, SchemaNode } from './runtime.ts'
import type {
  ArraySchema,
  Bound,
  Check,
  Docs,
  EnumSchema,
  NumberSchema,
  ObjectSchema,
  Pattern,
  Property,
  Schema,
  StringSchema,
  UnionSchema,
} from './schema.ts'

export type KeywordName = keyof typeof keywords

/** A node's fields. Whatever a factory has made stands in them as it is. */
export type NodeFields = { -readonly [Field in keyof SchemaNode]?: unknown }

/** How a scalar differs between the wire and the app. `custom` is by a codec of the user's. */
export type ConversionKind = 'date' | 'dateTime' | 'bigint' | 'numberOrBigint' | 'double' | 'custom'

/** Makes the parts of a node that are not plain data. */
export interface NodeFactory {
  /** The options that a node depends on. */
  readonly checksFormats: boolean
  readonly unknownKeys: 'keep' | 'strip' | 'reject'
  conversionOf(schema: Schema): ConversionKind | undefined
  keyword(name: KeywordName, ...args: unknown[]): unknown
  /** The keyword for a scalar whose conversion is `custom`. */
  codec(schema: StringSchema | NumberSchema, type: 'string' | 'number' | 'integer'): unknown
  pattern(pattern: Pattern): unknown
  model(id: string): unknown
  /** The node of a schema inside another. It is `nodeOf`, unless the factory shares or wraps nodes. */
  child(schema: Schema, docs?: Docs): NodeFields
}

const FORMATS: Readonly<Record<string, KeywordName>> = {
  email: 'email',
  'date-time': 'dateTime',
  date: 'date',
  uuid: 'uuid',
  uri: 'uri',
}

const BOUNDS: Bound[] = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']

/** A node with more keywords. */
function withKeywords(node: NodeFields, added: unknown[]): NodeFields {
  if (added.length === 0) return node
  // `nullable` would let `null` get around them.
  if (node.nullable) return { ref: node, keywords: added }
  return { ...node, keywords: [...((node.keywords as unknown[]) ?? []), ...added] }
}

/** A keyword for each limit that is set. */
function limitsOf(limits: Partial<Record<KeywordName, unknown>>, factory: NodeFactory): unknown[] {
  return Object.entries(limits).flatMap(([name, limit]) =>
    limit === undefined ? [] : [factory.keyword(name as KeywordName, limit)],
  )
}

function stringNode(schema: StringSchema, factory: NodeFactory): NodeFields {
  const { format = '', minLength, maxLength, patterns = [] } = schema
  const limits = [
    ...limitsOf({ minLength, maxLength }, factory),
    ...patterns.map((pattern) => factory.keyword('pattern', factory.pattern(pattern))),
  ]
  switch (factory.conversionOf(schema)) {
    // A codec knows its format better than we do.
    case 'custom':
      return { keywords: [factory.codec(schema, 'string'), ...limits] }
    case 'date':
      return { keywords: [factory.keyword('asDate'), ...limits] }
    case 'dateTime':
      return { keywords: [factory.keyword('asDateTime'), ...limits] }
    default: {
      const isChecked = factory.checksFormats && Object.hasOwn(FORMATS, format)
      const formats = isChecked ? [factory.keyword(FORMATS[format] as KeywordName)] : []
      return withKeywords({ type: 'string' }, [...formats, ...limits])
    }
  }
}

/** Whether a number is read by lossless JSON, and so may be a bigint. */
function keepsDigits(schema: Schema, factory: NodeFactory): boolean {
  const conversion = factory.conversionOf(schema)
  return conversion === 'bigint' || conversion === 'numberOrBigint' || conversion === 'double'
}

/** A bound with all its digits. An integer that is a `number` is held to the safe range anyway. */
function boundOf(schema: NumberSchema, bound: Bound, isLossless: boolean): unknown {
  const value = schema[bound]
  const digits = schema.digits?.[bound]
  if (isLossless) return digits === undefined ? value : BigInt(digits)
  const outward = (value ?? 0) * (/minimum/i.test(bound) ? -1 : 1)
  return schema.integer && outward > Number.MAX_SAFE_INTEGER ? undefined : value
}

function numberNode(schema: NumberSchema, factory: NodeFactory): NodeFields {
  const type = schema.integer ? 'integer' : 'number'
  const conversion = factory.conversionOf(schema)
  const isLossless = keepsDigits(schema, factory)
  const bounds = BOUNDS.map((bound) => [bound, boundOf(schema, bound, isLossless)])
  const mayBeRounded = !schema.integer && !isLossless && mayExceedSafeRange(schema)
  const limits = [
    ...(mayBeRounded ? [factory.keyword('unrounded')] : []),
    ...limitsOf(Object.fromEntries(bounds), factory),
    ...(schema.multiples ?? []).map((step) => factory.keyword('multipleOf', step)),
  ]
  switch (conversion) {
    case 'custom':
      return { keywords: [factory.codec(schema, type), ...limits] }
    case 'bigint':
      return { keywords: [factory.keyword('asBigint'), ...limits] }
    case 'double':
      return { keywords: [factory.keyword('asDouble'), ...limits] }
    case 'numberOrBigint':
      return { keywords: [factory.keyword('numberOrBigint', type), ...limits] }
    default:
      return withKeywords({ type }, limits)
  }
}

function enumNode({ values, open, closedTo }: EnumSchema, factory: NodeFactory): NodeFields {
  if (!open) return { enum: values }
  const types = [...new Set(values.map((value) => typeof value))].map((type) => ({ type }))
  const node = types.length > 1 ? { keywords: [factory.keyword('anyOf', types)] } : { ...types[0] }
  if (!closedTo) return node
  return withKeywords(node, [
    factory.keyword(closedTo === 'flags' ? 'openFlags' : 'openEnum', values),
  ])
}

function childUnlessAnything(schema: Schema, factory: NodeFactory): NodeFields | undefined {
  return isAnything(schema) ? undefined : factory.child(schema)
}

function arrayNode(schema: ArraySchema, factory: NodeFactory): NodeFields {
  const { minItems, maxItems } = schema
  if (schema.prefix.length === 0) {
    const node = { type: 'array', items: childUnlessAnything(schema.items, factory) }
    return withKeywords(node, limitsOf({ minItems, maxItems }, factory))
  }
  const { positions, rest } = tupleOf(schema)
  const prefix = positions.map(({ schema, required }) => ({
    optional: !required || undefined,
    ...factory.child(schema),
  }))
  const items = rest ? childUnlessAnything(rest, factory) : { type: 'never' }
  // The positions say the rest.
  const lengths = {
    minItems: (minItems ?? 0) > positions.length ? minItems : undefined,
    maxItems: rest && maxItems,
  }
  const tuple = factory.keyword('tuple', prefix, items)
  return { type: 'array', keywords: [tuple, ...limitsOf(lengths, factory)] }
}

function propertyNode(property: Property, factory: NodeFactory): NodeFields {
  const { schema, required, hidden, undeclared, convertedAs, docs } = property
  if (hidden)
    return { optional: true, hidden, convertedAs: convertedAs && factory.child(convertedAs) }
  return { optional: !required || undefined, undeclared, ...factory.child(schema, docs) }
}

function objectNode(schema: ObjectSchema, factory: NodeFactory): NodeFields {
  const { unknownKeys } = factory
  const entries = schema.properties.map((property) => [
    property.name,
    propertyNode(property, factory),
  ])
  const additional = schema.additional && factory.child(schema.additional)
  const node = {
    type: 'object',
    unknownKeys: unknownKeys !== 'keep' && listsItsKeys(schema) ? unknownKeys : undefined,
    properties: entries.length > 0 ? Object.fromEntries(entries) : undefined,
  }
  if (!schema.patterns) return { ...node, additional }
  const patterns = schema.patterns.map(({ pattern, schema }) => [
    factory.pattern(pattern),
    factory.child(schema),
  ])
  return { ...node, keywords: [factory.keyword('patternProperties', patterns, additional)] }
}

function unionNode(schema: UnionSchema, factory: NodeFactory): NodeFields {
  // The caller adds the checks.
  const [present, isNullable] = splitNull({ ...schema, checks: undefined, docs: undefined })
  if (isNullable) return { nullable: true, ...factory.child(present) }
  const { tag, fallback } = schema
  const members = schema.members.map((member) => factory.child(member))
  const others = fallback ? [factory.child(fallback)] : []
  if (!tag) return { keywords: [factory.keyword('anyOf', [...members, ...others])] }

  // A value that leaves its tag out, or has one that is not listed, may belong to any branch.
  const mayBeUntagged = !tag.required.every(Boolean) || tag.isOpen || undefined
  const union = factory.keyword('taggedUnion', tag.property, tag.values, members, mayBeUntagged)
  if (!fallback) return { keywords: [union] }
  return { keywords: [factory.keyword('anyOf', [{ keywords: [union] }, ...others])] }
}

/** The keywords that one check stands for. */
export function keywordsOf(check: Check, factory: NodeFactory): unknown[] {
  switch (check.kind) {
    case 'not':
    case 'propertyNames':
    case 'unevaluatedProperties':
    case 'unevaluatedItems':
      return [factory.keyword(check.kind, factory.child(check.schema))]
    case 'conditional': {
      const whenTrue = childUnlessAnything(check.whenTrue, factory)
      const whenFalse = childUnlessAnything(check.whenFalse, factory)
      return [factory.keyword('ifThenElse', factory.child(check.condition), whenTrue, whenFalse)]
    }
    case 'equalsOneOf':
    case 'flags':
      return [factory.keyword(check.kind, check.values)]
    case 'uniqueItems':
      return [factory.keyword(check.kind)]
    case 'contains':
      return [factory.keyword(check.kind, factory.child(check.schema), check.min, check.max)]
    case 'propertyCount':
      return limitsOf({ minProperties: check.min || undefined, maxProperties: check.max }, factory)
    case 'dependentRequired':
      return [factory.keyword(check.kind, check.trigger, check.required)]
    case 'dependentSchema':
      return [factory.keyword(check.kind, check.trigger, factory.child(check.schema))]
  }
}

function nodeOfKind(schema: Schema, factory: NodeFactory): NodeFields {
  switch (schema.kind) {
    case 'unknown':
      return {}
    case 'never':
    case 'null':
    case 'boolean':
      return { type: schema.kind }
    case 'file':
      return { keywords: [factory.keyword('file')] }
    case 'string':
      return stringNode(schema, factory)
    case 'number':
      return numberNode(schema, factory)
    case 'enum':
      return enumNode(schema, factory)
    case 'array':
      return arrayNode(schema, factory)
    case 'object':
      return objectNode(schema, factory)
    case 'union':
      return unionNode(schema, factory)
    case 'intersection': {
      const members = schema.members.map((member) => factory.child(member))
      return { keywords: [factory.keyword('allOf', members)] }
    }
    case 'tagged': {
      const tag = { ...objectNode(tagObjectOf(schema), factory), unknownKeys: undefined }
      return withKeywords(tag, [factory.keyword('allOf', [factory.child(schema.schema)])])
    }
    case 'ref':
      return { ref: factory.model(schema.id) }
  }
}

/** The node of a schema. A field that is `undefined` is not set. */
export function nodeOf(written: Schema, factory: NodeFactory): NodeFields {
  const schema = withoutBigints(written, keepsDigits(written, factory))
  const node = nodeOfKind(schema, factory)
  if (!schema.checks) return node
  return withKeywords(
    node,
    schema.checks.flatMap((check) => keywordsOf(check, factory)),
  )
}
