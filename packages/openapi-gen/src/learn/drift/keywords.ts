import { getOrInsert } from '../../ir/graph.ts'
import { asObject, isObject, type JsonObject } from '../../shared/json.ts'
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
  for (const keyword of ['dependentRequired', 'dependencies']) {
    const holder = asObject(part[keyword])
    for (const [key, names] of Object.entries(holder)) {
      if (!Array.isArray(names)) continue
      const probe = probeOf(holder, `${key} ${names}`, () => ({
        type,
        [keyword]: { [key]: names },
      }))
      if (!judge.acceptsRaw(probe, value, direction)) faults.push({ kind: 'keyword', holder, key })
    }
  }
  return faults
}
