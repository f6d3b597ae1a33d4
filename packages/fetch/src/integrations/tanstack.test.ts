import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from '@tanstack/query-core'
import { expect, it, vi } from 'vitest'
import * as z from 'zod'
import { failure, type Handler, sendJson, serve } from '../../test/support.ts'
import { FetchResponseError, f } from '../index.ts'
import { infiniteQueryOptions, mutationOptions, queryKey, queryOptions } from './tanstack.ts'

const base = f.builder().def_json()
const tree = {
  users: { GET: base, POST: base, $id: { GET: base.def_query_mode('not_throw') } },
  feed: { GET: base.def_response(z.object({ next: z.number().nullable() })) },
}

async function setUp(handler: Handler = ({ url }, response) => sendJson(response, url)) {
  const server = await serve(handler)
  return { server, api: f.router(server.url, tree), cache: new QueryClient() }
}

it('invalidates all that is below a branch, and nothing else', async () => {
  const { api, cache } = await setUp((_, response) => sendJson(response, { next: null }))
  const elsewhere = f.router((await serve()).url, tree)
  const queries = [
    queryOptions(api.users.GET),
    queryOptions(api.users.$id.GET, { params: { id: 1 } }),
    queryOptions(api.feed.GET),
    queryOptions(elsewhere.users.GET),
  ]
  for (const options of queries) await cache.fetchQuery(options as any)
  const invalidated = () =>
    queries.map((options) => cache.getQueryState(options.queryKey as any)!.isInvalidated)
  await cache.invalidateQueries({ queryKey: queryKey(api.users.$id.GET, { params: { id: 2 } }) })
  expect(invalidated()).toEqual([false, false, false, false])
  await cache.invalidateQueries({ queryKey: queryKey(api.users) })
  expect(invalidated()).toEqual([true, true, false, false])
})

it('keeps calls apart by their credentials without holding any', () => {
  const api = f.router(
    { baseUrl: 'https://me:s3cret@a.test/?key=s3cret', headers: { authorization: 's3cret' } },
    tree,
  )
  const keyWith = (secret: string) =>
    JSON.stringify(
      [
        { headers: { authorization: secret } },
        { cookies: { sid: secret } },
        { query: { api_key: secret, id: 1n } },
      ].map((input) => queryKey(api.users.GET, input)),
    )
  expect(keyWith('s3cret')).not.toContain('s3cret')
  expect(keyWith('s3cret')).toBe(keyWith('s3cret'))
  expect(
    JSON.parse(keyWith('a')).map(
      (key: any, index: number) =>
        JSON.stringify(key) === JSON.stringify(JSON.parse(keyWith('b'))[index]),
    ),
  ).toEqual([false, false, false])
})

it('holds an empty body as null, and fails on an error in any mode', async () => {
  const { api, cache } = await setUp(({ url }, response) =>
    response.writeHead(url === '/users' ? 204 : 404).end(),
  )
  expect(await cache.fetchQuery(queryOptions(api.users.GET))).toBeNull()
  expect(
    await failure(cache.fetchQuery(queryOptions(api.users.$id.GET, { params: { id: 1 } }))),
  ).toBeInstanceOf(FetchResponseError)
})

it('cancels the request with the query', async () => {
  const closed = vi.fn()
  const { api, cache, server } = await setUp((_, response) => response.on('close', closed))
  const pending = failure(cache.fetchQuery(queryOptions(api.users.GET)))
  await vi.waitFor(() => expect(server.requests).toHaveLength(1))
  await cache.cancelQueries({ queryKey: queryKey(api) })
  await pending
  await vi.waitFor(() => expect(closed).toHaveBeenCalled())
})

it('stays idle on skipToken', async () => {
  const { api, cache } = await setUp()
  const observer = new QueryObserver(cache, queryOptions(api.users.$id.GET, skipToken))
  const stop = observer.subscribe(() => {})
  expect(observer.getCurrentResult()).toMatchObject({ status: 'pending', fetchStatus: 'idle' })
  stop()
})

it('pages an infinite query', async () => {
  const { api, cache, server } = await setUp(({ url }, response) =>
    sendJson(response, { next: url.endsWith('1') ? 2 : null }),
  )
  const options = infiniteQueryOptions(
    api.feed.GET,
    { query: { q: 'x' } },
    { param: 'page', initialPageParam: 1, getNextPageParam: (page) => page.next },
  )
  const observer = new InfiniteQueryObserver(cache, options)
  await observer.refetch()
  expect(await observer.fetchNextPage()).toMatchObject({
    hasNextPage: false,
    data: { pageParams: [1, 2] },
  })
  expect(server.requests.map(({ url }) => url)).toEqual(['/feed?q=x&page=1', '/feed?q=x&page=2'])
  expect(
    cache.getQueryData(queryOptions(api.feed.GET, { query: { q: 'x' } }).queryKey),
  ).toBeUndefined()
})

it('mutates with the unit’s own argument', async () => {
  const { api, cache, server } = await setUp()
  expect(
    await new MutationObserver(cache, mutationOptions(api.users.POST)).mutate({ body: { a: 1 } }),
  ).toBe('/users')
  expect(server.last().text).toBe('{"a":1}')
})
