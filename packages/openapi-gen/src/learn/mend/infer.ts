import type { JsonObject } from '../../shared/json.ts'
import { isDataKey } from '../privacy.ts'
import { addType, type InferredObject, type InferredType } from './inferred-type.ts'

/** The versions of OpenAPI that spell schemas differently. */
export type Dialect = '2.0' | '3.0' | '3.1'

/** How to write an inferred schema. */
export interface InferOptions {
  dialect: Dialect
  /** A request shows what a server takes, not what it needs. So only a response requires anything. */
  marksRequired: boolean
}

/** Marks the items of a list that was always empty, for later traffic to fill in. */
export const UNSEEN = 'x-unseen'

/** The keyword that allows null, before 3.1 made it a type. */
export const NULLABLE = { '2.0': 'x-nullable', '3.0': 'nullable' } as const

/** An object with more keys than this, all with values of one type, is taken for a map. */
const MAX_UNIFORM_PROPERTIES = 50

/** Text that is the same for values of one type, and for objects with the same keys. */
function outlineOf({ null: _, object, ...others }: InferredType): string {
  return [
    ...Object.keys(others),
    ...(object ? ['{', ...[...object.members.keys()].sort()] : []),
  ].join()
}

/**
 * Whether an object is a map, so that all its keys are data. Some may look like names, as user
 * names do.
 */
function isMap({ count, members }: InferredObject): boolean {
  const [keys, values] = [[...members.keys()], [...members.values()]]
  const types = new Set(
    values.flatMap(({ inferred }) => Object.keys(inferred)).filter((type) => type !== 'null'),
  )
  const dataKeys = keys.filter(isDataKey).length
  if (types.size > 1) return false
  if (dataKeys * 2 >= keys.length || keys.length > MAX_UNIFORM_PROPERTIES) return true
  // As in `user1`, `user2`.
  if (keys.length > 1 && keys.every((key) => /\d$/.test(key))) return true
  const holdsLikeObjects =
    types.has('object') && new Set(values.map(({ inferred }) => outlineOf(inferred))).size === 1
  const keysRarelyRepeat = count > 1 && values.every((member) => member.count * 2 <= count)
  return (
    (holdsLikeObjects && (keys.length > 2 || dataKeys > 0)) || (keysRarelyRepeat && keys.length > 2)
  )
}

/** An object's schema. Keys that are data become a map, so that they stay out of the overlay. */
export function inferObject(object: InferredObject, options: InferOptions): JsonObject {
  const all = [...object.members]
  const named = isMap(object) ? [] : all.filter(([key]) => !isDataKey(key))
  const names = new Set(named.map(([key]) => key))
  const rest = all.filter(([key]) => !names.has(key)).map(([, { inferred }]) => inferred)
  const required = named.filter(([, { count }]) => options.marksRequired && count === object.count)
  const properties = named.map(([key, { inferred }]) => [key, inferSchema(inferred, options)])
  return {
    type: 'object',
    ...(required.length > 0 && { required: required.map(([key]) => key) }),
    ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
    ...(rest.length > 0 && {
      additionalProperties: inferSchema(rest.reduce(addType, {}), options),
    }),
  }
}

/** A schema for each JSON type that was seen, null aside. */
export function inferAlternatives(inferred: InferredType, options: InferOptions): JsonObject[] {
  const { string, number, boolean, array, object } = inferred
  const integer = { type: 'integer', ...(number?.isLarge && { format: 'int64' }) }
  return [
    string && { type: 'string', ...(string.isDateTime && { format: 'date-time' }) },
    number && (number.isInteger ? integer : { type: 'number' }),
    boolean && { type: 'boolean' },
    array && { type: 'array', items: inferSchema(array, options) },
    object && inferObject(object, options),
  ].filter((schema) => schema !== undefined)
}

/** The narrowest schema for an inferred type. It names none of the values. */
export function inferSchema(inferred: InferredType, options: InferOptions): JsonObject {
  const { dialect } = options
  const alternatives = inferAlternatives(inferred, options)
  const [only] = alternatives
  const schema = alternatives.length > 1 ? { anyOf: alternatives } : only
  if (!inferred.null) return schema ?? { [UNSEEN]: true }
  if (dialect !== '3.1') return { ...(schema ?? { enum: [null] }), [NULLABLE[dialect]]: true }
  if (alternatives.length > 1) return { anyOf: [...alternatives, { type: 'null' }] }
  return { ...only, type: only ? [only.type, 'null'] : 'null' }
}
