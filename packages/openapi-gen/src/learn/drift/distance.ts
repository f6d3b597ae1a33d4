// How near a value is to a branch of a union. Each function takes the branch's own parts.

import { getOrInsert } from '../../ir/graph.ts'
import type { Context } from '../../normalize/context.ts'
import { asObject, type JsonObject, memberOf } from '../../shared/json.ts'
import { type Fault, faultKeyOf } from './fault.ts'
import {
  declaredProperties,
  enumValuesOf,
  mistypedParts,
  partsOf,
  schemasOfProperty,
} from './parts.ts'

/** A tag that matches, or that does not, counts for this many faults. */
const TAG_WEIGHT = 10

function saysOnlyNullable(part: JsonObject): boolean {
  const [key, ...others] = Object.keys(part)
  return others.length === 0 && (key === 'nullable' || key === 'x-nullable')
}

/** Whether a branch is for values of this type. A fraction counts as an integer. */
export function isOfKind(own: readonly JsonObject[], value: unknown, context: Context): boolean {
  const listsKind = (part: JsonObject): boolean =>
    Array.isArray(value) ||
    (enumValuesOf(part, context)?.some((member) => typeof member === typeof value) ?? true)
  // Before 3.1, a branch that says only `nullable` stands for null.
  const isNull = own.length === 1 && own.every(saysOnlyNullable)
  const isTyped = mistypedParts(own, typeof value === 'number' ? 0 : value, context).length === 0
  return isTyped && own.every(listsKind) && !isNull
}

/** Whether a branch lists a value for a property. Nothing, if it lists none there. */
export function listsTag(
  own: readonly JsonObject[],
  name: string,
  tag: unknown,
  context: Context,
): boolean | undefined {
  const lists = schemasOfProperty(own, name, context)
    .flatMap((raw) => partsOf(raw, context))
    .map((part) => enumValuesOf(part, context))
    .filter((listed) => listed !== undefined)
  return lists.length && tag !== null ? lists.every((listed) => listed.includes(tag)) : undefined
}

/** The keys of a value that a branch declares. */
export function declaredKeys(
  own: readonly JsonObject[],
  value: unknown,
  context: Context,
): string[] {
  return Object.keys(asObject(value)).filter((name) =>
    own.some((part) => Object.hasOwn(declaredProperties(part, context), name)),
  )
}

/**
 * About 1 for each change that a branch would need, less 1 for each of the value's keys that it
 * declares.
 */
export function distanceOf(
  own: readonly JsonObject[],
  faults: readonly Fault[],
  value: unknown,
  context: Context,
): number {
  let distance = 0
  const counted = new Map<JsonObject, Set<string>>()
  for (const fault of faults) {
    const keys = getOrInsert(counted, fault.holder, () => new Set())
    if (keys.has(faultKeyOf(fault))) continue
    keys.add(faultKeyOf(fault))
    // Adding to an enum costs a little more than other changes, and the more the fewer values it has.
    const size = fault.kind === 'unlisted' ? enumValuesOf(fault.holder, context)?.length : undefined
    distance += size ? 1 + 0.5 / size : 1
  }
  for (const name of declaredKeys(own, value, context)) {
    const isListed = listsTag(own, name, memberOf(value, name), context)
    if (isListed === undefined) distance--
    else distance += isListed ? -TAG_WEIGHT : TAG_WEIGHT
  }
  return distance
}
