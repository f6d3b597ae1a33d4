import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { answering, failure, sendJson, serve } from '../../test/support.ts'
import { apiKeyAuth, authMiddleware, basicAuth, bearerAuth, f } from '../index.ts'

const base = f.builder().def_json()

describe('an error status', () => {
  it.each<[unknown, string]>([
    [{ title: 'No credit', detail: 'You have 30.', message: 'other' }, ': No credit: You have 30.'],
    [{ message: 'Too late', error: 'Bad Request' }, ': Too late'],
    [{ error: 'invalid_grant' }, ': invalid_grant'],
    [{ error: { code: 7, message: 'Nested' } }, ': Nested'],
    [{ detail: [{ loc: ['a'], msg: 'field required' }] }, ': field required'],
    [{ message: ' a\r\n\u001b[2Jb\u2028c ' }, ': a [2Jb c'],
    [{ message: 'é'.repeat(500) }, `: ${'é'.repeat(200)}…`],
    [{ code: 7, error: true }, ''],
    [null, ''],
  ])('carries the reason in %j', async (data, reason) => {
    const server = await answering(JSON.stringify(data), 'application/problem+json', 400)
    expect((await failure(f.router(server.url, { GET: base }).GET())).message).toBe(
      `GET /: status 400${reason}`,
    )
  })

  const auth = (scheme: any) => ({ middleware: authMiddleware({ scheme }) })
  const secret = 's3+cr/et'
  it.each<[string, object, object]>([
    ['a bearer token', auth(bearerAuth({ token: secret })), {}],
    ['a basic password', auth(basicAuth({ username: 'u', password: secret })), {}],
    ['a key in the query', auth(apiKeyAuth({ value: secret }, { in: 'query', name: 'appid' })), {}],
    ['a key in a cookie', auth(apiKeyAuth({ value: secret }, { in: 'cookie', name: 'sid' })), {}],
    ['a header of the router’s', { headers: { 'x-own': secret } }, {}],
    ['a password in JSON', {}, { body: { user: { newPassword: secret } } }],
    ['a secret in a form', {}, { body: new URLSearchParams({ client_secret: secret }) }],
  ])('does not echo %s', async (_, config, input) => {
    const server = await serve((_, response) =>
      sendJson(response, { message: `'${secret}' is wrong` }, 401),
    )
    const error = await failure(
      f.router({ baseUrl: server.url, ...config }, { POST: base }).POST(input),
    )
    expect(error.message).toBe("POST /: status 401: '…' is wrong")
  })

  it.each(['pässwörd', '密码+100%25'])('does not echo the basic password %s', async (password) => {
    const server = await serve((_, response) =>
      sendJson(response, { message: `'${password}' is wrong` }, 401),
    )
    const config = { baseUrl: server.url, ...auth(basicAuth({ username: 'u', password })) }
    const error = await failure(f.router(config, { POST: base }).POST())
    expect(error.message).toBe("POST /: status 401: '…' is wrong")
  })
})

describe('a refused response', () => {
  const Pair = z.object({ a: z.string(), b: z.string() })
  it.each<[any, unknown, string]>([
    [Pair, {}, 'response.a: missing (2 issues)'],
    [v.object({ a: v.string() }), {}, 'response.a: missing'],
    [
      z.object({ x: z.union([z.string(), Pair, z.object({ c: z.null(), d: z.null() })]) }),
      { x: { c: null } },
      'response.x.d: missing in branch 3, the nearest',
    ],
    [z.union([z.string(), Pair]), 1, 'response: Invalid input'],
  ])('says why (%#), and that a write may have happened', async (schema, data, reason) => {
    const server = await answering(JSON.stringify(data), 'application/json', 201)
    const error = await failure(f.router(server.url, { POST: base.def_response(schema) }).POST())
    expect(error.message).toBe(
      `POST /: invalid ${reason}; the server answered 201, so a write may have happened. If the description is wrong, try validate: 'lenient', --overlay or fetchtree learn`,
    )
    expect(error.stack).toContain(error.message)
  })

  it('warns of a write even if the error is that of a read which the reader made', async () => {
    const server = await answering('{}', 'application/json', 201)
    const lookUp = f.router(server.url, { GET: base.def_response(Pair) }).GET
    const reader = { '~read': () => lookUp() }
    const error = await failure(f.router(server.url, { POST: base.def_response(reader) }).POST())
    expect(error.message).toContain('so a write may have happened')
  })
})

it.each(['12345', '1.10', 'true', ''])(
  'keeps the text %j where a schema by hand takes it',
  async (text) => {
    const server = await answering(text, 'text/plain')
    const { GET } = f.router(server.url, {
      GET: base.def_response(z.union([z.string(), z.object({})])),
    })
    expect([await GET(), await GET({ validate: 'off' })]).toEqual([text, text])
  },
)

it('takes no stream’s label on an empty response for a stream', async () => {
  const server = await answering('', 'text/event-stream', 204)
  expect(await f.router(server.url, { GET: base }).GET()).toBeUndefined()
})
