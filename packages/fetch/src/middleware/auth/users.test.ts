import { afterEach, describe, expect, it, vi } from 'vitest'
import { failure, type Seen, sendJson, serve } from '../../../test/support.ts'
import { authMiddleware, bearerAuth, f, oauth2Auth, retry } from '../../index.ts'

afterEach(() => vi.useRealTimers())

const base = f.builder().def_json()
const tree = { users: { $id: { GET: base } }, GET: base, POST: base, PUT: base }
const client = (baseUrl: string, scheme: any, outer: any = [], config = {}) =>
  f.router({ baseUrl, middleware: [outer, authMiddleware({ scheme })], ...config }, tree)

/** A point that one side reaches, and the other then opens. */
function gate() {
  const [reached, opened] = [deferred(), deferred()]
  return {
    reached: reached.promise,
    open: opened.resolve,
    pass: () => reached.resolve() ?? opened.promise,
  }
}
function deferred() {
  let resolve = (): undefined => {}
  const promise = new Promise<void>((given) => {
    resolve = () => void given()
  })
  return { promise, resolve }
}

/** Refuses tokens that end in `old`. `/token` gives the next access token of whoever asks. */
async function api(before: (request: Seen) => unknown = () => {}, answer: object = {}) {
  const server = await serve(async (request, response) => {
    const status = await before(request)
    if (typeof status === 'number') return sendJson(response, {}, status, { 'retry-after': 0 })
    if (!request.url.endsWith('/token')) {
      return sendJson(response, {}, /old$/.test(request.headers.authorization ?? 'old') ? 401 : 200)
    }
    const form = new URLSearchParams(request.text)
    const [user] = (form.get('refresh_token') ?? form.get('username') ?? 'app').split('-')
    return sendJson(response, {
      access_token: `${user}-new`,
      refresh_token: `${user}-next`,
      ...answer,
    })
  })
  const calls = () => server.requests.filter(({ url }) => !url.endsWith('/token'))
  return {
    ...server,
    tokens: () => calls().map(({ headers }) => headers.authorization?.replace('Bearer ', '')),
    grants: () =>
      server.requests
        .filter(({ url }) => url.endsWith('/token'))
        .map(({ text }) => Object.fromEntries(new URLSearchParams(text))),
  }
}
const ENDPOINTS = { tokenUrl: '/token' }

describe.each([
  ['signs out', undefined],
  ['is replaced', 'bob'],
])('when the user %s', (_, next) => {
  it('during a refresh grant, nothing of theirs is stored or sent again', async () => {
    const renewal = gate()
    const server = await api(({ text }) => text.includes('ada') && renewal.pass())
    const store: any = { accessToken: 'ada-old', refreshToken: 'ada' }
    const credentials = {
      accessToken: () => store.accessToken,
      refreshToken: () => store.refreshToken,
      onTokens: (tokens: object) => Object.assign(store, tokens),
    }
    const { POST } = client(server.url, oauth2Auth(credentials, ENDPOINTS))
    const pending = POST.safe()
    await renewal.reached
    Object.assign(store, { accessToken: next, refreshToken: next })
    renewal.open()
    expect([(await pending).status, store.refreshToken]).toEqual([401, next])
    await POST.safe()
    expect(server.tokens()).toEqual(['ada-old', next])
  })

  it('during a password grant, the call that waits for it fails', async () => {
    const login = gate()
    const server = await api(login.pass)
    let username: string | undefined = 'ada'
    const onTokens = vi.fn()
    const credentials = { username: () => username, password: 'p', onTokens }
    const pending = failure(client(server.url, oauth2Auth(credentials, ENDPOINTS)).POST())
    await login.reached
    username = next
    login.open()
    expect((await pending).message).toContain('signed out or changed')
    expect([onTokens.mock.calls, server.tokens()]).toEqual([[], []])
  })

  it.each([
    ['returns the token', 'ada-new', false],
    ['returns nothing, and `user` tells', undefined, true],
  ])('during a refresh that %s, the call is not sent again', async (_, fresh, tells) => {
    const [server, renewal] = [await api(), gate()]
    let token: string | undefined = 'ada-old'
    const refresh = () => renewal.pass().then(() => fresh)
    const user = tells ? () => token?.split('-')[0] : undefined
    const { POST } = client(server.url, bearerAuth({ token: () => token, refresh, user }))
    const pending = POST.safe()
    await renewal.reached
    token = next
    renewal.open()
    expect((await pending).status).toBe(401)
    await POST.safe()
    expect(server.tokens()).toEqual(['ada-old', next])
  })

  it('before a 401 arrives, nothing is renewed', async () => {
    let token: string | undefined = 'ada-old'
    const server = await api(() => {
      token = next
    })
    const refresh = vi.fn(() => 'new')
    const result = await client(server.url, bearerAuth({ token: () => token, refresh })).POST.safe()
    expect([result.status, refresh.mock.calls, server.tokens()]).toEqual([401, [], ['ada-old']])
  })

  it('between two tries of retry(), both go as the user who made the call', async () => {
    let token: string | undefined = 'ada'
    const server = await api(() => {
      token = next
      return server.requests.length === 1 && 503
    })
    await client(server.url, bearerAuth({ token: () => token }), retry()).PUT()
    expect(server.tokens()).toEqual(['ada', 'ada'])
  })
})

describe('a token that rotates', () => {
  it('elsewhere is used at once, if `user` says that it is the same user’s', async () => {
    let token = 'ada-old'
    const server = await api(() => {
      token = 'ada-new'
    })
    const refresh = vi.fn()
    await client(server.url, bearerAuth({ token: () => token, refresh, user: () => 7 })).POST()
    expect([refresh.mock.calls, server.tokens()]).toEqual([[], ['ada-old', 'ada-new']])
  })

  it('in the app’s own middleware is read again', async () => {
    const server = await api()
    let token = 'old'
    const own = async (request: Request, next: any) => {
      await next(request.clone())
      token = 'new'
      return next(request)
    }
    await client(server.url, bearerAuth({ token: () => token }), own).POST()
    expect(server.tokens()).toEqual(['old', 'new'])
  })

  it('is renewed for each user of a server’s shared client', async () => {
    const { AsyncLocalStorage } = await import('node:async_hooks')
    const [server, users] = [await api(), new AsyncLocalStorage<string>()]
    const refresh = vi.fn(async () => `${users.getStore()}-new`)
    const { POST } = client(
      server.url,
      bearerAuth({ token: () => `${users.getStore()}-old`, refresh }),
    )
    await Promise.all(['ada', 'bob', 'ada', 'bob'].map((body) => users.run(body, POST, { body })))
    const accepted = server.requests.filter(({ headers }) => headers.authorization!.endsWith('new'))
    expect(accepted.map(({ text, headers }) => `${text} ${headers.authorization}`).sort()).toEqual(
      ['ada', 'ada', 'bob', 'bob'].map((user) => `"${user}" Bearer ${user}-new`),
    )
    expect(refresh).toHaveBeenCalledTimes(2)
  })
})

describe('nothing waits for good', () => {
  const fetch = async ({ headers }: any) =>
    Response.json({}, { status: headers.get('authorization') === 'Bearer new' ? 200 : 401 })
  const offline = (credentials: any) =>
    client('http://a.test', bearerAuth({ token: 'old', ...credentials }), [], { fetch })
  const sleep = (milliseconds: number) =>
    new Promise((resolve) => setTimeout(resolve, milliseconds))
  const statusesAfter = async (milliseconds: number, ...calls: Promise<any>[]) => {
    await vi.advanceTimersByTimeAsync(milliseconds)
    return Promise.all(calls.map(async (call) => (await Promise.race([call, 'pending'])).status))
  }

  it('for a refresh that never settles', async () => {
    vi.useFakeTimers()
    const refresh = vi.fn(async () => 'new').mockReturnValueOnce(new Promise(() => {}))
    const { GET } = offline({ refresh })
    expect(await statusesAfter(30_001, GET.safe(), GET.safe())).toEqual([401, 401])
    expect(await statusesAfter(0, GET.safe())).toEqual([200])
    expect([refresh.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0])
  })

  it('nor when its timer is lost with it', async () => {
    vi.useFakeTimers()
    const refresh = vi.fn(async () => 'new').mockReturnValueOnce(new Promise(() => {}))
    const { GET } = offline({ refresh, renewalTimeout: 5000, refreshCallsClient: false })
    await statusesAfter(0, GET.safe())
    vi.clearAllTimers()
    expect(await statusesAfter(6001, GET.safe(), GET.safe())).toEqual([200, 200])
    expect(refresh).toHaveBeenCalledTimes(2)
  })

  it('for a refresh that calls the same client and gets a 401', async () => {
    vi.useFakeTimers()
    const inner: unknown[] = []
    const { GET } = offline({
      async refresh() {
        await sleep(10)
        inner.push((await GET.safe()).status)
        return 'new'
      },
    })
    expect([await statusesAfter(1100, GET.safe()), inner]).toEqual([[200], [401]])
  })

  it.each([
    [500, undefined, [200, 200, 200]],
    [1500, undefined, [200, 401, 200]],
    [9000, false, [200, 200, 200]],
  ])(
    'while calls that begin during a refresh of %i ms wait for it',
    async (duration, refreshCallsClient, statuses) => {
      vi.useFakeTimers()
      const { GET } = offline({
        refresh: () => sleep(duration).then(() => 'new'),
        refreshCallsClient,
      })
      const first = GET.safe()
      await vi.advanceTimersByTimeAsync(1)
      expect(await statusesAfter(duration, first, GET.safe(), GET.safe())).toEqual(statuses)
    },
  )

  it.each([200, 401])(
    'for an onTokens that calls the same client and gets a %i',
    async (status) => {
      const server = await api(({ url, method }) => url === '/' && method === 'GET' && status)
      const inner: unknown[] = []
      const onTokens = async () => void inner.push((await shop.GET.safe()).status)
      const shop = client(server.url, oauth2Auth({ refreshToken: 'ada', onTokens }, ENDPOINTS))
      await shop.POST()
      expect([inner, server.grants().length]).toEqual([[status], 1])
    },
  )
})

describe('a token request', () => {
  const CLIENT = { clientId: 'app', clientSecret: 's' }

  it.each([
    ['/v1', 'oauth/token', '/v1/oauth/token'],
    ['/v1/?tenant=a', './token', '/v1/token'],
    ['/v1/api', '../token', '/v1/token'],
    ['/v1', '/token', '/token'],
    ['', 'token', '/token'],
  ])('from the base %j and the URL %j goes to %j', async (path, tokenUrl, expected) => {
    const server = await api()
    await client(server.url + path, oauth2Auth(CLIENT, { tokenUrl })).users.$id.GET({
      params: { id: 7 },
    })
    expect(server.requests[0]!.url).toBe(expected)
  })

  it('goes to the API’s server, not to the operation’s own', async () => {
    const [home, uploads] = [await api(), await api()]
    const baseUrl = (route?: { server?: string }) => route?.server ?? home.url
    const middleware = authMiddleware({ scheme: oauth2Auth(CLIENT, ENDPOINTS) })
    await base.def_operation({ server: uploads.url }).build({ baseUrl, middleware })()
    expect([home.grants().length, uploads.tokens()]).toEqual([1, ['app-new']])
  })

  it('logs in with a password, at that flow’s own URL, and again for another user', async () => {
    const server = await api()
    let username = 'ada'
    const credentials = {
      username: () => username,
      password: 'p&=é',
      scopes: ['me'],
      clientId: 'web',
    }
    const { GET } = client(
      server.url,
      oauth2Auth(credentials, { tokenUrl: '/x', passwordUrl: 'token' }),
    )
    await Promise.all([GET(), GET()])
    username = 'bob'
    await GET()
    const fields = { grant_type: 'password', password: 'p&=é', scope: 'me', client_id: 'web' }
    expect(server.grants()).toEqual([
      { ...fields, username: 'ada' },
      { ...fields, username: 'bob' },
    ])
    expect(server.tokens()).toEqual(['ada-new', 'ada-new', 'bob-new'])
  })

  it('keeps its refresh token when the server sends an empty one', async () => {
    const server = await api(undefined, { access_token: 'old', refresh_token: '' })
    await client(server.url, oauth2Auth({ refreshToken: 'ada' }, ENDPOINTS)).GET.safe()
    expect(server.grants().map((grant) => grant.refresh_token)).toEqual(['ada', 'ada'])
  })

  it.each([0, '0', -1, ''])('is made once for expires_in %j', async (expires_in) => {
    const server = await api(undefined, { expires_in })
    const { GET } = client(server.url, oauth2Auth(CLIENT, ENDPOINTS))
    await GET().then(() => GET())
    expect(server.grants()).toHaveLength(1)
  })

  it('is repeated after a 503, also for a POST', async () => {
    const server = await api(() => server.requests.length === 1 && 503)
    await client(server.url, oauth2Auth(CLIENT, ENDPOINTS)).POST()
    expect([server.grants().length, server.tokens()]).toEqual([2, ['app-new']])
  })
})
