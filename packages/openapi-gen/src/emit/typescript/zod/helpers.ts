// The few declarations that need zod itself, and so cannot live in the runtime. A generated file
// gets those that it uses.
import { FORMAT_SHAPES } from '../../../ir/formats.ts'
import type { Plan } from '../plan.ts'

const UNKNOWN_KEYS = { keep: ' = z.unknown', reject: ' = z.never', strip: undefined }

const TEMPLATES = {
  Shape: () => `type Shape<Model> = {
  [Key in keyof Model]-?: Record<never, never> extends Pick<Model, Key>
    ? z.ZodOptional<z.ZodType<Model[Key], Model[Key]>>
    : z.ZodType<Model[Key], Model[Key]>
}`,

  ObjectSchema: () => 'type ObjectSchema<Model> = z.ZodObject<Shape<Model>>',

  MapSchema: () => `type MapSchema<Model extends Record<string, unknown>> = z.ZodObject<
  Shape<{ [Key in keyof Model as string extends Key ? never : Key]: Model[Key] }>,
  { in: Record<string, Model[string]>; out: Record<string, Model[string]> }
>`,

  EnumSchema: () =>
    'type EnumSchema<Model extends string> = z.ZodEnum<{ [Value in Model]: Value }>',

  AnySchema: () => 'type AnySchema<Model> = z.ZodType<Model, Model>',

  object: ({ options }: Plan) => {
    const fallback = UNKNOWN_KEYS[options.unknownKeys]
    return `/** A zod object that builds its shape on first use, so it loads fast and may refer to any model. */
function object<Schema>(build: () => object, rest${fallback ? '' : '?'}: () => z.ZodType${fallback ?? ''}): Schema {
  return new z.ZodObject({
    type: 'object',
    catchall: rest${fallback ? '' : '?.'}(),
    get shape(): z.ZodRawShape {
      return Object.defineProperty(this, 'shape', { value: build() }).shape
    },
  }) as Schema
}`
  },

  define: () => `/** Holds a schema in one call, which a bundler can drop if nothing uses it. */
function define<Schema>(build: () => unknown): Schema {
  return build() as Schema
}`,

  tagged: () => `/** A schema, narrowed to the tag that a discriminator gives it. */
function tagged(tag: z.ZodRawShape, schema: z.ZodType): z.ZodObject {
  return z.pipe<z.ZodType, z.ZodType>(z.looseObject(tag), schema) as never
}`,

  email: () => `function email() {
  return z.email({ pattern: ${FORMAT_SHAPES.email} })
}`,

  dateTime: () => `/** Any RFC 3339 time, and one without a zone. */
function dateTime() {
  const options = {
    local: true,
    pattern: ${FORMAT_SHAPES.dateTime},
  }
  return z.iso.datetime(options)
}`,

  int64: (
    plan: Plan,
  ) => `/** Refuses a number that has lost digits, rather than pass on a wrong id. */
function int64() {
  return z.int({
    error: ({ input }) =>
      typeof input === 'number' && ${plan.global('Math')}.abs(input) >= 2 ** 53
        ? 'Too big for a number: generate the client with --int64 bigint'
        : undefined,
  })
}`,

  asBigint: (plan: Plan) => `function asBigint(schema: z.ZodType<bigint, bigint>) {
  return z.codec(z.union([z.int(), z.bigint()]), schema, {
    decode: (value) => ${plan.global('BigInt')}(value),
    encode: (value) => value,
  })
}`,

  asDouble: (
    plan: Plan,
  ) => `/** Lossless JSON reads any long whole number as a bigint, even where a float is meant. */
function asDouble(schema: z.ZodType<number, number>) {
  return z.codec(z.union([z.number(), z.bigint()]), schema, {
    decode: (value) => ${plan.global('Number')}(value),
    encode: (value) => value,
  })
}`,

  asDate: (
    plan: Plan,
  ) => `/** Text on the wire and a Date in the app, in UTC unless it names a zone. Both ways take either. */
function asDate(text: z.ZodType<string, string>, length?: number) {
  const either = z.union([text, z.date()])
  return z.codec(either, either, {
    decode: (value) =>
      typeof value === 'string'
        ? new ${plan.global('Date')}(value.toUpperCase().replace(/[T ]([\\d:.]+)$/, 'T$1Z'))
        : value,
    encode: (value) => (typeof value === 'string' ? value : value.toISOString().slice(0, length)),
  })
}`,
} satisfies Record<string, (plan: Plan) => string>

export type Helper = keyof typeof TEMPLATES

export const HELPER_NAMES = Object.keys(TEMPLATES) as Helper[]

/** The text of the helpers that a file uses. */
export function printHelpers(used: ReadonlySet<Helper>, plan: Plan): string[] {
  const needsShape = used.has('ObjectSchema') || used.has('MapSchema')
  return HELPER_NAMES.filter((name) => used.has(name) || (name === 'Shape' && needsShape)).map(
    (name) => TEMPLATES[name](plan),
  )
}
