import { describe, expect, it } from 'vitest'
import { compile, description, INTEGER, json, object, ok, ref, STRING, write } from '../support.ts'
import { answeringWith, clientOf, entry, har, learned, learnIn, posting } from './support.ts'

const NO_CONTENT = { responses: { 200: { description: '' } } }
const swagger = (paths: object, rest = {}) => ({ swagger: '2.0', info: {}, paths, ...rest })

describe('what was never described', () => {
  const traffic = [
    entry('GET /books', [
      { id: 1, tags: [] },
      { id: 2, tags: [], note: null },
    ]),
    entry('GET /books', { message: 'No' }, { status: 404 }),
    entry('GET /books', undefined, { status: 502, type: 'text/plain', text: 'Bad gateway' }),
    entry('POST /books', undefined, { status: 204, request: posting({ title: 'Emma' }) }),
    entry('GET /cover', undefined, { type: 'image/png', text: 'AAAA' }),
  ]
  const paths = { '/books': { get: NO_CONTENT, post: NO_CONTENT }, '/cover': { get: NO_CONTENT } }

  it.each([description(paths), swagger(paths)])('gets types', async (document) => {
    const usage = `import { expectTypeOf } from 'expect-type'
import { api } from './api/index'
const books = await api.books.GET.safe()
if (books.ok) expectTypeOf(books.data[0]?.id).toEqualTypeOf<number | undefined>()
else if (books.status === 404) expectTypeOf(books.error.data.message).toBeString()
expectTypeOf(await api.cover.GET()).toEqualTypeOf<Blob>()
await api.books.POST({ body: { title: 'Emma' } })
// @ts-expect-error
await api.books.POST({ body: { title: 1 } })`
    const { directory, text, takes } = await learned(document, traffic, {}, { 'usage.ts': usage })
    await compile(directory)
    expect(await takes('GET /books', [{ tags: [] }])).toBe(false)
    expect(text).not.toContain('502')
  })

  it('is filled in by later traffic, where the first had only null or an empty list', async () => {
    const { directory } = await learned(description(paths), traffic)
    const later = [entry('GET /books', [{ id: 3, tags: ['new'], note: 'private' }])]
    write(directory, { 'traffic.har': har(later) })
    const { text } = await learnIn(directory)
    const { takes } = await learned(description(paths), later, {}, { 'fixes.yaml': text })
    const books = [
      { tags: ['a'], note: 'b' },
      { tags: [], note: null },
      { tags: [1] },
      { tags: [], note: 1 },
    ]
    const verdicts = books.map((book) => takes('GET /books', [{ id: 1, ...book }]))
    expect(await Promise.all(verdicts)).toEqual([true, true, false, false])
    expect(text).not.toContain('private')
  })

  it('gives way, with a warning, once the owner has described it', async () => {
    const { directory, settings } = await learned(description(paths), traffic.slice(0, 2))
    const list = json({ type: 'array', items: object({ isbn: STRING }) })
    const responses = { 200: list, 404: json(object({ code: INTEGER })) }
    write(directory, { 'api.json': description({ '/books': { get: { responses } } }) })
    const { takes, warnings } = await clientOf({ ...settings, output: `${directory}/later` })
    expect(await takes('GET /books', [{ isbn: '1' }])).toBe(true)
    expect(await takes('GET /books', { code: 1 }, {}, { status: 404 })).toBe(true)
    expect(warnings).toEqual(['needless-action'])
  })

  it.each([
    ['a file under another label', 'application/octet-stream', {}, 'application/pdf', '%PDF'],
    ['text that looks like JSON', 'text/plain', STRING, 'text/plain', '{"a":1}'],
    ['JSON under another label', 'application/json', object({}), 'application/octet-stream', '{}'],
  ])('is not %s, which the client reads anyway', async (_, described, schema, type, text) => {
    const responses = { 200: { content: { [described]: { schema } } } }
    const document = description({ '/a': { get: { responses } } })
    const { actions, takes } = await learned(document, [entry('GET /a', undefined, { type, text })])
    expect([actions, await takes('GET /a', undefined, {}, { type, text })]).toEqual([[], true])
  })

  it('shares the schema of a success that it resembles, and leaves a default to the errors', async () => {
    const document = description(
      {
        '/a': { get: ok(ref('Book')) },
        '/b': { get: { responses: { default: json(ref('Problem')) } } },
      },
      {
        Book: object({ id: INTEGER, title: STRING }, 'id'),
        Problem: object({ detail: STRING }, 'detail'),
      },
    )
    const { actions } = await learned(document, [
      entry('GET /a', { id: 1 }, { status: 201 }),
      entry('GET /b', { id: 1 }),
    ])
    expect(actions.map(({ update }) => update.responses)).toMatchObject([
      { 201: json(ref('Book')) },
      { 200: json({ required: ['id'] }) },
    ])
  })

  it('gives streams the schema of their items, in place of JSON that says nothing', async () => {
    const lines = { content: { 'application/x-ndjson': { schema: object({ n: INTEGER }, 'n') } } }
    const document = description({
      '/events': { get: ok({}) },
      '/lines': { get: { responses: { 200: lines } } },
    })
    const usage = `import { api } from './api/index'
for await (const { data } of await api.events.GET()) data.n satisfies number
for await (const line of await api.lines.GET()) line.n = null`
    const { directory } = await learned(
      document,
      [
        entry('GET /events', undefined, {
          type: 'text/event-stream',
          text: 'data: {"n":1}\n\ndata: {"cut',
        }),
        entry('GET /lines', undefined, {
          type: 'application/x-ndjson',
          text: '{"n":1}\n{"n":null}\n',
        }),
      ],
      {},
      { 'usage.ts': usage },
    )
    await compile(directory)
  })
})

describe('a request', () => {
  const form = (text: string) => ({
    postData: { mimeType: 'application/x-www-form-urlencoded', text },
  })
  const Book = object(
    { id: { ...INTEGER, readOnly: true }, title: STRING, genre: { enum: ['a'] } },
    'id',
    'title',
    'genre',
  )
  const parameters = [
    { name: 'limit', in: 'query', required: true, schema: { ...INTEGER, maximum: 50 } },
    { name: 'sort', in: 'query', schema: { type: 'array', items: { enum: ['a', 'b'] } } },
    { name: 'x-tenant', in: 'header', required: true, schema: STRING },
    { name: 'x-token', in: 'header', required: true, schema: STRING },
  ]
  const document = description(
    {
      '/books': {
        get: { ...NO_CONTENT, parameters },
        post: { ...NO_CONTENT, requestBody: { required: true, ...json(ref('Book')) } },
      },
      '/login': {
        post: {
          ...NO_CONTENT,
          requestBody: {
            content: {
              'application/x-www-form-urlencoded': {
                schema: object({ user: STRING, n: INTEGER }, 'user', 'n'),
              },
            },
          },
        },
      },
    },
    { Book },
  )
  const calls = (status: number) => [
    entry('GET /books?sort=a,b', undefined, {
      status,
      request: { headers: [{ name: 'Accept', value: '*/*' }] },
    }),
    entry('GET /books?limit=99&sort=a&sort=c', undefined, { status }),
    entry('POST /books', undefined, { status, request: posting({ genre: 'b' }) }),
    entry('POST /books', undefined, { status }),
    entry('POST /login', undefined, { status, request: form('n=1') }),
  ]

  it('loosens its schema if the server accepted it', async () => {
    const { takes, actions } = await learned(document, calls(200))
    const headers = { 'x-token': 'a' }
    const verdicts = [
      takes('GET /books', undefined, { headers, query: { limit: 99, sort: ['c'] } }),
      takes('GET /books', undefined, { headers }),
      takes('POST /books', undefined, { body: { genre: 'b' } }),
      takes('POST /books', undefined),
      takes('POST /login', undefined, { body: { n: 1 } }),
      takes('GET /books', undefined),
      takes('GET /books', undefined, { headers, query: { limit: 'a' } }),
      takes('POST /books', undefined, { body: {} }),
    ]
    expect(await Promise.all(verdicts)).toEqual([true, true, true, true, true, false, false, false])
    // A request never has the `id`, so that says nothing of responses.
    expect(actions.map(({ target }) => target).join()).not.toContain("'id'")
    expect(actions).toHaveLength(8)
  })

  it('teaches nothing but its status if the server refused it', async () => {
    const { actions } = await learned(document, calls(422))
    expect(actions.map(({ update }) => update)).toEqual(
      Array(3).fill({ responses: { 422: { description: 'Unprocessable Entity' } } }),
    )
  })

  it('loosens the parameters of Swagger 2.0, which are their own schemas', async () => {
    const id = { name: 'id', in: 'query', type: 'string', format: 'uuid' }
    const count = { name: 'n', in: 'query', type: 'integer' }
    const fields = ['a', 'b'].map((name) => ({
      name,
      in: 'formData',
      required: true,
      type: 'integer',
    }))
    const body = { name: 'body', in: 'body', required: true, schema: object({ a: STRING }, 'a') }
    const { takes } = await learned(
      swagger(
        {
          '/todos': {
            get: { ...NO_CONTENT, parameters: [{ $ref: '#/parameters/id' }, count] },
            post: { ...NO_CONTENT, parameters: fields },
            put: { ...NO_CONTENT, parameters: [body] },
          },
        },
        { parameters: { id } },
      ),
      [
        entry('GET /todos?id=eq.1&n=gt.5'),
        entry('POST /todos', undefined, { request: form('a=1.5') }),
        entry('PUT /todos', undefined, { request: posting({ a: null }) }),
        entry('PUT /todos'),
      ],
    )
    const verdicts = [
      takes('GET /todos', undefined, { query: { id: 'eq.2', n: 'lt.1' } }),
      takes('POST /todos', undefined, { body: { a: 1.5 } }),
      takes('PUT /todos', undefined, { body: { a: null } }),
      takes('PUT /todos', undefined),
      takes('GET /todos', undefined, { query: { n: true } }),
      takes('POST /todos', undefined, { body: { b: 1 } }),
    ]
    expect(await Promise.all(verdicts)).toEqual([true, true, true, true, false, false])
  })
})

it('mends a schema in the file that it lives in', async () => {
  const files = {
    'paths/pets.yaml':
      "get: { responses: { 200: { content: { application/json: { schema: { $ref: '../my pet.json' } } } } } }",
    'my pet.json': {
      ...object({ id: INTEGER, owner: { $ref: '#/$defs/User' } }, 'id'),
      $defs: { User: object({ name: STRING }, 'name') },
    },
  }
  const { takes, actions } = await learned(
    description({ '/pets': { $ref: 'paths/pets.yaml' } }),
    [
      entry('GET /pets', { owner: null }),
      entry('GET /pets', { id: 1, owner: {} }),
      entry('GET /pets', { id: 1 }, { status: 201 }),
    ],
    {},
    files,
  )
  expect(new Set(actions.map((action) => action['x-file']))).toEqual(
    new Set(['my%20pet.json', 'paths/pets.yaml']),
  )
  const verdicts = [{ owner: null }, { owner: {} }, { owner: { name: 1 } }].map((pet) =>
    takes('GET /pets', pet, {}, { status: 201 }),
  )
  expect(await Promise.all(verdicts)).toEqual([true, true, false])
})

it('does not add to an overlay whose `$` is another file', async () => {
  const files = {
    'pet.json': STRING,
    'fixes.yaml': 'overlay: 1.0.0\nextends: pet.json\nactions: []',
  }
  const document = answeringWith('3.1.0', { a: { $ref: 'pet.json' } })
  await expect(learned(document, [], {}, files)).rejects.toThrow('extends only one file')
})

it('stops at a broken reference only if the traffic needs it', async () => {
  const document = answeringWith('3.1.0', { a: STRING, b: ref('Gone') })
  const { directory } = await learned(document, [entry('GET /a', 'x')], { exclude: 'path:/b' })
  write(directory, { 'traffic.har': har([entry('GET /b', 'x')]) })
  await expect(learnIn(directory)).rejects.toThrow(/api.json:\d+:\d+: cannot resolve/)
})
