// Resolves `allOf` and discriminators, first at the top of each model and then all the way down.
//   before: Dog = allOf(Pet, { name: { maxLength: 9 }, tricks })   Pet = { name: string }
//   after:  Dog = { name: string (maxLength 9), tricks }, which remembers Pet as its base

import type { Model } from '../../ir/api.ts'
import { isAnything, isBare, unionOf, withChecks } from '../../ir/build.ts'
import { kindsReader, operandsBy, type Resolve, summarizer } from '../../ir/composition.ts'
import { tagReader } from '../../ir/declared-tags.ts'
import {
  type IntersectionSchema,
  type ObjectSchema,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import { childrenOf, mapChecks, mapChildren, mapParts, patch } from '../../ir/walk.ts'
import { workingOn } from '../../shared/budget.ts'
import { asObject } from '../../shared/json.ts'
import { breakCycles, directReferences } from './cycles.ts'
import { discriminate, type TagScope } from './discriminate.ts'
import { Inheritance } from './inheritance.ts'
import { intersect, resolved } from './intersect.ts'
import { alternativesCounter } from './keep-apart.ts'
import type { SchemaReader } from './schema-reader.ts'
import { foldUnevaluated } from './unevaluated.ts'

// Merging copies a model's properties. Past these limits an intersection stays one, so that
// neither a cycle nor a long chain can make the output grow faster than the input.
const MAX_INHERITANCE = 50
const MAX_NESTED_MERGES = 5
const MAX_MERGED_NODES = 1500

/** A bigger schema is named rather than copied, or nested maps would double at each level. */
const MAX_COPIED_NODES = 20

/** Whether `additionalProperties` restricts an object, or any branch of a union. */
function limitsKeys(schema: Schema, operands: boolean[]): boolean {
  if (schema.kind !== 'object') return schema.kind !== 'intersection' && operands.includes(true)
  return schema.additional !== undefined && !isAnything(schema.additional)
}

/** Composes all models, and any other schema on request. */
export class Composer {
  readonly #reader: SchemaReader
  readonly #inheritance: Inheritance
  /** Each model's schema with its top level resolved. */
  readonly #heads = new Map<string, Schema>()
  /** Each model's head, or for an alias, that of the model which it leads to. */
  readonly #targets = new Map<string, Schema>()
  readonly #models = new Map<string, Model>()
  readonly #finished = new Map<Schema, Schema>()
  readonly #sizes = new Map<Schema, number>()
  /** The schemas whose merge is under way, each inside the one before. */
  readonly #merging = new Set<Schema>()
  /** The intersections that stand for a property of a parent and its child's version of it. */
  readonly #overrides = new WeakSet<Schema>()
  /** The reference that stands for each schema that was too big to copy. */
  readonly #named = new Map<Schema, Schema>()
  // A tag's schema may be a model that is not composed yet.
  readonly #resolve: Resolve = ({ id }) =>
    this.#targets.get(id) ?? this.#reader.registry.get(id).model.schema
  readonly #kindsOf = kindsReader(this.#resolve)
  readonly #countAlternatives = alternativesCounter(this.#resolve)
  readonly #declaredTag = tagReader(this.#resolve)
  readonly #limitsKeys = summarizer(operandsBy(this.#resolve), limitsKeys)

  constructor(reader: SchemaReader) {
    this.#reader = reader
    this.#inheritance = new Inheritance(reader)
    this.#inheritance.separate()

    const depths = new Map<string, number>()
    for (const id of breakCycles(reader)) {
      const { schema } = reader.registry.get(id).model
      const depthBelow = directReferences(schema).reduce(
        (most, operand) => Math.max(most, depths.get(operand) ?? 0),
        0,
      )
      depths.set(id, schema.kind === 'ref' ? depthBelow : depthBelow + 1)
      this.#composeHead(id, schema, depthBelow < MAX_INHERITANCE)
    }
  }

  /** Resolves a model's top level. The models that it is composed of have had their turn. */
  #composeHead(id: string, schema: Schema, mayInline: boolean): void {
    const flat = this.#workOn(id, () => this.#flatten(schema, mayInline))
    // An alias of an alias points past it, so that no later pass walks a long chain.
    const next = flat.kind === 'ref' && !flat.checks ? this.#heads.get(flat.id) : undefined
    const head = next?.kind === 'ref' ? next : flat
    this.#heads.set(id, head)
    const target =
      head.kind === 'ref' ? withChecks(this.#targets.get(head.id) ?? UNKNOWN, head.checks) : head
    // A model that is composed too deep is left as an intersection, which merging does not look into.
    const opaque: Schema = { kind: 'intersection', members: [{ kind: 'ref', id }] }
    this.#targets.set(id, mayInline ? target : opaque)
  }

  /** The finished models. Finishing another schema later may still add one. */
  models(): Map<string, Model> {
    for (const [id, { model }] of this.#reader.registry.entries) {
      const head = this.#heads.get(id)
      if (!head) continue
      this.#models.set(id, { ...model, schema: this.#workOn(id, () => this.#finishParts(head)) })
    }
    return this.#models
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
    if (flat !== schema && this.#sizeOf(result) > MAX_MERGED_NODES) result = unmerged()
    this.#merging.delete(schema)
    this.#finished.set(schema, result)
    return result
  }

  #workOn(id: string, work: () => Schema): Schema {
    return workingOn({ holder: asObject(this.#reader.registry.get(id).raw) }, work)
  }

  /** Makes a model of a finished schema, and returns its reference. */
  #extractModel(schema: Schema, title: string): Schema {
    const known = this.#named.get(schema)
    if (known) return known
    const { model, reference } = this.#reader.registry.entryFor({}, title)
    this.#models.set(model.id, { ...model, schema })
    this.#targets.set(model.id, schema)
    this.#named.set(schema, reference)
    return reference
  }

  /** A property that is required but not declared gets the schema of `additionalProperties`. */
  #typeUndeclared(object: ObjectSchema): ObjectSchema {
    const { additional: written, patterns, properties } = object
    const first = properties.find(({ undeclared }) => undeclared)
    if (!written || written.kind === 'never' || patterns || !first) return object
    const finished = this.finish(written)
    const isBig = this.#sizeOf(finished) > MAX_COPIED_NODES
    const additional = isBig ? this.#extractModel(finished, `${first.name} Value`) : written
    return {
      ...object,
      additional,
      properties: properties.map((property) =>
        property.undeclared ? { ...property, schema: additional } : property,
      ),
    }
  }

  /** How many nodes a schema has when it is printed, so a shared node counts each time. */
  #sizeOf(schema: Schema): number {
    const size =
      this.#sizes.get(schema) ??
      childrenOf(schema).reduce((sum, child) => sum + this.#sizeOf(child), 1)
    this.#sizes.set(schema, size)
    return size
  }

  /** Finishes what lies below a schema whose own level is resolved. */
  #finishParts(schema: Schema): Schema {
    if (schema.kind === 'union' || schema.kind === 'intersection' || schema.kind === 'tagged') {
      return mapChecks(
        mapParts(schema, (member) => this.#finishParts(member)),
        this.finish,
      )
    }
    return mapChildren(
      schema.kind === 'object' ? this.#typeUndeclared(schema) : schema,
      this.finish,
    )
  }

  #scope(origin: Schema, mayInline: boolean): TagScope {
    return {
      mayInline,
      head: ({ id }) => this.#targets.get(id) ?? UNKNOWN,
      descendsFrom: (id, ancestor) => this.#inheritance.descendsFrom(id, ancestor),
      kindsOf: this.#kindsOf,
      countAlternatives: this.#countAlternatives,
      limitsKeys: this.#limitsKeys,
      declaredTag: this.#declaredTag,
      tagNameOf: (id) => this.#reader.registry.tagNameOf(id),
      intersectLater: (first, second) => {
        if (first === second || isAnything(second)) return first
        if (isAnything(first)) return second
        const both: Schema = { kind: 'intersection', members: [first, second] }
        this.#overrides.add(both)
        return this.#reader.warnings.derive(both, origin)
      },
    }
  }

  /** Resolves a schema's own level. What is inside its properties and items waits. */
  #flatten(schema: Schema, mayInline: boolean): Schema {
    if (schema.kind === 'intersection') {
      const merged = this.#merge(schema, mayInline)
      return schema.checks
        ? foldUnevaluated(merged, schema.checks, this.#scope(schema, mayInline))
        : merged
    }
    if (schema.kind !== 'union') return schema
    const flat = mapParts(schema, (member) => this.#flatten(member, mayInline)) as typeof schema
    if (!flat.discriminator && (flat.fallback || flat === schema)) return flat
    const union = flat.discriminator
      ? discriminate(flat.members, flat.discriminator, this.#scope(schema, mayInline))
      : unionOf(flat.members)
    return withChecks(
      schema.examples && union.kind !== 'ref' ? patch(union, { examples: schema.examples }) : union,
      flat.checks,
    )
  }

  #merge(schema: IntersectionSchema, mayInline: boolean): Schema {
    const scope = this.#scope(schema, mayInline)
    const members = schema.members.map((member) => this.#flatten(member, mayInline))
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
      // The later member is the more specific, unless it is only a `type`.
      return isBare(member) && !isOverride ? merged : member
    })
  }
}
