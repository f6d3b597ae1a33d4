// `$dynamicRef` makes a schema generic: the outermost schema on the way to it with a matching
// `$dynamicAnchor` says what it means. Types cannot follow that, so each meaning gets a model.
//   before: Page = { items: #item[] }   CatPage = Page, with the anchor item on Cat
//   after:  Page = { items: unknown[] }   PageOfCat = { items: Cat[] }   CatPage = PageOfCat
// `$recursiveRef` is its older form, with one anchor that has no name.
// https://json-schema.org/draft/2020-12/json-schema-core#name-dynamic-references-with-dyn

import { postOrder } from '../../ir/graph.ts'
import type { Description } from '../../load/description.ts'
import { spendWork } from '../../shared/budget.ts'
import { asObject, isObject, type JsonObject } from '../../shared/json.ts'

export type DynamicKeyword = '$dynamicRef' | '$recursiveRef'

/** The schema that each anchor in scope stands for, by name. */
export type Bindings = ReadonlyMap<string, JsonObject>

const NO_BINDINGS: Bindings = new Map()
const RECURSIVE = ''

const anchorIn = (reference: string): string => reference.slice(reference.indexOf('#') + 1)

function anchorOf(raw: JsonObject): string | undefined {
  if (typeof raw.$dynamicAnchor === 'string') return raw.$dynamicAnchor
  return raw.$recursiveAnchor === true ? RECURSIVE : undefined
}

/** Tracks the anchors of the schemas that lead to the one that is being read. */
export class DynamicScope {
  bindings: Bindings = NO_BINDINGS
  readonly #description: Description
  readonly #namesUsed = new Map<object, Set<string>>()

  constructor(description: Description) {
    this.#description = description
  }

  /** Brings a schema's anchors into scope. Returns the bindings to restore on leaving it. */
  enter(raw: JsonObject): Bindings {
    const outer = this.bindings
    if ((raw.$defs ?? raw.definitions ?? anchorOf(raw)) !== undefined)
      this.bindings = new Map([...this.#anchorsOf(raw), ...outer])
    return outer
  }

  /** The bindings that give a schema another meaning than it has by itself. */
  bindingsFor(target: JsonObject, bindings = this.bindings): Bindings {
    if (bindings.size === 0) return bindings
    const [own, used] = [this.#anchorsOf(target), this.#namesUsedBy(target)]
    return new Map(
      [...bindings].filter(([name, bound]) => used.has(name) && own.get(name) !== bound),
    )
  }

  /** Where a dynamic reference leads from here. `model` is the schema object that it is part of. */
  resolve(
    raw: JsonObject,
    keyword: DynamicKeyword,
    model: unknown,
  ): { target: unknown; bindings?: Bindings } {
    const reference = String(raw[keyword])
    const name = anchorIn(reference)
    const found = this.#description.find(reference, raw)
    // Without an `$id`, `#` is the whole description, where the author means the model.
    const initial = found === this.#description.root.value ? model : found
    const bound = this.bindings.get(name)
    const isDynamic = !isObject(initial) || initial === model || anchorOf(initial) === name
    if (!bound || !isDynamic) return { target: initial }
    // The bound schema is read without this binding, so that in a page of pages each has its own item.
    const others = new Map([...this.bindings].filter(([other]) => other !== name))
    return { target: bound, bindings: this.bindingsFor(bound, others) }
  }

  /** A schema's own anchor, and those of its definitions. */
  #anchorsOf(raw: JsonObject): Bindings {
    const anchors = new Map<string, JsonObject>()
    for (const definition of Object.values(asObject(raw.$defs ?? raw.definitions))) {
      if (isObject(definition) && typeof definition.$dynamicAnchor === 'string')
        anchors.set(definition.$dynamicAnchor, this.#behindAlias(definition))
    }
    const name = anchorOf(raw)
    return name === undefined ? anchors : anchors.set(name, raw)
  }

  /** What a definition leads to, if it only gives an anchor to a reference. */
  #behindAlias(definition: JsonObject): JsonObject {
    const isAlias = typeof definition.$ref === 'string' && Object.keys(definition).length === 2
    const target = isAlias && this.#description.find(String(definition.$ref), definition)
    return isObject(target) ? target : definition
  }

  /** The anchors that dynamic references ask for, in a schema and in all that it refers to. */
  #namesUsedBy(target: JsonObject): Set<string> {
    const known = this.#namesUsed.get(target)
    if (known) return known
    const names = new Set<string>()
    postOrder<object>([target], (node) => {
      spendWork()
      const { $ref, $dynamicRef, $recursiveRef } = node as JsonObject
      const references = [$ref, $dynamicRef].filter((reference) => typeof reference === 'string')
      if (typeof $dynamicRef === 'string') names.add(anchorIn($dynamicRef))
      if (typeof $recursiveRef === 'string') names.add(RECURSIVE)
      const targets = references.map((reference) => this.#description.find(reference, node))
      return [...Object.values(node), ...targets].filter((next) => typeof next === 'object' && next)
    })
    this.#namesUsed.set(target, names)
    return names
  }
}
