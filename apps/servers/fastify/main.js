// A library API as Fastify's manual would have it written.
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'

const app = Fastify({ ajv: { plugins: [multipart.ajvFilePlugin] } })
await app.register(swagger, {
  openapi: { components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } } },
})
await app.register(multipart, { attachFieldsToBody: true })

const object = (properties, ...required) => ({ type: 'object', properties, required })
const text = { type: 'string' }
const genre = { type: 'string', enum: ['fiction', 'poetry'] }
const fields = {
  title: { type: 'string', minLength: 1 },
  genre,
  note: { type: ['string', 'null'] },
}
app.addSchema({
  $id: 'Book',
  ...object({ id: { type: 'integer' }, ...fields }, 'id', 'title', 'genre'),
})

const book = { $ref: 'Book#' }
const params = object({ id: { type: 'integer' } }, 'id')
const refusal = (statusCode, message) => Object.assign(new Error(message), { statusCode })
const secured = (schema) => ({
  schema: { security: [{ bearer: [] }], ...schema },
  async onRequest({ headers }) {
    if (headers.authorization !== 'Bearer ada-token') throw refusal(401, 'Sign in first')
  },
})

const books = new Map()
const covers = new Map()
let lastId = 0

function find({ params: { id } }) {
  if (!books.has(id)) throw refusal(404, 'Book not found')
  return books.get(id)
}

app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger())

const login = {
  body: object({ username: text, password: text }, 'username', 'password'),
  response: { 200: object({ token: text }, 'token') },
}
app.post('/login', { schema: login }, async ({ body }) => {
  if (body.password !== 'bookworm') throw refusal(401, 'Wrong password')
  return { token: 'ada-token' }
})

const list = {
  querystring: object({
    genre: { type: 'array', items: genre },
    page: { type: 'integer', default: 1 },
  }),
  response: { 200: { type: 'array', items: book } },
}
app.get('/books', secured(list), async ({ query }) => {
  const found = [...books.values()].filter((each) => query.genre?.includes(each.genre) ?? true)
  return found.slice(query.page * 2 - 2, query.page * 2)
})

const add = { body: object(fields, 'title', 'genre'), response: { 201: book } }
app.post('/books', secured(add), async ({ body }, reply) => {
  books.set(++lastId, { ...body, id: lastId })
  return reply.code(201).send(books.get(lastId))
})

app.get('/books/:id', secured({ params, response: { 200: book } }), async (request) =>
  find(request),
)

const change = { params, body: object(fields), response: { 200: book } }
app.patch('/books/:id', secured(change), async (request) =>
  Object.assign(find(request), request.body),
)

app.delete(
  '/books/:id',
  secured({ params, response: { 204: { type: 'null' } } }),
  (request, reply) => {
    books.delete(find(request).id)
    reply.code(204).send()
  },
)

const upload = {
  params,
  consumes: ['multipart/form-data'],
  body: object({ file: { isFile: true } }, 'file'),
}
app.put('/books/:id/cover', secured(upload), async (request) => {
  covers.set(find(request).id, await request.body.file.toBuffer())
  return { filename: request.body.file.filename }
})

app.get('/books/:id/cover', secured({ params }), (request, reply) => {
  reply.type('image/png').send(covers.get(find(request).id))
})

const ticks = {
  response: {
    200: {
      content: { 'application/x-ndjson': { schema: object({ n: { type: 'integer' } }, 'n') } },
    },
  },
}
app.get('/ticks', { schema: ticks }, (_, reply) => {
  async function* lines() {
    for (let n = 0; ; n++) yield await sleep(10, `{"n":${n}}\n`)
  }
  reply.type('application/x-ndjson').send(Readable.from(lines()))
})

await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) })
