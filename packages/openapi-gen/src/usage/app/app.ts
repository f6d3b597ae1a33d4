import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { Project, ts } from 'ts-morph'
import { isGenerated } from '../../shared/generated-files.ts'
import { GenerateError, messageOf } from '../../shared/problems.ts'
import { importsOf } from './imports.ts'
import { readMarkup } from './markup.ts'
import { DECLARATIONS, isInstalled, MARKUP, SCRIPT } from './paths.ts'
import { RESOLUTION, Resolver } from './resolver.ts'
import type { Script } from './script.ts'
import { Tsconfigs } from './tsconfigs.ts'

const COMPILER_OPTIONS: ts.CompilerOptions = {
  ...RESOLUTION,
  noEmit: true,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
  types: [],
}

/** A file of the app's own code. */
export interface AppFile {
  path: string
  source: ts.SourceFile
  /** For markup: the code that was taken out of it. */
  script?: Script | undefined
  /** The specifier of each import that loads code. */
  imports: ts.StringLiteralLike[]
}

function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch (error) {
    throw new GenerateError(`--used-in cannot read ${relative('.', path)}: ${messageOf(error)}`)
  }
}

/** Some files and all of the user's code that they import, as one program with the client. */
export class App {
  readonly files = new Map<string, AppFile>()
  readonly tsconfigs = new Tsconfigs()
  readonly resolver: Resolver
  readonly program: ts.Program
  readonly #project: Project
  readonly #bySource = new Map<ts.SourceFile, AppFile>()

  /** `generated` holds the text of each output file, by name. */
  constructor(
    paths: readonly string[],
    directory: string,
    generated: ReadonlyMap<string, string>,
    onFile?: (path: string) => void,
  ) {
    this.resolver = new Resolver(this.tsconfigs, directory)
    this.#project = new Project({
      compilerOptions: COMPILER_OPTIONS,
      resolutionHost: () => ({
        resolveModuleNames: (names, importer) =>
          names.map((name) => this.#resolveModule(name, importer)),
      }),
    })
    for (const [name, text] of generated) this.#create(`${directory}/${name}`, text)

    // The loop also visits what is added as it runs.
    const pending = new Set(paths)
    for (const path of pending) {
      if (this.#project.getSourceFile(path) || !(SCRIPT.test(path) || MARKUP.test(path))) continue
      onFile?.(path)
      for (const specifier of this.#read(path)?.imports ?? []) {
        const target = this.resolver.resolve(specifier.text, path)
        if (target && !target.isLibrary) pending.add(target.path)
      }
    }
    this.#addAmbientTypes()
    for (const { path } of this.tsconfigs.all) onFile?.(path)
    this.program = this.#project.getProgram().compilerObject
  }

  /** The file that holds a node, if it is the app's own code. */
  fileOf(node: ts.Node): AppFile | undefined {
    return this.#bySource.get(node.getSourceFile())
  }

  /** The module that an import in a file leads to. */
  moduleOf(specifier: string, importer: string): ts.SourceFile | undefined {
    const name = this.#resolveModule(specifier, importer)?.resolvedFileName
    return name === undefined ? undefined : this.program.getSourceFile(name)
  }

  /** A node's `file:line:column`. */
  placeOf(node: ts.Node): string {
    const source = node.getSourceFile()
    const { path = source.fileName, script } = this.fileOf(node) ?? {}
    const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
    const place = script?.placeOf(node.getStart()) ?? `${line + 1}:${character + 1}`
    return `${relative('.', path)}:${place}`
  }

  #create(name: string, text: string): ts.SourceFile {
    return this.#project.createSourceFile(name, text, { overwrite: true }).compilerNode
  }

  #read(path: string): AppFile | undefined {
    const text = readText(path)
    const script = MARKUP.test(path) ? readMarkup(path, text) : undefined
    // The compiler takes only scripts, so a component's code gets a name such as `App.vue.code.ts`.
    const name = script ? `${path}.code.${script.hasJsx ? 'tsx' : 'ts'}` : path
    const source = this.#create(name, script?.code ?? text)
    // Our mocks name only what was kept, and another API's client names nothing of this one.
    if (DECLARATIONS.test(path) || (isGenerated(text) && path.endsWith('.ts'))) return undefined
    const file = { path, source, script, imports: importsOf(source) }
    this.files.set(path, file)
    this.#bySource.set(source, file)
    return file
  }

  #resolveModule(specifier: string, importer: string): ts.ResolvedModule | undefined {
    const target = this.resolver.resolve(specifier, importer.replace(/\.code\.tsx?$/, ''))
    if (!target) return undefined
    const resolvedFileName = this.files.get(target.path)?.source.fileName ?? target.path
    if (!SCRIPT.test(resolvedFileName)) return undefined
    return { resolvedFileName, isExternalLibraryImport: isInstalled(resolvedFileName) }
  }

  /** What each tsconfig declares for all its files: globals, and modules such as `$app/state`. */
  #addAmbientTypes(): void {
    for (const { path, options, files } of this.tsconfigs.all) {
      const references = [
        ...(options.types ?? []).map((name) => `types="${name}"`),
        ...[...files].filter((file) => DECLARATIONS.test(file)).map((file) => `path="${file}"`),
      ]
      const text = references.map((reference) => `/// <reference ${reference} />`).join('\n')
      this.#create(`${path}.ambient.d.ts`, text)
    }
  }
}
