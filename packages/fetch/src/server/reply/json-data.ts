// What a handler replies with, as the data that JSON would make of it.
import { fitsLosslessJson, losslessJson } from '../../codegen/lossless-json.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import { fitsJson, isPropertyBag, toPlainData, unwrap } from '../../request/plain-data.ts'
import { isDataObject, setOwn } from '../../request/values.ts'

/** Deeper data may hold itself, which `toPlainData` finds out. */
const MAX_QUICK_DEPTH = 64

/** Whether a value is JSON data already. That is usual, and this takes a tenth of the time of `toPlainData`. */
export function isJsonData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return value == null || fitsJson(value)
  // An array's `toJSON`, or one that is not enumerable, would escape the loops below.
  if (depth > MAX_QUICK_DEPTH || (value as { toJSON?: unknown }).toJSON) return false
  if (Array.isArray(value)) {
    for (const item of value) if (!isJsonData(item, depth + 1)) return false
    return value.constructor === Array
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) if (!isJsonData(value[key as keyof object], depth + 1)) return false
  return true
}

/** Applies `toJSON` first, so that what is validated and filtered is what is sent. */
export function toData({ definition: { json = JSON } }: Endpoint, value: unknown): unknown {
  // A codec of the user's own may know more types than JSON does.
  const isOwnCodec = json !== JSON && json !== losslessJson
  return isOwnCodec || isJsonData(value) ? value : toPlainData(value, [], fitsLosslessJson)
}

/** A value as JSON would have it. Unlike `toData`, this leaves in place what JSON cannot hold. */
export function toLooseData(given: unknown, copies = new Map<unknown, object>()): unknown {
  if (typeof given !== 'object' || given === null || ArrayBuffer.isView(given)) return given
  if (copies.has(given)) return copies.get(given)
  const value = unwrap(given)
  if (!Array.isArray(value) && !(isDataObject(value) && isPropertyBag(value))) return value
  const copy = Array.isArray(value) ? new Array(value.length) : {}
  copies.set(given, copy)
  for (const [key, member] of Object.entries(value)) setOwn(copy, key, toLooseData(member, copies))
  return copy
}
