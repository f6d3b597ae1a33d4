// The generated client against a server that validates from the same description with other code.
import { once } from 'node:events'
import express from 'express'
import { middleware } from 'express-openapi-validator'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { build, description, failure, INTEGER, object, ok, STRING } from './support.ts'

const list = (items: unknown) => ({ type: 'array', items })
const responses = { 200: { description: 'echo', ...ok().responses[200] } }
const post = (type: string, media: object) => ({
  post: { requestBody: { required: true, content: { [type]: media } }, responses },
})
const FILE = { ...STRING, format: 'binary' }
const parameters = [
  { name: 'id', in: 'path', required: true, schema: STRING },
  { name: 'exploded', in: 'query', schema: list(INTEGER) },
  { name: 'commas', in: 'query', explode: false, schema: list(INTEGER) },
  { name: 'pipes', in: 'query', style: 'pipeDelimited', explode: false, schema: list(STRING) },
  { name: 'spaces', in: 'query', style: 'spaceDelimited', explode: false, schema: list(STRING) },
  {
    name: 'deep',
    in: 'query',
    style: 'deepObject',
    explode: true,
    schema: object({ size: object({ min: INTEGER }, 'min'), tags: list(STRING) }, 'size'),
  },
  {
    name: 'json',
    in: 'query',
    content: { 'application/json': { schema: object({ a: INTEGER }, 'a') } },
  },
  { name: 'text', in: 'query', schema: STRING },
  { name: 'X-Count', in: 'header', required: true, schema: INTEGER },
  { name: 'theme', in: 'cookie', required: true, schema: { ...STRING, enum: ['dark mode'] } },
]
const paths = {
  '/search/{id}': { get: { parameters, responses } },
  '/form': post('application/x-www-form-urlencoded', {
    schema: object(
      { name: STRING, ids: list(INTEGER), meta: object({ n: INTEGER }, 'n') },
      'name',
      'meta',
    ),
    encoding: { meta: { style: 'deepObject', explode: true } },
  }),
  '/upload': post('multipart/form-data', {
    schema: object(
      { title: STRING, cover: FILE, pages: list(FILE), meta: object({ n: INTEGER }, 'n') },
      'title',
      'cover',
    ),
  }),
  '/secret': { get: { security: [{ login: [], key: [] }, { jwt: [] }], responses } },
}
const securitySchemes = {
  login: { type: 'http', scheme: 'basic' },
  jwt: { type: 'http', scheme: 'bearer' },
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
}
// OpenAPI 3.0 allows no empty `required`.
const input = JSON.parse(
  JSON.stringify(
    description(paths, {}, { openapi: '3.0.3', components: { securitySchemes } }),
    (key, value) => (key === 'required' && value.length === 0 ? undefined : value),
  ),
)

let server: any
let connect: (config?: object) => any

beforeAll(async () => {
  const app = express()
  app.use(express.urlencoded({ extended: true }), (request: any, _: any, next: any) => {
    request.cookies = Object.fromEntries(
      new URLSearchParams(request.headers.cookie?.replaceAll('; ', '&')),
    )
    next()
  })
  app.use(middleware({ apiSpec: structuredClone(input), validateRequests: { coerceTypes: true } }))
  app.use(({ openapi, query, body, files = [] }: any, response: any) =>
    response.json({
      params: openapi.pathParams,
      query,
      body,
      files: files.map((file: any) => [
        file.fieldname,
        file.originalname,
        file.mimetype,
        String(file.buffer),
      ]),
    }),
  )
  app.use((error: any, _request: any, response: any, _next: any) =>
    response.status(error.status ?? 500).json(error.message),
  )
  server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { exports } = await build(input)
  connect = (config) =>
    exports.createClient({ baseUrl: `http://127.0.0.1:${server.address().port}`, ...config })
})
afterAll(() => server.close())

it('passes parameters', async () => {
  const query = {
    exploded: [1, 2],
    commas: [3, 4],
    pipes: ['a', 'b'],
    spaces: ['c', 'd'],
    deep: { size: { min: 0 }, tags: ['x', 'y'] },
    json: { a: 1 },
    text: 'a&b=c/é+ ?',
  }
  const call = {
    params: { id: 'a/b c' },
    query,
    headers: { 'X-Count': 0 },
    cookies: { theme: 'dark mode' },
  }
  expect(await connect().search.$id.GET(call)).toMatchObject({ params: call.params, query })
  expect(
    (
      await failure(
        connect({ validate: 'off' }).search.$id.GET({ ...call, query: { commas: ['x'] } }),
      )
    ).status,
  ).toBe(400)
})

it('passes a form', async () => {
  const body = { name: 'Zoë & co', ids: [1, 2], meta: { n: 3 } }
  expect((await connect().form.POST({ body })).body).toEqual(body)
})

it('passes an upload', async () => {
  const body = {
    title: 'é',
    meta: { n: 1 },
    cover: new File(['c'], 'c.png', { type: 'image/png' }),
    pages: [new File(['1'], '1'), new File(['2'], '2')],
  }
  expect(await connect().upload.POST({ body })).toMatchObject({
    body: { title: 'é', meta: { n: 1 } },
    files: [
      ['cover', 'c.png', 'image/png', 'c'],
      ['pages', '1', 'application/octet-stream', '1'],
      ['pages', '2', 'application/octet-stream', '2'],
    ],
  })
})

it('passes auth exactly when an alternative is complete', async () => {
  const login = { username: 'u', password: 'p' }
  const configs = [{ login, key: { value: 'k' } }, { login, jwt: { token: 't' } }, { login }, {}]
  const results = await Promise.all(configs.map((auth) => connect({ auth }).secret.GET.safe()))
  expect(results.map(({ status }) => status)).toEqual([200, 200, 401, 401])
})
