import { realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { asText } from '../../shared/json.ts'
import { GenerateError, messageOf, type Warning } from '../../shared/problems.ts'
import { parseOwnJson } from '../parse.ts'
import { displayName, statFile } from '../read.ts'
import type { SourceFile } from '../source-file.ts'
import type { CompilerOptions, EmitterOptions } from './compiler-api.ts'
import { Diagnostics } from './diagnostics.ts'
import { chooseDocument, documentsIn, OUTPUT_FILE } from './documents.ts'
import type { Entry } from './entry.ts'
import { createHost, type HostOptions } from './host.ts'
import { restoreLargeIntegers } from './large-integers.ts'
import { EMITTER, importCompiler } from './packages.ts'

/** The project's options for the emitter, set to give JSON, in the newest OpenAPI that they list. */
function emitterOptionsOf(config: CompilerOptions): EmitterOptions {
  const own = config.options?.[EMITTER] ?? {}
  const versions = own['openapi-versions']
  return {
    ...own,
    ...(Array.isArray(versions) && { 'openapi-versions': versions.toSorted().slice(-1) }),
    'file-type': 'json',
    'output-file': OUTPUT_FILE,
  }
}

/** Where `tsp compile` would write the document. */
function outputUrlOf(config: CompilerOptions): URL {
  const own = config.options?.[EMITTER] ?? {}
  const directory = asText(own['emitter-output-dir']) ?? join(config.outputDir ?? '', EMITTER)
  return pathToFileURL(resolve(directory, asText(own['output-file']) ?? 'openapi.yaml'))
}

/** Compiles TypeSpec to one OpenAPI document, as `tsp compile` would, but in memory. */
export async function compileTypeSpec(
  entry: Entry,
  options: HostOptions,
): Promise<{ root: SourceFile; warnings: Warning[] }> {
  const url = pathToFileURL(entry.path)
  const name = displayName(url)
  options.onFile?.(entry.path)
  await statFile(url)
  // As in Node, a link finds its packages from where it leads.
  const entrypoint = realpathSync(entry.path)
  const cwd = dirname(entrypoint)
  const compiler = await importCompiler(cwd, options.onFile)
  const host = createHost(compiler, options)
  const diagnostics = new Diagnostics(compiler, entrypoint)
  // A decorator or a library may throw.
  const reportCrash = (error: unknown): never => {
    throw new GenerateError(`TypeSpec failed to compile ${name}: ${messageOf(error)}`)
  }

  const [config, configDiagnostics] = await compiler
    .resolveCompilerOptions(host, { entrypoint, cwd, env: process.env })
    .catch(reportCrash)
  diagnostics.add(configDiagnostics)
  const program = await compiler
    .compile(host, entrypoint, {
      ...config,
      emit: [EMITTER],
      options: { ...config.options, [EMITTER]: emitterOptionsOf(config) },
    })
    .catch(reportCrash)
  if (host.decodingErrors[0]) throw host.decodingErrors[0]
  diagnostics.add(program.diagnostics)

  const document = chooseDocument(documentsIn(host.written), entry)
  const { text, warnings } = restoreLargeIntegers(document.text, host.sources)
  const root: SourceFile = {
    ...parseOwnJson({ name: `${name} (as OpenAPI)`, text }, url),
    compiled: { outputUrl: outputUrlOf(config) },
  }
  return { root, warnings: [...diagnostics.warnings, ...warnings] }
}
