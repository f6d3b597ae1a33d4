import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { Agent, fetch as undiciFetch } from 'undici'
import { describe, expect, it, onTestFinished } from 'vitest'
import { apiKeyAuth, authMiddleware, bearerAuth, f, oauth2Auth, retry } from '../src/index.ts'
import { sendJson, serve } from './support.ts'

const base = f.builder().def_json()
const key = () => apiKeyAuth({ value: 'k' }, { in: 'header', name: 'x-key' })

describe('the undici package’s fetch', () => {
  const form = new FormData()
  form.append('a', 'b')
  it.each<[string, any, string]>([
    ['JSON', { a: 1 }, '{"a":1}'],
    ['a form', form, 'name="a"\r\n\r\nb\r\n'],
    ['a stream', new Blob(['web']).stream(), 'web'],
    ['no body', undefined, ''],
  ])('sends %s behind middleware', async (_, body, text) => {
    const server = await serve()
    const middleware = [retry(), authMiddleware({ bearer: bearerAuth({ token: 't' }) })]
    await f
      .router({ baseUrl: server.url, fetch: undiciFetch as any, middleware }, { PUT: base })
      .PUT({ body })
    expect(server.requests).toMatchObject([
      {
        method: 'PUT',
        text: expect.stringContaining(text),
        headers: { authorization: 'Bearer t' },
      },
    ])
  })
})

it.each([undefined, undiciFetch])(
  'sends token requests and redirect hops through the router’s dispatcher (%#)',
  async (fetch) => {
    const other = await serve()
    const home = await serve(({ url }, response) =>
      url === '/token'
        ? sendJson(response, { access_token: 't' })
        : response.writeHead(307, { location: url === '/' ? '/moved' : `${other.url}/away` }).end(),
    )
    const paths: string[] = []
    const agent = new Agent()
    onTestFinished(() => agent.destroy())
    const dispatcher = agent.compose((dispatch) => (options, handler) => {
      paths.push(options.path)
      return dispatch(options, handler)
    })
    const oauth = oauth2Auth({ clientId: 'a', clientSecret: 's' }, { tokenUrl: '/token' })
    const middleware = [retry(), authMiddleware({ oauth, key: key() })]
    await f.router({ baseUrl: home.url, middleware, dispatcher, fetch } as any, { GET: base }).GET()
    expect(paths).toEqual(['/token', '/', '/moved', '/away'])
  },
)

it('does not let a token be cached as the call may be', async () => {
  const inits: any[] = []
  const fetch = async (_: unknown, init: any) =>
    Response.json({ access_token: `${inits.push(init)}` })
  const oauth = oauth2Auth({ clientId: 'a', clientSecret: 's' }, { tokenUrl: '/token' })
  const config = { baseUrl: 'http://a.test', fetch, middleware: authMiddleware({ oauth }) }
  await f
    .router(config, { GET: base })
    .GET({ options: { cache: 'force-cache', next: { revalidate: 9 } } })
  expect(inits.map(({ cache, next }) => [cache, next])).toEqual([
    ['default', undefined],
    ['force-cache', { revalidate: 9 }],
  ])
})

it('closes the connection on an abort, whatever has been garbage collected', async () => {
  const script = fileURLToPath(new URL('collected.mjs', import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script])
  const results = Object.entries(JSON.parse(stdout))
  expect(results).toHaveLength(24)
  expect(results.filter(([, isClosed]) => !isClosed)).toEqual([])
})
