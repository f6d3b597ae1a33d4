// Merges two types, where `normalize/schema/merge.ts` merges two schemas. Limits and patterns do not
// matter here, and no key that either side declares may be lost.

import { splitNull, unionOf } from '../../ir/build.ts'
import {
  type EnumSchema,
  NEVER,
  NULL,
  type ObjectSchema,
  type Property,
  type Schema,
} from '../../ir/schema.ts'
import { patch } from '../../ir/walk.ts'
import { spendWork } from '../../shared/budget.ts'

/** A schema that stands for two, and is merged only when it is reached. */
export type Defer = (first: Schema, second: Schema) => Schema

function mergeProperties(a: Property, b: Property, defer: Defer): Property {
  if (a.hidden || b.hidden) return a.hidden ? a : b
  const required = a.required || b.required
  if (a.schema === b.schema || b.undeclared) return patch(a, { required })
  if (a.undeclared) return patch(b, { required })
  const both = defer(a.schema, b.schema)
  // A child that makes a property nullable means it, though the parent's half would refuse null.
  const schema = splitNull(b.schema)[1] ? unionOf([both, NULL]) : both
  return { name: a.name, schema, required, docs: b.docs?.description ? b.docs : a.docs }
}

function mergeObjects(a: ObjectSchema, b: ObjectSchema, defer: Defer): ObjectSchema {
  spendWork(a.properties.length + b.properties.length)
  const merged = new Map(a.properties.map((property) => [property.name, property]))
  for (const property of b.properties) {
    const first = merged.get(property.name)
    merged.set(property.name, first ? mergeProperties(first, property, defer) : property)
  }
  const additional =
    a.additional && b.additional
      ? defer(a.additional, b.additional)
      : (a.additional ?? b.additional)
  const isWhole = (side: ObjectSchema): boolean =>
    side.additional === additional &&
    side.properties.length === merged.size &&
    side.properties.every((property) => merged.get(property.name) === property)
  return (
    [a, b].find(isWhole) ?? {
      kind: 'object',
      properties: [...merged.values()],
      additional,
      bases: [...new Set([...(a.bases ?? []), ...(b.bases ?? [])])],
      inferred: a.inferred && b.inferred,
      docs: b.docs ?? a.docs,
    }
  )
}

function narrowEnum(listed: EnumSchema, other: Schema): Schema | undefined {
  if (other.kind === 'enum' && listed.open) return other
  // A discriminator's mapping spells every value as text.
  const allowed = other.kind === 'enum' && !other.open && new Set(other.values.map(String))
  // Keywords for one type say nothing of the values of another.
  const takesAnyType = other.kind === 'enum' || other.inferred
  const values = listed.values.filter((value) =>
    allowed ? allowed.has(String(value)) : takesAnyType || other.kind === typeof value,
  )
  if (values.length === listed.values.length) return listed
  return values.length ? { kind: 'enum', values, open: listed.open } : undefined
}

function mergeSameKind(a: Schema, b: Schema, defer: Defer): Schema | undefined {
  if (a.kind === 'enum') return narrowEnum(a, b)
  if (b.kind === 'enum') return narrowEnum(b, a)
  if (a.kind === 'object' && b.kind === 'object') return mergeObjects(a, b, defer)
  if (a.kind === 'array' && b.kind === 'array') return patch(a, { items: defer(a.items, b.items) })
  if (a.kind === 'string' && b.kind === 'string') return b.format || b.isBase64 ? b : a
  if (a.kind === 'number' && b.kind === 'number')
    return patch(a, {
      integer: a.integer || b.integer,
      format: b.format ?? a.format,
      isLarge: a.isLarge || b.isLarge,
    })
  return a.kind === b.kind ? a : undefined
}

/** The type of the values that have two types, neither of which is a reference or a union. */
export function mergeTypes(a: Schema, b: Schema, defer: Defer): Schema {
  const merged = mergeSameKind(a, b, defer)
  if (merged) return merged
  // Keywords for one type say nothing of another.
  if (b.inferred) return a
  return a.inferred ? b : NEVER
}
