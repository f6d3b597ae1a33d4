// Packages of the user's own workspace. An import leads to their build, which may be stale or
// missing, so their source is read instead.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { asObject, asText, type JsonObject } from '../../shared/json.ts'
import { findUp, isInstalled, realPath } from './paths.ts'
import type { Tsconfigs } from './tsconfigs.ts'

const BUILT_EXTENSION = /(\.d\.[cm]?ts|\.[cm]?jsx?)$/
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx']

/** Where bundlers write, which no tsconfig says. */
const USUAL_BUILD_FOLDER = /^(dist|build|out)\/((esm?|cjs|types|src)\/)*/

const manifestOf = (file: string): string | undefined => findUp(dirname(file), ['package.json'])

function readManifest(path: string | undefined): JsonObject {
  try {
    return asObject(path && JSON.parse(readFileSync(path, 'utf8')))
  } catch {
    return {}
  }
}

/** The name of the package that holds a file. */
export function packageNameOf(file: string): string | undefined {
  return asText(readManifest(manifestOf(file)).name)
}

/** What the package that a file gets under this name depends on. */
export function dependenciesOf(name: string, importer: string): string[] {
  const manifest = readManifest(findUp(dirname(importer), [`node_modules/${name}/package.json`]))
  return Object.keys({ ...asObject(manifest.dependencies), ...asObject(manifest.peerDependencies) })
}

/** The paths, less their extension, that a built file may have been made from. */
function stemsOf(built: string, root: string, tsconfigs: Tsconfigs): string[] {
  const stem = built.replace(BUILT_EXTENSION, '')
  const usualRoots = [join(root, 'src'), root]
  const configured = tsconfigs.of(join(root, 'package.json')).flatMap(({ options }) =>
    [options.outDir, options.declarationDir]
      .filter((folder): folder is string => folder !== undefined && stem.startsWith(`${folder}/`))
      .flatMap((folder) => {
        const roots = options.rootDir ? [options.rootDir] : usualRoots
        return roots.map((sourceRoot) => join(sourceRoot, relative(folder, stem)))
      }),
  )
  const inPackage = relative(root, stem).replaceAll('\\', '/')
  const usual = USUAL_BUILD_FOLDER.test(inPackage)
    ? [join(root, 'src', inPackage.replace(USUAL_BUILD_FOLDER, ''))]
    : []
  return [...configured, ...usual]
}

/** The source of a built file, if it has one. `generated` are files that are yet to be written. */
export function sourceOf(
  built: string,
  tsconfigs: Tsconfigs,
  generated: ReadonlySet<string>,
): string | undefined {
  const manifest = BUILT_EXTENSION.test(built) && !isInstalled(built) && manifestOf(built)
  if (!manifest) return undefined
  return stemsOf(built, dirname(manifest), tsconfigs)
    .flatMap((stem) => SOURCE_EXTENSIONS.map((extension) => realPath(stem + extension)))
    .find((path) => generated.has(path) || existsSync(path))
}
