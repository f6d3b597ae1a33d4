import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'

/** Holds the hash of the lockfile that was last installed. */
const STAMP = 'node_modules/.fetchtree-installed'

/**
 * Installs in the working directory, unless this lockfile is installed already. Returns whether it did.
 * @param {string} lockfile
 * @param {() => void} install
 */
export function installOnce(lockfile, install) {
  const hash = createHash('sha256').update(readFileSync(lockfile)).digest('hex')
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash) return false
  install()
  writeFileSync(STAMP, hash)
  return true
}
