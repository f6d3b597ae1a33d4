// The types of the schemas in `models.ts`. They are worked out from the written types, one field at
// a time and only for a field that a program uses, so a big API costs the compiler no more for them.
// The runtime's `/zod` and `/zod-mini` have the same types, and a test holds them to this text.
import { quote, sectionHeading } from '../code.ts'
import type { Module } from '../module.ts'
import { isZodObject } from './composition.ts'
import { inFlavour, isMini } from './flavour.ts'
import type { SchemaHints } from './hints.ts'

const INTRODUCTION = `${sectionHeading('The types of the schemas above')}
// Each is worked out from the model's written type, which is much faster than inferring it from zod.`

function schemaOf(hasTable: boolean): string {
  const byName = {
    docs: " * - A model's name: that model's entry in `SchemaHints`.\n",
    branch: 'Hint extends string ? SchemaOf<Value, SchemaHints[Hint]>\n  : ',
  }
  return `/**
 * The zod schema for a type: \`SchemaOf<string[]>\` is a \`z.array()\` of \`z.string()\`.
 *
 * A hint marks where the schema is of another kind than the type suggests, such as a union of strings:
 * - \`false\`: this schema, which is then a plain \`ZodType\`.
 * - \`[hint]\` or \`{ key: hint }\`: the schema of the items, or of a property.
${hasTable ? byName.docs : ''} */
export type SchemaOf<Value, Hint = unknown> =
  ${hasTable ? byName.branch : ''}Hint extends false ? AnySchema<Value>
  : unknown extends Value ? AnySchema<Value>
  : [Value] extends [null] ? AnySchema<Value>
  : [Extract<Value, null>] extends [never] ? NonNullSchema<Value, Hint>
  : z.ZodNullable<NonNullSchema<Exclude<Value, null>, Hint>>`
}

const SCHEMA_OF_FUNCTION = `/** \`SchemaOf\` in a form that can be a type argument, for \`schemasOf\`. */
export interface SchemaOfFunction {
  value: unknown
  hint: unknown
  schema: SchemaOf<this['value'], this['hint']>
}`

function nonNullSchema(module: Module): string {
  // A string with a format is no `ZodString` in classic zod, but has its usual methods.
  const [string, number, boolean] = isMini(module)
    ? ['ZodString<string>', 'ZodNumber<number>', 'ZodBoolean<boolean>']
    : ['_ZodString<z.core.$ZodStringInternals<string>>', 'ZodNumber', 'ZodBoolean']
  return `type NonNullSchema<Value, Hint> =
  string extends Value ? ${module.zod(string)}
  : number extends Value ? ${module.zod(number)}
  : boolean extends Value ? ${module.zod(boolean)}
  : [Value] extends [(infer Item)[]] ? z.ZodArray<SchemaOf<Item, HintAt<Hint, '0'>>>
  : [Value] extends [object] ? ObjectField<Value, Hint>
  : [Value, IsUnion<Value>] extends [string, true] ? EnumSchema<Extract<Value, string>>
  : z.ZodLiteral<Extract<Value, z.core.util.Literal>>`
}

const KINDS = `type AnySchema<Value> = z.ZodType<Value, Value>

type EnumSchema<Values extends string> = z.ZodEnum<{ [Value in Values]: Value }>

/** The schema of an object model, with \`.shape\` and all that builds on it. */
type ObjectSchema<Model, Hint = unknown> = z.ZodObject<Shape<Model, Hint>, OtherKeys<Model>>

/** An object inside another schema. Its values keep their written type, which zod would infer anew. */
export interface ObjectField<Model, Hint = unknown>
  extends z.ZodType<Plain<Model>, Plain<Model>, ObjectInternals<Model, Hint>>,
    Omit<ObjectSchema<Model, Hint>, keyof z.ZodType> {}

interface ObjectInternals<Model, Hint>
  extends Omit<z.core.$ZodObjectInternals<Shape<Model, Hint>, OtherKeys<Model>>, 'input' | 'output'> {
  input: Plain<Model>
  output: Plain<Model>
}

/** A schema for each named property. Filtering keys is slow, so it is done only where needed. */
type Shape<Model, Hint> =
  PropertySchemas<string extends keyof Model ? WithoutIndex<Model> : Model, Hint>

type WithoutIndex<Model> = { [Key in keyof Model as string extends Key ? never : Key]: Model[Key] }

/** \`Record<never, never> extends …\` asks if a property is optional. */
type PropertySchemas<Model, Hint> = {
  [Key in keyof Model]-?:
    Record<never, never> extends Pick<Model, Key>
      ? z.ZodOptional<SchemaOf<Exclude<Model[Key], undefined>, HintAt<Hint, Key>>>
      : SchemaOf<Model[Key], HintAt<Hint, Key>>
}

/** Gives the schema's type an index signature if the model has one. */
type OtherKeys<Model> = string extends keyof Model
  ? Record<'in' | 'out', Record<string, Model[keyof Model]>>
  : z.core.$strip

type HintAt<Hint, Key> = Key extends keyof Hint ? Hint[Key] : unknown

/** Whether a type is more than any one of its members. */
type IsUnion<Value, All = Value> =
  Value extends unknown ? ([All] extends [Value] ? false : true) : never

/** An interface as an object type, which alone fits where zod asks for a \`Record\`. */
type Plain<Model> = { [Key in keyof Model]: Model[Key] }`

const BOUND_SCHEMA_OF = `/** The zod schema for a type: \`SchemaOf<string[]>\` is a \`z.array()\` of \`z.string()\`. */
export type SchemaOf<Value, Hint = unknown> = zodTypes.SchemaOf<Value, Hint, SchemaOfFunction>`

const BOUND_OBJECT_SCHEMA = `/** The schema of an object model, with \`.shape\` and all that builds on it. */
type ObjectSchema<Model, Hint = unknown> = zodTypes.ObjectSchema<Model, Hint, SchemaOfFunction>`

const BOUND_OBJECT_FIELD = `/** An object inside another schema. */
export interface ObjectField<Model, Hint = unknown>
  extends zodTypes.FieldValues<Model, Hint, SchemaOfFunction>,
    zodTypes.FieldMembers<Model, Hint, SchemaOfFunction> {}`

/** The runtime's types, bound to this file's hints. No model can be called `zodTypes`. */
function boundTypes({ plan }: Module, hasTable: boolean): string[] {
  // `noUnusedLocals` refuses a type that no model uses.
  const hasObjects = [...plan.api.models.values()].some(({ schema }) => isZodObject(schema, plan))
  const binding = `/** These types in a form that can be a type argument. */
export interface SchemaOfFunction {
  value: unknown
  hint: unknown
  schema: SchemaOf<this['value'], this['hint']>
  field: ObjectField<this['value'], this['hint']>
  hints: ${hasTable ? 'SchemaHints' : 'Record<string, unknown>'}
}`
  return [
    BOUND_SCHEMA_OF,
    ...(hasObjects ? [BOUND_OBJECT_SCHEMA] : []),
    BOUND_OBJECT_FIELD,
    binding,
  ]
}

/** The types in full, for output that cannot import them. */
function ownTypes(module: Module, hasTable: boolean): string[] {
  return [
    schemaOf(hasTable),
    nonNullSchema(module),
    KINDS,
    ...(module.plan.options.modelsOnly ? [] : [SCHEMA_OF_FUNCTION]),
  ].map((type) => inFlavour(type, module))
}

/** Prints `SchemaOf`, `ObjectSchema` and what they need. */
export function printSchemaTypes(module: Module, hints: SchemaHints): string[] {
  const table = hints.print()
  const hasTable = table !== undefined
  const types = module.plan.options.zodTypesImport
    ? boundTypes(module, hasTable)
    : ownTypes(module, hasTable)
  return [INTRODUCTION, ...types, ...(hasTable ? [table] : [])]
}

/** The import that those types need, if any. */
export function printSchemaTypesImport({ plan }: Module): string[] {
  const from = plan.options.zodTypesImport
  return from ? [`import type * as zodTypes from ${quote(from)}`] : []
}
