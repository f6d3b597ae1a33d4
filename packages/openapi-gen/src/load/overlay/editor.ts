// https://spec.openapis.org/overlay/v1.1.0.html#action-object
import { spendWork } from '../../shared/budget.ts'
import { fingerprint, isObject, type JsonObject } from '../../shared/json.ts'
import { DescriptionError } from '../../shared/problems.ts'
import type { Description } from '../description.ts'
import { LIMITS } from '../limits.ts'
import type { DocumentPath } from '../provenance.ts'
import type { SourceFile } from '../source-file.ts'
import { childOf, isContainer, type Node, type NodeTree } from './nodes.ts'

/** A value to merge into the description. */
export interface Update {
  value: unknown
  /** Where it is written. */
  path: DocumentPath
  /** The file that its references start from. */
  base: SourceFile
}

/** What an editor works on, and for which action. */
export interface EditScope {
  description: Description
  tree: NodeTree
  action: object
  refusesMixedKinds: boolean
  /** What earlier actions have removed, by holder and key. Putting it back is no change. */
  removed: WeakMap<object, Map<string, unknown>>
}

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : 'a plain value'

/** Makes the changes of one action, and notes where each new member was written. */
export class Editor {
  /** Whether anything has been added that the description did not say already. */
  hasAdded = false
  readonly #scope: EditScope
  /** Two references may lead to one list, which must not grow twice. */
  readonly #extended = new Set<unknown>()

  constructor(scope: EditScope) {
    this.#scope = scope
  }

  /** Merges into an object, appends to a list, or replaces a plain value. */
  update(node: Node, update: Update): void {
    if (Array.isArray(node.value)) this.#append(node, update)
    else if (kindOf(node.value) === kindOf(update.value) || node.value === null)
      this.#merge(node, update)
    else throw this.#mismatch(node, update)
  }

  remove(nodes: readonly Node[]): void {
    const { description, action, removed } = this.#scope
    const { provenance } = description
    const indexes = new Map<unknown[], Set<number>>()
    for (const { slot, value } of nodes) {
      if (!slot) throw new DescriptionError('the root cannot be removed', action, 'target')
      const { holder, key } = slot
      if (Array.isArray(holder))
        indexes.set(holder, (indexes.get(holder) ?? new Set()).add(Number(key)))
      else {
        removed.set(holder, (removed.get(holder) ?? new Map()).set(key, value))
        delete holder[key]
      }
    }
    for (const [list, gone] of indexes) {
      const kept = [...list.keys()].filter((index) => !gone.has(index))
      for (const [to, from] of kept.entries()) {
        list[to] = list[from]
        provenance.set(list, `${to}`, provenance.of(list, `${from}`) ?? { keys: [`${from}`] })
      }
      list.length = kept.length
    }
  }

  #merge(node: Node, update: Update): void {
    const [old, { value }] = [node.value, update]
    if (Array.isArray(old) && Array.isArray(value)) this.#append(node, update)
    else if (isObject(old) && isObject(value)) {
      const { tree } = this.#scope
      // What is said of a property, such as `nullable`, is not meant for the schema that it refers to.
      const isProperty = node.slot?.parent.slot?.key === 'properties'
      const home = isProperty ? node : (tree.layersOf(node).at(-1) as Node)
      for (const key of Object.keys(value))
        this.#merge(tree.member(node, key) ?? childOf(home, key), this.#memberOf(update, key))
    } else if (isContainer(old) && value === null) {
      // An empty key in YAML, as in the specification's own example, says nothing.
    } else if (old != null && kindOf(old) !== kindOf(value) && this.#scope.refusesMixedKinds)
      throw this.#mismatch(node, update)
    else {
      const { holder, key } = node.slot as NonNullable<Node['slot']>
      const before = old === undefined ? this.#scope.removed.get(holder)?.get(key) : old
      this.hasAdded ||= fingerprint(before) !== fingerprint(value)
      this.#put(node, update)
    }
  }

  #append(node: Node, update: Update): void {
    const list = node.value as unknown[]
    if (this.#extended.has(list)) return
    this.#extended.add(list)
    const items = Array.isArray(update.value)
      ? update.value.map((_, index) => this.#memberOf(update, `${index}`))
      : [update]
    spendWork(list.length)
    const known = new Set(list.map(fingerprint))
    for (const item of items) {
      this.hasAdded ||= !known.has(fingerprint(item.value))
      this.#put(childOf(node, `${list.length}`), item)
    }
  }

  /** Writes a copy, since each place must be an object of its own. */
  #put({ slot, file }: Node, update: Update, depth = 0): void {
    const { description, action } = this.#scope
    const { holder, key } = slot as NonNullable<Node['slot']>
    spendWork(10)
    if (depth > LIMITS.nesting)
      throw new DescriptionError(`nesting is deeper than the limit of ${LIMITS.nesting}`, action)
    let { value } = update
    if (isContainer(value)) {
      const copy = { value: Array.isArray(value) ? [] : {}, file }
      for (const inner of Object.keys(value))
        this.#put(childOf(copy, inner), this.#memberOf(update, inner), depth + 1)
      value = copy.value
    } else if (key === '$ref' && typeof value === 'string' && file !== update.base) {
      // In another file, a relative reference would lead somewhere else.
      if (URL.canParse(value, update.base.url.href)) value = new URL(value, update.base.url).href
    }
    // Defined, not assigned, since the key may be `__proto__`.
    Object.defineProperty(holder, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
    description.provenance.set(holder, key, update.path)
  }

  #memberOf({ value, path, base }: Update, key: string): Update {
    const holder = value as JsonObject
    const { provenance } = this.#scope.description
    return { value: holder[key], path: provenance.step(path, holder, key), base }
  }

  #mismatch({ value, slot }: Node, update: Update): DescriptionError {
    const name = slot ? `"${slot.key}"` : 'the root'
    const reason = `${name} is ${kindOf(value)}, so ${kindOf(update.value)} cannot be merged into it. To replace it, remove it in an action before this one`
    return new DescriptionError(reason, this.#scope.action, 'target')
  }
}
