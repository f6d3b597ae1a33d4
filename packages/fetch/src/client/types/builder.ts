import type { BodyWriter, ResponseEntries, ResponseReader } from '../../contracts/call.ts'
import type { Definition } from '../../contracts/definition.ts'
import type {
  FetchErrorHandler,
  RequestHandler,
  ResponseHandler,
  UnknownErrorHandler,
} from '../../contracts/hooks.ts'
import type { MiddlewareList } from '../../contracts/middleware.ts'
import type { HeaderValues, RouterConfig } from '../../contracts/options.ts'
import type { OperationInfo } from '../../contracts/route.ts'
import type { JsonCodec, ParameterStyles } from '../../contracts/style.ts'
import type { InputOf, StandardSchema, Validator } from '../../contracts/validator.ts'
import type { MediaTypeReader } from '../../response/readers.ts'
import type { DataByStatus, EntryData } from '../../response/types.ts'
import type { FormType } from './forms.ts'
import type { HeaderNames } from './input.ts'
import type { ErrorsOf } from './result.ts'
import type { Placed, RouterMistake, With } from './route.ts'
import type { FullUnit } from './unit.ts'

/** A route that a router can mount: a builder, or what `f.lazy` returns. */
export interface Leaf<Types = unknown> {
  readonly '~define': () => Definition
  /** Carries types only. */
  readonly '~types': Types
}

/** With no validator, a query and a body are sent as given. */
type Unvalidated = { query: object | string; body: unknown }

type EntriesOf<Entry> = Entry extends { readonly entries: infer Entries; '~read': unknown }
  ? Entries
  : { '2XX': Entry }

type ResponseTypes<Entry> = DataByStatus<EntriesOf<Entry>>

type MediaTypesOf<Entry> = Entry extends MediaTypeReader<infer Entries> ? keyof Entries : never

type DataOfMediaType<Entry, MediaType> =
  Entry extends MediaTypeReader<infer Entries>
    ? EntryData<Entries[MediaType extends keyof Entries ? MediaType : keyof Entries]>
    : EntryData<Entry>

/** For each media type of a `byMediaType` among the entries, the data by status. */
type AcceptTypes<Entries, MediaTypes extends PropertyKey = MediaTypesOf<Entries[keyof Entries]>> = [
  MediaTypes,
] extends [never]
  ? unknown
  : {
      accepts: {
        [MediaType in MediaTypes]: {
          [Status in keyof Entries]: DataOfMediaType<Entries[Status], MediaType>
        }
      }
    }

type HandlerContext = Parameters<ResponseHandler>[0]

/**
 * A function that takes `unknown` is a validator, such as `User.parse`, and not a handler. One that
 * takes `any`, for which alone `0 extends 1 & Context` holds, may be either.
 */
type HandlerCheck<Context> = 0 extends 1 & Context
  ? unknown
  : unknown extends Context
    ? RouterMistake<'Give def_response the schema itself, not its parse'>
    : [HandlerContext] extends [Context]
      ? unknown
      : ResponseHandler

type BodyTypes<Rule> =
  Rule extends BodyWriter<infer Body>
    ? Rule extends { readonly '~bodies': infer Bodies }
      ? { body: Body; bodies: Bodies }
      : Rule extends { mediaType: infer MediaType extends FormType }
        ? { body: Body; mediaType: MediaType }
        : { body: Body }
    : { body: InputOf<Rule> }

/** Describes one route. Immutable: every `def_*` returns a new builder. */
export interface Builder<Types = Unvalidated> extends Leaf<Types> {
  /** Sets the method. In a router, the leaf's key does. */
  def_method(method: string): Builder<Types>
  /** Sets the URL, absolute or relative to the base URL. `{id}` and `$id` are path parameters. */
  def_url<const Url extends string>(url: Url): Builder<With<Types, { url: Url }>>
  /** Tells middleware and a server the operation's id and security. Keys that it does not give stay. */
  def_operation(info: OperationInfo): Builder<Types>
  /** Sends the body as JSON and parses the response as JSON, with `codec` in place of `JSON`. */
  def_json(codec?: JsonCodec): Builder<With<Types, { json: true }>>
  /** Validates the path parameters. `styles` says how to serialize those that are not `simple`. */
  def_params<V extends Validator>(
    validator: V,
    styles?: ParameterStyles,
  ): Builder<With<Types, { params: InputOf<V> }>>
  /** Validates the query. `styles` says how to serialize parameters that are not an exploded `form`. */
  def_searchparams<V extends Validator>(
    validator: V,
    styles?: ParameterStyles,
  ): Builder<With<Types, { query: InputOf<V> }>>
  /** Validates the headers: the call's, with the router's and the defaults beneath them. */
  def_headers<V extends Validator>(
    validator: V,
    styles?: ParameterStyles,
  ): Builder<With<Types, { headers: InputOf<V> }>>
  /** Validates the cookies. */
  def_cookies<V extends Validator>(
    validator: V,
    styles?: ParameterStyles,
  ): Builder<With<Types, { cookies: InputOf<V> }>>
  /** Validates the body. A writer such as `multipartBody(schema)` also encodes it. */
  def_body<Rule extends Validator | BodyWriter>(
    rule: Rule,
  ): Builder<With<Omit<Types, 'bodies' | 'mediaType'>, BodyTypes<Rule>>>
  /** Validates every 2xx body with a schema, or reads it with a reader such as `eventStream()`. */
  def_response<Entry extends StandardSchema | ResponseReader>(
    entry: Entry,
  ): Builder<
    With<
      Omit<Types, 'accepts'>,
      { responses: ResponseTypes<Entry> } & AcceptTypes<EntriesOf<Entry>>
    >
  >
  /** Makes the result with a handler that is given `{ response, json }`. */
  def_response<Data, Context = HandlerContext>(
    handler: ((context: Context) => Data) & HandlerCheck<Context>,
  ): Builder<With<Omit<Types, 'accepts'>, { responses: { '2XX': Awaited<Data> } }>>
  /** Gives the `.safe()` result typed `headers`, as `typedHeaders({ ... })` reads them. */
  def_response_headers<Values>(
    read: (headers: Headers) => Values,
  ): Builder<With<Types, { responseHeaders: Values }>>
  /** Types error bodies by status, range (`'4XX'`) or `default`. Adds to earlier ones. */
  def_errors<Entries extends ResponseEntries>(
    entries: Entries,
  ): Builder<With<Types, { errors: With<ErrorsOf<Types>, DataByStatus<Entries>> }>>
  /** With `'not_throw'`, a failed call resolves to `undefined`. */
  def_query_mode<Mode extends 'throw' | 'not_throw'>(
    mode: Mode,
  ): Builder<With<Types, { mode: Mode }>>
  /** Adds a hook that returns the request to send. It runs before any middleware. */
  def_request_handler(handler: RequestHandler): Builder<Types>
  /** Adds a hook for responses outside 2xx. */
  def_fetch_err_handler(handler: FetchErrorHandler): Builder<Types>
  /** Adds a hook for every other failure. */
  def_unknown_err_handler(handler: UnknownErrorHandler): Builder<Types>
  /** Adds a hook that runs last, however the call ended. */
  def_final_handler(handler: () => unknown): Builder<Types>
  /** Adds middleware, which runs inside the router's. */
  def_middleware(...middleware: MiddlewareList[]): Builder<Types>
  /** Adds headers, over the router's and under the call's. */
  def_default_headers(headers: HeaderValues): Builder<Types>
  /** Sets the milliseconds that a whole call may take. */
  def_default_timeout(milliseconds: number): Builder<Types>
  /** Sets the `cache` option of `fetch`. */
  def_default_cache(cache: RequestOption<'cache'>): Builder<Types>
  /** Sets the `credentials` option of `fetch`. */
  def_default_credentials(credentials: RequestOption<'credentials'>): Builder<Types>
  /** Sets the `mode` option of `fetch`. */
  def_default_mode(mode: RequestOption<'mode'>): Builder<Types>
  /** Sets the `redirect` option of `fetch`. */
  def_default_redirect(redirect: RequestOption<'redirect'>): Builder<Types>
  /** Sets the `referrer` option of `fetch`. */
  def_default_referrer(referrer: string): Builder<Types>
  /** Sets the `referrerPolicy` option of `fetch`. */
  def_default_referrer_policy(policy: RequestOption<'referrerPolicy'>): Builder<Types>
  /** Sets the `integrity` option of `fetch`. */
  def_default_integrity(integrity: string): Builder<Types>
  /** Sets the `keepalive` option of `fetch`. */
  def_default_keepalive(keepalive: boolean): Builder<Types>
  /** Sets the `priority` option of `fetch`. */
  def_default_priority(priority: 'high' | 'low' | 'auto'): Builder<Types>
  /** Makes a unit without a router. Its path parameters come from the URL literal. */
  build<Headers extends HeaderValues = Record<never, never>>(
    config?: RouterConfig<Headers>,
  ): FullUnit<Placed<Types>, HeaderNames<Headers>>
}

// Read off Request because Node's types lack names such as RequestCache.
type RequestOption<Name extends keyof Request> = Request[Name]
