export { f } from './client/f.ts'
export { type PlainError, type PlainResult, plainResult } from './client/plain-result.ts'
export type { Builder, Leaf } from './client/types/builder.ts'
export type { HeaderNames } from './client/types/input.ts'
export type { SafeResult } from './client/types/result.ts'
export type { RouterMistake, RouteTypes, Slip } from './client/types/route.ts'
export type {
  GetRouterConfig,
  GetRouterErrors,
  GetRouterInput,
  Router,
  RouteTree,
} from './client/types/router.ts'
export type {
  AcceptCalls,
  AnyUnit,
  FullUnit,
  Unit,
  UnitCalls,
  UnitData,
  UnitError,
  UnitInput,
} from './client/types/unit.ts'
export type { Codec, DecodedBy } from './codegen/custom-codec.ts'
export { droppedOperation, withDroppedRoutes } from './codegen/dropped.ts'
export { losslessJson } from './codegen/lossless-json.ts'
export { nestedStyle } from './codegen/nested-items.ts'
/** For generated code whose `--runtime-import` has no `/codegen` below it. */
export * as codegenNamespace from './codegen/nodes.ts'
export {
  type BoundOperations,
  bindLeaves,
  type OperationBuilder,
  operation,
  type UnitOf,
} from './codegen/operation.ts'
export type { RouteSchemas } from './codegen/route-schema-types.ts'
export { routeSchemas, type ValueSchemaFunction } from './codegen/route-schemas.ts'
export { type ServerChoice, type Servers, selectServer } from './codegen/servers.ts'
export { composedSchemas } from './compat/composition/composition.ts'
export { describedSchema } from './compat/describe.ts'
export { describedKeywords } from './compat/described-keywords.ts'
export { flagCombinations } from './compat/enum-flags.ts'
export { keywords } from './compat/keywords.ts'
export { unevaluatedKeywords } from './compat/unevaluated.ts'
export type { BodyWriter, Call, ResponseEntries, ResponseReader } from './contracts/call.ts'
export {
  FetchError,
  FetchNetworkError,
  FetchResponseError,
  FetchTimeoutError,
  FetchValidationError,
  type Issue,
  type OtherFetchError,
  type Phase,
} from './contracts/errors.ts'
export type {
  FetchErrorHandler,
  RequestHandler,
  ResponseHandler,
  UnknownErrorHandler,
} from './contracts/hooks.ts'
export type {
  Middleware,
  MiddlewareContext,
  MiddlewareFunction,
  MiddlewareList,
  Next,
} from './contracts/middleware.ts'
export type {
  CallInput,
  CallOptions,
  HeaderValues,
  RouterConfig,
  Scalar,
} from './contracts/options.ts'
export type {
  OperationInfo,
  RouteContext,
  SecurityRequirement,
  SecurityScheme,
} from './contracts/route.ts'
export type { JsonCodec, ParameterStyle, ParameterStyles } from './contracts/style.ts'
export {
  type InputOf,
  type OutputOf,
  type StandardSchema,
  unchecked,
  type Validation,
  type ValidationMode,
  type Validator,
} from './contracts/validator.ts'
export { authMiddleware } from './middleware/auth/auth.ts'
export { type BearerCredentials, bearerAuth } from './middleware/auth/bearer.ts'
export type { AuthScheme, Secret } from './middleware/auth/credential.ts'
export {
  type AccessTokenCredentials,
  type ClientCredentials,
  type OAuth2Credentials,
  oauth2Auth,
  type PasswordCredentials,
  type RefreshTokenCredentials,
} from './middleware/auth/oauth2.ts'
export {
  type ApiKeyCredentials,
  apiKeyAuth,
  type BasicCredentials,
  basicAuth,
} from './middleware/auth/schemes.ts'
export type { OAuth2Endpoints, OAuth2Tokens } from './middleware/auth/token-endpoint.ts'
export { type HarRecorder, type RecordHarOptions, recordHar } from './middleware/har/har.ts'
export type { Har, HarEntry } from './middleware/har/types.ts'
export type { Progress } from './middleware/progress/meter.ts'
export { type ProgressOptions, progress } from './middleware/progress/progress.ts'
export { type RetryOptions, retry } from './middleware/retry.ts'
export { type Pages, type Paging, paginate } from './paging/paginate.ts'
export { oneOfBodies } from './request/choice.ts'
export { multipartBody, type PartEncoding } from './request/multipart.ts'
export { type NativeFile, nativeFile } from './request/native-file.ts'
export {
  cookieStyle,
  deepObjectStyle,
  delimitedStyle,
  formStyle,
  headerStyle,
  hrefStyle,
  jsonStyle,
  labelStyle,
  matrixStyle,
  multiSegmentStyle,
  optionalSegment,
  querystringStyle,
  type StyleOptions,
  simpleStyle,
} from './request/styles.ts'
export {
  type BinaryBody,
  binaryBody,
  jsonBody,
  jsonLinesBody,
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
  type StringReader,
  stringResponse,
  type TextReader,
  textResponse,
} from './response/readers.ts'
export type { StreamOptions, StreamReader } from './response/stream.ts'
export type { ModelNode } from './schema/node.ts'
export { SchemaError, type SchemaResult, toSchema, type ValueSchema } from './schema/standard.ts'
export { type Converting, decoded, encoded } from './zod/codecs.ts'
