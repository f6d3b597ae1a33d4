import { inspect } from 'node:util'
import { MutationObserver, QueryClient } from '@tanstack/query-core'
import { describe, expect, it, vi } from 'vitest'
import { answering, collect, failure } from '../../test/support.ts'
import { bindLeaves, f, paginate, withDroppedRoutes } from '../index.ts'
import { mutationOptions, queryKey, queryOptions } from '../integrations/tanstack.ts'

const base = f.builder().def_json()
const tree = { books: { GET: base, POST: base, $id: { GET: base.def_query_mode('not_throw') } } }

describe.each<[string, (client: object) => any]>([
  ['a client', (client) => client],
  ['a client with dropped routes', withDroppedRoutes],
])('%s', (_, wrap) => {
  async function setUp(status = 200) {
    const server = await answering('["real"]', 'application/json', status)
    const client = wrap(f.router(server.url, tree))
    const query = (unit: any, input = {}) => new QueryClient().fetchQuery(queryOptions(unit, input))
    return { server, client, query }
  }

  it('lets a spy answer queries, mutations and pages, also those made before it', async () => {
    const { server, client, query } = await setUp()
    const early = queryOptions(client.books.GET, {})
    const get = vi.spyOn(client.books, 'GET').mockResolvedValue(['spied'])
    const post = vi.spyOn(client.books, 'POST').mockResolvedValue('added')

    expect(await query(client.books.GET, { query: { a: 1 } })).toEqual(['spied'])
    expect(get).toHaveBeenCalledWith({ query: { a: 1 }, signal: expect.any(AbortSignal) })
    expect(await new QueryClient().fetchQuery(early)).toEqual(['spied'])
    expect(await collect(paginate(client.books.GET, {}, { by: 'link' } as any))).toEqual(['spied'])
    const mutation = new MutationObserver(new QueryClient(), mutationOptions(client.books.POST))
    expect(await mutation.mutate({ body: 1 })).toBe('added')
    expect(post).toHaveBeenCalledWith({ body: 1 })
    expect(server.requests).toEqual([])

    vi.restoreAllMocks()
    expect(await query(client.books.GET)).toEqual(['real'])
  })

  it('fails a query in not_throw mode through a spy that only watches', async () => {
    const { client, query } = await setUp(404)
    const spy = vi.spyOn(client.books.$id, 'GET')
    expect((await failure(query(client.books.$id.GET, { params: { id: 1 } }))).status).toBe(404)
    expect(spy).toHaveBeenCalledOnce()
  })

  it('takes any function in place of a leaf, under the same key', async () => {
    const { client, query } = await setUp()
    const key = queryKey(client.books.GET)
    client.books.GET = async () => 'assigned'
    expect([await query(client.books.GET), queryKey(client.books.GET)]).toEqual(['assigned', key])
  })

  it('can be mocked whole', async () => {
    const { server, client, query } = await setUp()
    const mocked = vi.mockObject(client)
    mocked.books.$id.GET.mockResolvedValue('mocked')
    expect(await query(mocked.books.$id.GET, { params: { id: 1 } })).toBe('mocked')
    expect(queryKey(mocked.books.$id)).toEqual(queryKey(client.books.$id))
    expect([mocked.books.POST.safe(), server.requests]).toEqual([undefined, []])
  })

  it('shows its routes in the console, and not its config', () => {
    const client = wrap(f.router({ headers: { authorization: 's3cret' } }, tree))
    const shown = inspect(client, { depth: 9 })
    expect(shown).toMatch(/books: \{\s+GET: \[\w*Function.*POST: \[.*'\$id': \{\s+GET: \[/s)
    expect(shown).not.toContain('s3cret')
  })
})

it('acts as a plain object whatever is done to it first', () => {
  const books = (): any => f.router('', tree).books
  const keys = ['GET', 'POST', '$id']
  expect([Object.keys(books()), Object.keys({ ...books() }), 'GET' in books()]).toEqual([
    keys,
    keys,
    true,
  ])
  expect(Object.keys(Object.freeze(books()))).toEqual(keys)
  expect(Object.keys(Object.assign(books(), { POST: 1, extra: 2 }))).toEqual([...keys, 'extra'])
  const pruned = books()
  delete pruned.POST
  expect([Object.keys(pruned), Object.getPrototypeOf(pruned)]).toEqual([
    ['GET', '$id'],
    Object.prototype,
  ])
  expect(Object.keys(bindLeaves({ a: base }, {}) as object)).toEqual(['a'])
})

it('looks at no part of the tree that is not used', () => {
  const reads = vi.fn(() => tree)
  const client = f.router('', {
    used: tree,
    unused: Object.defineProperty({}, 'a', { get: reads, enumerable: true }),
  })
  expect([typeof client.used.books.GET, reads.mock.calls]).toEqual(['function', []])
})
