// TypeSpec's diagnostics, as our errors and warnings.
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { GenerateError, type Warning } from '../../shared/problems.ts'
import { errorAtOffset, positionAt, type SourceText } from '../frame.ts'
import { displayName } from '../read.ts'
import type { Compiler, Diagnostic } from './compiler-api.ts'
import { adviceToInstall, findPackage } from './packages.ts'

/** More would push the first, which is the likeliest cause, off the screen. */
const ERRORS_SHOWN = 10

/** A package at the start of an import. Any other bare name is likelier a path without its `./`. */
const LIBRARY_NAME = /^(@\w[\w.-]*\/\w[\w.-]*|(\w[\w-]*)?typespec[\w-]*)(?=\/|$)/

/** A diagnostic, and where it is if it has a place. */
interface Located extends Diagnostic {
  place: { source: SourceText; offset: number } | undefined
}

/** Turns the diagnostics of compiling one entry into what a run reports. */
export class Diagnostics {
  readonly #compiler: Compiler
  readonly #entry: string
  /** By what each says and where: the emitter repeats its own for every version of an API. */
  readonly #all = new Map<string, Located>()

  constructor(compiler: Compiler, entry: string) {
    this.#compiler = compiler
    this.#entry = entry
  }

  /** Keeps the warnings among some diagnostics, and throws if there are errors. */
  add(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const located = { ...diagnostic, place: this.#locate(diagnostic) }
      this.#all.set(`${diagnostic.code} ${this.#describe(located)}`, located)
    }
    const errors = [...this.#all.values()].filter(({ severity }) => severity === 'error')
    if (errors.length > 0) throw this.#failure(errors)
  }

  /** A warning for each code, with the line of each place. */
  get warnings(): Warning[] {
    const byCode = new Map<string, string[]>()
    for (const located of this.#all.values())
      byCode.set(located.code, [...(byCode.get(located.code) ?? []), this.#describe(located)])
    return [...byCode].map(([code, places]) => ({
      kind: `typespec/${code.replace('@typespec/', '')}`,
      message: `TypeSpec gives the warning "${code}".`,
      places,
    }))
  }

  get #entryName(): string {
    return displayName(pathToFileURL(this.#entry))
  }

  #locate({ target }: Diagnostic): Located['place'] {
    const location = this.#compiler.getSourceLocation(target, { locateId: true })
    if (!location || location.isSynthetic) return undefined
    const { path, text } = location.file
    return { source: { name: displayName(pathToFileURL(path)), text }, offset: location.pos }
  }

  #describe({ place, message }: Located): string {
    if (!place) return `${this.#entryName} (${message})`
    const { line, column } = positionAt(place.source, place.offset)
    return `${place.source.name}:${line}:${column} (${message})`
  }

  #toError({ place, message, code }: Located): GenerateError {
    const reason = `${message} (${code})`
    if (place) return errorAtOffset(place.source, place.offset, reason)
    return new GenerateError(`${this.#entryName}: ${reason}`)
  }

  #failure(errors: readonly Located[]): GenerateError {
    // Each use of what a failed import would have declared is an error too, and only noise.
    const failedImports = errors.filter(({ code }) => code === 'import-not-found')
    const causes = failedImports.length > 0 ? failedImports : errors
    const shown = causes.slice(0, ERRORS_SHOWN).map((error) => this.#toError(error))
    const paragraphs = shown.map(({ message }) => message)
    if (causes.length > shown.length) paragraphs.push(`and ${causes.length - shown.length} more`)

    const directory = dirname(this.#entry)
    const libraries = failedImports.flatMap(({ message }) => {
      const specifier = /"(.*)"/.exec(message)?.[1] ?? ''
      return LIBRARY_NAME.exec(specifier)?.[0] ?? []
    })
    const missing = [...new Set(libraries)].filter((name) => !findPackage(name, directory))
    if (missing.length > 0) paragraphs.push(adviceToInstall(missing, directory))
    const location = shown.find((error) => error.location)?.location
    return new GenerateError(paragraphs.join('\n\n'), location)
  }
}
