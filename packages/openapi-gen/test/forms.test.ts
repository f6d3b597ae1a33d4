import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { kindAssertions } from './schema-kinds.ts'
import {
  answering,
  build,
  compile,
  description,
  FLAVOURS,
  INTEGER,
  json,
  node,
  object,
  ok,
  ref,
  STRING,
  tscOf,
  write,
} from './support.ts'

const list = (items: unknown) => ({ type: 'array', items })
const orNull = (schema: unknown) => ({ anyOf: [schema, { type: 'null' }] })
const MOMENT = { ...STRING, format: 'date-time' }
const CODE = {
  anyOf: [
    { ...STRING, format: 'uuid' },
    { ...STRING, maxLength: 3 },
  ],
}

const SCHEMAS = {
  Genre: { enum: ['poetry', 'science'] },
  Address: object({ street: STRING, zip: CODE }, 'street'),
  Book: object(
    {
      id: { ...INTEGER, format: 'int64', readOnly: true },
      title: { ...STRING, maxLength: 80 },
      genre: ref('Genre'),
      address: ref('Address'),
      tags: list(STRING),
      year: orNull(INTEGER),
      sequels: list(ref('Book')),
    },
    ...['id', 'title', 'genre', 'address', 'tags'],
  ),
  Anything: {},
  Alias: ref('Address'),
  MaybeText: orNull(STRING),
  Nest: list(ref('Nest')),
  Guarded: {
    ...object({ kind: STRING, next: ref('Guarded'), at: MOMENT }),
    if: { required: ['kind'] },
    ...JSON.parse('{ "then": { "properties": { "size": { "type": "integer" } } } }'),
  },
  // Each of these has the type of a usual schema, and is another.
  Odd: object({
    code: CODE,
    codes: list(list(CODE)),
    inline: object({ code: orNull(CODE), 404: CODE }),
    addresses: list(orNull(ref('Alias'))),
    twiceNull: orNull(ref('MaybeText')),
    enums: { anyOf: [ref('Genre'), { enum: ['other', 'none'] }] },
    either: { anyOf: [ref('Address'), ref('Alias')] },
    both: { allOf: [ref('Address'), { anyOf: [{ required: ['zip'] }, object({ at: MOMENT })] }] },
    flag: { enum: [true, false] },
    one: { const: 'one' },
    numbers: { enum: [1, 2] },
    pair: { type: 'array', prefixItems: [STRING], items: STRING },
    map: { type: 'object', additionalProperties: INTEGER },
    open: { ...object({ unit: STRING }), additionalProperties: INTEGER },
    float: { type: 'number' },
    price: { ...STRING, format: 'decimal' },
    moments: { ...list(MOMENT), uniqueItems: true },
    guarded: ref('Guarded'),
    checked: { ...ref('Address'), minProperties: 1 },
    nest: ref('Nest'),
    anything: {},
  }),
}

const parameter = (name: string, place: string, schema: unknown, required = false) => ({
  name,
  in: place,
  schema,
  required,
})
const content = (schemas: Record<string, unknown>) => ({
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }])),
})
const REVIEW = object({ stars: { ...INTEGER, maximum: 5 }, at: MOMENT, code: CODE }, 'stars')
const PATHS = {
  '/books/{id}/reviews': {
    parameters: [parameter('id', 'path', INTEGER, true)],
    post: {
      operationId: 'addReview',
      parameters: [
        parameter('sort', 'query', { enum: ['new', 'old'] }),
        parameter('text', 'query', ref('MaybeText')),
        parameter('code', 'query', CODE),
        parameter('X-Try', 'header', INTEGER),
        parameter('theme', 'cookie', STRING, true),
      ],
      requestBody: json(REVIEW),
      responses: {
        200: json(ref('Book')),
        201: json(ref('Book')),
        404: {},
        '4XX': json(object({ reason: STRING }, 'reason')),
      },
    },
    put: {
      operationId: 'putReview',
      requestBody: content({
        'application/json': REVIEW,
        'multipart/form-data': object({ scan: { ...STRING, format: 'binary' } }, 'scan'),
        'image/png': {},
      }),
      responses: { 200: content({ 'application/json': ref('Odd'), 'text/plain': CODE }), 204: {} },
    },
  },
  '/feed': {
    get: { operationId: 'feed', responses: { 200: content({ 'application/jsonl': REVIEW }) } },
    post: { operationId: 'anything', requestBody: json({}), ...ok() },
    delete: { operationId: 'named', requestBody: json(ref('Anything')), ...ok(ref('Anything')) },
    put: { operationId: 'text', responses: { 200: content({ 'text/plain': STRING }) } },
    patch: { operationId: 'file', requestBody: content({ 'image/png': {} }), ...ok(STRING) },
  },
}
const input = description(PATHS, SCHEMAS)

describe('the fields of a model', () => {
  it('have the methods of their kind', async () => {
    const usage = `import type * as z from 'zod'
      const { title, genre, address, tags, year, sequels } = generated.BookInput.shape
      expectTypeOf(genre.options).toEqualTypeOf<('poetry' | 'science')[]>()
      expectTypeOf(title.max(3).parse('')).toEqualTypeOf<string>()
      expectTypeOf(address.pick({ street: true }).parse({})).toEqualTypeOf<{ street: string }>()
      void [tags.min(1).element.trim(), year.unwrap().unwrap().positive()]
      void sequels.unwrap().element.shape.address.shape.street.max(3)
      void generated.Alias.shape.street
      void (address satisfies z.ZodObject)
      // @ts-expect-error: a union of strings is no z.string()
      void address.shape.zip.unwrap().max

      // As when every field was a bare ZodType.
      void (address satisfies z.ZodType<generated.AddressModel, generated.AddressModel>)
      void (generated.Book satisfies z.ZodType<generated.BookModel, generated.BookModel>)
      expectTypeOf<z.infer<typeof generated.Book>>().toEqualTypeOf<generated.BookModel>()`
    const { shape } = (await build(input, {}, usage)).exports.BookInput
    expect(shape.genre.options).toEqual(['poetry', 'science'])
    expect(shape.title.max(3).safeParse('long').success).toBe(false)
  })

  it('can be picked in mini too', () => {
    const usage = `import * as z from 'zod/mini'
      const { title, genre, address, tags } = generated.BookInput.shape
      expectTypeOf(genre.options).toEqualTypeOf<('poetry' | 'science')[]>()
      expectTypeOf(z.pick(address, { street: true }).parse({})).toEqualTypeOf<{ street: string }>()
      void [title.check(z.maxLength(3)), tags.def.element.check(z.trim())]`
    return build(input, { zod: 'mini' }, usage)
  })

  it.each([
    {},
    { zod: 'mini', openEnums: true, compile: true },
    { dates: true, int64: 'bigint', unknownKeys: 'strip', describe: true },
    { zod: 'mini', dates: true, unknownKeys: 'reject' },
  ] as const)('promise no method that they lack, with %j', async (options) => {
    const { exports, directory } = await build(input, options)
    write(directory, { 'kinds.ts': kindAssertions(exports, './api/index') })
    await compile(directory)
  })

  it.each(FLAVOURS)(
    'promise none either where the output declares their types, in %s',
    async (zod) => {
      const shim = { 'shim.ts': "export * from '@fetchtree/fetch'" }
      const { exports, directory } = await build(input, { zod, runtimeImport: '../shim' }, '', shim)
      write(directory, { 'kinds.ts': kindAssertions(exports, './api/index') })
      await compile(directory)
    },
  )

  it('cost the compiler about as much when many are unusual as when none is', async () => {
    const typesFor = async (code: object) => {
      const models = Array.from({ length: 300 }, (_, at) => [`M${at}`, object({ code })])
      const { directory } = await build(description({}, Object.fromEntries(models)))
      const flags = ['--extendedDiagnostics', '--singleThreaded']
      const { stdout } = await node([tscOf('typescript7'), '-p', directory, ...flags])
      return Number(/^Types: +(\d+)/m.exec(stdout)![1])
    }
    expect(await typesFor(CODE)).toBeLessThan(1.5 * (await typesFor(STRING)))
  })
})

describe('schemasOf', () => {
  it('gives the schemas of an inline body and query, whose values a call takes', async () => {
    const usage = `const { schemasOf, api, addReview, putReview, feed } = generated
      const { params, query, cookies, body, response, responses } = schemasOf(api.books.$id.reviews.POST)
      expectTypeOf(query.shape.sort.unwrap().options).toEqualTypeOf<('new' | 'old')[]>()
      expectTypeOf(body.pick({ stars: true }).parse({})).toEqualTypeOf<{ stars: number }>()
      expectTypeOf(response.parse({})).toEqualTypeOf<generated.BookModel>()
      expectTypeOf(responses['4XX'].parse({})).toEqualTypeOf<{ reason: string }>()
      expectTypeOf(responses[404]).toEqualTypeOf<undefined>()
      expectTypeOf(schemasOf(addReview).body).toEqualTypeOf(body)
      void api.books.$id.reviews.POST({ params: params.parse(1), query: query.parse(1), cookies: cookies.parse(1), body: body.parse(1) })
      void [schemasOf(putReview).bodies['multipart/form-data'].shape.scan, schemasOf(feed).response.shape.stars.min(1)]
      void schemasOf(putReview).responses[200].shape.flag
      // @ts-expect-error: the description has no such status
      void responses[500]
      // @ts-expect-error: a branch has no schemas
      schemasOf(api.books)`
    const { exports } = await build(input, { dates: true }, usage)
    const { schemasOf, createClient, Book, Odd } = exports
    const server = await answering('{}')
    const unit = createClient({ baseUrl: server.url }).books.$id.reviews.POST
    const { query, body, response, responses } = schemasOf(unit)

    expect(schemasOf(unit).query).toBe(query)
    expect(body.safeParse({ stars: 6 }).error.issues).toMatchObject([{ path: ['stars'] }])
    expect(body.safeParse(undefined).success).toBe(false)
    expect(z.toJSONSchema(query).properties).toMatchObject({
      sort: { enum: ['new', 'old'] },
      text: { type: 'string' },
    })
    await unit.safe({
      params: { id: 1 },
      cookies: { theme: 'dark' },
      query: query.parse({ sort: 'new' }),
      body: body.parse({ stars: 5, at: '2025-03-01T10:00:00Z' }),
    })
    expect(server.last()).toMatchObject({
      url: '/books/1/reviews?sort=new',
      text: '{"stars":5,"at":"2025-03-01T10:00:00.000Z"}',
    })

    expect([response, responses[201]].map((schema) => schema === Book)).toEqual([true, true])
    expect(responses[404]).toBeUndefined()
    expect(Object.keys(responses['4XX'].shape)).toEqual(['reason'])
    const put = schemasOf(exports.putReview)
    expect(Object.keys(put.bodies['multipart/form-data'].shape)).toEqual(['scan'])
    expect([put.bodies['image/png'], put.responses[204]]).toEqual([undefined, undefined])
    expect(put.responses[200]).toBe(Odd)
    expect(put.responseFor(200, 'text/plain').safeParse('long').success).toBe(false)
    expect(schemasOf(exports.feed).response.safeParse({ stars: 1 }).success).toBe(true)
    expect(() => schemasOf(undefined)).toThrow('Expected a fetchtree unit')
  })
})
