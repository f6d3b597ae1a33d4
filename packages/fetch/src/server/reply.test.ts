import { EventEmitter, on } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { collect, failure } from '../../test/support.ts'
import * as runtime from '../index.ts'
import { createHandler, RequestError } from './index.ts'

const { f, eventStream, jsonLines } = runtime
const base = f.builder().def_json()
const User = z.object({ id: z.number() })
const NOTHING_LEAKED = '{"type":"about:blank","title":"Internal Server Error","status":500}'

function serve(route: any, GET: (input: any) => unknown, options: object = {}) {
  const onError = vi.fn()
  const handle = createHandler(f.router('', { GET: route }) as any, { GET } as any, {
    onError,
    ...options,
  })
  const client: any = f.router({ fetch: handle }, { GET: route })
  return { handle, onError, call: client.GET }
}

const user = base
  .def_response(runtime.byStatus({ 200: User, 202: null }))
  .def_errors({ 404: z.string() })

it.each<[string, any, unknown]>([
  ['a wrong body', user, { status: 200, body: { id: 'secret' } }],
  ['no body', user, { status: 200 }],
  ['a body too many', user, { status: 202, body: 'secret' }],
  ['a wrong error body', user, { status: 404, body: ['secret'] }],
  ['an unknown success', user, { status: 201, body: { id: 1 } }],
  ['an unknown error', user, { status: 409, body: 'secret' }],
  ['no reply', user, undefined],
  ['what JSON cannot hold', base, { status: 200, body: { a: Number.NaN } }],
  ['a header with a line break', base, { status: 200, headers: { a: 'secret\r\nb: c' } }],
  ['data for bytes', base.def_response(runtime.blobResponse()), { status: 200, body: {} }],
  ['data for text', base.def_response(runtime.textResponse()), { status: 200, body: {} }],
  ['data for a stream', base.def_response(jsonLines()), { status: 200, body: {} }],
  [
    'what Valibot refuses',
    base.def_response(v.object({ a: v.string() })),
    { status: 200, body: {} },
  ],
  [
    'what a function refuses',
    base.def_response(async ({ json }) => User.parse(await json())),
    { status: 200, body: {} },
  ],
])('answers 500 for %s', async (_, route, reply) => {
  const { handle, onError } = serve(route, () => reply)
  const response = await handle('/')
  expect([response.status, await response.text()]).toEqual([500, NOTHING_LEAKED])
  expect(onError.mock.calls).toMatchObject([
    [{ phase: 'response', status: 500, route: { path: '/' } }],
  ])
})

it('sends what the client’s schema needs, and no key that it strips', async () => {
  const day = z.codec(z.iso.date(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString().slice(0, 10),
  })
  const body = { at: new Date('2025-03-01'), password: 'x' }
  for (const [at, wire] of [
    [day, '2025-03-01'],
    [z.coerce.date(), body.at.toJSON()],
    [z.string().transform((text) => new Date(text)), body.at.toJSON()],
  ] as const) {
    const { handle, call } = serve(base.def_response(z.object({ at })), () => ({
      status: 200,
      body,
    }))
    expect(await (await handle('/')).json()).toEqual({ at: wire })
    expect(await call()).toEqual({ at: body.at })
  }
})

it('judges a reply as JSON would have it', async () => {
  const body = { at: new Date(0), password: 'x' }
  const { call } = serve(base.def_response(z.object({ at: z.string() })), () => ({
    status: 200,
    body,
  }))
  expect(await call()).toEqual({ at: body.at.toJSON() })
})

it('sends headers, and each cookie in one of its own', async () => {
  const cookies = ['a=1; Expires=Wed, 01 Jan 2031 00:00:00 GMT', 'b=2']
  const { handle } = serve(base, () => ({
    status: 201,
    headers: { 'X-Ids': [1, 2], 'Set-Cookie': cookies },
  }))
  const { status, headers } = await handle('/')
  expect([status, headers.get('x-ids'), headers.getSetCookie()]).toEqual([201, '1,2', cookies])
})

it('chooses a media type by the reply, its body and the request', async () => {
  const route = base.def_response(
    runtime.byMediaType({
      'application/json': z.array(User),
      'application/x-ndjson': jsonLines(User),
      'text/csv': runtime.textResponse(),
      'text/html': runtime.textResponse(),
    }),
  )
  const answer = async (reply: object, accept = '*/*') => {
    const response = await serve(route, () => ({ status: 200, ...reply })).handle('/', {
      headers: { accept },
    })
    return [response.headers.get('content-type'), await response.text()]
  }
  const body = [{ id: 1 }]
  expect(await answer({ body })).toEqual(['application/json', '[{"id":1}]'])
  expect(await answer({ body }, 'application/json;q=0.5, application/x-ndjson')).toEqual([
    'application/x-ndjson',
    '{"id":1}\n',
  ])
  expect(await answer({ body: 'id' })).toEqual(['text/csv; charset=utf-8', 'id'])
  expect(await answer({ body: 'id', contentType: 'text/html' })).toEqual(['text/html', 'id'])
})

it('lets no request ask its way around a schema', async () => {
  const route = base.def_response(
    runtime.byMediaType({ 'application/json': User, 'application/xml': runtime.anyResponse() }),
  )
  const { handle } = serve(route, () => ({ status: 200, body: { id: 1, password: 'x' } }))
  expect(await (await handle('/', { headers: { accept: 'application/xml' } })).text()).toBe(
    '{"id":1}',
  )
})

describe('onError', () => {
  const secret = new Error('secret')
  const fail = () => {
    throw secret
  }

  it.each([
    ['context', { context: fail }],
    ['authenticate', { authenticate: fail }],
    ['handler', {}],
  ])('gets what was thrown in the phase %s', async (phase, options) => {
    const { handle, onError } = serve(base, fail, options)
    expect(await (await handle('/')).text()).toBe(NOTHING_LEAKED)
    expect(onError.mock.calls).toMatchObject([[{ phase, error: secret }]])
  })

  it('gets what a schema threw, which the client does not', async () => {
    const { handle, onError } = serve(base.def_searchparams(z.object({}).refine(fail)), fail)
    expect(await (await handle('/')).text()).toBe(NOTHING_LEAKED)
    expect(onError.mock.calls).toMatchObject([[{ phase: 'query', error: secret }]])

    const codec = z.codec(z.string(), z.string(), { decode: fail, encode: fail })
    const route = base.def_searchparams(runtime.encoded(z.object({ a: codec })))
    const response = await serve(route, fail).handle('/?a=1')
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.not.stringContaining('secret'),
    ])
  })

  it('gets refusals too, and may answer itself', async () => {
    const onError = ({ phase, status, error }: any) =>
      Response.json([phase, error instanceof RequestError], { status })
    const { handle } = serve(base.def_searchparams(User), fail, { onError })
    const answers = await Promise.all(['/x', '/', '/?id=1'].map((url) => handle(url)))
    expect(
      await Promise.all(answers.map(async (each) => [each.status, ...(await each.json())])),
    ).toEqual([
      [404, 'route', true],
      [400, 'query', true],
      [500, 'handler', false],
    ])
  })

  it('may fail itself, and is not told of what steers Next.js', async () => {
    expect(await (await serve(base, fail, { onError: fail }).handle('/')).text()).toBe(
      NOTHING_LEAKED,
    )
    const redirect = Object.assign(new Error(), { digest: 'NEXT_REDIRECT;replace;/a;307;' })
    expect(await failure(serve(base, () => Promise.reject(redirect)).handle('/'))).toBe(redirect)
  })
})

describe('a stream', () => {
  it('spells events and lines as the client reads them', async () => {
    const sent = async (reader: any, body: unknown[]) =>
      collect(await serve(base.def_response(reader), () => ({ status: 200, body })).call())
    const event = { event: 'tick', id: '1', retry: 5, data: '12\n 3' }
    expect(await sent(eventStream(), [event])).toEqual([event])
    expect(await sent(eventStream(z.string()), [event])).toEqual([event])
    expect(await sent(eventStream(), [{ event: 'a\ndata: b', data: 'c' }])).toEqual([
      { event: 'a data: b', data: 'c' },
    ])
    const items = [
      { event: 'user', data: { id: 1 } },
      { event: 'note', data: '1' },
    ]
    expect(await sent(runtime.eventItems(z.any(), { json: ['user'] }), items)).toEqual(items)
    expect(await sent(jsonLines(), ['a\nb', null])).toEqual(['a\nb', null])
  })

  it.each(['break', 'abort', 'HEAD'])('stops its producer on %s', async (how) => {
    const emitter = new EventEmitter()
    const { call, handle } = serve(base.def_response(jsonLines()), () => ({
      status: 200,
      body: on(emitter, 'tick'),
    }))
    const controller = new AbortController()
    if (how === 'HEAD') await handle('/', { method: 'HEAD' })
    else {
      const items = await call({ signal: controller.signal })
      emitter.emit('tick', 1)
      expect([(await items.next()).value, emitter.listenerCount('tick')]).toEqual([[1], 1])
      if (how === 'break') await items.return()
      else controller.abort()
    }
    await vi.waitFor(() => expect(emitter.listenerCount('tick')).toBe(0))
  })

  it('wakes a producer that waits on the signal', async () => {
    const stopped = vi.fn()
    async function* ticks(signal: AbortSignal) {
      try {
        yield 1
        await setTimeout(60_000, null, { signal })
      } finally {
        stopped()
      }
    }
    const { handle, onError } = serve(base.def_response(jsonLines()), ({ signal }) => ({
      status: 200,
      body: ticks(signal),
    }))
    const reader = (await handle('/')).body!.getReader()
    await reader.read()
    void reader.read()
    await setTimeout()
    await reader.cancel()
    await vi.waitFor(() => expect(stopped).toHaveBeenCalled())
    expect(onError).not.toHaveBeenCalled()
  })

  it('breaks off at a wrong item, which does not leave', async () => {
    const stopped = vi.fn()
    function* users() {
      try {
        yield* [{ id: 1 }, { id: 'secret' }, { id: 3 }]
      } finally {
        stopped()
      }
    }
    const { call, onError } = serve(base.def_response(jsonLines(User)), () => ({
      status: 200,
      body: users(),
    }))
    const items = await call()
    expect((await items.next()).value).toEqual({ id: 1 })
    expect((await failure(items.next())).message).toBe('GET /: network error: The stream failed')
    expect(onError.mock.calls).toMatchObject([
      [{ phase: 'stream', error: { issues: [{ path: ['id'] }] } }],
    ])
    expect(stopped).toHaveBeenCalled()
  })
})
