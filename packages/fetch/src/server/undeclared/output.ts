// What can be seen of a validator's output, which may be any value at all.
import { getOrCreate } from '../../contracts/memoize.ts'
import { tagOf } from '../../request/host.ts'
import { isPropertyBag, unwrap } from '../../request/plain-data.ts'
import { isContainer } from '../../request/values.ts'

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
  if (isOpaque(holder)) return []
  return Array.isArray(holder) || isPropertyBag(holder)
    ? Object.values(holder)
    : [contentOf(holder)]
}

/** Every object and function in a value, each once. `open` gives the object to look into for one. */
export function objectsIn(value: unknown, open = (object: object) => object): Set<object> {
  const reached = new Set<object>()
  const reach = (member: unknown): void => {
    if (Object(member) === member) reached.add(member as object)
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

/** Makes a function that gives two values the same number exactly if they are deeply equal data. */
function numbering(): (value: unknown) => number {
  const byContent = new Map<unknown, number>()
  const byObject = new Map<unknown, number>()
  const intern = (content: unknown) => getOrCreate(byContent, content, () => byContent.size)
  const numberOf = (value: unknown): number => {
    if (typeof value === 'string') return intern(`"${value}`)
    if (!isContainer(value)) return intern(value)
    const known = byObject.get(value)
    if (known !== undefined) return known
    const entries = Object.entries(value).filter(([, member]) => member !== undefined)
    // Only an object that holds others can hold itself, or be worth remembering.
    const isNested = entries.some(([, member]) => isObject(member))
    if (isNested) byObject.set(value, intern(value))
    const members = entries.map(([key, member]) => `${key.length} ${key} ${numberOf(member)}`)
    const number = intern(`${Array.isArray(value)} ${members.sort()}`)
    if (isNested) byObject.set(value, number)
    return number
  }
  return numberOf
}

/** Makes a function that tells whether an object of the input, and each one like it, is in the output as it was. */
export function survivalTest(input: unknown, output: unknown): (object: object) => boolean {
  const numberOf = numbering()
  let losses: Map<number, number> | undefined
  const countLosses = (): Map<number, number> => {
    const counts = new Map<number, number>()
    const add = (number: number, change: number) =>
      counts.set(number, (counts.get(number) ?? 0) + change)
    // One object may stand at several places of the input, and be stripped at only some.
    const addInput = (value: unknown): void => {
      if (!isObject(value)) return
      add(numberOf(value), 1)
      for (const member of membersOf(value)) addInput(member)
    }
    addInput(input)
    for (const object of objectsIn(output)) add(numberOf(object), -1)
    return counts
  }
  return (object) => {
    losses ??= countLosses()
    return (losses.get(numberOf(object)) ?? 1) <= 0
  }
}
