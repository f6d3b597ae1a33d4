import type { Docs, Schema } from '../../ir/schema.ts'
import { extend } from '../../shared/extend.ts'
import { asArray, asObject, isObject } from '../../shared/json.ts'
import { docsOf } from '../reader.ts'

/** How many levels of `allOf` a description is looked for in. */
const MAX_DEPTH = 4

/** Adds its documentation to an item, a map's value or a branch, which no property or model holds. */
export function withDocs(schema: Schema, raw: unknown): Schema {
  const hasDocs = isObject(raw) && (raw.title ?? raw.description ?? raw.default) !== undefined
  const canHold = schema.kind !== 'ref' && schema.kind !== 'intersection'
  return hasDocs && canHold ? extend(schema, { docs: docsOf(raw) }) : schema
}

/** What a schema says of the property or the model that has it, also from inside an `allOf`. */
export function schemaDocsOf(raw: unknown, depth = 0): Docs | undefined {
  if (!isObject(raw)) return undefined
  const docs = docsOf(raw)
  if (depth > MAX_DEPTH) return docs
  for (const member of asArray(raw.allOf)) {
    if (!asObject(member).$ref) docs.description ??= schemaDocsOf(member, depth + 1)?.description
  }
  return docs
}
