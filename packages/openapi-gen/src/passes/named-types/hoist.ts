// Makes a model of each object, enum and union that stands inside another schema.
//   before: Book = { tags: { name }[] }
//   after:  Book = { tags: BookTagsItem[] }   BookTagsItem = { name }

import type { Api, Model } from '../../ir/api.ts'
import { splitNull, unionOf } from '../../ir/build.ts'
import { addTo, postOrder } from '../../ir/graph.ts'
import { isMap } from '../../ir/named-types.ts'
import { type Docs, NEVER, NULL, type ObjectSchema, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { spendWork, workingOn } from '../../shared/budget.ts'
import { fingerprint } from '../../shared/json.ts'
import { compareText } from '../../shared/text.ts'
import { labelBranches } from './branch-labels.ts'
import { Flattener } from './flatten.ts'

/** Python's parser limits how deep brackets may nest, and a reader's patience ends sooner. */
const MAX_NESTED_COLLECTIONS = 8

/** Merges within merges may multiply at each level, so past this many a value is `unknown`. */
const MAX_NESTED_MERGES = 6

/** Where a schema stands. */
interface Position {
  /** The id of the model that holds it. */
  owner: string
  /** What leads from there to it: a key, then `item` or `value` for each collection. */
  words: string[]
  mergeDepth: number
}

/** A model whose type is not taken apart yet. */
interface Pending {
  model: Model
  type: Schema
  mergeDepth: number
}

function needsName(type: Schema, { words }: Position): boolean {
  if (type.kind === 'enum') return type.values.some((value) => typeof value !== 'boolean')
  if (type.kind === 'object' && !isMap(type)) return true
  const isCollection = type.kind === 'object' || type.kind === 'array'
  return type.kind === 'union' || (isCollection && words.length > MAX_NESTED_COLLECTIONS)
}

/** Docs without a title that only repeats the key, as pydantic gives `user_id` the title "User Id". */
function withoutEcho(docs: Docs, key: string): Docs {
  const lettersOf = (text = ''): string => text.toLowerCase().replace(/[ _-]/g, '')
  return lettersOf(docs.summary) === lettersOf(key) ? { ...docs, summary: undefined } : docs
}

/** The order in which models name their parts. One that several share belongs to their base. */
function inClaimOrder(pending: readonly Pending[]): Pending[] {
  const objectOf = ({ type }: Pending): ObjectSchema | undefined => {
    const [present] = splitNull(type)
    return present.kind === 'object' ? present : undefined
  }
  const isForRequests = ({ model }: Pending): number => Number(model.inputOf !== undefined)
  // `bases` leaves out one that may be null. Fewer properties put that one first too.
  const sizeOf = (entry: Pending): number => objectOf(entry)?.properties.length ?? 0
  const sorted = pending.toSorted(
    (a, b) =>
      isForRequests(a) - isForRequests(b) ||
      sizeOf(a) - sizeOf(b) ||
      compareText(a.model.title, b.model.title),
  )
  const byId = new Map(pending.map((entry) => [entry.model.id, entry]))
  return postOrder(sorted, (entry) =>
    (objectOf(entry)?.bases ?? []).flatMap((id) => byId.get(id) ?? []),
  )
}

class Hoister {
  readonly #written: Api['models']
  readonly #flattener: Flattener
  /** By title. */
  readonly #unlisted = new Map<string, Model[]>()
  #queue: Pending[] = []
  readonly #references = new Map<Schema, Schema>()

  constructor(models: Api['models']) {
    this.#written = models
    this.#flattener = new Flattener(models)
    for (const model of models.values())
      if (!model.isListed) addTo(this.#unlisted, model.title, model)
  }

  run(): Api['models'] {
    const listed = [...this.#written.values()].map((model): Pending => {
      const flatten = () => this.#flattener.flatten(model.schema)
      return { model, type: workingOn(`the model "${model.title}"`, flatten), mergeDepth: 0 }
    })
    this.#queue = inClaimOrder(listed)
    const models = new Map(this.#written)
    // The queue grows as it is read, so the shortest way to a part names it.
    for (const { model, type, mergeDepth } of this.#queue) {
      const schema = workingOn(`the model "${model.title}"`, () =>
        this.#withNamedParts(type, { owner: model.id, words: [], mergeDepth }),
      )
      models.set(model.id, { ...model, schema })
    }
    return models
  }

  /** A `$ref` to a property has made a model of its schema already, with the same name. */
  #modelAt(schema: Schema, { owner }: Position, key: string): Schema | undefined {
    const { title } = this.#written.get(owner) ?? {}
    const model = this.#unlisted
      .get(`${title} ${key}`)
      ?.find((candidate) => fingerprint(candidate.schema) === fingerprint(schema))
    return model && { kind: 'ref', id: model.id }
  }

  /** A schema inside a model, as a scalar, a collection or a reference, and perhaps null. */
  #part(schema: Schema, outer: Position, word: string): Schema {
    spendWork()
    const [present] = splitNull(schema)
    const mergeDepth = outer.mergeDepth + Number(this.#flattener.deferred.has(present))
    if (mergeDepth > MAX_NESTED_MERGES) return UNKNOWN
    const position = { owner: outer.owner, words: [...outer.words, word], mergeDepth }
    return this.#named(this.#flattener.flatten(schema), position)
  }

  #named(type: Schema, position: Position): Schema {
    const [present, isNullable] = splitNull(type)
    // Taking the null off a union makes a new node each time.
    const identity = present.kind === 'union' ? type : present
    const named = needsName(present, position)
      ? this.#reference(identity, present, position)
      : this.#withNamedParts(present, position)
    return isNullable ? unionOf([named, NULL]) : named
  }

  #reference(identity: Schema, type: Schema, { owner, words, mergeDepth }: Position): Schema {
    const known = this.#references.get(identity)
    if (known) return known
    const id = `part ${this.#references.size}`
    const title = words.join(' ').trim()
    const model: Model = {
      id,
      title,
      isListed: false,
      partOf: owner,
      schema: type,
      docs: type.docs,
    }
    const reference: Schema = { kind: 'ref', id }
    this.#queue.push({ model, type, mergeDepth })
    this.#references.set(identity, reference)
    return reference
  }

  /** A type with all that is inside it named. */
  #withNamedParts(type: Schema, position: Position): Schema {
    if (type.kind === 'array') return { ...type, items: this.#part(type.items, position, 'item') }
    if (type.kind === 'object') return this.#object(type, position)
    if (type.kind !== 'union') return type
    const [present, isNullable] = splitNull(type)
    if (isNullable && present.kind !== 'union')
      return { kind: 'union', members: [this.#withNamedParts(present, position), NULL] }
    const labels = labelBranches(type.members, this.#written, this.#flattener)
    const members = type.members.map((member, index) =>
      this.#named(member, { ...position, words: [labels[index] ?? ''] }),
    )
    return { kind: 'union', members }
  }

  #object(object: ObjectSchema, position: Position): ObjectSchema {
    const { additional, bases } = object
    if (isMap(object)) {
      const values = this.#part(additional ?? UNKNOWN, position, 'value')
      return { kind: 'object', properties: [], additional: values }
    }
    const properties = object.properties
      .filter(({ hidden }) => !hidden)
      .map(({ name, schema, required, docs }) => ({
        name,
        schema: this.#modelAt(schema, position, name) ?? this.#part(schema, position, name),
        required,
        docs: docs && withoutEcho(docs, name),
      }))
    const values = additional && this.#part(additional, position, 'value')
    // Without a property or a closed end, it would read as a map.
    const rest = properties.length ? values : (values ?? NEVER)
    return { kind: 'object', properties, additional: rest, bases }
  }
}

/**
 * The models as types, and one more for each part that needs a name. In the result, an object with
 * fields, an enum or a union stands only at the top of a model, and nothing is intersected.
 */
export function hoistInlineTypes(models: Api['models']): Api['models'] {
  return new Hoister(models).run()
}
