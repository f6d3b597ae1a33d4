import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { answering, failure, serve } from '../../test/support.ts'
import { authMiddleware, bearerAuth, f, paginate, plainResult, retry } from '../index.ts'
import { queryOptions } from '../integrations/tanstack.ts'

const base = f.builder().def_json()
const throwing = (error: unknown) => (): never => {
  throw error
}

describe('safe() resolves', () => {
  const boom = new Error('boom')

  it('when a baseUrl function throws, runs the hooks, and asks it again next time', async () => {
    const server = await serve()
    const baseUrl = vi.fn(() => server.url).mockImplementationOnce(throwing(boom))
    const onError = vi.fn()
    const api = f.router({ baseUrl }, { a: { GET: base.def_unknown_err_handler(onError) } })
    expect(await api.a.GET.safe()).toMatchObject({
      error: { message: 'GET /a: boom', cause: boom },
    })
    expect(onError).toHaveBeenCalledWith({ error: boom })
    expect((await api.a.GET.safe()).ok).toBe(true)
  })

  it('when a lazy leaf or a header reader throws', async () => {
    const server = await serve()
    const api: any = f.router(server.url, {
      a: { GET: f.lazy(throwing(boom)), PUT: base.def_response_headers(throwing(boom)) },
    })
    expect(await api.a.GET.safe()).toMatchObject({ ok: false, error: { message: 'GET /a: boom' } })
    expect(await api.a.PUT.safe()).toMatchObject({ ok: false, status: 200, error: { cause: boom } })
  })
})

describe('a message holds no secret', () => {
  it('from an absolute def_url', async () => {
    const server = await answering('', undefined, 500)
    const urls = [`${server.url}/hook?key=s3cret`, server.url.replace('//', '//me:s3cret@')]
    const errors = await Promise.all(urls.map((url) => failure(base.def_url(url).build()({}))))
    expect(errors[0].message).toBe(`GET ${server.url}/hook: status 500`)
    expect(errors[1].message).not.toContain('s3cret')
  })

  it.each<[string, any]>([
    ['a Valibot pattern', v.object({ key: v.pipe(v.string(), v.trim(), v.regex(/^x/)) })],
    ['a Valibot type', v.object({ key: v.number() })],
  ])('that %s quotes', async (_, schema) => {
    const server = await answering('{"key":"s3cret"}', 'application/json')
    const api: any = f.router(server.url, {
      GET: base.def_searchparams(schema),
      POST: base.def_body(schema),
      PUT: base.def_response(schema),
    })
    const value = { key: 's3cret' }
    const results = [
      await api.GET.safe({ query: value }),
      await api.POST.safe({ body: value }),
      await api.PUT.safe(),
    ]
    for (const result of results) {
      expect(result.error.issues[0].message).toContain('s3cret')
      expect(JSON.stringify(plainResult(result))).not.toContain('s3cret')
      expect(result.error.message).toMatch(/invalid (query|body|response).*: \w/)
    }
  })

  it('and keeps the words that only look like a URL', async () => {
    const fetch = throwing(new Error('No I/O for GET/HEAD at /a?key=s3cret'))
    const error = await failure(f.router({ baseUrl: 'http://a.test', fetch }, { GET: base }).GET())
    expect(error.message).toBe('GET /: network error: No I/O for GET/HEAD at URL')
  })
})

describe('a framework’s signal passes untouched', () => {
  const signal = Object.assign(new Error('NEXT_REDIRECT'), {
    digest: 'NEXT_REDIRECT;replace;/;307;',
  })
  const steer = throwing(signal)
  const bearer = (credentials: any) => authMiddleware({ bearer: bearerAuth(credentials) })

  it.each<[string, number, object, any]>([
    ['fetch', 200, { fetch: steer }, base],
    [
      'fetch behind retry',
      200,
      { fetch: steer, middleware: retry({ onRetry: throwing(1) }) },
      base,
    ],
    ['middleware', 200, { middleware: steer }, base],
    ['baseUrl', 200, { baseUrl: steer }, base],
    ['a token', 200, { middleware: bearer({ token: steer }) }, base],
    ['refresh', 401, { middleware: bearer({ token: 't', refresh: steer }) }, base],
    ['a validator', 200, { validate: 'warn' }, base.def_searchparams(steer)],
    ['a request handler', 200, {}, base.def_request_handler(steer)],
    ['a response handler', 200, {}, base.def_response(({ json }) => json().then(steer))],
    ['an error’s validator', 404, {}, base.def_errors({ 404: steer })],
    ['an error hook', 401, {}, base.def_fetch_err_handler(steer)],
    ['a final hook', 200, {}, base.def_final_handler(steer)],
  ])('from %s, through every call form', async (_, status, config, leaf) => {
    const server = await answering('[]', 'application/json', status)
    const onError = vi.fn()
    const GET = leaf.def_query_mode('not_throw').def_unknown_err_handler(onError)
    const unit = (f.router({ baseUrl: server.url, ...config }, { GET }) as any).GET
    const forms = [
      unit,
      unit.safe,
      unit.query,
      async () => queryOptions(unit, {}).queryFn({ signal: new AbortController().signal }),
      () =>
        paginate(unit, {}, { by: 'link' } as any)
          [Symbol.asyncIterator]()
          .next(),
    ]
    for (const form of forms) expect(await failure(form())).toBe(signal)
    expect(onError).not.toHaveBeenCalled()
  })

  it('unlike a failure that the framework has only logged', async () => {
    const middleware = throwing(Object.assign(new Error('boom'), { digest: '123@E4' }))
    const result = await f
      .router({ baseUrl: 'http://a.test', middleware }, { GET: base })
      .GET.safe()
    expect(result.ok).toBe(false)
  })
})

it('makes any result plain data', async () => {
  const [found, taken] = [await serve(), await answering('{"id":1}', 'application/json', 409)]
  const tree = { POST: base.def_body(z.object({ a: z.array(z.string()) })) }
  const post = (url: string, a: any) =>
    f.router(url, tree).POST.safe({ body: { a } }).then(plainResult)
  const results = [await post(found.url, []), await post(taken.url, []), await post(found.url, [1])]
  expect(JSON.parse(JSON.stringify(results))).toEqual(results)
  expect(results).toEqual([
    { ok: true, status: 200, data: {} },
    {
      ok: false,
      status: 409,
      error: { name: 'FetchResponseError', message: 'POST /: status 409', data: { id: 1 } },
    },
    {
      ok: false,
      error: {
        name: 'FetchValidationError',
        message: expect.stringContaining('invalid body.a.0'),
        phase: 'body',
        issues: [{ path: ['a', 0], message: expect.stringContaining('expected string') }],
      },
    },
  ])
})
