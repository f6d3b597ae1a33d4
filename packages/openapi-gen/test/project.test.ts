// How the output fits into the project around it.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  BIN,
  compile,
  description,
  node,
  object,
  ok,
  project,
  read,
  STRICTEST,
  write,
} from './support.ts'

const parameters = [
  { name: 'n', in: 'query', required: true, schema: { type: ['null', 'integer'] } },
]
const input = description(
  { '/a': { get: { parameters, ...ok() } } },
  {},
  { servers: [{ url: 'https://api.test' }] },
)
const NODE_NEXT = { module: 'nodenext', moduleResolution: 'nodenext' }

async function extensionIn(directory: string, options = {}) {
  const { warnings } = await generate({ input, output: join(directory, 'api'), ...options })
  return [
    /'\.\/api(.*)'/.exec(read(directory, 'api/index.ts'))?.[1],
    ...warnings.map(({ kind }) => kind),
  ]
}

it.each([
  [{ module: 'commonjs' }, ''],
  [{ module: 'commonjs', moduleResolution: 'node' }, ''],
  [{ module: 'esnext', moduleResolution: 'Node10' }, ''],
  [{ module: 'node16' }, '.js'],
  [{ module: 'node20' }, '.js'],
])('imports under %j with "%s"', async (compilerOptions, extension) => {
  expect(await extensionIn(project({ 'tsconfig.json': { compilerOptions } }))).toEqual([extension])
})

describe('a tsconfig whose base is missing', () => {
  const WARNING = 'unreadable-tsconfig'

  it('gets a warning, and changes no import', async () => {
    const directory = project({
      'base.json': { compilerOptions: STRICTEST },
      'tsconfig.json': { extends: './base.json' },
    })
    expect(await extensionIn(directory)).toEqual([''])
    rmSync(join(directory, 'base.json'))
    expect(await extensionIn(directory)).toEqual(['', WARNING])
    expect(await extensionIn(directory, { importExtension: '.js' })).toEqual(['.js'])
  })

  it('still counts for what it says itself', async () => {
    const text =
      '{ "extends": "@acme/gone", /* ours */ "compilerOptions": { "moduleResolution": "bundler" } }'
    expect(await extensionIn(project({ 'tsconfig.json': text }))).toEqual(['', WARNING])
  })
})

it.each<[string, object]>([
  ['money.mts', {}],
  ['money.mts', NODE_NEXT],
  ['money.mts', { ...NODE_NEXT, allowImportingTsExtensions: true }],
  ['money.tsx', { ...NODE_NEXT, jsx: 'preserve' }],
])('compiles and runs a codec in %s under %j', async (name, options) => {
  const directory = project({
    'tsconfig.json': { compilerOptions: { ...STRICTEST, ...options } },
    [name]: `import * as z from 'zod'
export const cents: z.ZodCodec<z.ZodString, z.ZodNumber> = z.codec(z.string(), z.number(), { decode: Number, encode: String })`,
  })
  await generate({
    input: description({}, { Price: object({ amount: { type: 'string', format: 'cents' } }) }),
    output: join(directory, 'api'),
    codecs: { cents: { from: join(directory, name), name: 'cents' } },
  })
  await compile(directory)
  const { Price } = await import(join(directory, 'api/models.ts'))
  expect(Price.parse({ amount: '5' })).toEqual({ amount: 5 })
})

describe('the first call', () => {
  async function firstCallOf(files: object) {
    const cwd = project({ 'api.json': input, ...files })
    const { stdout } = await node([BIN, 'generate', '-i', 'api.json', '-o', 'src/api'], { cwd })
    return { cwd, program: stdout.split('A first call:\n')[1]! }
  }

  it.each<[object, string]>([
    [{}, './src/api/index'],
    [NODE_NEXT, './src/api/index.js'],
    [{ ...NODE_NEXT, allowImportingTsExtensions: true }, './src/api/index.ts'],
  ])('compiles under %j, importing %s', async (options, specifier) => {
    const compilerOptions = { ...STRICTEST, ...options }
    const { cwd, program } = await firstCallOf({ 'tsconfig.json': { compilerOptions } })
    expect(program).toContain(`from '${specifier}'\n  const client = createClient()\n`)
    write(cwd, { 'app.ts': program })
    await compile(cwd)
  })

  it.each<[object | undefined, string | undefined]>([
    [undefined, 'https://your-server.example'],
    [{ url: '/v1' }, 'https://your-server.example/v1'],
    [{ url: '{base}/v1' }, 'https://your-server.example/v1'],
    [{ url: 'https://{tenant}.api.test' }, 'https://your-tenant.api.test'],
    [{ url: 'https://{tenant}.api.test', variables: { tenant: { default: 'a' } } }, undefined],
  ])('has a baseUrl where the server %j is not enough', async (server, baseUrl) => {
    const { program } = await firstCallOf({ 'api.json': { ...input, servers: server && [server] } })
    expect(/baseUrl: '(.*)'/.exec(program)?.[1]).toBe(baseUrl)
  })
})
