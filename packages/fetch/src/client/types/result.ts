import type { FetchResponseError, OtherFetchError } from '../../contracts/errors.ts'
import type { PartOf, Plain } from './route.ts'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never
type Hundred<First extends number> = ToNumber<`${First}${Digit}${Digit}`>

// Statuses are spelled out because `number` minus one literal cannot be narrowed.
interface Ranges {
  '2XX': Hundred<2>
  '3XX': Hundred<3>
  '4XX': Hundred<4>
  '5XX': Hundred<5>
}

/** Any status from 200 to 299. */
export type SuccessStatus = Ranges['2XX']

/** Any status from 300 to 599. */
export type ErrorStatus = Ranges['3XX' | '4XX' | '5XX']

type Exact<Key> = Key extends number ? Key : ToNumber<Key>

/** The statuses among `All` that one key of a status map stands for, beside its other `Keys`. */
export type StatusesOf<Key, Keys, All> = Key extends keyof Ranges
  ? Exclude<Ranges[Key], Exact<Keys>>
  : Key extends 'default'
    ? Exclude<All, Exact<Keys> | Ranges[Keys & keyof Ranges]>
    : Exact<Key>

/** A route's data by 2xx status. */
export type ResponsesOf<Types> = PartOf<
  Types,
  'responses',
  { '2XX': Types extends { json: true } ? unknown : Response }
>

/** A route's error data by status, as declared. */
export type ErrorsOf<Types> = PartOf<Types, 'errors', Record<never, never>>

/** What a successful call gives. */
export type Data<Types> = ResponsesOf<Types>[keyof ResponsesOf<Types>]

/** What a plain call resolves to: in `not_throw` mode a failure is `undefined`. */
export type Resolved<Types, Value> = Types extends { mode: 'not_throw' } ? Value | undefined : Value

type HeadersField<Types> = Types extends { responseHeaders: infer Headers }
  ? { headers: Headers }
  : unknown

type PartialHeadersField<Types> = Types extends { responseHeaders: infer Headers }
  ? { headers: Partial<Headers> }
  : unknown

type SuccessResults<Responses, Extra> = {
  [Key in keyof Responses]: Plain<
    {
      ok: true
      status: StatusesOf<Key, keyof Responses, SuccessStatus>
      data: Responses[Key]
      response: Response
    } & Extra
  >
}[keyof Responses]

type ErrorResults<Errors, Extra> = {
  [Key in keyof Errors]: StatusesOf<Key, keyof Errors, ErrorStatus> extends infer Status extends
    number
    ? Plain<
        {
          ok: false
          status: Status
          error: FetchResponseError<Errors[Key], Status>
          response: Response
        } & Extra
      >
    : never
}[keyof Errors]

type WithDefault<Errors> = 'default' extends keyof Errors ? Errors : Errors & { default: unknown }

type TypesOf<Route> = Route extends { readonly '~unit': { types: infer Types } } ? Types : Route

/**
 * What `.safe()` resolves to, for a unit or for its route's types. `ok` and then `status` narrow it.
 * @example type Result = SafeResult<typeof client.books.GET>
 */
export type SafeResult<Route> =
  | SuccessResults<ResponsesOf<TypesOf<Route>>, HeadersField<TypesOf<Route>>>
  | ErrorResults<WithDefault<ErrorsOf<TypesOf<Route>>>, PartialHeadersField<TypesOf<Route>>>
  | { ok: false; status: SuccessStatus; error: OtherFetchError; response: Response }
  | { ok: false; status: undefined; error: OtherFetchError; response: undefined }
