// The types of the schemas in `models.ts`. They are worked out from the written types, one field at
// a time and only for a field that a program uses, so a big API costs the compiler no more for them.
import type { Module } from '../module.ts'
import { inFlavour, isMini } from './flavour.ts'

/** Prints `SchemaOf`, `ObjectSchema` and what they need. `hints.ts` is the other half. */
export function printSchemaTypes(module: Module): string {
  // A string with a format is no `ZodString` in classic zod, but has its usual methods.
  const text = isMini(module)
    ? `${module.zod('ZodString')}<string>`
    : `${module.zod('_ZodString')}<z.core.$ZodStringInternals<string>>`
  const types = `/**
 * The zod schema of a value, going by its type. A hint says where the type would mislead: \`false\`
 * for a schema of no usual kind, a model's name, \`[hint]\` for items, or hints by property.
 */
export type SchemaOf<Value, Hint = unknown> =
  Hint extends string ? SchemaOf<Value, SchemaHints[Hint]>
  : Hint extends false ? AnySchema<Value>
  : unknown extends Value ? AnySchema<Value>
  : [Value] extends [null] ? AnySchema<Value>
  : [Extract<Value, null>] extends [never] ? NonNullSchema<Value, Hint>
  : z.ZodNullable<NonNullSchema<Exclude<Value, null>, Hint>>

type NonNullSchema<Value, Hint> =
  string extends Value ? ${text}
  : number extends Value ? z.ZodNumber${isMini(module) ? '<number>' : ''}
  : boolean extends Value ? z.ZodBoolean${isMini(module) ? '<boolean>' : ''}
  : [Value] extends [(infer Item)[]] ? z.ZodArray<SchemaOf<Item, HintAt<Hint, '0'>>>
  : [Value] extends [object] ? ObjectField<Value, Hint>
  : [Value, IsUnion<Value>] extends [string, true] ? EnumSchema<Extract<Value, string>>
  : z.ZodLiteral<Extract<Value, z.core.util.Literal>>

type AnySchema<Value> = z.ZodType<Value, Value>

type EnumSchema<Values extends string> = z.ZodEnum<{ [Value in Values]: Value }>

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

type Shape<Model, Hint> = {
  [Key in keyof Model as string extends Key ? never : Key]-?: Record<never, never> extends Pick<Model, Key>
    ? z.ZodOptional<SchemaOf<Exclude<Model[Key], undefined>, HintAt<Hint, Key>>>
    : SchemaOf<Model[Key], HintAt<Hint, Key>>
}

type OtherKeys<Model> = string extends keyof Model
  ? Record<'in' | 'out', Record<string, Model[keyof Model]>>
  : z.core.$strip

type HintAt<Hint, Key> = Key extends keyof Hint ? Hint[Key] : unknown

type IsUnion<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? false : true) : never

type Plain<Model> = { [Key in keyof Model]: Model[Key] }`
  return inFlavour(types, module)
}
