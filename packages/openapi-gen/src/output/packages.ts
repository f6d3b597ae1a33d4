// The packages that the user's project has, as seen from the output directory.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { ancestorsOf } from '../shared/ancestors.ts'

const RUNTIME = '@fetchtree/fetch'
const GENERATOR = '@fetchtree/openapi-gen'

/** An install from the repository gives one package, which holds both. */
const ROOT_PACKAGE = 'fetchtree'

/** Yarn's Plug'n'Play has no node_modules. It teaches `require` where packages are instead. */
function isPlugged(directory: string, name: string): boolean {
  try {
    return Boolean(createRequire(resolve(directory, 'index.js')).resolve(`${name}/package.json`))
  } catch {
    return false
  }
}

/** The first of these packages that an import from the directory would find. */
function findPackage(directory: string, names: readonly string[]): string | undefined {
  if (process.versions.pnp) return names.find((name) => isPlugged(directory, name))
  for (const ancestor of ancestorsOf(directory)) {
    const found = names.find((name) =>
      existsSync(join(ancestor, 'node_modules', name, 'package.json')),
    )
    if (found) return found
  }
  return undefined
}

export function findRuntimeImport(directory: string): string {
  return findPackage(directory, [RUNTIME, ROOT_PACKAGE]) ?? RUNTIME
}

/** The name that a config file in the directory imports the generator by. */
export function findGeneratorImport(directory: string): string {
  const isFromRepository = findPackage(directory, [GENERATOR, ROOT_PACKAGE]) === ROOT_PACKAGE
  return isFromRepository ? `${ROOT_PACKAGE}/openapi-gen` : GENERATOR
}

/** The packages that the output imports and the project does not have. */
export function findMissingPackages(
  directory: string,
  files: ReadonlyMap<string, string>,
  runtimeImport: string,
): string[] {
  const isImported = (name: string): boolean =>
    [...files.values()].some((text) =>
      [`'${name}'`, `'${name}/`].some((start) => text.includes(` from ${start}`)),
    )
  const isPackage = (name: string): boolean => /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)
  return [runtimeImport, 'zod', 'msw'].filter(
    (name) => isPackage(name) && !findPackage(directory, [name]) && isImported(name),
  )
}
