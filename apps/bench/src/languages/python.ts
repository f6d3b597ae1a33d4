// Runs Python and pyright on a `models.py`.
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { type CommandResult, run, type Sample, succeeds } from './command.ts'

const PYTHON = process.env.PYTHON ?? 'python3'
const PYRIGHT = createRequire(import.meta.url).resolve('pyright/index.js')

export function hasPython(): boolean {
  return succeeds(PYTHON, ['-c', 'import sys; assert sys.version_info >= (3, 11)'])
}

/** Runs a program beside `models.py`. A warning, such as for an odd escape, is an error. */
export function runPython(directory: string, program: string): Promise<CommandResult> {
  return run(PYTHON, ['-B', '-W', 'error', '-c', program], directory)
}

const IMPORT_ALL = `
import typing, models
for value in list(vars(models).values()):
    if typing.is_typeddict(value):
        typing.get_type_hints(value, vars(models))
`

/** What goes wrong when `models.py` is imported and its forward references are resolved. */
export async function importProblems(directory: string): Promise<string[]> {
  const { failed, stderr } = await runPython(directory, IMPORT_ALL)
  return failed ? [stderr] : []
}

/** An error or a warning of pyright's. */
export interface Diagnostic {
  file: string
  /** From 0. */
  line: number
  message: string
}

interface Report {
  generalDiagnostics: { file: string; message: string; range?: { start: { line: number } } }[]
}

/** Checks all Python files below a directory, in strict mode. */
export async function pyright(directory: string): Promise<Diagnostic[]> {
  const config = { typeCheckingMode: 'strict', pythonVersion: '3.11' }
  writeFileSync(join(directory, 'pyrightconfig.json'), JSON.stringify(config))
  const { stdout, stderr } = await run(process.execPath, [PYRIGHT, '--outputjson'], directory)
  if (!stdout.startsWith('{')) throw new Error(`pyright failed: ${stdout}${stderr}`)
  return (JSON.parse(stdout) as Report).generalDiagnostics.map(({ file, range, message }) => ({
    file: relative(directory, file),
    line: range?.start.line ?? 0,
    message,
  }))
}

/** JSON as a Python expression. */
function expressionOf(json: string): string {
  const words: Record<string, string> = { true: 'True', false: 'False', null: 'None' }
  return json.replace(/"(?:[^"\\]|\\.)*"|true|false|null/g, (token) => words[token] ?? token)
}

/** A module that gives each sample its type. The sample at index `n` is on line `n + 1`, from 0. */
export function samplesModule(samples: readonly Sample[]): string {
  // A function each, since pyright gives up on a scope with very many statements.
  const lines = samples.map(
    ({ type, json }, index) =>
      `def sample_${index}() -> models.${type}: return ${expressionOf(json)}`,
  )
  return [samples.length ? 'import models' : '', ...lines, ''].join('\n')
}
