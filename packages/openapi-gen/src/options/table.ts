import { closest, distance } from 'fastest-levenshtein'
import { isIdentifier } from '../emit/casing.ts'
import { isObject } from '../json.ts'
import { GenerateError } from '../problems.ts'
import type { GenerateOptions } from './options.ts'

/** How an option is written, on the command line and in a config. */
export interface OptionRule {
  kind: 'switch' | 'text' | 'list' | 'source' | 'headers' | 'function' | 'codecs'
  /** The flag, if it is not the key in kebab case. `false` if there is none. */
  flag?: string | false
  short?: string
  choices?: readonly string[]
  /** What stands for the value in the help. */
  value?: string
  help: string
}

/** Every option. The flags, the help and the checks below are all read from here. */
export const OPTIONS: Record<keyof GenerateOptions, OptionRule> = {
  input: {
    kind: 'source',
    short: 'i',
    value: 'file|url|-',
    help: 'The description, in JSON or YAML',
  },
  output: { kind: 'text', short: 'o', value: 'dir', help: 'The directory to write to' },
  headers: {
    kind: 'headers',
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
  allowRemoteRefs: { kind: 'switch', help: 'Follow references to other origins' },
  strict: { kind: 'switch', help: 'Make every warning an error' },
  include: {
    kind: 'list',
    value: 'selector',
    help: 'Keep only these: tag:, path:, method:, id: or deprecated',
  },
  exclude: {
    kind: 'list',
    value: 'selector',
    help: 'Drop these operations; may repeat, as may --include',
  },
  usedIn: {
    kind: 'list',
    value: 'glob',
    help: 'Keep the code of only the routes that these files use',
  },
  unknownKeys: {
    kind: 'text',
    choices: ['keep', 'strip', 'reject'],
    help: 'What to do with keys that a schema does not name',
  },
  openEnums: { kind: 'switch', help: 'Let responses hold unlisted enum values' },
  formats: {
    kind: 'text',
    choices: ['on', 'off'],
    help: 'Check email, uri, uuid, date and date-time',
  },
  dates: { kind: 'switch', help: 'Use Date for date and date-time, both ways' },
  int64: { kind: 'text', choices: ['number', 'bigint'], help: 'The type of int64 values' },
  validation: {
    kind: 'switch',
    flag: 'no-validation',
    help: 'The same client and types, with no zod',
  },
  compile: { kind: 'switch', help: 'Validate faster with z.compile, which needs eval' },
  modelsOnly: { kind: 'switch', help: 'Write only schemas and types' },
  mocks: { kind: 'switch', help: 'Also write mocks.ts, with msw handlers' },
  tsNocheck: {
    kind: 'text',
    choices: ['auto', 'always', 'never'],
    help: 'Start files with // @ts-nocheck; auto: large output',
  },
  importExtension: {
    kind: 'text',
    choices: ['none', '.js', '.ts'],
    help: 'For imports between the files; default: by tsconfig',
  },
  runtimeImport: { kind: 'text', value: 'name', help: 'The name to import the runtime by' },
  check: { kind: 'switch', help: 'Write nothing, and fail if the output is stale' },
  typecheck: { kind: 'switch', help: 'Compile the output before writing it' },
  force: { kind: 'switch', help: 'Overwrite files that fetchtree did not generate' },
  patch: { kind: 'function', flag: false, help: 'Mend the description before it is read' },
  operationName: { kind: 'function', flag: false, help: 'Name operations' },
  codecs: { kind: 'codecs', flag: false, help: 'Map formats to zod codecs' },
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

const isCodec = (codec: unknown): boolean =>
  isObject(codec) && isText(codec.from) && isText(codec.name) && isIdentifier(codec.name)

const KINDS: Record<OptionRule['kind'], [expected: string, fits: (value: unknown) => boolean]> = {
  switch: ['true or false', (value) => typeof value === 'boolean'],
  text: ['some text', isText],
  list: ['text, or a list of texts', (value) => [value].flat().every(isText)],
  source: ['a path, a URL or a document', (value) => isText(value) || isObject(value)],
  headers: [
    'an object of texts',
    (value) =>
      isObject(value) && Object.values(value).every((header) => typeof header === 'string'),
  ],
  function: ['a function', (value) => typeof value === 'function'],
  codecs: [
    'an object of { from, name }',
    (value) => isObject(value) && Object.values(value).every(isCodec),
  ],
}

/** " Did you mean …?" for a near miss, else nothing. */
export function suggestion(word: string, known: readonly string[], prefix = ''): string {
  const nearest = known.length ? closest(word, known) : undefined
  const isNear =
    nearest !== undefined &&
    distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, word.length / 2)
  return isNear ? ` Did you mean "${prefix}${nearest}"?` : ''
}

/** Refuses unknown keys and values of the wrong kind. `where` names the config file, if there is one. */
export function assertOptions(options: object, where = ''): void {
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, key))
      throw new GenerateError(
        `Unknown option "${key}"${where}.${suggestion(key, Object.keys(OPTIONS))}`,
      )
    if (value === undefined) continue
    const { kind, choices } = OPTIONS[key as keyof GenerateOptions]
    const [expected, fits] = KINDS[kind]
    if (choices ? !choices.includes(value) : !fits(value)) {
      throw new GenerateError(
        `The option "${key}"${where} must be ${choices ? `one of ${choices.join(', ')}` : expected}.`,
      )
    }
  }
}

/** Refuses options that are missing, or that cannot hold together. */
export function assertComplete(
  options: Partial<GenerateOptions>,
): asserts options is GenerateOptions {
  if (options.input === undefined)
    throw new GenerateError('No input. Name a description with -i, or write a fetchtree.config.ts.')
  if (options.output === undefined) throw new GenerateError('No output. Name a directory with -o.')
  const refuse = (flag: string, rivals: Record<string, unknown>, reason: string): void => {
    const rival = Object.keys(rivals).find((name) => rivals[name])
    if (rival) throw new GenerateError(`${flag} cannot go with ${rival}, which ${reason}.`)
  }
  if (options.validation === false) {
    const { dates, int64, codecs = {}, compile } = options
    refuse(
      '--no-validation',
      {
        '--dates': dates,
        '--int64 bigint': int64 === 'bigint',
        codecs: Object.keys(codecs).length,
        '--compile': compile,
      },
      'needs zod',
    )
  }
  if (options.modelsOnly)
    refuse(
      '--models-only',
      { '--mocks': options.mocks, '--used-in': options.usedIn },
      'needs the client',
    )
}
