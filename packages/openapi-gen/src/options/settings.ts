import { isIdentifier } from '../emit/casing.ts'
import { isPackageName } from '../emit/go/package-name.ts'
import { fingerprint, isObject } from '../shared/json.ts'
import { GenerateError } from '../shared/problems.ts'
import { suggestion } from '../shared/suggest.ts'
import type { GenerateOptions } from './options.ts'
import { flagOf, languageOf, OPTIONS, type OptionRule } from './table.ts'

type Key = keyof GenerateOptions
type DefaultedKey = {
  [K in Key]: (typeof OPTIONS)[K] extends { default: unknown } ? K : never
}[Key]

/** Options that have been checked, with the table's defaults filled in. */
export type Settings = GenerateOptions & { [K in DefaultedKey]: NonNullable<GenerateOptions[K]> }

const RULES = Object.entries(OPTIONS) as [Key, OptionRule][]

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

/** Refuses unknown keys and values of the wrong kind. `where` names the config file, if there is one. */
export function assertOptions(options: object, where = ''): void {
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, key))
      throw new GenerateError(
        `Unknown option "${key}"${where}.${suggestion(key, Object.keys(OPTIONS))}`,
      )
    if (value === undefined) continue
    const { kind, choices }: OptionRule = OPTIONS[key as Key]
    const [expected, fits] = KINDS[kind]
    if (choices ? !choices.includes(value) : !fits(value)) {
      throw new GenerateError(
        `The option "${key}"${where} must be ${choices ? `one of ${choices.join(', ')}` : expected}.`,
      )
    }
  }
}

/** An option as the user would write it. */
function spell(key: Key, rule: OptionRule, value: unknown): string {
  const flag = flagOf(key, rule)
  return flag ? `--${flag}${rule.choices ? ` ${value}` : ''}` : key
}

/** Refuses an option that is for another language. A switch that is left as it was asks for nothing. */
function assertFitsLanguage(options: Partial<GenerateOptions>, { language }: Settings): void {
  for (const [key, rule] of RULES) {
    const own = languageOf(rule) ?? language
    const value = options[key]
    if (own === language || value === undefined) continue
    if (rule.kind === 'switch' && value === rule.default) continue
    throw new GenerateError(
      `${spell(key, rule, value)} has no meaning for --language ${language}. It is only for ${own}.`,
    )
  }
}

/** Refuses an option that needs a part of the output which another one leaves out. */
function assertCompatible(settings: Settings): void {
  const withoutValidation = !settings.validation && '--no-validation'
  const leftOutBy = {
    schemas: withoutValidation,
    'validation by zod':
      withoutValidation || (settings.validator === 'builtin' && '--validator builtin'),
    'the client': settings.modelsOnly && '--models-only',
  }
  for (const [key, rule] of RULES) {
    const rival = rule.needs && leftOutBy[rule.needs]
    if (!rival || fingerprint(settings[key]) === fingerprint(rule.default)) continue
    const spelled = spell(key, rule, settings[key])
    throw new GenerateError(`${rival} cannot go with ${spelled}, which needs ${rule.needs}.`)
  }
  if (settings.zod === 'none' && settings.validator === 'zod')
    throw new GenerateError('--zod none leaves nothing to validate with. Add --validator builtin.')
}

/** Checks options, each alone and all together, and fills in their defaults. */
export function toSettings(options: Partial<GenerateOptions>): Settings {
  assertOptions(options)
  if (options.input === undefined)
    throw new GenerateError('No input. Name a description with -i, or write a fetchtree.config.ts.')
  if (options.output === undefined) throw new GenerateError('No output. Name a directory with -o.')
  const entries = RULES.map(([key, rule]) => [key, options[key] ?? rule.default])
  const settings = Object.fromEntries(entries) as Settings
  assertFitsLanguage(options, settings)
  assertCompatible(settings)
  if (!isPackageName(settings.goPackage))
    throw new GenerateError(
      `--go-package must be a name that Go takes for a package, such as "types". ${JSON.stringify(settings.goPackage)} is not.`,
    )
  return settings
}

/** The value of an option that takes one text or several. */
export function listOf(value: string | readonly string[]): readonly string[] {
  return [value].flat()
}
