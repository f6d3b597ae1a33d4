// What the tsconfig that covers the output directory says about how the output should look.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { findTsconfig, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig'
import { isGenerated } from '../shared/generated-files.ts'
import { asObject } from '../shared/json.ts'
import { messageOf } from '../shared/problems.ts'

export interface Tsconfig {
  path: string
  config: TsConfigJsonResolved
  /** Why it could not be read in full. `config` then holds only what the file itself says. */
  failure?: string
}

async function readTsconfig(path: string): Promise<Tsconfig> {
  try {
    return { path, config: parseTsconfig(path) }
  } catch (error) {
    const { parse } = await import('jsonc-parser')
    const config = asObject(existsSync(path) && parse(readFileSync(path, 'utf8')))
    return { path, config, failure: messageOf(error) }
  }
}

/** The nearest tsconfig, or of one that only lists others, the one that covers the directory. */
export async function tsconfigFor(directory: string): Promise<Tsconfig | undefined> {
  const path = findTsconfig(resolve(directory))
  const nearest = path === undefined ? undefined : await readTsconfig(path)
  if (nearest?.config.files?.length !== 0) return nearest
  const listed = await Promise.all(
    [nearest.config.references ?? []].flat().map((reference) => {
      const target = resolve(dirname(nearest.path), String(asObject(reference).path))
      return readTsconfig(target.endsWith('.json') ? target : join(target, 'tsconfig.json'))
    }),
  )
  const covers = ({ path, config }: Tsconfig): boolean =>
    [config.include ?? '.'].flat().some((glob) => {
      const root = resolve(dirname(path), String(glob).replace(/\*.*/, ''))
      return (resolve(directory) + sep).startsWith(root + sep)
    })
  return listed.find(covers) ?? nearest
}

/** The extension that the output of an earlier run imports with, if there is such output. */
function earlierExtension(directory: string): string | undefined {
  try {
    const text = readFileSync(join(directory, 'index.ts'), 'utf8')
    return isGenerated(text) ? /['"]\.\/models(|\.js|\.ts)['"]/.exec(text)?.[1] : undefined
  } catch {
    return undefined
  }
}

/** The extension that relative imports need under a tsconfig. The compiler takes `.js` under any. */
export function importExtensionOf(tsconfig: Tsconfig | undefined, directory: string): string {
  if (!tsconfig) return '.js'
  const options = tsconfig.config.compilerOptions ?? {}
  const resolution = options.moduleResolution ?? options.module
  if (tsconfig.failure) {
    // The part that is missing may be the one that decides.
    const earlier = earlierExtension(directory)
    if (earlier !== undefined || resolution === undefined) return earlier ?? '.js'
  }
  // `node10`, also spelled `node`, is CommonJS's resolution, which needs no extension.
  const isNodeEsm = /^node(1[68]|2\d|next)$/i.test(resolution ?? '')
  if (options.rewriteRelativeImportExtensions || (isNodeEsm && options.allowImportingTsExtensions))
    return '.ts'
  return isNodeEsm ? '.js' : ''
}
