import type { FetchResponseError } from '../contracts/errors.ts'
import type { CallInput, HeaderValues } from '../contracts/options.ts'
import type { StandardSchema, Validator } from '../contracts/validator.ts'
import type { Call } from './call.ts'
import type { MiddlewareList, SecurityRequirement } from './middleware.ts'

/** Reads and writes JSON text. The global `JSON` is one. */
export interface JsonCodec {
  parse(text: string): unknown
  stringify(value: unknown): string
}

/** Turns one parameter into wire text: a piece for a path or a header, pairs for the rest. */
export type ParameterStyle = (name: string, value: unknown) => string[]

/** The style of each parameter that does not use its location's default. */
export type ParameterStyles = Readonly<Record<string, ParameterStyle>>

/** A body that `fetch` can send. Node's types have no global `BodyInit`. */
export type EncodedBody = NonNullable<RequestInit['body']>

/** Validates and encodes a request body of one media type, and sets its `content-type`. */
export interface BodyWriter<Body = unknown> {
  readonly mediaType: string
  readonly validator?: Validator | undefined
  /** The styles of a form's fields. */
  readonly styles?: ParameterStyles | undefined
  /** The writers that a call can choose from with `contentType`. */
  readonly alternatives?: readonly BodyWriter[]
  '~write'(value: unknown, call: Call): Promise<EncodedBody | undefined>
  /** Carries the type only. */
  readonly '~body'?: { readonly value: Body }
}

/** Decodes and validates a response body in a way of its own. */
export interface ResponseReader<Data = unknown> {
  '~read'(response: Response, call: Call): Promise<Data>
}

/** How to take one status's body: check it, read it specially, or (`null`) take it as it comes. */
export type ResponseEntry = Validator | ResponseReader | null

/** Entries by status (`200`), range (`'4XX'`) or `default`. */
export type ResponseEntries = {
  readonly [Status in number | `${1 | 2 | 3 | 4 | 5}XX` | 'default']?: ResponseEntry
}

/** Makes a call's result from the response. `json` parses the body, at most once. */
export type ResponseHandler<Data = unknown> = (context: {
  response: Response
  json: () => Promise<unknown>
}) => Data

/** Returns the request to send, or nothing to keep it. `queryOptions` is the call's argument. */
export type RequestHandler = (context: {
  request: Request
  queryOptions: CallInput
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler may have no return statement
}) => Request | void | Promise<Request | void>

/** Sees a response whose status is outside 2xx. */
export type FetchErrorHandler = (context: { error: FetchResponseError; status: number }) => unknown

/** Sees every failure but a `FetchResponseError`. */
export type UnknownErrorHandler = (context: { error: unknown }) => unknown

/** What a description knows of an operation beside its shapes. Middleware sees it. */
export interface OperationInfo {
  /** The exact path template, in which a `$` is just a character. It wins over `def_url`. */
  path?: string
  operationId?: string
  /** The alternatives that authorise the call. Empty for a public one, absent if unknown. */
  security?: readonly SecurityRequirement[]
  /** The `accept` header to send unless the router or the call gives one. */
  accept?: string
  /** The operation's own server, as the description spells it. */
  server?: string
}

/** The validator and the styles of one parameter location. */
export type ParameterGroup = readonly [validator?: Validator | null, styles?: ParameterStyles]

/** The arguments of each `def_*` call where the last call wins, by name without the prefix. */
export interface ReplacedParts {
  method: [method: string]
  url: [url: string]
  operation: [info: OperationInfo]
  json: [codec?: JsonCodec]
  params: ParameterGroup
  searchparams: ParameterGroup
  headers: ParameterGroup
  cookies: ParameterGroup
  body: [rule: Validator | BodyWriter]
  response: [entry: StandardSchema | ResponseReader | ResponseHandler]
  response_headers: [read: (headers: Headers) => unknown]
  query_mode: [mode: 'throw' | 'not_throw']
}

/** The arguments of all `def_*` calls that add up, by name without the prefix. */
export interface AddedParts {
  errors: ResponseEntries[]
  default_headers: HeaderValues[]
  middleware: MiddlewareList[]
  request_handler: RequestHandler[]
  fetch_err_handler: FetchErrorHandler[]
  unknown_err_handler: UnknownErrorHandler[]
  final_handler: (() => unknown)[]
}

/** All that a builder has said about a route. */
export interface Definition extends Partial<ReplacedParts>, Partial<AddedParts> {
  /** What the other `def_default_*` calls set. */
  init?: RequestInit & { timeout?: number }
}
