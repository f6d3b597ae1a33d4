import { join, relative, resolve } from 'node:path'
import { glob } from 'tinyglobby'
import { Project, ts } from 'ts-morph'
import { OUTPUT_FILES } from '../generated-files.ts'
import { GenerateError } from '../problems.ts'
import { outlineOf } from './outline.ts'
import { Scanner, type Usage } from './scanner.ts'

/** What to look through, and for which client. */
export interface UsageQuery {
  globs: readonly string[]
  /** What the globs are relative to. */
  cwd: string
  directory: string
  tsconfig: string | undefined
  /** The generated files, with every operation's types. */
  files: ReadonlyMap<string, string>
  operationNames: ReadonlySet<string>
  onFile?: ((path: string) => void) | undefined
}

function createProject(tsconfig: string | undefined): Project {
  const compilerOptions = {
    allowJs: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    strictNullChecks: true,
    jsx: ts.JsxEmit.Preserve,
  }
  if (tsconfig)
    return new Project({
      tsConfigFilePath: tsconfig,
      skipAddingFilesFromTsConfig: true,
      compilerOptions,
    })
  const resolution = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
  }
  return new Project({ compilerOptions: { ...compilerOptions, ...resolution } })
}

/** Finds the operations that the files of an app use. Where a use cannot be followed, all below it count. */
export async function findUsage(query: UsageQuery): Promise<Usage> {
  const directory = resolve(query.directory)
  const shown = query.globs.join(', ')
  const matches = await glob([...query.globs], {
    cwd: query.cwd,
    absolute: true,
    ignore: ['**/node_modules/**'],
  })
  const generated = new Set(OUTPUT_FILES.map((name) => join(directory, name)))
  const paths = matches.filter((path) => !generated.has(resolve(path))).sort()
  if (paths.length === 0) throw new GenerateError(`--used-in "${shown}" matches no file.`)
  for (const path of paths) query.onFile?.(path)

  const scripts = paths.filter((path) => /\.[cm]?[jt]sx?$/.test(path))
  const components = paths.filter((path) => /\.(vue|svelte|astro|mdx)$/.test(path))
  // Their scripts and templates cannot be read, so they may use anything.
  if (components.length)
    return {
      names: new Set(query.operationNames),
      unfollowed: components.map((path) => relative(process.cwd(), path)),
    }

  const project = createProject(query.tsconfig)
  for (const [name, text] of query.files)
    project.createSourceFile(join(directory, name), text, { overwrite: true })
  const scanned = new Set(
    scripts
      .map((path) => project.addSourceFileAtPath(path))
      .map(({ compilerNode }) => compilerNode),
  )
  const checker = project.getTypeChecker().compilerObject
  const sourceOf = (name: string) =>
    project.getSourceFileOrThrow(join(directory, name)).compilerNode
  const outline = outlineOf(sourceOf('api.ts'), sourceOf('index.ts'), query.operationNames)
  const scanner = new Scanner(checker, outline, scanned)
  for (const file of scanned) scanner.visit(file)

  if (!scanner.sawClient && scanner.usage.names.size === 0) {
    throw new GenerateError(
      `No file in --used-in "${shown}" uses the client in ${query.directory}. Check the glob, and that the tsconfig resolves the import.`,
    )
  }
  return scanner.usage
}
