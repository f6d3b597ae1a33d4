// The server against clients that others wrote: openapi-fetch, and curl for multipart.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createHandler } from '@fetchtree/fetch/server'
import { getRequestListener } from '@hono/node-server'
import createClient, { createQuerySerializer } from 'openapi-fetch'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { generate } from '../src/index.ts'
import { build, description, INTEGER, json, object, project, read, ref, STRING } from './support.ts'

const list = (items: object) => ({ type: 'array', items })
const FILE = { ...STRING, format: 'binary' }
const COLOR = object({ R: INTEGER, name: STRING })
const responses = { 201: json(ref('Book')) }
const inPath = (name: string, style: string, explode: boolean, schema: object) => ({
  name,
  in: 'path',
  required: true,
  style,
  explode,
  schema,
})
const input = description(
  {
    '/styles/{simple}/{label}/{matrix}': {
      get: {
        parameters: [
          inPath('simple', 'simple', false, list(STRING)),
          inPath('label', 'label', true, list(INTEGER)),
          inPath('matrix', 'matrix', true, COLOR),
          { name: 'text', in: 'query', schema: STRING },
          { name: 'ids', in: 'query', schema: list(INTEGER) },
          { name: 'deep', in: 'query', style: 'deepObject', schema: COLOR },
          { name: 'commas', in: 'query', explode: false, schema: list(STRING) },
          {
            name: 'pipes',
            in: 'query',
            style: 'pipeDelimited',
            explode: false,
            schema: list(STRING),
          },
          {
            name: 'spaces',
            in: 'query',
            style: 'spaceDelimited',
            explode: false,
            schema: list(INTEGER),
          },
          { name: 'X-Count', in: 'header', schema: INTEGER },
        ],
        responses,
      },
    },
    '/books': {
      post: {
        requestBody: {
          required: true,
          content: {
            'application/json': { schema: ref('Book') },
            'application/x-www-form-urlencoded': { schema: ref('Book') },
          },
        },
        responses,
      },
    },
    '/upload': {
      post: {
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: object(
                {
                  title: STRING,
                  ids: list(INTEGER),
                  meta: COLOR,
                  more: COLOR,
                  cover: FILE,
                  pages: list(FILE),
                },
                'cover',
              ),
            },
          },
        },
        responses,
      },
    },
  },
  {
    Book: object(
      { id: { ...INTEGER, readOnly: true }, title: STRING, year: INTEGER },
      'id',
      'title',
    ),
  },
)

const book = { id: 1, title: 'Emma' }
const handler = vi.fn((_: any) => ({ status: 201, body: book }))
const received = () => handler.mock.lastCall![0]
const server = createServer()
let baseUrl: string
let client: any

beforeAll(async () => {
  const { exports } = await build(input)
  const handlers: any = {
    styles: { $simple: { $label: { $matrix: { GET: handler } } } },
    books: { POST: handler },
    upload: { POST: handler },
  }
  server.on(
    'request',
    getRequestListener(createHandler(exports.api, handlers, { description: input })),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  client = createClient({ baseUrl })
})
afterAll(() => {
  server.closeAllConnections()
  server.close()
})

it.each<[object, any]>([
  [{ text: 'a+b &é', ids: [1, 2], deep: { R: 1, name: '[x]' } }, {}],
  [{ commas: ['a,b', 'c'] }, { array: { style: 'form', explode: false } }],
  [{ pipes: ['a b', 'c'] }, { array: { style: 'pipeDelimited', explode: false } }],
  [{ spaces: [1, 2] }, { array: { style: 'spaceDelimited', explode: false } }],
])('reads the parameters of openapi-fetch: %j', async (query, style) => {
  const path = { simple: ['a/b', 'c,d'], label: [1, 2], matrix: { R: 3, name: 'é;' } }
  const { data } = await client.GET('/styles/{simple}/{.label*}/{;matrix*}', {
    params: { path, query, header: { 'X-Count': 4 } },
    querySerializer: createQuerySerializer(style),
  })
  const { params, query: given, headers } = received()
  expect([data, params, given, headers]).toEqual([book, path, query, { 'X-Count': 4 }])
})

it.each(['application/json', 'application/x-www-form-urlencoded'])(
  'reads the %s of openapi-fetch, and says what is wrong',
  async (type) => {
    const post = (body: object) =>
      client.POST('/books', { body, headers: { 'Content-Type': type } })
    expect((await post({ id: 9, title: 'a b&c', year: 1815 })).data).toEqual(book)
    expect([received().contentType, received().body]).toEqual([
      type,
      { title: 'a b&c', year: 1815 },
    ])
    expect((await post({ year: 'soon' })).error).toMatchObject({
      status: 400,
      issues: [{ path: ['title'] }, { path: ['year'] }],
    })
  },
)

it('reads the multipart body of curl', async () => {
  const bytes = Buffer.from(Array.from({ length: 70_000 }, (_, index) => index % 251))
  const cwd = project({ 'a.png': bytes, 'meta.json': { R: 1 } })
  const fields = [
    'title=Émma',
    'ids=1',
    'ids=2',
    'meta=@meta.json;type=application/json',
    'more={"R":2}',
    'cover=@a.png;filename=c"over.png',
    'pages=<a.png',
  ]
  const args = [
    '-sS',
    '--noproxy',
    '*',
    ...fields.flatMap((field) => ['-F', field]),
    `${baseUrl}/upload`,
  ]
  const { stdout } = await promisify(execFile)('curl', args, { cwd })
  expect(JSON.parse(stdout)).toEqual(book)

  const { cover, pages, ...others } = received().body
  expect(others).toEqual({ title: 'Émma', ids: [1, 2], meta: { R: 1 }, more: { R: 2 } })
  expect([cover.name, cover.type, pages.length]).toEqual(['c"over.png', 'image/png', 1])
  for (const file of [cover, pages[0]])
    expect(bytes.equals(Buffer.from(await file.arrayBuffer()))).toBe(true)
})

it('serves a description from which the same models are generated', async () => {
  const directory = project()
  await generate({ input: `${baseUrl}/openapi.json`, output: join(directory, 'served') })
  await generate({ input, output: join(directory, 'own') })
  expect(read(directory, 'served/models.ts')).toBe(read(directory, 'own/models.ts'))
})
