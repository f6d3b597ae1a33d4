// The few declarations that need zod itself, and so cannot live in the runtime. A generated file
// gets those that it uses.
import type { Module } from '../module.ts'
import { CONVERSION_TEMPLATES } from './conversion-helpers.ts'
import { inFlavour, printOptional } from './flavour.ts'
import { FORMAT_TEMPLATES } from './format-helpers.ts'

/** The default for the `rest` of an object. Stripping needs none. */
function usualRest(module: Module): string | undefined {
  const { unknownKeys } = module.plan.options
  if (unknownKeys === 'strip') return undefined
  return unknownKeys === 'keep' ? ' = z.unknown' : ` = ${module.helper('unlistedKey')}`
}

/** A helper that hands a schema to the runtime, with the parts of zod that it needs there. */
function composing(name: string, summary: string, functions: string) {
  return (module: Module): string => `/** ${summary} */
function ${name}<Schema>(schema: Schema): Schema {
  return ${module.runtime('composedSchemas')}.${name}({ ${functions} }, schema)
}`
}

const TEMPLATES = {
  object: (module: Module): string => {
    const fallback = usualRest(module)
    return `/** A zod object that builds its shape on first use, so it loads fast and may refer to any model. */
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
    module: Module,
  ): string => `/** A tag that leads to its branch by these values, and lets any other pass. */
function openTag(values: z.core.util.Literal[]) {
  const tag = z.unknown()
  tag._zod.values = new ${module.plan.global('Set')}(values)
  return tag
}`,

  unlistedKey: (
    module: Module,
  ): string => `/** Rejects a key, unless another schema for the same value lists it. */
function unlistedKey(): z.ZodType {
  return ${module.helper('withRole')}(z.never(), 'unlisted')
}`,

  judgeFirst: composing(
    'judgeFirst',
    'Judges a value as it is on the wire, then converts it once, by all the branches that it matched.',
    'codec: z.codec, unknown: z.unknown',
  ),

  judgedObject: (
    module: Module,
  ): string => `/** The same for an object that keeps its \`.shape\`. */
function judgedObject<Schema extends z.ZodType>(schema: Schema): Schema {
  const model = schema.clone()
  model._zod.run = ${module.helper('judgeFirst')}(schema)._zod.run
  return model
}`,

  hiding: () => `/** Names the properties of the other direction, which a server drops. */
function hiding<Schema>(names: string[], schema: Schema): Schema {
  Object.assign((schema as z.core.$ZodType)._zod.def, { '~hidden': names })
  return schema
}`,

  convertOnly: composing(
    'convertOnly',
    'For a property of the other direction: passes any value, and converts what fits.',
    'codec: z.codec, unknown: z.unknown',
  ),

  strippedKey: (
    module: Module,
  ): string => `/** Strips a property of the other direction. Where it is kept after all, the schema converts it. */
function strippedKey(schema: z.ZodType) {
  const drop = () => undefined
  const key = ${printOptional('z.codec(z.unknown(), z.unknown(), { decode: drop, encode: drop })', module)}
  Object.assign(key._zod.def, { '~stripped': schema })
  return key
}`,

  asWritten: composing(
    'asWritten',
    'Judges a value as the description does, and changes nothing.',
    'unknown: z.unknown',
  ),

  withMetadata: (
    module: Module,
  ): string => `/** Gives a schema the words and the keywords that \`z.toJSONSchema\` shows. */
function withMetadata<Schema>(schema: Schema, metadata: object = {}, wire?: object | false): Schema {
  return ${module.runtime('describedSchema')}({ globalRegistry: z.globalRegistry, processSchema: processZodSchema }, schema, metadata, wire)
}`,

  ...FORMAT_TEMPLATES,
  ...CONVERSION_TEMPLATES,
}

export type Helper = keyof typeof TEMPLATES

const HELPERS = Object.keys(TEMPLATES) as Helper[]

/** The names that helpers declare in a file. */
export const HELPER_NAMES: readonly string[] = [
  ...HELPERS,
  'anyUrl',
  'englishLocale',
  'processZodSchema',
]

/** The text of the helpers that a file uses. Printing one may add another to `used`. */
export function printHelpers(used: ReadonlySet<Helper>, module: Module): string[] {
  const texts = new Map<Helper, string>()
  for (const name of used) texts.set(name, inFlavour(TEMPLATES[name](module), module))
  return HELPERS.flatMap((name) => texts.get(name) ?? [])
}
