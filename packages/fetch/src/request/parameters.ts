// How parameters are serialized where a route names no style.
import { UnsendableValueError } from '../contracts/errors.ts'
import type { ParameterStyles } from '../contracts/style.ts'
import { isInstance } from './host.ts'
import { fitsJson, isPropertyBag, toPlainData, unwrap } from './plain-data.ts'
import { entriesOf, flatten, isRecord, isStructured, own, presentEntries } from './values.ts'

/** Turns one member of a parameter into text. */
export type Serializer = (value: unknown) => string

/** A number that JSON cannot hold goes as text, as it would at the top of a parameter. */
const jsonReplacer = (_: string, member: unknown): unknown =>
  member == null || isStructured(member) || fitsJson(member) ? member : String(member)

/** Plain data as text. Nested structure, which no style defines, becomes JSON. */
export const toText: Serializer = (value) =>
  isStructured(value) ? JSON.stringify(value, jsonReplacer) : String(value)

/** Plain data as percent-encoded text. */
export const encode: Serializer = (value) => encodeURIComponent(toText(value))

/** Percent-encodes only what a cookie cannot hold. https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1 */
export const cookieText: Serializer = (value) =>
  toText(value).replace(/[^!-~]+|[",;\\]/g, encodeURIComponent)

/** A pair for each item of an array, or for each property of an object. */
export function explodedPairs(
  name: string,
  value: unknown,
  serialize: Serializer = encode,
): string[] {
  if (!isRecord(value)) return flatten(value).map((item) => `${encode(name)}=${serialize(item)}`)
  return presentEntries(value).flatMap(([key, member]) => {
    // Exploding it too would lose its key.
    if (isRecord(member)) throw new UnsendableValueError([name, key], 'it needs deepObjectStyle')
    return explodedPairs(key, member, serialize)
  })
}

/** Refuses a key that could not be read back from a name such as `filter[key]`. */
export function assertBracketKey(key: string, parents: readonly string[]): void {
  if (/^$|[[\]]/.test(key)) {
    throw new UnsendableValueError([...parents, key], 'a key is empty or holds a bracket')
  }
}

/** The named values that a query, a cookie header or a form is made of. */
export function fieldsOf(given: unknown): Iterable<[string, unknown]> {
  const isIterable = isStructured(given) && Symbol.iterator in given
  const pairs = isIterable ? [...entriesOf(given)] : undefined
  if (pairs?.every(Array.isArray)) return pairs
  // Its members are left as they are, for their styles to read.
  const record = isStructured(given) && unwrap(given)
  if (isRecord(record) && isPropertyBag(record)) return Object.entries(record)
  throw new UnsendableValueError([], 'expected an object')
}

/** The `name=value` pairs of a query or a cookie header. The default is `form`, exploded. */
export function toPairs(
  values: unknown,
  styles?: ParameterStyles,
  serialize?: Serializer,
): string[] {
  const pairs: string[] = []
  for (const [name, value] of fieldsOf(values)) {
    if (value == null) continue
    const styled = own(styles, name)?.(name, value)
    pairs.push(...(styled ?? explodedPairs(name, toPlainData(value, [name]), serialize)))
  }
  return pairs
}

/** A query as it goes after the `?`. Text is sent as given, with only what a query cannot hold escaped. */
export function toQuery(query: unknown, styles?: ParameterStyles): string {
  if (typeof query === 'string') {
    return query.replace(/^\?/, '').replace(/[^!"$-~]+|%(?![\da-f]{2})/gi, encodeURIComponent)
  }
  return isInstance(query, 'URLSearchParams') ? String(query) : toPairs(query, styles).join('&')
}
