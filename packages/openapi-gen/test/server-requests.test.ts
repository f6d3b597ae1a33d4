// Paths, cookies and patterns as real servers mean them.
import { mock } from '@fetchtree/fetch/msw'
import { setupServer } from 'msw/node'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { build, checkModels, description, failure, INTEGER, ok, STRING, serve } from './support.ts'

const inPath = (name: string, schema: object = STRING) => ({
  name,
  in: 'path',
  required: true,
  schema,
})
const get = (operationId: string, ...parameters: object[]) => ({
  get: { operationId, parameters, ...ok() },
})

describe('a request', () => {
  let generated: any
  let warnings: any[]
  beforeAll(async () => {
    const paths = {
      '{item_href}': get('item', inPath('item_href')),
      '{repo}sync/': get('sync', inPath('repo')),
      '{id}/slip': get('slip', inPath('id')),
      '/notes/{id}/{page:int?}': get('note', inPath('id'), inPath('page', INTEGER)),
      '/jar': get(
        'jar',
        { name: 'session', in: 'cookie', schema: STRING },
        { name: 'ids', in: 'cookie', explode: false, schema: { type: 'array', items: STRING } },
      ),
      '/file': {
        get: { operationId: 'file', responses: { 200: { content: { 'application/pdf': {} } } } },
      },
      '/odd/{lost}': get('odd', inPath('spare'), {
        name: 'pair',
        in: 'query',
        schema: { type: 'array', items: [STRING, INTEGER] },
      }),
    }
    const usage = 'void generated.api.notes.$id.$page.GET({ params: { id: "a" } })'
    const built = await build(description(paths), {}, usage)
    generated = built.exports
    warnings = built.result.warnings
  })
  async function sent(name: string, input?: object) {
    const server = await serve()
    await generated.bindOperations({ call: generated[name] }, { baseUrl: server.url }).call(input)
    return server.last()
  }

  it.each([
    ['item', { item_href: '/api/v3/a%20b/7/' }, '/api/v3/a%20b/7/'],
    ['item', { item_href: 'https://b.test/?x#y' }, '/https://b.test/%3Fx%23y'],
    ['item', { item_href: '/\\b.test' }, '/%5Cb.test'],
    ['sync', { repo: '/repos/7/' }, '/repos/7/sync/'],
    ['slip', { id: 'a/b' }, '/a%2Fb/slip'],
    ['note', { id: 'a' }, '/notes/a'],
    ['note', { id: 'a', page: 0 }, '/notes/a/0'],
  ])('of %s with %j goes to %s', async (name, params, url) => {
    expect((await sent(name, { params })).url).toBe(url)
  })

  it.each(['//b.test/x', '/a/../../x', '/a/%2e%2E/x', '/'])(
    'cannot leave its base by the link %j',
    async (item_href) => {
      expect((await failure(sent('item', { params: { item_href } }))).phase).toBe('params')
    },
  )

  it('finds its mock with or without an optional segment', async () => {
    const { GET } = generated.createClient({ baseUrl: 'http://mock.test' }).notes.$id.$page
    const server = setupServer(
      mock(GET, (({ params }: any) => ({ status: 200, body: params })) as any),
    )
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
    for (const params of [{ id: 'a' }, { id: 'a', page: 2 }])
      expect(await GET({ params })).toEqual(params)
  })

  it('encodes only what a cookie cannot hold', async () => {
    const { headers } = await sent('jar', { cookies: { session: 'a+/b==', ids: ['c=', 'd;e'] } })
    expect(headers.cookie).toBe('session=a+/b==; ids=c=,d%3Be')
  })

  it('takes anything as a last resort where it asks for no JSON', async () => {
    expect((await sent('file')).headers.accept).toBe('application/pdf, */*;q=0.1')
    expect((await sent('jar')).headers.accept).toBe('application/json')
  })

  it('gets warnings that name their parameter', () => {
    const names = warnings.map(({ kind, places }) => [kind, /\((.*)\)$/.exec(places[0])?.[1]])
    expect(Object.fromEntries(names)).toEqual({
      'items-list': 'parameter "pair"',
      'undeclared-path-parameter': 'parameter "lost"',
      'unused-path-parameter': 'parameter "spare"',
    })
  })
})

describe('a pattern', () => {
  const matching = (pattern: string) => ({ type: 'string', pattern })
  checkModels({
    LeakedFlag: { schema: matching('^[a-z-]+$/i'), valid: ['abc', 'ABC'], invalid: ['abc/i', '1'] },
    Price: { schema: matching('^\\d+\\$/m'), valid: ['5$/m'], invalid: ['5'] },
    Word: { schema: matching('^[\\w.@+-]+$'), valid: ['josé', '李_1'], invalid: ['a b', '😀'] },
    BareWord: { schema: matching('^\\w+\\\\w$'), valid: ['é\\w'], invalid: ['é\\é'] },
    NoWord: { schema: matching('^(?!(\\w)$)[^\\w]\\w?$'), valid: ['é', '-é'], invalid: ['a'] },
    OldSyntax: { schema: matching('^{\\w+}$'), valid: ['{é}'], invalid: ['{-}'] },
    Listed: { schema: { ...matching('^\\w+$'), enum: ['josé'] }, valid: ['josé'] },
  })
})
