// Installs what apps/hosts needs, which the workspace leaves out, and runs its tests on Node 24.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { BROWSERS, findBrowser } from '../apps/hosts/support/browsers.js'

process.chdir(fileURLToPath(new URL('../apps/hosts', import.meta.url)))

const INSTALLED = 'node_modules/.fetchtree-installed'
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

const missing = Object.values(BROWSERS).filter((browser) => !findBrowser(browser))
if (missing.length > 0) {
  const names = missing.map(({ debianPackage }) => debianPackage)
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) {
    const variables = missing.map(({ variable }) => variable)
    console.error(`Install ${names.join(' and ')}, or set ${variables.join(' and ')}.`)
    process.exit(1)
  }
  run('apt-get', ['update', '-qq'])
  run('apt-get', ['install', '-y', '-qq', ...names])
}

const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')
if (!existsSync(INSTALLED) || readFileSync(INSTALLED, 'utf8') !== lock) {
  run('npm', ['ci', '--include=dev', '--loglevel=error'])
  writeFileSync(INSTALLED, lock)
}

// A copy, as a user has. Bundlers treat a link as source, and would follow it out of the project.
rmSync(RUNTIME, { recursive: true, force: true })
for (const name of ['package.json', 'dist']) {
  cpSync(`../../packages/fetch/${name}`, `${RUNTIME}/${name}`, { recursive: true })
}
run('npm', ['test', '--silent', '--', ...process.argv.slice(2)])
