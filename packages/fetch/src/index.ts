export type { Call } from './call.ts'
export type {
  BodyWriter,
  FetchErrorHandler,
  JsonCodec,
  OperationInfo,
  ParameterStyle,
  ParameterStyles,
  RequestHandler,
  ResponseEntries,
  ResponseHandler,
  ResponseReader,
  UnknownErrorHandler,
} from './definition.ts'
export {
  FetchError,
  FetchNetworkError,
  FetchResponseError,
  FetchTimeoutError,
  FetchValidationError,
  type Issue,
  type OtherFetchError,
  type Phase,
} from './errors.ts'
export { f } from './f.ts'
export { droppedOperation, withDroppedRoutes } from './generated/dropped.ts'
export {
  type BoundOperations,
  bindLeaves,
  type OperationBuilder,
  operation,
  type UnitOf,
} from './generated/operation.ts'
export { type ServerChoice, type Servers, selectServer } from './generated/servers.ts'
export { authMiddleware } from './middleware/auth/auth.ts'
export type { AuthScheme, Secret } from './middleware/auth/credential.ts'
export {
  type AccessTokenCredentials,
  type ClientCredentials,
  type OAuth2Credentials,
  oauth2Auth,
  type RefreshTokenCredentials,
} from './middleware/auth/oauth2.ts'
export {
  type ApiKeyCredentials,
  apiKeyAuth,
  type BasicCredentials,
  type BearerCredentials,
  basicAuth,
  bearerAuth,
} from './middleware/auth/schemes.ts'
export type { OAuth2Endpoints, OAuth2Tokens } from './middleware/auth/token-endpoint.ts'
export type {
  Middleware,
  MiddlewareContext,
  MiddlewareFunction,
  MiddlewareList,
  Next,
  RouteContext,
  SecurityRequirement,
} from './middleware/compose.ts'
export { type RetryOptions, retry } from './middleware/retry.ts'
export type { CallInput, CallOptions, HeaderValues, RouterConfig } from './options.ts'
export { type Pages, type Paging, paginate } from './paginate.ts'
export { multipartBody, type PartEncoding } from './request/multipart.ts'
export {
  cookieStyle,
  deepObjectStyle,
  delimitedStyle,
  formStyle,
  headerStyle,
  jsonStyle,
  labelStyle,
  matrixStyle,
  multiSegmentStyle,
  querystringStyle,
  type StyleOptions,
  simpleStyle,
} from './request/styles.ts'
export {
  type BinaryBody,
  binaryBody,
  jsonBody,
  jsonLinesBody,
  oneOfBodies,
  type TypedBodyWriter,
  textBody,
  urlencodedBody,
} from './request/writers.ts'
export {
  type EventStreamOptions,
  eventItems,
  eventStream,
  type ServerSentEvent,
} from './response/event-stream.ts'
export { typedHeaders } from './response/headers.ts'
export { jsonLines } from './response/json-lines.ts'
export {
  anyResponse,
  blobResponse,
  byMediaType,
  byStatus,
  type MediaTypeReader,
  type StatusReader,
  type TextReader,
  textResponse,
} from './response/readers.ts'
export type { StreamOptions, StreamReader } from './response/stream.ts'
export { type Converting, decoded, encoded } from './schema/codecs.ts'
export { keywords } from './schema/keywords.ts'
export { losslessJson } from './schema/lossless-json.ts'
export type { Builder, Leaf } from './types/builder.ts'
export type { HeaderNames } from './types/input.ts'
export type { SafeResult } from './types/result.ts'
export type { RouteTypes } from './types/route.ts'
export type {
  GetRouterConfig,
  GetRouterErrors,
  GetRouterInput,
  Router,
  RouteTree,
} from './types/router.ts'
export type { AnyUnit, Unit, UnitData, UnitError, UnitInput } from './types/unit.ts'
export {
  type InputOf,
  type OutputOf,
  type StandardSchema,
  unchecked,
  type Validation,
  type ValidationMode,
  type Validator,
} from './validator.ts'
