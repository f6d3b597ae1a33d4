import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import * as runtime from '../index.ts'
import { createHandler } from './index.ts'

const { f, deepObjectStyle, formStyle, multipartBody, urlencodedBody } = runtime
const base = f.builder().def_json()
const JSON_TYPE = { 'content-type': 'application/json' }
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }

/** One route, with ways to call it through the client and by hand. Both give what the handler got. */
function serve(route: any, options: object = {}) {
  const POST = vi.fn((_: any) => ({ status: 200 }))
  const handle = createHandler(f.router('', { POST: route }) as any, { POST } as any, options)
  const client: any = f.router({ fetch: handle }, { POST: route })
  const send = async (url: string, init: RequestInit = {}) => {
    POST.mockClear()
    const response = await handle(url, { method: 'POST', duplex: 'half', ...init } as RequestInit)
    if (response.ok) return POST.mock.lastCall![0]
    expect(POST).not.toHaveBeenCalled()
    return { ...(await response.json()), accept: response.headers.get('accept') }
  }
  return { send, call: (input: object) => client.POST(input).then(() => POST.mock.lastCall![0]) }
}

const Zod = z.object({
  on: z.boolean(),
  code: z.string(),
  page: z.number().min(1),
  one: z.array(z.number()),
  csv: z.array(z.string()),
  deep: z.object({ n: z.number(), list: z.array(z.boolean()) }),
  color: z.object({ R: z.number() }).optional(),
  since: z.date(),
  id: z.bigint(),
})
const QUERIES = {
  zod: Zod,
  'zod’s parse': Zod.parse,
  Valibot: v.object({
    on: v.boolean(),
    code: v.string(),
    page: v.pipe(v.number(), v.minValue(1)),
    one: v.array(v.number()),
    csv: v.array(v.string()),
    deep: v.object({ n: v.number(), list: v.array(v.boolean()) }),
    color: v.optional(v.object({ R: v.number() })),
    since: v.date(),
    id: v.bigint(),
  }),
  ArkType: type({
    on: 'boolean',
    code: 'string',
    page: 'number >= 1',
    one: 'number[]',
    csv: 'string[]',
    deep: { n: 'number', list: 'boolean[]' },
    'color?': { R: 'number' },
    since: 'Date',
    id: 'bigint',
  }),
}

describe.each(Object.entries(QUERIES))('a query checked by %s', (_, validator) => {
  const styles = { csv: formStyle({ explode: false }), deep: deepObjectStyle() }
  const { call } = serve(base.def_searchparams(validator as any, styles))
  const query = {
    on: false,
    code: '007',
    page: 2,
    one: [1],
    csv: ['1', 'a,b'],
    deep: { n: 4, list: [true] },
    color: { R: 9 },
    since: new Date(5),
    id: 2n ** 60n,
  }

  it('arrives as it was passed', async () => {
    expect((await call({ query })).query).toEqual(query)
    expect((await call({ query: { ...query, one: [] } })).query.one).toEqual([])
  })

  it('is refused with the path of each issue', async () => {
    const bad = { ...query, page: 0, one: [1, 'x'], code: undefined }
    const { data } = await call({ query: bad, validate: 'off' }).catch((error: unknown) => error)
    expect(data).toMatchObject({ type: 'about:blank', title: 'Bad Request', status: 400 })
    expect(data.issues.map(({ path }: any) => path.join('.')).sort()).toEqual([
      'code',
      'one.1',
      'page',
    ])
  })
})

it('finds the reading that a type guard accepts', async () => {
  const isSearch = (value: any): value is object =>
    typeof value.code === 'string' && typeof value.page === 'number' && Array.isArray(value.tags)
  const { call, send } = serve(base.def_searchparams(f.guard(isSearch)))
  const query = { code: '12', page: 3, tags: ['a'] }
  expect((await call({ query })).query).toEqual(query)
  expect(await send('/?code=1&page=x&tags=a')).toMatchObject({ status: 400 })
})

it.each([
  ['zod', z.strictObject({ 'X-Count': z.number(), 'X-Tags': z.array(z.string()).optional() })],
  ['Valibot', v.strictObject({ 'X-Count': v.number(), 'X-Tags': v.optional(v.array(v.string())) })],
])('gives headers under the names that %s declares', async (_, validator) => {
  const { send } = serve(base.def_headers(validator))
  const headers = { 'x-count': '3', 'x-tags': 'a, "b,c"', other: '1' }
  expect((await send('/', { headers })).headers).toEqual({ 'X-Count': 3, 'X-Tags': ['a', '"b,c"'] })
  expect((await send('/')).issues).toEqual([
    { in: 'headers', path: ['X-Count'], message: 'missing' },
  ])
})

it('gives text where nothing is declared', async () => {
  const { send } = serve(base.def_headers(runtime.unchecked<{ 'X-Key': string }>()))
  const given = await send('/?a=1&b=2&b=3+4', {
    headers: { 'x-key': 'k', cookie: 'c=1; d=a%20b=; c=2' },
  })
  expect([given.query, given.headers['X-Key'], given.cookies]).toEqual([
    { a: '1', b: ['2', '3 4'] },
    'k',
    { c: '1', d: 'a b=' },
  ])
})

it('reads several cookies, and ignores those of others', async () => {
  const { call } = serve(
    base.def_cookies(z.strictObject({ n: z.number(), ids: z.array(z.int()), s: z.string() })),
  )
  const cookies = { n: 1, ids: [2, 3], s: 'é; 100%25+' }
  expect((await call({ cookies, headers: { cookie: 'theme=dark' } })).cookies).toEqual(cookies)
})

it('reads the styles beyond the table', async () => {
  const grid = z.array(z.array(z.number()))
  const schema = z.object({
    grid,
    tabs: z.array(z.string()),
    json: z.object({ a: z.null() }),
    rows: z.array(z.object({ id: z.bigint() })),
    either: z.union([z.int(), z.string()]),
  })
  const styles = {
    grid: runtime.nestedStyle(runtime.delimitedStyle('|'), [' ']),
    tabs: runtime.delimitedStyle('\t'),
    json: runtime.jsonStyle('query'),
  }
  const query = {
    grid: [[1, 2], [3]],
    tabs: ['a b', 'c'],
    json: { a: null },
    rows: [{ id: 1n }],
    either: '07',
  }
  expect((await serve(base.def_searchparams(schema, styles)).call({ query })).query).toEqual(query)

  const whole = serve(
    base.def_searchparams(z.object({ grid }), { grid: runtime.jsonStyle('querystring') }),
  )
  expect((await whole.call({ query: { grid: [[1]] } })).query).toEqual({ grid: [[1]] })
  const text = serve(
    base.def_searchparams(z.object({ q: z.string() }), { q: runtime.querystringStyle() }),
  )
  expect((await text.call({ query: { q: 'a=1&b=%26' } })).query).toEqual({ q: 'a=1&b=%26' })
})

it('reads a value as the branch of its union has it', async () => {
  const by = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('id'), is: z.int() }),
    z.object({ kind: z.literal('name'), is: z.string() }),
  ])
  const { call } = serve(base.def_searchparams(z.object({ by }), { by: deepObjectStyle() }))
  for (const query of [{ by: { kind: 'id', is: 1 } }, { by: { kind: 'name', is: '1' } }])
    expect((await call({ query })).query).toEqual(query)
})

it('reads an object for Valibot, which would take a list for one', async () => {
  const color = v.object({ R: v.optional(v.number()), name: v.optional(v.string()) })
  const schema = v.object({ color })
  const { call } = serve(
    base
      .def_searchparams(schema, { color: formStyle({ explode: false }) })
      .def_body(urlencodedBody(schema)),
  )
  const values = { color: { R: 1, name: '2' } }
  expect(await call({ query: values, body: values })).toMatchObject({ query: values, body: values })
})

it('reads the spellings of other clients', async () => {
  const schema = z.object({
    csv: z.array(z.int()),
    tags: z.array(z.string()),
    page: z.int().optional(),
  })
  const { send } = serve(base.def_searchparams(schema, { csv: formStyle({ explode: false }) }))
  expect((await send('/?csv=1%2C2&tags[]=a&tags[]=b')).query).toEqual({
    csv: [1, 2],
    tags: ['a', 'b'],
  })
  for (const page of ['', '1&page=2', '0x10', '%201'])
    expect((await send(`/?page=${page}`)).issues).toMatchObject([{ path: ['page'] }])
})

it('applies defaults, trimming and stripping, but no transform a second time', async () => {
  const schema = z.object({
    page: z.number().transform((page) => page - 1),
    name: z.string().trim(),
    size: z.number().default(20),
    at: z.date(),
  })
  const { call, send } = serve(base.def_body(schema))
  const at = new Date(0)
  expect((await call({ body: { page: 3, name: 'a', at } })).body).toEqual({
    page: 2,
    name: 'a',
    size: 20,
    at,
  })
  const body = JSON.stringify({ page: 2, name: ' a ', admin: true, at })
  expect((await send('/', { body, headers: JSON_TYPE })).body).toEqual({
    page: 2,
    name: 'a',
    size: 20,
    at,
  })
})

it('reports the issues of all parts together', async () => {
  const { send } = serve(base.def_searchparams(z.object({ n: z.int() })).def_body(z.array(z.int())))
  const { issues } = await send('/?n=x', { body: '[1,"a"]', headers: JSON_TYPE })
  expect(issues).toMatchObject([
    { in: 'query', path: ['n'] },
    { in: 'body', path: [1] },
  ])
  for (const body of ['{', ''])
    expect((await send('/?n=1', { body, headers: JSON_TYPE })).issues).toMatchObject([
      { in: 'body', path: [] },
    ])
})

it('takes __proto__ for a key like any other', async () => {
  const styles = { a: deepObjectStyle() }
  const anything = runtime.unchecked<any>()
  const text = '__proto__=1&a[__proto__][x]=2&a[constructor][prototype][x]=3&a[list][999999999]=4'
  const expected =
    '{"a":{"__proto__":{"x":"2"},"constructor":{"prototype":{"x":"3"}},"list":["4"]},"__proto__":"1"}'
  const { send } = serve(
    base.def_searchparams(anything, styles).def_body(urlencodedBody(anything, { styles })),
  )
  const { query, body } = await send(`/?${text}`, { body: text, headers: FORM_TYPE })
  expect([JSON.stringify(query), JSON.stringify(body)]).toEqual([expected, expected])

  const form = new FormData()
  form.append('__proto__', new Blob(['x']))
  const parts = (await serve(base.def_body(multipartBody())).send('/', { body: form })).body
  expect([Object.keys(parts), Object.getPrototypeOf(parts)]).toEqual([
    ['__proto__'],
    Object.prototype,
  ])
  expect('x' in {}).toBe(false)
})

describe('a body', () => {
  const Pet = z.object({ name: z.string() })

  it('says which media type it came as, and refuses another', async () => {
    const writers = runtime.oneOfBodies(
      runtime.jsonBody(Pet),
      urlencodedBody(Pet),
      runtime.binaryBody({ mediaType: 'image/*' }),
    )
    const { send } = serve(base.def_body(writers))
    expect(await send('/', { body: new URLSearchParams('name=a') })).toMatchObject({
      contentType: FORM_TYPE['content-type'],
      body: { name: 'a' },
    })
    const image = await send('/', { body: new Blob(['png'], { type: 'image/png' }) })
    expect([image.contentType, image.body.type, await image.body.text()]).toEqual([
      'image/*',
      'image/png',
      'png',
    ])
    expect(await send('/', { body: '{"name":"a"}' })).toMatchObject({
      status: 415,
      accept: 'application/json, application/x-www-form-urlencoded, image/*',
    })
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' }
    expect(await send('/', { body: '{"name":"a"}', headers })).toMatchObject({ status: 415 })
  })

  it('is JSON, text or bytes under a bare validator, as that says', async () => {
    expect(await serve(base.def_body(Pet)).send('/', { body: '{"name":"a"}' })).toMatchObject({
      status: 415,
    })
    expect(
      await serve(base.def_body(Pet.partial())).send('/', { body: new Blob(['x']) }),
    ).toMatchObject({ status: 415 })
    const form = new URLSearchParams('name=a')
    expect(await serve(base.def_body(Pet.partial())).send('/', { body: form })).toMatchObject({
      status: 415,
    })
    expect(
      (await serve(base.def_body(z.instanceof(URLSearchParams))).call({ body: form })).body.get(
        'name',
      ),
    ).toBe('a')
    expect((await serve(f.builder().def_body(z.string())).call({ body: 'a' })).body).toBe('a')
    const { body } = await serve(base.def_body(z.instanceof(Blob))).call({ body: new Blob(['b']) })
    expect(await body.text()).toBe('b')
  })

  it('is read in its charset, and must be there if it is bytes', async () => {
    const headers = { 'content-type': 'text/plain; charset=iso-8859-1' }
    expect(
      (
        await serve(base.def_body(runtime.textBody())).send('/', {
          body: Uint8Array.of(233),
          headers,
        })
      ).body,
    ).toBe('é')
    expect(await serve(base.def_body(runtime.binaryBody())).send('/')).toMatchObject({
      status: 400,
    })
    expect(
      await serve(base.def_body(runtime.binaryBody({ optional: true }))).send('/'),
    ).toMatchObject({ body: undefined })
  })

  it.each([
    [
      'zod',
      z.object({
        ids: z.array(z.int()),
        meta: z.object({ n: z.int() }),
        owner: z.object({ photos: z.array(z.file()) }),
        link: z.url(),
      }),
    ],
    [
      'Valibot',
      v.object({
        ids: v.array(v.number()),
        meta: v.object({ n: v.number() }),
        owner: v.object({ photos: v.array(v.file()) }),
        link: v.string(),
      }),
    ],
  ])('follows the encodings of its parts, for %s', async (_, schema) => {
    const encoding = {
      ids: { contentType: 'application/json' },
      meta: { style: deepObjectStyle() },
    }
    const { call } = serve(base.def_body(multipartBody(schema, { encoding, urlFields: ['link'] })))
    const file = new File(['x'], 'a.txt')
    const { body } = await call({
      body: { ids: [1], meta: { n: 2 }, owner: { photos: [file] }, link: file },
    })
    const named = { name: 'a.txt', size: 1 }
    expect(body).toMatchObject({
      ids: [1],
      meta: { n: 2 },
      owner: { photos: [named] },
      link: named,
    })
  })

  it.each(['--b\r\n\r\nx\r\n--b--', '--b\r\ncontent-disposition: form-data; name=a\r\n\r\nx', 'x'])(
    'is no multipart: %j',
    async (body) => {
      const headers = { 'content-type': 'multipart/form-data; boundary=b' }
      expect(
        await serve(base.def_body(multipartBody())).send('/', { body, headers }),
      ).toMatchObject({ status: 400 })
    },
  )
})

describe('past a limit', () => {
  const part = '--b\r\ncontent-disposition: form-data; name=a\r\n\r\n1\r\n'
  const limits = { bodySize: 1000, parts: 3, depth: 3 }
  const { send } = serve(base, { limits })

  it.each([
    ['size', JSON_TYPE, '    ', 413, 251],
    ['size, whatever its length says', { ...JSON_TYPE, 'content-length': '2' }, '    ', 413, 251],
    ['declared size', { ...JSON_TYPE, 'content-length': '1001' }, ' ', 413, 0],
    ['nesting', JSON_TYPE, '[', 400, 4],
    ['fields', FORM_TYPE, 'a=1&', 413, 3],
    ['parts', { 'content-type': 'multipart/form-data; boundary=b' }, part, 413, 5],
  ])('of %s, the rest stays unread', async (_, headers, piece, status, pieces) => {
    const pull = vi.fn((controller) => controller.enqueue(new TextEncoder().encode(piece)))
    const body = new ReadableStream({ pull }, { highWaterMark: 0 })
    expect(await send('/', { body, headers })).toMatchObject({ status })
    expect(pull).toHaveBeenCalledTimes(pieces)
  })

  it('is only what is over it', async () => {
    const body = `[[["[[\\"[${' '.repeat(987)}"]]]`
    expect([body.length, (await send('/', { body, headers: JSON_TYPE })).body.length]).toEqual([
      1000, 1,
    ])
    const bytes = new TextEncoder().encode(`${part.repeat(3)}--b--`)
    const byteByByte = (ReadableStream as any).from(
      Array.from(bytes, (byte) => Uint8Array.of(byte)),
    )
    const headers = { 'content-type': 'multipart/form-data; boundary="b"' }
    expect((await send('/', { body: byteByByte, headers })).body).toEqual({ a: ['1', '1', '1'] })
  })

  it('of nesting, a query is refused too', async () => {
    const styles = { a: deepObjectStyle(), b: runtime.jsonStyle('query') }
    const deep = serve(base.def_searchparams(runtime.unchecked<any>(), styles), { limits })
    for (const url of ['/?a[1][2][3][4]=x', '/?b=[[[[]]]]'])
      expect(await deep.send(url)).toMatchObject({ status: 400 })
    expect((await deep.send('/?a[x][y][z]=1&b=[[[]]]')).query).toEqual({
      a: { x: { y: { z: '1' } } },
      b: [[[]]],
    })
    expect(() => serve(base, { limits: { bodySize: '1mb' } })).toThrow('limits.bodySize')
  })
})
