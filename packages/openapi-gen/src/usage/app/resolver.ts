import { basename, dirname, resolve } from 'node:path'
import { ts } from 'ts-morph'
import { OUTPUT_FILES } from '../../generated-files.ts'
import { DECLARATIONS, isInstalled, MARKUP, realPath } from './paths.ts'
import type { Tsconfigs } from './tsconfigs.ts'
import { packageNameOf, sourceOf } from './workspace.ts'

/** The most lenient way to resolve: whatever a bundler or Node finds, this finds too. */
export const RESOLUTION: ts.CompilerOptions = {
  allowJs: true,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

/** Our own packages, which are libraries even where they are linked from a clone. */
const OWN_PACKAGE = /^(@fetchtree\/[\w-]+|fetchtree)(\/|$)/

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

  /** Whether an import names the package that holds the output. */
  isClientPackage(specifier: string): boolean {
    return (
      this.#clientPackage !== undefined && `${specifier}/`.startsWith(`${this.#clientPackage}/`)
    )
  }

  /** Whether an import says where its file would be, so that finding none means that there is none. */
  hasKnownPlace(specifier: string, importer: string): boolean {
    const aliases = this.#tsconfigs
      .of(importer)
      .flatMap(({ options }) => Object.keys(options.paths ?? {}))
    const matches = (alias: string): boolean =>
      alias === specifier || (/.\*$/.test(alias) && specifier.startsWith(alias.slice(0, -1)))
    return specifier.startsWith('.') || aliases.some(matches)
  }

  #configsOf(importer: string) {
    if (isInstalled(importer)) return []
    return [...new Set([importer, this.#index].flatMap((file) => this.#tsconfigs.of(file)))]
  }

  #find(specifier: string, importer: string): Target | undefined {
    // Vite takes a query, as in `./task?worker`.
    const name = specifier.replace(/\?.*/, '')
    const isOurs = OWN_PACKAGE.test(name)
    for (const own of [...this.#configsOf(importer).map(({ options }) => options), {}]) {
      const lookUp = (exists: (path: string) => boolean, more = {}): string | undefined => {
        const host = { readFile: ts.sys.readFile, fileExists: exists }
        const options = { ...own, ...RESOLUTION, ...more, traceResolution: false }
        const found = ts.resolveModuleName(name, importer, options, host).resolvedModule
        return found && realPath(found.resolvedFileName)
      }
      const path = lookUp(this.#exists) ?? lookUp(this.#hasSource)
      if (path === undefined) continue
      if (isOurs || isInstalled(path) || isInstalled(importer)) return { path, isLibrary: true }
      const code =
        this.#componentOf(path) ??
        this.#sourceOf(path) ??
        (DECLARATIONS.test(path) ? lookUp(this.#exists, { noDtsResolution: true }) : path)
      return { path: code ?? path, isLibrary: code === undefined }
    }
    return undefined
  }

  /** The compiler looks for `App.vue` under the name `App.vue.ts`. */
  #componentOf(path: string): string | undefined {
    const component = path.replace(/\.ts$/, '')
    return MARKUP.test(component) && ts.sys.fileExists(component) ? component : undefined
  }

  #sourceOf(path: string): string | undefined {
    return sourceOf(path, this.#tsconfigs, this.#generated)
  }

  #exists = (path: string): boolean =>
    ts.sys.fileExists(path) ||
    this.#componentOf(path) !== undefined ||
    (OUTPUT_FILES.includes(basename(path)) && this.#generated.has(realPath(path)))

  #hasSource = (path: string): boolean =>
    this.#exists(path) || this.#sourceOf(realPath(resolve(path))) !== undefined
}
