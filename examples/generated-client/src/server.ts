// The API that openapi.yaml describes, with its books in memory.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { BookInput, type BookModel, type GenreModel, Login } from './generated/models'

type Answer = [status: number, body: unknown]

const TOKEN = 'example-token'

const SHELF: [title: string, genre: GenreModel, year: number][] = [
  ['Paradise Lost', 'poetry', 1667],
  ['Micrographia', 'science', 1665],
  ['Don Quixote', 'fiction', 1605],
  ['Leaves of Grass', 'poetry', 1855],
  ['Middlemarch', 'fiction', 1871],
  ['On the Origin of Species', 'science', 1859],
  ['Frankenstein', 'fiction', 1818],
]

const refusal = (status: number, title: string): Answer => [status, { title }]

function listBooks(books: BookModel[], query: URLSearchParams): Answer {
  const older = books.filter(({ id }) => id < Number(query.get('after') ?? Infinity)).reverse()
  const items = older.slice(0, Number(query.get('limit') ?? 20))
  return [200, { items, next: items.length < older.length ? String(items.at(-1)?.id) : null }]
}

function addBook(books: BookModel[], body: unknown): Answer {
  const { data } = BookInput.safeParse(body)
  if (!data) return refusal(400, 'That is not a book.')
  const existing = books.find(({ title }) => title === data.title)
  if (existing)
    return [409, { title: 'The library has this title already.', existingId: existing.id }]
  const book = { ...data, id: books.length + 1, addedAt: new Date().toISOString() }
  books.push(book)
  return [201, book]
}

async function setCover(book: BookModel, body: Response): Promise<Answer> {
  const image = (await body.formData()).get('image')
  if (!(image instanceof Blob) || !image.type.startsWith('image/'))
    return refusal(415, 'A cover must be an image.')
  book.cover = `data:${image.type};base64,${Buffer.from(await image.arrayBuffer()).toString('base64')}`
  return [200, book]
}

async function answer(books: BookModel[], request: IncomingMessage): Promise<Answer> {
  const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost')
  const headers = { 'content-type': request.headers['content-type'] ?? '' }
  const body = new Response(new Uint8Array(await buffer(request)), { headers })
  const route = `${request.method} ${pathname.replace(/^\/api/, '').replace(/\d+/, '{id}')}`

  if (route === 'POST /sessions') {
    const isKnown = Login.safeParse(await body.json()).data?.password === 'bookworm'
    return isKnown ? [201, { token: TOKEN }] : refusal(401, 'The password is wrong.')
  }
  if (request.headers.authorization !== `Bearer ${TOKEN}`) return refusal(401, 'Sign in first.')
  if (route === 'GET /books') return listBooks(books, searchParams)
  if (route === 'POST /books') return addBook(books, await body.json())
  const book = books.find(({ id }) => id === Number(/\d+/.exec(pathname)?.[0]))
  if (book && route === 'GET /books/{id}') return [200, book]
  if (book && route === 'PUT /books/{id}/cover') return setCover(book, body)
  return refusal(404, 'There is no such book.')
}

/** A request listener with a fresh shelf of books. */
export function createLibrary(): (
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<void> {
  const books = SHELF.map(
    ([title, genre, year], index): BookModel => ({
      id: index + 1,
      title,
      genre,
      year,
      addedAt: '2025-01-01T09:00:00Z',
    }),
  )
  return async (request, response) => {
    const [status, body] = await answer(books, request).catch(() =>
      refusal(400, 'The request cannot be read.'),
    )
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  }
}
