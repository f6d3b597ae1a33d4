import { tagOf } from './host.ts'

/** Whether a value is an object or an array. A `Date` counts as a scalar. */
export function isStructured(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date)
}

/** Whether a value has named members. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isStructured(value) && !Array.isArray(value)
}

/** Whether a value is an object of properties, which a `Date`, a `Blob` or an array is not. */
export function isDataObject(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object'
}

/** Whether a value is an array or an object of properties, and so has members to walk. */
export function isContainer(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isDataObject(value)
}

/** Whether a value is an array or a `Set`. */
export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || tagOf(value) === 'Set'
}

/** A record's own member, so that a name such as `constructor` finds nothing inherited. */
export function own<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined
}

/** The names and values of a record, or of a list of pairs such as a `Map` or `Headers`. */
export function entriesOf(source: object): Iterable<[string, unknown]> {
  return Symbol.iterator in source ? (source as Map<string, unknown>) : Object.entries(source)
}

/** The members of an object or array, less those that are null or undefined. */
export function presentEntries(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, member]) => member != null)
}

/** Plain data as a flat list: itself, an array's items, or an object's keys and values in turn. */
export function flatten(value: unknown): unknown[] {
  if (isRecord(value)) return presentEntries(value).flat()
  return (Array.isArray(value) ? value : [value]).filter((item) => item != null)
}

/** Sets a property unless the value is `undefined`. Assigning `__proto__` would set the prototype. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (value === undefined) return
  if (key !== '__proto__') target[key] = value
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
}
