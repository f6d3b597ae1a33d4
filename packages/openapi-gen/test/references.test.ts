import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  build,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  project,
  read,
  recorder,
  ref,
  STRING,
  sendJson,
  serve,
} from './support.ts'

const to = ($ref: string) => ({ $ref })

/** Builds `api.json`, whose model `T` must have a string `a` and an integer `b`. */
async function expectStringAndInteger(files: Record<string, unknown>) {
  const { exports, warnings } = await build(join(project(files), 'api.json'))
  const values = [{ a: 'x', b: 1 }, { a: 1 }, { b: 'x' }]
  expect(values.map((value) => exports.T.safeParse(value).success)).toEqual([true, false, false])
  return warnings
}

const T = (a: string, b: string, rest = {}) => ({ ...object({ a: to(a), b: to(b) }), ...rest })
const anchored = (schema: object) => ({ $defs: { x: { $anchor: 'id', ...schema } } })

describe('a reference starts from its resource', () => {
  it.each<[string, object, object?, object?]>([
    [
      'an anchor belongs to its file',
      { T: T('a.json#id', 'b.json#id') },
      { 'a.json': anchored(STRING), 'b.json': anchored(INTEGER) },
    ],
    [
      'an anchor belongs to its $id',
      {
        T: T('#id', 'urn:b#id', { $id: 'urn:t', ...anchored(STRING) }),
        B: { $id: 'urn:b', ...anchored(INTEGER) },
      },
    ],
    [
      'older and dynamic anchors count',
      { T: T('#a', '#b'), A: { $id: '#a', ...STRING }, B: { $dynamicAnchor: 'b', ...INTEGER } },
    ],
    [
      'a relative $id starts from the one around it',
      {
        T: T('https://s.test/one/x', 'https://s.test/two/x'),
        One: { $id: 'https://s.test/one/', $defs: { x: { $id: 'x', ...STRING } } },
        Two: { $id: 'https://s.test/two/', $defs: { x: { $id: 'x', ...INTEGER } } },
      },
    ],
    [
      'an $id in an example names nothing',
      {
        A: { $id: 'a', ...STRING },
        B: { $id: 'b', ...INTEGER },
        T: T('a', 'b', { example: { $id: 'a' } }),
      },
    ],
    [
      'an $id may be in a file that is loaded later',
      { T: T('https://s.test/a', 'lib.json#/$defs/b') },
      { 'lib.json': { $defs: { a: { $id: 'https://s.test/a', ...STRING }, b: INTEGER } } },
    ],
    [
      'files with a published $id are found side by side',
      { T: T('a.json', '#/components/schemas/B', { $id: 'https://s.test/t.json' }), B: INTEGER },
      { 'a.json': STRING },
    ],
    [
      '$self names the description',
      { T: T('urn:acme#/components/schemas/A', '#/components/schemas/B'), A: STRING, B: INTEGER },
      {},
      { openapi: '3.2.0', $self: 'urn:acme' },
    ],
    [
      '$self is the base of relative references',
      { T: T('a.json', 'api#/components/schemas/B'), B: INTEGER },
      { 'v2/a.json': STRING, 'a.json': INTEGER },
      { openapi: '3.2.0', $self: 'v2/api' },
    ],
    [
      'a name may be spelled like a keyword that holds data',
      { T: to('t.json#/default') },
      {
        't.json': {
          default: T('#/x-a/properties/example', 'b.json'),
          'x-a': object({ example: to('a.json') }),
        },
        'a.json': STRING,
        'b.json': INTEGER,
      },
    ],
  ])('%s', async (_, schemas, files, rest) => {
    const input = description({}, schemas, rest)
    expect(await expectStringAndInteger({ 'api.json': input, ...files })).toEqual([])
  })

  it('.NET’s second # starts from the enclosing schema, also through a reference', async () => {
    const nested = (pointer: string) => to(`#/components/schemas/#/properties/${pointer}`)
    const properties = {
      list: { type: 'array', items: STRING },
      line: ref('Line'),
      a: nested('list/items'),
      b: nested('line/properties/count'),
    }
    const schemas = {
      Other: object({ list: {} }),
      Line: object({ count: INTEGER }),
      T: object(properties),
    }
    expect(await expectStringAndInteger({ 'api.json': description({}, schemas) })).toEqual([
      'nested-pointer',
    ])
  })

  it('does not find an anchor of another file', async () => {
    const directory = project({
      'api.json': description({}, { T: T('a.json#id', '#id') }),
      'a.json': anchored(STRING),
    })
    const run = generate({ input: join(directory, 'api.json'), output: directory })
    expect((await failure(run)).message).toContain('cannot resolve $ref "#id"')
  })
})

describe('a remote description', () => {
  const host = (document: object) =>
    serve(({ url }, response) => sendJson(response, url.startsWith('/api.json') ? document : {}))

  it('has nothing fetched that only looks like a reference', async () => {
    const data = () => ({ nested: [to('/admin/delete')] })
    const media = {
      schema: {
        example: data(),
        examples: [data()],
        default: data(),
        const: data(),
        enum: [data()],
      },
      example: data(),
      examples: { inline: { value: data(), dataValue: data() }, shared: to('example.json') },
    }
    const responses = {
      200: { content: { 'application/json': media }, examples: { 'application/json': data() } },
      default: to('error.json'),
    }
    const named = object({ example: to('a.json'), 'x-b': to('b.json') })
    const server = await host(
      description({ '/a': { get: { responses, 'x-sample': data() } } }, { default: named }),
    )
    await generate({
      input: `${server.url}/api.json`,
      output: project(),
      headers: { 'x-key': 'k' },
    })
    expect(server.requests.map(({ url }) => url).sort()).toEqual(
      ['a', 'api', 'b', 'error', 'example'].map((name) => `/${name}.json`),
    )
  })

  it.each(['#', '#top', '', '.', 'v1#top'])(
    'leaves its token out of a client whose server is "%s"',
    async (url) => {
      const paths = { '/a': { get: {} }, '/b': { get: { servers: [{ url: '#b' }] } } }
      const server = await host(description(paths, {}, { servers: [{ url }] }))
      const { exports, directory } = await build(`${server.url}/api.json?token=s3cret`)
      expect(read(directory, 'api/api.ts')).not.toContain('s3cret')
      await exports.api.a.GET()
      expect(server.last().url).toBe(url.startsWith('v1') ? '/v1/a' : '/a')
    },
  )
})

describe('a broken part', () => {
  const gone = to('#/nowhere')
  const broken = (operation: object) => ({ get: { tags: ['bad'], ...operation } })
  const schemas = {
    Good: object({ id: INTEGER }),
    Bad: { allOf: [gone, object({ id: INTEGER })] },
    Loop: ref('Loop'),
  }
  const describeWith = (item: object, models: object = { Good: schemas.Good }, rest = {}) =>
    description(
      { '/good': { get: { tags: ['good'], ...ok(ref('Good')) } }, '/bad': item },
      models,
      rest,
    )
  const run = (input: object, options = {}) => generate({ input, output: project(), ...options })

  it.each<[string, object, object?]>([
    ['schema', broken(ok(gone))],
    ['model', broken(ok(ref('Bad'))), schemas],
    ['circle', broken(ok(ref('Loop'))), schemas],
    ['parameter', broken({ parameters: [gone] })],
    ['parameter of the path', { parameters: [gone], ...broken({}) }],
    ['body', broken({ requestBody: to('gone.json') })],
    ['response', broken({ responses: { 200: gone } })],
    ['operation', { get: gone }],
    ['path item', gone],
  ])('is fatal unless a filter leaves it out: a %s', async (_, item, models) => {
    const input = describeWith(item, models)
    for (const options of [{}, { exclude: '/good' }])
      expect((await failure(run(input, options))).message).toMatch(/input:\d+:\d+: .*\$ref/)
    for (const options of [{ exclude: 'path:/bad' }, { include: '/good' }])
      expect(await run(input, { ...options, strict: true })).toMatchObject({
        operations: 1,
        models: 1,
      })
  })

  it('leaves a client that works', async () => {
    const { exports } = await build(describeWith(broken(ok(ref('Bad'))), schemas), {
      exclude: 'tag:bad',
    })
    const client = exports.createClient({
      baseUrl: 'https://api.test',
      fetch: recorder('{"id":1}').fetch,
    })
    expect([await client.good.GET(), client.bad]).toEqual([{ id: 1 }, undefined])
  })

  it('stays fatal if what is kept shares it, or might be in it', async () => {
    const shared = describeWith(broken(ok(ref('Good'))), { Good: object({ id: gone }) })
    expect((await failure(run(shared, { exclude: '/bad' }))).message).toContain('#/nowhere')
    expect((await failure(run(describeWith(gone), { include: 'tag:good' }))).message).toContain(
      '#/nowhere',
    )
  })

  it('in a webhook’s payload is left out by any filter', async () => {
    const webhooks = { ping: { post: { requestBody: gone } } }
    const input = describeWith(broken({}), undefined, { webhooks })
    expect((await failure(run(input))).message).toContain('#/nowhere')
    expect((await run(input, { include: '/good' })).operations).toBe(1)
  })

  it('has its warnings left out with it', async () => {
    const input = describeWith(broken(ok({ enum: [] })))
    expect((await run(input)).warnings).toHaveLength(1)
    expect((await run(input, { exclude: '/bad' })).warnings).toEqual([])
  })

  it('is no obstacle where a client has no use for it', async () => {
    const hook = () => ({ post: { parameters: [gone], responses: { 200: json(gone) } } })
    const item = broken({
      parameters: [{ name: 'Authorization', in: 'header', schema: gone }],
      responses: { 101: { headers: { Upgrade: gone } }, 204: json(gone) },
      callbacks: { done: { '{$url}': hook() } },
    })
    const input = describeWith(item, undefined, { webhooks: { ping: hook() } })
    expect(await run(input, { strict: true })).toMatchObject({ operations: 2 })
  })
})
