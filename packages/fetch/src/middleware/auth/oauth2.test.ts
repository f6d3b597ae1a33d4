import { OAuth2Server } from 'oauth2-mock-server'
import { afterAll, afterEach, beforeAll, beforeEach, expect, it, vi } from 'vitest'
import { failure, sendJson, serve } from '../../../test/support.ts'
import { authMiddleware, f, oauth2Auth } from '../../index.ts'

const issuer = new OAuth2Server()
let grants: any[]
let adjust: (response: any) => void
let origin: string

beforeAll(async () => {
  await issuer.issuer.keys.generate('RS256')
  await issuer.start(0, '127.0.0.1')
  origin = `http://127.0.0.1:${issuer.address().port}`
  issuer.issuer.url = origin
  issuer.service.on('beforeTokenSigning', (token) => {
    token.payload.serial = grants.length
  })
  issuer.service.on('beforeResponse', (response, request) => {
    adjust(response)
    grants.push({
      ...request.body,
      authorization: request.headers.authorization,
      answer: response.body,
    })
  })
})
afterAll(() => issuer.stop())
beforeEach(() => {
  grants = []
  adjust = () => {}
})
afterEach(() => vi.useRealTimers())

/** An API that takes only the newest token, unless that is revoked. */
async function protectedApi(credentials: any, endpoints: any = { tokenUrl: `${origin}/token` }) {
  const revoked = new Set<string>()
  const server = await serve(({ headers }, response) => {
    const token = grants.at(-1)?.answer.access_token
    sendJson(
      response,
      {},
      headers.authorization === `Bearer ${token}` && !revoked.has(token) ? 200 : 401,
    )
  })
  const leaf = f
    .builder()
    .def_json()
    .def_operation({ security: [{ oauth: ['read'] }] })
  const middleware = authMiddleware({ oauth: oauth2Auth(credentials, endpoints) })
  const call = f.router({ baseUrl: server.url, middleware }, { GET: leaf }).GET
  return { server, call, revoke: () => revoked.add(grants.at(-1).answer.access_token) }
}
const CLIENT = { clientId: 'app', clientSecret: 's3cret' }
const many = (call: () => Promise<unknown>) =>
  Promise.all(Array.from({ length: 100 }, () => call()))

it('gets one client token for many calls, and another when it expires', async () => {
  const { call } = await protectedApi(CLIENT)
  await many(call)
  expect(grants).toMatchObject([
    {
      grant_type: 'client_credentials',
      scope: 'read',
      authorization: `Basic ${btoa('app:s3cret')}`,
    },
  ])
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 })
  await call()
  expect(grants).toHaveLength(2)
})

it('answers 100 concurrent 401s with one refresh and one replay each', async () => {
  const { call, revoke, server } = await protectedApi(CLIENT)
  await call()
  revoke()
  await many(call)
  expect([grants.length, server.requests.length]).toEqual([2, 201])
})

it('uses a given access token first, then each refresh token that the server rotates in', async () => {
  const onTokens = vi.fn()
  const { call, revoke, server } = await protectedApi({
    clientId: 'app',
    accessToken: 'stale',
    refreshToken: 'first',
    onTokens,
  })
  await many(call)
  revoke()
  await call()
  expect(server.requests[0]!.headers.authorization).toBe('Bearer stale')
  expect(grants).toMatchObject([
    { grant_type: 'refresh_token', refresh_token: 'first', client_id: 'app' },
    { refresh_token: grants[0].answer.refresh_token },
  ])
  expect(onTokens).toHaveBeenLastCalledWith(
    expect.objectContaining({ refreshToken: grants[1].answer.refresh_token }),
  )
})

it('drops the cached token when someone else signs in, or nobody is', async () => {
  let refreshToken: string | undefined = 'ada'
  const { call, server } = await protectedApi({ refreshToken: () => refreshToken })
  await call()
  refreshToken = 'bob'
  await call()
  expect(grants.map((grant) => grant.refresh_token)).toEqual(['ada', 'bob'])
  refreshToken = undefined
  await call.safe()
  expect(server.last().headers.authorization).toBeUndefined()
})

it('finds the token endpoint by OpenID Connect discovery', async () => {
  const { call } = await protectedApi(
    { ...CLIENT, clientAuthentication: 'body', scopes: ['a', 'b'] },
    { discoveryUrl: `${origin}/.well-known/openid-configuration` },
  )
  await call()
  expect(grants).toMatchObject([{ client_secret: 's3cret', scope: 'a b' }])
})

it('fails once for all waiting calls, without the secret, and recovers later', async () => {
  adjust = (response) =>
    Object.assign(response, {
      statusCode: 400,
      body: { error: 'invalid_client', error_description: 's3cret' },
    })
  const { call, server } = await protectedApi(CLIENT)
  const errors = await many(() => failure(call()))
  expect(new Set(errors.map((error: any) => error.message))).toEqual(
    new Set(['GET /: the authorisation server answered 400 (invalid_client)']),
  )
  expect([grants.length, server.requests.length]).toEqual([1, 0])
  adjust = () => {}
  expect((await call.safe()).ok).toBe(true)
})

it('does not follow a redirect with the secret', async () => {
  const other = await serve()
  const moved = await serve((_, response) => response.writeHead(307, { location: other.url }).end())
  await failure((await protectedApi({ ...CLIENT, tokenUrl: moved.url })).call())
  expect([moved.requests.length, other.requests.length]).toEqual([1, 0])
})
