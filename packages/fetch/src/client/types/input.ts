import type { CallOptions, HeaderValues } from '../../contracts/options.ts'
import type { PartOf, Plain } from './route.ts'

/** The lower-case names in a router's `headers`. A `Headers` or a list may hold any name. */
export type HeaderNames<Headers> =
  Headers extends Iterable<unknown> ? string : Lowercase<keyof Headers & string>

type Empty = Record<never, never>

/** A key that is required exactly when something in its value is. */
type Field<Name extends string, Value> = undefined extends Value
  ? { [Key in Name]?: Value }
  : Empty extends Value
    ? { [Key in Name]?: Value | undefined }
    : { [Key in Name]: Value }

type ParametersField<Types, Part, Name extends string> = Part extends keyof Types
  ? Field<Name, Types[Part]>
  : unknown

/** The declared headers that the router does not send already. */
type MissingHeaders<Declared, Given> = {
  [Name in keyof Declared as Lowercase<Name & string> extends Given ? never : Name]: Declared[Name]
}

type Overrides<Declared> = { [Name in keyof Declared]?: Declared[Name] | null | undefined } & {
  [name: string]: unknown
}

type HeadersField<Types, Given> = Types extends { headers: infer Declared }
  ? Empty extends MissingHeaders<Declared, Given>
    ? {
        headers?: Plain<Overrides<Declared>> | Extract<HeaderValues, Iterable<unknown>> | undefined
      }
    : { headers: Plain<RequiredOnly<MissingHeaders<Declared, Given>> & Overrides<Declared>> }
  : { headers?: HeaderValues | undefined }

type RequiredOnly<Shape> = {
  [Key in keyof Shape as Empty extends Pick<Shape, Key> ? never : Key]: Shape[Key]
}

type BodyField<Body> = undefined extends Body ? { body?: Body } : { body: Body }

type ChosenBody<Bodies> = {
  [MediaType in keyof Bodies]: { contentType: MediaType } & BodyField<Bodies[MediaType]>
}[keyof Bodies]

type BodyFields<Types> = 'body' extends keyof Types
  ? Types extends { bodies: infer Bodies }
    ? ({ contentType?: undefined } & BodyField<Types['body']>) | ChosenBody<Bodies>
    : BodyField<Types['body']>
  : unknown

/** The argument of a call. `Given` names the headers that the router already sends. */
export type Input<
  Types,
  Given = never,
  ParamsKey extends string = 'params',
  QueryKey extends string = 'query',
> = Plain<
  ParametersField<Types, 'params', ParamsKey> &
    ParametersField<Types, 'query', QueryKey> &
    BodyFields<Types> &
    HeadersField<Types, Given> &
    Field<'cookies', PartOf<Types, 'cookies', Record<string, unknown>>> &
    CallOptions
>

/** An argument list that is optional exactly when nothing in the argument is required. */
export type Arguments<Value> = Empty extends Value ? [input?: Value] : [input: Value]
