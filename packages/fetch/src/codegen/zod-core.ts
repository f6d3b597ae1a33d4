// The runtime does not import zod. It reaches schemas through the internals that `zod` and
// `zod/mini` share: https://zod.dev/packages/core#internals
import { tagOf } from '../request/host.ts'

/** From the wire to the app, or back. */
export type Direction = 'decode' | 'encode'

/** An issue before zod has worded it. */
export interface RawIssue {
  path?: PropertyKey[]
  [detail: string]: unknown
}

/** What a zod schema is given, and gives back. */
export interface Payload {
  value: unknown
  issues: RawIssue[]
  /** Set by a codec that has stopped before it had a result. */
  aborted?: boolean
}

export type MaybePromise<Value> = Value | Promise<Value>

export type Transform = (value: unknown, payload: Payload) => unknown

/** The members of a schema's definition that are read here. Each kind of schema has a few. */
export interface ZodDefinition {
  type: string
  checks?: { _zod: { check?: unknown } }[] | undefined
  getter?: () => ZodSchema
  innerType?: ZodSchema
  shape?: Record<string, ZodSchema>
  catchall?: ZodSchema | undefined
  valueType?: ZodSchema
  element?: ZodSchema
  items?: ZodSchema[]
  rest?: ZodSchema | null
  options?: ZodSchema[]
  discriminator?: string
  left?: ZodSchema
  right?: ZodSchema
  in?: ZodSchema
  out?: ZodSchema
  transform?: Transform
  reverseTransform?: Transform
  /**
   * What generated code has made a schema for, where its kind does not tell:
   * - `conversion`: a pipe from a scalar's schema as written into its codec
   * - `rounding`: a codec from a long whole number to the float that was meant
   * - `unlisted`: what stands for keys that an object does not list, under `--unknown-keys reject`
   */
  '~role'?: 'conversion' | 'rounding' | 'unlisted'
  /** Set on a property that is stripped: the schema that converts it wherever it is kept after all. */
  '~stripped'?: ZodSchema
  /** Set on the codec that stands for a composed schema. */
  '~composed'?: {
    schema: ZodSchema
    /** Whether a value need not fit the schema at all. */
    isOptional: boolean
    convert(value: unknown, direction: Direction): unknown
  }
}

export interface ZodSchema {
  check(...checks: unknown[]): ZodSchema
  safeParse(value: unknown): {
    success: boolean
    error?: { issues: readonly { path: PropertyKey[]; message: string }[] }
  }
  _zod: {
    def: ZodDefinition
    constr: new (definition: ZodDefinition) => ZodSchema
    run(
      payload: Payload,
      context: { async?: boolean | undefined; direction?: 'forward' | 'backward' },
    ): MaybePromise<Payload>
    /** For each property that has listed values, those values. */
    propValues?: Record<string, Set<unknown>>
    /** What a lazy schema stands for. */
    innerType?: ZodSchema
  }
}

/** Goes on with a value at once, or with a promise's when it comes. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}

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

/** The option of a discriminated union that a value's tag names. */
export function taggedOption(union: ZodDefinition, value: unknown): ZodSchema | undefined {
  const { options = [], discriminator } = union
  if (discriminator === undefined || typeof value !== 'object' || value === null) return undefined
  const tag = (value as Record<string, unknown>)[discriminator]
  if (tag === undefined) return undefined
  return options.find((option) => option._zod.propValues?.[discriminator]?.has(tag))
}

/** How far a value is from fitting. A mismatch at the root means another type altogether. */
export function distanceOf({ issues }: Payload): number {
  return issues.reduce((sum, { path }) => sum + (path?.length ? 1 : 1000), 0)
}

/** Whether a value is an object of properties, which a `Date`, a `Blob` or an array is not. */
export function isDataObject(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object'
}
