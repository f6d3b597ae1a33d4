import { describe, expect, it, vi } from 'vitest'
import { failure, sendJson, serve } from '../../../test/support.ts'
import { apiKeyAuth, authMiddleware, basicAuth, bearerAuth, f } from '../../index.ts'

const base = f.builder().def_json()

function client(baseUrl: string, schemes: any, security?: any, config = {}) {
  const leaf = base.def_operation({ security })
  return f.router(
    { baseUrl, middleware: authMiddleware(schemes), ...config },
    { $path: { GET: leaf, POST: leaf } },
  ).$path
}
const at = (path: string) => ({ params: { path } })
const keys = (value: any = 'k3y') => ({
  header: apiKeyAuth({ value }, { in: 'header', name: 'X-Key' }),
  query: apiKeyAuth({ value }, { in: 'query', name: 'key' }),
  cookie: apiKeyAuth({ value }, { in: 'cookie', name: 'sid' }),
})

describe('choosing credentials', () => {
  it('puts each kind in its place, and leaves the rest of the request as it was', async () => {
    const server = await serve()
    const schemes = {
      ...keys(async () => 'a+b='),
      basic: basicAuth({ username: 'Jürgen', password: () => '密码' }),
    }
    await client(server.url, schemes).POST({
      ...at('x'),
      query: { q: 'a b' },
      cookies: { c: 1 },
      body: { a: 1 },
    })
    expect(server.last()).toMatchObject({
      url: '/x?q=a%20b&key=a%2Bb%3D',
      text: '{"a":1}',
      headers: {
        'x-key': 'a+b=',
        cookie: 'c=1; sid=a+b=',
        'content-length': '7',
        authorization: `Basic ${Buffer.from('Jürgen:密码').toString('base64')}`,
      },
    })
  })

  it.each<[any, (string | undefined)[]]>([
    [
      [{ missing: [] }, { header: [], bearer: [] }],
      ['k3y', 'Bearer t'],
    ],
    [
      [{ header: [], empty: [] }, { bearer: [] }, { header: [] }],
      [undefined, 'Bearer t'],
    ],
    [
      [{}, { header: [] }],
      ['k3y', undefined],
    ],
    [[{ empty: [] }], [undefined, undefined]],
    [[], [undefined, undefined]],
  ])('sends the first alternative that is met, of %j', async (security, expected) => {
    const server = await serve()
    const schemes = {
      ...keys(),
      bearer: bearerAuth({ token: 't' }),
      empty: bearerAuth({ token: () => null }),
    }
    await client(server.url, schemes, security).GET(at('x'))
    expect([server.last().headers['x-key'], server.last().headers.authorization]).toEqual(expected)
  })

  it('lets a call’s own header win, and keeps a bad token out of the message', async () => {
    const server = await serve()
    const api = client(server.url, { bearer: bearerAuth({ token: 's3\ncret' }) })
    await api.GET({ ...at('x'), headers: { authorization: 'own' } })
    expect(server.last().headers.authorization).toBe('own')
    expect((await failure(api.GET(at('x')))).message).not.toContain('cret')
  })
})

describe('refreshing a bearer token', () => {
  const accepting = (token: string, wait: (url: string) => unknown = () => {}) =>
    serve(async ({ url, headers, text }, response) => {
      await wait(url)
      sendJson(response, text, headers.authorization === `Bearer ${token}` ? 200 : 401)
    })

  it('refreshes once for 100 calls and a late one, and replays each once', async () => {
    let release = () => {}
    const held = new Promise<void>((resolve) => {
      release = resolve
    })
    const server = await accepting('new', (url) => url === '/late' && held)
    const refresh = vi.fn(async () => 'new')
    const api = client(server.url, { bearer: bearerAuth({ token: 'old', refresh }) })
    const late = api.GET(at('late'))
    const bodies = Array.from({ length: 100 }, (_, index) => index)
    expect(await Promise.all(bodies.map((body) => api.POST({ ...at('x'), body })))).toEqual(
      bodies.map(String),
    )
    release()
    await late
    expect([refresh.mock.calls.length, server.requests.length]).toEqual([1, 202])
    await api.GET(at('x'))
    expect(server.requests).toHaveLength(203)
  })

  it('reads a token that refresh has stored', async () => {
    let token = 'old'
    const refresh = () => {
      token = 'new'
    }
    const server = await accepting('new')
    expect(
      (
        await client(server.url, { bearer: bearerAuth({ token: () => token, refresh }) }).GET.safe(
          at('x'),
        )
      ).ok,
    ).toBe(true)
  })

  it.each([
    ['fails', () => Promise.reject(new Error('no')), 20],
    ['gives a bad token', async () => 'worse', 40],
  ])('does not loop when refresh %s', async (_, implementation, requests) => {
    const server = await accepting('never')
    const refresh = vi.fn(implementation)
    const api = client(server.url, { bearer: bearerAuth({ token: 'old', refresh }) })
    const results = await Promise.all(Array.from({ length: 20 }, () => api.GET.safe(at('x'))))
    expect(new Set(results.map(({ status }) => status))).toEqual(new Set([401]))
    expect([refresh.mock.calls.length, server.requests.length]).toEqual([1, requests])
  })
})

describe('redirects', () => {
  it.each(['header', 'query', 'cookie', 'bearer'])(
    'keeps a %s credential from another origin',
    async (scheme) => {
      const other = await serve()
      const home = await serve(({ url }, response) =>
        response.writeHead(307, { location: other.url + url }).end(),
      )
      await client(home.url, { ...keys(), bearer: bearerAuth({ token: 'k3y' }) }, [
        { [scheme]: [] },
      ]).POST({ ...at('x'), query: { a: 1 }, body: [1] })
      expect(JSON.stringify([home.last().url, home.last().headers])).toContain('k3y')
      expect(JSON.stringify(other.last().headers)).not.toContain('k3y')
      expect(other.last()).toMatchObject({ method: 'POST', url: '/x?a=1', text: '[1]' })
    },
  )

  it.each(['header', 'query', 'cookie'])(
    'keeps a %s key from plain HTTP on the same host',
    async (scheme) => {
      const sent: { url: string; headers: string[][] }[] = []
      const fetch = async (input: string | Request, init?: RequestInit) => {
        const { url, headers } = new Request(input, init)
        sent.push({ url, headers: [...headers] })
        return url.startsWith('https:')
          ? Response.redirect(url.replace('https:', 'http:'), 307)
          : Response.json('done')
      }
      const api = client('https://a.test', keys(), [{ [scheme]: [] }], { fetch })
      expect(await api.GET(at('x'))).toBe('done')
      expect(sent.map((request) => JSON.stringify(request).includes('k3y'))).toEqual([true, false])
      expect(sent[1]!.url).toBe('http://a.test/x')
    },
  )

  it('follows within the origin as fetch would, and gives up on a loop', async () => {
    const server = await serve(({ url }, response) => {
      if (url.startsWith('/done')) return sendJson(response, 'done')
      return response
        .writeHead(303, { location: url.startsWith('/loop') ? '/loop' : '/done' })
        .end()
    })
    const api = client(server.url, keys())
    expect(await api.POST({ ...at('x'), body: [1] })).toBe('done')
    expect(server.last()).toMatchObject({
      method: 'GET',
      url: '/done?key=k3y',
      text: '',
      headers: { 'x-key': 'k3y' },
    })
    expect((await failure(api.GET(at('loop')))).message).toContain('too many redirects')
  })

  it('fails where the target is hidden, as in a browser', async () => {
    const fetch = async () =>
      Object.defineProperty(new Response(), 'type', { value: 'opaqueredirect' })
    expect(
      (await failure(client('http://a.test', keys(), undefined, { fetch }).GET(at('x')))).message,
    ).toContain('trustBrowserRedirects')
  })
})
