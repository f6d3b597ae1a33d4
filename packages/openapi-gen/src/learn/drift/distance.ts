// How near a value is to a branch of a union. Each function takes the branch's own parts.
import { asObject, type JsonObject, memberOf } from '../../json.ts'
import type { Context } from '../../normalize/context.ts'
import { type Fault, idOf } from './fault.ts'
import { declaredBy, listedBy, mistypedParts, partsOf, schemasOfProperty } from './parts.ts'

/** A property with listed values says more of what an object is than several faults do. */
const TAG_WEIGHT = 10

/** Whether a branch is for values of this type. A fraction counts as an integer. */
export function isOfKind(own: readonly JsonObject[], value: unknown, context: Context): boolean {
  const listsKind = (part: JsonObject): boolean =>
    Array.isArray(value) ||
    (listedBy(part, context)?.some((member) => typeof member === typeof value) ?? true)
  // Before 3.1, a branch that says only `nullable` stands for null.
  const isNull = own.some((part) => /^(x-)?nullable$/.test(Object.keys(part).join()))
  const isTyped = mistypedParts(own, typeof value === 'number' ? 0 : value, context).length === 0
  return isTyped && own.every(listsKind) && !(isNull && own.length === 1)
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
    .map((part) => listedBy(part, context))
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
    own.some((part) => Object.hasOwn(declaredBy(part, context), name)),
  )
}

/** The changes that a branch would need, less what it has right about the value. */
export function distanceOf(
  own: readonly JsonObject[],
  faults: readonly Fault[],
  value: unknown,
  context: Context,
): number {
  let distance = 0
  const counted = new Map<JsonObject, Set<string>>()
  for (const fault of faults) {
    const ids = counted.get(fault.holder) ?? new Set()
    if (ids.has(idOf(fault))) continue
    counted.set(fault.holder, ids.add(idOf(fault)))
    // Where all else is equal, a format goes before an enum grows, and that before a constant does.
    const size = fault.kind === 'unlisted' ? listedBy(fault.holder, context)?.length : undefined
    distance += size ? 1 + 0.5 / size : 1
  }
  for (const name of declaredKeys(own, value, context)) {
    const isListed = listsTag(own, name, memberOf(value, name), context)
    if (isListed === undefined) distance--
    else distance += isListed ? -TAG_WEIGHT : TAG_WEIGHT
  }
  return distance
}
