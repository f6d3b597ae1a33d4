import type { BodyWriter, ResponseEntries, ResponseReader } from './call.ts'
import type {
  FetchErrorHandler,
  RequestHandler,
  ResponseHandler,
  UnknownErrorHandler,
} from './hooks.ts'
import type { EndpointOf } from './legacy.ts'
import type { MiddlewareList } from './middleware.ts'
import type { HeaderValues } from './options.ts'
import type { OperationInfo, ReplyInfo, SecurityRequirement } from './route.ts'
import type { JsonCodec, ParameterStyles } from './style.ts'
import type { StandardSchema, Validator } from './validator.ts'

/** The validator and the styles of one parameter location. */
export interface ParameterGroup {
  validator?: Validator | undefined
  styles?: ParameterStyles | undefined
}

/** All that a builder has said about a route. */
export interface Definition {
  method?: string
  /** The method as a description spells it, which need not be in upper case. */
  exactMethod?: string
  url?: string
  operation?: OperationInfo
  json?: JsonCodec
  params?: ParameterGroup
  query?: ParameterGroup
  headers?: ParameterGroup
  cookies?: ParameterGroup
  body?: Validator | BodyWriter
  response?: StandardSchema | ResponseReader | ResponseHandler
  responseHeaders?: (headers: Headers) => unknown
  queryMode?: 'throw' | 'not_throw'
  errors?: ResponseEntries[]
  /** For a server: the statuses of which `errors` does not say all. */
  replies?: Readonly<Record<string, ReplyInfo>> | undefined
  /**
   * For a server, where the description asks for more than `operation.security` says: a client
   * certificate, or something that could not be read.
   */
  serverSecurity?: readonly SecurityRequirement[] | 'unreadable' | undefined
  defaultHeaders?: HeaderValues[]
  middleware?: MiddlewareList[]
  requestHandlers?: RequestHandler[]
  fetchErrorHandlers?: FetchErrorHandler[]
  unknownErrorHandlers?: UnknownErrorHandler[]
  finalHandlers?: (() => unknown)[]
  /** What the other `def_default_*` calls set. */
  init?: RequestInit & { timeout?: number }
}

/** A route with its router's config. */
export type Endpoint = EndpointOf<Definition>
