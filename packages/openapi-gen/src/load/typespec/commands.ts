// The commands that a message gives the user to run.
import { existsSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ancestorsOf } from '../../shared/ancestors.ts'
import { displayName } from '../read.ts'

/** How to add a development dependency, by the lockfile of each package manager. */
const INSTALL_COMMANDS = {
  'pnpm-lock.yaml': 'pnpm add -D',
  'yarn.lock': 'yarn add -D',
  'bun.lock': 'bun add -D',
  'bun.lockb': 'bun add -D',
  'package-lock.json': 'npm install -D',
}

const HEADER_FLAG = /^(--header|-\w*H)/

/** A word as a shell must be given it. */
function quoted(word: string): string {
  if (/^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word)) return word
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`
}

function installCommandIn(project: string): string {
  // At the root of a workspace, pnpm wants to be told that the root is meant.
  if (existsSync(join(project, 'pnpm-workspace.yaml'))) return 'pnpm add -D -w'
  for (const directory of ancestorsOf(project)) {
    for (const [lockfile, command] of Object.entries(INSTALL_COMMANDS))
      if (existsSync(join(directory, lockfile))) return command
  }
  return INSTALL_COMMANDS['package-lock.json']
}

function nearestProject(directory: string): string | undefined {
  return ancestorsOf(directory).find((ancestor) => existsSync(join(ancestor, 'package.json')))
}

/** The command that adds packages to the project around a directory, with its package manager. */
export function installCommand(directory: string, packages: readonly string[]): string {
  const project = nearestProject(directory) ?? directory
  const command = [installCommandIn(project), ...packages.map(quoted)].join(' ')
  const isHere = project === (nearestProject('.') ?? process.cwd())
  return isHere ? command : `cd ${quoted(relative('.', project))} && ${command}`
}

/** The words that run this program again, or nothing if they may hold a credential. */
function currentCommand(): string | undefined {
  const [, script = '', ...args] = process.argv
  // Another program has called `generate`, and what its arguments hold is not known.
  if (basename(script, '.js') !== 'fetchtree') return undefined
  if (args.some((word) => HEADER_FLAG.test(word) || word.includes('://'))) return undefined
  const isInstalled = existsSync(join(nearestProject('.') ?? '.', 'node_modules/.bin/fetchtree'))
  const program = isInstalled ? ['fetchtree'] : ['node', displayName(pathToFileURL(script))]
  return [...program, ...args].map(quoted).join(' ')
}

/** The command that runs this one again, on a major version of Node that npx fetches. */
export function commandOnNode(major: number): string {
  return `npx --yes --package node@${major} -- ${currentCommand() ?? '<the same command>'}`
}
