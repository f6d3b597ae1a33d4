// An HTTP/1.1 server on loopback that tells each request what it received.
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Received {
  method: string
  url: string
  headers: IncomingMessage['headers']
  size: number
  text: string
  /** The fields of a multipart body. A file is `name:type:content`. */
  form?: Record<string, string>
}

export interface Api {
  url: string
  requests: Received[]
  /** How many stalled requests the client has given up. */
  abandoned(): number
  close(): void
}

const BOOK = { id: 1, title: 'Emma', genre: 'fiction', year: 1815, addedAt: '2025-01-01T00:00:00Z' }

async function readForm(body: Buffer, type: string): Promise<Record<string, string>> {
  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': type },
  }).formData()
  const fields = [...form].map(async ([name, value]) => [
    name,
    typeof value === 'string' ? value : `${value.name}:${value.type}:${await value.text()}`,
  ])
  return Object.fromEntries(await Promise.all(fields))
}

async function receive(request: IncomingMessage): Promise<Received> {
  const { method = '', url = '', headers } = request
  const chunks: Buffer[] = []
  if (url.includes('/slow')) {
    for await (const chunk of request) await sleep(chunks.push(chunk) % 8 ? 0 : 10)
  } else chunks.push(await buffer(request))
  const body = Buffer.concat(chunks)
  const type = headers['content-type'] ?? ''
  const form = type.startsWith('multipart/')
    ? await readForm(body, type).catch(() => ({}))
    : undefined
  return { method, url, headers, size: body.length, text: body.subarray(0, 1000).toString(), form }
}

/** Starts the server. `pages` are served as they are, by path. */
export async function startApi(pages: Record<string, string> = {}): Promise<Api> {
  const requests: Received[] = []
  let abandoned = 0

  async function answer(received: Received, response: ServerResponse): Promise<unknown> {
    const { pathname, searchParams } = new URL(received.url, 'http://localhost')
    const json = (body: unknown, status = 200): unknown =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
    const isFirstTry = requests.filter(({ url }) => url === received.url).length === 1

    switch (`/${pathname.replace(/^\/api/, '').split('/')[1]}`) {
      case '/books':
        if (received.method === 'POST') return json({ title: 'Taken', existingId: 5 }, 409)
        if (pathname.endsWith('/books')) return json({ items: [BOOK], next: null })
        return json({ ...BOOK, id: Number(/\d+/.exec(pathname)?.[0]) })
      case '/moved':
        return response.writeHead(307, { location: searchParams.get('to') ?? '/echo' }).end()
      case '/private':
        return json(received, received.headers.authorization === 'Bearer new' ? 200 : 401)
      case '/flaky':
        return json(received, isFirstTry ? 503 : 200)
      case '/token':
        return json({ access_token: 'new' })
      case '/stall':
        return response.on('close', () => abandoned++)
      case '/events':
        return response
          .writeHead(200, { 'content-type': 'text/event-stream' })
          .end('data: é\n\ndata: 2\n\n')
      case '/pages':
        if (!searchParams.has('page')) response.setHeader('link', '</pages?page=2>; rel="next"')
        return json([received.url])
      case '/download':
        response.writeHead(200, { 'content-type': 'application/pdf', 'content-length': 500_000 })
        for (let count = 0; count < 5; count++)
          await sleep(120, response.write(Buffer.alloc(100_000)))
        return response.end()
      default:
        return json(received)
    }
  }

  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-headers', '*, authorization')
    response.setHeader('access-control-allow-methods', '*')
    const page = pages[request.url ?? '']
    if (page) {
      const type = request.url?.endsWith('.js') ? 'text/javascript' : 'text/html'
      return response.writeHead(200, { 'content-type': type }).end(page)
    }
    if (request.method === 'OPTIONS') return response.writeHead(204).end()
    const received = await receive(request).catch(() => undefined)
    if (!received) return response.destroy()
    requests.push(received)
    return answer(received, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    abandoned: () => abandoned,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
