// Runs zod schemas in either direction, copies them, and finds the schemas of their members.

import type { MaybePromise } from '../contracts/maybe-promise.ts'
import { own } from '../request/values.ts'
import type { Direction, Payload, Run, ZodDefinition, ZodSchema } from './internals.ts'
import { mayBeAsync } from './search.ts'

/** Whether each schema that has run is known to be asynchronous. */
const isAsync = /* @__PURE__ */ new WeakMap<ZodSchema, boolean>()

/** Validates and converts in one direction. The result is a promise only if the schema is async. */
export function run(
  schema: ZodSchema,
  value: unknown,
  direction: Direction,
): MaybePromise<Payload> {
  const attempt = (async: boolean | undefined) =>
    schema._zod.run(
      { value, issues: [] },
      { async, direction: direction === 'decode' ? 'forward' : 'backward' },
    )
  // zod's fast parser needs `async: false`, and throws if it then meets a promise. With `async`
  // unset it takes either, which is how a schema's first run finds out.
  const known = isAsync.get(schema)
  let result: MaybePromise<Payload>
  try {
    result = attempt(known)
  } catch (error) {
    if (known) throw error
    result = attempt(true)
  }
  // The fast parser drops the promise that it meets, whose rejection nothing could then handle.
  if (result instanceof Promise) isAsync.set(schema, true)
  else if (known === undefined && !mayBeAsync(schema)) isAsync.set(schema, false)
  return result
}

/** A copy of a schema with another `run`. */
export function withRun(schema: ZodSchema, run: Run): ZodSchema {
  const copy = new schema._zod.constr(schema._zod.def)
  copy._zod.run = run
  return copy
}

/** Makes zod's own error of raw issues, with the messages of the user's locale. */
export function errorOf(
  schema: ZodSchema,
  failed: Payload,
): { issues: readonly { path: PropertyKey[]; message: string }[] } {
  return withRun(schema, () => failed).safeParse(undefined).error ?? { issues: [] }
}

/** The schema of one item of an array or a tuple. */
export function itemSchemaOf(def: ZodDefinition, index: number): ZodSchema | undefined {
  return def.element ?? def.items?.[index] ?? def.rest ?? undefined
}

/** The schema of one property of an object or a record. */
export function propertySchemaOf(def: ZodDefinition, name: string): ZodSchema | undefined {
  return own(def.shape, name) ?? def.catchall ?? def.valueType
}
