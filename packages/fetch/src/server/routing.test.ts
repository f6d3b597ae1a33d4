import { expect, it } from 'vitest'
import * as z from 'zod'
import {
  f,
  hrefStyle,
  labelStyle,
  multiSegmentStyle,
  optionalSegment,
  unchecked,
} from '../index.ts'
import { createHandler, notImplemented } from './index.ts'

const base = f.builder().def_json()
const styled = (styles: any) => base.def_params(unchecked<any>(), styles)
const tree = {
  GET: base,
  users: {
    $id: { GET: base, DELETE: base, posts: { GET: base } },
    me: { GET: base, PUT: base },
    '/': { POST: base },
  },
  café: { GET: base },
  $$metadata: { GET: base },
  files: { $name: { GET: base }, '{name}.{ext}': { GET: base }, '{name}.tar.gz': { GET: base } },
  jobs: {
    '{id}:cancel': { POST: base },
    '{id}{format}': { GET: styled({ format: labelStyle() }) },
  },
  tree: {
    $path: {
      GET: styled({ path: multiSegmentStyle() }),
      raw: { GET: styled({ path: multiSegmentStyle() }) },
    },
  },
  link: { $href: { GET: styled({ href: hrefStyle() }) } },
  pages: { $page: { GET: styled({ page: optionalSegment() }) } },
  search: { GET: base },
  'search?kind=book&q={q}': { GET: base },
  'search?{field}=exact': { GET: base },
  'rpc#Action=Start': { POST: base },
  'rpc#Action=Stop': { POST: base },
}

/** A handler for each route that answers with its template and its parameters. */
const echoing = (branch: object): any =>
  Object.fromEntries(
    Object.entries(branch).map(([key, node]) => [
      key,
      typeof node === 'function'
        ? ({ route, params }: any) => ({ status: 200, body: [route.path, params] })
        : echoing(node),
    ]),
  )
const api = f.router('https://shop.test/v1?key=1', tree)
const handle = createHandler(api, echoing(api))

it.each([
  ['GET /v1/', '/', {}],
  ['GET /v1/users/me', '/users/me', {}],
  ['GET /v1/users/m%65', '/users/me', {}],
  ['GET /v1/users/a%2Fb%20c+d', '/users/{id}', { id: 'a/b c+d' }],
  ['GET /v1/users/me/posts', '/users/{id}/posts', { id: 'me' }],
  ['DELETE /v1/users/me', '/users/{id}', { id: 'me' }],
  ['POST /v1/users/', '/users/', {}],
  ['GET /v1/caf%c3%a9', '/café', {}],
  ['GET /v1/%24metadata#top', '/$metadata', {}],
  ['GET /v1/files/a', '/files/{name}', { name: 'a' }],
  ['GET /v1/files/.a', '/files/{name}', { name: '.a' }],
  ['GET /v1/files/a.b.c', '/files/{name}.{ext}', { name: 'a.b', ext: 'c' }],
  ['GET /v1/files/a.tar.gz', '/files/{name}.tar.gz', { name: 'a' }],
  ['POST /v1/jobs/a%3Ab:cancel', '/jobs/{id}:cancel', { id: 'a:b' }],
  ['GET /v1/jobs/7.json', '/jobs/{id}{format}', { id: '7', format: 'json' }],
  ['GET /v1/tree/a/b%20c', '/tree/{path}', { path: 'a/b c' }],
  ['GET /v1/tree/a/raw/raw', '/tree/{path}/raw', { path: 'a/raw' }],
  ['GET /v1/link/items/7/', '/link/{href}', { href: '/items/7/' }],
  ['GET /v1/pages', '/pages/{page}', {}],
  ['GET /v1/pages/2', '/pages/{page}', { page: '2' }],
  ['GET /v1/search?kind=film', '/search', {}],
  ['GET /v1/search?q=100%25&kind=book', '/search?kind=book&q={q}', { q: '100%' }],
  ['GET /v1/search?title=exact', '/search?{field}=exact', { field: 'title' }],
  ['POST /v1/rpc?Action=Stop', '/rpc#Action=Stop', {}],
])('routes %s to %s', async (line, path, params) => {
  const [method, url] = line.split(' ')
  expect(await (await handle(url!, { method })).json()).toEqual([path, params])
})

it.each([
  '/users/me',
  '/v1/users/7/',
  '/v1//users/7',
  '/v1/users//posts',
  '/v1/constructor',
  '/v1x/',
])('has no route for %s', async (url) => {
  const response = await handle(url)
  expect(response.headers.get('content-type')).toBe('application/problem+json')
  expect([response.status, await response.json()]).toMatchObject([
    404,
    { status: 404, title: 'Not Found' },
  ])
})

it('answers 405 with all the methods that the URL has', async () => {
  const allowOf = async (url: string) => {
    const { status, headers } = await handle(url, { method: 'PATCH' })
    return [status, headers.get('allow')]
  }
  expect(await allowOf('/v1/users/me')).toEqual([405, 'DELETE, GET, HEAD, PUT'])
  expect(await allowOf('/v1/jobs/1:cancel')).toEqual([405, 'POST'])
})

it('refuses a broken escape in a path', async () => {
  const response = await handle('/v1/users/%E0%A4')
  expect(await response.json()).toMatchObject({
    status: 400,
    issues: [{ in: 'params', path: ['id'] }],
  })
})

it('answers HEAD as GET, less the body, unless the path has its own', async () => {
  const router = f.router('', { a: { GET: base }, b: { GET: base, HEAD: base } })
  const GET = () => ({ status: 200 as const, body: 'é', headers: { etag: '"1"' } })
  const serve = createHandler(router, { a: { GET }, b: { GET, HEAD: () => ({ status: 204 }) } })
  const response = await serve('/a', { method: 'HEAD' })
  expect([response.status, response.body, Object.fromEntries(response.headers)]).toEqual([
    200,
    null,
    { 'content-length': '4', 'content-type': 'application/json', etag: '"1"' },
  ])
  expect((await serve('/b', { method: 'HEAD' })).status).toBe(204)
  expect(await serve('/c', { method: 'HEAD' })).toMatchObject({ status: 404, body: null })
})

it('serves below another base path, and a route with a URL of its own', async () => {
  const router = f.router('/v1', {
    a: { GET: base },
    b: { GET: base.def_url('https://b.test/own') },
  })
  const statuses = async (basePath: string, ...urls: string[]) => {
    const serve = createHandler(router, echoing(router), { basePath })
    return Promise.all(urls.map(async (url) => (await serve(url)).status))
  }
  expect(await statuses('', '/a', '/v1/a', '/own')).toEqual([200, 404, 200])
  expect(await statuses('/x/y/', '/x/y/a', '/a')).toEqual([200, 404])
})

it('answers 501 for a route or a whole branch, and names a missing handler at start-up', async () => {
  const router = f.router('', { a: { POST: base.def_body(z.string()) }, b: { $id: { GET: base } } })
  const serve = createHandler(router, { a: { POST: notImplemented }, b: notImplemented })
  expect(await (await serve('/a', { method: 'POST' })).json()).toMatchObject({ status: 501 })
  expect((await serve('/b/1')).status).toBe(501)
  expect(() => createHandler(router, { a: notImplemented } as any)).toThrow(
    'b.$id.GET has no handler',
  )
})

it('takes a class’s instance for a branch', async () => {
  class Counter {
    count = 0
    GET() {
      return { status: 200 as const, body: ++this.count }
    }
  }
  const serve = createHandler(f.router('', { a: { GET: base } }), { a: new Counter() })
  expect(await (await serve('/a')).json()).toBe(1)
})

it('serves a description as JSON or YAML, below the base path', async () => {
  const served = async (options: object, url: string) => {
    const response = await createHandler(api, echoing(api), options)(url)
    return [response.headers.get('content-type'), await response.text()]
  }
  expect(await served({ description: { openapi: '3.1.0' } }, '/v1/openapi.json')).toEqual([
    'application/json',
    '{"openapi":"3.1.0"}',
  ])
  expect(await served({ description: 'openapi: 3.1.0', basePath: '' }, '/openapi.yaml')).toEqual([
    'application/yaml',
    'openapi: 3.1.0',
  ])
  expect(
    await served({ description: '{}', descriptionPath: '/users/spec' }, '/v1/users/spec'),
  ).toEqual(['application/json', '{}'])
  expect((await handle('/v1/openapi.json')).status).toBe(404)
})

it('takes what fetch takes, and hands a host’s own arguments to the context', async () => {
  const router = f.router('', { GET: base, PUT: base })
  const reply = ({ context, body }: any) => ({ status: 200 as const, body: { context, body } })
  const serve = createHandler(
    router,
    { GET: reply, PUT: reply },
    { context: (_: Request, env?: { db: string }) => env?.db },
  )
  const request = new Request('http://a.test/')
  expect(await (await serve(request, { db: 'main' })).json()).toEqual({ context: 'main' })
  expect(await (await serve(request, { method: 'PUT', body: 'a' })).json()).toEqual({ body: 'a' })
  expect((await serve(new URL('http://a.test/'))).status).toBe(200)
})
