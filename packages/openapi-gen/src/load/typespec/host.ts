import { statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { GenerateError } from '../../shared/problems.ts'
import { decode } from '../decode.ts'
import type { SourceText } from '../frame.ts'
import { displayName } from '../read.ts'
import type { Compiler, Host } from './compiler-api.ts'

export interface HostOptions {
  encoding?: string | undefined
  onFile?: ((path: string) => void) | undefined
}

/** A host, and what it has kept of a compilation. */
export interface ReadOnlyHost extends Host {
  /** The .tsp files that were read. */
  sources: SourceText[]
  /** The text that would have been written, by path, in the order of writing. */
  written: Map<string, string>
  /** Of files that are not valid text. The compiler would report these without their place. */
  decodingErrors: GenerateError[]
}

/** When each JavaScript file had last been changed as it was first imported. */
const firstImported = new Map<string, number>()

/** Node never forgets a module, so a file of decorators that has changed gets a URL of its own. */
function moduleUrlOf(path: string): string {
  const { mtimeMs } = statSync(path)
  if (!firstImported.has(path)) firstImported.set(path, mtimeMs)
  const query = firstImported.get(path) === mtimeMs ? '' : `?${mtimeMs}`
  return pathToFileURL(path).href + query
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** A host that writes and prints nothing, and tells `onFile` of each file that is looked for. */
export function createHost(compiler: Compiler, { encoding, onFile }: HostOptions): ReadOnlyHost {
  const { NodeHost } = compiler
  const sources: SourceText[] = []
  const written = new Map<string, string>()
  const decodingErrors: GenerateError[] = []
  return {
    ...NodeHost,
    sources,
    written,
    decodingErrors,
    async readFile(path) {
      onFile?.(path)
      if (!path.endsWith('.tsp')) return NodeHost.readFile(path)
      try {
        const name = displayName(pathToFileURL(path))
        const text = decode(await readFile(path), name, encoding)
        sources.push({ name, text })
        return compiler.createSourceFile(text, path)
      } catch (error) {
        if (error instanceof GenerateError) decodingErrors.push(error)
        throw error
      }
    },
    stat(path) {
      // A directory changes with every file in it, the output included.
      if (!isDirectory(path)) onFile?.(path)
      return NodeHost.stat(path)
    },
    async getJsImport(path) {
      onFile?.(path)
      return import(moduleUrlOf(path))
    },
    async writeFile(path, text) {
      written.set(path, text)
    },
    async mkdirp() {},
    async rm() {},
    logSink: { log() {} },
  }
}
