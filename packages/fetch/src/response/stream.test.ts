import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { answering, collect, failure, serve } from '../../test/support.ts'
import {
  eventItems,
  eventStream,
  FetchNetworkError,
  FetchResponseError,
  FetchTimeoutError,
  f,
  jsonLines,
} from '../index.ts'

const EVENTS = 'text/event-stream'
const Tick = z.object({ n: z.number() })

/** Reads text that arrives cut into chunks of these sizes. */
async function read(reader: any, text: string, sizes = [1000]): Promise<any[]> {
  const bytes = new TextEncoder().encode(text)
  const body = new ReadableStream({
    start(controller) {
      for (let at = 0, turn = 0; at < bytes.length; turn++) {
        const size = sizes[turn % sizes.length]!
        controller.enqueue(bytes.slice(at, at + size))
        at += size
      }
      controller.close()
    },
  })
  const api = f.router(
    { baseUrl: 'http://a.test', fetch: async () => new Response(body) },
    { GET: f.builder().def_response(reader) },
  )
  return collect((await api.GET()) as any)
}

describe('parsing', () => {
  it('follows the rules of event streams', async () => {
    const text =
      '\uFEFF: note\nevent: a\ndata: 1\ndata\ndata:  2\nid: 7\nretry: 5\nother: x\n\nevent: none\n\ndata:x:y\n\ndata: unfinished\n'
    expect(await read(eventStream(), text)).toEqual([
      { event: 'a', data: '1\n\n 2', id: '7', retry: 5 },
      { event: 'message', data: 'x:y', id: '7' },
    ])
  })

  it('validates JSON data, and ends at [DONE]', async () => {
    expect(await read(eventStream(Tick), 'data: {"n":1}\n\ndata: [DONE]\n\ndata: x\n\n')).toEqual([
      { event: 'message', data: { n: 1 } },
    ])
    expect(await failure(read(eventStream(Tick), 'data: {"n":"x"}\n\n'))).toMatchObject({
      phase: 'response',
      issues: [{ path: ['n'] }],
    })
  })

  it('parses the data of only the named events', async () => {
    expect(
      await read(eventItems(undefined, { json: ['a'] }), 'event: a\ndata: 1\n\ndata: 1\n\n'),
    ).toEqual([{ event: 'a', data: 1 }, { data: '1' }])
  })

  it('reads JSON Lines and json-seq, and refuses a line that is not JSON', async () => {
    expect(await read(jsonLines(), '1\n\n{"a":2}\r\nnull')).toEqual([1, { a: 2 }, null])
    expect(await read(jsonLines(), '\x1e{\n"a": 1\n}\n\x1e2\n')).toEqual([{ a: 1 }, 2])
    expect((await failure(read(jsonLines(), '1\n{"a":'))).message).toContain('not JSON')
  })

  it.each([
    [jsonLines(undefined, { maxItemLength: 20 }), '1'.repeat(50)],
    [eventStream(undefined, { maxItemLength: 20 }), 'data: 123456\n'.repeat(9)],
  ])('caps the size of an item', async (reader, text) => {
    expect((await failure(read(reader, text, [7]))).message).toContain('over 20 characters')
  })

  it('gives the same items for any line ending and any chunking', async () => {
    const lines = fc.array(
      fc.string({ unit: 'grapheme' }).filter((text) => !/[\r\n]/.test(text)),
      { minLength: 1, maxLength: 3 },
    )
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 })
    await fc.assert(
      fc.asyncProperty(
        fc.array(lines, { maxLength: 5 }),
        fc.constantFrom('\n', '\r\n', '\r'),
        sizes,
        async (items, end, cuts) => {
          const events = items
            .map((item) => `${item.map((line) => `data: ${line}${end}`).join('')}${end}`)
            .join('')
          expect((await read(eventStream(), events, cuts)).map(({ data }) => data)).toEqual(
            items.map((item) => item.join('\n')),
          )
          expect(
            await read(jsonLines(), items.map((item) => JSON.stringify(item)).join(end), cuts),
          ).toEqual(items)
        },
      ),
      { seed: 1, numRuns: 150 },
    )
  })
})

describe('the connection', () => {
  const leaf = f.builder().def_response(eventStream(Tick))
  async function open(first = 'data: {"n":1}\n\n') {
    const closed = vi.fn()
    let stream: any
    const server = await serve((_, response) => {
      stream = response.on('close', closed).writeHead(200, { 'content-type': EVENTS })
      response.write(first)
    })
    return { api: f.router(server.url, { GET: leaf }), closed, stream: () => stream }
  }

  it('closes on leaving the loop, on a bad item, and when never read', async () => {
    const [left, bad, unread] = [await open(), await open('data: 1\n\n'), await open()]
    for await (const _ of await left.api.GET()) break
    await failure(collect(await bad.api.GET()))
    await (await unread.api.GET()).return?.()
    for (const { closed } of [left, bad, unread])
      await vi.waitFor(() => expect(closed).toHaveBeenCalled())
  })

  it('ends with the right error on a stall, an abort and a cut', async () => {
    const [stalled, aborted, cut] = [await open(), await open(), await open()]
    expect(await failure(stalled.api.GET({ timeout: 300 }).then(collect))).toBeInstanceOf(
      FetchTimeoutError,
    )

    const controller = new AbortController()
    const pending = failure(collect(await aborted.api.GET({ signal: controller.signal })))
    controller.abort('enough')
    expect(await pending).toBe('enough')

    const items = await cut.api.GET()
    cut.stream().destroy()
    expect(await failure(collect(items))).toBeInstanceOf(FetchNetworkError)
  })

  it('fails before the loop on an error status or a web page', async () => {
    const [refusing, page] = [
      await answering('{}', 'application/json', 403),
      await answering('<html>', 'text/html'),
    ]
    expect(await failure(f.router(refusing.url, { GET: leaf }).GET())).toBeInstanceOf(
      FetchResponseError,
    )
    expect((await failure(f.router(page.url, { GET: leaf }).GET())).message).toContain('HTML page')
  })
})

describe('the edges of each format', () => {
  it('gives a lone retry to the next event, and lets an empty name reset the name', async () => {
    const text = 'retry: 50\n\n: ping\n\nevent: a\nevent:\ndata: 1\n\ndata: 2\n\n'
    expect(await read(eventStream(), text)).toEqual([
      { event: 'message', data: '1', retry: 50 },
      { event: 'message', data: '2' },
    ])
  })

  it.each([
    ['\x1e\x1e1\n\x1e\n\x1e2\n', [1, 2]],
    ['\x1e{"a":\n1}\x1e"b"', [{ a: 1 }, 'b']],
    ['1\n23', [1, 23]],
  ])('reads %j', async (text, items) => {
    for (const size of [1, 1000]) expect(await read(jsonLines(), text, [size])).toEqual(items)
  })

  it.each(['\x1e1\n\x1e23', '\x1e12\x1e3\n', '\x1e{"a"\x1e1\n', '\x1e[1\n2]\n'])(
    'refuses the cut or broken record in %j',
    async (text) => {
      expect((await failure(read(jsonLines(), text))).message).toContain('not JSON')
    },
  )

  it.each(['{"n":', '12', '\x1e{\n'])(
    'ends a pending next() quietly when left after %j',
    async (rest) => {
      const server = await serve((_, response) => response.write(`{"n":1}\n${rest}`))
      const items = await f.router(server.url, { GET: f.builder().def_response(jsonLines()) }).GET()
      await items.next()
      const pending = items.next()
      await items.return!()
      expect(await pending).toEqual({ done: true, value: undefined })
    },
  )
})
