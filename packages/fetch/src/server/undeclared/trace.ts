// A validator does not say which keys it declares, but it must read them. So it is run on a
// stand-in for the value, which notes what is read.
import { runValidator, type Validator } from '../../contracts/validator.ts'
import { isPropertyBag } from '../../request/plain-data.ts'
import { isDataObject, setOwn } from '../../request/values.ts'
import { objectsIn } from './output.ts'

/** A property of an object, with what a validator did to it. */
export interface Property {
  readonly value: unknown
  isRead: boolean
  /** Whether it was asked for with `in`, as schema libraries do and other code seldom does. */
  isTested: boolean
  /** Whether it is in the validator's output, inside the very object that holds it. */
  isPassedOn: boolean
}

/** Stands for a property that `copyOf` is to leave out. */
export const REMOVED: unique symbol = Symbol('removed')

/** `await` and validation libraries look for these in any object. */
const isIncidental = (name: string): boolean =>
  name === 'then' || name === 'toJSON' || name in Object.prototype

const emptyLike = (object: object): Record<string, unknown> =>
  Object.create(Object.getPrototypeOf(object))

/** An object of the value, with what a validator did to it. It is also its stand-in's proxy handler. */
export class TracedObject implements ProxyHandler<Record<string, unknown>> {
  readonly object: Record<string, unknown>
  /** The values are traced in their turn. */
  readonly properties = new Map<string, Property>()
  /** The names that were looked up in it, in order. Each branch of a union adds its own. */
  readonly lookups: string[] = []
  /** The names that were looked up before its keys were listed, be they there or not. */
  readonly named = new Set<string>()
  /** Whether its keys were listed, as for a map, a loose object or a copy. */
  isListed = false
  /** Whether any name was asked for with `in`. */
  isTested = false
  #tested: string | undefined

  constructor(object: Record<string, unknown>) {
    this.object = object
    for (const key of Object.keys(object))
      this.properties.set(key, {
        value: toTraced(object[key]),
        isRead: false,
        isTested: false,
        isPassedOn: false,
      })
  }

  get(copy: object, name: string | symbol, receiver: unknown): unknown {
    this.#note(name, false)
    return Reflect.get(copy, name, receiver)
  }

  has(copy: object, name: string | symbol): boolean {
    this.#note(name, true)
    return name in copy
  }

  getOwnPropertyDescriptor(copy: object, name: string | symbol): PropertyDescriptor | undefined {
    this.#note(name, false)
    return Reflect.getOwnPropertyDescriptor(copy, name)
  }

  ownKeys(copy: object): (string | symbol)[] {
    this.isListed = true
    return Reflect.ownKeys(copy)
  }

  #note(name: string | symbol, isTest: boolean): void {
    if (typeof name === 'symbol') return
    const property = this.properties.get(name)
    if (!property && isIncidental(name)) return
    if (property) property.isRead = true
    if (property && isTest) property.isTested = true
    this.isTested ||= isTest
    if (!this.isListed) this.named.add(name)
    // A read that follows a test or a listing shows only which keys are there, not which branch runs.
    if (isTest || !(this.isListed || name === this.#tested)) this.lookups.push(name)
    this.#tested = isTest ? name : undefined
  }
}

/** The same value, with a `TracedObject` for each object that has properties. */
function toTraced(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(toTraced)
  const hasProperties = isDataObject(value) && Object.keys(value).length > 0 && isPropertyBag(value)
  return hasProperties ? new TracedObject(value) : value
}

/** A deep copy of a traced value, with `replacement` in the place of some properties. */
export function copyOf(
  traced: unknown,
  replaced: ReadonlySet<Property>,
  replacement: unknown,
): unknown {
  if (Array.isArray(traced)) return traced.map((item) => copyOf(item, replaced, replacement))
  if (!(traced instanceof TracedObject)) return traced
  const copy = emptyLike(traced.object)
  for (const [key, property] of traced.properties) {
    if (!replaced.has(property)) setOwn(copy, key, copyOf(property.value, replaced, replacement))
    else if (replacement !== REMOVED) setOwn(copy, key, replacement)
  }
  return copy
}

/** The objects that stand in for those of the value, each with the copy behind it. */
type StandIns = Map<object, { traced: TracedObject; copy: object }>

function standInFor(traced: unknown, standIns: StandIns): unknown {
  if (Array.isArray(traced)) return traced.map((item) => standInFor(item, standIns))
  if (!(traced instanceof TracedObject)) return traced
  const copy = emptyLike(traced.object)
  for (const [key, { value }] of traced.properties) setOwn(copy, key, standInFor(value, standIns))
  const standIn = new Proxy(copy, traced)
  standIns.set(standIn, { traced, copy })
  return standIn
}

/** Finds the stand-ins that a validator has put into its output, as `z.unknown()` does. */
function markPassedOn(output: unknown, standIns: StandIns): void {
  for (const object of objectsIn(output, (each) => standIns.get(each)?.copy ?? each)) {
    const standIn = standIns.get(object)
    if (!standIn) continue
    for (const [key, property] of standIn.traced.properties)
      property.isPassedOn = Object.hasOwn(standIn.copy, key)
  }
}

/** What one run of a validator did to a value. */
export interface Trace {
  /** The value, with a `TracedObject` for each of its objects. */
  root: unknown
  isAccepted: boolean
  /** Whether the validator is a function, which may use a value in any way and need check nothing. */
  isFunction: boolean
}

/** Runs a validator on a stand-in for a value. The value itself is not touched. */
export async function traceValidator(validator: Validator, value: unknown): Promise<Trace> {
  const root = toTraced(value)
  const standIns: StandIns = new Map()
  const isFunction = !('~standard' in validator)
  try {
    markPassedOn(await runValidator(validator, standInFor(root, standIns)), standIns)
    return { root, isAccepted: true, isFunction }
  } catch {
    return { root, isAccepted: false, isFunction }
  }
}
