import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { setupServer } from 'msw/node'
import { describe, expect, it, onTestFinished } from 'vitest'
import { addParcel } from './released/format-1/app.ts'
import * as converting from './released/format-1/generated/converting/index.ts'
import * as plain from './released/format-1/generated/plain/index.ts'
import { createHandlers } from './released/format-1/generated/plain/mocks.ts'
import * as unchecked from './released/format-1/generated/unchecked/index.ts'
import { sendRow } from './released/format-1/plug-ins.ts'
import { answering, collect, compile, node, project, sendJson, serve } from './support.ts'

const STORED = fileURLToPath(new URL('released/format-1', import.meta.url))
const COMMAND = fileURLToPath(new URL('../bin/fetchtree.js', import.meta.url))
const parcel = { id: 1, sentAt: '2025-03-01T10:00:00.000Z' }

it.each(['typescript', 'typescript7'])('compiles with %s', (compiler) => compile(STORED, compiler))

describe.each([
  ['validating', plain],
  ['unchecked', unchecked],
])('a stored %s client', (_, { createClient, bindOperations, readLog }: any) => {
  it('spells every parameter, and sends an API key', async () => {
    const server = await serve((_, response) => sendJson(response, [parcel], 200, { 'x-total': 9 }))
    const client = createClient({ baseUrl: server.url, auth: { key: { value: 'k' } } })
    const result = await client.parcels.GET.safe({
      query: { ids: [1, 2], tags: ['a', 'b'], size: { min: 3 }, near: { x: 4 } },
      headers: { 'X-Tenant': 'acme', 'X-Zones': ['n', 's'] },
      cookies: { theme: 'dark' },
    })
    expect(result).toMatchObject({ ok: true, data: [parcel], headers: { 'X-Total': 9 } })
    expect(decodeURIComponent(server.last().url)).toBe(
      '/parcels?ids=1,2&tags=a|b&size[min]=3&near={"x":4}&key=k',
    )
    expect(server.last().headers).toMatchObject({ 'x-zones': 'n,s', cookie: 'theme=dark' })
  })

  it('writes each body, and reads an error by its status', async () => {
    const server = await serve((_, response) => sendJson(response, { other: 2 }, 409))
    const auth = { session: { token: 't' }, login: { username: 'u', password: 'p' } }
    const client = createClient({ baseUrl: server.url, auth })
    const refused = await client.parcels.POST.safe({ body: { sentAt: parcel.sentAt } })
    expect(refused).toMatchObject({ status: 409, error: { data: { other: 2 } } })
    await client.parcels.POST.safe({
      contentType: 'application/x-www-form-urlencoded',
      body: { note: 'a b' },
    })
    await client.parcels.$id.label.PUT.safe({ params: { id: 7 }, body: { file: new Blob(['%P']) } })
    expect(server.requests).toMatchObject([
      { text: `{"sentAt":"${parcel.sentAt}"}`, headers: { authorization: 'Bearer t' } },
      { text: 'note=a%20b' },
      {
        url: '/parcels/;id=7/label',
        text: expect.stringContaining('\r\n\r\n%P\r\n'),
        headers: { authorization: 'Basic dTpw' },
      },
    ])
  })

  it('reads streams, with a token that it fetches', async () => {
    const server = await serve(({ url }, response) => {
      if (url === '/token') return sendJson(response, { access_token: 'm' })
      return response.end(url === '/log' ? '{"n":1}\n' : 'data: hi\n\n')
    })
    const config = { baseUrl: server.url, auth: { machine: { clientId: 'c', clientSecret: 's' } } }
    const events = await collect(await createClient(config).events.GET())
    expect(events).toEqual([{ event: 'message', data: 'hi' }])
    expect(server.last().headers.authorization).toBe('Bearer m')
    expect(await collect(await bindOperations({ readLog }, config).readLog())).toEqual([{ n: 1 }])
  })
})

it('converts both ways in a stored client, and names a route that it dropped', async () => {
  const reply = `{"id":9007199254740993,"sentAt":"${parcel.sentAt}","price":"2.50"}`
  const server = await answering(reply, 'application/json', 201)
  const sentAt = new Date(parcel.sentAt)
  expect(await addParcel(server.url, sentAt)).toEqual({ id: 9007199254740993n, sentAt, price: 250 })
  expect(JSON.parse(server.last().text)).toEqual({ sentAt: parcel.sentAt, price: '1.50' })
  await expect(converting.api.log.GET()).rejects.toThrow('log.GET was left out')
})

it('answers from stored mocks', async () => {
  const config = { serverVariables: { region: 'us' } }
  const server = setupServer(...createHandlers(config))
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  const result = await plain.createClient(config).parcels.GET.safe({ headers: { 'X-Tenant': 'a' } })
  expect(result).toMatchObject({ ok: true, response: { url: 'https://us.depot.test/v1/parcels' } })
})

it('shows a writer and a reader of the user’s own all that they could read', async () => {
  const server = await answering('done')
  expect(await sendRow(server.url, [' a', 'b '])).toEqual({
    text: 'done',
    canRefuse: true,
    route: ['PUT', '/rows/{id}', 'putRow'],
    input: { id: 7 },
    cache: 'no-store',
    isJson: true,
    isAborted: false,
    definition: {
      method: 'PUT',
      url: '/rows/$id',
      operationId: 'putRow',
      json: [],
      hasParams: true,
      queryStyles: ['at'],
      hasOwnWriter: true,
      hasOwnReader: true,
      responseHeaders: 'read',
      mode: 'not_throw',
      errors: ['404', '409'],
      defaultHeaders: [{ 'X-Tenant': 'acme' }],
      middleware: 1,
      requestHandlers: 1,
      fetchErrorHandlers: 1,
      finalHandlers: 2,
      init: { timeout: 5000, cache: 'no-store' },
    },
    endpoint: {
      path: '/rows/{id}',
      mode: ['not_throw'],
      validate: 'throw',
      lastPieces: ['id', ''],
      middleware: 1,
      timeout: 5000,
      cache: 'no-store',
    },
  })
  expect(server.last()).toMatchObject({
    text: 'a,b',
    headers: { 'content-type': 'text/csv; tenant=acme' },
  })
})

it('generates again from a stored config, over the stored output, for the same app', async () => {
  const directory = project()
  cpSync(STORED, directory, { recursive: true })
  const { code, stderr } = await node([COMMAND, 'generate', '--quiet'], { cwd: directory })
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  await compile(directory)
  const { createClient, ...exported } = await import(join(directory, 'generated/plain/index.ts'))
  expect(['createClient', ...Object.keys(exported)]).toEqual(
    expect.arrayContaining(Object.keys(plain)),
  )
  const server = await answering('{"n":1}\n')
  expect(await collect(await createClient({ baseUrl: server.url }).log.GET())).toEqual([{ n: 1 }])
})
