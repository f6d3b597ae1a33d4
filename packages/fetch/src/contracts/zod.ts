// The runtime does not import zod. It reaches schemas through the internals that `zod` and
// `zod/mini` share: https://zod.dev/packages/core#internals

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

/** `Promise.all`, but at once if nothing is pending. */
export function all<Value>(values: MaybePromise<Value>[]): MaybePromise<Value[]> {
  const isPending = values.some((value) => value instanceof Promise)
  return isPending ? Promise.all(values) : (values as Value[])
}
