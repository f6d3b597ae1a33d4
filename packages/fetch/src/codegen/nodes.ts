// What generated code builds schema nodes with. It imports these as one namespace, so that they take
// no name from a model or an operation.
export * from '../schema/keywords/index.ts'
export { type ModelNode, model } from '../schema/node.ts'
export { decodedResponse, encodedRequest, request, response } from '../schema/validators.ts'
export { type DecodedBy, withCodec } from './custom-codec.ts'
