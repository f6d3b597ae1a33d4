export type { OperationIdentity } from './emit/typescript/names.ts'
export { type GenerateResult, generate } from './generate.ts'
export {
  type ApiConfig,
  type Config,
  defineConfig,
  type FormatCodec,
  type GenerateOptions,
} from './options/options.ts'
export { GenerateError, type SourceLocation, type Warning } from './shared/problems.ts'
