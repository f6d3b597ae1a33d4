import { getOrInsert } from '../../ir/graph.ts'
import { isObject, type JsonObject } from '../../shared/json.ts'
import type { Direction, Judge } from '../judge.ts'
import type { FaultOf } from './fault.ts'

/** For each type, the keywords that limit its values. Those in one list are judged together. */
const LIMITS: Record<string, string[][]> = {
  string: [['format'], ['pattern'], ['minLength'], ['maxLength']],
  number: [['minimum', 'exclusiveMinimum'], ['maximum', 'exclusiveMaximum'], ['multipleOf']],
  array: [['minItems'], ['maxItems'], ['uniqueItems'], ['contains', 'minContains', 'maxContains']],
  object: [['minProperties'], ['maxProperties'], ['propertyNames']],
}

/** The probes of each part, by name. They are kept, so that each is read into IR only once. */
const probes = new WeakMap<JsonObject, Map<string, JsonObject>>()

/** A probe is a schema with only some keywords of a part, to find out whether those refuse a value. */
export function probeOf(part: JsonObject, name: string, make: () => JsonObject): JsonObject {
  const byName = getOrInsert(probes, part, () => new Map())
  return getOrInsert(byName, name, make)
}

/** The keywords of a part that refuse a value, apart from its type, its enum and its members. */
export function keywordFaults(
  part: JsonObject,
  value: unknown,
  judge: Judge,
  direction: Direction,
): FaultOf<'keyword'>[] {
  const type = Array.isArray(value) ? 'array' : typeof value
  const faults = [...(LIMITS[type] ?? []), ['not']].flatMap((group): FaultOf<'keyword'>[] => {
    const keys = group.filter((key) => part[key] !== undefined)
    const limit = () => ({ type, ...Object.fromEntries(keys.map((key) => [key, part[key]])) })
    if (!keys.length || judge.acceptsRaw(probeOf(part, `${type} ${keys}`, limit), value, direction))
      return []
    return keys.map((key) => ({ kind: 'keyword', holder: part, key }))
  })
  if (!isObject(value)) return faults
  for (const holder of [part.dependentRequired, part.dependencies].filter(isObject)) {
    for (const [key, names] of Object.entries(holder)) {
      const isUnmet = Array.isArray(names) && names.some((name) => !Object.hasOwn(value, name))
      if (isUnmet && Object.hasOwn(value, key)) faults.push({ kind: 'keyword', holder, key })
    }
  }
  return faults
}
