// The API that openapi.yaml describes, with its books in memory. The handlers mirror the client's
// tree, and get only requests that fit the description.
import { createHandler, type FetchHandler, type Handlers } from '@fetchtree/fetch/server'
import { api, type BookModel, type Client, type GenreModel } from './generated/index'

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

const NO_SUCH_BOOK = { status: 404, body: { title: 'There is no such book.' } } as const

async function toDataUrl(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  return `data:${file.type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`
}

function bookHandlers(books: BookModel[]): Handlers<Client['books']> {
  const find = (bookId: number) => books.find(({ id }) => id === bookId)
  return {
    GET({ query: { after = Infinity, limit = 20 } }) {
      const older = books.filter(({ id }) => id < Number(after)).reverse()
      const items = older.slice(0, limit)
      const next = items.length < older.length ? String(items.at(-1)?.id) : null
      return { status: 200, body: { items, next } }
    },
    POST({ body }) {
      const existing = books.find(({ title }) => title === body.title)
      if (existing) {
        const title = 'The library has this title already.'
        return { status: 409, body: { title, existingId: existing.id } }
      }
      const book = { ...body, id: books.length + 1, addedAt: new Date().toISOString() }
      books.push(book)
      return { status: 201, body: book }
    },
    $bookId: {
      GET({ params }) {
        const book = find(params.bookId)
        return book ? { status: 200, body: book } : NO_SUCH_BOOK
      },
      cover: {
        async PUT({ params, body: { image } }) {
          const book = find(params.bookId)
          if (!book) return NO_SUCH_BOOK
          if (!image.type.startsWith('image/'))
            return { status: 415, body: { title: 'A cover must be an image.' } }
          book.cover = await toDataUrl(image)
          return { status: 200, body: book }
        },
      },
    },
  }
}

/** A fetch handler with a fresh shelf of books. */
export function createLibrary({ basePath }: { basePath?: string } = {}): FetchHandler {
  const addedAt = '2025-01-01T09:00:00Z'
  const books = SHELF.map(([title, genre, year], index) => ({
    id: index + 1,
    title,
    genre,
    year,
    addedAt,
  }))
  return createHandler(
    api,
    {
      sessions: {
        POST: ({ body }) =>
          body.password === 'bookworm'
            ? { status: 201, body: { token: TOKEN } }
            : { status: 401, body: { title: 'The password is wrong.' } },
      },
      books: bookHandlers(books),
    },
    {
      basePath,
      strictReplies: true,
      authenticate: ({ credentials }) => credentials.session?.token === TOKEN,
      onError({ error, status }) {
        if (status === 500) console.error(error)
        if (status === 401) return Response.json({ title: 'Sign in first.' }, { status })
      },
    },
  )
}
