// Browsers take another way, through XMLHttpRequest. apps/hosts tests that in real ones.
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { answering, failure, sendJson, serve } from '../../../test/support.ts'
import { authMiddleware, bearerAuth, f, type Progress, progress, retry } from '../../index.ts'

const base = f.builder().def_json()
const CHUNK = 'a'.repeat(50_000)

function watch() {
  const [up, down]: Progress[][] = [[], []]
  const middleware = progress({
    onUpload: (step) => up!.push(step),
    onDownload: (step) => down!.push(step),
  })
  return { up: up!, down: down!, middleware }
}

it('counts an upload that keeps its length and follows a 307, behind auth and retry', async () => {
  const server = await serve(({ url }, response) =>
    url === '/' ? response.writeHead(307, { location: '/moved' }).end() : sendJson(response, 'ok'),
  )
  const outer = [retry(), authMiddleware({ bearer: bearerAuth({ token: 't' }) })]
  const { up, middleware } = watch()
  const body = new Blob([CHUNK, CHUNK], { type: 'text/csv' })
  const result = await f
    .router({ baseUrl: server.url, middleware: outer }, { PUT: base })
    .PUT.safe({ body, middleware })
  expect(result).toMatchObject({
    data: 'ok',
    response: { url: `${server.url}/moved`, redirected: true },
  })
  expect(server.last().headers).toMatchObject({
    'content-length': '100000',
    'content-type': 'text/csv',
    authorization: 'Bearer t',
  })
  expect([up[0], up.at(-1)]).toEqual([
    { loaded: 0, total: 100_000 },
    { loaded: 100_000, total: 100_000 },
  ])
})

it('counts a stream, whose total is known only at its end', async () => {
  const server = await serve()
  const { up, middleware } = watch()
  async function* body() {
    yield* [Buffer.from('ab'), Buffer.from('c')]
  }
  await f.router(server.url, { PUT: base }).PUT({ body: body(), middleware })
  expect(server.last().text).toBe('abc')
  expect(up).toEqual([{ loaded: 0 }, { loaded: 2 }, { loaded: 3 }, { loaded: 3, total: 3 }])
})

it.each([
  ['plain', Buffer.from(CHUNK), {}, 50_000],
  ['compressed', gzipSync(CHUNK), { 'content-encoding': 'gzip' }, undefined],
])('counts a %s download', async (_, bytes, headers, total) => {
  const server = await answering(bytes, 'text/plain', 200, {
    'content-length': bytes.length,
    ...headers,
  })
  const { up, down, middleware } = watch()
  expect(await f.router(server.url, { GET: base }).GET({ middleware })).toBe(CHUNK)
  expect([up, down[0], down.at(-1)]).toEqual([
    [],
    { loaded: 0, total },
    { loaded: 50_000, total: 50_000 },
  ])
})

it('leaves a cut body a network error', async () => {
  const server = await serve((_, response) =>
    response.writeHead(200, { 'content-length': 9 }).write('{', () => response.destroy()),
  )
  const { middleware } = watch()
  expect((await failure(f.router(server.url, { GET: base }).GET({ middleware }))).name).toBe(
    'FetchNetworkError',
  )
})

it('leaves a status past 599 a response error', async () => {
  const server = await answering('{"message":"Denied"}', 'application/json', 999)
  const { down, middleware } = watch()
  expect(await failure(f.router(server.url, { GET: base }).GET({ middleware }))).toMatchObject({
    name: 'FetchResponseError',
    status: 999,
    data: { message: 'Denied' },
  })
  expect(down.at(-1)).toEqual({ loaded: 20, total: 20 })
})
