// The server on loopback: by itself on Node, and mounted inside Express, Koa and Hono.
import { EventEmitter, on, once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import Koa from 'koa'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { eventStream, f, multipartBody } from '../src/index.ts'
import { createHandler, type FetchHandler } from '../src/server/index.ts'
import { failure } from './support.ts'

const base = f.builder().def_json()
const tree = {
  notes: {
    $id: {
      GET: base,
      PUT: base.def_params(z.object({ id: z.int() })).def_body(z.object({ text: z.string() })),
    },
  },
  files: { POST: base.def_body(multipartBody(z.object({ file: z.file() }))) },
  ticks: { GET: base.def_response(eventStream(z.tuple([z.int()]))) },
}

const HOSTS: Record<string, (handle: FetchHandler) => RequestListener> = {
  Node: (handle) => getRequestListener(handle),
  Express: (handle) =>
    express().all('/api/{*rest}', getRequestListener(handle)).use(express.json()),
  Koa(handle) {
    const listener = getRequestListener(handle)
    return new Koa()
      .use((ctx, next) => {
        if (!ctx.path.startsWith('/api/')) return next()
        ctx.respond = false
        return listener(ctx.req, ctx.res)
      })
      .callback()
  },
  Hono: (handle) => getRequestListener(new Hono().all('/api/*', (c) => handle(c.req.raw)).fetch),
}

async function start(mount: (handle: FetchHandler) => RequestListener) {
  const emitter = new EventEmitter()
  const onError = vi.fn()
  async function* ticks(signal: AbortSignal) {
    for await (const data of on(emitter, 'tick', { signal })) yield { data: data as [number] }
  }
  const handle = createHandler(
    f.router('/api', tree),
    {
      notes: {
        $id: {
          GET: ({ cookies }) => ({
            status: 200,
            body: cookies,
            headers: { 'set-cookie': ['a=1', 'b=2'] },
          }),
          PUT: ({ params, body }) => ({ status: 200, body: { ...params, ...body } }),
        },
      },
      files: { POST: ({ body }) => ({ status: 200, body: [body.file.name, body.file.size] }) },
      ticks: { GET: ({ signal }) => ({ status: 200, body: ticks(signal) }) },
    },
    { onError },
  )
  const server = createServer(mount(handle)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`
  return { url, client: f.router(url, tree), emitter, onError }
}

describe.each(Object.entries(HOSTS))('on %s', (_, mount) => {
  it('takes JSON, files and cookies', async () => {
    const { client, url } = await start(mount)
    for (const text of ['é', 'é'.repeat(100_000)])
      expect(await client.notes.$id.PUT({ params: { id: 7 }, body: { text } })).toEqual({
        id: 7,
        text,
      })
    const file = new File([new Uint8Array(500_000)], 'a.bin')
    expect(await client.files.POST({ body: { file } })).toEqual(['a.bin', 500_000])
    const response = await fetch(`${url}/notes/1`, { headers: { cookie: 'a=1; b=2' } })
    expect([await response.json(), response.headers.getSetCookie()]).toEqual([
      { a: '1', b: '2' },
      ['a=1', 'b=2'],
    ])
  })

  it('refuses, and answers HEAD', async () => {
    const { url } = await start(mount)
    const put = async (body: unknown, type = 'application/json') => {
      const init = { method: 'PUT', body, headers: { 'content-type': type }, duplex: 'half' }
      return (await (await fetch(`${url}/notes/1`, init as RequestInit)).json()).status
    }
    expect([
      await put('{}'),
      await put('a', 'text/plain'),
      await put(' '.repeat(2 ** 20 + 1)),
    ]).toEqual([400, 415, 413])
    // This body has no length, and stays open.
    const unending = new ReadableStream({
      start: (body) => body.enqueue(new Uint8Array(2 ** 20 + 1)),
    })
    expect(await put(unending)).toBe(413)
    expect((await fetch(`${url}/files`)).headers.get('allow')).toBe('POST')
    const head = await fetch(`${url}/notes/1`, { method: 'HEAD' })
    expect([head.status, head.headers.get('content-length')]).toEqual([200, '2'])
  })

  it('streams, and stops the producer when the client leaves', async () => {
    const { client, emitter, onError } = await start(mount)
    const events = await client.ticks.GET()
    await vi.waitFor(() => expect(emitter.listenerCount('tick')).toBe(1))
    emitter.emit('tick', 1)
    expect((await events.next()).value.data).toEqual([1])
    await events.return!()
    await vi.waitFor(() => expect(emitter.listenerCount('tick')).toBe(0))
    expect(onError).not.toHaveBeenCalled()
  })
})

it('breaks the connection when a stream fails, so that it does not look complete', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => void vi.restoreAllMocks())
  const { client, emitter } = await start(HOSTS.Node!)
  const events = await client.ticks.GET()
  await vi.waitFor(() => expect(emitter.emit('tick', 'wrong')).toBe(true))
  expect((await failure(events.next())).name).toBe('FetchNetworkError')
})

it('blames the app when a body parser has taken the body', async () => {
  const { client, onError } = await start((handle) =>
    express().use(express.json(), getRequestListener(handle)),
  )
  const { status } = await client.notes.$id.PUT.safe({ params: { id: 1 }, body: { text: 'a' } })
  expect([status, onError.mock.lastCall![0].error.message]).toEqual([
    500,
    expect.stringContaining('body parser'),
  ])
})
