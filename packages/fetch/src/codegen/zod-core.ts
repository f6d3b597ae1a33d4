// Runs zod schemas, in either direction.
import type { Direction, MaybePromise, Payload, ZodSchema } from '../contracts/zod.ts'
import { tagOf } from '../request/host.ts'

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
  if (!known) isAsync.set(schema, result instanceof Promise)
  return result
}

/** Makes zod's own error of raw issues, with the messages of the user's locale. */
export function errorOf(
  schema: ZodSchema,
  failed: Payload,
): { issues: readonly { path: PropertyKey[]; message: string }[] } {
  const reporter = new schema._zod.constr(schema._zod.def)
  reporter._zod.run = () => failed
  return reporter.safeParse(undefined).error ?? { issues: [] }
}

/** Whether a value is an object of properties, which a `Date`, a `Blob` or an array is not. */
export function isDataObject(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object'
}
