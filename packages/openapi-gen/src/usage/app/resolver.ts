import { basename, dirname } from 'node:path'
import { ts } from 'ts-morph'
import { OUTPUT_FILES } from '../../shared/generated-files.ts'
import { DECLARATIONS, isInstalled, MARKUP, realPath } from './paths.ts'
import type { Tsconfig, Tsconfigs } from './tsconfigs.ts'
import { dependenciesOf, packageNameOf, sourceOf } from './workspace.ts'

/** The most lenient way to resolve: whatever a bundler or Node finds, this finds too. */
export const RESOLUTION: ts.CompilerOptions = {
  allowJs: true,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/

/** Our own packages, which are libraries even where they are linked from a clone. */
const OWN_PACKAGE = /^(@fetchtree\/[\w-]+|fetchtree)(\/|$)/

/** The compiler looks for `App.vue` under the name `App.vue.ts`. */
const markupOf = (standIn: string): string => standIn.replace(/\.ts$/, '')

/** `fileExists` for resolving a component. The way to one may lead through a package's `exports`. */
const markupExists = (path: string): boolean =>
  (MARKUP.test(markupOf(path)) || path.endsWith('/package.json')) &&
  ts.sys.fileExists(markupOf(path))

/** The file that the compiler finds for an import, if `fileExists` says which files there are. */
function resolveModule(
  name: string,
  importer: string,
  options: ts.CompilerOptions,
  fileExists: (path: string) => boolean,
): string | undefined {
  const host = { readFile: ts.sys.readFile, fileExists }
  const lenient = { ...options, ...RESOLUTION, traceResolution: false }
  const found = ts.resolveModuleName(name, importer, lenient, host).resolvedModule
  return found && realPath(found.resolvedFileName)
}

/** Where an import leads. */
export interface Target {
  path: string
  /** Only its types are read. */
  isLibrary: boolean
}

/** Finds the file that an import leads to, by the tsconfig of the file that it stands in. */
export class Resolver {
  readonly #tsconfigs: Tsconfigs
  readonly #generated: ReadonlySet<string>
  readonly #index: string
  readonly #targets = new Map<string, Target | undefined>()
  /** The name of the package that holds the output. */
  readonly #clientPackage: string | undefined

  constructor(tsconfigs: Tsconfigs, directory: string) {
    this.#tsconfigs = tsconfigs
    this.#generated = new Set(OUTPUT_FILES.map((name) => `${directory}/${name}`))
    this.#index = `${directory}/index.ts`
    this.#clientPackage = packageNameOf(this.#index)
  }

  resolve(specifier: string, importer: string): Target | undefined {
    const key = `${dirname(importer)}\0${specifier}\0${this.#configsOf(importer)[0]?.path}`
    if (!this.#targets.has(key)) this.#targets.set(key, this.#find(specifier, importer))
    return this.#targets.get(key)
  }

  /** Whether an import names the package that holds the output, or one that depends on it. */
  mayHoldClient(specifier: string, importer: string): boolean {
    const name = PACKAGE_NAME.exec(specifier)?.[0]
    if (name === undefined || this.#clientPackage === undefined) return false
    return (
      name === this.#clientPackage || dependenciesOf(name, importer).includes(this.#clientPackage)
    )
  }

  /** Whether an import says where its file would be, so that finding none means that there is none. */
  hasKnownPlace(specifier: string, importer: string): boolean {
    const aliases = this.#tsconfigs
      .of(importer)
      .flatMap(({ options }) => Object.keys(options.paths ?? {}))
    // A bare `*` matches every name, and so says nothing.
    const matches = (alias: string): boolean =>
      alias === specifier || (/.\*$/.test(alias) && specifier.startsWith(alias.slice(0, -1)))
    return specifier.startsWith('.') || aliases.some(matches)
  }

  /** A file with no tsconfig goes by that of the output. */
  #configsOf(importer: string): Tsconfig[] {
    if (isInstalled(importer)) return []
    const own = this.#tsconfigs.of(importer)
    return own.length ? own : this.#tsconfigs.of(this.#index)
  }

  #find(specifier: string, importer: string): Target | undefined {
    // Vite takes a query, as in `./task?worker`.
    const name = specifier.replace(/\?.*/, '')
    const configured = this.#configsOf(importer).map(({ options }) => options)
    for (const options of [...configured, {}]) {
      const path = this.#findFile(name, importer, options)
      if (path === undefined) continue
      if (OWN_PACKAGE.test(name) || isInstalled(path) || isInstalled(importer))
        return { path, isLibrary: true }
      const source = this.#sourceOf(path)
      if (source || !DECLARATIONS.test(path)) return { path: source ?? path, isLibrary: false }
      // Declarations hide what the code does, so look for the JavaScript that they describe.
      const code = resolveModule(
        name,
        importer,
        { ...options, noDtsResolution: true },
        this.#exists,
      )
      return { path: code ?? path, isLibrary: code === undefined }
    }
    return undefined
  }

  /** A component, else a file that exists, else one that a build would make from its source. */
  #findFile(name: string, importer: string, options: ts.CompilerOptions): string | undefined {
    const standIn = MARKUP.test(name) && resolveModule(name, importer, options, markupExists)
    if (standIn) return realPath(markupOf(standIn))
    return (
      resolveModule(name, importer, options, this.#exists) ??
      resolveModule(name, importer, options, this.#hasSource)
    )
  }

  #sourceOf(path: string): string | undefined {
    return sourceOf(path, this.#tsconfigs, this.#generated)
  }

  /** The output counts as there, though it is yet to be written. */
  #exists = (path: string): boolean =>
    ts.sys.fileExists(path) ||
    (OUTPUT_FILES.includes(basename(path)) && this.#generated.has(realPath(path)))

  #hasSource = (path: string): boolean =>
    this.#exists(path) || this.#sourceOf(realPath(path)) !== undefined
}
