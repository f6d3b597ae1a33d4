import { objectOf, splitNull, unionOf } from '../../ir/build.ts'
import { addTo, postOrder } from '../../ir/graph.ts'
import { type Discriminator, NULL, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { patch } from '../../ir/walk.ts'
import { asObject, asText } from '../../json.ts'
import type { SchemaReader } from './convert.ts'
import type { Entry } from './registry.ts'

/** The parts of a model's top level that must all hold. */
function conjuncts(schema: Schema): Schema[] {
  const [rest] = splitNull(schema)
  return rest.kind === 'intersection' ? rest.members.flatMap(conjuncts) : [rest]
}

function mapConjuncts(schema: Schema, map: (conjunct: Schema) => Schema): Schema {
  const [rest, isNullable] = splitNull(schema)
  if (rest.kind !== 'intersection') return isNullable ? unionOf([map(rest), NULL]) : map(rest)
  // Changed in place, since the node's identity is what leads a warning to its place.
  rest.members = rest.members.map((member) => mapConjuncts(member, map))
  return schema
}

const idsOf = (schemas: Schema[]): string[] =>
  schemas.flatMap((schema) => (schema.kind === 'ref' ? [schema.id] : []))

/**
 * Untangles parents from the children that inherit from them. A reference to such a parent means
 * any of its children, while a child inherits only its properties. So those move to a model of
 * their own, `PetBase`, and `Pet` becomes the union.
 */
export class Families {
  readonly #reader: SchemaReader
  readonly #parents = new Map<string, string[]>()
  readonly #children = new Map<string, string[]>()
  /** The models that are a union of their children. */
  readonly #unions = new Set<string>()

  constructor(reader: SchemaReader) {
    this.#reader = reader
    for (const [id, { model, raw }] of reader.registry.entries) {
      // A plain or a nullable reference is another name for its target, not a child of it.
      const isAlias =
        splitNull(model.schema)[0].kind === 'ref' &&
        (model.schema.kind !== 'ref' || !asObject(raw).allOf)
      const parents = isAlias ? [] : idsOf(conjuncts(model.schema))
      this.#parents.set(id, parents)
      for (const parent of parents) addTo(this.#children, parent, id)
    }
  }

  /** Whether every value of one model is also a value of another, by inheritance. */
  descendsFrom(id: string, ancestor: string): boolean {
    return id !== ancestor && this.#children.has(ancestor) && this.#ancestry(id).includes(ancestor)
  }

  /** Rewrites the models of every family. */
  separate(): void {
    const entries = [...this.#reader.registry.entries.values()]
    const discriminators = new Map(
      entries.map(({ model, raw }) => [model.id, this.#reader.discriminatorOf(raw)]),
    )
    const listing = entries.filter((entry) => this.#listedUnion(entry))
    const implicit = entries.filter(({ model }) => {
      const hasUnion = conjuncts(model.schema).some(({ kind }) => kind === 'union')
      return discriminators.get(model.id) && this.#children.has(model.id) && !hasUnion
    })
    for (const { model } of [...listing, ...implicit]) this.#unions.add(model.id)

    const tags = this.#explicitTags(discriminators)
    const bases = new Map<string, Schema>()
    const heirs = new Map<string, Set<string>>()
    for (const entry of listing) heirs.set(entry.model.id, this.#separateListing(entry, bases))
    for (const entry of implicit) {
      this.#separateImplicit(
        entry,
        discriminators.get(entry.model.id) as Discriminator,
        tags,
        bases,
      )
    }

    for (const [id, parents] of this.#parents) {
      const base = bases.get(id)
      const heir = base ? (base.kind === 'ref' ? this.#entry(base.id) : undefined) : this.#entry(id)
      if (!heir || !parents.some((parent) => bases.has(parent))) continue
      heir.model.schema = mapConjuncts(heir.model.schema, (part) =>
        part.kind === 'ref' && (heirs.get(part.id)?.has(id) ?? true)
          ? (bases.get(part.id) ?? part)
          : part,
      )
    }
    for (const [id, byProperty] of tags) if (!this.#unions.has(id)) this.#pin(id, byProperty, tags)
  }

  #entry(id: string): Entry {
    return this.#reader.registry.entries.get(id) as Entry
  }

  #ancestry(id: string): string[] {
    return postOrder([id], (current) => this.#parents.get(current) ?? [])
  }

  #progeny(id: string): string[] {
    return postOrder([id], (current) => this.#children.get(current) ?? [])
  }

  /** A model's `oneOf` or `anyOf`, if some of its branches inherit from the model. */
  #listedUnion({ model }: Entry): Extract<Schema, { kind: 'union' }> | undefined {
    if (!this.#children.has(model.id)) return undefined
    return conjuncts(model.schema)
      .filter((part) => part.kind === 'union')
      .find(({ members }) => idsOf(members).some((id) => this.descendsFrom(id, model.id)))
  }

  /** The tag values that the description gives to heirs in so many words: by id, then property. */
  #explicitTags(
    discriminators: Map<string, Discriminator | undefined>,
  ): Map<string, Map<string, string[]>> {
    const tags = new Map<string, Map<string, string[]>>()
    const give = (id: string, property: string, value: string): void => {
      const byProperty = tags.get(id) ?? new Map<string, string[]>()
      if (!byProperty.get(property)?.includes(value)) addTo(byProperty, property, value)
      tags.set(id, byProperty)
    }
    for (const [parent, discriminator] of discriminators) {
      if (!discriminator || !this.#unions.has(parent)) continue
      const family = new Set(this.#progeny(parent))
      for (const [value, id] of discriminator.mapping)
        if (family.has(id)) give(id, discriminator.property, value)
      for (const id of family) {
        const raw = asObject(this.#entry(id).raw)
        const value = asText(raw['x-ms-discriminator-value'] ?? raw['x-discriminator-value'])
        if (value !== undefined) give(id, discriminator.property, value)
      }
    }
    return tags
  }

  #addBase({ model, raw }: Entry, schema: Schema): Schema {
    const base = this.#reader.registry.entryFor(
      this.#reader.warnings.derive({}, asObject(raw)),
      `${model.title} Base`,
    )
    Object.assign(base.model, {
      schema,
      docs: { summary: `What every kind of ${model.title} has.` },
    })
    return base.reference
  }

  /** For a parent that lists its children. Returns the models that inherit only its properties. */
  #separateListing(entry: Entry, bases: Map<string, Schema>): Set<string> {
    const { model } = entry
    const union = this.#listedUnion(entry) as Extract<Schema, { kind: 'union' }>
    const rest = conjuncts(model.schema).filter((part) => part !== union)
    const isEmpty = rest.every(
      (part) =>
        part.kind === 'object' && !part.properties.length && !part.additional && !part.checks,
    )
    const base = isEmpty ? UNKNOWN : this.#addBase(entry, { kind: 'intersection', members: rest })
    bases.set(model.id, base)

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
    const heirs = idsOf(union.members).filter((id) => this.descendsFrom(id, model.id))
    const whole: Schema =
      heirs.length === members.length
        ? branches
        : { kind: 'intersection', members: [base, branches] }
    model.schema = splitNull(model.schema)[1] ? unionOf([whole, NULL]) : whole
    return new Set(heirs.flatMap((id) => this.#ancestry(id)))
  }

  /** For a parent that has only a discriminator. */
  #separateImplicit(
    entry: Entry,
    { property, mapping: written, defaultId }: Discriminator,
    tags: Map<string, Map<string, string[]>>,
    bases: Map<string, Schema>,
  ): void {
    const { model } = entry
    const [shape, isNullable] = splitNull(model.schema)
    const base = this.#addBase(entry, shape) as Extract<Schema, { kind: 'ref' }>
    bases.set(model.id, base)

    // A child that is a union itself stands for its own children.
    const below = (id: string) =>
      id !== model.id && this.#unions.has(id) ? [] : (this.#children.get(id) ?? [])
    const heirs = postOrder([model.id], below).slice(0, -1)
    const family = new Set(this.#progeny(model.id))
    const strangers = written.filter(([, id]) => !family.has(id))
    const mapping = [...strangers]
    for (const id of [...heirs.filter((heir) => !this.#unions.has(heir)), model.id]) {
      for (const value of tags.get(id)?.get(property) ?? [])
        mapping.push([value, id === model.id ? base.id : id])
    }
    const ids = new Set([...heirs, ...strangers.map(([, id]) => id), base.id])
    const union: Schema = {
      kind: 'union',
      members: [...ids].map((id) => this.#entry(id).reference),
      discriminator: {
        property,
        mapping,
        defaultId: defaultId === model.id ? base.id : defaultId,
        parent: { id: base.id, name: model.title, isOpen: written.length === 0 },
      },
    }
    model.schema = isNullable ? unionOf([union, NULL]) : union
  }

  /** Narrows a child's own tag to its values and those of its descendants. */
  #pin(
    id: string,
    byProperty: Map<string, string[]>,
    tags: Map<string, Map<string, string[]>>,
  ): void {
    const { model } = this.#entry(id)
    for (const property of byProperty.keys()) {
      const values = this.#progeny(id)
        .reverse()
        .flatMap((heir) => tags.get(heir)?.get(property) ?? [this.#entry(heir).model.title])
      const schema: Schema = { kind: 'enum', values: [...new Set(values)], inferred: true }
      const pin = { ...objectOf([{ name: property, schema, required: false }]), inferred: true }
      model.schema = { kind: 'intersection', members: [model.schema, pin] }
    }
  }
}
