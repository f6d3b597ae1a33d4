import type { Arguments, Input } from './input.ts'
import type { Data, Resolved, SafeResult } from './result.ts'

/** One callable route. `Given` names the headers that its router already sends. */
export interface Unit<Types, Given = never> {
  (...args: Arguments<Input<Types, Given>>): Promise<Resolved<Types, Data<Types>>>
  /** The same call, with `path` and `search` in place of `params` and `query`. */
  query(
    ...args: Arguments<Input<Types, Given, 'path', 'search'>>
  ): Promise<Resolved<Types, Data<Types>>>
  /** Resolves to a result that `ok` and `status` narrow. Rejects only on the caller's own abort. */
  safe(...args: Arguments<Input<Types, Given>>): Promise<SafeResult<Types>>
  /** Resolves to a 2xx `Response` with its body unread, to stream a download. */
  raw(...args: Arguments<Input<Types, Given>>): Promise<Resolved<Types, Response>>
  /** Carries types only. */
  readonly '~unit': { types: Types; given: Given }
}

/** Any unit, as a constraint for helpers that take one. */
export interface AnyUnit {
  readonly '~unit': { types: unknown; given: unknown }
}

/** The argument that a unit takes. */
export type UnitInput<U extends AnyUnit> = Input<U['~unit']['types'], U['~unit']['given']>

/** What a unit gives on success. */
export type UnitData<U extends AnyUnit> = Data<U['~unit']['types']>

/** The errors that a unit can raise. */
export type UnitError<U extends AnyUnit> = Extract<
  SafeResult<U['~unit']['types']>,
  { ok: false; error: unknown }
>['error']
