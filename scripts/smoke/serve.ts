// The example's server and a stream, each handed to Bun's or Deno's own server as it is.
import { deepStrictEqual } from 'node:assert'
import { setTimeout } from 'node:timers/promises'
import { f, jsonLines } from '@fetchtree/fetch'
import { createHandler, type FetchHandler } from '@fetchtree/fetch/server'
import { createClient } from './generated/index.js'
import { createLibrary } from './server.js'

declare const Bun: { serve(options: object): { port: number } } | undefined
declare const Deno: { serve(options: object, handler: FetchHandler): { addr: { port: number } } }

function listen(fetch: FetchHandler): string {
  const address = { hostname: '127.0.0.1', port: 0 }
  const { port } =
    typeof Bun === 'undefined' ? Deno.serve(address, fetch).addr : Bun.serve({ ...address, fetch })
  return `http://127.0.0.1:${port}`
}

const baseUrl = `${listen(createLibrary())}/api`
const client = createClient({ baseUrl, auth: { session: { token: 'example-token' } } })
deepStrictEqual((await client.books.GET({ query: { limit: 2 } })).items.length, 2)
const added = await client.books.POST({ body: { title: 'Émile', genre: 'fiction', year: 1762 } })
deepStrictEqual([added.id, added.title], [8, 'Émile'])
const image = new Blob([new Uint8Array(30_000)], { type: 'image/png' })
const book = await client.books.$bookId.cover.PUT({ params: { bookId: 1 }, body: { image } })
deepStrictEqual(book.cover, `data:image/png;base64,${'A'.repeat(40_000)}`)

const headers = { authorization: 'Bearer example-token', 'content-type': 'application/json' }
const statusOf = async (path: string, init?: RequestInit) =>
  (await fetch(baseUrl + path, { headers, ...init })).status
deepStrictEqual(
  [
    await statusOf('/books/1', { method: 'HEAD' }),
    await statusOf('/books/x'),
    await statusOf('/books', { headers: {} }),
    await statusOf('/books', { method: 'DELETE' }),
    await statusOf('/books', { method: 'POST', body: ' '.repeat(2 ** 20 + 1) }),
  ],
  [200, 400, 401, 405, 413],
)

let isProducing = false
async function* count(): AsyncGenerator<number> {
  isProducing = true
  try {
    for (let number = 0; ; number++) yield await setTimeout(10, number)
  } finally {
    isProducing = false
  }
}
const tree = { GET: f.builder().def_response(jsonLines()) }
const counter = createHandler(f.router('', tree), { GET: () => ({ status: 200, body: count() }) })
const received: unknown[] = []
for await (const number of await f.router(listen(counter), tree).GET()) {
  if (number === 5) break
  deepStrictEqual(isProducing, true)
  received.push(number)
}
deepStrictEqual(received, [0, 1, 2, 3, 4])
for (let tries = 0; isProducing && tries < 500; tries++) await setTimeout(10)
deepStrictEqual(isProducing, false)

console.log('served')
process.exit()
