import { existsSync } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { camelCase } from '../emit/casing.ts'
import { NamePool } from '../emit/names.ts'
import type { EmitOptions, FormatImport } from '../emit/typescript/plan.ts'
import { findRuntimeEntry, findRuntimeImport, sharesZod } from '../output/packages.ts'
import { importExtensionOf, type Tsconfig, tsconfigFor } from '../output/tsconfig.ts'
import type { Warning } from '../shared/problems.ts'
import type { Settings } from './settings.ts'

/** What follows from the settings and the user's project together. */
export interface ResolvedOptions {
  emitOptions: EmitOptions
  /** How a file in the working directory imports the output. */
  outputSpecifier: string
  warnings: Warning[]
}

/** How a file in `directory` imports the module at `path`, where TypeScript files take `extension`. */
function specifierOf(path: string, directory: string, extension: string): string {
  const steps = relative(resolve(directory), resolve(path)).split(sep).join('/')
  const specifier = steps.startsWith('../') ? steps : `./${steps}`
  if (extension === '.ts' && /\.[cm]?[jt]sx?$/.test(path) && existsSync(path)) return specifier
  // No resolver tries `.mts` or `.cts` by itself, so these keep an extension: that of their output.
  if (/\.[cm][jt]s$/.test(path)) return specifier.replace(/ts$/, 'js')
  return specifier.replace(/(\.[jt]sx?)?$/, extension)
}

function importsOfCodecs({ codecs, output }: Settings, extension: string): EmitOptions['codecs'] {
  const locals = new NamePool()
  const imports = Object.entries(codecs).map(([format, { from, name }]): [string, FormatImport] => {
    const isPath = from.startsWith('.') || isAbsolute(from)
    const local = locals.claim(camelCase(`${format} codec`))
    return [format, { from: isPath ? specifierOf(from, output, extension) : from, name, local }]
  })
  return new Map(imports)
}

function unreadableTsconfig({ path, failure }: Tsconfig, extension: string): Warning {
  return {
    kind: 'unreadable-tsconfig',
    message: `This tsconfig cannot be read in full, so imports end in ${extension || 'no extension'} by a guess. Mend it, or pass --import-extension.`,
    places: [`${relative('.', path)} (${failure})`],
  }
}

function findZodTypesImport(
  { modelsOnly, output, zod }: Settings,
  runtimeImport: string,
): string | undefined {
  // Models alone may be used where the runtime is not installed.
  if (modelsOnly || !sharesZod(output, runtimeImport)) return undefined
  // Only a package that passes `/codegen` on is known to mean ours by `/zod`.
  if (!findRuntimeEntry(output, runtimeImport, 'codegen')) return undefined
  return findRuntimeEntry(output, runtimeImport, zod === 'mini' ? 'zod-mini' : 'zod')
}

/** Settles the options whose default depends on the user's project. */
export async function resolveOptions(settings: Settings): Promise<ResolvedOptions> {
  const { output } = settings
  const tsconfig = await tsconfigFor(output)
  const importExtension =
    settings.importExtension?.replace('none', '') ?? importExtensionOf(tsconfig, output)
  const isGuessed = tsconfig?.failure !== undefined && settings.importExtension === undefined
  const runtimeImport = settings.runtimeImport ?? findRuntimeImport(output)
  return {
    emitOptions: {
      unknownKeys: settings.unknownKeys,
      checksFormats: settings.formats === 'on',
      dates: settings.dates,
      bigint: settings.int64 === 'bigint',
      codecs: importsOfCodecs(settings, importExtension),
      validation: settings.validation,
      responseValidation: settings.responseValidation,
      validator: settings.validator,
      zod: settings.zod,
      describe: settings.describe,
      compile: settings.compile,
      modelsOnly: settings.modelsOnly,
      runtimeImport,
      codegenImport: findRuntimeEntry(output, runtimeImport, 'codegen') ?? runtimeImport,
      zodTypesImport: findZodTypesImport(settings, runtimeImport),
      importExtension,
      exactOptionals: tsconfig?.config.compilerOptions?.exactOptionalPropertyTypes ?? false,
    },
    outputSpecifier: specifierOf(join(output, 'index'), '.', importExtension),
    warnings: isGuessed ? [unreadableTsconfig(tsconfig, importExtension)] : [],
  }
}
