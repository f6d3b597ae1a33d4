// The few declarations that need zod itself, and so cannot live in the runtime. A generated file
// gets those that it uses, after its models. So each must be a function, which is hoisted.

import { CONVERSION_TEMPLATES } from './conversion-helpers.ts'
import { inFlavour, printOptional } from './flavour.ts'
import { FORMAT_TEMPLATES } from './format-helpers.ts'
import type { Helper, ZodScope } from './scope.ts'

/** The default for the `rest` of an object. Stripping needs none. */
function defaultRest(module: ZodScope): string | undefined {
  const { unknownKeys } = module.plan.options
  if (unknownKeys === 'strip') return undefined
  return unknownKeys === 'keep' ? ' = z.unknown' : ` = ${module.helper('unlistedKey')}`
}

/** A helper that hands a schema to the runtime, with the parts of zod that it needs there. */
function composing(name: string, summary: string, functions: string) {
  return (module: ZodScope): string => `/** ${summary} */
function ${name}<Schema>(schema: Schema): Schema {
  return ${module.runtime('composedSchemas')}.${name}({ ${functions} }, schema)
}`
}

const TEMPLATES = {
  object: (module: ZodScope): string => {
    const fallback = defaultRest(module)
    return `/**
 * A zod object that builds its shape on first use, so it loads fast and may refer to any model.
 * \`rest\` gives the schema for keys that the shape does not list.
 */
function object<Schema>(build: () => object, rest${fallback ? '' : '?'}: () => z.ZodType${fallback ?? ''}): Schema {
  return new z.ZodObject({
    type: 'object',
    catchall: rest${fallback ? '' : '?.'}(),
    get shape(): z.core.$ZodShape {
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
function tagged(tag: z.core.$ZodShape, schema: z.ZodType): z.ZodObject {
  return z.pipe<z.ZodType, z.ZodType>(z.looseObject(tag), schema) as never
}`,

  openTag: (
    module: ZodScope,
  ): string => `/** The tag of an open enum: these values pick its branch of a union, but any value passes. */
function openTag(values: z.core.util.Literal[]) {
  const tag = z.unknown()
  tag._zod.values = new ${module.plan.global('Set')}(values)
  return tag
}`,

  unlistedKey: (
    module: ZodScope,
  ): string => `/** Rejects a key, unless another schema for the same value lists it. */
function unlistedKey(): z.ZodType {
  return ${module.helper('withRole')}(z.never(), 'unlisted')
}`,

  judgeFirst: composing(
    'judgeFirst',
    'Validates a value as it is on the wire, then converts it once, by all the branches it matched.',
    'codec: z.codec, unknown: z.unknown',
  ),

  judgedObject: (
    module: ZodScope,
  ): string => `/** \`judgeFirst\` for an object, which keeps its \`.shape\`. */
function judgedObject<Schema extends z.ZodType>(schema: Schema): Schema {
  const model = schema.clone()
  model._zod.run = ${module.helper('judgeFirst')}(schema)._zod.run
  return model
}`,

  hiding: () => `/**
 * Names the properties that a model leaves out: \`readOnly\` ones in a request, \`writeOnly\` ones in a
 * response. \`createHandler\` drops them from the values that it passes on.
 */
function hiding<Schema>(names: string[], schema: Schema): Schema {
  Object.assign((schema as z.core.$ZodType)._zod.def, { '~hidden': names })
  return schema
}`,

  openedEnumOf: () => `/**
 * An enum in a response, which takes values that its description does not list. Under
 * \`strictReplies\`, \`createHandler\` sends only those that it does.
 */
function openedEnumOf<Schema>(schema: Schema, values: (string | number | boolean)[], areFlags = false): Schema {
  Object.assign((schema as z.core.$ZodType)._zod.def, { '~listed': { values, areFlags } })
  return schema
}`,

  convertOnly: composing(
    'convertOnly',
    'For a `readOnly` or `writeOnly` property that is left out: passes any value, converts what fits.',
    'codec: z.codec, unknown: z.unknown',
  ),

  strippedKey: (module: ZodScope): string => `/**
 * Strips a \`readOnly\` or \`writeOnly\` property that the model leaves out. If another schema for the
 * same value keeps it, this one still converts it.
 */
function strippedKey(schema: z.ZodType) {
  const drop = () => undefined
  const key = ${printOptional('z.codec(z.unknown(), z.unknown(), { decode: drop, encode: drop })', module)}
  Object.assign(key._zod.def, { '~stripped': schema })
  return key
}`,

  asWritten: composing(
    'asWritten',
    'Validates a value as the description does, and neither converts nor strips it.',
    'unknown: z.unknown',
  ),

  withMetadata: (module: ZodScope): string => `/**
 * Gives a schema the metadata that \`z.toJSONSchema\` shows. \`wire\` is the JSON Schema of a converted
 * value, or \`false\` to leave a property out.
 */
function withMetadata<Schema>(schema: Schema, metadata: object = {}, wire?: object | false): Schema {
  const zod = { globalRegistry: z.globalRegistry, processSchema: processZodSchema }
  return ${module.runtime('describedSchema')}(zod, schema, metadata, wire)
}`,

  ...FORMAT_TEMPLATES,
  ...CONVERSION_TEMPLATES,
} satisfies Record<Helper, (module: ZodScope) => string>

const HELPERS = Object.keys(TEMPLATES) as Helper[]

/** The names that helpers declare in a file. */
export const HELPER_NAMES: readonly string[] = [
  ...HELPERS,
  'anyUrl',
  'englishLocale',
  'processZodSchema',
]

/** The text of the helpers that a file uses. Printing one may add another to `used`. */
export function printHelpers(used: ReadonlySet<Helper>, module: ZodScope): string[] {
  const texts = new Map<Helper, string>()
  for (const name of used) texts.set(name, inFlavour(TEMPLATES[name](module), module))
  return HELPERS.flatMap((name) => texts.get(name) ?? [])
}
