// A reference to a parent with a discriminator means any of its children, while a child inherits
// only the parent's properties. So those move to a model of their own.
//   before: Pet = { kind } with a discriminator   Cat = Pet & { lives }
//   after:  PetBase = { kind }                    Cat = PetBase & { lives }   Pet = Cat | PetBase
// https://spec.openapis.org/oas/v3.1.1#discriminator-object

import { objectOf, splitNull, unionOf } from '../../ir/build.ts'
import { addTo, getOrInsert, postOrder } from '../../ir/graph.ts'
import {
  type Discriminator,
  NULL,
  type RefSchema,
  type Schema,
  UNKNOWN,
  type UnionSchema,
} from '../../ir/schema.ts'
import { patch } from '../../ir/walk.ts'
import { spendWork } from '../../shared/budget.ts'
import { asObject, asText } from '../../shared/json.ts'
import type { Entry } from './registry.ts'
import type { SchemaReader } from './schema-reader.ts'

/** The members of a model's `allOf`, those of nested ones included. */
function allOfMembers(schema: Schema): Schema[] {
  const [rest] = splitNull(schema)
  return rest.kind === 'intersection' ? rest.members.flatMap(allOfMembers) : [rest]
}

function mapAllOfMembers(schema: Schema, map: (member: Schema) => Schema): Schema {
  const [rest, isNullable] = splitNull(schema)
  if (rest.kind !== 'intersection') return isNullable ? unionOf([map(rest), NULL]) : map(rest)
  // Changed in place, since the node's identity is what leads a warning to its place.
  rest.members = rest.members.map((member) => mapAllOfMembers(member, map))
  return schema
}

/** Tag values by model id, and then by the tag's property. */
type TagValues = Map<string, Map<string, string[]>>

const idsOf = (schemas: Schema[]): string[] =>
  schemas.flatMap((schema) => (schema.kind === 'ref' ? [schema.id] : []))

/** Knows which models inherit from which, and separates each parent from its children. */
export class Inheritance {
  readonly #reader: SchemaReader
  readonly #parents = new Map<string, string[]>()
  readonly #children = new Map<string, string[]>()
  /** The models that are a union of their children. */
  readonly #unions = new Set<string>()
  /** For each of those, what its children inherit: a reference to its base model, or `unknown`. */
  readonly #bases = new Map<string, Schema>()
  /** For a parent that lists its children: those children and their ancestors. */
  readonly #listedLineages = new Map<string, Set<string>>()

  constructor(reader: SchemaReader) {
    this.#reader = reader
    for (const [id, { model, raw }] of reader.registry.entries) {
      // A plain or a nullable reference is another name for its target, not a child of it.
      const isAlias =
        splitNull(model.schema)[0].kind === 'ref' &&
        (model.schema.kind !== 'ref' || !asObject(raw).allOf)
      const parents = isAlias ? [] : idsOf(allOfMembers(model.schema))
      this.#parents.set(id, parents)
      for (const parent of parents) addTo(this.#children, parent, id)
    }
  }

  /** Whether every value of one model is also a value of another, by inheritance. */
  descendsFrom(id: string, ancestor: string): boolean {
    return id !== ancestor && this.#children.has(ancestor) && this.#ancestors(id).includes(ancestor)
  }

  /** Rewrites every parent and its children. */
  separate(): void {
    const entries = [...this.#reader.registry.entries.values()]
    const discriminators = new Map(
      entries.map(({ model, raw }) => [model.id, this.#reader.discriminatorOf(raw)]),
    )
    const listing = entries.filter((entry) => this.#listedUnion(entry))
    const implicit = entries.filter(({ model }) => {
      const hasUnion = allOfMembers(model.schema).some(({ kind }) => kind === 'union')
      return discriminators.get(model.id) && this.#children.has(model.id) && !hasUnion
    })
    for (const { model } of [...listing, ...implicit]) this.#unions.add(model.id)

    const tags = this.#explicitTags(discriminators)
    for (const entry of listing) this.#separateListingParent(entry)
    for (const entry of implicit)
      this.#separateImplicitParent(entry, discriminators.get(entry.model.id) as Discriminator, tags)
    for (const [id, parents] of this.#parents)
      if (parents.some((parent) => this.#bases.has(parent))) this.#inheritFromBases(id)
    for (const [id, byProperty] of tags)
      if (!this.#unions.has(id)) this.#narrowTag(id, byProperty, tags)
  }

  #entry(id: string): Entry {
    return this.#reader.registry.get(id)
  }

  /** A model's ancestors, and itself last. */
  #ancestors(id: string): string[] {
    const ids = postOrder([id], (current) => this.#parents.get(current) ?? [])
    spendWork(ids.length)
    return ids
  }

  /** A model's descendants, and itself last. */
  #descendants(id: string): string[] {
    return postOrder([id], (current) => this.#children.get(current) ?? [])
  }

  /** A model's `oneOf` or `anyOf`, if some of its branches inherit from the model. */
  #listedUnion({ model }: Entry): UnionSchema | undefined {
    if (!this.#children.has(model.id)) return undefined
    return allOfMembers(model.schema)
      .filter((member) => member.kind === 'union')
      .find(({ members }) => idsOf(members).some((id) => this.descendsFrom(id, model.id)))
  }

  /** The tag values from a `mapping` or an `x-discriminator-value`. */
  #explicitTags(discriminators: Map<string, Discriminator | undefined>): TagValues {
    const tags: TagValues = new Map()
    const assign = (id: string, property: string, value: string): void => {
      const byProperty = getOrInsert(tags, id, () => new Map())
      if (!byProperty.get(property)?.includes(value)) addTo(byProperty, property, value)
    }
    for (const [parent, discriminator] of discriminators) {
      if (!discriminator || !this.#unions.has(parent)) continue
      const related = new Set(this.#descendants(parent))
      for (const [value, id] of discriminator.mapping)
        if (related.has(id)) assign(id, discriminator.property, value)
      for (const id of related) {
        const raw = asObject(this.#entry(id).raw)
        const value = asText(raw['x-ms-discriminator-value'] ?? raw['x-discriminator-value'])
        if (value !== undefined) assign(id, discriminator.property, value)
      }
    }
    return tags
  }

  /** Makes the model that holds a parent's own properties. */
  #addBase({ model, raw }: Entry, schema: Schema): RefSchema {
    const base = this.#reader.registry.entryFor(
      this.#reader.warnings.derive({}, asObject(raw)),
      `${model.title} Base`,
    )
    base.model.schema = schema
    base.model.docs = { summary: `What every kind of ${model.title} has.` }
    return base.reference
  }

  /** Points a child's references to its parents at their base models instead. */
  #inheritFromBases(id: string): void {
    // If the child is a parent too, its `allOf` has moved to its own base, or it has none left.
    const ownBase = this.#bases.get(id)
    if (ownBase && ownBase.kind !== 'ref') return
    const { model } = this.#entry(ownBase?.id ?? id)
    model.schema = mapAllOfMembers(model.schema, (member) => {
      if (member.kind !== 'ref') return member
      // A model that a parent's `oneOf` does not list extends the whole union.
      const isUnlisted = this.#listedLineages.get(member.id)?.has(id) === false
      return isUnlisted ? member : (this.#bases.get(member.id) ?? member)
    })
  }

  /** For a parent that lists its children in `oneOf` or `anyOf`. */
  #separateListingParent(entry: Entry): void {
    const { model } = entry
    const union = this.#listedUnion(entry) as UnionSchema
    const rest = allOfMembers(model.schema).filter((member) => member !== union)
    const isEmpty = rest.every(
      (member) =>
        member.kind === 'object' &&
        !member.properties.length &&
        !member.additional &&
        !member.checks,
    )
    const base = isEmpty ? UNKNOWN : this.#addBase(entry, { kind: 'intersection', members: rest })
    this.#bases.set(model.id, base)

    // A parent that lists itself means its own shape.
    const members = union.members.map((member) =>
      member.kind === 'ref' && member.id === model.id ? base : member,
    )
    const mapping = union.discriminator?.mapping.map(([value, id]): [string, string] => [
      value,
      id === model.id && base.kind === 'ref' ? base.id : id,
    ])
    const branches = patch(union, {
      members,
      discriminator: union.discriminator && mapping && { ...union.discriminator, mapping },
    })
    const children = idsOf(union.members).filter((id) => this.descendsFrom(id, model.id))
    const whole: Schema =
      children.length === members.length
        ? branches
        : { kind: 'intersection', members: [base, branches] }
    const [, isNullable] = splitNull(model.schema)
    model.schema = isNullable ? unionOf([whole, NULL]) : whole
    this.#listedLineages.set(model.id, new Set(children.flatMap((id) => this.#ancestors(id))))
  }

  /** For a parent that has only a discriminator. */
  #separateImplicitParent(
    entry: Entry,
    { property, mapping: written, defaultId }: Discriminator,
    tags: TagValues,
  ): void {
    const { model } = entry
    const [shape, isNullable] = splitNull(model.schema)
    const base = this.#addBase(entry, shape)
    this.#bases.set(model.id, base)

    // A child that is a union itself stands for its own children.
    const below = (id: string) =>
      id !== model.id && this.#unions.has(id) ? [] : (this.#children.get(id) ?? [])
    const children = postOrder([model.id], below).slice(0, -1)
    const related = new Set(this.#descendants(model.id))
    const unrelated = written.filter(([, id]) => !related.has(id))
    const mapping = [...unrelated]
    for (const id of [...children.filter((child) => !this.#unions.has(child)), model.id]) {
      for (const value of tags.get(id)?.get(property) ?? [])
        mapping.push([value, id === model.id ? base.id : id])
    }
    const ids = new Set([...children, ...unrelated.map(([, id]) => id), base.id])
    const union: Schema = {
      kind: 'union',
      members: [...ids].map((id) => this.#entry(id).reference),
      discriminator: {
        property,
        mapping,
        defaultId: defaultId === model.id ? base.id : defaultId,
        parent: {
          id: base.id,
          name: this.#reader.registry.tagNameOf(model.id),
          isOpen: written.length === 0,
        },
      },
    }
    model.schema = isNullable ? unionOf([union, NULL]) : union
  }

  /** Narrows a child's own tag to its values and those of its descendants. */
  #narrowTag(id: string, byProperty: Map<string, string[]>, tags: TagValues): void {
    const { model } = this.#entry(id)
    for (const property of byProperty.keys()) {
      const values = this.#descendants(id)
        .reverse()
        .flatMap(
          (child) => tags.get(child)?.get(property) ?? [this.#reader.registry.tagNameOf(child)],
        )
      const schema: Schema = { kind: 'enum', values: [...new Set(values)], inferred: true }
      const narrowed = {
        ...objectOf([{ name: property, schema, required: false }]),
        inferred: true,
      }
      model.schema = { kind: 'intersection', members: [model.schema, narrowed] }
    }
  }
}
