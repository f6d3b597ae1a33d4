import { existsSync, readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

export interface Seen {
  method: string
  url: string
  headers: IncomingMessage['headers']
  body: Buffer
  text: string
}

export type Handler = (request: Seen, response: ServerResponse) => unknown

export function sendJson(response: ServerResponse, body: unknown, status = 200, headers = {}) {
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(body))
}

/** A real server on loopback that records each request, and stops with the test. */
export async function serve(handler: Handler = (_, response) => sendJson(response, {})) {
  const requests: Seen[] = []
  const sockets = new Set<Socket>()
  const server = createServer(async (message, response) => {
    const chunks: Buffer[] = []
    try {
      for await (const chunk of message) chunks.push(chunk)
    } catch {
      return
    }
    const body = Buffer.concat(chunks)
    const seen = {
      method: message.method!,
      url: message.url!,
      headers: message.headers,
      body,
      text: body.toString(),
    }
    requests.push(seen)
    await handler(seen, response)
  })
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, requests, sockets, server, last: () => requests.at(-1)! }
}

/** A server that gives every request the same answer. */
export function answering(body: string | Buffer, type?: string, status = 200, headers = {}) {
  return serve((_, response) =>
    response.writeHead(status, { ...(type && { 'content-type': type }), ...headers }).end(body),
  )
}

/** What a promise rejects with. */
export async function failure(promise: Promise<unknown>): Promise<any> {
  const outcome = await promise.then(
    () => undefined,
    (error) => ({ error }),
  )
  if (!outcome) throw new Error('Expected a rejection')
  return outcome.error
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = []
  for await (const item of items) all.push(item)
  return all
}

/** A path in the conformance data, if this machine has it. */
export function conformancePath(name: string): string | undefined {
  const directory = process.env.CONFORMANCE_DIR
  return directory && existsSync(directory) ? join(directory, name) : undefined
}

export function conformanceRows(name: string): any[] {
  const path = conformancePath(name)
  return path ? JSON.parse(readFileSync(path, 'utf8')) : []
}
