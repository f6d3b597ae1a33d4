import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { answering, failure, sendJson, serve } from '../../test/support.ts'
import {
  FetchError,
  FetchNetworkError,
  FetchResponseError,
  FetchTimeoutError,
  FetchValidationError,
  f,
} from '../index.ts'

const base = f.builder().def_json()
const Item = z.object({ id: z.number() })

describe('validators', () => {
  const isItem = (value: any): value is { id: number } => typeof value?.id === 'number'
  it.each([
    ['zod', Item, ['id']],
    ['async zod', Item.refine(async () => true), ['id']],
    ['valibot', v.object({ id: v.number() }), ['id']],
    ['arktype', type({ id: 'number' }), ['id']],
    ['a function', Item.parse, ['id']],
    ['a guard', f.guard(isItem), []],
  ])('takes %s', async (_, validator: any, path) => {
    const server = await serve()
    const api = f.router(server.url, { POST: base.def_body(validator) })
    await api.POST({ body: { id: 1 } })
    const error = await failure(api.POST({ body: { id: 'x' } }))
    expect(error).toBeInstanceOf(FetchValidationError)
    expect(error).toMatchObject({ phase: 'body', value: { id: 'x' }, issues: [{ path }] })
    expect(server.requests.map(({ text }) => text)).toEqual(['{"id":1}'])
  })

  it('sends what the schema gives, and returns what it gives', async () => {
    const server = await serve(({ text }, response) => sendJson(response, JSON.parse(text)))
    const leaf = base
      .def_body(z.string().transform(Number))
      .def_response(z.number().transform((n) => n + 1))
    expect(await f.router(server.url, { POST: leaf }).POST({ body: '41' })).toBe(42)
  })

  it('treats an ArkType schema as a schema, though it is a function', async () => {
    const server = await answering('{"id":1}', 'application/json')
    expect(
      await f.router(server.url, { GET: base.def_response(type({ id: 'number' })) }).GET(),
    ).toEqual({ id: 1 })
  })

  it('names what a response handler refuses', async () => {
    const server = await answering('{"id":"x"}', 'application/json')
    const leaf = base.def_response(async ({ json }) => Item.parse(await json()))
    const api = f.router({ baseUrl: server.url, onInvalid() {} }, { GET: leaf })
    expect(await failure(api.GET())).toMatchObject({
      phase: 'response',
      issues: [{ path: ['id'] }],
      value: { id: 'x' },
    })
    expect(await api.GET({ validate: 'warn' })).toEqual({ id: 'x' })
  })

  it('throws, warns or does not look, in each direction', async () => {
    const server = await answering('{"id":"x"}', 'application/json')
    const onInvalid = vi.fn()
    const leaf = base.def_body(Item).def_response(Item)
    const api = f.router(
      { baseUrl: server.url, validate: { response: 'warn' }, onInvalid },
      { POST: leaf },
    )
    const bad: any = { id: null }
    expect((await failure(api.POST({ body: bad }))).phase).toBe('body')
    expect(await api.POST({ body: bad, validate: { request: 'off' } })).toEqual({ id: 'x' })
    expect(onInvalid.mock.calls.map(([error]) => error.phase)).toEqual(['response'])
    await api.POST({ body: bad, validate: 'off' })
    expect(onInvalid).toHaveBeenCalledTimes(1)
    expect((await failure(api.POST({ body: { id: 1 }, validate: 'throw' }))).phase).toBe('response')
  })
})

describe('results', () => {
  it('is the Response itself without def_json or def_response, and through raw()', async () => {
    const server = await answering('{"id":1}', 'application/json')
    const api = f.router(server.url, { GET: f.builder(), PUT: base.def_response(Item) })
    expect(await (await api.GET()).text()).toBe('{"id":1}')
    expect(await (await api.PUT.raw()).text()).toBe('{"id":1}')
  })

  it('picks the error schema by status, then range, then default', async () => {
    const server = await serve(({ url }, response) =>
      sendJson(response, 'data', Number(url.slice(1))),
    )
    const mark = (name: string) => z.string().transform(() => name)
    const leaf = base
      .def_errors({ default: mark('default'), '4XX': mark('range') })
      .def_errors({ 409: mark('exact') })
    const api = f.router(server.url, { $status: { GET: leaf } })
    const dataOf = async (status: number) =>
      (await failure(api.$status.GET({ params: { status } }))).data
    expect([await dataOf(409), await dataOf(404), await dataOf(500)]).toEqual([
      'exact',
      'range',
      'default',
    ])
  })

  it('keeps the status and the raw data of an error that does not fit its schema', async () => {
    const server = await answering('{"other":1}', 'application/json', 409)
    const result = await f.router(server.url, { GET: base.def_errors({ 409: Item }) }).GET.safe()
    expect(result).toMatchObject({
      ok: false,
      status: 409,
      error: { data: { other: 1 }, status: 409 },
    })
    expect(!result.ok && result.error).toBeInstanceOf(FetchResponseError)
  })

  it('resolves safe() for a success, a bad body, a dead server and a throwing hook', async () => {
    const server = await answering('{"id":1}', 'application/json')
    const boom = new Error('boom')
    const api = f.router(server.url, {
      GET: base.def_response(Item),
      PUT: base.def_response(z.string()),
      POST: base.def_request_handler(() => Promise.reject(boom)),
    })
    expect(await api.GET.safe()).toMatchObject({
      ok: true,
      status: 200,
      data: { id: 1 },
      response: expect.any(Response),
    })
    expect(await api.PUT.safe()).toMatchObject({
      ok: false,
      status: 200,
      error: expect.any(FetchValidationError),
    })
    expect(await api.POST.safe()).toMatchObject({
      ok: false,
      status: undefined,
      error: { name: 'FetchError', cause: boom },
    })
    expect(await failure(api.POST())).toBe(boom)
    server.server.closeAllConnections()
    server.server.close()
    expect(await api.GET.safe()).toMatchObject({
      ok: false,
      status: undefined,
      error: expect.any(FetchNetworkError),
    })
  })

  it('puts no credential in a message', async () => {
    const server = await answering('"s3cret"', 'application/json', 401)
    const Key = v.object({ key: v.picklist(['a']) })
    const tree = { $id: { GET: base, PUT: base.def_headers(Key), POST: base.def_cookies(Key) } }
    const input: any = { params: { id: 's3cret' }, query: { key: 's3cret' } }
    const api = f.router(server.url, tree)
    const errors = await Promise.all(
      [
        api.$id.GET(input),
        api.$id.GET({ ...input, headers: { authorization: 's3cret\nx' } }),
        api.$id.GET({ ...input, headers: [['authorization', 's3cret\nx']] }),
        api.$id.PUT({ ...input, headers: { key: 's3cret' } }),
        api.$id.POST({ ...input, cookies: { key: 's3cret' } }),
        f.router(server.url.replace('//', '//user:s3cret@'), tree).$id.GET(input),
        f.router('', tree).$id.GET(input),
      ].map(failure),
    )
    for (const error of errors) {
      expect(error).toBeInstanceOf(FetchError)
      expect(error.message).toMatch(/^[A-Z]+ \/\{id\}: /)
      expect(error.message).not.toContain('s3cret')
    }
  })
})

describe('hooks and middleware', () => {
  function logged() {
    const log: string[] = []
    const note = (entry: string) => async () => {
      await Promise.resolve()
      log.push(entry)
    }
    const leaf = base
      .def_fetch_err_handler(({ status }) => note(`fetch ${status}`)())
      .def_unknown_err_handler(({ error }: any) => note(error.name)())
      .def_final_handler(note('final 1'))
      .def_final_handler(note('final 2'))
    return { log, leaf }
  }

  it('awaits every hook in order, and resolves to undefined in not_throw mode', async () => {
    const server = await answering('', undefined, 503)
    const { log, leaf } = logged()
    expect(
      await f.router(server.url, { GET: leaf.def_query_mode('not_throw') }).GET(),
    ).toBeUndefined()
    expect(log).toEqual(['fetch 503', 'final 1', 'final 2'])
  })

  it('sends errors from building the request through the same hooks and modes', async () => {
    const { log, leaf } = logged()
    const api = f.router('http://a.test', { $id: { POST: leaf.def_query_mode('not_throw') } })
    const circular: any = {}
    circular.self = circular
    expect(await api.$id.POST({ params: { id: '' } })).toBeUndefined()
    expect((await api.$id.POST.safe({ params: { id: 1 }, body: circular })).ok).toBe(false)
    expect(log).toEqual([
      'FetchValidationError',
      'final 1',
      'final 2',
      'FetchValidationError',
      'final 1',
      'final 2',
    ])
  })

  it('runs request handlers, then the router’s middleware, then the builder’s', async () => {
    const server = await serve()
    const log: string[] = []
    const layer = (name: string) => async (request: Request, next: any, context: any) => {
      log.push(
        `${name} ${context.method} ${context.path} ${context.operationId} ${request.headers.get('x-id')}`,
      )
      const response = await next(request)
      log.push(`/${name}`)
      return response
    }
    const leaf = base
      .def_operation({ operationId: 'get' })
      .def_middleware([layer('c')])
      .def_request_handler(
        ({ request, queryOptions }: any) =>
          new Request(request, { headers: { 'x-id': queryOptions.params.id } }),
      )
    const middleware = [f.middleware().use(layer('a')), layer('b')]
    await f
      .router({ baseUrl: server.url, middleware }, { $id: { GET: leaf } })
      .$id.GET({ params: { id: 7 } })
    expect(log).toEqual([
      'a GET /{id} get 7',
      'b GET /{id} get 7',
      'c GET /{id} get 7',
      '/c',
      '/b',
      '/a',
    ])
    expect(server.last().headers['x-id']).toBe('7')
  })
})

describe('time', () => {
  const stalling = () =>
    serve((_, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).write('{'),
    )

  it('times out in the middle of a body, and closes the connection', async () => {
    const server = await stalling()
    const api = f.router(
      { baseUrl: server.url, timeout: 60_000 },
      { GET: base.def_default_timeout(200) },
    )
    const error = await failure(api.GET({ signal: new AbortController().signal }))
    expect(error).toBeInstanceOf(FetchTimeoutError)
    expect(error.timeout).toBe(200)
    await vi.waitFor(() =>
      expect([...server.sockets].filter((socket) => socket.bytesRead > 0)).toEqual([]),
    )
  })

  it('times out on middleware that ignores the signal', async () => {
    const api = f.router(
      { baseUrl: 'http://a.test', middleware: () => new Promise(() => {}) },
      { GET: base },
    )
    expect(await failure(api.GET({ timeout: 5 }))).toBeInstanceOf(FetchTimeoutError)
  })

  it('rejects with the caller’s own reason in every mode', async () => {
    const server = await stalling()
    const api = f.router(
      { baseUrl: server.url, timeout: 60_000 },
      { GET: base.def_query_mode('not_throw') },
    )
    const controller = new AbortController()
    const calls = [
      api.GET({ signal: controller.signal }),
      api.GET.safe({ options: { signal: controller.signal } }),
    ].map(failure)
    await vi.waitFor(() => expect(server.requests).toHaveLength(2))
    controller.abort('enough')
    expect(await Promise.all(calls)).toEqual(['enough', 'enough'])
    expect(await failure(api.GET({ signal: controller.signal }))).toBe('enough')
    expect(server.requests).toHaveLength(2)
  })
})
