// What a server needs of generated code: one-way properties, security, statuses and headers.
import { join } from 'node:path'
import { createHandler, notImplemented } from '@fetchtree/fetch/server'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { generate } from '../src/index.ts'
import * as released from './released/format-1/generated/plain/index.ts'
import {
  build,
  collect,
  description,
  INTEGER,
  json,
  object,
  ok,
  project,
  ref,
  STRING,
} from './support.ts'

const send = (handle: any, url: string, body: unknown) =>
  handle(url, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  })

const MONEY = `import * as z from 'zod'
export const cents: z.ZodType<number, string> = z.codec(z.string(), z.number(), {
  decode: (text) => Number(text) * 100,
  encode: (value) => String(value / 100),
})`

describe.each<any>([
  {},
  { unknownKeys: 'strip', dates: true, openEnums: true },
  { unknownKeys: 'reject', int64: 'bigint', compile: true },
  { zod: 'mini', describe: true, dates: true, int64: 'bigint' },
])('one-way properties with %j', (options) => {
  const oneWay = {
    id: { ...STRING, readOnly: true },
    at: { ...STRING, format: 'date-time', readOnly: true },
    secret: { ...STRING, writeOnly: true },
  }
  const tag = (name: string) => ({ kind: { const: name } })
  const schemas = {
    User: object({ ...oneWay, name: STRING, friends: { type: 'array', items: ref('User') } }),
    Open: { ...object(oneWay), additionalProperties: true },
    Plain: object({ ...tag('plain'), id: STRING, secret: STRING }, 'kind'),
    Id: { ...STRING, readOnly: true },
    Cat: { allOf: [ref('User'), object({ kind: STRING }, 'kind')] },
    All: object({
      pet: { oneOf: [ref('Cat'), ref('Plain')], discriminator: { propertyName: 'kind' } },
      referred: {
        ...object({ ...oneWay, id: ref('Id') }),
        description: 'Its id is a reference.',
        minProperties: 1,
      },
      conditional: {
        ...object({ n: INTEGER }),
        ...Object.fromEntries([
          ['if', object({}, 'n')],
          ['then', object(oneWay)],
        ]),
      },
      user: ref('User'),
      heir: { allOf: [ref('User'), object({ rank: INTEGER })] },
      open: ref('Open'),
      map: { type: 'object', additionalProperties: ref('User') },
      typed: { ...object(oneWay), additionalProperties: INTEGER },
      patterned: { type: 'object', patternProperties: { '^x': ref('User') } },
      either: {
        type: 'array',
        items: { oneOf: [object({ ...tag('own'), ...oneWay }, 'kind'), ref('Plain')] },
      },
      both: {
        allOf: [ref('User'), { anyOf: [object({ name: STRING }, 'name'), object({ id: STRING })] }],
      },
      maybe: { anyOf: [ref('User'), { type: 'null' }] },
      tuple: { type: 'array', prefixItems: [INTEGER, ref('User')] },
    }),
  }
  const valueWith = (fields: object) => ({
    user: { ...fields, friends: [{ ...fields, name: 'a' }] },
    pet: { ...fields, kind: 'Cat' },
    referred: fields,
    conditional: { ...fields, n: 1 },
    heir: { ...fields, rank: 1 },
    open: { ...fields, more: 1 },
    map: { id: fields, secret: fields },
    typed: { ...fields, n: 1 },
    patterned: { x1: fields },
    either: [
      { kind: 'own', ...fields },
      { kind: 'plain', id: 'kept', secret: 'kept' },
    ],
    both: { ...fields, name: 'a' },
    maybe: fields,
    tuple: [1, fields],
  })
  const at = '2025-03-01T10:00:00.000Z'
  const whole = valueWith({ id: '1', at, secret: 's' })
  const POST = vi.fn()
  let handle: any

  beforeAll(async () => {
    const form = { 'application/x-www-form-urlencoded': { schema: ref('User') } }
    const lines = { content: { 'application/jsonl': { itemSchema: ref('User') } } }
    const parameters = [{ name: 'like', in: 'query', style: 'deepObject', schema: ref('User') }]
    const paths = {
      '/all': { post: { requestBody: json(ref('All')), ...ok(ref('All')) } },
      '/form': { post: { parameters, requestBody: { content: form }, responses: { 200: lines } } },
    }
    const { exports } = await build(description(paths, schemas, { openapi: '3.2.0' }), options)
    handle = createHandler(exports.api, { all: { POST }, form: { POST } } as any)
  })

  it('go only their way, wherever they are', async () => {
    POST.mockReturnValue({ status: 200, body: whole })
    const response = await send(handle, '/all', whole)
    expect(await response.json()).toEqual(valueWith({ id: '1', at }))
    expect(POST.mock.lastCall![0].body).toEqual(valueWith({ secret: 's' }))
  })

  it('do so in a form, a parameter and a stream, and from a toJSON', async () => {
    const stored = { toJSON: () => ({ id: '1', secret: 's' }) }
    POST.mockReturnValue({ status: 200, body: [{ id: '1', secret: 's', friends: [stored] }] })
    const body = new URLSearchParams('id=1&name=a')
    const text = await (
      await handle('/form?like[id]=1&like[name]=b', { method: 'POST', body })
    ).text()
    expect(text).not.toContain('secret')
    expect(JSON.parse(text).id).toBe('1')
    const { query, body: received } = POST.mock.lastCall![0]
    expect([query, received]).toEqual([{ like: { name: 'b' } }, { name: 'a' }])
  })
})

describe('a described API', () => {
  const header = (name: string, schema: object) => ({ name, in: 'header', schema })
  const secured = (...security: object[]) => ({ get: { security, ...ok() } })
  const price = { ...STRING, format: 'decimal' }
  const paths = {
    '/public': secured(),
    '/either': secured(
      { oauth: ['read', 'write'] },
      { key: [], login: [] },
      { query: [] },
      { cookie: [] },
    ),
    '/optional': secured({}, { token: [] }),
    '/orders/{id}': {
      post: {
        security: [{ token: [] }],
        parameters: [
          { name: 'id', in: 'path', required: true, schema: { ...INTEGER, format: 'int64' } },
          { name: 'day', in: 'query', schema: { ...STRING, format: 'date' } },
          { name: 'max', in: 'query', schema: price },
          header('X-Count', { ...INTEGER, minimum: 1 }),
          header('X-Big', { ...INTEGER, format: 'int64' }),
          header('X-Mode', { anyOf: [{ enum: ['fast', 'slow'] }, STRING] }),
          header('X-Either', { oneOf: [INTEGER, STRING] }),
        ],
        requestBody: json(object({ price })),
        responses: {
          201: {
            ...json(object({ price })),
            headers: { Location: { required: true, schema: STRING } },
          },
          204: {},
          404: {},
          409: { content: { 'application/problem+json': { schema: object({}) } } },
          429: { ...json(STRING), headers: { 'Retry-After': { required: true, schema: INTEGER } } },
        },
      },
    },
    '/notes': { post: ok(), put: { requestBody: json({}), ...ok() } },
    '/report': { get: { responses: { 200: { content: { 'text/csv': { schema: STRING } } } } } },
    '/prices': {
      get: {
        responses: { 200: { content: { 'text/event-stream': { schema: object({ price }) } } } },
      },
    },
  }
  const securitySchemes = {
    oauth: { type: 'oauth2', flows: {} },
    token: { type: 'http', scheme: 'Token' },
    login: { type: 'http', scheme: 'basic' },
    key: { type: 'apiKey', in: 'header', name: 'X-Key' },
    query: { type: 'apiKey', in: 'query', name: 'key' },
    cookie: { type: 'apiKey', in: 'cookie', name: 'sid' },
  }
  const usage = `
    import type { Handler } from '@fetchtree/fetch/server'
    type Post = Handler<generated.Client['orders']['$id']['POST'], undefined, 'user'>
    export const typed: Post = ({ params, query, auth }) => {
      expectTypeOf([params.id, query.day, auth] as const).toEqualTypeOf<readonly [bigint, Date | undefined, 'user']>()
      return query.day ? { status: 201, body: {}, headers: { Location: '/a', Other: 1 } } : { status: 204 }
    }
    // @ts-expect-error Location is required
    export const unlocated: Post = () => ({ status: 201, body: {} })
    // @ts-expect-error and so is Retry-After, as a number
    export const untimed: Post = () => ({ status: 429, body: '', headers: { 'Retry-After': 'soon' } })
    // @ts-expect-error there is no 200
    export const misnumbered: Post = () => ({ status: 200, body: {} })
    export const optional: Handler<generated.Client['optional']['GET'], undefined, 'user'> = ({ auth }) => {
      expectTypeOf(auth).toEqualTypeOf<'user' | undefined>()
      return { status: 200 }
    }`
  const POST = vi.fn()
  const GET = ({ auth, query }: any) => ({ status: 200, body: { auth, query } })
  const handlers: any = {
    public: { GET },
    either: { GET },
    optional: { GET },
    orders: { $id: { POST } },
    notes: { POST, PUT: POST },
    report: { GET: () => ({ status: 200, body: 'a,b' }) },
    prices: { GET: () => ({ status: 200, body: [{ data: { price: 150 } }] }) },
  }
  let exports: any
  let open: any

  beforeAll(async () => {
    const input = description(
      paths,
      {},
      { servers: [{ url: '/api' }], components: { securitySchemes } },
    )
    const options = {
      dates: true,
      int64: 'bigint',
      codecs: {
        decimal: { from: join(project({ 'money.ts': MONEY }), 'money.ts'), name: 'cents' },
      },
    }
    ;({ exports } = await build(input, options as any, usage))
    open = createHandler(exports.api, handlers, { skipAuthentication: true })
  })

  it('converts dates, bigints and codecs both ways', async () => {
    POST.mockReturnValue({ status: 201, body: { price: 250 }, headers: { location: '/a' } })
    const client = exports.createClient({ fetch: open })
    const input = {
      params: { id: 2n ** 62n + 1n },
      query: { day: new Date('2025-03-01'), max: 900 },
      headers: { 'X-Count': 2, 'X-Big': 5n, 'X-Mode': 'other', 'X-Either': 'a' },
      body: { price: 150 },
    }
    const result = await client.orders.$id.POST.safe(input)
    expect(result).toMatchObject({ status: 201, data: { price: 250 }, headers: { Location: '/a' } })
    expect(POST.mock.lastCall![0]).toMatchObject(input)
    expect(await (await open('/api/prices')).text()).toBe('data: {"price":"1.5"}\n\n')
    expect(await collect(await client.prices.GET())).toEqual([
      { event: 'message', data: { price: 150 } },
    ])
  })

  it('holds a header to its schema, though a call may give any as text', async () => {
    const headers = { 'x-count': 'many', 'x-big': '1.5', 'x-either': 'a' }
    const { issues } = await (await open('/api/orders/1', { method: 'POST', headers })).json()
    expect(issues.map(({ path }: any) => path)).toEqual([['X-Count'], ['X-Big']])
  })

  it.each([
    [{ status: 204 }, 204],
    [{ status: 404 }, 404],
    [{ status: 429, body: 'a', headers: { 'Retry-After': 1 } }, 429],
    [{ status: 429, body: 'a' }, 500],
    [{ status: 201, body: {} }, 500],
    [{ status: 200, body: {} }, 500],
    [{ status: 418 }, 500],
  ])('answers the reply %j with %i', async (reply, status) => {
    POST.mockReturnValue(reply)
    expect((await open('/api/orders/1', { method: 'POST' })).status).toBe(status)
  })

  it('reads any JSON where that is described, and no body where none is', async () => {
    POST.mockImplementation(({ body, request }) => ({
      status: 200,
      body: [body, request.bodyUsed],
    }))
    const headers = { 'content-type': 'application/json' }
    const answer = async (method: string) =>
      (await open('/api/notes', { method, body: '1', headers })).json()
    expect([await answer('PUT'), await answer('POST')]).toEqual([
      [1, true],
      [null, false],
    ])
  })

  it('knows its media types', async () => {
    POST.mockReturnValue({ status: 409, body: {} })
    const { headers } = await open('/api/orders/1', { method: 'POST' })
    expect(headers.get('content-type')).toBe('application/problem+json')
    expect((await open('/api/report')).headers.get('content-type')).toBe('text/csv; charset=utf-8')
    expect((await open('/api/orders/1', { method: 'POST', body: '{}' })).status).toBe(415)
  })

  it.each([
    [
      { oauth: { accessToken: 't' } },
      { oauth: { type: 'oauth2', accessToken: 't', scopes: ['read', 'write'] } },
    ],
    [
      { key: { value: 'k' }, login: { username: 'é', password: 'a:b' } },
      {
        key: { type: 'apiKey', value: 'k', scopes: [] },
        login: { type: 'basic', username: 'é', password: 'a:b', scopes: [] },
      },
    ],
    [{ query: { value: 'a+b&' } }, { query: { type: 'apiKey', value: 'a+b&', scopes: [] } }],
    [{ cookie: { value: 'a%41=' } }, { cookie: { type: 'apiKey', value: 'a%41=', scopes: [] } }],
  ])(
    'hands authenticate the credentials %j, and the handler its result',
    async (auth, expected) => {
      const fetch = createHandler(exports.api, handlers, {
        authenticate: ({ credentials }) => credentials,
      })
      expect(await exports.createClient({ fetch, auth }).either.GET()).toEqual({
        auth: expected,
        query: {},
      })
    },
  )

  it('tries each complete alternative, and refuses if none is accepted', async () => {
    const authenticate = vi.fn(({ credentials }: any) => {
      if (credentials.oauth?.accessToken === 'weak') return new Response(null, { status: 403 })
      return credentials.query?.value === 'right' && 'user'
    })
    const handle = createHandler(exports.api, handlers, { authenticate })
    const answer = async (url: string, headers = {}) => {
      authenticate.mockClear()
      return [(await handle(`/api${url}`, { headers })).status, authenticate.mock.calls.length]
    }
    expect(await answer('/either?key=right', { authorization: 'bearer weak' })).toEqual([200, 2])
    expect(await answer('/either?key=wrong', { authorization: 'Bearer weak' })).toEqual([403, 2])
    expect(await answer('/either?key=wrong')).toEqual([401, 1])
    expect(await answer('/either?key=', { 'x-key': 'half', authorization: 'Basic !' })).toEqual([
      401, 0,
    ])
    expect(await answer('/public', { authorization: 'Token a' })).toEqual([200, 0])
    expect(await answer('/optional')).toEqual([200, 0])
    expect(await answer('/optional', { authorization: 'Token old' })).toEqual([401, 1])
    const refused = await handle('/api/orders/x', { method: 'POST', body: '{' })
    expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, 'Token'])
  })

  it('does not start without authenticate', () => {
    expect(() => createHandler(exports.api, handlers)).toThrow('GET /either needs credentials')
  })
})

describe('a client that cannot be checked', () => {
  it('is refused under --no-validation, unless that is allowed', async () => {
    const parameters = [{ name: 'id', in: 'path', required: true, schema: INTEGER }]
    const paths = {
      '/a/{id}': {
        post: { parameters, requestBody: json(object({})), responses: { 201: json(object({})) } },
      },
    }
    const { exports } = await build(description(paths), { validation: false })
    const handlers: any = {
      a: {
        $id: { POST: ({ params, body }: any) => ({ status: 201, body: { ...params, ...body } }) },
      },
    }
    expect(() => createHandler(exports.api, handlers)).toThrow(
      'generate it without --no-validation',
    )
    const handle = createHandler(exports.api, handlers, { allowUnchecked: true })
    expect(await (await send(handle, '/a/7', { n: 1 })).json()).toEqual({ id: '7', n: 1 })
  })

  it('is refused if an older version generated it, unless that is allowed', async () => {
    const GET = vi.fn((_: unknown) => ({ status: 200 as const, body: [] }))
    const handlers: any = {
      parcels: { GET, POST: notImplemented, $id: notImplemented },
      events: notImplemented,
      log: notImplemented,
    }
    const authenticate = () => 'user'
    expect(() => createHandler(released.api, handlers, { authenticate })).toThrow(
      'generate it again',
    )
    expect(() =>
      createHandler(released.api, handlers, { authenticate, allowUnchecked: true }),
    ).toThrow('say in securitySchemes')

    const securitySchemes = {
      key: { type: 'apiKey', in: 'query', name: 'key' },
      session: { type: 'bearer' },
      login: { type: 'basic' },
      machine: { type: 'oauth2' },
    } as const
    const fetch = createHandler(released.api, handlers, {
      authenticate,
      allowUnchecked: true,
      securitySchemes,
    })
    const input = {
      query: { ids: [1, 2], tags: ['a', 'b'], size: { min: 3 }, near: { x: 4 } },
      headers: { 'X-Tenant': 'acme', 'X-Zones': ['n', 's'] },
      cookies: { theme: 'dark' },
    }
    await released.createClient({ fetch, auth: { key: { value: 'k' } } }).parcels.GET(input)
    expect(GET.mock.lastCall![0]).toMatchObject({ ...input, auth: 'user' })
  })
})

it('serves all of a client under --used-in, and refuses a handler for a route that was left out', async () => {
  const input = description({ '/a': { get: ok() }, '/b': { get: ok() } })
  const GET = () => ({ status: 200, body: 1 })
  const server = `import { createHandler, notImplemented } from '@fetchtree/fetch/server'
    import { api } from './api/index'
    createHandler(api, { a: notImplemented, b: notImplemented })`
  const generated = async (app: string) => {
    const directory = project({ 'app.ts': app })
    await generate({ input, output: join(directory, 'api'), usedIn: [join(directory, 'app.ts')] })
    return (await import(join(directory, 'api/index.ts'))).api
  }
  const handlers: any = { a: { GET }, b: { GET } }
  expect((await createHandler(await generated(server), handlers)('/b')).status).toBe(200)
  const pruned = await generated("import { api } from './api/index'\nawait api.a.GET()")
  expect(() => createHandler(pruned, handlers)).toThrow('b has a handler, but was left out')
  expect((await createHandler(pruned, { ...handlers, b: notImplemented })('/a')).status).toBe(200)
})
