// The generator judges values with the runtime's own evaluator. The build inlines it.
export { evaluate, matches, startEvaluation } from '../../../fetch/src/schema/evaluate.ts'
export { wrongType } from '../../../fetch/src/schema/fault.ts'
export { DATE, EMAIL, TIME } from '../../../fetch/src/schema/keywords/formats.ts'
export * as keywords from '../../../fetch/src/schema/keywords/index.ts'
export type { Keyword, SchemaNode } from '../../../fetch/src/schema/node.ts'
export { decode } from '../../../fetch/src/schema/parse.ts'
