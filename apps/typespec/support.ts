import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished } from 'vitest'

export const ROOT = fileURLToPath(new URL('.', import.meta.url))
export const BIN = join(ROOT, '../../packages/openapi-gen/bin/fetchtree.js')

type Files = Record<string, string | Buffer>

/** The first lines of a service. What follows them starts on line 5. */
export const SERVICE = `import "@typespec/http";
using Http;
@service(#{ title: "Shop" })
namespace Shop;
`

export function write(directory: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), content)
  }
}

export const read = (...path: string[]): string => readFileSync(join(...path), 'utf8')

/** A folder with these files, for one test. It is inside this app, so it finds the app's packages. */
export function project(files: Files = {}): string {
  mkdirSync(join(ROOT, '.cache'), { recursive: true })
  const directory = mkdtempSync(join(ROOT, '.cache/project-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  write(directory, files)
  return directory
}

export function run(cwd: string, command: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: '1' }
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile(command, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    )
  })
}

export const fetchtree = (cwd: string, ...args: string[]) =>
  run(cwd, process.execPath, BIN, ...args)

/** Generates from main.tsp into `api`, unless the flags say otherwise. */
export function generate(cwd: string, ...flags: string[]) {
  const input = flags.includes('-i') ? [] : ['-i', 'main.tsp']
  const output = flags.includes('-o') ? [] : ['-o', 'api']
  return fetchtree(cwd, 'generate', ...input, ...output, ...flags)
}

/** What a run that must fail says. */
export async function failure(cwd: string, ...flags: string[]): Promise<string> {
  const { code, stderr } = await generate(cwd, ...flags)
  expect(code).toBe(1)
  return stderr
}

/** The exports of a client whose run must succeed, and what the run warned of. */
export async function client(cwd: string, ...flags: string[]) {
  const { code, stderr } = await generate(cwd, ...flags)
  expect(code, stderr).toBe(0)
  return { exports: await import(join(cwd, 'api/index.ts')), warnings: stderr }
}
