// Empty projects in a temporary folder, for checking the packages as a user gets them.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const scratch: string = mkdtempSync(join(tmpdir(), 'fetchtree-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** What `npm run` sets would make the npm in each project act on this repository. */
export const env: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(local_prefix|prefix))/i.test(name),
  ),
)

/** Runs a command and gives its output, or ends this script if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string }
    console.error(`Failed in ${cwd}: ${command} ${args.join(' ')}\n${stdout}${stderr}`)
    process.exit(1)
  }
}

/** Prints that a check has passed, or throws if the output lacks what it should say. */
export function expectOutput(label: string, output: string, expected: string): void {
  if (!output.includes(expected)) throw new Error(`${label}: expected "${expected}" in:\n${output}`)
  console.log(`ok ${label}`)
}

export function createProject(name: string): string {
  const directory = join(scratch, name)
  mkdirSync(directory)
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  return directory
}
