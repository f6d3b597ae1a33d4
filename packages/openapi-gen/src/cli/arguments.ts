import { parseArgs } from 'node:util'
import type { GenerateOptions } from '../options/options.ts'
import {
  COMMAND_OPTIONS,
  type CommandOptions,
  flagOf,
  OPTIONS,
  type OptionRule,
} from '../options/table.ts'
import { GenerateError } from '../shared/problems.ts'
import { suggestion } from '../shared/suggest.ts'

/** One flag of the command. */
export interface Flag extends Omit<OptionRule, 'flag'> {
  key: string
  flag: string
}

/** Every flag, in the order of the help. */
export const FLAGS: Flag[] = Object.entries<OptionRule>({ ...OPTIONS, ...COMMAND_OPTIONS }).flatMap(
  ([key, rule]) => {
    const flag = flagOf(key, rule)
    return flag === undefined ? [] : [{ ...rule, key, flag }]
  },
)

/** A command line, taken apart. */
export interface Arguments {
  command: string | undefined
  own: CommandOptions
  options: Partial<GenerateOptions>
}

function headerOf(text: string): [string, string] {
  const colon = text.indexOf(':')
  // The text is not quoted back, since it may hold a credential.
  if (colon < 1)
    throw new GenerateError(
      '--header takes a name and a value, as in --header "Authorization: Bearer …".',
    )
  return [text.slice(0, colon).trim(), text.slice(colon + 1).trim()]
}

function withValue(
  { flag, kind, choices }: Flag,
  previous: unknown,
  text: string | undefined,
): unknown {
  if (text === undefined) throw new GenerateError(`--${flag} needs a value.`)
  if (kind === 'list') return [...((previous as string[] | undefined) ?? []), text]
  if (kind === 'headers')
    return { ...(previous as object | undefined), ...Object.fromEntries([headerOf(text)]) }
  if (!choices) return text
  const choice = choices.find(
    (candidate) => candidate === (text || 'none') || candidate === `.${text}`,
  )
  if (choice === undefined)
    throw new GenerateError(`--${flag} must be one of ${choices.join(', ')}.`)
  return choice
}

/** Parses a command line. Any switch can be turned around with `no-`, to overrule a config file. */
export function parseArguments(args: string[]): Arguments {
  const types = FLAGS.map(({ flag, kind, short }) => [
    flag,
    { type: kind === 'switch' ? 'boolean' : 'string', ...(short && { short }) },
  ])
  const { tokens } = parseArgs({
    args,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  })
  const own: Record<string, unknown> = {}
  const options: Record<string, unknown> = {}
  const words: string[] = []
  const bare = (name: string): string => name.replace(/^no-/, '')

  for (const token of tokens) {
    if (token.kind === 'positional') words.push(token.value)
    if (token.kind !== 'option') continue
    const rule = FLAGS.find(({ flag, kind }) =>
      kind === 'switch' ? bare(flag) === bare(token.name) : flag === token.name,
    )
    if (!rule)
      throw new GenerateError(
        `Unknown flag ${token.rawName}.${suggestion(
          token.name,
          FLAGS.map(({ flag }) => flag),
          '--',
        )}`,
      )
    const target = Object.hasOwn(COMMAND_OPTIONS, rule.key) ? own : options
    if (rule.kind === 'switch') {
      if (token.value !== undefined) throw new GenerateError(`${token.rawName} takes no value.`)
      target[rule.key] = !token.name.startsWith('no-')
    } else {
      const isNextFlag = !token.inlineValue && /^-./.test(token.value ?? '')
      target[rule.key] = withValue(rule, target[rule.key], isNextFlag ? undefined : token.value)
    }
  }
  // `fetchtree init openapi.yaml` is short for `fetchtree init -i openapi.yaml`.
  if (words[0] === 'init' && words.length === 2) options.input ??= words.pop()
  if (words.length > 1) {
    throw new GenerateError(
      'Too many arguments. Name the description with -i, and quote any value that has spaces or a *.',
    )
  }
  return { command: words[0], own, options }
}
