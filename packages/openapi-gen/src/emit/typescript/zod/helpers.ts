// The few declarations that need zod itself, and so cannot live in the runtime. A generated file
// gets those that it uses, after its models. So each must be a function, which is hoisted.

import { CONVERSION_TEMPLATES } from './conversion-helpers.ts'
import { inFlavour, printModelSetUp, printOptional } from './flavour.ts'
import { FORMAT_TEMPLATES } from './format-helpers.ts'
import type { Helper, ZodScope } from './scope.ts'

/** The default for the `rest` of an object. Stripping needs none. */
function defaultRest(module: ZodScope): string | undefined {
  const { unknownKeys } = module.plan.options
  if (unknownKeys === 'strip') return undefined
  return unknownKeys === 'keep' ? ' = z.unknown' : ` = ${module.helper('unlistedKey')}`
}

/**
 * Whether helpers leave zod's internals to the runtime, where an upgrade can mend them. Models by
 * themselves are to need nothing but zod.
 */
const usesAdapter = ({ plan }: ZodScope): boolean => !plan.options.modelsOnly

/** The statements that note something on `schema` for the runtime, and return it. */
function printMarking(marks: string, module: ZodScope): string {
  if (usesAdapter(module)) return `return ${module.codegen('marked')}(schema, ${marks})`
  return `Object.assign((schema as z.ZodType).def, ${marks})\n  return schema`
}

function printLazyObject(catchall: string, module: ZodScope): string {
  if (usesAdapter(module)) return `${module.codegen('lazyObject')}(z.ZodObject, build, ${catchall})`
  return `new z.ZodObject({
    type: 'object',
    catchall: ${catchall},
    get shape(): z.core.$ZodShape {
      return Object.defineProperty(this, 'shape', { value: build() }).shape
    },
  })`
}

const TEMPLATES = {
  object: (module: ZodScope): string => {
    const fallback = defaultRest(module)
    return `/**
 * A zod object that builds its shape on first use, so it loads fast and may refer to any model.
 * \`rest\` gives the schema for keys that the shape does not list.
 */
function object<Schema>(build: () => object, rest${fallback ? '' : '?'}: () => z.ZodType${fallback ?? ''}): Schema {
${printModelSetUp(module)}  return ${printLazyObject(fallback ? 'rest()' : 'rest?.()', module)} as Schema
}`
  },

  define: (
    module: ZodScope,
  ) => `/** Holds a schema in one call, which a bundler can drop if nothing uses it. */
function define<Schema>(build: () => unknown): Schema {
${printModelSetUp(module)}  return build() as Schema
}`,

  tagged: () => `/** A schema, narrowed to the tag that a discriminator gives it. */
function tagged(tag: z.core.$ZodShape, schema: z.ZodType): z.ZodObject {
  return z.pipe<z.ZodType, z.ZodType>(z.looseObject(tag), schema) as never
}`,

  openTag: (
    module: ZodScope,
  ): string => `/** The tag of an open enum: these values pick its branch of a union, but any value passes. */
function openTag(values: z.core.util.Literal[]) {
  ${
    usesAdapter(module)
      ? `return ${module.codegen('withTagValues')}(z.unknown(), values)`
      : `const tag = z.unknown()
  tag._zod.values = new ${module.plan.global('Set')}(values)
  return tag`
  }
}`,

  unlistedKey: (
    module: ZodScope,
  ): string => `/** Rejects a key, unless another schema for the same value lists it. */
function unlistedKey(): z.ZodType {
  return ${module.helper('withRole')}(z.never(), 'unlisted')
}`,

  withRole: (
    module: ZodScope,
  ): string => `/** Tells the runtime what a schema is for, where its kind does not. */
function withRole<Schema extends z.ZodType>(schema: Schema, role: string): Schema {
  ${printMarking("{ '~role': role }", module)}
}`,

  judgeFirst: (module: ZodScope): string => {
    const takesAppValues = module.plan.options.validator === 'builtin'
    const summary = takesAppValues
      ? 'Validates a value by the form that it would have on the wire.'
      : 'Validates a value as it is on the wire, then converts it once, by all the branches it matched.'
    return `/** ${summary} */
function judgeFirst(node: ${module.codegen('ModelNode')}): z.ZodType {
  const zod = { codec: z.codec, unknown: z.unknown, processSchema: processZodSchema }
  return ${module.codegen(takesAppValues ? 'zodOfAppValues' : 'zodOfWireValues')}(zod, node)
}`
  },

  hiding: (module: ZodScope) => `/**
 * Names the properties that a model leaves out: \`readOnly\` ones in a request, \`writeOnly\` ones in a
 * response. \`createHandler\` drops them from the values that it passes on.
 */
function hiding<Schema>(names: string[], schema: Schema): Schema {
  ${printMarking("{ '~hidden': names }", module)}
}`,

  openedEnumOf: (module: ZodScope) => `/**
 * An enum in a response, which takes values that its description does not list. Under
 * \`strictReplies\`, \`createHandler\` sends only those that it does.
 */
function openedEnumOf<Schema>(schema: Schema, values: (string | number | boolean)[], areFlags = false): Schema {
  ${printMarking("{ '~listed': { values, areFlags } }", module)}
}`,

  strippedKey: (module: ZodScope): string => `/**
 * Strips a \`readOnly\` or \`writeOnly\` property that the model leaves out. If another schema for the
 * same value keeps it, this one still converts it.
 */
function strippedKey(converter: z.ZodType) {
  const drop = () => undefined
  const schema = ${printOptional('z.codec(z.unknown(), z.unknown(), { decode: drop, encode: drop })', module)}
  ${printMarking("{ '~stripped': converter }", module)}
}`,

  withMetadata: (module: ZodScope): string => `/**
 * Gives a schema the metadata that \`z.toJSONSchema\` shows. \`wire\` is the JSON Schema of a converted
 * value, or \`false\` to leave a property out.
 */
function withMetadata<Schema>(schema: Schema, metadata: object = {}, wire?: object | false): Schema {
  const zod = { globalRegistry: z.globalRegistry, unknown: z.unknown, processSchema: processZodSchema }
  return ${module.codegen('described')}(zod, schema, metadata, wire)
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
