// A validator does not say which keys it declares, but it must read them. So it is run on a
// stand-in for the value, which notes what is read.
import { memoize } from '../../contracts/memoize.ts'
import { runValidator, type Validator } from '../../contracts/validator.ts'
import { isPropertyBag } from '../../request/plain-data.ts'
import { isDataObject, setOwn } from '../../request/values.ts'
import { bounded } from '../schema/bounded.ts'
import { objectsIn } from './output.ts'
import { Sequence } from './sequence.ts'

/** A property of an object, with what a validator did to it. */
export interface Property {
  readonly key: string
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

/** Up to this many properties, a search is faster than a map, and takes no memory. */
const MAX_SEARCHED = 8

const namesIn = /* @__PURE__ */ memoize((lookups: Sequence) => new Set(lookups.reversed()))

/** The key under which a stand-in gives its `TracedObject`. */
const TRACED = Symbol('traced')

/** An object of the value, with what a validator did to it. It is also its stand-in's proxy handler. */
export class TracedObject implements ProxyHandler<Record<string, unknown>> {
  readonly object: Record<string, unknown>
  /** The values are traced in their turn. */
  readonly properties: readonly Property[]
  /** What a validator gets in its place, and the copy behind that. */
  readonly standIn: object
  readonly copy: Record<string, unknown>
  /** The names that were looked up in it, in order. Each branch of a union adds its own. */
  lookups: Sequence
  /** Whether any name was asked for with `in`. */
  isTested = false
  #tested: string | undefined
  #lookupsBeforeListing: Sequence | undefined
  #byKey: Map<string, Property> | undefined

  /** All objects of a value share `noLookups`, so that their lookups can be compared. */
  constructor(object: Record<string, unknown>, noLookups: Sequence) {
    this.object = object
    this.lookups = noLookups
    this.properties = Object.keys(object).map((key) => ({
      key,
      value: toTraced(object[key], noLookups),
      isRead: false,
      isTested: false,
      isPassedOn: false,
    }))
    this.copy = emptyLike(object)
    for (const { key, value } of this.properties) setOwn(this.copy, key, standInFor(value))
    this.standIn = new Proxy(this.copy, this)
  }

  /** Whether its keys were listed, as for a map, a loose object or a copy. */
  get isListed(): boolean {
    return this.#lookupsBeforeListing !== undefined
  }

  /** The names that were looked up before its keys were listed, be they there or not. */
  get named(): ReadonlySet<unknown> {
    return namesIn(this.#lookupsBeforeListing ?? this.lookups)
  }

  /**
   * Its kind at a place. Two objects share it if a validator looked up the same names in both, and
   * so took both by the same branches, as it does with most rows of a list.
   */
  kindAt(place: Sequence): Sequence {
    return place.append(this.lookups)
  }

  get(copy: object, name: string | symbol, receiver: unknown): unknown {
    if (name === TRACED) return receiver === this.standIn ? this : undefined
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
    this.#lookupsBeforeListing ??= this.lookups
    return Reflect.ownKeys(copy)
  }

  #propertyOf(name: string): Property | undefined {
    const { properties } = this
    if (properties.length <= MAX_SEARCHED) return properties.find(({ key }) => key === name)
    this.#byKey ??= new Map(properties.map((property) => [property.key, property]))
    return this.#byKey.get(name)
  }

  #note(name: string | symbol, isTest: boolean): void {
    if (typeof name === 'symbol') return
    const property = this.#propertyOf(name)
    if (!property && isIncidental(name)) return
    if (property) property.isRead = true
    if (property && isTest) property.isTested = true
    this.isTested ||= isTest
    // A read that follows a test or a listing shows only which keys are there, not which branch runs.
    if (isTest || !(this.isListed || name === this.#tested))
      this.lookups = this.lookups.append(name)
    this.#tested = isTest ? name : undefined
  }
}

/** The same value, with a `TracedObject` for each object that has properties. */
function toTraced(value: unknown, noLookups: Sequence): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => toTraced(item, noLookups))
  const hasProperties = isDataObject(value) && Object.keys(value).length > 0 && isPropertyBag(value)
  return hasProperties ? new TracedObject(value, noLookups) : value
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
  for (const property of traced.properties) {
    const { key } = property
    if (!replaced.has(property)) setOwn(copy, key, copyOf(property.value, replaced, replacement))
    else if (replacement !== REMOVED) setOwn(copy, key, replacement)
  }
  return copy
}

function standInFor(traced: unknown): unknown {
  if (Array.isArray(traced)) return traced.map(standInFor)
  return traced instanceof TracedObject ? traced.standIn : traced
}

/** Finds the stand-ins that a validator has put into its output, as `z.unknown()` does. */
function markPassedOn(output: unknown): void {
  objectsIn(output, (object) => {
    const traced = (object as { [TRACED]?: unknown })[TRACED]
    if (!(traced instanceof TracedObject)) return object
    for (const property of traced.properties)
      property.isPassedOn = Object.hasOwn(traced.copy, property.key)
    return traced.copy
  })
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
  const root = toTraced(value, new Sequence())
  const isFunction = !('~standard' in validator)
  try {
    markPassedOn(await runValidator(bounded(validator, value), standInFor(root)))
    return { root, isAccepted: true, isFunction }
  } catch {
    return { root, isAccepted: false, isFunction }
  }
}
