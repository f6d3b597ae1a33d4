// The values that generated code imports. Its types come from the main entry, since apps name them too.
export { f } from '../client/f.ts'
export { authMiddleware } from '../middleware/auth/auth.ts'
export { bearerAuth } from '../middleware/auth/bearer.ts'
export { oauth2Auth } from '../middleware/auth/oauth2.ts'
export { apiKeyAuth, basicAuth } from '../middleware/auth/schemes.ts'
export { oneOfBodies } from '../request/choice.ts'
export { multipartBody } from '../request/multipart.ts'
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
  simpleStyle,
} from '../request/styles.ts'
export {
  binaryBody,
  jsonBody,
  jsonLinesBody,
  textBody,
  urlencodedBody,
} from '../request/writers.ts'
export { eventItems, eventStream } from '../response/event-stream.ts'
export { typedHeaders } from '../response/headers.ts'
export { jsonLines } from '../response/json-lines.ts'
export {
  anyResponse,
  blobResponse,
  byMediaType,
  byStatus,
  stringResponse,
  textResponse,
} from '../response/readers.ts'
export type { ModelNode } from '../schema/node.ts'
export type { ValueSchema } from '../schema/standard.ts'
export { decoded, encoded } from '../zod/codecs.ts'
export type { DecodedBy } from './custom-codec.ts'
export { droppedOperation, withDroppedRoutes } from './dropped.ts'
export { losslessJson } from './lossless-json.ts'
export { nestedStyle } from './nested-items.ts'
export * from './nodes.ts'
export { bindLeaves, operation } from './operation.ts'
export type { ValueSchemaFunction } from './route-schemas.ts'
export { routeSchemas } from './route-schemas.ts'
export { selectServer } from './servers.ts'
