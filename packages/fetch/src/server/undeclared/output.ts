// What can be seen of a validator's output, which may be any value at all.
import { tagOf } from '../../request/host.ts'
import { isPropertyBag, unwrap } from '../../request/plain-data.ts'
import { isContainer, isDataObject } from '../../request/values.ts'
import { Sequence } from './sequence.ts'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** A `Map`, a `Set` and their like as a list, and a value with a `toJSON` as that. */
function contentOf(object: object): unknown {
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return object
  const isCollection = /^(Map|Set|Headers|URLSearchParams|FormData)$/.test(tagOf(object))
  return isCollection ? [...(object as Iterable<unknown>)] : unwrap(object)
}

/** Whether a value may hold what cannot be seen: a function, or an instance with private state. */
export function isOpaque(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'function'
  return !Array.isArray(value) && !isPropertyBag(value) && contentOf(value) === value
}

/** What an object holds, be it a list, a collection or an instance. */
function membersOf(holder: object): unknown[] {
  if (typeof holder === 'function') return []
  if (Array.isArray(holder) || isPropertyBag(holder)) return Object.values(holder)
  return isOpaque(holder) ? [] : [contentOf(holder)]
}

/** Every object and function in a value, each once. `open` gives the object to look into for one. */
export function objectsIn(value: unknown, open = (object: object) => object): Set<object> {
  const reached = new Set<object>()
  const reach = (member: unknown): void => {
    if (isObject(member) || typeof member === 'function') reached.add(member)
  }
  reach(value)
  for (const object of reached) for (const member of membersOf(open(object))) reach(member)
  return reached
}

/** Whether two outputs are equal, as far as can be seen. */
export function looksSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second) || (isOpaque(first) && isOpaque(second))) return true
  if (!isObject(first) || !isObject(second)) return false
  const [left, right] = [contentOf(first), contentOf(second)]
  if (left !== first || right !== second) return looksSame(left, right)
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length && first.every((item, at) => looksSame(item, second[at]))
  const isSameAt = (key: string) => looksSame(Reflect.get(first, key), Reflect.get(second, key))
  const isShared = (key: string) => Object.hasOwn(first, key) || isSameAt(key)
  return Object.keys(first).every(isSameAt) && Object.keys(second).every(isShared)
}

/** How often a `NaN` shows in an output, also as text or as an invalid date. */
export function countNaN(output: unknown): number {
  const scalars = [...objectsIn([output])].flatMap(membersOf)
  return scalars.filter((value) =>
    typeof value === 'string'
      ? value.includes('NaN')
      : Number.isNaN(value instanceof Date ? +value : value),
  ).length
}

/** Makes a function that gives two objects the same result exactly if they are deeply equal data. */
function contentIds(): (object: object) => unknown {
  const emptyArray = new Sequence()
  const emptyObject = new Sequence()
  const known = new Map<object, unknown>()
  const idOf = (value: unknown): unknown => {
    if (!isObject(value) || !isContainer(value)) return value
    if (known.has(value)) return known.get(value)
    const members = Object.values(value)
    // Only an object that holds others can hold itself, or be worth remembering.
    const isNested = members.some(isObject)
    if (isNested) known.set(value, value)
    let id = Array.isArray(value) ? emptyArray : emptyObject
    if (Array.isArray(value)) for (const item of value) id = id.append(idOf(item))
    else {
      for (const key of Object.keys(value).sort())
        if (value[key] !== undefined) id = id.append(key).append(idOf(value[key]))
    }
    if (isNested) known.set(value, id)
    return id
  }
  return idOf
}

/** For each content, how many more objects have it in the input than in the output. */
function countLosses(input: unknown, outputs: Iterable<object>, idOf: (object: object) => unknown) {
  const losses = new Map<unknown, number>()
  const add = (object: object, change: number): void => {
    const id = idOf(object)
    losses.set(id, (losses.get(id) ?? 0) + change)
  }
  // One object may stand at several places of the input, and be stripped at only some.
  const addInput = (value: unknown): void => {
    if (!isObject(value)) return
    if (!Array.isArray(value)) add(value, 1)
    for (const member of membersOf(value)) addInput(member)
  }
  addInput(input)
  for (const object of outputs) add(object, -1)
  return losses
}

/** Makes a function that tells whether an object of the input, and each one like it, is in the output as it was. */
export function survivalTest(
  input: unknown,
  output: unknown,
): (object: Record<string, unknown>) => boolean {
  const idOf = contentIds()
  let outputs: object[] | undefined
  let keys: Set<string> | undefined
  let losses: Map<unknown, number> | undefined
  return (object) => {
    outputs ??= [...objectsIn(output)].filter(isDataObject)
    keys ??= keysIn(outputs)
    // A key that the output has nowhere settles it, without comparing any contents.
    for (const key of Object.keys(object))
      if (!keys.has(key) && object[key] !== undefined) return false
    losses ??= countLosses(input, outputs, idOf)
    return (losses.get(idOf(object)) ?? 1) <= 0
  }
}

function keysIn(objects: readonly object[]): Set<string> {
  const keys = new Set<string>()
  for (const object of objects) for (const key of Object.keys(object)) keys.add(key)
  return keys
}
