import type { FormsOf, WithForms } from './forms.ts'
import type { Arguments, Input } from './input.ts'
import type { Data, Resolved, SafeResult } from './result.ts'
import type { PartOf, With } from './route.ts'

/** The ways to call a route. */
export interface UnitCalls<Types, Given> {
  (...args: Arguments<Input<Types, Given>>): Promise<Resolved<Types, Data<Types>>>
  /** Makes the call with `path` and `search` in place of `params` and `query`. */
  query(
    ...args: Arguments<Input<Types, Given, 'path', 'search'>>
  ): Promise<Resolved<Types, Data<Types>>>
  /** Resolves to a result that `ok` and `status` narrow. Rejects only on the caller's own abort. */
  safe(...args: Arguments<Input<Types, Given>>): Promise<SafeResult<Types>>
  /** Resolves to a 2xx `Response` with its body unread, to stream a download. */
  raw(...args: Arguments<Input<Types, Given>>): Promise<Resolved<Types, Response>>
}

/** One callable route. `Given` names the headers that its router already sends. */
export interface Unit<Types, Given = never> extends UnitCalls<Types, Given> {
  /** Carries types only. */
  readonly '~unit': { types: Types; given: Given }
}

/** A call's argument, or the same with a form for its body. */
type InputOrForm<
  Types,
  Given,
  ParamsKey extends string = 'params',
  QueryKey extends string = 'query',
> =
  | Input<Types, Given, ParamsKey, QueryKey>
  | ([keyof FormsOf<Types>] extends [never]
      ? never
      : Input<WithForms<Types>, Given, ParamsKey, QueryKey>)

/** The route with its responses narrowed to one media type. */
type Accepting<Types, Accept> = With<Types, { responses: PartOf<PartOf<Types, 'accepts'>, Accept> }>

type Result<Types> = Promise<Resolved<Types, Data<Types>>>

/** The calls of a route with several media types, each narrowed by its `accept`. */
export interface AcceptCalls<Types, Given, MediaType = keyof PartOf<Types, 'accepts'>> {
  <Accept extends MediaType>(
    input: InputOrForm<Types, Given> & { accept: Accept },
  ): Result<Accepting<Types, Accept>>
  query<Accept extends MediaType>(
    input: InputOrForm<Types, Given, 'path', 'search'> & { accept: Accept },
  ): Result<Accepting<Types, Accept>>
  safe<Accept extends MediaType>(
    input: InputOrForm<Types, Given> & { accept: Accept },
  ): Promise<SafeResult<Accepting<Types, Accept>>>
}

/**
 * A unit with the further calls that its route allows. They are overloads before its own, so that
 * `Parameters` and `ReturnType` still give the usual call, and other routes pay nothing for them.
 */
export type FullUnit<Types, Given = never> = [
  keyof Types & ('accepts' | 'bodies' | 'mediaType'),
] extends [never]
  ? Unit<Types, Given>
  : ('accepts' extends keyof Types ? AcceptCalls<Types, Given> : unknown) &
      ([keyof FormsOf<Types>] extends [never] ? unknown : UnitCalls<WithForms<Types>, Given>) &
      Unit<Types, Given>

/** Any unit, as a constraint for helpers that take one. */
export interface AnyUnit {
  readonly '~unit': { types: unknown; given: unknown }
}

/**
 * The argument that a unit takes.
 * @example type NewBook = UnitInput<typeof client.books.POST>['body']
 */
export type UnitInput<U extends AnyUnit> = Input<U['~unit']['types'], U['~unit']['given']>

/**
 * What a unit gives on success.
 * @example type Page = UnitData<typeof client.books.GET>
 */
export type UnitData<U extends AnyUnit> = Data<U['~unit']['types']>

/**
 * The errors that a unit can raise.
 * @example type Failure = UnitError<typeof client.books.POST>
 */
export type UnitError<U extends AnyUnit> = Extract<
  SafeResult<U['~unit']['types']>,
  { ok: false; error: unknown }
>['error']
