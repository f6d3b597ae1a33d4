// Streams 1 GB up and down on loopback, and shows how far the client's memory grows.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { authMiddleware, bearerAuth, binaryBody, f, retry } from '@fetchtree/fetch'
import { format, printTable } from './measure.ts'

const CHUNK = 2 ** 16
const TOTAL = 2 ** 30

function* chunks(): Generator<Uint8Array> {
  for (let sent = 0; sent < TOTAL; sent += CHUNK) yield new Uint8Array(CHUNK).fill(1)
}

async function count(body: AsyncIterable<Uint8Array> | null): Promise<number> {
  let bytes = 0
  for await (const chunk of body ?? []) bytes += chunk.length
  return bytes
}

function upload(): ReadableStream<Uint8Array> {
  const source = chunks()
  return new ReadableStream({
    pull(controller) {
      const { done, value } = source.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
}

function connect(baseUrl: string) {
  const middleware = [
    retry(),
    authMiddleware({ session: bearerAuth({ token: 't', refresh: () => 'u' }) }),
  ]
  const leaf = f.builder().def_json()
  return f.router(
    { baseUrl, middleware, timeout: 600_000 },
    { GET: leaf, PUT: leaf.def_body(binaryBody()) },
  )
}

const put = (url: string, options: object) =>
  fetch(url, { method: 'PUT', body: upload(), duplex: 'half', ...options } as RequestInit).then(
    (response) => response.json(),
  )
const NO_REDIRECTS = { redirect: 'error', window: null } as const

/** Each transfer, by bare `fetch` and by us. It resolves to the bytes that arrived. */
const TRANSFERS: Record<string, ((url: string) => Promise<unknown>)[]> = {
  Down: [
    async (url) => count((await fetch(url)).body),
    async (url) => count((await connect(url).GET.raw()).body),
  ],
  Up: [(url) => put(url, {}), (url) => connect(url).PUT({ body: upload() })],
  "Up, with `redirect: 'error'`": [
    (url) => put(url, NO_REDIRECTS),
    (url) => connect(url).PUT({ body: upload(), options: NO_REDIRECTS }),
  ],
}

// Each transfer runs in a process of its own, which is this script again with arguments.
const [url, label = '', side] = process.argv.slice(2)
if (url) {
  const before = process.memoryUsage.rss()
  const bytes = await TRANSFERS[label]?.[Number(side)]?.(url)
  if (bytes !== TOTAL) throw new Error(`${bytes} bytes arrived`)
  console.log(process.resourceUsage().maxRSS / 1024 - before / 2 ** 20)
} else {
  const server = createServer(async (request, response) => {
    if (request.method === 'GET') Readable.from(chunks()).pipe(response)
    else response.end(String(await count(request)))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  const rows: string[][] = []
  for (const name of Object.keys(TRANSFERS)) {
    const row = [name]
    for (const index of ['0', '1']) {
      const { stdout } = await promisify(execFile)(process.execPath, [
        ...process.execArgv,
        process.argv[1] ?? '',
        address,
        name,
        index,
      ])
      row.push(format(Number.parseFloat(stdout), 'MB'))
    }
    rows.push(row)
  }
  server.close()
  printTable(
    [
      `Growth in memory, Node ${process.version}`,
      'bare fetch',
      'fetchtree, with retry, auth and a timeout',
    ],
    rows,
  )
}
