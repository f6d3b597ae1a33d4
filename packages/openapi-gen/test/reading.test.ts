// What a description means on the wire, where it is unusual or not quite valid.
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  build,
  collect,
  compile,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  project,
  recorder,
  ref,
  STRICTEST,
  STRING,
} from './support.ts'

const Pet = object({ id: INTEGER }, 'id')
const SERVERS = { servers: [{ url: 'https://api.test' }] }
const FORM = 'application/x-www-form-urlencoded'
const list = (items: unknown) => ({ type: 'array', items })
const content = (type: string, schema: unknown, rest = {}) => ({
  content: { [type]: { schema, ...rest } },
})
const replying = (type: string, schema: unknown) => ({
  get: { responses: { 200: content(type, schema) } },
})

describe('a container of the wrong kind', () => {
  const q = { name: 'q', in: 'query', required: true, schema: STRING }
  const proper = {
    servers: SERVERS.servers,
    parameters: [q],
    security: [{ key: [] }],
    requestBody: json(ref('Pet')),
    responses: { 200: json(ref('Pet')) },
  }
  const variants: [string, unknown][] = [
    ['parameters', q],
    ['parameters', { q: { ...q, name: undefined } }],
    ['parameters', { $ref: '#/x-parameters' }],
    ['security', { key: [] }],
    ['security', ['key']],
    ['security', 'key'],
    ['security', [{ key: {} }]],
    ['servers', { url: 'https://api.test' }],
    ['servers', { live: { url: 'https://api.test' } }],
    ['servers', ['https://api.test']],
    ['servers', 'https://api.test'],
    ['requestBody', { schema: ref('Pet') }],
    ['requestBody', ref('Pet')],
    ['requestBody', [json(ref('Pet'))]],
    ['requestBody', json(ref('Pet')).content],
    ['requestBody', { content: [json(ref('Pet')).content] }],
    ['requestBody', { content: { schema: ref('Pet') } }],
    ['responses', [{ 200: json(ref('Pet')) }]],
    ['responses', { 200: { schema: ref('Pet') } }],
    ['responses', { 200: json(ref('Pet')).content }],
    ['tags', 'pets'],
  ]

  it('is read as what it stands for, with a warning', async () => {
    const paths = variants.map(([key, value], index) => [
      `/${index}`,
      { post: { ...proper, [key]: value } },
    ])
    const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'x-key' } }
    const rest = { 'x-parameters': [q], components: { securitySchemes } }
    const { exports, warnings } = await build(description(Object.fromEntries(paths), { Pet }, rest))
    expect(warnings).toEqual(['wrong-container'])

    for (const [index, variant] of variants.entries()) {
      const { fetch, sent } = recorder('{"id":"not a number"}')
      const unit = exports.createClient({ fetch, auth: { key: { value: 'k' } } })[index].POST
      const refusal = await failure(unit({ query: { q: 'a' }, body: { id: 1 } }))
      expect([refusal.phase, sent], JSON.stringify(variant)).toMatchObject([
        'response',
        [{ url: `https://api.test/${index}?q=a`, headers: { 'x-key': 'k' }, body: '{"id":1}' }],
      ])
    }
  })

  it.each([
    ...variants,
    ['parameters', 7],
    ['responses', 'ok'],
    ['security', true],
    ['servers', [1]],
  ])('always gets a warning: %s as %j', async (key, value) => {
    const rest = { 'x-parameters': [q] }
    const input = description({ '/a': { post: { [key as string]: value } } }, { Pet }, rest)
    const { warnings } = await generate({ input, output: project(), check: true })
    expect(warnings.map(({ kind }) => kind).join()).toMatch(/wrong-container|malformed-entry/)
  })
})

describe('a composition is judged whole', () => {
  const described = { allOf: [{ description: 'A pet' }, ref('Pet')] }
  const binary = { type: 'string', format: 'binary' }

  it('in whichever order its members stand', async () => {
    const paths = {
      '/range': {
        post: {
          requestBody: content('*/*', described),
          responses: { 200: content('*/*', described) },
        },
      },
      '/file-first': replying('application/json', { oneOf: [binary, ref('Pet')] }),
      '/file-last': replying('application/json', { oneOf: [ref('Pet'), binary] }),
      '/events': replying('text/event-stream', { oneOf: [{ enum: ['[DONE]'] }, ref('Pet')] }),
      '/lines': replying('application/jsonl', { allOf: [{ type: 'array' }, list(ref('Pet'))] }),
      '/download': replying('*/*', { allOf: [STRING, { format: 'binary' }] }),
    }
    const { exports } = await build(
      description(paths, { Pet }, SERVERS),
      {},
      'expectTypeOf(await generated.api.range.POST({ body: { id: 1 } })).toEqualTypeOf<generated.PetModel>()',
    )
    const { fetch, sent } = recorder('{"id":1}')
    const client = exports.createClient({ fetch })
    expect(await client.range.POST({ body: { id: 2 } })).toEqual({ id: 1 })
    expect(sent).toMatchObject([
      { headers: { 'content-type': 'application/json' }, body: '{"id":2}' },
    ])
    expect(await client['file-first'].GET()).toEqual({ id: 1 })
    expect(await client['file-last'].GET()).toEqual({ id: 1 })
    expect(await client.download.GET()).toBeInstanceOf(Blob)

    const events = recorder('data: {"id":1}\n\ndata: [DONE]\n\n', 'text/event-stream')
    const stream = await exports.createClient({ fetch: events.fetch }).events.GET()
    expect(await collect(stream)).toMatchObject([{ data: { id: 1 } }])
    const lines = recorder('{"id":"x"}\n', 'application/jsonl')
    const items = await exports.createClient({ fetch: lines.fetch }).lines.GET()
    expect((await failure(collect(items))).issues).toMatchObject([{ path: ['id'] }])
  })

  it('as events, through nested unions and wrapped fields', async () => {
    const event = (name: string, data: object) =>
      object({ event: { allOf: [{ const: name }] }, data })
    const wrapped = { allOf: [STRING, { contentSchema: ref('Pet') }] }
    const itemSchema = { oneOf: [event('text', STRING), { oneOf: [event('pet', wrapped)] }] }
    const responses = { 200: content('text/event-stream', undefined, { itemSchema }) }
    const { exports } = await build(description({ '/x': { get: { responses } } }, { Pet }, SERVERS))
    const { fetch } = recorder(
      'event: text\ndata: 1\n\nevent: pet\ndata: {"id":1}\n\n',
      'text/event-stream',
    )
    expect(await collect(await exports.createClient({ fetch }).x.GET())).toEqual([
      { event: 'text', data: '1' },
      { event: 'pet', data: { id: 1 } },
    ])
  })

  it('as a whole query', async () => {
    const schema = {
      allOf: [object({ page: INTEGER }), ref('Filter'), { properties: { page: { minimum: 1 } } }],
      oneOf: [object({ a: STRING }, 'a'), object({ b: STRING }, 'b')],
    }
    const parameters = [
      { name: 'all', in: 'querystring', required: true, ...content(FORM, schema) },
    ]
    const { exports } = await build(
      description(
        { '/x': { get: { parameters } } },
        { Filter: object({ q: STRING }, 'q') },
        SERVERS,
      ),
      {},
      '// @ts-expect-error\ngenerated.api.x.GET({ query: { page: 1 } })',
    )
    const { fetch, sent } = recorder()
    const { GET } = exports.createClient({ fetch }).x
    await GET({ query: { page: 2, q: 'x', b: 'y' } })
    expect(sent).toMatchObject([{ url: 'https://api.test/x?page=2&q=x&b=y' }])
    expect((await failure(GET({ query: { page: 0 } }))).issues).toMatchObject([
      { path: ['page'] },
      { path: ['q'] },
    ])
  })
})

describe('Swagger 2.0', () => {
  const swagger = (schemes: string[], paths: object) => ({
    swagger: '2.0',
    host: 'api.test',
    basePath: '/v1',
    schemes,
    paths,
  })

  it.each([
    ['http', ['https'], 'https'],
    ['http', undefined, 'http'],
    ['https', ['http'], 'https'],
  ])('with the schemes %s and an operation’s %j, calls over %s', async (root, schemes, used) => {
    const { exports } = await build(swagger([root], { '/x': { get: { schemes } } }))
    const { fetch, sent } = recorder()
    await exports.createClient({ fetch }).x.GET()
    await exports.createClient({ fetch, baseUrl: 'http://mock.test' }).x.GET()
    expect(sent.map(({ url }) => url)).toEqual([`${used}://api.test/v1/x`, 'http://mock.test/x'])
  })

  it('gives each level of an array its own collectionFormat', async () => {
    const grid = (name: string, location: string, outer?: string, inner?: string) => ({
      name,
      in: location,
      ...list({ ...list(INTEGER), collectionFormat: inner }),
      collectionFormat: outer,
    })
    const parameters = [
      grid('a', 'query', 'pipes', 'ssv'),
      grid('b', 'query', 'multi'),
      grid('c', 'header', 'csv', 'pipes'),
      grid('d', 'formData', 'pipes'),
    ]
    const { exports } = await build(swagger(['https'], { '/x': { post: { parameters } } }))
    const { fetch, sent } = recorder()
    const value = [[1, 2], [3]]
    const call = { query: { a: value, b: value }, headers: { c: value }, body: { d: value } }
    await exports.createClient({ fetch }).x.POST(call)
    const [{ url, headers, body }] = sent
    expect([decodeURIComponent(new URL(url).search), headers.c, decodeURIComponent(body)]).toEqual([
      '?a=1 2|3&b=1,2&b=3',
      '1|2,3',
      'd=1,2|3',
    ])
  })
})

it('gives a server the defaults of its own variables, though another has the same URL', async () => {
  const template = 'https://{host}.test/{version}'
  const servers = (host: string, rest = {}) => [
    { url: template, variables: { host: { default: host }, ...rest } },
  ]
  const paths = {
    '/a': { get: { servers: servers('uploads') } },
    '/b': { servers: servers('files'), get: {} },
    '/c': { get: { servers: servers('api') } },
  }
  const root = { servers: servers('api', { version: { default: 'v1' } }) }
  const { exports } = await build(description(paths, {}, root))
  const basesWith = async (config: object) => {
    const { fetch, sent } = recorder()
    for (const key of 'abc') await exports.createClient({ fetch, ...config })[key].GET()
    return sent.map(({ url }) => url.slice('https://'.length, -2))
  }
  expect(await basesWith({})).toEqual(['uploads.test/v1', 'files.test/v1', 'api.test/v1'])
  expect(await basesWith({ serverVariables: { version: 'v2' } })).toEqual([
    'uploads.test/v2',
    'files.test/v2',
    'api.test/v2',
  ])
  expect(await basesWith({ operationServers: { [template]: 'https://own.test' } })).toEqual([
    'own.test',
    'own.test',
    'api.test/v1',
  ])
})

it('spells a form field as JSON where its encoding says so, unless it has a style', async () => {
  const asJson = { contentType: 'application/json' }
  const schema = object({ id: STRING, tags: list(STRING), styled: list(STRING), text: STRING })
  const encoding = {
    id: asJson,
    tags: asJson,
    styled: { ...asJson, explode: false },
    text: { contentType: 'text/plain' },
  }
  const form = content(FORM, schema, { encoding })
  const post = { requestBody: form, parameters: [{ in: 'querystring', ...form }] }
  const { exports } = await build(description({ '/x': { post } }, {}, SERVERS))
  const { fetch, sent } = recorder()
  const fields = { id: 'a', tags: ['b', 'c'], styled: ['d', 'e'], text: 'f' }
  await exports.createClient({ fetch }).x.POST({ body: fields, query: fields })
  const expected = [
    ['id', '"a"'],
    ['tags', '["b","c"]'],
    ['styled', 'd,e'],
    ['text', 'f'],
  ]
  expect([...new URLSearchParams(sent[0].body)]).toEqual(expected)
  expect([...new URL(sent[0].url).searchParams]).toEqual(expected)
})

it('takes a binary string in the JSON of a webhook or a callback as text', async () => {
  const mail = object({ raw: { type: 'string', format: 'binary' } })
  const hook = (schema: unknown) => ({ post: { requestBody: json(schema) } })
  const paths = { '/x': { post: { callbacks: { done: { '{$url}': hook({ ...mail }) } } } } }
  const webhooks = { mail: hook(ref('Mail')) }
  const { exports } = await build(
    description(paths, { Mail: mail }, { webhooks }),
    {},
    "expectTypeOf<generated.MailModel['raw']>().toEqualTypeOf<string | undefined>()",
  )
  for (const model of [exports.Mail, exports.DonePayload])
    expect(model.parse({ raw: 'text' })).toEqual({ raw: 'text' })
})

it('tells JSON Lines from JSON by whole words of the media type', async () => {
  const plain = ['vnd.acme.livestream+json', 'vnd.acme.stream+json', 'vnd.jsonlogic+json']
  const lines = ['stream+json', 'x-ndjson', 'jsonl', 'x-jsonlines', 'vnd.acme+json-seq']
  const types = [...plain, ...lines].map((subtype) => `application/${subtype}`)
  const paths = types.map((type, index) => [`/${index}`, replying(type, ref('Pet'))])
  const { exports } = await build(description(Object.fromEntries(paths), { Pet }, SERVERS))
  for (const [index, type] of types.entries()) {
    const result = await exports
      .createClient({ fetch: recorder('{"id":1}\n', type).fetch })
      [index].GET()
    expect(index < plain.length ? [result] : await collect(result), type).toEqual([{ id: 1 }])
  }
})

it('tells a record with `id` and `data` from a whole event', async () => {
  const events = (properties: object) =>
    replying('text/event-stream', object({ ...properties, data: ref('Pet') }, 'data'))
  const paths = {
    '/record': events({ id: INTEGER }),
    '/nested': events({ event: object({ name: STRING }) }),
    '/event': events({ id: INTEGER, event: STRING }),
  }
  const { exports } = await build(description(paths, { Pet }, SERVERS))
  const read = async (key: string, text: string) =>
    collect(
      await exports.createClient({ fetch: recorder(text, 'text/event-stream').fetch })[key].GET(),
    )
  for (const key of ['record', 'nested']) {
    expect(await read(key, 'data: {"id":1,"data":{"id":2}}\n\n')).toEqual([
      { event: 'message', data: { id: 1, data: { id: 2 } } },
    ])
  }
  expect(await read('event', 'event: a\nid: 1\ndata: {"id":2}\n\n')).toEqual([
    { event: 'a', id: '1', data: { id: 2 } },
  ])
})

it('sends a method of its own as it is spelled, from a key in upper case', async () => {
  const additionalOperations = { Purge: ok(), link: ok(), Patch: ok() }
  const { exports } = await build(description({ '/x': { additionalOperations } }, {}, SERVERS))
  const { fetch, sent } = recorder()
  for (const key of ['PURGE', 'LINK', 'PATCH']) await exports.createClient({ fetch }).x[key]()
  await exports.bindOperations({ purge: exports.purgeX }, { fetch }).purge()
  expect(sent.map(({ method }) => method)).toEqual(['Purge', 'link', 'PATCH', 'Purge'])
})

it('keeps its declarations under stripInternal, whatever the comments say', async () => {
  const words = { description: 'Ask ops@internal.example. @internal' }
  const input = description(
    { '/x': { get: { summary: '@internal', ...ok(ref('Outer')) } } },
    {
      Inner: { ...Pet, ...words },
      Outer: object({ inner: ref('Inner'), own: { ...STRING, ...words } }),
    },
  )
  const emitting = { ...STRICTEST, noEmit: false, emitDeclarationOnly: true, stripInternal: true }
  const directory = project({
    'tsconfig.json': {
      compilerOptions: { ...emitting, rootDir: 'api', outDir: 'user/api' },
      include: ['api'],
    },
    'user/tsconfig.json': { compilerOptions: STRICTEST },
    'user/app.ts': `import { api, getX, Inner } from './api/index'
export const used: unknown[] = [getX, Inner, (await api.x.GET()).own]`,
  })
  await generate({ input, output: `${directory}/api` })
  await compile(directory, 'typescript')
  await compile(`${directory}/user`)
})
