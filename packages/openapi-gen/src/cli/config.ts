import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { type ApiConfig, defineConfig, type GenerateOptions } from '../options/options.ts'
import { assertOptions, listOf } from '../options/settings.ts'
import { type Language, languageOf, OPTIONS } from '../options/table.ts'
import { isObject } from '../shared/json.ts'
import { GenerateError, messageOf } from '../shared/problems.ts'
import { suggestion } from '../shared/suggest.ts'
import type { Arguments } from './arguments.ts'

/** The options of one run, and what its globs are relative to. */
export interface Job {
  options: Partial<GenerateOptions>
  cwd: string
}

const CONFIG_FILES = ['ts', 'mts', 'js', 'mjs'].map((extension) => `fetchtree.config.${extension}`)

/** The config file to use, if there is one. */
export function findConfig(named: string | undefined): string | undefined {
  if (named !== undefined && !existsSync(named))
    throw new GenerateError(`The config file ${named} does not exist.`)
  return named ?? CONFIG_FILES.find((name) => existsSync(name))
}

async function importConfig(path: string): Promise<unknown> {
  const { createJiti } = await import('jiti')
  // So that a config loads even where the command is run without being installed.
  const ownModule = { defineConfig }
  const virtualModules = { '@fetchtree/openapi-gen': ownModule, 'fetchtree/openapi-gen': ownModule }
  const jiti = createJiti(import.meta.url, {
    moduleCache: false,
    fsCache: false,
    interopDefault: false,
    virtualModules,
  })
  try {
    // Always transpiled, so that the virtual modules also apply to a config in plain JavaScript.
    const loaded = await jiti.evalModule(await readFile(path, 'utf8'), {
      filename: resolve(path),
      async: true,
      forceTranspile: true,
    })
    return Object(loaded).default ?? (Object(loaded).__esModule ? undefined : loaded)
  } catch (error) {
    throw new GenerateError(`Cannot load ${path}: ${messageOf(error)}`)
  }
}

/** An API's paths as the working directory sees them. In the file they start from the file. */
function rebased(api: ApiConfig, directory: string): ApiConfig {
  const fromHere = (path: string): string =>
    isAbsolute(path) ? path : relative('.', join(directory, path)) || '.'
  const { input, output, overlay, codecs } = api
  const isPath = (source: unknown): source is string =>
    typeof source === 'string' && source !== '-' && !/^\w+:\/\//.test(source)
  const overlays = listOf(overlay ?? []).map((file) => (isPath(file) ? fromHere(file) : file))
  const rebasedCodecs = Object.entries(codecs ?? {}).map(([format, codec]) => [
    format,
    codec.from.startsWith('.') ? { ...codec, from: resolve(directory, codec.from) } : codec,
  ])
  return {
    ...api,
    ...(isPath(input) && { input: fromHere(input) }),
    ...(output !== undefined && { output: fromHere(output) }),
    ...(overlay !== undefined && { overlay: overlays }),
    ...(codecs && { codecs: Object.fromEntries(rebasedCodecs) }),
  }
}

async function readConfig(path: string): Promise<ApiConfig[]> {
  const apis = [await importConfig(path)].flat()
  if (apis.length === 0 || !apis.every(isObject)) {
    throw new GenerateError(
      `${path} must have a default export such as defineConfig({ input, output }), or a list of such objects.`,
    )
  }
  return apis.map(({ name, ...options }) => {
    assertOptions(options, ` in ${path}`)
    return rebased(
      { ...options, name: name === undefined ? undefined : String(name) },
      dirname(path),
    )
  })
}

const languageOfApi = ({ language }: ApiConfig): Language => language ?? 'typescript'

/** The APIs in a language. If the config has none, all of them, less what was for their own. */
function inLanguage(apis: ApiConfig[], language: Language | undefined): ApiConfig[] {
  const matching = apis.filter((api) => language === undefined || languageOfApi(api) === language)
  if (matching.length > 0) return matching
  const isShared = (key: string): boolean =>
    !Object.hasOwn(OPTIONS, key) || !languageOf(OPTIONS[key as keyof GenerateOptions])
  return apis.map(({ format: _, ...api }) =>
    Object.fromEntries(Object.entries(api).filter(([key]) => isShared(key))),
  )
}

function selectApis(apis: ApiConfig[], { own, options }: Arguments, path: string): ApiConfig[] {
  const names = apis.flatMap(({ name }) => name ?? [])
  const unknown = own.api?.find((name) => !names.includes(name))
  if (unknown !== undefined)
    throw new GenerateError(`${path} has no API named "${unknown}".${suggestion(unknown, names)}`)
  const named = apis.filter(({ name }) => own.api?.includes(name ?? '') ?? true)
  const selected = inLanguage(named, options.language)
  if (selected.length === 1 || (options.input === undefined && options.output === undefined))
    return selected

  const sameOutput = selected.find(
    ({ output }) => output && options.output && resolve(output) === resolve(options.output),
  )
  if (sameOutput) return [sameOutput]
  if (options.input !== undefined && options.output !== undefined) return [{}]
  throw new GenerateError(
    `${path} has several APIs, so -i or -o alone is ambiguous. Choose one with --api.`,
  )
}

/** Refuses two APIs that would write the same files. Each language has file names of its own. */
function assertApart(jobs: readonly Job[], path: string): void {
  const taken = new Set<string>()
  for (const { options } of jobs) {
    if (options.output === undefined) continue
    const place = `${languageOfApi(options)} ${resolve(options.output)}`
    if (taken.has(place))
      throw new GenerateError(
        `Two APIs in ${path} write to ${relative('.', options.output) || '.'}. Give each a directory of its own.`,
      )
    taken.add(place)
  }
}

/** What to generate: each API of the config file with the flags laid over it, or the flags alone. */
export async function resolveJobs(args: Arguments, path: string | undefined): Promise<Job[]> {
  const flags = args.options
  if (path === undefined) {
    if (args.own.api) throw new GenerateError('--api needs a config file, and there is none.')
    return [{ options: flags, cwd: process.cwd() }]
  }
  const jobs = selectApis(await readConfig(path), args, path).map(({ name: _, ...api }): Job => {
    // The config's headers are credentials for the config's input, not for whichever a flag names.
    const originOf = (input: unknown) =>
      URL.canParse(String(input)) ? new URL(String(input)).origin : undefined
    const isElsewhere =
      flags.input !== undefined &&
      api.input !== undefined &&
      originOf(flags.input) !== originOf(api.input)
    const headers = { ...(isElsewhere ? {} : api.headers), ...flags.headers }
    return {
      options: { ...api, ...flags, headers },
      cwd: flags.usedIn ? process.cwd() : resolve(dirname(path)),
    }
  })
  assertApart(jobs, path)
  return jobs
}
