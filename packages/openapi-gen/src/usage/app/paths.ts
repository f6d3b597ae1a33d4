// Paths as the compiler wants them: absolute, with forward slashes, and here also past any link.
import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/
export const DECLARATIONS: RegExp = /\.d\.[cm]?ts$/

/** Files that hold code among markup. */
export const MARKUP: RegExp = /\.(vue|svelte|astro|mdx|marko|html)$/

export const isInstalled = (path: string): boolean => path.includes('/node_modules/')

/** The one name of a file, which need not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path)
  const parent = dirname(absolute)
  const real =
    existsSync(absolute) || parent === absolute
      ? realpathSync(absolute)
      : join(realPath(parent), basename(absolute))
  return real.replaceAll('\\', '/')
}

/** The nearest file with one of these names, in a directory or above it. */
export function findUp(directory: string, names: readonly string[]): string | undefined {
  const found = names.map((name) => join(directory, name)).find((path) => existsSync(path))
  const parent = dirname(directory)
  return found ?? (parent === directory ? undefined : findUp(parent, names))
}
