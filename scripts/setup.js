// Installs and builds whatever is missing or stale. Plain JavaScript, since it runs before any install.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { installOnce } from './install-once.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

// Not pinned as `packageManager` in package.json: a user's pnpm would have to fetch this version to
// build an install from git, and that can fail.
const PNPM = 'pnpm@10.34.10'

const PACKAGES = ['packages/fetch', 'packages/openapi-gen']

/**
 * Runs a command, and shows its output only if it fails.
 * @param {string} label
 * @param {string} command
 */
function run(label, command) {
  console.error(`${label}…`)
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' })
  if (status === 0) return
  console.error(`${stdout}${stderr}\nFailed: ${command}`)
  process.exit(1)
}

/** @param {string} directory */
function isBuilt(directory) {
  const output = `${directory}/dist/index.d.mts`
  if (!existsSync(output)) return false
  const sources = readdirSync(`${directory}/src`, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test(-d)?)\.ts$/.test(name))
    .map((name) => `src/${name}`)
  const builtAt = statSync(output).mtimeMs
  return [...sources, 'package.json', 'build.config.ts'].every(
    (name) => statSync(`${directory}/${name}`).mtimeMs <= builtAt,
  )
}

const hasJustInstalled = installOnce('pnpm-lock.yaml', () => {
  const flags = '--frozen-lockfile --prod=false --config.confirmModulesPurge=false'
  run(`Installing with ${PNPM}`, `npx --yes ${PNPM} install ${flags}`)
})
// An install has built both packages already, through `prepare`.
const mustRebuild = process.argv.includes('--rebuild') && !hasJustInstalled
if (mustRebuild || !PACKAGES.every(isBuilt)) run('Building', 'node scripts/build.js')
