import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { answering, failure, serve } from '../../test/support.ts'
import { bindLeaves, f, operation, retry } from '../index.ts'

const base = f.builder().def_json()

describe('a slip gets an error that names the mend, and nothing is sent', () => {
  it.each<[string, any, (api: any) => Promise<unknown>]>([
    ['write health: { GET: … }', { health: base }, (api) => api.health()],
    [
      'write the parameter :id as $id',
      { ':id': { a: { GET: base } } },
      (api) => api[':id'].a.GET(),
    ],
    ['write the parameter :id as $id', { GET: base.def_url('/users/:id') }, (api) => api.GET()],
    ['GET cannot have a body: use query', { GET: base }, (api) => api.GET({ body: { a: 1 } })],
    [
      'HEAD cannot have a body',
      { HEAD: base.def_middleware(retry()) },
      (api) => api.HEAD({ body: '' }),
    ],
  ])('%s', async (mend, tree, call) => {
    const server = await serve()
    const error = await failure(call(f.router(server.url, tree)))
    expect(error.message).toContain(mend)
    expect([error.name === 'FetchNetworkError', server.requests]).toEqual([false, []])
  })

  it.each([[[]], [retry()]])(
    'for a relative base URL outside a browser (%#)',
    async (middleware) => {
      const error = await failure(f.router({ baseUrl: '/api', middleware }, { GET: base }).GET())
      expect(error).toMatchObject({
        name: 'FetchError',
        message: 'GET /: outside a browser, baseUrl must be absolute',
      })
    },
  )
})

it('takes what only looks like a slip', async () => {
  const server = await serve()
  const api: any = f.router(server.url, {
    users: { get: base, 'M-SEARCH': base },
    '{id}:cancel': { POST: base },
    ':id': { GET: operation({ method: 'GET', path: '/:id' }) },
  })
  await api.users.get()
  await api.users['M-SEARCH']()
  await api['{id}:cancel'].POST({ params: { id: 1 } })
  await api[':id'].GET()
  expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    'GET /users',
    'M-SEARCH /users',
    'POST /1:cancel',
    'GET /:id',
  ])
  const fetch = async (url: any) => Response.json(url)
  expect(await f.router({ baseUrl: '/api', fetch }, { GET: base }).GET()).toBe('/api/')
})

it('sends a description’s own method as it is spelled', async () => {
  const fetch = async (_: unknown, init?: RequestInit) => Response.json(init?.method)
  const config = { baseUrl: 'http://a.test', fetch }
  const purge = operation({ method: 'Purge', path: '/' })
  const api: any = f.router(config, { PURGE: purge, DELETE: purge })
  const bound: any = bindLeaves({ purge }, config)
  expect([await api.PURGE(), await bound.purge(), await api.DELETE()]).toEqual([
    'Purge',
    'Purge',
    'DELETE',
  ])
})

describe('def_response with a function', () => {
  const call = async (handler: any) => {
    const server = await answering('{"name":"Ada"}', 'application/json')
    return f.router(server.url, { GET: base.def_response(handler) }).GET()
  }

  it.each([
    ['all optional', z.object({ name: z.string().optional() }).parse],
    ['loose', z.looseObject({ name: z.string().optional() }).parseAsync],
    ['required', z.object({ name: z.string() }).parse],
    ['a list', z.array(z.string()).parse],
    ['Valibot', v.parser(v.object({ name: v.optional(v.string()) }))],
  ])('refuses a validator: %s', async (_, parse) => {
    expect((await failure(call(parse))).message).toContain('the schema itself')
  })

  it.each<[any, unknown]>([
    [() => 1, 1],
    [(_unused: unknown) => 2, 2],
    [(context: any) => ({ ...context }).response.status, 200],
    [({ status, json }: any) => status ?? json(), { name: 'Ada' }],
    [({ status = 0, response }: any) => status + response.status, 200],
    [vi.fn(({ json }) => json()), { name: 'Ada' }],
  ])('runs handler %#', async (handler, expected) => {
    expect(await call(handler)).toEqual(expected)
  })
})
