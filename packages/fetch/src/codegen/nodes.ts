// What generated code builds schemas with, be they nodes or zod's. It imports these as one namespace, so that they take
// no name from a model or an operation.
export * from '../schema/keywords/index.ts'
export { type ModelNode, model } from '../schema/node.ts'
export type { ValueSchema } from '../schema/standard.ts'
export { decodedResponse, encodedRequest, request, response } from '../schema/validators.ts'
export { described } from '../zod/describe/describe.ts'
export { judgedBy, refinedBy, zodCheck, zodOfAppValues, zodOfWireValues } from '../zod/evaluated.ts'
export { lazyObject, marked, withTagValues } from '../zod/marks.ts'
export { type DecodedBy, withCodec } from './custom-codec.ts'
export { routeValueSchemas, type ValueSchemaFunction } from './route-schemas.ts'
