import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { failure, serve } from '../../test/support.ts'
import { FetchValidationError, f } from '../index.ts'

const base = f.builder().def_json()

describe('the tree', () => {
  it('gives each leaf the method and the path of its place', async () => {
    const server = await serve()
    const api = f.router(`${server.url}/v1/`, {
      GET: base,
      users: { '/': { GET: base }, $id: { PATCH: base, PURGE: base }, '$user-id': { GET: base } },
      files: { '{name}.{ext}': { GET: base } },
      $$metadata: { GET: base },
      '/GET': { GET: base },
    })
    await api.GET()
    await api.users['/'].GET()
    await api.users.$id.PATCH({ params: { id: 7 } })
    await api.users.$id.PURGE.query({ path: { id: 8 }, search: { hard: true } })
    await api.users['$user-id'].GET({ params: { 'user-id': 'a' } })
    await api.files['{name}.{ext}'].GET({ params: { name: 'a', ext: 'txt' } })
    await api.$$metadata.GET()
    await api['/GET'].GET()
    expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
      'GET /v1/',
      'GET /v1/users/',
      'PATCH /v1/users/7',
      'PURGE /v1/users/8?hard=true',
      'GET /v1/users/a',
      'GET /v1/files/a.txt',
      'GET /v1/$metadata',
      'GET /v1/GET',
    ])
  })

  it('keeps the URL of a leaf that has its own', async () => {
    const [home, other] = [await serve(), await serve()]
    const api = f.router(`${home.url}/v1?tenant=a`, {
      me: { GET: base.def_url('/profile/{id}?full'), POST: base.def_url(`${other.url}/absolute`) },
    })
    await api.me.GET({ params: { id: 1 }, query: { page: 2 } })
    await api.me.POST()
    expect(home.last().url).toBe('/v1/profile/1?full&tenant=a&page=2')
    expect(other.last().url).toBe('/absolute')
  })

  it('builds a lazy leaf on its first call, once', async () => {
    const server = await serve()
    const create = vi.fn(() => base)
    const api = f.router(server.url, { a: { GET: f.lazy(create) } })
    expect(api.a.GET).toBe(api.a.GET)
    expect(create).not.toHaveBeenCalled()
    await Promise.all([api.a.GET(), api.a.GET()])
    expect(create).toHaveBeenCalledTimes(1)
  })

  it('makes a unit without a router', async () => {
    const server = await serve()
    await base.def_method('put').def_url('/a/$x/{y}').build({ baseUrl: server.url })({
      params: { x: 1, y: 2 },
    })
    expect(server.last()).toMatchObject({ method: 'PUT', url: '/a/1/2' })
  })
})

describe('config', () => {
  it('reaches every leaf, and leaves a shared builder as it was', async () => {
    const server = await serve()
    const tree = { a: { b: { GET: base } }, c: { GET: base.def_default_headers({ 'x-own': 'c' }) } }
    const first = f.router({ baseUrl: server.url, headers: { 'x-router': '1' } }, tree)
    const second = f.router(server.url, tree)
    await first.c.GET()
    await first.a.b.GET()
    await second.a.b.GET()
    expect(server.requests.map(({ headers }) => [headers['x-router'], headers['x-own']])).toEqual([
      ['1', 'c'],
      ['1', undefined],
      [undefined, undefined],
    ])
  })

  it.each([[[]], [[(request: Request, next: any) => next(request)]]])(
    'hands options to fetch, those it does not know too (middleware: %j)',
    async (middleware) => {
      const fetch = vi.fn(async (_input: any, _init?: any) => Response.json({}))
      const leaf = base
        .def_default_cache('no-store')
        .def_default_mode('same-origin')
        .def_default_redirect('manual')
        .def_default_referrer('http://a.test/from')
        .def_default_referrer_policy('origin')
        .def_default_integrity('sha256-x')
        .def_default_keepalive(true)
        .def_default_priority('low')
        .def_default_credentials('omit')
      const api = f.router(
        { baseUrl: 'http://a.test', fetch, middleware, cache: 'reload' },
        { GET: leaf },
      )
      await api.GET({ options: { credentials: 'include', next: { revalidate: 5 } } })
      const [input, init] = fetch.mock.calls[0]!
      expect(init).toMatchObject({ next: { revalidate: 5 }, priority: 'low' })
      expect(new Request(input, init)).toMatchObject({
        cache: 'no-store',
        mode: 'same-origin',
        redirect: 'manual',
        referrer: 'http://a.test/from',
        referrerPolicy: 'origin',
        integrity: 'sha256-x',
        keepalive: true,
        credentials: 'include',
      })
    },
  )

  it('looks the global fetch up on each call', async () => {
    const api = f.router('http://late.test', { GET: base })
    const unit = api.GET
    const msw = setupServer(http.get('http://late.test/', () => HttpResponse.json('patched')))
    msw.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => msw.close())
    expect(await unit()).toBe('patched')
  })
})

describe('values', () => {
  it('keeps 0, false and the empty string', async () => {
    const server = await serve()
    const api = f.router(server.url, { $a: { $b: { POST: base } } })
    for (const body of [0, false, '', null]) {
      await api.$a.$b.POST({
        params: { a: 0, b: false },
        query: { n: 0, f: false, s: '', x: null, y: undefined },
        body,
      })
    }
    expect(server.last().url).toBe('/0/false?n=0&f=false&s=')
    expect(server.requests.map(({ text }) => text)).toEqual(['0', 'false', '""', 'null'])
  })

  it.each(['', '.', '..', undefined, null, []])(
    'refuses the path value %j before sending',
    async (id: any) => {
      const server = await serve()
      const api = f.router(
        { baseUrl: server.url, validate: 'off' },
        { users: { $id: { DELETE: base } } },
      )
      const error = await failure(api.users.$id.DELETE({ params: { id } }))
      expect(error).toBeInstanceOf(FetchValidationError)
      expect(error.message).toMatch(/^DELETE \/users\/\{id\}: invalid params\.id/)
      expect(server.requests).toEqual([])
    },
  )

  it('lets no value change the route', async () => {
    const server = await serve()
    await f
      .router(server.url, { $id: { x: { GET: base } } })
      .$id.x.GET({ params: { id: '../a/b?c#d\\%2e' } })
    expect(server.last().url).toBe('/..%2Fa%2Fb%3Fc%23d%5C%252e/x')
  })

  it('keeps the path parameters that a validator does not know', async () => {
    const server = await serve()
    const api = f.router(server.url, {
      $a: { $b: { GET: base.def_params(z.object({ b: z.string().trim() })) } },
    })
    await api.$a.$b.GET({ params: { a: 1, b: ' x ' } })
    expect(server.last().url).toBe('/1/x')
  })

  it('sends a query and a body without a validator as given', async () => {
    const server = await serve()
    const api = f.router(server.url, { POST: f.builder() })
    await api.POST({ query: new URLSearchParams('a=1&a=2'), body: 'plain' })
    await api.POST({ query: 'b=1', body: { a: 1 } })
    await api.POST({ query: { at: new Date(0) }, body: new URLSearchParams({ a: 'b' }) })
    expect(
      server.requests.map(({ url, text, headers }) => [url, text, headers['content-type']]),
    ).toEqual([
      ['/?a=1&a=2', 'plain', 'text/plain;charset=UTF-8'],
      ['/?b=1', '{"a":1}', 'application/json'],
      [
        '/?at=1970-01-01T00%3A00%3A00.000Z',
        'a=b',
        'application/x-www-form-urlencoded;charset=UTF-8',
      ],
    ])
  })
})
