import fc from 'fast-check'
import { Response as OtherResponse } from 'undici'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { f, operation } from '../index.ts'
import { createHandler, RequestError } from './index.ts'

const base = f.builder().def_json()
const GET = ({ auth }: any) => ({ status: 200 as const, body: auth })
const secured = f.router('', {
  open: { GET: base },
  locked: { GET: base.def_operation({ security: [{ key: ['read'] }] }) },
})
const handlers = { open: { GET }, locked: { GET } }
const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } as const
const headers = { 'x-key': 'k' }
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => warn.mockClear())

it('does not start unless a secured route can be guarded, or that is declined', async () => {
  const start = (options?: object) => () => createHandler(secured, handlers, options)
  expect(start()).toThrow('GET /locked needs credentials')
  expect(start({ authenticate: null, skipAuthentication: 'no' })).toThrow('needs credentials')
  expect(start({ authenticate: () => true })).toThrow('needs the security scheme "key"')
  expect(start({ authenticate: () => true, skipAuthentication: true })).toThrow('not both')
  expect((await start({ skipAuthentication: true })()('/locked')).status).toBe(200)
})

it('guards only the routes that ask for it', async () => {
  const handle = createHandler(secured, handlers, {
    securitySchemes,
    authenticate: ({ credentials }) => credentials.key,
  })
  expect([(await handle('/open')).status, (await handle('/locked')).status]).toEqual([200, 401])
  expect(await (await handle('/locked', { headers })).json()).toEqual({
    type: 'apiKey',
    value: 'k',
    scopes: ['read'],
  })
  expect((await handle('/locked', { method: 'HEAD' })).status).toBe(401)
})

it.each<[string, () => unknown, number]>([
  ['nothing', () => {}, 401],
  ['a promise of false', async () => false, 401],
  ['an empty name', () => '', 401],
  ['a Response of another class', () => new OtherResponse(null, { status: 403 }), 403],
  ['a RequestError', () => Promise.reject(new RequestError(403, 'No')), 403],
  ['an error', () => Promise.reject(new Error()), 500],
])('keeps the handler from running on %s', async (_, authenticate, status) => {
  const locked = { GET: vi.fn() }
  const handle = createHandler(secured, { ...handlers, locked }, { securitySchemes, authenticate })
  expect((await handle('/locked', { headers })).status).toBe(status)
  expect(locked.GET).not.toHaveBeenCalled()
})

it('leaves the reading to authenticate for a custom scheme, or where no route states any', async () => {
  const authenticate = ({ request }: any) => request.headers.get('x-key')
  for (const handle of [
    createHandler(secured, handlers, {
      authenticate,
      securitySchemes: { key: { type: 'custom' } },
    }),
    createHandler(f.router('', { locked: { GET: base } }), { locked: { GET } }, { authenticate }),
  ]) {
    expect((await handle('/locked')).status).toBe(401)
    expect(await (await handle('/locked', { headers })).json()).toBe('k')
  }
})

describe('a route that states no security', () => {
  const authenticate = ({ credentials }: any) => credentials.key?.value === 'k'
  const stating = (security: any) => ({ GET: base.def_operation({ security }) })

  /** The statuses of `/other` and `/silent` for a caller with no credentials. */
  async function statuses(other: any, options: object = { authenticate }) {
    const router: any = f.router('', { other, silent: { GET: base } })
    const both: any = { other: { GET }, silent: { GET } }
    const handle = createHandler(router, both, { securitySchemes, ...options })
    expect((await handle('/silent', { headers })).status).toBe(200)
    return [(await handle('/other')).status, (await handle('/silent')).status]
  }

  it.each([[[]], [[{}]]])('stays guarded beside one that is public by %j', async (security) => {
    expect(await statuses(stating(security))).toEqual([200, 401])
    expect(warn).not.toHaveBeenCalled()
  })

  it('is guarded beside generated routes, which say nothing of it', async () => {
    const other = { GET: operation({ method: 'GET', path: '/other', security: [{ key: [] }] }) }
    expect(await statuses(other, { authenticate, allowUnchecked: true })).toEqual([401, 401])
  })

  it.each([
    [[{ key: [] }], 401],
    [[{ key: [] }, {}], 200],
  ])('is public beside one with %j, and one warning names it', async (security, status) => {
    expect(await statuses(stating(security))).toEqual([status, 200])
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/: GET \/silent\. .*unstatedSecurity/)],
    ])
  })

  it.each([
    ['guard', [{ key: [] }], [401, 401]],
    ['guard', [], [200, 401]],
    ['public', [{ key: [] }], [401, 200]],
    ['public', [], [200, 200]],
  ])('is as unstatedSecurity: %j says, beside %j', async (unstatedSecurity, security, expected) => {
    expect(await statuses(stating(security), { authenticate, unstatedSecurity })).toEqual(expected)
    expect(warn).not.toHaveBeenCalled()
  })

  it('is public, with no warning, where nothing is guarded', async () => {
    expect(await statuses(stating([]), {})).toEqual([200, 200])
    const skipping = { skipAuthentication: true, unstatedSecurity: 'guard' }
    expect(await statuses(stating([{ key: [] }]), skipping)).toEqual([200, 200])
    expect(warn).not.toHaveBeenCalled()
  })

  it('keeps the server from starting if it cannot be guarded as asked', async () => {
    await expect(statuses(stating([]), { unstatedSecurity: 'guard' })).rejects.toThrow(
      'GET /silent needs credentials',
    )
    await expect(statuses(stating([]), { unstatedSecurity: 'guarded' })).rejects.toThrow(
      "unstatedSecurity must be 'guard' or 'public'",
    )
  })
})

it('answers no secured route without its credential, however the router was put together', async () => {
  const schemes = {
    key: { type: 'apiKey', in: 'header', name: 'X-Key' },
    query: { type: 'apiKey', in: 'query', name: 'key' },
    token: { type: 'bearer' },
  } as const
  const names = fc.subarray(Object.keys(schemes))
  const alternative = names.map((some) => Object.fromEntries(some.map((name) => [name, []])))
  const step = fc.oneof(
    fc.record({ security: fc.array(alternative, { maxLength: 2 }) }),
    fc.constantFrom({ operationId: 'a' }, { accept: 'a/b' }, {}, { security: undefined }),
  )
  const route = fc.record({
    steps: fc.array(step, { maxLength: 3 }),
    isLazy: fc.boolean(),
    method: fc.constantFrom('GET', 'DELETE'),
  })
  const unstated = fc.constantFrom(undefined, 'guard' as const, 'public' as const)
  const routes = fc.array(route, { minLength: 1, maxLength: 4 })
  const seen = new Set<number>()

  const property = fc.asyncProperty(routes, unstated, names, names, async (...given) => {
    const [specs, unstatedSecurity, sent, wrong] = given
    const tree = specs.map(({ steps, isLazy, method }) => {
      const leaf = steps.reduce((built, info) => built.def_operation(info).def_json(), base)
      return { [method]: isLazy ? f.lazy(() => leaf) : leaf }
    })
    const handle = createHandler(
      f.router('', { ...tree } as any),
      { ...specs.map(({ method }) => ({ [method]: GET })) } as any,
      {
        securitySchemes: schemes,
        unstatedSecurity,
        authenticate: ({ credentials }) =>
          Object.values(credentials).every((each) => (each!.value ?? each!.token) === 'right'),
      },
    )
    const secretOf = (name: string) =>
      sent.includes(name) ? (wrong.includes(name) ? 'wrong' : 'right') : ''
    const init = {
      headers: { 'x-key': secretOf('key'), authorization: `Bearer ${secretOf('token')}` },
    }
    const isMet = (each: object) => Object.keys(each).every((name) => secretOf(name) === 'right')

    const stated = specs.map(({ steps }) => (steps as any[]).findLast((s) => s.security)?.security)
    const isAskedFor = stated.flat().some((each) => each && Object.keys(each).length > 0)
    const guardsUnstated = unstatedSecurity ? unstatedSecurity === 'guard' : !isAskedFor
    const anyScheme = Object.keys(schemes).map((name) => ({ [name]: [] }))
    for (const [index, { method }] of specs.entries()) {
      const security: object[] = stated[index] ?? (guardsUnstated ? anyScheme : [])
      for (const asked of method === 'GET' ? ['GET', 'HEAD'] : [method]) {
        const { status } = await handle(`/${index}?key=${secretOf('query')}`, {
          ...init,
          method: asked,
        })
        seen.add(status)
        if (security.length > 0 && !security.some(isMet)) expect(status).toBe(401)
        else if (!sent.some((name) => wrong.includes(name))) expect(status).toBe(200)
      }
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 500 })
  expect(seen).toEqual(new Set([200, 401]))
})
