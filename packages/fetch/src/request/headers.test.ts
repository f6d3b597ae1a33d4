import { expect, it } from 'vitest'
import * as z from 'zod'
import { failure, serve } from '../../test/support.ts'
import { f } from '../index.ts'

it('merges headers of any form without regard to case, and removes one on null', async () => {
  const server = await serve()
  const leaf = f.builder().def_default_headers([
    ['X-B', 'builder'],
    ['x-b', 'again'],
    ['X-C', 'builder'],
  ])
  const headers = new Headers({
    'x-a': 'router',
    'x-b': 'router',
    'x-gone': 'router',
    'x-kept': 'router',
  })
  await f.router({ baseUrl: server.url, headers }, { GET: leaf }).GET({
    headers: { 'x-c': 0, 'X-GONE': null, 'X-Kept': undefined },
    options: { headers: { 'x-d': 'options' } },
  })
  const own = Object.entries(server.last().headers).filter(([name]) => name.startsWith('x-'))
  expect(Object.fromEntries(own)).toEqual({
    'x-a': 'router',
    'x-b': 'builder, again',
    'x-c': '0',
    'x-d': 'options',
    'x-kept': 'router',
  })
})

it('lets the router give a required header, in any case', async () => {
  const server = await serve()
  const tree = { GET: f.builder().def_headers(z.object({ 'X-Tenant': z.string().min(2) })) }
  const api = f.router(
    { baseUrl: server.url, headers: { 'x-tenant': 'acme', 'x-other': '1' } },
    tree,
  )
  await api.GET()
  await api.GET({ headers: { 'X-Tenant': 'own' } })
  expect(server.requests.map(({ headers }) => [headers['x-tenant'], headers['x-other']])).toEqual([
    ['acme', '1'],
    ['own', '1'],
  ])
  expect((await failure(api.GET({ headers: { 'X-Tenant': null } }))).phase).toBe('headers')
  expect((await failure((f.router(server.url, tree).GET as any)())).message).toContain('X-Tenant')
})

it('adds cookies to a cookie header', async () => {
  const server = await serve()
  await f
    .router({ baseUrl: server.url, headers: { cookie: 'a=1' } }, { GET: f.builder() })
    .GET({ cookies: { b: 'x y' } })
  expect(server.last().headers.cookie).toBe('a=1; b=x%20y')
})
