import { execFile } from 'node:child_process'
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type BuildOptions, build } from 'esbuild'

export const HOSTS: string = fileURLToPath(new URL('..', import.meta.url))

export const COMMAND: string = join(HOSTS, '../../packages/openapi-gen/bin/fetchtree.js')
const DESCRIPTION = join(HOSTS, '../../examples/generated-client/openapi.yaml')

/** Runs a Node script, and resolves to what it printed. If it fails, that is in the error. */
export function node(args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Promise<string> {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', ...env } }
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(stdout + stderr)) : resolve(stdout + stderr),
    )
  })
}

/** Copies a folder to where a test may generate and build in it. */
export function copyProject(folder: string): string {
  const directory = join(HOSTS, '.cache', folder)
  rmSync(directory, { recursive: true, force: true })
  cpSync(join(HOSTS, folder), directory, { recursive: true })
  return directory
}

/** Generates the example library's client into `api/`, as a user would. */
export function generateClient(directory: string, ...flags: string[]): Promise<string> {
  return node([COMMAND, 'generate', '-i', DESCRIPTION, '-o', 'api', ...flags], directory)
}

/** One file with all that it imports. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    ...options,
    write: false,
  })
  return outputFiles?.[0]?.text ?? ''
}
