// zod joins the two sides of an intersection by searching one list of keys for each key of another.
// A megabyte holds 100,000 keys, and that takes minutes. Here the joining is done before zod's.
import { all, andThen } from '../../contracts/maybe-promise.ts'
import { isDataObject } from '../../request/values.ts'
import type { Payload, RawIssue, ZodSchema } from '../internals.ts'
import { copySchema } from './copy.ts'

/** How many of the keys that both sides reject are named. */
const MAX_REJECTED_KEYS = 100

/** Stands for the output of two sides that disagree. */
const CONFLICT = Symbol('conflict')

function isPlainObject(value: unknown): value is Record<string, unknown> {
  const prototype = isDataObject(value) && Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** The outputs of both sides as one, by zod's rules. */
function merge(left: unknown, right: unknown): unknown {
  if (left === right) return left
  if (left instanceof Date && right instanceof Date) return +left === +right ? left : CONFLICT
  if (Array.isArray(left) && Array.isArray(right)) {
    if (left.length !== right.length) return CONFLICT
    const items = left.map((item, index) => merge(item, right[index]))
    return items.includes(CONFLICT) ? CONFLICT : items
  }
  if (!isPlainObject(left) || !isPlainObject(right)) return CONFLICT
  const merged: Record<string, unknown> = {}
  for (const key of Object.keys(left)) if (key !== '__proto__') merged[key] = left[key]
  for (const key of Object.keys(right)) {
    if (key === '__proto__') continue
    merged[key] = Object.hasOwn(left, key) ? merge(left[key], right[key]) : right[key]
    if (merged[key] === CONFLICT) return CONFLICT
  }
  return merged
}

/** The keys of the value itself that an issue rejects. */
function keysOf({ code, keys = [], path = [] }: RawIssue): PropertyKey[] {
  if (code === 'unrecognized_keys' && path.length === 0) return keys
  return code === 'invalid_key' && path.length === 1 ? path : []
}

/** Leaves in the lists of unknown keys only the first of those that both sides reject, which alone count. */
function shortenKeyLists(left: Payload, right: Payload): void {
  const lists = [...left.issues, ...right.issues].filter(({ keys, path }) => keys && !path?.length)
  if (lists.length === 0) return
  const rejectedByLeft = new Set(left.issues.flatMap(keysOf))
  const rejectedByBoth = right.issues.flatMap(keysOf).filter((key) => rejectedByLeft.has(key))
  const named = new Set(rejectedByBoth.slice(0, MAX_REJECTED_KEYS))
  for (const issue of lists) issue.keys = issue.keys?.filter((key) => named.has(key)) ?? []
}

/** `copySchema`, but an intersection's copy takes time that is linear in the value. */
export const copyWithLinearIntersections: typeof copySchema = (schema, copyChild) => {
  const { def, constr } = schema._zod
  if (!def.left || !def.right) return copySchema(schema, copyChild)
  const sides = [copyChild(def.left), copyChild(def.right)]

  // zod still has the last word, from sides that hand it the results that are already there.
  const finished: Payload[] = []
  const replay = { _zod: { run: () => finished.shift() } } as unknown as ZodSchema
  const join = new constr({ type: def.type, left: replay, right: replay })._zod.parse

  const copy = copySchema(schema, copyChild)
  const { parse, run } = copy._zod
  copy._zod.parse = (payload, context) => {
    const pending = sides.map(({ _zod }) => _zod.run({ value: payload.value, issues: [] }, context))
    return andThen(all(pending), (results) => {
      const [left, right] = results as [Payload, Payload]
      shortenKeyLists(left, right)
      const merged = merge(left.value, right.value)
      // After an issue that aborts, the output is never used.
      const isAborted = [...left.issues, ...right.issues].some(
        (issue) => issue.continue !== true && keysOf(issue).length === 0,
      )
      if (merged !== CONFLICT || isAborted) {
        left.value = merged
        right.value = merged
      }
      finished.push(left, right)
      return join(payload, context)
    })
  }
  // Without checks, zod has made the two one function.
  if ((run.__originalRun ?? run) === parse) copy._zod.run = copy._zod.parse
  return copy
}
