// What the keywords about objects share.
import { isDataObject, own } from '../../request/values.ts'
import { isOverLimit } from '../evaluate.ts'
import { addFault, type Fault } from '../fault.ts'
import type { Evaluation } from '../node.ts'

/** An object's keys, less those that JSON would leave out. */
export function keysOf(object: Record<string, unknown>): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined)
}

/** Whether a value is an object with this property. */
export function hasProperty(value: unknown, name: string): boolean {
  return isDataObject(value) && own(value, name) !== undefined
}

/** Sums up the faults of an object's properties. Any other value has none. */
export function checkProperties(
  value: unknown,
  evaluation: Evaluation,
  check: (key: string, member: unknown) => Fault | undefined,
): Fault | undefined {
  if (!isDataObject(value)) return undefined
  let sum: Fault | undefined
  for (const key of keysOf(value)) {
    sum = addFault(sum, check(key, value[key]), key)
    if (isOverLimit(sum, evaluation)) break
  }
  return sum
}
