import type { Part } from '../outline.ts'

/** Stands for a call among the steps of a value. */
export const CALL: unique symbol = Symbol('call')

/** A key to read, or a call. */
export type Step = string | typeof CALL

/**
 * Something that leads to a part of the client. `api.books` needs no steps, `createClient` needs a
 * call, and the module that exports it needs the key `createClient` and then a call. A promise
 * counts as what it resolves to.
 */
export interface Value {
  part: Part
  steps: readonly Step[]
}

export const valueAt = (part: Part): Value => ({ part, steps: [] })

/** The value from which a step leads to this one: with `CALL`, a function that returns it. */
export function prependStep(step: Step, { part, steps }: Value): Value {
  return { part, steps: [step, ...steps] }
}

/** What a step from a value gives, if that leads to the client too. */
export function takeStep(step: Step, { part, steps }: Value): Value | undefined {
  if (steps.length) return steps[0] === step ? { part, steps: steps.slice(1) } : undefined
  const child = step === CALL ? undefined : part.children?.get(step)
  return child && valueAt(child)
}

/** Text that is the same for equal values. `CALL` becomes `null`, and so differs from every key. */
export function idOf({ part, steps }: Value): string {
  return JSON.stringify([part.keys, steps])
}
