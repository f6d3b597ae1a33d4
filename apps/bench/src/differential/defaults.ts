import type { Warning } from '@fetchtree/openapi-gen'
import { isObject, type Json, keysOf, targetOf, valueAt } from '../json.ts'
import { allSchemas } from './schemas.ts'

type Removal = (document: Json, warnings: readonly Warning[]) => void

const inEachSchema =
  (change: (schema: Json, document: Json) => void): Removal =>
  (document) => {
    for (const schema of allSchemas(document)) change(schema, document)
  }

const dropping = (...keywords: string[]): Removal =>
  inEachSchema((schema) => {
    for (const keyword of keywords) delete schema[keyword]
  })

function allowUnknownKeys(schema: unknown, document: Json, seen: Set<unknown>): void {
  if (!isObject(schema) || seen.has(schema)) return
  seen.add(schema)
  delete schema.additionalProperties
  delete schema.unevaluatedProperties
  const target = targetOf(schema, document)
  for (const member of [target, schema.allOf, schema.oneOf, schema.anyOf].flat())
    allowUnknownKeys(member, document, seen)
}

/**
 * Each documented default by which we differ from plain JSON Schema, with an edit that removes from a
 * description what that default applies to. If a disagreement is gone after an edit, that explains it.
 */
export const DEFAULTS: Record<string, Removal> = {
  'a flaw that gets a warning': (document, warnings) => {
    for (const { kind, places } of warnings) {
      for (const keys of places.map(keysOf)) {
        const holder = valueAt(document, keys.slice(0, -1))
        const key = keys.at(-1) ?? ''
        if (
          typeof holder !== 'object' ||
          holder === null ||
          /^(mistyped-default|misplaced-keyword)$/.test(kind)
        )
          continue
        if (/^(conflicting|circular)/.test(kind)) Reflect.set(holder, key, {})
        else if (keys[0] === 'components' && keys[1] === 'schemas')
          Reflect.deleteProperty(holder, key)
      }
    }
  },
  'formats are checked': dropping('format'),
  'a missing type is inferred': inEachSchema((schema) => {
    const hasKeywords = Object.keys(schema).some((key) =>
      /^(properties|required|additionalP|items|m(in|ax)|pattern|unique|exclusive|multiple)/.test(
        key,
      ),
    )
    if (hasKeywords) schema.type ??= ['object', 'array', 'string', 'number', 'boolean', 'null']
  }),
  'oneOf branches may overlap': inEachSchema((schema) => {
    if (!schema.oneOf) return
    if (schema.anyOf) schema.allOf = [schema.allOf ?? [], { anyOf: schema.oneOf }].flat()
    else schema.anyOf = schema.oneOf
    delete schema.oneOf
  }),
  'writeOnly is for requests': dropping('writeOnly'),
  'a word may have any letter': inEachSchema((schema) => {
    if (String(schema.pattern).includes('\\w')) delete schema.pattern
  }),
  'flags combine': dropping('x-enumFlags'),
  'integers stop at 2^53': inEachSchema((schema) => {
    if (schema.type === 'integer') schema.type = 'number'
  }),
  'nullable holds everywhere': inEachSchema((schema) => {
    delete schema.nullable
    delete schema['x-nullable']
    if (Array.isArray(schema.enum) && schema.enum.length > 1)
      schema.enum = schema.enum.filter((value) => value !== null)
  }),
  'a discriminator is enforced': dropping('discriminator'),
  'composed objects are merged': inEachSchema((schema, document) => {
    const isComposed =
      schema.allOf ||
      ((schema.$ref || schema.anyOf) &&
        (schema.properties || schema.additionalProperties !== undefined))
    if (isComposed) allowUnknownKeys(schema, document, new Set())
  }),
}
