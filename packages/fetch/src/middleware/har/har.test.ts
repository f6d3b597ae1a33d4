import { expect, it } from 'vitest'
import { answering, failure, sendJson, serve } from '../../../test/support.ts'
import { apiKeyAuth, authMiddleware, basicAuth, bearerAuth, eventStream, f } from '../../index.ts'
import { type RecordHarOptions, recordHar } from './har.ts'

function recording(baseUrl: string, options?: RecordHarOptions) {
  const recorder = recordHar(options)
  const json = f.builder().def_json()
  const body = json.def_body((value: unknown) => value)
  const auth = authMiddleware({ key: apiKeyAuth({ value: 'by-auth' }, { in: 'query', name: 'k' }) })
  const client = f.router(
    { baseUrl, middleware: [recorder, auth] },
    {
      a: { GET: json.def_searchparams((query: Record<string, string>) => query), POST: body },
      form: { POST: f.builder().def_body((value: FormData | URLSearchParams) => value) },
      events: { GET: f.builder().def_response(eventStream()) },
    },
  )
  return { client, entries: () => recorder.har().log.entries }
}

it('records a call as it went, and changes nothing of it', async () => {
  const server = await answering('{"id": 9007199254740993, "é": "ü"}', 'application/json', 201)
  const { client, entries } = recording(server.url)
  expect(await client.a.POST({ body: { author: 'Ada' } })).toMatchObject({ é: 'ü' })
  expect(server.last().text).toBe('{"author":"Ada"}')
  expect(entries()).toMatchObject([
    {
      request: {
        method: 'POST',
        url: `${server.url}/a`,
        postData: { mimeType: 'application/json', text: '{"author":"Ada"}' },
      },
      response: { status: 201, content: { text: '{"id": 9007199254740993, "é": "ü"}' } },
    },
  ])
})

it('leaves out credentials, wherever they stand or are echoed', async () => {
  const server = await serve(({ headers }, response) => {
    const body = {
      accessToken: 'S3CRET-1',
      token_type: 'bearer',
      credentials: { ids: ['S3CRET-2'], count: 1 },
      next: 'kept',
      message: `${headers.authorization} and S3CRET-3 are wrong`,
    }
    sendJson(response, body, 200, { 'set-cookie': 'sid=S3CRET-4', 'x-odd': 'S3CRET-5' })
  })
  const { client, entries } = recording(server.url, { redact: ['IBAN'] })
  const headers = { authorization: 'Bearer S3CRET-6', cookie: 'a=S3CRET-7', 'x-mine': 'S3CRET-8' }
  const form = new FormData()
  form.set('password', 'S3CRET-3')
  form.set('file', new Blob(['S3CRET-9']))
  await client.a.GET({ query: { api_key: 'S3CRET-3', page: '2' }, headers })
  await client.a.POST({ body: { user: { password: 'S3CRET-3', iban: 'S3CRET-0' } }, headers })
  await (await client.form.POST({ body: form })).text()
  const fields = new URLSearchParams({ client_secret: 'S3CRET-3', scope: 'a b' })
  await (await client.form.POST({ body: fields })).text()

  expect(server.last().url).toContain('by-auth')
  expect(JSON.stringify(entries())).not.toMatch(/S3CRET|by-auth/)
  const [first, , multipart, urlencoded] = entries()
  expect(first!.request.queryString).toContainEqual({ name: 'page', value: '2' })
  expect(JSON.parse(first!.response.content.text!)).toEqual({
    accessToken: '[redacted]',
    token_type: 'bearer',
    credentials: { ids: ['[redacted]'], count: 1 },
    next: 'kept',
    message: 'Bearer [redacted] and [redacted] are wrong',
  })
  expect(multipart!.request.postData!.params!.map(({ name }) => name)).toEqual(['password', 'file'])
  expect(urlencoded!.request.postData!.text).toBe('client_secret=%5Bredacted%5D&scope=a+b')
})

it('records an endless stream so far, and lets the caller end it', async () => {
  let isClosed = false
  const server = await serve((_, response) => {
    response.on('close', () => {
      isClosed = true
    })
    response
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .write('data: {"n":1}\n\ndata: {')
  })
  const { client, entries } = recording(server.url)
  for await (const _ of await client.events.GET()) break
  expect(entries()[0]!.response.content.text).toBe('data: {"n":1}\n\n')
  await expect.poll(() => isClosed, { timeout: 20_000 }).toBe(true)
})

it('keeps to its limits, and records refusals but no bytes', async () => {
  const server = await serve(({ url }, response) =>
    url.includes('png')
      ? response.writeHead(404, { 'content-type': 'image/png' }).end('png')
      : sendJson(response, { text: 'x'.repeat(50) }),
  )
  const { client, entries } = recording(server.url, { maxEntries: 2, maxBodyLength: 20 })
  await client.a.GET({ query: { first: '' } })
  expect(await client.a.GET({ query: {} })).toEqual({ text: 'x'.repeat(50) })
  await failure(client.a.GET({ query: { png: '' } }))
  expect(entries().map(({ response }) => [response.status, response.content])).toEqual([
    [200, { mimeType: 'application/json', size: -1 }],
    [404, { mimeType: 'image/png', size: -1 }],
  ])
})

it.each([
  ...['key', 'keys', 'secret_id', 'secretId', 'SSHKey', 'license-key', 'key_material', 'key2'],
  ...['password_new', 'passwordrepeat', 'oldPass', 'pw', 'pin', 'token_id', 'api.tokens.read'],
])('leaves out a field named %s, in JSON, a form, a query and JSON inside one', async (name) => {
  const server = await answering(JSON.stringify([{ [name]: 'S3CRET' }]), 'application/json')
  const { client, entries } = recording(server.url)
  const fields = { [name]: 'S3CRET', [`user[${name}]`]: 'S3CRET', filter: `{"${name}":"S3CRET"}` }
  await client.a.GET({ query: fields })
  await client.a.POST({ body: { nested: { [name]: 'S3CRET' } } })
  await (await client.form.POST({ body: new URLSearchParams(fields) })).text()
  expect(entries()).toHaveLength(3)
  expect(JSON.stringify(entries())).not.toContain('S3CRET')
})

it('keeps fields whose names only resemble those, and reads a name through its escapes', async () => {
  const kept = '"keyword":"a","author":"b","key_type":"c","passenger":"d","shipping":"e"'
  const server = await answering(`{${kept},"\\u006bey":"S3CRET"}`, 'application/json')
  const { client, entries } = recording(server.url)
  await client.a.GET({ query: {} })
  expect(entries()[0]!.response.content.text).toBe(`{${kept},"\\u006bey":"[redacted]"}`)
})

it('leaves out a path parameter that is named like a secret', async () => {
  const server = await answering('{}', 'application/json')
  const recorder = recordHar()
  const reset = f.builder().def_json().def_url('/users/{id}/reset/{token}.json')
  const config = { baseUrl: `${server.url}/v1`, middleware: recorder }
  await reset.build(config)({ params: { id: 7, token: 'S3CRET' } })
  expect(recorder.har().log.entries[0]!.request.url).toBe(
    `${server.url}/v1/users/7/reset/[redacted].json`,
  )
})

it.each(['before', 'after'])(
  'leaves out all that auth adds, echoes too, if listed %s it',
  async (order) => {
    const server = await serve(({ url, headers }, response) => {
      const status = headers.authorization!.endsWith('old') ? 401 : 200
      sendJson(response, { self: url, sent: [headers['x-app'], headers.authorization] }, status)
    })
    const recorder = recordHar()
    const auth = authMiddleware({
      query: apiKeyAuth({ value: 'S3CRET-query' }, { in: 'query', name: 'k' }),
      header: apiKeyAuth({ value: 'S3CRET-header' }, { in: 'header', name: 'x-app' }),
      token: bearerAuth({ token: 'S3CRET-old', refresh: () => 'S3CRET-new' }),
    })
    const middleware = order === 'before' ? [recorder, auth] : [auth, recorder]
    const answer = await f.builder().def_json().build({ baseUrl: server.url, middleware })()
    expect(JSON.stringify(answer)).toContain('S3CRET-new')
    expect(recorder.har().log.entries.at(-1)!.response.content.text).toContain('/?k=[redacted]')
    expect(JSON.stringify(recorder.har())).not.toContain('S3CRET')
  },
)

it('finds a credential that is echoed in another spelling, or outside a JSON value', async () => {
  const key = 'S3CRET/key+0123456=='
  const server = await serve(({ url }, response) => {
    const escaped = JSON.stringify(key).replace('/', '\\/').replace('+', '\\u002B')
    const text = `data: {"next":"${url}","echo":${escaped},"${key}":"user S3CRET-user"}\n\ndata: hi ${key}\n\n`
    response.writeHead(200, `Hello ${key}`, { 'content-type': 'text/event-stream' }).end(text)
  })
  const recorder = recordHar()
  const auth = authMiddleware({
    key: apiKeyAuth({ value: key }, { in: 'query', name: 'k' }),
    login: basicAuth({ username: 'S3CRET-user', password: '' }),
  })
  const call = f
    .builder()
    .def_method('POST')
    .build({ baseUrl: server.url, middleware: [recorder, auth] })
  await (await call({ body: JSON.stringify({ value: key }) })).text()
  expect(recorder.har().log.entries[0]!.response.content.text).toContain('data: hi [redacted]')
  expect(JSON.stringify(recorder.har())).not.toContain('S3CRET')
})

it('leaves out a secret that is named inside a string, and text that only starts like JSON', async () => {
  const body = { link: 'https://a.test/?page=2&token=S3CRET', inner: '{"password":"S3CRET"}' }
  const server = await answering('[ERROR] password=S3CRET', 'text/plain')
  const { client, entries } = recording(server.url, { redact: ['iban'] })
  await client.a.POST.raw({ body }).then((response) => response.text())
  await client.a.GET.safe({ query: { 'user[iban]': 'S3CRET' } })
  expect(JSON.parse(entries()[0]!.request.postData!.text!)).toEqual({
    link: 'https://a.test/?page=2&token=[redacted]',
    inner: '{"password":"[redacted]"}',
  })
  expect(JSON.stringify(entries())).not.toContain('S3CRET')
})

it('keeps a plain word elsewhere, though a field named key holds it too', async () => {
  const server = await answering('{"key":"published","status":"published"}', 'application/json')
  const { client, entries } = recording(server.url)
  await client.a.GET({ query: {} })
  expect(entries()[0]!.response.content.text).toBe('{"key":"[redacted]","status":"published"}')
})
