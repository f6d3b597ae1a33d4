import type { Model } from '../../ir/api.ts'
import { isAnything, isBare, unionOf, withChecks } from '../../ir/build.ts'
import {
  type IntersectionSchema,
  type ObjectSchema,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import { mapChecks, mapChildren, mapParts, patch } from '../../ir/walk.ts'
import type { SchemaReader } from './convert.ts'
import { breakCycles, directReferences } from './cycles.ts'
import { discriminate } from './discriminate.ts'
import { Families } from './families.ts'
import { intersect, resolved, type Scope } from './intersect.ts'

// Merging copies a model's properties. Past these limits an intersection stays one, so that
// neither a cycle nor a long chain can make the output grow faster than the input.
const MAX_INHERITANCE = 50
const MAX_NESTED_MERGES = 5
const MAX_MERGED_NODES = 1500

/** Gives a property that only `required` names the schema of the additional ones. */
function typeUndeclared(object: ObjectSchema): ObjectSchema {
  const { additional, patterns, properties } = object
  if (
    !additional ||
    additional.kind === 'never' ||
    patterns ||
    !properties.some(({ undeclared }) => undeclared)
  )
    return object
  return {
    ...object,
    properties: properties.map((property) =>
      property.undeclared ? { ...property, schema: additional } : property,
    ),
  }
}

/** Resolves `allOf` and discriminators, first at the top of each model and then all the way down. */
export class Composer {
  readonly #reader: SchemaReader
  readonly #families: Families
  readonly #heads = new Map<string, Schema>()
  /** The same, but behind any aliases. */
  readonly #targets = new Map<string, Schema>()
  readonly #finished = new Map<Schema, Schema>()
  readonly #weights = new Map<Schema, number>()
  readonly #merging = new Set<Schema>()
  /** The intersections that stand for a property of a parent and its child's version of it. */
  readonly #overrides = new WeakSet<Schema>()

  constructor(reader: SchemaReader) {
    this.#reader = reader
    this.#families = new Families(reader)
    this.#families.separate()

    const depths = new Map<string, number>()
    for (const id of breakCycles(reader)) {
      const { schema } = this.#model(id)
      const below = directReferences(schema).reduce(
        (most, part) => Math.max(most, depths.get(part) ?? 0),
        0,
      )
      depths.set(id, below + Number(schema.kind !== 'ref'))
      const flat = this.#flatten(schema, below < MAX_INHERITANCE)
      // An alias of an alias points past it, so that no later pass walks a long chain.
      const next = flat.kind === 'ref' && !flat.checks ? this.#heads.get(flat.id) : undefined
      const head = next?.kind === 'ref' ? next : flat
      this.#heads.set(id, head)
      const target =
        head.kind === 'ref' ? withChecks(this.#targets.get(head.id) ?? UNKNOWN, head.checks) : head
      // What is composed too deep is not looked into, so no walk through references goes deeper.
      const opaque: Schema = { kind: 'intersection', members: [{ kind: 'ref', id }] }
      this.#targets.set(id, below < MAX_INHERITANCE ? target : opaque)
    }
  }

  /** The finished models. */
  models(): Map<string, Model> {
    const entries = [...this.#reader.registry.entries]
    return new Map(
      entries.map(([id, { model }]) => [
        id,
        { ...model, schema: this.#finishParts(this.#heads.get(id) ?? UNKNOWN) },
      ]),
    )
  }

  /** Resolves a schema all the way down. */
  finish = (schema: Schema): Schema => {
    const known = this.#finished.get(schema)
    if (known) return known
    const isComposed = schema.kind === 'intersection' || schema.kind === 'union'
    const unmerged = () => this.#finishParts(this.#flatten(schema, false))
    if (isComposed && (this.#merging.has(schema) || this.#merging.size >= MAX_NESTED_MERGES))
      return unmerged()

    const flat = this.#flatten(schema, true)
    if (flat !== schema) this.#merging.add(schema)
    let result = this.#finishParts(flat)
    if (flat !== schema && this.#weigh(result) > MAX_MERGED_NODES) result = unmerged()
    this.#merging.delete(schema)
    this.#finished.set(schema, result)
    return result
  }

  #model = (id: string): Model => this.#reader.registry.entries.get(id)?.model as Model

  #weigh(schema: Schema): number {
    let weight = this.#weights.get(schema)
    if (weight !== undefined) return weight
    weight = 1
    mapChildren(schema, (child) => {
      weight = (weight ?? 0) + this.#weigh(child)
      return child
    })
    this.#weights.set(schema, weight)
    return weight
  }

  /** Finishes what lies below a schema whose own level is resolved. */
  #finishParts(schema: Schema): Schema {
    if (schema.kind === 'union' || schema.kind === 'intersection' || schema.kind === 'tagged') {
      return mapChecks(
        mapParts(schema, (member) => this.#finishParts(member)),
        this.finish,
      )
    }
    return mapChildren(schema.kind === 'object' ? typeUndeclared(schema) : schema, this.finish)
  }

  #scope(origin: Schema, mayExpand: boolean): Scope {
    return {
      mayExpand,
      head: ({ id }) => this.#targets.get(id) ?? UNKNOWN,
      descendsFrom: (id, ancestor) => this.#families.descendsFrom(id, ancestor),
      defer: (first, second) => {
        if (first === second || isAnything(second)) return first
        if (isAnything(first)) return second
        const both: Schema = { kind: 'intersection', members: [first, second] }
        this.#overrides.add(both)
        return this.#reader.warnings.derive(both, origin)
      },
    }
  }

  /** Resolves a schema's own level. What is inside its properties and items waits. */
  #flatten(schema: Schema, mayExpand: boolean): Schema {
    if (schema.kind === 'intersection')
      return withChecks(this.#merge(schema, mayExpand), schema.checks)
    if (schema.kind !== 'union') return schema
    const flat = mapParts(schema, (member) => this.#flatten(member, mayExpand)) as typeof schema
    if (!flat.discriminator && (flat.fallback || flat === schema)) return flat
    const resolved = flat.discriminator
      ? discriminate(flat.members, flat.discriminator, this.#model, this.#scope(schema, mayExpand))
      : unionOf(flat.members)
    return withChecks(
      schema.examples && resolved.kind !== 'ref'
        ? patch(resolved, { examples: schema.examples })
        : resolved,
      flat.checks,
    )
  }

  #merge(schema: IntersectionSchema, mayExpand: boolean): Schema {
    const scope = this.#scope(schema, mayExpand)
    const members = schema.members.map((member) => this.#flatten(member, mayExpand))
    // Unions go last, so that all that their branches share is one object by then.
    const isUnion = (member: Schema) => resolved(member, scope).kind === 'union'
    const isOverride = this.#overrides.has(schema)
    const ordered = isOverride
      ? members
      : [...members.filter((member) => !isUnion(member)), ...members.filter(isUnion)]

    return ordered.reduce((merged, member) => {
      const result = intersect(merged, member, scope)
      if (result) return result
      this.#reader.warnings.add('conflicting-schemas', schema)
      // `type: 'null'` beside other keywords is how some tools spell `nullable`.
      if (merged.kind === 'null' || member.kind === 'null') return unionOf([merged, member])
      return isBare(member) && !isOverride ? merged : member
    })
  }
}
