import { join } from 'node:path'
import { expect } from 'vitest'
import { goProblems, hasGo, roundTrip, runGo } from '../../../../apps/bench/src/languages/go.ts'
import {
  hasPython,
  importProblems,
  pyright,
  runPython,
  samplesModule,
} from '../../../../apps/bench/src/languages/python.ts'
import { type GenerateOptions, generate } from '../../src/index.ts'
import { project, write } from '../support.ts'

export const HAS_PYTHON = hasPython()
export const HAS_GO = hasGo()

export const nullable = (schema: object) => ({ anyOf: [schema, { type: 'null' }] })
export const listOf = (items: object) => ({ type: 'array', items })
export const mapOf = (schema: unknown) => ({ type: 'object', additionalProperties: schema })

/** Values, by the name of their type. */
export type Values = Record<string, unknown[]>

const samplesOf = (values: Values) =>
  Object.entries(values).flatMap(([type, list]) =>
    list.map((value) => ({ type, json: JSON.stringify(value) })),
  )

async function generateIn(input: object, options: Partial<GenerateOptions>) {
  const directory = join(project(), 'models')
  await generate({ input, output: directory, ...options })
  return directory
}

/** Generates `models.py`, and imports it. */
export async function buildPython(input: object, options: Partial<GenerateOptions> = {}) {
  const directory = await generateIn(input, { language: 'python', ...options })
  expect(await importProblems(directory)).toEqual([])
  return {
    /** Runs a program, and parses the JSON of the value that it leaves in `result`. */
    async evaluate(program: string) {
      const wrapped = `import json, pathlib, typing, models\nread = lambda name: pathlib.Path(name).read_text('utf-8')\n${program}\nprint(json.dumps(result))`
      const { stdout, stderr } = await runPython(directory, wrapped)
      expect(stderr).toBe('')
      return JSON.parse(stdout)
    },
    /** pyright must pass the models, `usage` and each valid value, and refuse each mistyped one. */
    async typecheck({ valid = {} as Values, mistyped = {} as Values, usage = '' } = {}) {
      const wrong = samplesOf(mistyped)
      write(directory, {
        'valid.py': samplesModule(samplesOf(valid)),
        'mistyped.py': samplesModule(wrong),
        'usage.py': usage,
      })
      const diagnostics = await pyright(directory)
      const isRefusal = ({ file, message }: any) =>
        file === 'mistyped.py' && message.includes('is not assignable')
      expect(diagnostics.filter((diagnostic) => !isRefusal(diagnostic))).toEqual([])
      const refused = new Set(diagnostics.map(({ line }) => line - 1))
      expect(wrong.filter((_, index) => !refused.has(index))).toEqual([])
    },
    directory,
  }
}

/** Generates `models.go`, which must pass `go vet` and `gofmt -l`. */
export async function buildGo(input: object, options: Partial<GenerateOptions> = {}) {
  const directory = await generateIn(input, { language: 'go', ...options })
  expect(await goProblems(directory)).toEqual([])
  /** Each value after an unmarshal and a marshal, or the error. */
  const send = async (values: Values) => {
    const results = await roundTrip(directory, samplesOf(values))
    return results.map(({ json, error }) =>
      json === undefined ? new Error(error) : JSON.parse(json),
    )
  }
  return {
    send,
    async expectRoundTrip(values: Values) {
      expect(await send(values)).toEqual(Object.values(values).flat(1))
    },
    /** Runs statements that have `show(values...)` and `decode(text, &target)`. Gives what they show. */
    async run(statements: string) {
      const { stdout, stderr } = await runGo(
        directory,
        `package main
import ("encoding/json"; "fmt"; types "models")
func show(values ...any) {
  for index, value := range values {
    if err, ok := value.(error); ok { values[index] = err.Error() }
  }
  line, err := json.Marshal(values)
  if err != nil { line, _ = json.Marshal([]string{err.Error()}) }
  fmt.Println(string(line))
}
func decode(text string, target any) {
  if err := json.Unmarshal([]byte(text), target); err != nil { panic(err) }
}
func typeOf(value any) string { return fmt.Sprintf("%T", value) }
func main() {\n${statements}\n}`,
      )
      expect(stderr).toBe('')
      const lines = stdout.trim().split('\n')
      return lines.map((line) => JSON.parse(line))
    },
    directory,
  }
}
