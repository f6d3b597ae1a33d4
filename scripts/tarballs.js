// Packs both packages, and prints the line that installs them. It takes the folder to put them in.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)))

const [folder] = process.argv.slice(2)
const destination = folder ? resolve(process.env.INIT_CWD ?? '.', folder) : join(ROOT, 'tarballs')

/**
 * Packs a package, under a name that holds a hash. Package managers remember a tarball by its path,
 * so a new build under an old name would be ignored, or fail their integrity check.
 * @param {string} name
 */
function pack(name) {
  const cwd = join(ROOT, 'packages', name)
  const packed = execSync('npm pack --silent', { cwd, encoding: 'utf8' }).trim()
  const bytes = readFileSync(join(cwd, packed))
  rmSync(join(cwd, packed))
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8)
  const path = join(destination, packed.replace(/\.tgz$/, `-${hash}.tgz`))
  writeFileSync(path, bytes)
  return path
}

/**
 * The user's project that holds a folder, if there is one.
 * @param {string} directory
 * @returns {string | undefined}
 */
function projectOf(directory) {
  if (directory === ROOT || directory === dirname(directory)) return undefined
  return existsSync(join(directory, 'package.json')) ? directory : projectOf(dirname(directory))
}

/** @param {string} word */
const quoted = (word) => (/^[\w@:./-]+$/.test(word) ? word : `"${word}"`)

mkdirSync(destination, { recursive: true })
const project = projectOf(destination)
// A path inside the project stays true on other machines.
const [runtime = '', generator = ''] = ['fetch', 'openapi-gen']
  .map(pack)
  .map((path) => (project ? `./${relative(project, path)}` : path).replaceAll('\\', '/'))

const lines = [
  ['npm install', runtime, generator],
  ['pnpm add', runtime, generator],
  // Yarn 2 and later want the name too.
  ['yarn add', `@fetchtree/fetch@file:${runtime}`, `@fetchtree/openapi-gen@file:${generator}`],
  ['bun add', runtime, generator],
].map(([command, ...tarballs]) => {
  const [dependency, devDependency] = tarballs.map(quoted)
  return `  ${command} zod@4 ${dependency} && ${command} -D ${devDependency}`
})

console.log(`Packed both packages into ${destination}.

In ${project ?? 'your project'}, run the line for your package manager:

${lines.join('\n\n')}

Then set the project up: npx fetchtree init`)
