import { expect, it } from 'vitest'
import * as z from 'zod'
import { collect, failure, sendJson, serve } from '../../test/support.ts'
import { f, paginate } from '../index.ts'

const ALL = [1, 2, 3, 4, 5]
const list = f.builder().def_response(z.array(z.number()))
const cursored = f
  .builder()
  .def_response(z.object({ data: z.array(z.number()), next: z.string().nullable() }))
const queryOf = (url: string) => Object.fromEntries(new URL(url, 'http://a.test').searchParams)

it('walks by page and by offset until a page is empty, keeping the other input', async () => {
  const server = await serve(({ url }, response) => {
    const { page, offset } = queryOf(url)
    const start = page ? (Number(page) - 1) * 2 : Number(offset)
    sendJson(response, ALL.slice(start, start + 2))
  })
  const { GET } = f.router(server.url, { GET: list })
  expect(
    await collect(paginate(GET, { query: { q: 'x' } }, { by: 'page', param: 'page' })),
  ).toEqual(ALL)
  const byOffset = paginate(
    GET,
    {},
    { by: 'offset', param: 'offset', hasMore: (page) => page.length === 2 },
  )
  expect(await collect(byOffset.pages())).toEqual([[1, 2], [3, 4], [5]])
  expect(server.requests.map(({ url }) => url.slice(2))).toEqual([
    'q=x&page=1',
    'q=x&page=2',
    'q=x&page=3',
    'q=x&page=4',
    'offset=0',
    'offset=2',
    'offset=4',
  ])
})

it('fetches only as the loop goes on, and stops on a repeated cursor', async () => {
  const next: any = { start: 'a', a: 'b', b: 'a' }
  const server = await serve(({ text }, response) =>
    sendJson(response, { data: [1, 2], next: next[JSON.parse(text).after ?? 'start'] }),
  )
  const items = paginate(
    f.router(server.url, { POST: cursored }).POST,
    {},
    {
      by: 'cursor',
      in: 'body',
      param: 'after',
      next: (page) => page.next,
      items: (page) => page.data,
    },
  )
  expect(server.requests).toHaveLength(0)
  for await (const item of items) if (item === 2) break
  expect(server.requests).toHaveLength(1)
  expect(await collect(items)).toHaveLength(6)
})

it('follows Link headers, until one repeats', async () => {
  const links: any = {
    '/a': '<?p=0>; rel=prev, <?p=1,2>; title="x, rel=next"; rel="next last"',
    '/a?p=1,2': '</a>; rel=NEXT',
  }
  const server = await serve(({ url }, response) =>
    sendJson(response, [url.length], 200, { link: links[url] }),
  )
  const api = f.router({ baseUrl: server.url, headers: { 'x-key': 'k' } }, { a: { GET: list } })
  expect(await collect(paginate(api.a.GET, {}, { by: 'link' }))).toEqual([2, 8])
  expect(server.last().headers['x-key']).toBe('k')
})

it('refuses a link to another origin', async () => {
  const other = await serve()
  const home = await serve((_, response) =>
    sendJson(response, [1], 200, { link: `<${other.url}/?key=k3y>; rel=next` }),
  )
  const error = await failure(
    collect(paginate(f.router(home.url, { GET: list }).GET, {}, { by: 'link' })),
  )
  expect(error.message).toBe(`GET /: the next page is on another origin, ${other.url}`)
  expect(other.requests).toEqual([])
})

it('throws a failed page, even in not_throw mode', async () => {
  const server = await serve((_, response) => sendJson(response, {}, 500))
  const { GET } = f.router(server.url, { GET: list.def_query_mode('not_throw') })
  expect((await failure(collect(paginate(GET, {}, { by: 'page', param: 'page' })))).status).toBe(
    500,
  )
})

it.each<[string, () => unknown]>([
  ['text', () => '?tag=a&page=2&tag=b%20c'],
  ['URLSearchParams', () => new URLSearchParams('tag=a&page=2&tag=b c')],
  [
    'pairs',
    () => [
      ['tag', 'a'],
      ['page', 2],
      ['tag', 'b c'],
    ],
  ],
  [
    'a Map',
    () =>
      new Map<string, unknown>([
        ['tag', ['a', 'b c']],
        ['page', 2],
      ]),
  ],
])('keeps the filters and the first page of a query that is %s', async (_, create) => {
  const server = await serve(({ url }, response) =>
    sendJson(response, url.includes('=2') ? [1] : []),
  )
  const query: any = create()
  await collect(
    paginate(f.router(server.url, { GET: list }).GET, { query }, { by: 'page', param: 'page' }),
  )
  const sent = server.requests.map(({ url }) => new URL(url, server.url).searchParams)
  expect(sent.map((search) => [search.getAll('page'), search.getAll('tag')])).toEqual([
    [['2'], ['a', 'b c']],
    [['3'], ['a', 'b c']],
  ])
  expect(query).toEqual(create())
})

it('keeps a form a form, and refuses a body that has no fields', async () => {
  const server = await serve((_, response) => sendJson(response, []))
  const { POST } = f.router(server.url, { POST: list })
  const walk = (body: unknown) =>
    collect(paginate(POST, { body }, { by: 'page', param: 'page', in: 'body' }))
  await walk(new URLSearchParams('q=a'))
  expect(server.last().text).toBe('q=a&page=1')
  expect((await failure(walk('<query/>'))).message).toContain('an object or a form')
})

it('ends at a 404 past the last page, but not at one for the first', async () => {
  const server = await serve(({ url }, response) =>
    sendJson(response, [1], url.endsWith('=1') ? 200 : 404),
  )
  const { GET } = f.router(server.url, { GET: list })
  const from = (start: number) => collect(paginate(GET, {}, { by: 'page', param: 'page', start }))
  expect([await from(1), (await failure(from(2))).status]).toEqual([[1], 404])
})

it('follows a link in the body, on the same origin only', async () => {
  const other = await serve()
  const server = await serve(({ url }, response) =>
    sendJson(response, { data: [1], next: { '/': '?after=1', '/?away': other.url }[url] ?? null }),
  )
  const { GET } = f.router(server.url, { GET: cursored })
  const walk = (query: string) =>
    collect(
      paginate(
        GET,
        { query },
        { by: 'link', next: (page) => page.next, items: (page) => page.data },
      ),
    )
  expect(await walk('')).toEqual([1, 1])
  expect([(await failure(walk('away'))).message, other.requests]).toEqual([
    expect.stringContaining('another origin'),
    [],
  ])
})
