import { evaluate, keywords } from '../../ir/runtime.ts'
import { isUnsafeInteger } from '../../normalize/schema/scalars.ts'
import { isObject } from '../../shared/json.ts'

/** What some values have in common. It holds none of them, only their types and keys. */
export interface InferredType {
  null?: true
  boolean?: true
  string?: { isDateTime: boolean }
  number?: { isInteger: boolean; isLarge: boolean }
  /** The type of the items. */
  array?: InferredType
  object?: InferredObject
}

export interface InferredObject {
  /** How many objects there were. */
  count: number
  /** Each with how many of them had it. */
  members: Map<string, { count: number; inferred: InferredType }>
}

const DATE_TIME = { keywords: [keywords.dateTime()] }

function typeOf(value: unknown): InferredType {
  if (typeof value === 'string') return { string: { isDateTime: !evaluate(DATE_TIME, value) } }
  if (typeof value === 'number')
    return {
      number: {
        isInteger: Number.isInteger(value) && Math.abs(value) <= 2 ** 64,
        isLarge: isUnsafeInteger(value),
      },
    }
  if (Array.isArray(value)) return { array: value.reduce<InferredType>(addValue, {}) }
  if (!isObject(value)) return value === null ? { null: true } : { boolean: true }
  const members = Object.entries(value).map(
    ([key, member]) => [key, { count: 1, inferred: typeOf(member) }] as const,
  )
  return { object: { count: 1, members: new Map(members) } }
}

/** Widens a type so that it also covers another, which stays as it is. */
export function addType(inferred: InferredType, other: InferredType): InferredType {
  const { string, number, array, object, ...plain } = other
  Object.assign(inferred, plain)
  if (string)
    inferred.string = { isDateTime: string.isDateTime && inferred.string?.isDateTime !== false }
  if (number) {
    const isInteger = number.isInteger && inferred.number?.isInteger !== false
    inferred.number = { isInteger, isLarge: number.isLarge || inferred.number?.isLarge === true }
  }
  if (array) inferred.array = addType(inferred.array ?? {}, array)
  if (!object) return inferred
  inferred.object ??= { count: 0, members: new Map() }
  inferred.object.count += object.count
  for (const [key, member] of object.members) {
    const { count = 0, inferred: known = {} } = inferred.object.members.get(key) ?? {}
    inferred.object.members.set(key, {
      count: count + member.count,
      inferred: addType(known, member.inferred),
    })
  }
  return inferred
}

export function addValue(inferred: InferredType, value: unknown): InferredType {
  return addType(inferred, typeOf(value))
}
