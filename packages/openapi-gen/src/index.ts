export { type GenerateResult, generate } from './generate.ts'
export type { OperationIdentity } from './ir/names.ts'
export {
  type ApiConfig,
  type Config,
  defineConfig,
  type FormatCodec,
  type GenerateOptions,
} from './options.ts'
export { GenerateError, type SourceLocation, type Warning } from './problems.ts'
