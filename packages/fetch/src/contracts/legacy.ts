// The shapes of `Call.definition` and `Call.endpoint`, which users' writers and readers may read.
// They take the plug-in types as parameters, since those lead back to `Call`.
import type {
  FetchErrorHandler,
  RequestHandler,
  ResponseHandler,
  UnknownErrorHandler,
} from './hooks.ts'
import type { MiddlewareList } from './middleware.ts'
import type { HeaderValues, RouterConfig } from './options.ts'
import type { OperationInfo, RouteContext } from './route.ts'
import type { JsonCodec, ParameterStyles } from './style.ts'
import type { StandardSchema, Validator } from './validator.ts'

/** The arguments of `def_params` and its kin. */
export type ParameterArguments = readonly [validator?: Validator | null, styles?: ParameterStyles]

/** The arguments of a route's `def_*` calls, by name without the prefix. */
export interface DefinitionArguments<Writer, Reader, Entries> {
  method?: [method: string]
  url?: [url: string]
  operation?: [info: OperationInfo]
  json?: [codec?: JsonCodec]
  params?: ParameterArguments
  searchparams?: ParameterArguments
  headers?: ParameterArguments
  cookies?: ParameterArguments
  body?: [rule: Validator | Writer]
  response?: [entry: StandardSchema | Reader | ResponseHandler]
  response_headers?: [read: (headers: Headers) => unknown]
  query_mode?: [mode: 'throw' | 'not_throw']
  errors?: Entries[]
  default_headers?: HeaderValues[]
  middleware?: MiddlewareList[]
  request_handler?: RequestHandler[]
  fetch_err_handler?: FetchErrorHandler[]
  unknown_err_handler?: UnknownErrorHandler[]
  final_handler?: (() => unknown)[]
  /** What the other `def_default_*` calls set. */
  init?: RequestInit & { timeout?: number }
}

/** A route with its router's config: all that is the same from one call to the next. */
export interface EndpointOf<Definition> {
  readonly route: RouteContext
  readonly definition: Definition
  readonly config: RouterConfig
  /** The whole URL in pieces: text at the even positions, and parameter names between. */
  readonly pieces: readonly string[]
  /** The router's middleware, then the builder's. */
  readonly middleware: readonly MiddlewareList[]
  readonly timeout: number | undefined
  /** The defaults for `fetch`: the builder's over the router's. */
  readonly init: RequestInit
}
