import type { FetchValidationError } from './errors.ts'
import type { MiddlewareList } from './middleware.ts'
import type { ApiInfo, RouteContext } from './route.ts'
import type { Validation } from './validator.ts'

/** A value that goes into a URL or a header as plain text. */
export type Scalar = string | number | boolean | bigint

/** Any `HeadersInit`. In a record, `null` removes a header that an outer level set. */
export type HeaderValues =
  | Headers
  | ReadonlyArray<readonly [string, string] | string[]>
  | Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>>

/** What every call takes beside its parameters and body. */
export interface CallOptions {
  /** Aborts the call, which then rejects with the signal's reason in every mode. */
  signal?: AbortSignal | null | undefined
  /** Milliseconds for the whole call, body included. `0` lifts an outer limit. */
  timeout?: number | undefined
  /** Overrides the router's `validate` for this call. */
  validate?: Validation | undefined
  /** Asks for one of the route's media types, and narrows the result to it. */
  accept?: string | undefined
  /** Runs around this call's request, inside all other middleware. */
  middleware?: MiddlewareList | undefined
  /** Passed to `fetch`, with keys it does not know, such as `next` or `dispatcher`. */
  options?: (RequestInit & Record<string, unknown>) | RequestInit | undefined
}

/** A call's argument as hooks see it, whatever the route. */
export interface CallInput extends CallOptions {
  params?: unknown
  query?: unknown
  headers?: unknown
  cookies?: unknown
  body?: unknown
  /** Chooses among the route's body types. */
  contentType?: string | undefined
}

/** What a router gives to each of its leaves. Any `RequestInit` key is a default for `fetch`. */
export interface RouterConfig<Headers extends HeaderValues = HeaderValues>
  extends Omit<RequestInit, 'headers' | 'method' | 'body'> {
  /**
   * Goes before each path. It may be relative in a browser. A function is asked once for each
   * route, and is given no route when asked for the router as a whole.
   */
  baseUrl?: string | ((route?: RouteContext) => string) | undefined
  /**
   * Stands for the base URL in query keys. Give one value to clients that reach one API by
   * different URLs, such as a server's and a browser's.
   */
  cacheKey?: string | undefined
  /** Sent with every call. A required header given here need not be given again. */
  headers?: Headers | undefined
  /** Runs around every request, before the builder's own. */
  middleware?: MiddlewareList | undefined
  /**
   * Sends the requests. It gets a URL and options, or a `Request` if a hook or middleware saw one.
   * @default the global `fetch`, looked up on each call
   */
  fetch?: ((input: string | Request, init?: RequestInit) => Promise<Response>) | undefined
  /**
   * Milliseconds for a whole call, body included.
   * @default no limit
   */
  timeout?: number | undefined
  /**
   * What a mismatch with a validator does.
   * @default 'throw'
   * @example validate: { request: 'throw', response: 'warn' }
   */
  validate?: Validation | undefined
  /**
   * Gets each mismatch that `validate: 'warn'` or `'lenient'` lets pass.
   * @default under `'warn'`, logs the message with `console.warn`
   */
  onInvalid?: ((error: FetchValidationError) => unknown) | undefined
  /** Set by generated code, for a server. */
  '~api'?: ApiInfo | undefined
}
