import type { JsonObject } from '../../json.ts'
import { isDataKey } from '../privacy.ts'
import { addShape, type ObjectShape, type Shape } from './shape.ts'

/** The versions of OpenAPI that spell schemas differently. */
export type Dialect = '2.0' | '3.0' | '3.1'

/** How to write an inferred schema. */
export interface Spelling {
  dialect: Dialect
  /** A request shows what a server takes, not what it needs. So only a response requires anything. */
  requires: boolean
}

/** Marks the items of a list that was always empty, for later traffic to fill in. */
export const UNSEEN = 'x-unseen'

/** The keyword that allows null, before 3.1 made it a type. */
export const NULLABLE = { '2.0': 'x-nullable', '3.0': 'nullable' } as const

/** No record has so many properties that are all of one type. */
const MAX_UNIFORM_PROPERTIES = 50

/** Text that is the same for values of one type, and for objects with the same keys. */
function outlineOf({ null: _, object, ...others }: Shape): string {
  return [
    ...Object.keys(others),
    ...(object ? ['{', ...[...object.members.keys()].sort()] : []),
  ].join()
}

/** Whether an object's keys are all data, even those that look like names, as a user's may. */
function isMap({ count, members }: ObjectShape): boolean {
  const [keys, values] = [[...members.keys()], [...members.values()]]
  const types = new Set(
    values.flatMap(({ shape }) => Object.keys(shape)).filter((type) => type !== 'null'),
  )
  const dataKeys = keys.filter(isDataKey).length
  if (types.size > 1) return false
  if (dataKeys * 2 >= keys.length || keys.length > MAX_UNIFORM_PROPERTIES) return true
  if (keys.length > 1 && keys.every((key) => /\d$/.test(key))) return true
  const areRecords =
    types.has('object') && new Set(values.map(({ shape }) => outlineOf(shape))).size === 1
  const neverRepeat = count > 1 && values.every((member) => member.count * 2 <= count)
  return (areRecords && (keys.length > 2 || dataKeys > 0)) || (neverRepeat && keys.length > 2)
}

/** An object's schema. Keys that are data become a map, so that they stay out of the overlay. */
export function inferObject(object: ObjectShape, spelling: Spelling): JsonObject {
  const all = [...object.members]
  const named = isMap(object) ? [] : all.filter(([key]) => !isDataKey(key))
  const names = new Set(named.map(([key]) => key))
  const rest = all.filter(([key]) => !names.has(key)).map(([, { shape }]) => shape)
  const required = named.filter(([, { count }]) => spelling.requires && count === object.count)
  const properties = named.map(([key, { shape }]) => [key, inferSchema(shape, spelling)])
  return {
    type: 'object',
    ...(required.length > 0 && { required: required.map(([key]) => key) }),
    ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
    ...(rest.length > 0 && {
      additionalProperties: inferSchema(rest.reduce(addShape, {}), spelling),
    }),
  }
}

/** A schema for each type that a shape has, null aside. */
export function inferAlternatives(shape: Shape, spelling: Spelling): JsonObject[] {
  const { string, number, boolean, array, object } = shape
  const integer = { type: 'integer', ...(number?.isLarge && { format: 'int64' }) }
  return [
    string && { type: 'string', ...(string.isDateTime && { format: 'date-time' }) },
    number && (number.isInteger ? integer : { type: 'number' }),
    boolean && { type: 'boolean' },
    array && { type: 'array', items: inferSchema(array, spelling) },
    object && inferObject(object, spelling),
  ].filter((schema) => schema !== undefined)
}

/** The narrowest schema for a shape that names none of its values. */
export function inferSchema(shape: Shape, spelling: Spelling): JsonObject {
  const { dialect } = spelling
  const alternatives = inferAlternatives(shape, spelling)
  const [only] = alternatives
  const schema = alternatives.length > 1 ? { anyOf: alternatives } : only
  if (!shape.null) return schema ?? { [UNSEEN]: true }
  if (dialect !== '3.1') return { ...(schema ?? { enum: [null] }), [NULLABLE[dialect]]: true }
  if (alternatives.length > 1) return { anyOf: [...alternatives, { type: 'null' }] }
  return { ...only, type: only ? [only.type, 'null'] : 'null' }
}
