import type { Property, Schema } from '../../ir/schema.ts'
import { asArray, asObject, isObject } from '../../json.ts'
import { docsOf, type Reader } from '../reader.ts'

export type Annotations = Pick<Property, 'docs' | 'readOnly' | 'writeOnly'>

/**
 * How far `readOnly` and `writeOnly` are looked for through `$ref` and `allOf`, which may be
 * circular.
 */
const MAX_DEPTH = 4

/** Adds its documentation to an item, a map's value or a branch, which no property or model holds. */
export function withDocs(schema: Schema, raw: unknown): Schema {
  const hasDocs = isObject(raw) && (raw.title ?? raw.description ?? raw.default) !== undefined
  const canHold = schema.kind !== 'ref' && schema.kind !== 'intersection'
  return hasDocs && canHold ? { ...schema, docs: docsOf(raw) } : schema
}

/** What a schema says of the property that holds it, also from behind a wrapper or a reference. */
export function annotationsOf(raw: unknown, reader: Reader, depth = 0): Annotations {
  if (!isObject(raw)) return {}
  const own: Annotations = {
    docs: docsOf(raw),
    readOnly: raw.readOnly === true || undefined,
    writeOnly: raw.writeOnly === true || undefined,
  }
  if (depth > MAX_DEPTH) return own
  for (const member of asArray(raw.allOf)) {
    const inner = annotationsOf(member, reader, depth + 1)
    own.readOnly ??= inner.readOnly
    own.writeOnly ??= inner.writeOnly
    if (own.docs && !asObject(member).$ref) own.docs.description ??= inner.docs?.description
  }
  if (typeof raw.$ref === 'string') {
    const inner = annotationsOf(reader.target(raw), reader, depth + 1)
    own.readOnly ??= raw.readOnly === false ? undefined : inner.readOnly
    own.writeOnly ??= raw.writeOnly === false ? undefined : inner.writeOnly
  }
  return own
}
