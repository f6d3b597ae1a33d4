// The packages that the user's project has, as seen from the output directory.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { ancestorsOf } from '../shared/ancestors.ts'

const RUNTIME = '@fetchtree/fetch'
const GENERATOR = '@fetchtree/openapi-gen'

/** An install from the repository gives one package, which holds both. */
const ROOT_PACKAGE = 'fetchtree'

const isPackageName = (name: string): boolean => /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)

/** The file that `require` finds from the directory, if any. */
function resolveFrom(directory: string, specifier: string): string | undefined {
  try {
    return createRequire(resolve(directory, 'index.js')).resolve(specifier)
  } catch {
    return undefined
  }
}

interface InstalledPackage {
  name: string
  /** The path of its `package.json`. */
  manifest: string
}

/** The first of these packages that an import from the directory would find. */
function findPackage(directory: string, names: readonly string[]): InstalledPackage | undefined {
  // Yarn's Plug'n'Play has no node_modules. It teaches `require` where packages are instead.
  if (process.versions.pnp) {
    for (const name of names) {
      const manifest = resolveFrom(directory, `${name}/package.json`)
      if (manifest) return { name, manifest }
    }
    return undefined
  }
  for (const ancestor of ancestorsOf(directory)) {
    for (const name of names) {
      const manifest = join(ancestor, 'node_modules', name, 'package.json')
      if (existsSync(manifest)) return { name, manifest }
    }
  }
  return undefined
}

interface Manifest {
  version?: string
  exports?: Record<string, unknown>
}

/** What an installed package's `package.json` says, if it can be read. */
function manifestOf(installed: InstalledPackage | undefined): Manifest | undefined {
  try {
    return installed && JSON.parse(readFileSync(installed.manifest, 'utf8'))
  } catch {
    return undefined
  }
}

export function findRuntimeImport(directory: string): string {
  return findPackage(directory, [RUNTIME, ROOT_PACKAGE])?.name ?? RUNTIME
}

/**
 * The specifier of one of the runtime's entries, such as `@fetchtree/fetch/codegen`. There is none
 * if the runtime is imported through a file, an alias or a URL, which may have nothing below it.
 */
export function findRuntimeEntry(
  directory: string,
  runtimeImport: string,
  entry: string,
): string | undefined {
  const specifier = `${runtimeImport}/${entry}`
  if (runtimeImport === RUNTIME || runtimeImport === ROOT_PACKAGE) return specifier
  if (!isPackageName(runtimeImport)) return undefined
  const manifest = manifestOf(findPackage(directory, [runtimeImport]))
  return manifest?.exports?.[`./${entry}`] ? specifier : undefined
}

/**
 * Whether the runtime's types would name the same zod as the output's. They may not if the runtime
 * is linked from elsewhere, or is hoisted in a monorepo whose root has another zod.
 */
export function sharesZod(directory: string, runtimeImport: string): boolean {
  const zodVersionIn = (place: string) => manifestOf(findPackage(place, ['zod']))?.version
  const runtime = findPackage(directory, [runtimeImport])
  const version = zodVersionIn(directory)
  // What is installed later is most likely installed side by side.
  if (!runtime || version === undefined) return true
  return zodVersionIn(dirname(realpathSync(runtime.manifest))) === version
}

/** The name that a config file in the directory imports the generator by. */
export function findGeneratorImport(directory: string): string {
  const isFromRepository = findPackage(directory, [GENERATOR, ROOT_PACKAGE])?.name === ROOT_PACKAGE
  return isFromRepository ? `${ROOT_PACKAGE}/openapi-gen` : GENERATOR
}

/** The packages that the output imports and the project does not have. */
export function findMissingPackages(
  directory: string,
  files: ReadonlyMap<string, Buffer>,
  runtimeImport: string,
): string[] {
  const isImported = (name: string): boolean =>
    [...files.values()].some((bytes) =>
      [`'${name}'`, `'${name}/`].some((start) => bytes.includes(` from ${start}`)),
    )
  return [runtimeImport, 'zod', 'msw'].filter(
    (name) => isPackageName(name) && !findPackage(directory, [name]) && isImported(name),
  )
}
