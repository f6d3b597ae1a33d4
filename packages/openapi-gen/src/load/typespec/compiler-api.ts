// The part of @typespec/compiler 1.x that is used here. It is the user's package and needs a newer
// Node than this one does, so its own types are not at hand.

export interface TypeSpecFile {
  path: string
  text: string
}

export interface Diagnostic {
  code: string
  severity: 'error' | 'warning'
  message: string
  target: unknown
}

/** The compiler's way to the file system. */
export interface Host {
  readFile(path: string): Promise<TypeSpecFile>
  stat(path: string): Promise<unknown>
  getJsImport(path: string): Promise<unknown>
  writeFile(path: string, text: string): Promise<void>
  mkdirp(path: string): Promise<unknown>
  rm(path: string): Promise<void>
  logSink: { log(entry: unknown): void }
}

export type EmitterOptions = Record<string, unknown>

/** What tspconfig.yaml says. */
export interface CompilerOptions {
  outputDir?: string
  emit?: string[]
  /** By the name of each emitter. */
  options?: Record<string, EmitterOptions>
}

export interface Compiler {
  NodeHost: Host
  createSourceFile(text: string, path: string): TypeSpecFile
  resolveCompilerOptions(
    host: Host,
    where: { entrypoint: string; cwd: string; env: NodeJS.ProcessEnv },
  ): Promise<[CompilerOptions, readonly Diagnostic[]]>
  compile(
    host: Host,
    entrypoint: string,
    options: CompilerOptions,
  ): Promise<{ diagnostics: readonly Diagnostic[] }>
  getSourceLocation(
    target: unknown,
    options: { locateId: boolean },
  ): { file: TypeSpecFile; pos: number; isSynthetic?: boolean } | undefined
}
