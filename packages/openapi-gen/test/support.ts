import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { toSchema } from '@fetchtree/fetch'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type GenerateOptions, generate } from '../src/index.ts'

export * from '../../fetch/test/support.ts'

// Inside the package, so that generated code finds zod and the runtime.
const SCRATCH = fileURLToPath(new URL('../.cache/tests', import.meta.url))
const scratches: string[] = []
afterAll(() => {
  for (const directory of scratches) rmSync(directory, { recursive: true, force: true })
})

export const BIN = fileURLToPath(new URL('../bin/fetchtree.js', import.meta.url))

/** Every check that a user might have on. */
export const STRICTEST = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  skipLibCheck: true,
  noEmit: true,
  declaration: true,
  isolatedDeclarations: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
}

/** A fresh project folder with these files. An object is written as JSON. */
export function project(files: Record<string, unknown> = {}): string {
  mkdirSync(SCRATCH, { recursive: true })
  const directory = mkdtempSync(join(SCRATCH, 'p'))
  scratches.push(directory)
  write(directory, { 'tsconfig.json': { compilerOptions: STRICTEST }, ...files })
  return directory
}

export function write(directory: string, files: Record<string, unknown>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(
      join(directory, name),
      typeof content === 'string' || Buffer.isBuffer(content)
        ? content
        : JSON.stringify(content, null, 2),
    )
  }
}

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8')

export function node(args: string[], options: { cwd?: string; input?: string; env?: object } = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...options.env }
    const child = execFile(
      process.execPath,
      args,
      { cwd: options.cwd, env },
      (error, stdout, stderr) => resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    )
    child.stdin!.end(options.input)
  })
}

export const tscOf = (compiler: string) =>
  join(dirname(createRequire(import.meta.url).resolve(`${compiler}/package.json`)), 'bin/tsc')

/** Compiles a project, with TypeScript 7 unless told otherwise, since that is several times faster. */
export async function compile(directory: string, compiler = 'typescript7') {
  const { code, stdout } = await node([tscOf(compiler), '-p', directory, '--pretty', 'false'])
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' })
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const json = (schema: unknown) => ({ content: { 'application/json': { schema } } })
export const ok = (schema: unknown = {}) => ({ responses: { 200: json(schema) } })
export const object = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
})
export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }

export function description(paths: object = {}, schemas: object = {}, rest: any = {}) {
  return {
    openapi: '3.1.0',
    info: { title: 'Test', version: '1' },
    paths,
    ...rest,
    components: { schemas, ...rest.components },
  }
}

const TYPE_HELPERS = `import { expectTypeOf } from 'expect-type'
import * as generated from './api/index'
export type Helpers = [typeof expectTypeOf, typeof generated]
`

/** To try the tests that `build` under other options: `OPTIONS='{"zod":"mini"}' npm test`. */
export const EXTRA_OPTIONS: Partial<GenerateOptions> = JSON.parse(process.env.OPTIONS ?? '{}')

export const FLAVOURS = ['classic', 'mini'] as const

export const VALIDATORS = ['zod', 'builtin'] as const

/** Generates a client, compiles it along with `usage`, and loads it. */
export async function build(
  input: any,
  options: Partial<GenerateOptions> = {},
  usage = '',
  files = {},
) {
  const directory = project({ 'usage.ts': TYPE_HELPERS + usage, ...files })
  const result = await generate({
    input,
    output: join(directory, 'api'),
    tsNocheck: 'never',
    ...(options.validation === false ? {} : EXTRA_OPTIONS),
    ...options,
  })
  await compile(directory)
  const exports: any = await import(join(directory, 'api/index.ts'))
  return { exports, directory, result, warnings: result.warnings.map(({ kind }) => kind) }
}

/** The nodes that `--validator builtin` makes of a description's models. */
export async function nodesOf(input: any, options: Partial<GenerateOptions> = {}) {
  const output = project()
  await generate({ input, output, ...options, validator: 'builtin', zod: 'none', compile: false })
  return import(join(output, 'schemas.ts'))
}

/** A model, and what its schema and its type must make of some values. */
export interface Verdicts {
  schema: unknown
  /** Pass both the schema, unchanged, and the type. */
  valid?: unknown[]
  /** Pass the schema, unchanged, whatever the type says. */
  tolerated?: unknown[]
  /** Fail the schema. */
  invalid?: unknown[]
  /** Fail both. */
  mistyped?: unknown[]
}

/** Declares a test for each model of a table, all generated as one description, for either validator. */
export function checkModels(
  table: Record<string, Verdicts>,
  options: Partial<GenerateOptions> = {},
  usage = '',
) {
  const schemas = Object.fromEntries(
    Object.entries(table).flatMap(([name, { schema }]) =>
      schema === undefined ? [] : [[name, schema]],
    ),
  )
  const assignments = Object.entries(table).flatMap(([name, { valid = [], mistyped = [] }]) => {
    const assign = (value: unknown) =>
      `void (${JSON.stringify(value)} satisfies generated.${name}Model)`
    return [
      ...valid.map(assign),
      ...mistyped.map((value) => `// @ts-expect-error\n${assign(value)}`),
    ]
  })
  const built = {} as Awaited<ReturnType<typeof build>>
  let nodes: any
  beforeAll(async () => {
    nodes = await nodesOf(description({}, schemas), options)
    Object.assign(
      built,
      await build(description({}, schemas), options, [...assignments, usage].join('\n')),
    )
  })
  for (const [name, { valid = [], tolerated = [], invalid = [], mistyped = [] }] of Object.entries(
    table,
  )) {
    if (valid.length + tolerated.length + invalid.length + mistyped.length === 0) continue
    it(name, () => {
      const model = built.exports[name]
      const { validate } = toSchema(nodes[name])['~standard']
      for (const value of [...valid, ...tolerated]) {
        expect(model.safeParse(value)).toEqual({ success: true, data: value })
        expect(validate(value)).toEqual({ value })
      }
      const passes = (value: unknown) =>
        model.safeParse(value).success || 'value' in validate(value)
      expect([...invalid, ...mistyped].filter(passes)).toEqual([])
    })
  }
  return built
}

/** A `fetch` that notes each request and gives one answer, for a host that must not be contacted. */
export function recorder(reply = '{}', type = 'application/json') {
  const sent: any[] = []
  const fetch = async (input: string | Request, init?: RequestInit) => {
    const request = new Request(input, init)
    const { url, method, headers } = request
    sent.push({ url, method, headers: Object.fromEntries(headers), body: await request.text() })
    return new Response(reply, { headers: { 'content-type': type } })
  }
  return { fetch, sent }
}
