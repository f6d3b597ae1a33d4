import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { transformAsync } from '@babel/core'
import type { Plugin } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'
import { bundle, copyProject, generateClient, HOSTS } from '../support/project.ts'
import { createNativeModules } from './native.ts'

const require = createRequire(import.meta.url)

/** Compiles React Native and the runtime with the preset that Metro uses. */
const babel: Plugin = {
  name: 'babel',
  setup(build) {
    build.onLoad({ filter: /node_modules.(react-native|@fetchtree)\b.*js$/ }, async ({ path }) => {
      const result = await transformAsync(readFileSync(path, 'utf8'), {
        filename: path,
        presets: [
          [
            require.resolve('@react-native/babel-preset'),
            {
              dev: false,
              enableBabelRuntime: false,
              disableImportExportTransform: path.endsWith('.mjs'),
            },
          ],
        ],
        babelrc: false,
        configFile: false,
      })
      return { contents: result!.code! }
    })
  },
}

let api: Api
let scripts: { setUp: string; olderAbort: string; app: string }

beforeAll(async () => {
  api = await startApi()
  const directory = copyProject('react-native')
  await generateClient(directory)
  const options = {
    format: 'iife' as const,
    plugins: [babel],
    alias: { rn: join(HOSTS, 'node_modules/react-native') },
    resolveExtensions: ['.ios.js', '.js', '.ts'],
  }
  scripts = {
    setUp: await bundle(join(directory, 'set-up.cjs'), options),
    olderAbort: await bundle(require.resolve('abort-controller/dist/abort-controller'), {
      ...options,
      globalName: 'older',
    }),
    app: await bundle(join(directory, 'app.ts'), { ...options, globalName: 'app' }),
  }
})
afterAll(() => api.close())

/** Starts the app in a realm that has only the language, timers, and what React Native installs. */
function start(change: () => string = () => '') {
  const modules = createNativeModules({ 'file:///photo.png': 'png' }, (...args) =>
    realm.emit(...args),
  )
  const realm = createContext({
    ...{ setTimeout, clearTimeout, console, performance, baseUrl: api.url, __DEV__: false },
    __turboModuleProxy: (name: string) => modules[name],
    nativeModuleProxy: modules,
    process: { env: { NODE_ENV: 'production' } },
  })
  for (const script of [
    'var global = globalThis',
    scripts.setUp,
    'void fetch',
    change(),
    scripts.app,
  ])
    runInContext(script, realm)
  const call = async (name: string, ...args: unknown[]) =>
    JSON.parse(JSON.stringify(await realm.app[name](...args)))
  return { call, evaluate: (code: string) => runInContext(code, realm) }
}

it('runs without the globals that React Native lacks', () => {
  const names = ['ReadableStream', 'crypto', 'TextDecoder', 'TextEncoder', 'btoa']
  const { evaluate } = start()
  expect(names.filter((name) => evaluate(`typeof ${name}`) !== 'undefined')).toEqual([])
  expect(evaluate('fetch.polyfill && typeof FormData.prototype.getParts')).toBe('function')
})

const PHOTO = 'a.png:image/png:png'
const typed = (type: string) => ({ headers: { 'content-type': expect.stringContaining(type) } })

it.each<[string, object]>([
  ['json', { text: '{"a":["é"]}', ...typed('application/json') }],
  ['lossless', { text: '{"id":9007199254740993}' }],
  ['search', { text: 'a=b+c', ...typed('urlencoded') }],
  ['bytes', { text: 'ab' }],
  ['blob', { text: 'ab' }],
  ['binaryFile', { text: 'png' }],
  ['form', { form: { file: PHOTO } }],
  ['textParts', { form: { note: 'é', meta: '{"a":1}' } }],
  ['fileParts', { form: { file: PHOTO, note: 'é', meta: '{"a":1}' } }],
  ['blobPart', { form: { file: 'blob:application/octet-stream:ab' } }],
  ['bytePart', { form: { file: 'blob:application/octet-stream:ab', note: 'é' } }],
])('sends a body, also twice: %s', async (kind, received) => {
  expect(await start().call('send', kind)).toMatchObject([received, received])
})

it('refuses what it cannot send', async () => {
  expect(await start().call('refuse')).toEqual(
    ['invalid body.file', 'send a Blob', 'invalid body.b', 'must be absolute'].map((part) =>
      expect.stringContaining(part),
    ),
  )
})

it.each([false, true])(
  'uploads a { uri } file through a generated client, with progress (wrapped: %s)',
  async (isWrapped) => {
    const { id, steps } = await start().call('uploadCover', isWrapped)
    const { form, size, headers } = api.requests.at(-1)!
    expect([id, form, headers.authorization]).toEqual([7, { image: PHOTO }, 'Bearer new'])
    expect(steps).toEqual([
      { loaded: 0, total: size },
      { loaded: size, total: size },
    ])
  },
)

describe.each<[string, () => string]>([
  ['as it is', () => ''],
  [
    'with the AbortController of older releases',
    () =>
      `${scripts.olderAbort}; AbortController = older.AbortController; AbortSignal = older.AbortSignal`,
  ],
])('%s', (_, change) => {
  it('sends each kind of credential', async () => {
    const [keyed, granted] = await start(change).call('authorize')
    expect(keyed).toMatchObject({
      url: '/echo?a=b%3Dc&at=https%3A%2F%2Fa.test%2Fx&key=k%3D',
      headers: { authorization: `Basic ${Buffer.from('Jürgen:p').toString('base64')}` },
    })
    expect(granted.headers.authorization).toBe('Bearer new')
    expect(api.requests.findLast(({ url }) => url === '/token')!.text).toBe(
      'grant_type=client_credentials',
    )
  })

  it('reads streams, pages and queries', async () => {
    expect(await start(change).call('read')).toEqual([
      'é',
      '2',
      ['/pages'],
      '/pages',
      '/pages?page=2',
      ['/pages'],
    ])
  })

  it('closes the connection on a timeout and on an abort', async () => {
    const before = api.abandoned()
    expect(await start(change).call('end')).toEqual(['FetchTimeoutError', 'AbortError'])
    await expect.poll(api.abandoned, { timeout: 10_000 }).toBe(before + 2)
  })
})
