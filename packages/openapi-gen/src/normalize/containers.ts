// Hand-written descriptions often have a map for a list, or a list for a map. Where the meaning is
// clear it is read, and either way there is a warning.
import { spendWork } from '../shared/budget.ts'
import { asArray, isObject, type JsonObject } from '../shared/json.ts'
import { entriesWithoutExtensions, type Reader } from './reader.ts'

/**
 * The list under a key, or nothing if there is none. `asList` gives the entries that a value of
 * another kind stands for, if it can tell.
 */
export function listAt(
  holder: JsonObject,
  key: string,
  reader: Reader,
  asList: (value: unknown) => unknown[] | undefined,
): unknown[] | undefined {
  const value = holder[key]
  spendWork(asArray(value).length)
  if (Array.isArray(value)) return value
  if (value === undefined || value === null) return undefined
  const target = reader.peek(value)
  const list = Array.isArray(target) ? target : asList(value)
  reader.warnings.add(list ? 'wrong-container' : 'malformed-entry', holder, key)
  return list
}

/** Charges the budget for an object's keys, since a shared object is read again for each use. */
function charged(object: JsonObject | undefined): JsonObject | undefined {
  spendWork(Object.keys(object ?? {}).length)
  return object
}

/** The object under a key, behind any reference. A list of objects is read as one. */
export function objectAt(holder: JsonObject, key: string, reader: Reader): JsonObject | undefined {
  const value = holder[key]
  if (value === undefined || value === null) return undefined
  if (isObject(value)) return charged(reader.follow(value))
  spendWork(asArray(value).length)
  const isListOfObjects = Array.isArray(value) && value.every(isObject)
  reader.warnings.add(isListOfObjects ? 'wrong-container' : 'malformed-entry', holder, key)
  if (!isListOfObjects) return undefined
  const entries = value.flatMap((entry) => Object.entries(charged(reader.follow(entry)) ?? {}))
  return reader.warnings.derive(Object.fromEntries(entries), holder, key)
}

/** The map under a key, which is empty if there is none. */
export function mapAt(holder: JsonObject, key: string, reader: Reader): JsonObject {
  return objectAt(holder, key, reader) ?? {}
}

/**
 * The `content` of a body, a response or a parameter. Two mistakes are read as what they mean:
 * `content: { schema }` lacks the media type, and `{ 'application/json': … }` lacks `content`.
 */
export function contentOf(holder: JsonObject, reader: Reader): JsonObject | undefined {
  const content = objectAt(holder, 'content', reader)
  if (content && isObject(content.schema) && Object.keys(content).length === 1) {
    reader.warnings.add('wrong-container', holder, 'content')
    return { 'application/json': content }
  }
  if (content) return content
  const bare = entriesWithoutExtensions(holder).filter(
    ([key, value]) => key.includes('/') && isObject(value),
  )
  if (bare.length === 0) return undefined
  reader.warnings.add('wrong-container', holder)
  return reader.warnings.derive(Object.fromEntries(bare), holder)
}
