// The types of `zod.ts`, for output that imports `zod/mini`. That file says why they share nothing.
import type * as z from 'zod/mini'

/**
 * What a generated file passes to each type here. It declares `ObjectField` itself, so that a
 * library which exports a part of a model can name its type without depending on this package.
 */
interface ModelsFile {
  value: unknown
  hint: unknown
  /** The hints of the file's models, by name. */
  hints: Record<string, unknown>
  /** The file's `ObjectField`, in terms of `this['value']` and `this['hint']`. */
  field: z.core.$ZodType
}

/** The `ObjectField` of a generated file. */
type ObjectField<Model, Hint, File extends ModelsFile> = (File & {
  value: Model
  hint: Hint
})['field']

/**
 * The zod schema for a type: that for `string[]` is a `z.array()` of `z.string()`.
 *
 * A hint marks where the schema is of another kind than the type suggests, such as a union of strings:
 * - `false`: this schema, which is then a plain `ZodType`.
 * - `[hint]` or `{ key: hint }`: the schema of the items, or of a property.
 * - A model's name: that model's entry in the file's `hints`.
 */
export type SchemaOf<Value, Hint, File extends ModelsFile> = Hint extends string
  ? HintedSchema<Value, HintNamed<Hint, File['hints']>, File>
  : HintedSchema<Value, Hint, File>

/** The hint that a model's name stands for. The entry for one model may be the name of another. */
type HintNamed<Hint, Hints extends Record<string, unknown>> = Hint extends string
  ? HintNamed<Hints[Hint], Hints>
  : Hint

type HintedSchema<Value, Hint, File extends ModelsFile> = Hint extends false
  ? AnySchema<Value>
  : unknown extends Value
    ? AnySchema<Value>
    : [Value] extends [null]
      ? AnySchema<Value>
      : [Extract<Value, null>] extends [never]
        ? NonNullSchema<Value, Hint, File>
        : z.ZodMiniNullable<NonNullSchema<Exclude<Value, null>, Hint, File>>

type NonNullSchema<Value, Hint, File extends ModelsFile> = string extends Value
  ? z.ZodMiniString<string>
  : number extends Value
    ? z.ZodMiniNumber<number>
    : boolean extends Value
      ? z.ZodMiniBoolean<boolean>
      : [Value] extends [(infer Item)[]]
        ? z.ZodMiniArray<SchemaOf<Item, HintAt<Hint, '0'>, File>>
        : [Value] extends [object]
          ? ObjectField<Value, Hint, File>
          : [Value, IsUnion<Value>] extends [string, true]
            ? EnumSchema<Extract<Value, string>>
            : z.ZodMiniLiteral<Extract<Value, z.core.util.Literal>>

type AnySchema<Value> = z.ZodMiniType<Value, Value>

type EnumSchema<Values extends string> = z.ZodMiniEnum<{ [Value in Values]: Value }>

/** The schema of an object model, with `.shape` and all that builds on it. */
export type ObjectSchema<Model, Hint, File extends ModelsFile> = z.ZodMiniObject<
  Shape<Model, Hint, File>,
  OtherKeys<Model>
>

/** An object inside another schema, whose values keep their written type. zod would infer it anew. */
export type FieldValues<Model, Hint, File extends ModelsFile> = z.ZodMiniType<
  Plain<Model>,
  Plain<Model>,
  ObjectInternals<Model, Hint, File>
>

/** What such an object has beyond any schema: `.shape` and all that builds on it. */
export type FieldMembers<Model, Hint, File extends ModelsFile> = Omit<
  ObjectSchema<Model, Hint, File>,
  keyof z.ZodMiniType
>

interface ObjectInternals<Model, Hint, File extends ModelsFile>
  extends Omit<
    z.core.$ZodObjectInternals<Shape<Model, Hint, File>, OtherKeys<Model>>,
    'input' | 'output'
  > {
  input: Plain<Model>
  output: Plain<Model>
}

/** A schema for each named property. Filtering keys is slow, so it is done only where needed. */
type Shape<Model, Hint, File extends ModelsFile> = PropertySchemas<
  string extends keyof Model ? WithoutIndex<Model> : Model,
  Hint,
  File
>

type WithoutIndex<Model> = { [Key in keyof Model as string extends Key ? never : Key]: Model[Key] }

/** `Record<never, never> extends …` asks if a property is optional. */
type PropertySchemas<Model, Hint, File extends ModelsFile> = {
  [Key in keyof Model]-?: Record<never, never> extends Pick<Model, Key>
    ? z.ZodMiniOptional<SchemaOf<Exclude<Model[Key], undefined>, HintAt<Hint, Key>, File>>
    : SchemaOf<Model[Key], HintAt<Hint, Key>, File>
}

/** Gives the schema's type an index signature if the model has one. */
type OtherKeys<Model> = string extends keyof Model
  ? Record<'in' | 'out', Record<string, Model[keyof Model]>>
  : z.core.$strip

type HintAt<Hint, Key> = Key extends keyof Hint ? Hint[Key] : unknown

/** Whether a type is more than any one of its members. */
type IsUnion<Value, All = Value> = Value extends unknown
  ? [All] extends [Value]
    ? false
    : true
  : never

/** An interface as an object type, which alone fits where zod asks for a `Record`. */
type Plain<Model> = { [Key in keyof Model]: Model[Key] }
