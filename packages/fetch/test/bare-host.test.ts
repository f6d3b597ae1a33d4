import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, it } from 'vitest'
import { collect, sendJson, serve } from './support.ts'

it('needs no global but fetch, Request, Response, Headers, URL, AbortController and timers', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from './dist/index.mjs'; export * from './dist/tanstack.mjs'",
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    globalName: 'runtime',
    write: false,
  })
  const globals = {
    fetch,
    Request,
    Response,
    Headers,
    URL,
    AbortController,
    setTimeout,
    clearTimeout,
  }
  const runtime = runInNewContext(`${outputFiles[0]!.text}; runtime`, globals)
  const { f, authMiddleware, apiKeyAuth, oauth2Auth, multipartBody, urlencodedBody } = runtime

  const server = await serve(({ url }, response) => {
    if (url === '/token') return sendJson(response, { access_token: 't' })
    return url.includes('page=2') ? sendJson(response, []) : response.end('[9007199254740993]\n')
  })
  const auth = authMiddleware({
    key: apiKeyAuth({ value: 'k' }, { in: 'query', name: 'key' }),
    oauth: oauth2Auth({ clientId: 'é', clientSecret: 's' }, { tokenUrl: 'token' }),
  })
  const base = f.builder().def_json(runtime.losslessJson)
  const api = f.router(
    { baseUrl: server.url, timeout: 20_000, middleware: [runtime.retry(), auth] },
    {
      GET: base,
      POST: base,
      PUT: base.def_body(multipartBody()),
      PATCH: base.def_body(urlencodedBody()),
    },
  )
  const { signal } = new AbortController()
  const body = { a: 'é', b: new Uint8Array([97]) }
  expect(
    await runtime
      .queryOptions(api.POST, { body: [1n], headers: { a: 1 }, signal })
      .queryFn({ signal }),
  ).toEqual([9007199254740993n])
  await api.PUT({ body })
  await api.PATCH({ body: { a: [1, 2] } })
  await collect(runtime.paginate(api.GET, { query: 'q=1' }, { by: 'page', param: 'page' }))

  expect(server.requests).toMatchObject([
    { headers: { authorization: `Basic ${btoa('%C3%A9:s')}` } },
    { text: '[1]', headers: { authorization: 'Bearer t' } },
    { text: expect.stringMatching(/\r\n\r\né\r\n.*\r\n\r\na\r\n/s) },
    { text: 'a=1&a=2' },
    { url: '/?q=1&page=1&key=k' },
    { url: '/?q=1&page=2&key=k' },
  ])

  const lines = f.builder().def_response(runtime.jsonLines()).build({ baseUrl: server.url })
  expect(await collect(await lines())).toEqual([[9007199254740992]])
})
