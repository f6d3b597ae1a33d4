// The types of what `routeSchemas` finds. They follow from a route's written types.
import type { Leaf } from '../client/types/builder.ts'
import type { AnyUnit } from '../client/types/unit.ts'

/**
 * Like `PartOf`. That one is built into a shared chunk, so a library whose declarations mention it
 * would not compile (TS2742). The compiler writes this one out instead.
 */
type Member<Holder, Key> = Key extends keyof Holder ? Holder[Key] : unknown

/**
 * A generic type as a type argument, which TypeScript has no syntax for: `schema` is written in terms
 * of `this['value']` and `this['hint']`. Generated code passes one, since only it can name zod's types.
 */
interface SchemaTypeFunction {
  value: unknown
  hint: unknown
  schema: unknown
}

/** Calls such a function. */
type Apply<ToSchema extends SchemaTypeFunction, Value, Hint = unknown> = (ToSchema & {
  value: Value
  hint: Hint
})['schema']

/**
 * The schema of one part of a route: as the route's `schemas` states it, or else going by the part's
 * value. A part without a value, or with any value and no hint, has none.
 */
type PartSchema<
  ToSchema extends SchemaTypeFunction,
  Types,
  Key,
  Value,
  Hint = Member<Member<Types, 'schemaHints'>, Key>,
> = Key extends keyof Member<Types, 'schemas'>
  ? Member<Types, 'schemas'>[Key]
  : [Value] extends [undefined]
    ? undefined
    : [unknown, unknown] extends [Value, Hint]
      ? undefined
      : Apply<ToSchema, Exclude<Value, undefined>, Hint>

/** The schema of a group of parameters, in which an optional one is never `null`. */
type GroupSchema<
  ToSchema extends SchemaTypeFunction,
  Types,
  Key,
  Group = Member<Types, Key>,
> = Key extends keyof Types
  ? PartSchema<
      ToSchema,
      Types,
      Key,
      {
        [Name in keyof Group]: undefined extends Group[Name]
          ? Exclude<Group[Name], null>
          : Group[Name]
      }
    >
  : undefined

/** A header of any type may also be given as text. */
type OrText<Headers> = {
  [Name in keyof Headers]: Headers[Name] extends string | null | undefined
    ? Headers[Name]
    : Headers[Name] | string
}

/** The schema for each status or media type. */
type SchemasByKey<ToSchema extends SchemaTypeFunction, Types, Values> = {
  [Key in keyof Values]: PartSchema<ToSchema, Types, Key, Values[Key]>
}

/** Any of some schemas, or `undefined` if there is none. */
type AnyOf<Schemas, Found = NonNullable<Schemas[keyof Schemas]>> = [Found] extends [never]
  ? undefined
  : Found

type SchemasOfTypes<
  ToSchema extends SchemaTypeFunction,
  Types,
  Responses = Member<Types, 'responses'> & Member<Types, 'errors'>,
> = {
  params: GroupSchema<ToSchema, Types, 'params'>
  query: GroupSchema<ToSchema, Types, 'query'>
  headers: GroupSchema<ToSchema, Types, 'headers', OrText<Member<Types, 'headers'>>>
  cookies: GroupSchema<ToSchema, Types, 'cookies'>
  /** The request body, in the default media type. */
  body: PartSchema<ToSchema, Types, 'body', Member<Types, 'body'>>
  /** The request body by media type, where there are several. */
  bodies: Types extends { bodies: infer Bodies } ? SchemasByKey<ToSchema, Types, Bodies> : undefined
  /** The body of the first success that has a schema. For a stream, one item. */
  response: AnyOf<SchemasByKey<ToSchema, Types, Member<Types, 'responses'>>>
  /** The body of each success and each error, by its status in the description. */
  responses: SchemasByKey<ToSchema, Types, Responses>
  /** The body of a status in another media type than the preferred one. */
  responseFor(status: keyof Responses, mediaType: string): Apply<ToSchema, unknown> | undefined
}

/** What a generated client's `schemasOf` gives for a unit or a leaf. */
export type RouteSchemas<
  Route extends AnyUnit | Leaf,
  ToSchema extends SchemaTypeFunction,
> = SchemasOfTypes<
  ToSchema,
  Route extends AnyUnit ? Route['~unit']['types'] : Member<Route, '~types'>
>
