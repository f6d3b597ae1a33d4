import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { FetchValidationError, paginate, retry } from '@fetchtree/fetch'
import { getRequestListener } from '@hono/node-server'
import { createClient } from './generated/index'
import { createLibrary } from './server'

const server = createServer(getRequestListener(createLibrary())).listen(0, '127.0.0.1')
await once(server, 'listening')
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`

let token: string | undefined
const client = createClient({
  baseUrl,
  auth: { session: { token: () => token } },
  middleware: retry(),
})

const anonymous = await client.books.GET.safe()
if (anonymous.status === 401) console.log('\nWithout a token:', anonymous.error.data.title)

const session = await client.sessions.POST({
  body: { email: 'reader@example.com', password: 'bookworm' },
})
token = session.token
console.log('Signed in.')

const book = await client.books.$bookId.GET({ params: { bookId: 5 } })
console.log(`Book 5: ${book.title} (${book.year})`)

const added = await client.books.POST({
  body: { title: 'Moby-Dick', genre: 'fiction', year: 1851 },
})
console.log(`Added ${added.title} as book ${added.id}.`)

const again = await client.books.POST.safe({
  body: { title: 'Moby-Dick', genre: 'fiction', year: 1851 },
})
if (again.status === 409) console.log(`Added again: 409, see book ${again.error.data.existingId}.`)

try {
  await client.books.POST({ body: { title: 'The Odyssey', genre: 'poetry', year: -700 } })
} catch (error) {
  if (!(error instanceof FetchValidationError)) throw error
  console.log('Refused before it was sent:', error.message)
}

// The server holds any other client to the same description.
const refused = await fetch(`${baseUrl}/books?limit=many`, {
  headers: { authorization: `Bearer ${token}` },
})
console.log(`Refused by the server: ${refused.status}, ${(await refused.json()).detail}`)

const titles: string[] = []
const books = paginate(
  client.books.GET,
  { query: { limit: 3 } },
  { by: 'cursor', param: 'after', next: (page) => page.next, items: (page) => page.items },
)
for await (const { title } of books) titles.push(title)
console.log(`All ${titles.length} books, three to a page: ${titles.join('; ')}`)

server.close()
server.closeAllConnections()
