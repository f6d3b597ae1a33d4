// The same three routes with the same schemas, for us and for Hono.
import { f } from '@fetchtree/fetch'
import { createHandler, type Handlers } from '@fetchtree/fetch/server'
import { zValidator } from '@hono/zod-validator'
import { Hono } from 'hono'
import * as z from 'zod'
import { loadBooks } from './generated.ts'

export type Fetch = (request: Request) => Response | Promise<Response>

const Genre = z.enum(['fiction', 'poetry', 'science'])
const NewBook = z.object({
  title: z.string().min(1).max(80),
  genre: Genre,
  year: z.int().min(1450),
})
const Book = NewBook.extend({ id: z.int() })
const Page = z.object({ items: z.array(Book) })
const Params = z.object({ id: z.coerce.number().int() })
const Query = z.object({ genre: Genre, limit: z.coerce.number().int().max(50) })

const draft = { title: 'Emma', genre: 'fiction', year: 1815 } as const
const books = Array.from({ length: 50 }, (_, id) => ({ ...draft, id }))

/** The requests to measure. */
export const REQUESTS = {
  'GET one book': { method: 'GET', path: '/books/7' },
  'GET 20 books': { method: 'GET', path: '/books?genre=fiction&limit=20' },
  'POST a book': {
    method: 'POST',
    path: '/books',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(draft),
  },
} as const

const base = f.builder().def_json()
const api = f.router('', {
  books: {
    GET: base.def_searchparams(Query).def_response(Page),
    POST: base.def_body(NewBook).def_response(Book),
    $id: { GET: base.def_params(Params).def_response(Book) },
  },
})

const handlers: Handlers<typeof api> = {
  books: {
    GET: ({ query }) => ({ status: 200, body: { items: books.slice(0, Number(query.limit)) } }),
    POST: ({ body }) => ({ status: 201, body: { ...body, id: 1 } }),
    $id: { GET: ({ params }) => ({ status: 200, body: { ...draft, id: Number(params.id) } }) },
  },
}

/** Hono's validator checks only requests, so `reply` says what becomes of a reply. */
function hono(reply: (schema: z.ZodType<object>, body: object) => object): Fetch {
  return new Hono()
    .get('/books', zValidator('query', Query), (c) =>
      c.json(reply(Page, { items: books.slice(0, c.req.valid('query').limit) })),
    )
    .post('/books', zValidator('json', NewBook), (c) =>
      c.json(reply(Book, { ...c.req.valid('json'), id: 1 }), 201),
    )
    .get('/books/:id', zValidator('param', Params), (c) =>
      c.json(reply(Book, { ...draft, id: c.req.valid('param').id })),
    ).fetch
}

/** The others are compared with the first. */
export const APPS: Record<string, () => Fetch | Promise<Fetch>> = {
  'fetchtree, builtin': async () => createHandler((await loadBooks()) as typeof api, handlers),
  'fetchtree, zod by hand': () => createHandler(api, handlers),
  Hono: () => hono((_, body) => body),
  'Hono, checking replies': () => hono((schema, body) => schema.parse(body)),
}
