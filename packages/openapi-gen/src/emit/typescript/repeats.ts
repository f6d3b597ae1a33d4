import type { Model } from '../../ir/api.ts'
import { addTo } from '../../ir/graph.ts'
import type { ObjectSchema, Property, Schema } from '../../ir/schema.ts'
import { mapChildren, visit } from '../../ir/walk.ts'
import { extend } from '../../shared/extend.ts'
import { fingerprint } from '../../shared/json.ts'
import { pascalCase } from '../casing.ts'
import { NamePool } from '../names.ts'

/** An object that is declared once, under this name. */
export interface Repeat {
  name: string
  schema: ObjectSchema
}

/** A smaller object reads better in place. */
const MIN_PROPERTIES = 10

/** Makes a function that gives two schemas the same number exactly if they validate alike. */
function numbering(): (schema: Schema) => number {
  const byKey = new Map<string, number>()
  const byNode = new Map<Schema, number>()
  const keyOf = ({ name, schema, convertedAs, required, hidden, undeclared }: Property): string =>
    // The length comes first, so that no name can pass for several fields.
    `${name.length} ${name} ${numberOf(schema)} ${convertedAs && numberOf(convertedAs)} ${required} ${hidden} ${undeclared}`
  const numberOf = (schema: Schema): number => {
    const known = byNode.get(schema)
    if (known !== undefined) return known
    const isObject = schema.kind === 'object'
    const shallow = mapChildren(isObject ? { ...schema, properties: [] } : schema, (child) => ({
      kind: 'ref',
      id: `#${numberOf(child)}`,
    }))
    // Checks may hold a bigint.
    const checks = shallow.checks && fingerprint(shallow.checks)
    const own = JSON.stringify(extend(shallow, { checks, examples: undefined, docs: undefined }))
    const key = isObject ? own + schema.properties.map(keyOf).join() : own
    const number = byKey.get(key) ?? byKey.size
    byKey.set(key, number)
    byNode.set(schema, number)
    return number
  }
  return numberOf
}

/** Notes the property under which each part of a schema stands, through arrays and unions. */
function notePropertyNames(schema: Schema, names: Map<Schema, string>): void {
  if (schema.kind === 'object') {
    for (const { name, schema: value } of schema.properties)
      if (value.kind === 'object' || value.kind === 'array' || value.kind === 'union')
        names.set(value, name)
  } else if (schema.kind === 'array' || schema.kind === 'union') {
    const name = names.get(schema)
    const parts = schema.kind === 'array' ? [schema.items] : schema.members
    if (name) for (const part of parts) names.set(part, name)
  }
}

/**
 * Finds the big objects that a description writes out again and again, and names each. Printing
 * their schemas once takes two fifths off the code for GitHub, whose webhooks repeat a few.
 */
export function findRepeats(models: Iterable<Model>): Map<Schema, Repeat> {
  const numberOf = numbering()
  const propertyNames = new Map<Schema, string>()
  const copies = new Map<number, ObjectSchema[]>()
  for (const model of models) {
    visit(model.schema, (schema) => {
      notePropertyNames(schema, propertyNames)
      const isBig = schema.kind === 'object' && schema.properties.length >= MIN_PROPERTIES
      if (isBig && schema !== model.schema) addTo(copies, numberOf(schema), schema)
    })
  }

  const pool = new NamePool()
  const repeats = new Map<Schema, Repeat>()
  for (const [first, ...others] of copies.values()) {
    if (!first || others.length === 0) continue
    const repeat = {
      name: pool.claim(`shared${pascalCase(propertyNames.get(first) ?? '') || 'Object'}`),
      schema: first,
    }
    for (const copy of [first, ...others]) repeats.set(copy, repeat)
  }
  return repeats
}
