import { isStructured, own } from '../request/values.ts'

/** From the wire to the app, or back. */
export type Direction = 'decode' | 'encode'

type Result =
  | { success: true; data: unknown }
  | { success: false; error: { issues: readonly { path: PropertyKey[]; message: string }[] } }

type Transform = (value: unknown, payload: { value: unknown; issues: unknown[] }) => unknown

/** What conversion reads of a zod schema. https://zod.dev/packages/core#internals */
export interface ZodSchema {
  safeParse(value: unknown): Result
  safeEncode(value: unknown): Result
  _zod: {
    propValues?: Record<string, Set<unknown>>
    def: {
      getter?: () => ZodSchema
      innerType?: ZodSchema
      shape?: Record<string, ZodSchema>
      catchall?: ZodSchema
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
    }
  }
}

/** Validates and converts in one direction. */
export function run(schema: ZodSchema, value: unknown, direction: Direction): Result {
  return direction === 'decode' ? schema.safeParse(value) : schema.safeEncode(value)
}

/** The branch that a value belongs to: by its tag, else the one that it comes nearest to. */
function nearestOption(
  union: ZodSchema,
  value: unknown,
  direction: Direction,
): ZodSchema | undefined {
  const { options = [], discriminator } = union._zod.def
  if (discriminator !== undefined) {
    const tag = Object(value)[discriminator]
    return options.find((option) => option._zod.propValues?.[discriminator]?.has(tag))
  }
  const distances = options.map((option) => {
    const result = run(option, value, direction)
    if (result.success) return 0
    // A mismatch at the root means another type altogether.
    return result.error.issues.reduce((sum, { path }) => sum + (path.length ? 1 : 1000), 0)
  })
  return options[distances.indexOf(Math.min(...distances))]
}

/** Runs the codecs in a schema over a value that may not fit it. What does not fit stays as it is. */
export function convert(
  schema: ZodSchema | null | undefined,
  value: unknown,
  direction: Direction,
): unknown {
  if (!schema || value === undefined || value === null) return value
  const { def } = schema._zod
  const through = (...schemas: (ZodSchema | undefined)[]): unknown =>
    schemas.reduce<unknown>((current, next) => convert(next, current, direction), value)
  const [source, target] = direction === 'decode' ? [def.in, def.out] : [def.out, def.in]

  if (def.reverseTransform) {
    const transform = direction === 'decode' ? def.transform : def.reverseTransform
    return source?.safeParse(value).success ? transform?.(value, { value, issues: [] }) : value
  }
  if (source) return through(source, target)
  if (def.left) return through(def.left, def.right)
  if (def.options) return through(nearestOption(schema, value, direction))
  if (def.getter || def.innerType) return through(def.getter?.() ?? def.innerType)
  if (Array.isArray(value)) {
    return value.map((item, index) =>
      convert(def.element ?? def.items?.[index] ?? def.rest, item, direction),
    )
  }
  if (!(def.shape || def.valueType) || !isStructured(value) || value instanceof Blob) return value
  const converted = Object.entries(value).map(([key, member]) => [
    key,
    convert(own(def.shape, key) ?? def.catchall ?? def.valueType, member, direction),
  ])
  return Object.fromEntries(converted)
}
