// What a new user does with a generated client. It must run unchanged on Node, Bun and Deno.
import { deepStrictEqual } from 'node:assert'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { arrayBuffer } from 'node:stream/consumers'
import { eventStream, f, retry } from '@fetchtree/fetch'
import { createClient } from './generated/index.js'
import { createLibrary } from './server.js'

const library = createLibrary()

async function answer(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const { url, method, headers } = incoming
  const bytes = new Uint8Array(await arrayBuffer(incoming))
  const init = { method, headers: headers as HeadersInit, body: bytes.length ? bytes : null }
  const response = await library(`${origin}${url}`, init)
  outgoing.writeHead(response.status, Object.fromEntries(response.headers))
  outgoing.end(await response.text())
}

const server = createServer((request, response) => {
  if (request.url === '/events')
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: 1\n\n')
  else if (request.url !== '/stall') void answer(request, response)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

let token: string | undefined
const client = createClient({
  baseUrl: `${origin}/api`,
  auth: { session: { token: () => token } },
  middleware: retry(),
  timeout: 30_000,
})
deepStrictEqual((await client.books.GET.safe()).status, 401)
token = (await client.sessions.POST({ body: { email: 'a@example.com', password: 'bookworm' } }))
  .token
deepStrictEqual((await client.books.GET({ query: { limit: 2 } })).items.length, 2)

const image = new Blob(['png'], { type: 'image/png' })
const book = await client.books.$bookId.cover.PUT({ params: { bookId: 1 }, body: { image } })
deepStrictEqual(book.cover, 'data:image/png;base64,cG5n')
const refused = await client.books.POST.safe({ body: { title: '', genre: 'poetry', year: 2000 } })
deepStrictEqual(refused.ok || refused.error.name, 'FetchValidationError')

const own = f.router(origin, {
  events: { GET: f.builder().def_response(eventStream()) },
  stall: { GET: f.builder() },
})
const events: string[] = []
for await (const { data } of await own.events.GET()) events.push(data)
deepStrictEqual(events, ['1'])
const stalled = await own.stall.GET.safe({ timeout: 50 })
deepStrictEqual(stalled.ok || stalled.error.name, 'FetchTimeoutError')

console.log('called')
process.exit()
