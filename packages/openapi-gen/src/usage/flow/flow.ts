import { ts } from 'ts-morph'
import type { App } from '../app/app.ts'
import type { Part } from '../outline.ts'
import type { References } from './references.ts'
import { type Access, declarationOf, keyOf, symbolOf } from './syntax.ts'
import { CALL, idOf, prependStep, takeStep, type Value } from './value.ts'

/** Past this many steps, a value is going round in a circle, as a function that returns itself does. */
const MAX_STEPS = 6

/** Methods through which any object can escape, as in `promise.then(use)` or `create.call()`. */
const REFLECTIVE_KEYS = ['then', 'catch', 'finally', 'valueOf', 'call', 'apply', 'bind']

/** Decides where the value of an expression goes next. `false` if that cannot be known. */
export type Follow = (flow: Flow, node: ts.Expression, value: Value) => boolean

/**
 * Tracks the client's parts through an app, from variable to variable. A route that some
 * expression can evaluate to is kept. So is all below a part that goes where we cannot follow.
 *
 * A method returns whether it could follow the value, so that a `Follow` can return its result.
 */
export class Flow {
  readonly app: App
  readonly checker: ts.TypeChecker
  readonly references: References
  /** The names of the operations to keep. */
  readonly kept = new Set<string>()
  /** The parts that could not be followed, by the node where they were last seen. */
  readonly unfollowed = new Map<ts.Node, Part[]>()
  /** The values that each expression and each declaration can have. */
  readonly reached = new Map<ts.Node, Set<string>>()
  readonly #pending: [ts.Expression, Value][] = []

  constructor(app: App, references: References) {
    this.app = app
    this.checker = app.program.getTypeChecker()
    this.references = references
  }

  /** Follows all values until no expression gains a new one. */
  run(follow: Follow): void {
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const [node, value] = next
      if (!follow(this, node, value)) this.giveUp(node, value)
    }
  }

  /** Records that an expression can have this value. */
  evaluate(node: ts.Expression, value: Value): true {
    if (this.#addValue(node, value) && !this.#keepIfRoute(value)) this.#pending.push([node, value])
    return true
  }

  /** Records that a variable, a function or a module can have this value, and so can all that reads it. */
  assign(declaration: ts.Node, value: Value): true {
    if (!this.#addValue(declaration, value)) return true
    const { readers, globs, exporters, undeclared, unresolved } = this.references
    for (const reader of readers.get(declaration)) this.evaluate(reader, value)
    for (const call of globs.get(declaration)) this.giveUp(call, value)
    for (const { module, name } of exporters.get(declaration)) {
      this.assign(module, prependStep(name, value))
      for (const reader of undeclared.get(name)) this.evaluate(reader, value)
      for (const reader of unresolved.get(name)) this.giveUp(reader, value)
    }
    return true
  }

  /** Binds a value to a name, or destructures it. */
  bind(target: ts.BindingName, value: Value): boolean {
    if (ts.isArrayBindingPattern(target)) return false
    if (ts.isObjectBindingPattern(target)) {
      for (const element of target.elements) this.read(element, value)
      return true
    }
    if (this.#keepIfRoute(value)) return true
    const declaration = declarationOf(symbolOf(target, this.checker))
    const isOwn = declaration !== undefined && this.app.fileOf(declaration) !== undefined
    return isOwn && this.assign(declaration, value)
  }

  /** Follows the read of a key from a value. */
  read(node: Access | ts.BindingElement, holder: Value): true {
    const key = keyOf(node, this.checker)
    const value = key === undefined ? undefined : takeStep(key, holder)
    const isFunction = holder.steps[0] === CALL
    if (value) this.assignToRead(node, value)
    else if (key === undefined || REFLECTIVE_KEYS.includes(key) || isFunction)
      this.giveUp(node, holder)
    return true
  }

  /** Records that the read of a key can give this value. */
  assignToRead(node: Access | ts.BindingElement, value: Value): void {
    if (!ts.isBindingElement(node)) this.evaluate(node, value)
    else if (this.#addValue(node, value) && !this.bind(node.name, value)) this.giveUp(node, value)
  }

  /** Keeps every route that the value leads to. */
  giveUp(node: ts.Node, { part }: Value): void {
    for (const name of part.operations) this.kept.add(name)
    this.unfollowed.set(node, [...(this.unfollowed.get(node) ?? []), part])
  }

  #keepIfRoute({ part, steps }: Value): boolean {
    if (steps.length > 0 || part.children) return false
    for (const name of part.operations) this.kept.add(name)
    return true
  }

  /** Notes a value at a node. `false` if there is no more to do: it was there, or has too many steps. */
  #addValue(node: ts.Node, value: Value): boolean {
    if (value.steps.length > MAX_STEPS) {
      this.giveUp(node, value)
      return false
    }
    const ids = this.reached.get(node) ?? new Set()
    const id = idOf(value)
    if (ids.has(id)) return false
    this.reached.set(node, ids.add(id))
    return true
  }
}
