// The routes of `apps.ts` as a description, and the client that `--validator builtin` makes of it.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CACHE } from '../downloads.ts'
import { emptyDirectory } from '../project.ts'

const DIRECTORY = join(CACHE, 'server-books')

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (name: string) => ({ content: { 'application/json': { schema: ref(name) } } })
const reply = (name: string) => ({ description: name, ...json(name) })
const object = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
})
const parameter = (location: string, name: string, schema: object) => ({
  in: location,
  name,
  required: true,
  schema,
})

const newBook = {
  title: { type: 'string', minLength: 1, maxLength: 80 },
  genre: ref('Genre'),
  year: { type: 'integer', minimum: 1450 },
}

const DESCRIPTION = {
  openapi: '3.1.0',
  info: { title: 'Books', version: '1' },
  paths: {
    '/books': {
      get: {
        parameters: [
          parameter('query', 'genre', ref('Genre')),
          parameter('query', 'limit', { type: 'integer', maximum: 50 }),
        ],
        responses: { 200: reply('Page') },
      },
      post: {
        requestBody: { required: true, ...json('NewBook') },
        responses: { 201: reply('Book') },
      },
    },
    '/books/{id}': {
      get: {
        parameters: [parameter('path', 'id', { type: 'integer' })],
        responses: { 200: reply('Book') },
      },
    },
  },
  components: {
    schemas: {
      Genre: { enum: ['fiction', 'poetry', 'science'] },
      NewBook: object(newBook),
      Book: object({ ...newBook, id: { type: 'integer' } }),
      Page: object({ items: { type: 'array', items: ref('Book') } }),
    },
  },
}

/** Writes the client. The servers' processes only load it, so that none of them holds the generator. */
export async function generateBooks(): Promise<void> {
  const { generate } = await import('@fetchtree/openapi-gen')
  const output = emptyDirectory(DIRECTORY)
  await generate({ input: DESCRIPTION, output, validator: 'builtin', zod: 'none' })
}

/** The router of the client that `generateBooks` has written. */
export async function loadBooks(): Promise<object> {
  return (await import(pathToFileURL(join(DIRECTORY, 'index.ts')).href)).api
}
