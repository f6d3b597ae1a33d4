import { isObject, type JsonObject } from '../../json.ts'
import type { Direction, Judge } from '../judge.ts'
import type { Fault } from './fault.ts'

/** For each type, the keywords that limit its values. Those in one text are judged together. */
const LIMITS: Record<string, string[]> = {
  string: ['format', 'pattern', 'minLength', 'maxLength'],
  number: ['minimum exclusiveMinimum', 'maximum exclusiveMaximum', 'multipleOf'],
  array: ['minItems', 'maxItems', 'uniqueItems', 'contains minContains maxContains'],
  object: ['minProperties', 'maxProperties', 'propertyNames'],
  boolean: [],
}

/** For each part, a schema of each limit alone. They are kept, so that each is read only once. */
const probes = new WeakMap<JsonObject, Map<string, JsonObject>>()

/** A schema that is made from a part, to ask the judge about one aspect of it. */
export function probeOf(part: JsonObject, name: string, make: () => JsonObject): JsonObject {
  const known = probes.get(part) ?? new Map<string, JsonObject>()
  const probe = known.get(name) ?? make()
  probes.set(part, known.set(name, probe))
  return probe
}

/** The keywords of a part that refuse a value, apart from its type, its enum and its members. */
export function keywordFaults(
  part: JsonObject,
  value: unknown,
  judge: Judge,
  direction: Direction,
): Fault[] {
  const type = Array.isArray(value) ? 'array' : typeof value
  const faults = [...(LIMITS[type] ?? []), 'not'].flatMap((group): Fault[] => {
    const keys = group.split(' ').filter((key) => part[key] !== undefined)
    const limit = () => ({ type, ...Object.fromEntries(keys.map((key) => [key, part[key]])) })
    if (!keys.length || judge.fits(probeOf(part, `${type} ${keys}`, limit), value, direction))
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
