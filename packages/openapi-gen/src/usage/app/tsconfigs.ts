import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ts } from 'ts-morph'
import { findUp, realPath } from './paths.ts'

/** A tsconfig, with all that it extends. */
export interface Tsconfig {
  path: string
  options: ts.CompilerOptions
  files: ReadonlySet<string>
  references: string[]
}

const HOST = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} }

const COMPONENT_TYPES = ['vue', 'svelte'].map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}))

function readTsconfig(path: string): Tsconfig | undefined {
  const parsed = ts.getParsedCommandLineOfConfigFile(
    path,
    { allowJs: true },
    HOST,
    undefined,
    undefined,
    COMPONENT_TYPES,
  )
  if (!parsed) return undefined
  const references = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath)
  return { path, options: parsed.options, files: new Set(parsed.fileNames), references }
}

/** The tsconfigs of an app. In a monorepo, each part has its own, with its own path aliases. */
export class Tsconfigs {
  readonly #byPath = new Map<string, Tsconfig | undefined>()
  readonly #byFolder = new Map<string, Tsconfig[]>()

  /** All that have been read. */
  get all(): Tsconfig[] {
    return [...this.#byPath.values()].filter((config) => config !== undefined)
  }

  /** The tsconfigs that may apply to a file. Those that include it come first. */
  of(file: string): Tsconfig[] {
    const folder = dirname(file)
    const configs = this.#byFolder.get(folder) ?? this.#findFor(folder)
    this.#byFolder.set(folder, configs)
    return configs.toSorted((a, b) => Number(b.files.has(file)) - Number(a.files.has(file)))
  }

  /** The nearest one, those beside it such as `tsconfig.app.json`, and those that they refer to. */
  #findFor(folder: string): Tsconfig[] {
    const nearest = findUp(folder, ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'])
    if (nearest === undefined) return []
    const siblings = readdirSync(dirname(nearest))
      .filter((name) => /^tsconfig\..+\.json$/.test(name))
      .map((name) => join(dirname(nearest), name))
    const paths = new Set([nearest, ...siblings].map(realPath))
    for (const path of paths) {
      if (!this.#byPath.has(path)) this.#byPath.set(path, readTsconfig(path))
      for (const reference of this.#byPath.get(path)?.references ?? []) paths.add(reference)
    }
    return [...paths].flatMap((path) => this.#byPath.get(path) ?? [])
  }
}
