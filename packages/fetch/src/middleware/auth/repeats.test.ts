// A call that is sent again, by retry() or after a renewal, goes as the user who made it.
import { afterEach, describe, expect, it, vi } from 'vitest'
import { failure, sendJson, serve } from '../../../test/support.ts'
import {
  apiKeyAuth,
  authMiddleware,
  basicAuth,
  bearerAuth,
  f,
  oauth2Auth,
  retry,
} from '../../index.ts'

afterEach(() => vi.useRealTimers())

const DELETE = f.builder().def_json()
const ENDPOINTS = { tokenUrl: '/token' }
const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** Every kind of credential, for whoever `user` gives. */
const KINDS = {
  header: (user: any) => apiKeyAuth({ value: user }, { in: 'header', name: 'x-key' }),
  query: (user: any) => apiKeyAuth({ value: user }, { in: 'query', name: 'key' }),
  cookie: (user: any) => apiKeyAuth({ value: user }, { in: 'cookie', name: 'sid' }),
  bearer: (user: any) => bearerAuth({ token: user }),
  basic: (user: any) => basicAuth({ username: user, password: 'p' }),
  password: (user: any) => oauth2Auth({ username: user, password: 'p' }, ENDPOINTS),
  refresh: (user: any) => oauth2Auth({ refreshToken: user }, ENDPOINTS),
}
type Kind = keyof typeof KINDS
const KEYS: Kind[] = ['header', 'query', 'cookie']
const AUTHORIZATIONS: Kind[] = ['bearer', 'basic', 'password', 'refresh']

/** A token for the user who is named in a token request. */
function tokensFor(text: string) {
  const form = new URLSearchParams(text)
  return { access_token: form.get('username') ?? form.get('refresh_token') }
}

describe.each([
  ...[...KEYS, ...AUTHORIZATIONS].map((kind) => [kind, undefined]),
  ...KEYS.flatMap((key) =>
    AUTHORIZATIONS.flatMap((other) => [
      [key, other],
      [other, key],
    ]),
  ),
] as [Kind, Kind | undefined][])(
  'a changing %s credential beside a fixed %s',
  (changing, fixed) => {
    it.each([503, 409, 404, 401, 'no answer'])('is the same on a retry after %s', async (first) => {
      let user = 'ada'
      const calls = () => server.requests.filter(({ url }) => url !== '/token')
      const server = await serve(({ url, text }, response) => {
        if (url === '/token') return sendJson(response, tokensFor(text))
        if (user === 'bob') return sendJson(response, {})
        user = 'bob'
        return typeof first === 'number' ? sendJson(response, {}, first) : response.destroy()
      })
      const auth = authMiddleware({
        a: KINDS[changing](() => user),
        b: fixed && KINDS[fixed]('app'),
      })
      const middleware = [retry({ delay: 0, statuses: [503, 409, 404, 401] }), auth]
      const client = f.router({ baseUrl: server.url, middleware }, { DELETE })
      await client.DELETE()
      await client.DELETE()

      const [original, repeated, next] = calls().map(({ url, headers }) => ({ url, headers }))
      expect(repeated).toEqual(original)
      expect(next).not.toEqual(original)
    })
  },
)

it('reads its token anew for the app’s own middleware, also within a retry', async () => {
  let token = 'old'
  const server = await serve(({ headers }, response) => {
    const isValid = headers.authorization === 'Bearer new'
    sendJson(response, {}, server.requests.length === 1 ? 503 : isValid ? 200 : 401)
  })
  const signInAgain = async (request: Request, next: any) => {
    const response = await next(request.clone())
    if (response.status !== 401) return response
    token = 'new'
    return next(request)
  }
  const middleware = [
    retry({ delay: 0 }),
    signInAgain,
    authMiddleware({ a: KINDS.bearer(() => token) }),
  ]
  await f.router({ baseUrl: server.url, middleware }, { DELETE }).DELETE()
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer old',
    'Bearer old',
    'Bearer new',
  ])
})

describe('a call whose token request finds no server', () => {
  /** The credentials with which the call goes, if `change` runs before it is tried again. */
  async function sentAfter(schemes: any, change: () => void) {
    vi.useFakeTimers()
    let isDown = true
    const sent: unknown[] = []
    const fetch = async (request: any) => {
      if (!request.url.endsWith('/token')) {
        sent.push([request.headers.get('x-key'), request.headers.get('authorization')])
        return Response.json({})
      }
      if (isDown) throw new TypeError('fetch failed')
      return Response.json(tokensFor(await request.text()))
    }
    const onRetry = () => {
      isDown = false
      change()
    }
    const middleware = [retry({ onRetry }), authMiddleware(schemes)]
    const pending = f
      .router({ baseUrl: 'http://a.test', fetch, middleware }, { DELETE })
      .DELETE.safe()
    await vi.runAllTimersAsync()
    return { sent, result: await pending }
  }

  it.each(['password', 'refresh'] as const)(
    'does not go as the next user of a %s grant',
    async (kind) => {
      let user = 'ada'
      const { sent, result } = await sentAfter({ a: KINDS[kind](() => user) }, () => {
        user = 'bob'
      })
      expect([sent, result.error?.message]).toEqual([
        [],
        expect.stringContaining('signed out or changed'),
      ])
    },
  )

  it('is tried again, with the key that it had', async () => {
    let user = 'ada'
    const schemes = { a: KINDS.header(() => user), b: KINDS.password('app') }
    const { sent } = await sentAfter(schemes, () => {
      user = 'bob'
    })
    expect(sent).toEqual([['ada', 'Bearer app']])
  })
})

describe('renewals that overlap', () => {
  /** A client of a server that takes one token at a time, and answers `/slow` after a minute. */
  function clientOf(scheme: any, isValid: (token: string) => boolean, other?: any) {
    vi.useFakeTimers()
    const sent: string[] = []
    const fetch = async (request: any) => {
      if (!/slow|quick/.test(request.url)) return other(request)
      const token = request.headers.get('authorization').replace('Bearer ', '')
      sent.push(token)
      if (request.url.endsWith('/slow') && sent.length === 1) await sleep(60_000)
      return Response.json({}, { status: isValid(token) ? 200 : 401 })
    }
    const config = { baseUrl: 'http://a.test', fetch, middleware: authMiddleware({ scheme }) }
    const { slow, quick } = f.router(config, { slow: { DELETE }, quick: { DELETE } })
    const statusOf = async (pending: Promise<any>, after = 0) => {
      await vi.advanceTimersByTimeAsync(after)
      return (await pending).status
    }
    return { sent, slow: slow.DELETE.safe, quick: quick.DELETE.safe, statusOf }
  }

  it('keep the newer token when an abandoned refresh ends after all', async () => {
    const refresh = vi
      .fn(async () => 'second')
      .mockImplementationOnce(() => sleep(5000).then(() => 'first'))
    const scheme = bearerAuth({ token: 'old', refresh, renewalTimeout: 1000 })
    const { sent, quick, statusOf } = clientOf(scheme, (token) => token === 'second')
    expect([await statusOf(quick(), 1001), await statusOf(quick(), 5000)]).toEqual([401, 200])
    await statusOf(quick())
    expect(sent).toEqual(['old', 'old', 'second', 'second'])
  })

  it('use the token of an abandoned refresh if the next one gave none', async () => {
    const refresh = vi
      .fn(async (): Promise<unknown> => null)
      .mockImplementationOnce(() => sleep(5000).then(() => 'late'))
    const scheme = bearerAuth({ token: 'old', refresh, renewalTimeout: 1000 })
    const { sent, quick, statusOf } = clientOf(scheme, (token) => token === 'late')
    expect([await statusOf(quick(), 1001), await statusOf(quick(), 5000)]).toEqual([401, 401])
    expect([await statusOf(quick()), sent.at(-1)]).toEqual([200, 'late'])
  })

  it('send a slow call again with what an abandoned refresh has stored', async () => {
    let token = 'old'
    const refresh = async () => {
      await sleep(5000)
      token = 'late'
    }
    const scheme = bearerAuth({ token: () => token, refresh, renewalTimeout: 1000 })
    const { slow, quick, statusOf } = clientOf(scheme, (sent) => sent === 'late')
    const pending = slow()
    expect([await statusOf(quick(), 1001), await statusOf(pending, 60_000)]).toEqual([401, 200])
  })

  it('keep the newer tokens of a grant, and store no older ones', async () => {
    let count = 0
    const answer = async () => {
      const name = ++count === 1 ? await sleep(5000).then(() => 'first') : 'second'
      return Response.json({ access_token: name, refresh_token: name })
    }
    const onTokens = vi.fn()
    const scheme = oauth2Auth({ refreshToken: 'r', onTokens, renewalTimeout: 1000 }, ENDPOINTS)
    const { sent, quick, statusOf } = clientOf(scheme, () => true, answer)
    const abandoned = failure(quick().then(({ error }) => Promise.reject(error)))
    await vi.advanceTimersByTimeAsync(1001)
    expect((await abandoned).name).toBe('FetchTimeoutError')
    await statusOf(quick(), 5000)
    await statusOf(quick())
    expect(sent).toEqual(['second', 'second'])
    expect(onTokens.mock.calls).toMatchObject([[{ refreshToken: 'second' }]])
  })

  describe.each(['returns', 'stores', 'returns and stores'])(
    'with a refresh that %s its token',
    (how) => {
      function session() {
        const state = { stored: 't0', valid: 0 }
        const refresh = () => {
          if (how.includes('stores')) state.stored = `t${state.valid}`
          return how.includes('returns') ? `t${state.valid}` : undefined
        }
        const scheme = bearerAuth({ token: () => state.stored, refresh })
        return { state, ...clientOf(scheme, (token) => token === `t${state.valid}`) }
      }

      it.each([
        ['send a slow call again', undefined, 200],
        ['do not send it as a user who came after', 'bob', 401],
      ])('%s', async (_, nextUser, status) => {
        const { state, sent, slow, quick, statusOf } = session()
        const pending = slow()
        for (const valid of [1, 2]) {
          state.valid = valid
          expect(await statusOf(quick(), 10)).toBe(200)
        }
        state.stored = nextUser ?? state.stored
        expect([await statusOf(pending, 60_000), sent.at(-1)]).toEqual([status, 't2'])
      })
    },
  )
})
