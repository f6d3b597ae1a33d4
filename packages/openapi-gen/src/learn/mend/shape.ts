import { fitsFormat } from '../../ir/formats.ts'
import { isUnsafeInteger } from '../../normalize/schema/scalars.ts'
import { isObject } from '../../shared/json.ts'

/** What some values have in common. It holds none of them, only their types and keys. */
export interface Shape {
  null?: true
  boolean?: true
  string?: { isDateTime: boolean }
  number?: { isInteger: boolean; isLarge: boolean }
  /** The shape of the items. */
  array?: Shape
  object?: ObjectShape
}

export interface ObjectShape {
  /** How many objects there were. */
  count: number
  /** Each with how many of them had it. */
  members: Map<string, { count: number; shape: Shape }>
}

function shapeOf(value: unknown): Shape {
  if (typeof value === 'string') return { string: { isDateTime: fitsFormat('date-time', value) } }
  if (typeof value === 'number')
    return {
      number: {
        isInteger: Number.isInteger(value) && Math.abs(value) <= 2 ** 64,
        isLarge: isUnsafeInteger(value),
      },
    }
  if (Array.isArray(value)) return { array: value.reduce<Shape>(addValue, {}) }
  if (!isObject(value)) return value === null ? { null: true } : { boolean: true }
  const members = Object.entries(value).map(
    ([key, member]) => [key, { count: 1, shape: shapeOf(member) }] as const,
  )
  return { object: { count: 1, members: new Map(members) } }
}

/** Widens a shape so that it also covers another, which stays as it is. */
export function addShape(shape: Shape, other: Shape): Shape {
  const { string, number, array, object, ...plain } = other
  Object.assign(shape, plain)
  if (string) shape.string = { isDateTime: string.isDateTime && shape.string?.isDateTime !== false }
  if (number) {
    const isInteger = number.isInteger && shape.number?.isInteger !== false
    shape.number = { isInteger, isLarge: number.isLarge || shape.number?.isLarge === true }
  }
  if (array) shape.array = addShape(shape.array ?? {}, array)
  if (!object) return shape
  shape.object ??= { count: 0, members: new Map() }
  shape.object.count += object.count
  for (const [key, member] of object.members) {
    const { count = 0, shape: known = {} } = shape.object.members.get(key) ?? {}
    shape.object.members.set(key, {
      count: count + member.count,
      shape: addShape(known, member.shape),
    })
  }
  return shape
}

export function addValue(shape: Shape, value: unknown): Shape {
  return addShape(shape, shapeOf(value))
}
