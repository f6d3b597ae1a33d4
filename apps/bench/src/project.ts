import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The script of the `fetchtree` command. */
export const OUR_COMMAND: string = fileURLToPath(
  new URL('../../../packages/openapi-gen/bin/fetchtree.js', import.meta.url),
)

/** Makes a directory, or empties it, and returns its path. */
export function emptyDirectory(...segments: string[]): string {
  const directory = join(...segments)
  rmSync(directory, { recursive: true, force: true })
  mkdirSync(directory, { recursive: true })
  return directory
}
