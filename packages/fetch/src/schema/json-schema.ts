// A node as JSON Schema, which describes its values as they are on the wire.
import { isDataObject } from '../request/values.ts'
import type { Keyword, SchemaNode } from './node.ts'
import { childrenOf, mapSubschemas } from './search.ts'

/** A JSON Schema, or some of its keywords. */
export type Json = Record<string, unknown>

/** How a document is written. */
export interface JsonSchemaWriter {
  /** `draft-2020-12`, `draft-07` or `openapi-3.0`. */
  target: string
  /** What stands for a model, which may lead back to itself. */
  reference(model: SchemaNode): Json
}

/** Only `model()` makes a node that has nothing but `ref`, as a getter. */
const isModel = (node: SchemaNode): boolean =>
  Object.getOwnPropertyDescriptor(node, 'ref')?.get !== undefined

/** The keywords that hold something for each property's name, and so can be merged. */
const BY_NAME = /^(properties|dependentRequired|dependentSchemas|dependencies)$/
const LISTS = /^(required|allOf)$/

/** Adds keywords to a schema: beside the others if none is taken, else in `allOf`. */
export function addKeywords(json: Json, added: Json): void {
  const canJoin = ([keyword, value]: [string, unknown]): boolean => {
    if (!(keyword in json) || json[keyword] === value || LISTS.test(keyword)) return true
    const taken = json[keyword] as Json
    return (
      BY_NAME.test(keyword) &&
      Object.keys(value as Json).every((name) => !Object.hasOwn(taken, name))
    )
  }
  const entries = Object.entries(added)
  const joining: typeof entries = entries.every(canJoin) ? entries : [['allOf', [added]]]
  for (const [keyword, value] of joining) {
    if (LISTS.test(keyword)) json[keyword] = [json[keyword] ?? [], value].flat()
    else if (BY_NAME.test(keyword))
      json[keyword] = { ...(json[keyword] as Json), ...(value as Json) }
    else json[keyword] = value
  }
}

/** Respells keywords for a target before draft 2019-09. What it cannot say must not refuse a valid value. */
export function forTarget(keywords: Json, target: string): Json {
  if (target === 'draft-2020-12') return keywords
  const { dependentRequired, dependentSchemas, prefixItems, ...json } = keywords
  const dependencies = dependentRequired ?? dependentSchemas
  if (dependencies) json.dependencies = dependencies
  // There `contains` always asks for one item.
  if (json.minContains === 0) delete json.contains
  if (target !== 'openapi-3.0') {
    if (!prefixItems) return json
    return { ...json, items: prefixItems, ...(json.items ? { additionalItems: json.items } : {}) }
  }
  if (prefixItems) json.items = json.items ? { anyOf: [prefixItems, json.items].flat() } : {}
  if (typeof json.exclusiveMinimum === 'number')
    Object.assign(json, { minimum: json.exclusiveMinimum, exclusiveMinimum: true })
  if (typeof json.exclusiveMaximum === 'number')
    Object.assign(json, { maximum: json.exclusiveMaximum, exclusiveMaximum: true })
  return json
}

/** OpenAPI 3.0 has no type for `null`. */
function nullFor(target: string): Json {
  return target === 'openapi-3.0'
    ? { type: 'string', nullable: true, enum: [null] }
    : { type: 'null' }
}

/** In OpenAPI 3.0, `nullable` widens the `type` beside it, and any other keyword may still refuse `null`. */
function orNull(json: Json, target: string): Json {
  const mayRefuseNull = json.enum ?? json.allOf ?? json.anyOf ?? json.not ?? json.if
  if (target === 'openapi-3.0' && json.type && !mayRefuseNull) return { ...json, nullable: true }
  return { anyOf: [json, nullFor(target)] }
}

/** JSON has no bigint. */
function toJsonValue(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value)
  return Array.isArray(value) ? value.map(toJsonValue) : value
}

function objectKeywords(node: SchemaNode, write: (node: SchemaNode) => Json): Json {
  const json: Json = {}
  const shown = Object.entries(node.properties ?? {}).filter(([, { hidden }]) => !hidden)
  const declared = shown.filter(([, { undeclared }]) => !undeclared || node.additional)
  const required = shown.filter(([, { optional }]) => !optional).map(([name]) => name)
  if (declared.length > 0)
    json.properties = Object.fromEntries(declared.map(([name, child]) => [name, write(child)]))
  if (required.length > 0) json.required = required
  if (node.additional)
    json.additionalProperties = node.additional.type !== 'never' && write(node.additional)
  return json
}

/** Writes what one keyword says. */
export function writeKeywords({ schema }: Keyword, writer: JsonSchemaWriter): Json {
  const written = mapSubschemas(schema, (child) => writeNode(child, writer))
  const entries = Object.entries(written).map(([name, value]) => [name, toJsonValue(value)])
  return forTarget(Object.fromEntries(entries), writer.target)
}

/** Writes one node. What `--unknown-keys` does is no rule of the description, and is not shown. */
export function writeNode(node: SchemaNode, writer: JsonSchemaWriter): Json {
  if (isModel(node)) return writer.reference(node)
  const { type, ref, items, keywords = [], nullable, meta } = node
  const write = (child: SchemaNode): Json => writeNode(child, writer)

  let json: Json = ref ? { allOf: [write(ref)] } : {}
  if (type === 'never') json.not = {}
  else if (type) Object.assign(json, type === 'null' ? nullFor(writer.target) : { type })
  if (node.enum) {
    const [first, ...others] = new Set(node.enum.map((value) => typeof value))
    const isConstant = node.enum.length === 1 && writer.target !== 'openapi-3.0'
    const values = isConstant ? { const: node.enum[0] } : { enum: [...node.enum] }
    Object.assign(json, others.length === 0 && { type: first }, values)
  }
  if (items) json.items = write(items)
  if (type === 'object') Object.assign(json, objectKeywords(node, write))
  for (const keyword of keywords) addKeywords(json, writeKeywords(keyword, writer))
  if (type === 'array' && writer.target === 'openapi-3.0') json.items ??= {}

  const [only, ...more] = Object.keys(json).length === 1 ? [json.allOf].flat() : []
  if (isDataObject(only) && more.length === 0) json = only
  if (nullable) json = orNull(json, writer.target)
  if (!meta) return json
  // Before draft 2019-09, what stands beside `$ref` is ignored.
  return '$ref' in json ? { allOf: [json], ...meta } : { ...json, ...meta }
}

const DIALECTS: Readonly<Record<string, string>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
}

/** The models that are used more than once below a node, which includes those that hold themselves. */
function sharedModels(root: SchemaNode): Set<SchemaNode> {
  const reached = new Set([root])
  const shared = new Set<SchemaNode>()
  for (const node of reached) {
    for (const child of childrenOf(node)) {
      if (reached.has(child) && isModel(child)) shared.add(child)
      reached.add(child)
    }
  }
  return shared
}

/** A whole document for a node. A model that it uses once is written in place. */
export function toJsonSchema(root: SchemaNode, target: string): Json {
  if (!(target in DIALECTS) && target !== 'openapi-3.0')
    throw new TypeError(`The target must be ${Object.keys(DIALECTS).join(', ')} or openapi-3.0`)
  const section = target === 'draft-2020-12' ? '$defs' : 'definitions'
  const shared = sharedModels(root)
  const names = new Map<SchemaNode, string>()
  const writer: JsonSchemaWriter = {
    target,
    reference(model) {
      if (model === root) return { $ref: '#' }
      if (!shared.has(model)) return writeNode(model.ref as SchemaNode, writer)
      const name = names.get(model) ?? `schema${names.size}`
      names.set(model, name)
      return { $ref: `#/${section}/${name}` }
    },
  }
  const json = writeNode(isModel(root) ? (root.ref as SchemaNode) : root, writer)
  const definitions: Json = {}
  // The loop also takes the models that are met while it runs.
  for (const [model, name] of names) definitions[name] = writeNode(model.ref as SchemaNode, writer)
  return {
    ...(DIALECTS[target] && { $schema: DIALECTS[target] }),
    ...json,
    ...(names.size > 0 && { [section]: definitions }),
  }
}
