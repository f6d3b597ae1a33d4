// Run with --expose-gc. Aborts stalled calls after collecting garbage, and prints which were closed.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { apiKeyAuth, authMiddleware, bearerAuth, f, retry } from '../dist/index.mjs'

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}
const stalled = new Map()
const stall = ({ url }, response) => {
  if (url.includes('body')) response.writeHead(200).write('{')
  stalled.set(decodeURIComponent(url.slice(1)), once(response, 'close'))
}
const other = await listen(stall)
const home = await listen((request, response) =>
  request.headers['x-key']
    ? response.writeHead(307, { location: other + request.url }).end()
    : stall(request, response),
)

const key = authMiddleware({ key: apiKeyAuth({ value: 'k' }, { in: 'header', name: 'x-key' }) })
const inner = {
  retry: retry(),
  bearer: authMiddleware({ bearer: bearerAuth({ token: 't' }) }),
  'retry and refresh': [
    retry(),
    authMiddleware({ bearer: bearerAuth({ token: 't', refresh() {} }) }),
  ],
  'redirect with a key': [retry(), key],
}
const controllers = new Map()
for (const [name, layers] of Object.entries(inner)) {
  for (const owner of ['caller', 'middleware', 'handler']) {
    for (const stage of ['headers', 'body']) {
      const id = `${owner}, ${name}, ${stage}`
      const controller = new AbortController()
      const { signal } = controller
      controllers.set(id, controller)
      let GET = f.builder().def_json()
      if (owner === 'handler') {
        GET = GET.def_request_handler(({ request }) => new Request(request, { signal }))
        GET = GET.def_request_handler(({ request }) => new Request(request))
      }
      const own = (request, next) => next(new Request(request, { signal }))
      const middleware = owner === 'middleware' ? [own, layers] : layers
      f.router({ baseUrl: home, middleware }, { $id: { GET } })
        .$id.GET({ params: { id }, signal: owner === 'caller' ? signal : undefined })
        .catch(() => {})
    }
  }
}

while (stalled.size < controllers.size) await sleep(10)
for (let round = 0; round < 5; round++) await sleep(20).then(() => globalThis.gc())
for (const controller of controllers.values()) controller.abort()
const patience = sleep(10_000, false)
const results = {}
for (const [id, closed] of stalled)
  results[id] = await Promise.race([closed.then(() => true), patience])
process.stdout.write(JSON.stringify(results), () => process.exit())
