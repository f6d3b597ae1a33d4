import type { ParameterStyle, ParameterStyles } from '../client/definition.ts'

/** Whether a value has members of its own to spell out. A `Date` has one spelling, so it has not. */
export function isStructured(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date)
}

/** One value as text. Nested structure, which no style defines, becomes JSON. */
export function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString()
  return isStructured(value) ? JSON.stringify(value) : String(value)
}

/** One value as percent-encoded text. */
export function encode(value: unknown): string {
  return encodeURIComponent(toText(value))
}

/** The members of an object or array, less those that are null or undefined. */
export function presentEntries(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, member]) => member != null)
}

/** A value as a flat list: itself, an array's items, or an object's keys and values in turn. */
export function flatten(value: unknown): unknown[] {
  if (!isStructured(value)) return [value]
  return presentEntries(value).flatMap((entry) => (Array.isArray(value) ? [entry[1]] : entry))
}

/** The default for queries and cookies: `form`, exploded. */
const explodedForm: ParameterStyle = (name, value) =>
  isStructured(value) && !Array.isArray(value)
    ? toPairs(value)
    : flatten(value).map((item) => `${encode(name)}=${encode(item)}`)

/** A record's own member, so that a name such as `constructor` finds nothing inherited. */
export function own<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined
}

/** The `name=value` pairs of a query, a cookie header or a form. */
export function toPairs(values: object, styles?: ParameterStyles): string[] {
  const pairs: string[] = []
  for (const [name, value] of Object.entries(values)) {
    if (value != null) pairs.push(...(own(styles, name) ?? explodedForm)(name, value))
  }
  return pairs
}
