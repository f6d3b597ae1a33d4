// The one gate for values on their way out: each becomes plain data, or is refused with its path.
import { UnsendableValueError } from '../contracts/errors.ts'
import type { JsonCodec } from '../contracts/style.ts'
import { isEncoded, tagOf } from './host.ts'

/** Whether the target format can hold a scalar without changing it. */
export type ScalarTest = (value: unknown) => boolean

/** UTF-8 cannot encode half a surrogate pair. With the `u` flag, the pattern finds only such halves. */
const fitsText: ScalarTest = (value) =>
  typeof value === 'string'
    ? !/[\ud800-\udfff]/u.test(value)
    : typeof value !== 'function' && typeof value !== 'symbol'

/** `JSON.stringify` writes `NaN` as `null`, drops a function and throws on a bigint. */
export const fitsJson: ScalarTest = (value) =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

/** Whether an object's own properties are all that there is to it. */
export function isPropertyBag(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  // A literal, from any realm.
  if (!prototype || !Object.getPrototypeOf(prototype)) return true
  // A built-in, a body, or an old Node stream, which only its `pipe` gives away.
  if (tagOf(value) !== 'Object' || isEncoded(value) || 'pipe' in prototype) return false
  // An instance with methods and no properties keeps its state in private fields.
  const hasMethods = Reflect.ownKeys(prototype).length > 1
  return Object.keys(value).length > 0 || !hasMethods
}

/** Applies `toJSON`, and makes an array of a `Set` and an object of a `Map` with text for keys. */
export function unwrap(value: object): unknown {
  const { toJSON } = value as { toJSON?: unknown }
  const tag = tagOf(value)
  // An invalid date gives null, so it is left as it is, to be refused.
  if (typeof toJSON === 'function') return toJSON.call(value) ?? (tag === 'Date' ? value : null)
  if (tag === 'Set') return [...(value as Set<unknown>)]
  const map = value as Map<unknown, unknown>
  const hasTextKeys = tag === 'Map' && [...map.keys()].every((key) => typeof key === 'string')
  return hasTextKeys ? Object.fromEntries(map) : value
}

/** A value as scalars, arrays and objects. What is plain already is not copied. */
export function toPlainData(
  given: unknown,
  path: PropertyKey[],
  fits: ScalarTest = fitsText,
  ancestors: unknown[] = [],
): unknown {
  // A Buffer has a `toJSON`, but is a file. An app may have put a `toJSON` on `BigInt.prototype`.
  const needsUnwrap =
    typeof given === 'object' ? !ArrayBuffer.isView(given) : typeof given === 'bigint'
  const value = given != null && needsUnwrap ? unwrap(given) : given
  if (value == null || (typeof value !== 'object' && fits(value))) return value

  const isArray = Array.isArray(value)
  if (ancestors.includes(given)) throw new UnsendableValueError(path, 'it holds itself')
  if (typeof value !== 'object' || !(isArray || isPropertyBag(value))) {
    throw new UnsendableValueError(path, `this ${tagOf(value)} cannot be sent here`)
  }
  let copy: Record<string, unknown> | undefined
  ancestors.push(given)
  for (const [key, member] of Object.entries(value)) {
    const plain = toPlainData(member, [...path, isArray ? Number(key) : key], fits, ancestors)
    if (plain === member) continue
    copy ??= (isArray ? [...value] : { ...value }) as Record<string, unknown>
    copy[key] = plain
  }
  ancestors.pop()
  return copy ?? value
}

/** A value as JSON text. Any other codec gets the value untouched, as it may know more types. */
export function toJson(value: unknown, codec: JsonCodec = JSON, path: PropertyKey[] = []): string {
  return codec.stringify(codec === JSON ? toPlainData(value, path, fitsJson) : value)
}
