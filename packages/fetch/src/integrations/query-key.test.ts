import { hashKey, InfiniteQueryObserver, QueryClient } from '@tanstack/query-core'
import { expect, it } from 'vitest'
import { sendJson, serve } from '../../test/support.ts'
import { bindLeaves, f, operation } from '../index.ts'
import { infiniteQueryOptions, queryKey, queryOptions } from './tanstack.ts'

const base = f.builder().def_json()
const baseUrl = 'https://a.test'
const { POST } = f.router(baseUrl, { POST: base })
const hashOf = (unit: any, input: any) => hashKey(queryOptions(unit, input).queryKey)

function form(content: string | Blob) {
  const data = new FormData()
  data.append('a', content)
  return data
}

it('keeps routes apart that have no place in a tree, or the same one', () => {
  const bound = (path: string) =>
    (bindLeaves({ get: operation({ method: 'GET', path }) }, { baseUrl }) as any).get
  const units = [
    base.def_url('/users/{id}').build({ baseUrl }),
    base.def_url('/orders/{id}').build({ baseUrl }),
    base.def_url('/orders/{id}').def_method('PUT').build({ baseUrl }),
    base.def_url('/orders/{id}').def_default_headers({ version: 2 }).build({ baseUrl }),
    base.def_url('https://b.test/{id}?key=s3cret').build(),
    base.def_url('https://b.test/{id}?key=other').build(),
    bound('/users/{id}'),
    bound('/orders/{id}'),
    f.router(baseUrl, { GET: base.def_url('/users/{id}') }).GET,
    f.router(baseUrl, { GET: base.def_url('/orders/{id}') }).GET,
  ]
  const hashes = units.map((unit) => hashOf(unit, { params: { id: 7 } }))
  expect(new Set(hashes).size).toBe(units.length)
  expect(hashes.join()).not.toContain('s3cret')
  expect(queryKey(units[0]!)).toEqual([baseUrl, '/users/{id}', 'GET'])
})

it('keeps every two values apart, and each equal to itself', () => {
  const bodies = [
    {},
    null,
    Number.NaN,
    1,
    '1',
    1n,
    ...['a', 'b'].flatMap((text) => [
      new URL(`https://${text}.test`),
      { toJSON: () => text },
      { a: [text] },
      new URLSearchParams({ a: text }),
      form(text),
      form(new Blob([text])),
      new Blob([text]),
      new Blob([text]).stream(),
      new Set([text]),
      new Map([['a', text]]),
      new TextEncoder().encode(text),
    ]),
  ]
  const inputs = [
    ...bodies.map((body) => ({ body })),
    { body: 1, contentType: 'text/plain' },
    ...['a', 'b'].map((host) => ({ headers: { link: new URL(`https://${host}.test`) } })),
  ]
  const hashes = () => inputs.map((input) => hashOf(POST, input))
  expect(new Set(hashes()).size).toBe(inputs.length)
  expect(hashes()).toEqual(hashes())
})

it.each(['api_token', 'private_token', 'apiToken', 'subscription-key', 'X-Amz-Signature', 'pwd'])(
  'holds no %s, in any form of query or body',
  (name) => {
    const fields = { [name]: 's3cret' }
    const search = new URLSearchParams(fields)
    for (const given of [fields, search, new Map(search), { nested: [fields] }]) {
      expect(hashOf(POST, { query: given, body: given })).not.toContain('s3cret')
    }
    for (const query of [`${search}`, [...search]])
      expect(hashOf(POST, { query })).not.toContain('s3cret')
  },
)

it('gives clients with one cacheKey the same keys, and keeps it from fetch', async () => {
  const inits: any[] = []
  const fetch = async (_: unknown, init: unknown) => Response.json(inits.push(init))
  const [server, browser] = ['http://internal:3000/api', '/api'].map((url) =>
    f.router({ baseUrl: url, cacheKey: 'shop', fetch }, { books: { GET: base } }),
  )
  const cache = new QueryClient()
  await cache.prefetchQuery(queryOptions(server!.books.GET))
  expect(cache.getQueryData(queryOptions(browser!.books.GET).queryKey)).toBe(1)
  expect(queryKey(browser!.books)).toEqual(['shop', 'books'])
  expect(inits[0]).not.toHaveProperty('cacheKey')
})

it('fetches what its key says, though the input changes later', async () => {
  const server = await serve(({ url }, response) => sendJson(response, url))
  const input = { query: { tags: ['a'] } }
  const options = queryOptions(f.router(server.url, { GET: base }).GET, input)
  input.query.tags.push('b')
  expect(await new QueryClient().fetchQuery(options)).toBe('/?tags=a')
})

it.each(['q=x', new URLSearchParams('q=x')])(
  'keeps the filters of an infinite query (%#)',
  async (query) => {
    const server = await serve()
    const paging = { param: 'page', initialPageParam: 1, getNextPageParam: () => null }
    const options = infiniteQueryOptions(f.router(server.url, { GET: base }).GET, { query }, paging)
    await new InfiniteQueryObserver(new QueryClient(), options).refetch()
    expect(server.last().url).toBe('/?q=x&page=1')
  },
)
