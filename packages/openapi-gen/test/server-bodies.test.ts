// Bodies as real servers send and take them, under each option that changes how they are read.
import { beforeAll, describe, expect, it } from 'vitest'
import {
  answering,
  build,
  collect,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  ref,
  STRING,
  serve,
} from './support.ts'

const FILE = { type: 'string', format: 'binary' }
const content = (byType: Record<string, unknown>) => ({
  content: Object.fromEntries(Object.entries(byType).map(([type, schema]) => [type, { schema }])),
})
const gives = (byType: Record<string, unknown>, more = {}) => ({
  get: { responses: { 200: { ...content(byType), ...more } } },
})
const takes = (byType: Record<string, unknown>) => ({
  post: { requestBody: { required: true, ...content(byType) }, responses: { 204: {} } },
})
const anyForm = (schema: unknown) =>
  takes({
    'application/json': schema,
    'application/x-www-form-urlencoded': schema,
    'multipart/form-data': schema,
  })
const NULLABLE = { type: ['string', 'null'] }

const DESCRIPTION = description(
  {
    '/scans': anyForm(ref('Scan')),
    '/profiles': anyForm(ref('Profile')),
    '/notes': takes({ 'application/json': object({ text: STRING }) }),
    '/letters': takes({
      'multipart/form-data': object({
        pages: { type: 'array', items: object({ label: STRING, scan: FILE }) },
        sender: object({ stamps: { type: 'array', items: FILE } }),
        seal: { type: 'string', contentEncoding: 'binary' },
        meta: object({ n: INTEGER }),
      }),
    }),
    '/reports': {
      post: {
        ...takes({ 'multipart/form-data': object({ scan: FILE }, 'scan') }).post,
        responses: {
          200: content({ 'application/json': ref('Count'), 'text/event-stream': ref('Count') }),
          202: json(STRING),
        },
      },
    },
    '/code': { get: ok(ref('Code')) },
    '/anything': { get: ok({}) },
    '/count': { get: ok(INTEGER) },
    '/pdf': gives({ '*/*': { type: 'string', format: 'byte' } }),
    '/pdfs': gives({ '*/*': { type: 'array', items: { type: 'string', format: 'byte' } } }),
    '/watch': gives(
      { 'application/json': object({ result: ref('Count') }) },
      { description: 'OK.(streaming responses)' },
    ),
    '/dotnet': gives({
      'text/event-stream': object({
        data: ref('Count'),
        eventType: NULLABLE,
        eventId: NULLABLE,
        reconnectionInterval: NULLABLE,
      }),
    }),
    '/spring': gives({ '*/*': ref('SseEmitter') }),
    '/versions': gives({
      'application/json': object({ a: STRING }, 'a'),
      'application/json;v=2': object({ b: STRING }, 'b'),
    }),
    '/linked': gives({
      'application/ld+json': object({ members: { type: 'array', items: ref('Count') } }, 'members'),
      'application/json': { type: 'array', items: ref('Count') },
    }),
    '/either': {
      get: ok({
        oneOf: [
          object({ at: { type: 'string', format: 'date' }, b: STRING }, 'at', 'b'),
          object({ c: STRING, d: STRING }, 'c', 'd'),
        ],
      }),
    },
    '/moved': {
      get: { responses: { 303: {}, default: json(object({ message: STRING }, 'message')) } },
    },
  },
  {
    Scan: object({ image: FILE, pages: INTEGER }, 'image'),
    Profile: {
      allOf: [
        object({ id: { ...INTEGER, readOnly: true }, name: STRING }, 'id', 'name'),
        object({ photo: { ...NULLABLE, format: 'uri' } }),
      ],
    },
    Count: object({ n: INTEGER }, 'n'),
    Code: NULLABLE,
    SseEmitter: object({ timeout: INTEGER }),
  },
)

const USAGE = `
const { api } = generated
const file = new File([], 'a')
void api.scans.POST({ body: { image: file } })
void api.scans.POST({ body: { image: new Uint8Array() } })
void api.scans.POST.safe({ body: new FormData() })
void api.scans.POST({ body: new URLSearchParams(), contentType: 'application/x-www-form-urlencoded' })
void api.profiles.POST({ body: { name: 'a', photo: file } })
void api.letters.POST({ body: { seal: file, pages: [{ scan: new Uint8Array() }] } })
void api.letters.POST({ body: new FormData() })
// @ts-expect-error a file does not go as JSON
void api.profiles.POST({ body: { name: 'a', photo: file }, contentType: 'application/json' })
// @ts-expect-error only a URL may be a file
void api.profiles.POST({ body: { name: file } })
expectTypeOf<Parameters<typeof api.reports.POST>[0]['body']>().toEqualTypeOf<{ scan: Blob }>()

type Count = generated.CountModel
export async function results(): Promise<void> {
  expectTypeOf(await api.pdfs.GET()).toEqualTypeOf<Blob>()
  expectTypeOf(await api.moved.GET()).toBeUnknown()
  for await (const { data } of await api.dotnet.GET()) expectTypeOf(data).toEqualTypeOf<Count>()
  for await (const { result } of await api.watch.GET()) expectTypeOf(result?.n).toExtend<number | undefined>()
  expectTypeOf(await api.linked.GET({ accept: 'application/json' })).toEqualTypeOf<Count[]>()
  expectTypeOf((await api.linked.GET.query({ accept: 'application/ld+json' })).members).toEqualTypeOf<Count[]>()
  expectTypeOf(await api.linked.GET()).toEqualTypeOf<Count[] | { members: Count[] }>()
  const plain = await api.reports.POST({ body: new FormData(), accept: 'application/json' })
  expectTypeOf(plain).toEqualTypeOf<Count | string>()
  const events = await api.reports.POST.safe({ body: { scan: file }, accept: 'text/event-stream' })
  if (events.ok && events.status === 200) for await (const { data } of events.data) expectTypeOf(data).toEqualTypeOf<Count>()
}`

describe.each<[string, object]>([
  ['the defaults', {}],
  ['conversions', { dates: true, int64: 'bigint', unknownKeys: 'strip', openEnums: true }],
  ['builtin', { validator: 'builtin' }],
  ['no validation', { validation: false }],
])('with %s', (name, options) => {
  let createClient: any
  beforeAll(async () => {
    createClient = (await build(DESCRIPTION, options, USAGE)).exports.createClient
  })
  const file = new File(['png'], 'a.png', { type: 'image/png' })

  async function post(route: string, body: unknown) {
    const server = await answering('', undefined, 204)
    await createClient({ baseUrl: server.url })[route].POST({ body })
    const { body: bytes, headers } = server.last()
    const type = headers['content-type']!
    const form = await new Response(bytes, { headers: { 'content-type': type } }).formData()
    const fields = [...form].map(async ([key, value]) => [
      key,
      typeof value === 'string' ? value : `file ${await value.text()}`,
    ])
    return [type.replace(/;.*/, ''), ...(await Promise.all(fields))]
  }
  async function get(route: string, reply: string | Buffer, type?: string, input = {}) {
    const server = await answering(reply, type)
    return createClient({ baseUrl: server.url })[route].GET(input)
  }

  it.each([file, Buffer.from('png'), new TextEncoder().encode('png')])(
    'sends a file as multipart, though JSON comes first (%#)',
    async (image) => {
      const type = 'multipart/form-data'
      expect(await post('scans', { image, pages: 2 })).toEqual([
        type,
        ['image', 'file png'],
        ['pages', '2'],
      ])
      expect(await post('profiles', { name: 'a', photo: image })).toEqual([
        type,
        ['name', 'a'],
        ['photo', 'file png'],
      ])
    },
  )

  it('gives a nested file a part of its own', async () => {
    const body = {
      pages: [{ label: 'a', scan: file }],
      sender: { stamps: [file, Buffer.from('b')] },
      seal: file,
      meta: { n: 1 },
    }
    expect((await post('letters', body)).slice(1)).toEqual([
      ['pages[0][label]', 'a'],
      ['pages[0][scan]', 'file png'],
      ['sender[stamps][]', 'file png'],
      ['sender[stamps][]', 'file b'],
      ['seal', 'file png'],
      ['meta', '{"n":1}'],
    ])
  })

  it('sends a ready form in its own media type', async () => {
    const form = new FormData()
    form.append('seal', file)
    for (const route of ['scans', 'letters']) {
      expect(await post(route, form)).toEqual(['multipart/form-data', ['seal', 'file png']])
    }
    expect(await post('scans', new URLSearchParams('pages=1'))).toEqual([
      'application/x-www-form-urlencoded',
      ['pages', '1'],
    ])
  })

  it('refuses a file where there is no multipart', async () => {
    for (const text of [file, Buffer.from('a')]) {
      expect((await failure(post('notes', { text }))).message).toContain('invalid body.text')
    }
  })

  it.skipIf(name === 'no validation')('still checks what stands beside a file', async () => {
    expect((await failure(post('profiles', { photo: file }))).message).toContain(
      'body.name: missing',
    )
    expect((await failure(post('notes', new FormData()))).phase).toBe('body')
  })

  it.each(['12345', '1.10', 'true', 'null', '{"a":1}', ''])(
    'keeps the text %j as text',
    async (text) => {
      for (const validate of ['throw', 'warn', 'off']) {
        for (const route of ['code', 'anything'])
          expect(await get(route, text, 'text/plain', { validate })).toBe(text)
      }
    },
  )

  it('reads JSON by its label, and under a wrong one where no string is asked for', async () => {
    expect([
      await get('code', '"a"', 'application/json'),
      await get('code', 'null', 'application/json'),
    ]).toEqual(['a', null])
    expect([
      await get('anything', '[1]', 'application/json'),
      await get('anything', '[1]'),
    ]).toEqual([[1], [1]])
    expect(await get('count', '12', 'text/plain')).toBe(12)
    expect(await get('anything', '<html></html>', 'text/html')).toBe('<html></html>')
  })

  it.each([
    ['anything', 'application/octet-stream', Buffer.from('[1]')],
    ['anything', 'application/postscript', Buffer.from([37, 33, 255])],
    ['anything', undefined, Buffer.from([255, 216])],
    ['pdf', 'application/pdf', Buffer.from([37, 200])],
    ['pdfs', 'application/pdf', Buffer.from([37, 200])],
  ])('keeps the bytes of /%s under %s', async (route, type, bytes) => {
    expect(Buffer.from(await (await get(route, bytes, type)).arrayBuffer())).toEqual(bytes)
  })

  it.each(['anything', 'code', 'count', 'versions', 'moved'])(
    'never hangs on a stream that /%s does not describe',
    async (route) => {
      for (const type of ['text/event-stream', 'application/x-ndjson']) {
        const server = await serve((_, response) =>
          response.writeHead(200, { 'content-type': type }).write('\n'),
        )
        expect(
          (await failure(createClient({ baseUrl: server.url })[route].GET())).message,
        ).toContain('.raw()')
      }
    },
  )

  it('reads streams as frameworks describe them', async () => {
    const lines = await get('watch', '{"result":{"n":1}}\n{"result":{"n":2}}\n', 'application/json')
    expect(await collect(lines)).toEqual([{ result: { n: 1 } }, { result: { n: 2 } }])
    const events = await get(
      'dotnet',
      'data: {"n":1}\n\ndata:\n\ndata: {"n":2}\n\n',
      'text/event-stream',
    )
    expect(await collect(events)).toMatchObject([{ data: { n: 1 } }, { data: { n: 2 } }])
    expect(await collect(await get('spring', 'data: a\n\n', 'text/event-stream'))).toMatchObject([
      { data: 'a' },
    ])
  })

  it('picks a schema by the parameters of its media type', async () => {
    expect(await get('versions', '{"b":"x"}', 'Application/JSON; V="2"; charset=utf-8')).toEqual({
      b: 'x',
    })
    expect(await get('versions', '{"a":"x"}', 'application/json; v=3')).toEqual({ a: 'x' })
  })

  it('asks for one media type, and holds the answer to it', async () => {
    const server = await answering('{"n":1}', 'application/json')
    const { POST } = createClient({ baseUrl: server.url }).reports
    expect(await POST({ body: { scan: file }, accept: 'application/json' })).toEqual({ n: 1 })
    const error = await failure(POST({ body: { scan: file }, accept: 'text/event-stream' }))
    expect(error.message).toContain('JSON came instead')
    expect(server.requests.map(({ headers }) => headers.accept)).toEqual([
      'application/json',
      'text/event-stream',
    ])
  })

  it('takes whatever a redirect leads to', async () => {
    const server = await serve(({ url }, response) =>
      url === '/moved'
        ? response.writeHead(303, { location: '/a.csv' }).end()
        : response.writeHead(200, { 'content-type': 'text/csv' }).end('1'),
    )
    expect(await createClient({ baseUrl: server.url }).moved.GET()).toBe('1')
  })

  it.skipIf(name === 'no validation')('names what the nearest branch lacks', async () => {
    expect((await failure(get('either', '{"at":"2025-01-01"}', 'application/json'))).message).toBe(
      `GET /either: invalid response.b: missing in branch 1, the nearest; the server answered 200. If the description is wrong, try validate: 'lenient', --overlay or fetchtree learn`,
    )
  })
})
