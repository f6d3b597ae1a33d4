// What generated code builds schemas with, be they nodes or zod's. It imports these as one namespace,
// so that they take no name from a model or an operation. The build cannot put a type into a namespace.
export * from '../schema/keywords/index.ts'
export { model } from '../schema/node.ts'
export { decodedResponse, encodedRequest, request, response } from '../schema/validators.ts'
export { described } from '../zod/describe/describe.ts'
export { judgedBy, refinedBy, zodCheck, zodOfAppValues, zodOfWireValues } from '../zod/evaluated.ts'
export { lazyObject, marked, withTagValues } from '../zod/marks.ts'
export { withCodec } from './custom-codec.ts'
export { routeValueSchemas } from './route-schemas.ts'
