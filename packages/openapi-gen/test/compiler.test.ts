import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  compile,
  description,
  INTEGER,
  json,
  object,
  ok,
  project,
  read,
  ref,
  STRICTEST,
  STRING,
} from './support.ts'

const EXAMPLE = fileURLToPath(
  new URL('../../../examples/generated-client/openapi.yaml', import.meta.url),
)

// A library that exports its client must be able to name every type in it.
const LIBRARY = `import { type AnyUnit, f, retry, paginate, jsonBody, byStatus } from '@fetchtree/fetch'
import { queryOptions } from '@fetchtree/fetch/tanstack'
import * as z from 'zod'
import { bindOperations, Book, createClient, getBook, schemasOf } from './api/index.js'
export const client = createClient()
export const bound = bindOperations({ getBook })
export const form = Book.pick({ title: true })
export const schemas = schemasOf(getBook)
export const { responses } = schemasOf(client.books.POST)
export const schemasOfAny = <Unit extends AnyUnit>(unit: Unit) => schemasOf(unit)
export const bodyOfAny = <Unit extends AnyUnit>(unit: Unit) => schemasOf(unit).body
export const result = client.books.GET.safe()
export const options = queryOptions(client.books.GET)
export const pages = paginate(client.books.GET, {}, { by: 'link', items: (page) => page.items })
export const base = f.builder().def_json().def_errors({ 404: z.string() })
export const tree = { $id: { PUT: base.def_body(jsonBody(Book)).def_response(byStatus({ 200: Book })), GET: f.lazy(() => base) } }
export const router = f.router({ baseUrl: '', middleware: retry() }, tree)
export const branch = router.$id
export const unit = base.def_url('/{id}').build()
export const { builder, guard, middleware } = f
`

describe.each(['typescript', 'typescript7'])('on %s', (compiler) => {
  it.each([
    ['bundler', { module: 'esnext', moduleResolution: 'bundler' }, "'./api'"],
    ['nodenext', { module: 'nodenext', moduleResolution: 'nodenext' }, "'./api.js'"],
    [
      'nodenext with .ts imports',
      { module: 'nodenext', moduleResolution: 'nodenext', allowImportingTsExtensions: true },
      "'./api.ts'",
    ],
  ])('compiles under the strictest options with %s', async (_, options, specifier) => {
    const directory = project({
      'base.json': { compilerOptions: { ...STRICTEST, ...options } },
      'tsconfig.json': { extends: './base.json' },
    })
    await generate({
      input: EXAMPLE,
      output: join(directory, 'api'),
      mocks: true,
      dates: true,
      int64: 'bigint',
    })
    expect(read(directory, 'api/index.ts')).toContain(specifier)
    await compile(directory, compiler)
  })

  it('compiles bigint bounds for a target that has no bigint literals', async () => {
    const compilerOptions = { ...STRICTEST, target: 'es2017', lib: ['esnext', 'dom'] }
    const directory = project({ 'tsconfig.json': { compilerOptions } })
    const id = { ...INTEGER, format: 'int64', minimum: 1, maximum: 2 ** 63, multipleOf: 2 }
    const input = description({}, { Row: object({ id, listed: { enum: [1, 2 ** 60] } }) })
    await generate({ input, output: join(directory, 'api'), int64: 'bigint' })
    await compile(directory, compiler)
  })

  it('lets a library emit declarations for what it builds, without DOM types', async () => {
    const options = {
      ...STRICTEST,
      isolatedDeclarations: false,
      noEmit: false,
      outDir: 'dist',
      rootDir: '.',
      lib: ['es2023'],
      types: ['node'],
    }
    const directory = project({
      'tsconfig.json': { compilerOptions: options },
      'library.ts': LIBRARY,
    })
    await generate({ input: EXAMPLE, output: join(directory, 'api'), importExtension: '.js' })
    await compile(directory, compiler)
    expect(existsSync(join(directory, 'dist/library.d.ts'))).toBe(true)
  })
})

it('takes the import extension from the tsconfig that covers the output', async () => {
  const directory = project({
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
    },
    'tsconfig.node.json': { compilerOptions: { module: 'esnext' }, include: ['vite.config.ts'] },
    'tsconfig.app.json': { compilerOptions: { module: 'nodenext' }, include: ['src'] },
  })
  await generate({ input: EXAMPLE, output: join(directory, 'src/api') })
  expect(read(directory, 'src/api/index.ts')).toContain("'./api.js'")
})

describe('in an editor', () => {
  const source = `import { api } from './api/index'
api.users.$userId.GET({ params: { userId: 1 } })
api.users.$userId.GET({ params: { userID: 1 } })
api.users.$userId.PUT({ body: {} })
`
  let service: ts.LanguageService
  let file: string

  beforeAll(async () => {
    const get = {
      summary: 'Find a user',
      description: 'Only active ones.',
      deprecated: true,
      ...ok(ref('User')),
    }
    const paths = {
      '/users/{userId}': {
        parameters: [{ name: 'userId', in: 'path', description: 'Whose', schema: INTEGER }],
        get,
        put: { requestBody: json(ref('User')) },
      },
    }
    const directory = project({ 'app.ts': source })
    file = join(directory, 'app.ts')
    await generate({
      input: description(paths, { User: object({ name: STRING }) }),
      output: join(directory, 'api'),
    })
    service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () =>
        ts.convertCompilerOptionsFromJson(
          { ...STRICTEST, exactOptionalPropertyTypes: false },
          directory,
        ).options,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    })
  })

  it('shows the description’s words and a plain signature on hover', () => {
    const hover = service.getQuickInfoAtPosition(file, source.indexOf('GET'))!
    expect(ts.displayPartsToString(hover.documentation)).toBe('Find a user\n\nOnly active ones.')
    expect(hover.tags).toMatchObject([{ name: 'deprecated' }])
    expect(ts.displayPartsToString(hover.displayParts).replace(/\s+/g, ' ')).toMatch(
      /\(input: \{ params: \{ userId: number; \}; .*\) => Promise<UserModel>$/,
    )
    expect(
      ts.displayPartsToString(
        service.getQuickInfoAtPosition(file, source.indexOf('userId: 1'))!.documentation,
      ),
    ).toBe('Whose')
  })

  it('names a misspelt or a missing parameter', () => {
    const messages = service
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    expect(messages).toEqual([
      expect.stringContaining("Did you mean to write 'userId'?"),
      expect.stringContaining("Property 'params' is missing"),
    ])
  })
})
