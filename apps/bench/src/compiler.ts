import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const require = createRequire(import.meta.url)

/** The `tsc` script of TypeScript 5.9 or 7. */
export function tscPath(major: string): string {
  return join(
    dirname(require.resolve(`${major === '7' ? 'typescript7' : 'typescript'}/package.json`)),
    'bin/tsc',
  )
}

/** Writes a strict tsconfig over a directory's files. */
export function writeTsconfig(directory: string, options: object = {}): void {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
    ...options,
  }
  writeFileSync(
    join(directory, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['**/*.ts'] }),
  )
}

/** Compiles a directory, and throws with the first errors. */
export function compile(directory: string, major: string): void {
  const args = ['--max-old-space-size=8192', tscPath(major), '-p', directory]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) throw new Error(`does not compile: ${(stdout + stderr).slice(0, 700)}`)
}
