// The ways to ship only what an app calls.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  answering,
  build,
  compile,
  description,
  failure,
  node,
  object,
  ok,
  project,
  read,
  ref,
  STRING,
} from './support.ts'

const NAMES = ['Pet', 'Toy', 'Order', 'User', 'Log', 'Job']
const route = (name: string, rest = {}) => ({
  operationId: `get${name}`,
  tags: [name === 'Toy' ? 'Pet' : name],
  ...ok(ref(name)),
  ...rest,
})
const input = description(
  {
    '/pets': { get: route('Pet') },
    '/pets/toys': { get: route('Toy') },
    '/store/orders': { post: route('Order', { deprecated: true }) },
    '/users': { get: route('User') },
    '/admin/logs': { get: route('Log') },
    '/admin/jobs': { get: route('Job') },
  },
  {
    ...Object.fromEntries(
      NAMES.map((name) => [name, object({ [`only${name}`]: STRING, shared: ref('Shared') })]),
    ),
    Shared: { anyOf: [STRING, { type: 'array', items: STRING, uniqueItems: true }] },
    Unused: { enum: ['onlyUnused', 'other'] },
  },
)

const markersIn = (code: string) => [...new Set(code.match(/(?<=only)[A-Z]\w+/g))].sort()

async function bundleWithEsbuild(entry: string) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['zod'],
    write: false,
  })
  return outputFiles[0]!.text
}

async function bundleWithVite(entry: string) {
  const options = {
    write: false,
    target: 'es2022',
    rollupOptions: { input: entry, external: ['zod'] },
  }
  const { output }: any = await vite.build({ configFile: false, logLevel: 'error', build: options })
  return output[0].code as string
}

it.each([bundleWithEsbuild, bundleWithVite])(
  'bindOperations ships one operation, and it works: %o',
  async (bundle) => {
    const server = await answering('{"onlyToy":1}', 'application/json')
    const app = `import { bindOperations, getToy } from './api/index'
    const result = await bindOperations({ getToy }, { baseUrl: '${server.url}' }).getToy.safe()
    console.log(result.ok ? result.data.shared : result.error.name)`
    const { directory } = await build(input, {}, '', { 'app.ts': app })
    const code = await bundle(join(directory, 'app.ts'))
    expect(markersIn(code)).toEqual(['Toy'])
    expect(code).not.toMatch(/admin|multipart|retry-after|grant_type/)
    expect((await node([join(project({ 'app.mjs': code }), 'app.mjs')])).stdout).toBe(
      'FetchValidationError\n',
    )
  },
)

it.each<[object, string[]]>([
  [{ include: 'tag:Pet' }, ['Pet', 'Toy']],
  [{ include: ['path:/pets/**', 'getUser'], exclude: 'id:*Toy' }, ['Pet', 'User']],
  [{ include: '/*' }, ['Pet', 'User']],
  [{ include: 'method:post' }, ['Order']],
  [{ exclude: ['deprecated', '/admin/*'] }, ['Pet', 'Toy', 'User']],
])('keeps only the operations and models of %j', async (filter, kept) => {
  const { exports } = await build(input, filter)
  expect(
    Object.keys(exports)
      .filter((name) => /^([A-Z]|get)/.test(name))
      .sort(),
  ).toEqual([...kept, 'Shared', ...kept.map((name) => `get${name}`)].sort())
})

describe('--used-in', () => {
  const IMPORT =
    "import { api, bindOperations, type Client, createClient, getJob } from '../api/index'\n"

  async function used(files: Record<string, string>) {
    const directory = project({
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          target: 'es2022',
          module: 'esnext',
          moduleResolution: 'bundler',
          types: [],
          paths: { '~/*': ['./src/*'] },
        },
      },
      ...Object.fromEntries(
        Object.entries(files).map(([name, text]) => [`src/${name}`, IMPORT + text]),
      ),
    })
    const result = await generate({
      input,
      output: join(directory, 'api'),
      usedIn: join(directory, 'src/**/*.{ts,tsx}'),
      tsNocheck: 'never',
    })
    return {
      directory,
      result,
      kept: markersIn(await bundleWithEsbuild(join(directory, 'api/api.ts'))),
    }
  }

  it('follows aliases, destructuring, hooks and parameters across files', async () => {
    const { kept, result, directory } = await used({
      'client.ts': 'export const client = createClient()\nexport const useApi = () => client',
      'a.ts': `import { client as renamed, useApi } from '~/client'
        const { pets: { toys: { GET } } } = renamed
        const store = useApi().store
        const load = (given: Client) => given['users'].GET()
        export const all = () => [GET(), store.orders.POST.safe(), load(renamed)]
        export type OnlyAType = typeof renamed.admin.logs.GET`,
    })
    expect([kept, result.usedOperations, result.warnings]).toEqual([
      ['Order', 'Toy', 'User'],
      3,
      [],
    ])
    await compile(directory)

    const { createClient, bindOperations, getLog } = await import(join(directory, 'api/index.ts'))
    const client = createClient({ baseUrl: (await answering('{}', 'application/json')).url })
    expect(await client.pets.toys.GET()).toEqual({})
    for (const dropped of [
      client.pets.GET,
      client.admin.logs.GET.safe,
      bindOperations({ getLog }).getLog,
    ]) {
      expect((await failure((async () => dropped())())).message).toMatch(
        /left out .* `fetchtree generate` again/,
      )
    }
  })

  it.each([
    ["declare const key: 'logs' | 'jobs'\napi.admin[key].GET()", ['Job', 'Log']],
    ['console.log(api.pets)', ['Pet', 'Toy']],
    ['const loose: any = api.admin\nloose.logs.GET()', ['Job', 'Log']],
    ['const { GET, ...rest } = api.pets', ['Pet', 'Toy']],
    ['const holder = { branch: api.admin }', ['Job', 'Log']],
    ['const pick = <T>(value: T) => value\npick(api.store)', ['Order']],
    ['bindOperations({ getJob }).getJob()', ['Job']],
  ])('keeps all that %j may reach', async (code, expected) => {
    expect((await used({ 'a.ts': code })).kept).toEqual(expected)
  })

  it('warns of a use that it cannot follow, with its line', async () => {
    expect((await used({ 'a.ts': 'console.log(api.pets)' })).result.warnings).toMatchObject([
      { kind: 'unfollowed-use', places: [expect.stringMatching(/a\.ts:2/)] },
    ])
  })

  it('refuses a glob that finds no use', async () => {
    expect((await failure(used({}))).message).toContain('matches no file')
    expect((await failure(used({ 'a.ts': '' }))).message).toContain('uses the client')
  })
})

it('--no-validation gives the same client and types with no zod', async () => {
  const usage = 'expectTypeOf(await generated.api.pets.GET()).toEqualTypeOf<generated.PetModel>()'
  const { exports, directory } = await build(input, { validation: false }, usage)
  expect(await bundleWithEsbuild(join(directory, 'api/index.ts'))).not.toMatch(/"zod\b/)
  const server = await answering('{"onlyPet":1}', 'application/json')
  expect(await exports.createClient({ baseUrl: server.url }).pets.GET()).toEqual({ onlyPet: 1 })
})

it('--models-only gives schemas and types alone', async () => {
  const { exports, directory } = await build(input, { modelsOnly: true })
  expect([
    readdirSync(join(directory, 'api')).sort(),
    exports.Pet.parse({}),
    exports.createClient,
  ]).toEqual([['index.ts', 'models.ts'], {}, undefined])
})

it.each([false, true])('validates where eval is forbidden (--compile: %s)', async (compile) => {
  const server = await answering('{"onlyPet":1}', 'application/json')
  const app = `import { createClient } from './api/index'\nconsole.log((await createClient({ baseUrl: '${server.url}' }).pets.GET.safe()).ok)`
  const { directory } = await build(input, { compile }, '', { 'app.ts': app })
  const script = join(
    project({ 'app.mjs': await bundleWithEsbuild(join(directory, 'app.ts')) }),
    'app.mjs',
  )
  expect((await node(['--disallow-code-generation-from-strings', script])).stdout).toBe('false\n')
})

it('puts @ts-nocheck on large output only', async () => {
  const large = description(
    {},
    Object.fromEntries(
      Array.from({ length: 4000 }, (_, index) => [`Model${index}`, object({ name: STRING })]),
    ),
  )
  const pragmas = [input, large].map(async (document) => {
    const output = project()
    await generate({ input: document, output })
    return /^\/\/ @ts-nocheck$/m.test(read(output, 'models.ts'))
  })
  expect(await Promise.all(pragmas)).toEqual([false, true])
})
