// The generator judges values with the runtime's own evaluator. The build inlines it.
export { DATE, EMAIL, TIME } from '../../../fetch/src/schema/keywords/formats.ts'
export * as keywords from '../../../fetch/src/schema/keywords/index.ts'
export type { SchemaNode } from '../../../fetch/src/schema/node.ts'
