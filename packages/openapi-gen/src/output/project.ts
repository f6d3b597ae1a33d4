// What the user's project, found from the output directory, says about how output should look.
import { existsSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { getTsconfig, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig'

const RUNTIME = '@fetchtree/fetch'

/** Installed from its repository, the runtime goes by the root package's name. */
const RUNTIME_NAMES = [RUNTIME, 'fetchtree']

function* ancestors(directory: string): Generator<string> {
  for (let current = resolve(directory); ; current = dirname(current)) {
    yield current
    if (dirname(current) === current) return
  }
}

/** The first of these packages that an import from the directory would find. */
export function findPackage(directory: string, names: readonly string[]): string | undefined {
  for (const ancestor of ancestors(directory)) {
    const found = names.find((name) =>
      existsSync(join(ancestor, 'node_modules', name, 'package.json')),
    )
    if (found) return found
  }
  return undefined
}

export function findRuntimeImport(directory: string): string {
  return findPackage(directory, RUNTIME_NAMES) ?? RUNTIME
}

/** The nearest tsconfig, or of one that only lists others, the one that covers the directory. */
export function findTsconfig(
  directory: string,
): { path: string; config: TsConfigJsonResolved } | undefined {
  try {
    const nearest = getTsconfig(resolve(directory))
    if (nearest?.config.files?.length !== 0) return nearest ?? undefined
    const listed = (nearest.config.references ?? []).map(({ path }) => {
      const target = resolve(dirname(nearest.path), path)
      const file = target.endsWith('.json') ? target : join(target, 'tsconfig.json')
      return { path: file, config: parseTsconfig(file) }
    })
    const covers = ({ path, config }: (typeof listed)[number]): boolean =>
      (config.include ?? ['.']).some((glob) =>
        (resolve(directory) + sep).startsWith(
          resolve(dirname(path), glob.replace(/\*.*/, '')) + sep,
        ),
      )
    return listed.find(covers) ?? nearest
  } catch {
    // A broken tsconfig is for the compiler to report.
    return undefined
  }
}

/** The extension that relative imports need under a tsconfig. `.js` works under any. */
export function importExtensionOf(config: TsConfigJsonResolved | undefined): string {
  if (!config) return '.js'
  const options = config.compilerOptions ?? {}
  const isNode = /^node(1\d|2\d|next)$/i.test(options.moduleResolution ?? options.module ?? '')
  if (options.rewriteRelativeImportExtensions || (isNode && options.allowImportingTsExtensions))
    return '.ts'
  return isNode ? '.js' : ''
}
