import { type } from 'arktype'
import * as v from 'valibot'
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

it.each<[string, any]>([
  ['loose', z.looseObject({ 'X-Tenant': z.string() })],
  ['strict', z.strictObject({ 'X-Tenant': z.string(), 'X-Other': z.string().optional() })],
  ['strict Valibot', v.strictObject({ 'X-Tenant': v.string() })],
  ['strict ArkType', type({ 'X-Tenant': 'string', '+': 'reject' })],
  ['record', z.record(z.string(), z.string())],
  ['copying', (headers: any) => ({ ...headers, 'X-Tenant': headers['x-tenant'] })],
])(
  'sends a header once under a %s validator, whoever gives it in whatever case',
  async (_, schema) => {
    const server = await serve()
    const tree: any = { GET: f.builder().def_headers(schema).def_operation({ accept: 'a/b' }) }
    const call = (headers: any, input?: any) =>
      (f.router({ baseUrl: server.url, headers }, tree) as any).GET(input)
    await call({ authorization: 't' }, { headers: { 'X-Tenant': 'acme' } })
    await call({ authorization: 't' }, { headers: new Headers({ 'x-tenant': 'acme' }) })
    await call({ authorization: 't', 'X-TENANT': 'acme' })
    expect(server.requests.map(({ headers }) => headers)).toMatchObject(
      Array(3).fill({ 'x-tenant': 'acme', authorization: 't', accept: 'a/b' }),
    )
  },
)

it('lets a closed schema refuse a header that the call itself adds', async () => {
  const GET = f.builder().def_headers(z.strictObject({ 'X-Tenant': z.string() }))
  const api = f.router('http://a.test', { GET })
  const error = await failure(api.GET({ headers: { 'X-Tenant': 'a', 'X-Tenat': 'b' } }))
  expect(error.issues[0].message).toContain('x-tenat')
})
