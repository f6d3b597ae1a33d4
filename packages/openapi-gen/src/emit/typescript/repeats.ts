import type { Model } from '../../ir/api.ts'
import { addTo } from '../../ir/graph.ts'
import type { ObjectSchema, Property, Schema } from '../../ir/schema.ts'
import { mapChildren, visit } from '../../ir/walk.ts'
import { fingerprint } from '../../json.ts'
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
    const own = JSON.stringify({ ...shallow, checks, examples: undefined, docs: undefined })
    const key = isObject ? own + schema.properties.map(keyOf).join() : own
    const number = byKey.get(key) ?? byKey.size
    byKey.set(key, number)
    byNode.set(schema, number)
    return number
  }
  return numberOf
}

/**
 * Finds the big objects that a description writes out again and again, and names each. Printing
 * their schemas once takes two fifths off the code for GitHub, whose webhooks repeat a few.
 */
export function findRepeats(
  models: Iterable<Model>,
  canShare: (schema: Schema) => schema is ObjectSchema,
): Map<Schema, Repeat> {
  const numberOf = numbering()
  const hints = new Map<Schema, string>()
  const copies = new Map<number, ObjectSchema[]>()
  for (const model of models) {
    visit(model.schema, (schema) => {
      if (schema.kind === 'array' || schema.kind === 'union') {
        const hint = hints.get(schema)
        for (const inner of hint ? (schema.kind === 'array' ? [schema.items] : schema.members) : [])
          hints.set(inner, hint as string)
      }
      if (schema.kind !== 'object') return
      for (const property of schema.properties) {
        if (/^(object|array|union)$/.test(property.schema.kind))
          hints.set(property.schema, property.name)
      }
      if (schema !== model.schema && schema.properties.length >= MIN_PROPERTIES && canShare(schema))
        addTo(copies, numberOf(schema), schema)
    })
  }

  const pool = new NamePool()
  const repeats = new Map<Schema, Repeat>()
  for (const [first, ...others] of copies.values()) {
    if (!first || others.length === 0) continue
    const repeat = {
      name: pool.claim(`shared${pascalCase(hints.get(first) ?? '') || 'Object'}`),
      schema: first,
    }
    for (const copy of [first, ...others]) repeats.set(copy, repeat)
  }
  return repeats
}
