import type { GenerateOptions } from './options.ts'

export type Language = NonNullable<GenerateOptions['language']>

/** How an option is written, on the command line and in a config. */
export interface OptionRule {
  kind: 'switch' | 'text' | 'list' | 'source' | 'headers' | 'function' | 'codecs'
  /** The flag, if it is not the key in kebab case. `false` if there is none. */
  flag?: string | false
  short?: string
  choices?: readonly string[]
  /** What holds if the option is not given. Without one, the project or the stage decides. */
  default?: unknown
  /** The part of the output without which any value but the default means nothing. */
  needs?: 'schemas' | 'validation by zod' | 'the client'
  /** The one language that it has a meaning for. With `needs`, that is TypeScript. */
  language?: Language
  /** What stands for the value in the help. */
  value?: string
  help: string
}

/** Every option. The flags, the help, the checks and the defaults are all read from here. */
export const OPTIONS = {
  input: {
    kind: 'source',
    short: 'i',
    value: 'file|url|-',
    help: 'The description: OpenAPI in JSON or YAML, or a .tsp file',
  },
  output: { kind: 'text', short: 'o', value: 'dir', help: 'The directory to write to' },
  language: {
    kind: 'text',
    default: 'typescript',
    choices: ['typescript', 'python', 'go'],
    help: 'Python and Go get only the models',
  },
  goPackage: {
    kind: 'text',
    default: 'types',
    language: 'go',
    value: 'name',
    help: 'The package of models.go; default: types',
  },
  headers: {
    kind: 'headers',
    default: {},
    flag: 'header',
    short: 'H',
    value: 'name: value',
    help: "A header for the input's origin only; may repeat",
  },
  encoding: {
    kind: 'text',
    value: 'name',
    help: 'The code page of files that are not UTF-8 or UTF-16',
  },
  allowRemoteRefs: { kind: 'switch', default: false, help: 'Follow references to other origins' },
  overlay: {
    kind: 'list',
    default: [],
    value: 'file',
    help: 'Mend the description with an OpenAPI Overlay; may repeat',
  },
  strict: { kind: 'switch', default: false, help: 'Make every warning an error' },
  lint: {
    kind: 'switch',
    default: false,
    help: "Report the description's structural faults, with their lines",
  },
  include: {
    kind: 'list',
    default: [],
    value: 'selector',
    help: 'Keep only these: tag:, path:, method:, id: or deprecated',
  },
  exclude: {
    kind: 'list',
    default: [],
    value: 'selector',
    help: 'Drop these operations; may repeat, as may --include',
  },
  usedIn: {
    kind: 'list',
    needs: 'the client',
    value: 'glob',
    help: 'Keep the code of only the routes that these files use',
  },
  unknownKeys: {
    kind: 'text',
    default: 'keep',
    choices: ['keep', 'strip', 'reject'],
    language: 'typescript',
    help: 'What to do with keys that a schema does not name',
  },
  openEnums: {
    kind: 'switch',
    default: false,
    language: 'typescript',
    help: 'Let responses hold unlisted enum values',
  },
  formats: {
    kind: 'text',
    default: 'on',
    choices: ['on', 'off'],
    language: 'typescript',
    help: 'Check email, uri, uuid, date and date-time',
  },
  dates: {
    kind: 'switch',
    default: false,
    needs: 'schemas',
    help: 'Use Date for date and date-time, both ways',
  },
  int64: {
    kind: 'text',
    default: 'number',
    needs: 'schemas',
    choices: ['number', 'bigint'],
    help: 'The type of int64 values',
  },
  validation: {
    kind: 'switch',
    default: true,
    flag: 'no-validation',
    language: 'typescript',
    help: 'The same client and types, with no schemas',
  },
  responseValidation: {
    kind: 'text',
    default: 'throw',
    needs: 'schemas',
    choices: ['throw', 'lenient', 'warn'],
    help: "The client's default for a response that does not match",
  },
  validator: {
    kind: 'text',
    default: 'zod',
    needs: 'schemas',
    choices: ['zod', 'builtin'],
    help: 'What checks calls; builtin is smaller and faster',
  },
  zod: {
    kind: 'text',
    default: 'classic',
    needs: 'schemas',
    choices: ['classic', 'mini', 'none'],
    help: 'Which zod the models use; none needs --validator builtin',
  },
  describe: {
    kind: 'switch',
    default: false,
    needs: 'schemas',
    help: 'Keep descriptions and examples, for JSON Schema',
  },
  compile: {
    kind: 'switch',
    default: false,
    needs: 'validation by zod',
    help: 'Validate faster with z.compile, which needs eval',
  },
  modelsOnly: { kind: 'switch', default: false, help: 'Write only schemas and types' },
  mocks: {
    kind: 'switch',
    default: false,
    needs: 'the client',
    help: 'Also write mocks.ts, with msw handlers',
  },
  tsNocheck: {
    kind: 'text',
    default: 'auto',
    choices: ['auto', 'always', 'never'],
    language: 'typescript',
    help: 'Start files with // @ts-nocheck; auto: large output',
  },
  importExtension: {
    kind: 'text',
    choices: ['none', '.js', '.ts'],
    language: 'typescript',
    help: 'For imports between the files; default: by tsconfig',
  },
  runtimeImport: {
    kind: 'text',
    value: 'name',
    language: 'typescript',
    help: 'The name to import the runtime by',
  },
  check: { kind: 'switch', default: false, help: 'Write nothing, and fail if the output is stale' },
  typecheck: {
    kind: 'switch',
    default: false,
    language: 'typescript',
    help: 'Compile the output before writing it',
  },
  force: {
    kind: 'switch',
    default: false,
    help: 'Overwrite files that fetchtree did not generate',
  },
  patch: { kind: 'function', flag: false, help: 'Mend the description before it is read' },
  operationName: { kind: 'function', flag: false, help: 'Name operations' },
  format: { kind: 'function', flag: false, help: 'Format each file before it is written' },
  codecs: {
    kind: 'codecs',
    default: {},
    needs: 'schemas',
    flag: false,
    help: 'Map formats to codecs',
  },
} satisfies Record<keyof GenerateOptions, OptionRule>

/** The flags that steer the command, not the output. */
export interface CommandOptions {
  config?: string
  api?: string[]
  traffic?: string[]
  watch?: boolean
  quiet?: boolean
  verbose?: boolean
  help?: boolean
  version?: boolean
}

export const COMMAND_OPTIONS: Record<keyof CommandOptions, OptionRule> = {
  config: {
    kind: 'text',
    short: 'c',
    value: 'file',
    help: 'The config file; default: fetchtree.config.ts',
  },
  api: { kind: 'list', value: 'name', help: "Only this one of the config's APIs; may repeat" },
  traffic: { kind: 'list', value: 'har', help: 'For learn: recorded traffic; may repeat' },
  watch: { kind: 'switch', short: 'w', help: 'Generate again whenever an input changes' },
  quiet: { kind: 'switch', short: 'q', help: 'Print nothing but errors' },
  verbose: { kind: 'switch', help: 'List every place of each warning' },
  help: { kind: 'switch', short: 'h', help: 'Show this help' },
  version: { kind: 'switch', short: 'v', help: 'Show the version' },
}

/** An option's flag, without its dashes, if it has one. */
export function flagOf(key: string, { flag }: OptionRule): string | undefined {
  return flag === false ? undefined : (flag ?? key.replace(/[A-Z]/g, '-$&').toLowerCase())
}

/** The one language that an option has a meaning for, if it does not have one for all. */
export function languageOf({ language, needs }: OptionRule): Language | undefined {
  return language ?? (needs && 'typescript')
}
