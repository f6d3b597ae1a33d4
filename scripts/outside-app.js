// For the test apps that the workspace leaves out. Each has its own lockfile, and runs on Node 24.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { installOnce } from './install-once.js'

const RUNTIME = 'node_modules/@fetchtree/fetch'

/**
 * Runs a command, and ends this script if it fails.
 * @param {string} command
 * @param {string[]} args
 */
function run(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  const { status } = spawnSync(command, args, { stdio: 'inherit', env })
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * Installs Debian's packages. Where that cannot be done, it ends this script with advice.
 * @param {string[]} names
 * @param {string} otherwise
 */
export function installDebianPackages(names, otherwise) {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) {
    console.error(`Install ${names.join(', ')}, or ${otherwise}.`)
    process.exit(1)
  }
  run('apt-get', ['update', '-qq'])
  run('apt-get', ['install', '-y', '-qq', ...names])
}

/**
 * Installs an app's packages and the built runtime, and runs its tests with this script's arguments.
 * @param {string} name
 */
export function testApp(name) {
  process.chdir(fileURLToPath(new URL(`../apps/${name}`, import.meta.url)))
  installOnce('package-lock.json', () => run('npm', ['ci', '--include=dev', '--loglevel=error']))
  // A copy, as a user has. Bundlers treat a link as source, and would follow it out of the project.
  rmSync(RUNTIME, { recursive: true, force: true })
  for (const part of ['package.json', 'codegen', 'dist']) {
    cpSync(`../../packages/fetch/${part}`, `${RUNTIME}/${part}`, { recursive: true })
  }
  run('npm', ['test', '--silent', '--', ...process.argv.slice(2)])
}
