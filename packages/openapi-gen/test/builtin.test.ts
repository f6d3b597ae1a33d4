// `--validator builtin`: calls are checked by schema nodes, and zod is only for those who import it.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { SchemaError, toSchema } from '@fetchtree/fetch'
import { queryOptions } from '@fetchtree/fetch/tanstack'
import { Ajv2020 } from 'ajv/dist/2020.js'
import * as esbuild from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import * as z from 'zod'
import { generate } from '../src/index.ts'
import {
  build,
  description,
  failure,
  INTEGER,
  json,
  node,
  object,
  ok,
  project,
  read,
  recorder,
  ref,
  STRING,
  write,
} from './support.ts'

const MOMENT = { ...STRING, format: 'date-time' }
const content = (type: string, schema: object) => ({ content: { [type]: { schema } } })
const taking = (body: object) => ({ post: { requestBody: body, responses: { 204: {} } } })
const giving = (reply: object) => ({ get: { responses: { 200: reply } } })

const schemas = {
  Order: {
    description: 'An order',
    ...object(
      {
        id: { ...INTEGER, format: 'int64', readOnly: true },
        at: MOMENT,
        price: { ...STRING, format: 'decimal', pattern: '^\\d+$' },
        state: { enum: ['open', 'paid'], description: 'How far it is' },
        next: ref('Order'),
      },
      'at',
    ),
  },
}
const input = description(
  {
    '/orders': {
      get: {
        parameters: [
          { name: 'since', in: 'query', schema: MOMENT },
          { name: 'X-Limit', in: 'header', schema: { ...INTEGER, maximum: 9 } },
        ],
        ...ok({ type: 'array', items: ref('Order') }),
      },
      post: { requestBody: { required: true, ...json(ref('Order')) }, ...ok(ref('Order')) },
    },
    '/form': taking(content('application/x-www-form-urlencoded', object({ at: MOMENT }, 'at'))),
    '/upload': taking(
      content('multipart/form-data', object({ file: { ...STRING, format: 'binary' } }, 'file')),
    ),
    '/note': taking(content('text/plain', { ...STRING, maxLength: 2 })),
    '/any': taking(json({})),
    '/lines': giving(content('application/jsonl', ref('Order'))),
    '/events': giving(content('text/event-stream', ref('Order'))),
  },
  schemas,
)

const CODEC = `export const cents = {
  decode: (text: string): number => Number(text) / 100,
  encode(amount: number): string {
    if (typeof amount !== 'number') throw new Error('No number')
    return String(amount * 100)
  },
}`
const optionsFor = (zod: 'classic' | 'none') =>
  ({
    validator: 'builtin',
    zod,
    dates: true,
    int64: 'bigint',
    openEnums: true,
    describe: true,
    codecs: { decimal: { from: join(project({ 'c.ts': CODEC }), 'c.ts'), name: 'cents' } },
  }) as const

const AT = '2025-03-01T10:30:00.000Z'
const WIRE = { id: 7, at: AT, price: '250', state: 'new', more: 1 }
const VALUE = { id: 7n, at: new Date(AT), price: 2.5, state: 'new', more: 1 }

describe.each(['classic', 'none'] as const)('with zod %s', (zod) => {
  let exports: any
  let directory: string
  beforeAll(async () => {
    const usage = `import { toSchema, type ValueSchema } from '@fetchtree/fetch'
    const { api, schemas, schemasOf } = generated
    expectTypeOf<generated.OrderModel['price']>().toEqualTypeOf<number | undefined>()
    expectTypeOf(toSchema(schemas.Order).decode).returns.resolves.toEqualTypeOf<generated.OrderModel>()
    expectTypeOf(schemasOf(api.orders.POST).body).toEqualTypeOf<ValueSchema<generated.OrderInputModel>>()
    expectTypeOf(schemasOf(api.lines.GET).response).toEqualTypeOf<ValueSchema<generated.OrderModel>>()
    expectTypeOf(schemasOf(api.any.POST).body).toEqualTypeOf<undefined>()`
    ;({ exports, directory } = await build(input, optionsFor(zod), usage))
  })
  const connect = (reply: unknown = '{}', type?: string) => {
    const { fetch, sent } = recorder(
      typeof reply === 'string' ? reply : JSON.stringify(reply),
      type,
    )
    return { client: exports.createClient({ baseUrl: 'http://shop.test', fetch }), sent }
  }
  const issuesOf = async (call: Promise<unknown>) => (await failure(call)).issues

  it('converts a call in both directions', async () => {
    const { client, sent } = connect(WIRE)
    expect(await client.orders.POST({ body: { at: VALUE.at, price: 2.5 } })).toEqual(VALUE)
    expect(JSON.parse(sent[0].body)).toEqual({ at: AT, price: '250' })
  })

  it('names each fault with its path, in plain words', async () => {
    const { client } = connect([{ at: AT, next: { price: '1.5' } }])
    const error = await failure(client.orders.GET())
    expect(error.issues).toEqual([
      { path: [0, 'next', 'at'], message: 'missing' },
      { path: [0, 'next', 'price'], message: 'must match /^\\d+$/' },
    ])
    expect(error.message).toContain('invalid response.0.next.at: missing (2 issues)')
    expect(await issuesOf(client.orders.POST({ body: { at: VALUE.at, state: 'new' } }))).toEqual([
      { path: ['state'], message: 'not one of the allowed values' },
    ])
  })

  it('checks parameters and headers, and sends the other headers too', async () => {
    const { client, sent } = connect([])
    await client.orders.GET({ query: { since: VALUE.at }, headers: { 'x-limit': 5, other: 'a' } })
    expect(sent[0].url).toBe(`http://shop.test/orders?since=${encodeURIComponent(AT)}`)
    expect(sent[0].headers).toMatchObject({ 'x-limit': '5', other: 'a' })
    expect(await issuesOf(client.orders.GET({ headers: { 'x-limit': 10 } }))).toMatchObject([
      { path: ['X-Limit'] },
    ])
  })

  it('checks each kind of body', async () => {
    const { client, sent } = connect()
    await client.form.POST({ body: { at: VALUE.at } })
    await client.upload.POST({ body: { file: new Blob(['bytes']) } })
    await client.note.POST({ body: 'ok' })
    await client.any.POST({ body: [null] })
    expect(sent.map(({ body }) => body)).toEqual([
      `at=${encodeURIComponent(AT)}`,
      expect.stringContaining('bytes'),
      'ok',
      '[null]',
    ])
    const wrong = { form: { at: 5 }, upload: { file: 'text' }, note: 'long' }
    for (const [name, body] of Object.entries(wrong))
      expect((await failure(client[name].POST({ body }))).phase).toBe('body')
  })

  it.each([
    ['lines', 'application/jsonl', `${JSON.stringify(WIRE)}\n{}\n`, VALUE],
    [
      'events',
      'text/event-stream',
      `data: ${JSON.stringify(WIRE)}\n\ndata: {}\n\n`,
      { data: VALUE },
    ],
  ])('checks and converts each item of %s', async (name, type, text, first) => {
    const items = await connect(text, type).client[name].GET()
    expect((await items.next()).value).toMatchObject(first)
    expect(await issuesOf(items.next())).toMatchObject([{ path: ['at'] }])
  })

  it('works with TanStack Query', async () => {
    const { queryFn } = queryOptions(connect([WIRE]).client.orders.GET, {}) as any
    expect(await queryFn({ signal: new AbortController().signal })).toEqual([VALUE])
  })

  it('decodes a model from its wire form, and encodes it again', async () => {
    const Order = toSchema<any>(exports.schemas.Order)
    expect([await Order.decode(WIRE), await Order.encode(VALUE)]).toEqual([VALUE, WIRE])
    const error = await failure(Order.decode({ at: 'soon' }))
    expect([error instanceof SchemaError, error.message]).toEqual([
      true,
      'Invalid value.at: not a valid date-time',
    ])
    expect((await failure(Order.encode({ ...VALUE, price: '' }))).cause.message).toBe('No number')
  })

  it('gives Standard Schemas of the app’s values, with the JSON Schema of the wire’s', () => {
    const { body, response } = exports.schemasOf(exports.api.orders.POST)
    expect(response['~standard'].validate(VALUE)).toEqual({ value: VALUE })
    expect(
      body['~standard'].validate({ ...VALUE, state: 'open', price: '250' }).issues,
    ).toMatchObject([{ path: ['price'] }])

    const document = body['~standard'].jsonSchema.input({ target: 'draft-2020-12' })
    expect(document).toMatchObject({
      description: 'An order',
      properties: { at: MOMENT, state: { enum: ['open', 'paid'], description: 'How far it is' } },
    })
    expect(Object.keys(document.properties)).not.toContain('id')
    const validate = new Ajv2020({ strict: false, validateFormats: false }).compile(document)
    expect(
      [
        { at: AT, next: { at: AT } },
        { at: AT, next: {} },
      ].map((value) => validate(value)),
    ).toEqual([true, false])
  })

  it('ships no zod to an app that imports no zod model', async () => {
    write(directory, { 'app.ts': "export { createClient, schemasOf } from './api/index'" })
    const { metafile } = await esbuild.build({
      entryPoints: [join(directory, 'app.ts')],
      bundle: true,
      format: 'esm',
      metafile: true,
      write: false,
    })
    const shipped = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => path)
    expect(shipped.filter((path) => path.endsWith('schemas.ts'))).not.toEqual([])
    expect(shipped.filter((path) => path.includes('node_modules/zod'))).toEqual([])
  })

  if (zod === 'none') {
    it('has no zod in any file', () => {
      const names = readdirSync(join(directory, 'api'))
      expect(names).toEqual(['api.ts', 'auth.ts', 'index.ts', 'models.ts', 'schemas.ts'])
      expect(names.filter((name) => /from '.*zod/.test(read(directory, 'api', name)))).toEqual([])
    })
    return
  }

  it('keeps zod models of the app’s values, for forms', () => {
    const Form = exports.OrderInput.pick({ price: true, at: true })
    const value = { at: VALUE.at, price: 2.5 }
    expect([Form.parse(value), z.encode(Form, value)]).toEqual([value, { at: AT, price: '250' }])
    for (const price of ['250', 0.005])
      expect(Form.safeParse({ ...value, price }).error.issues).toMatchObject([{ path: ['price'] }])
  })
})

it.each(['classic', 'mini'] as const)(
  'leaves all of zod %s out of a client’s bundle',
  async (zod) => {
    const directory = project({
      'app.ts': "export { createClient } from './api/index'",
      // Without this, ours would tell the bundler that no file has side effects.
      'package.json': { type: 'module' },
    })
    await generate({ input, output: join(directory, 'api'), validator: 'builtin', zod })
    const { outputFiles } = await esbuild.build({
      entryPoints: [join(directory, 'app.ts')],
      bundle: true,
      format: 'esm',
      write: false,
    })
    expect(outputFiles[0]!.text).not.toMatch(/node_modules\/zod/)
    const script =
      "import { Order } from './api/models.ts'; console.log(Order.safeParse({}).error.message)"
    write(directory, { 'form.ts': script })
    await esbuild.build({
      entryPoints: [join(directory, 'form.ts')],
      bundle: true,
      outdir: directory,
    })
    expect((await node([join(directory, 'form.js')])).stdout).toContain('expected string')
  },
)

it('takes no name from a model or an operation', async () => {
  const named = (operationId: string) => ({ get: { operationId, ...ok(ref('Pet')) } })
  const Pet = object({ tags: { type: 'array', items: STRING, uniqueItems: true } })
  const paths = { '/a': named('ft'), '/b': named('schemas'), '/c': named('keywords') }
  const input = description(paths, { Pet, PetNode: STRING })
  const [zod, builtin] = [await build(input), await build(input, { validator: 'builtin' })]
  const names = Object.keys(zod.exports)
  expect(names).toEqual(expect.arrayContaining(['ft', 'schemas', 'keywordsOperation', 'PetNode']))
  expect(Object.keys(builtin.exports).sort()).toEqual([...names, 'schemas2'].sort())
})

it('ships only the nodes of the routes that --used-in finds', async () => {
  const app = "import { api } from './api/index'\nexport const get = () => api.a.GET()"
  const directory = project({ 'app.ts': app })
  const input = description(
    { '/a': { get: ok(ref('A')) }, '/b': { get: ok(ref('B')) } },
    { A: object({ onlyA: STRING }), B: object({ onlyB: STRING }) },
  )
  const usedIn = join(directory, 'app.ts')
  await generate({ input, output: join(directory, 'api'), validator: 'builtin', usedIn })
  const { outputFiles } = await esbuild.build({ entryPoints: [usedIn], bundle: true, write: false })
  expect(outputFiles[0]!.text.match(/only[AB]/g)).toEqual(['onlyA'])
})

it('works through a runtime import that has no subpaths', async () => {
  const files = { 'runtime.ts': "export * from '@fetchtree/fetch'" }
  const options = { ...optionsFor('classic'), runtimeImport: '../runtime' }
  const { exports } = await build(input, options, '', files)
  const { fetch } = recorder(JSON.stringify([WIRE]))
  expect(await exports.createClient({ baseUrl: 'http://shop.test', fetch }).orders.GET()).toEqual([
    VALUE,
  ])
})

it('removes its schemas.ts on a return to zod, and no file of the user’s', async () => {
  const output = join(project(), 'api')
  await generate({ input, output, validator: 'builtin' })
  await generate({ input, output })
  expect(existsSync(join(output, 'schemas.ts'))).toBe(false)
  write(output, { 'schemas.ts': 'export {}' })
  await generate({ input, output })
  expect(read(output, 'schemas.ts')).toBe('export {}')
})

it.each([
  [{ zod: 'none' }, 'Add --validator builtin'],
  [{ validator: 'builtin', compile: true }, '--validator builtin cannot go with --compile'],
  [
    { validator: 'builtin', validation: false },
    '--no-validation cannot go with --validator builtin',
  ],
] as const)('refuses %j', async (options, message) => {
  expect((await failure(generate({ input, output: project(), ...options }))).message).toContain(
    message,
  )
})

it('says that a plain codec needs it', async () => {
  const output = project()
  await generate({ input, output, codecs: optionsFor('none').codecs })
  const { Order } = await import(join(output, 'models.ts'))
  expect(() => Order.parse(WIRE)).toThrow('A plain codec needs --validator builtin')
})

it('imports no node for a body that is not validated', async () => {
  const paths = { '/a': { get: ok(ref('Any')) }, '/b': taking(content('image/png', ref('Any'))) }
  const { directory } = await build(description(paths, { Any: {} }), { validator: 'builtin' })
  expect(read(directory, 'api/api.ts')).not.toContain('./schemas')
})
