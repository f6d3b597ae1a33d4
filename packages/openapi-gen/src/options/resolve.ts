import { isAbsolute, relative, resolve, sep } from 'node:path'
import { camelCase } from '../emit/casing.ts'
import { NamePool } from '../emit/typescript/names.ts'
import type { EmitOptions, FormatImport } from '../emit/typescript/plan.ts'
import { findRuntimeImport, findTsconfig, importExtensionOf } from '../output/project.ts'
import type { GenerateOptions } from './options.ts'

/** A user's module as the output directory must spell it. */
function specifierOf(from: string, output: string, extension: string): string {
  if (!from.startsWith('.') && !isAbsolute(from)) return from
  const path = relative(resolve(output), resolve(from)).split(sep).join('/')
  return (path.startsWith('../') ? path : `./${path}`).replace(/(\.[jt]s)?$/, (written) =>
    written === '' && /\.[cm]?[jt]sx?$/.test(path) ? '' : extension,
  )
}

/** Fills in each default, from the user's project where it has a say. */
export function resolveOptions(
  options: GenerateOptions,
): EmitOptions & { tsconfig: string | undefined } {
  const tsconfig = findTsconfig(options.output)
  const importExtension =
    options.importExtension?.replace('none', '') ?? importExtensionOf(tsconfig?.config)
  const locals = new NamePool()
  const codecs = Object.entries(options.codecs ?? {}).map(
    ([format, { from, name }]): [string, FormatImport] => [
      format,
      {
        from: specifierOf(from, options.output, importExtension),
        name,
        local: locals.claim(camelCase(`${format} codec`)),
      },
    ],
  )
  return {
    unknownKeys: options.unknownKeys ?? 'keep',
    checksFormats: options.formats !== 'off',
    dates: options.dates ?? false,
    bigint: options.int64 === 'bigint',
    codecs: new Map(codecs),
    validation: options.validation ?? true,
    compile: options.compile ?? false,
    modelsOnly: options.modelsOnly ?? false,
    runtimeImport: options.runtimeImport ?? findRuntimeImport(options.output),
    importExtension,
    exactOptionals: tsconfig?.config.compilerOptions?.exactOptionalPropertyTypes ?? false,
    tsconfig: tsconfig?.path,
  }
}
