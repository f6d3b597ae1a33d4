// The packages that the user's project has, as seen from the output directory.
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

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
function findPackage(directory: string, names: readonly string[]): string | undefined {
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

/** The packages that the output imports and the project does not have. */
export function findMissingPackages(
  directory: string,
  files: ReadonlyMap<string, string>,
  runtimeImport: string,
): string[] {
  const isImported = (name: string): boolean =>
    [...files.values()].some((text) => text.includes(` from '${name}'\n`))
  const isPackage = (name: string): boolean => /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)
  return [runtimeImport, 'zod', 'msw'].filter(
    (name) => isPackage(name) && !findPackage(directory, [name]) && isImported(name),
  )
}
