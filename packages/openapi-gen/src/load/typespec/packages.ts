// TypeSpec's packages are the user's own. They are found from the .tsp file, never from this one.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createJiti } from 'jiti'
import semver from 'semver'
import { ancestorsOf } from '../../shared/ancestors.ts'
import { asObject, asText, type JsonObject } from '../../shared/json.ts'
import { GenerateError, messageOf } from '../../shared/problems.ts'
import { commandOnNode, installCommand } from './commands.ts'
import type { Compiler } from './compiler-api.ts'

const COMPILER = '@typespec/compiler'
export const EMITTER = '@typespec/openapi3'

/** The emitter's own peers. Not every package manager installs them, or lets a project import them. */
const LIBRARIES = ['@typespec/http', '@typespec/openapi']

/** The Node to advise, unless a package asks for a newer one. */
const ADVISED_NODE = 24

type OnFile = ((path: string) => void) | undefined

interface InstalledPackage {
  name: string
  version: string
  /** Its real path, which under pnpm is not the one that it was found by. */
  directory: string
  manifest: JsonObject
}

/** The package that an import from a directory would find. `onFile` is told of each place tried. */
export function findPackage(
  name: string,
  from: string,
  onFile?: OnFile,
): InstalledPackage | undefined {
  for (const ancestor of ancestorsOf(from)) {
    const path = join(ancestor, 'node_modules', name, 'package.json')
    onFile?.(path)
    if (!existsSync(path)) continue
    try {
      const manifest = asObject(JSON.parse(readFileSync(path, 'utf8')))
      const directory = dirname(realpathSync(path))
      return { name, version: asText(manifest.version) ?? '', directory, manifest }
    } catch (error) {
      throw new GenerateError(`Cannot read ${path}: ${messageOf(error)}.`)
    }
  }
  return undefined
}

/** Words for packages that are not installed, with the command that adds them. */
export function adviceToInstall(names: readonly string[], directory: string): string {
  const verb = names.length === 1 ? 'is' : 'are'
  const command = installCommand(directory, names)
  return `${new Intl.ListFormat('en').format(names)} ${verb} not installed. Run:\n\n  ${command}`
}

function assertRecent(packages: readonly InstalledPackage[], directory: string): void {
  const old = packages.find(({ version }) => version.startsWith('0.'))
  if (!old) return
  const latest = [COMPILER, EMITTER, ...LIBRARIES].map((name) => `${name}@latest`)
  throw new GenerateError(
    `TypeSpec 1.0 or later is needed, and ${old.name} is ${old.version}. Run:\n\n  ${installCommand(directory, latest)}`,
  )
}

function assertNodeFits({ name, version, manifest }: InstalledPackage): void {
  const range = asText(asObject(manifest.engines).node)
  const { node } = process.versions
  if (!range || !semver.validRange(range)) return
  if (semver.satisfies(node, range, { includePrerelease: true })) return
  const major = semver.intersects(range, `${ADVISED_NODE}.x`)
    ? ADVISED_NODE
    : (semver.minVersion(range)?.major ?? ADVISED_NODE)
  throw new GenerateError(
    `${name} ${version} needs Node ${range}, and this is Node ${node}. Switch to Node ${major}, or run:\n\n  ${commandOnNode(major)}`,
  )
}

/** Imports the compiler of the project around a directory, once all that it needs is there. */
export async function importCompiler(directory: string, onFile: OnFile): Promise<Compiler> {
  const compiler = findPackage(COMPILER, directory, onFile)
  const emitter = findPackage(EMITTER, directory, onFile)
  const missing = [
    ...(compiler ? [] : [COMPILER]),
    ...(emitter ? [] : [EMITTER]),
    ...LIBRARIES.filter((name) => !findPackage(name, emitter?.directory ?? directory, onFile)),
  ]
  if (!compiler || !emitter || missing.length > 0) {
    throw new GenerateError(
      `TypeSpec is compiled with your project's own packages, but ${adviceToInstall(missing, directory)}`,
    )
  }
  assertRecent([compiler, emitter], directory)
  assertNodeFits(compiler)
  assertNodeFits(emitter)
  try {
    // Node resolves an `import` only from the file that it stands in.
    return await import(createJiti(join(directory, 'index.js')).esmResolve(COMPILER))
  } catch (error) {
    throw new GenerateError(`Cannot load ${COMPILER} ${compiler.version}: ${messageOf(error)}`)
  }
}
