import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { answering, failure, serve } from '../../test/support.ts'
import {
  anyResponse,
  blobResponse,
  byMediaType,
  byStatus,
  FetchNetworkError,
  FetchResponseError,
  f,
  textResponse,
  typedHeaders,
} from '../index.ts'

const base = f.builder().def_json()
const PAGE = '<!DOCTYPE html><html><body>Sign in</body></html>'

async function get(leaf: any, ...answer: Parameters<typeof answering>): Promise<any> {
  return (f.router((await answering(...answer)).url, { GET: leaf }).GET as any)()
}

describe('by the real content type', () => {
  it.each<[string | Buffer, string | undefined, unknown]>([
    ['{"a":1}', 'application/problem+json; charset=utf-8', { a: 1 }],
    ['\uFEFF[1]', 'application/json', [1]],
    ['123', 'text/plain', '123'],
    [Buffer.from([0xe9]), 'text/plain; charset=ISO-8859-1', 'é'],
    [Buffer.from('日本', 'utf16le'), 'text/csv; charset="utf-16le"', '日本'],
    ['x', 'text/plain; charset=nonsense', 'x'],
    ['<a/>', 'application/atom+xml', '<a/>'],
    ['', 'application/json', undefined],
  ])('reads %j as %s', async (body, type, expected) => {
    expect(await get(base.def_response(anyResponse()), body, type)).toEqual(expected)
  })

  it('gives a Blob for bytes, and for any download', async () => {
    expect(await get(base, Buffer.from([0, 255]), 'image/png')).toMatchObject({
      type: 'image/png',
      size: 2,
    })
    expect(
      await (await get(base.def_response(blobResponse()), '{}', 'application/json')).text(),
    ).toBe('{}')
  })

  it.each(['text/plain', 'application/octet-stream', undefined])(
    'finds expected JSON under the label %s',
    async (type) => {
      expect(await get(base, '{"a":1}', type)).toEqual({ a: 1 })
    },
  )

  it('reads text that is empty, quoted or mislabelled', async () => {
    const leaf = base.def_response(textResponse())
    expect([
      await get(leaf, '', 'text/plain'),
      await get(leaf, '"a"', 'application/json'),
      await get(leaf, 'a', 'application/json'),
    ]).toEqual(['', 'a', 'a'])
  })

  it('chooses an entry by media type', async () => {
    const leaf = base.def_response(
      byMediaType({ 'application/json': z.number(), 'text/*': textResponse() }),
    )
    expect([
      await get(leaf, '1', 'application/vnd.a+json'),
      await get(leaf, '1', 'text/csv'),
    ]).toEqual([1, '1'])
  })
})

describe('what is not the promised body', () => {
  it('never raises a JSON error on an empty body', async () => {
    expect(await get(base, '', undefined, 204)).toBeUndefined()
    expect(
      await get(
        base.def_response(({ json }) => json()),
        '',
        'application/json',
      ),
    ).toBeUndefined()
    expect(
      (await failure(get(base.def_response(z.object({})), '', 'application/json'))).message,
    ).toContain('expected object')
  })

  it('names broken JSON', async () => {
    expect(await failure(get(base, '{"a":', 'application/json'))).toMatchObject({
      phase: 'response',
      value: '{"a":',
      message: expect.stringContaining('not JSON'),
    })
  })

  it.each(['text/html', 'application/json'])(
    'says that an HTML page came, labelled %s',
    async (type) => {
      expect((await failure(get(base, PAGE, type))).message).toContain('HTML page')
      const error = await failure(get(base, PAGE, type, 502))
      expect(error).toBeInstanceOf(FetchResponseError)
      expect(error).toMatchObject({
        status: 502,
        data: PAGE,
        message: expect.stringContaining('HTML page'),
      })
    },
  )

  it('takes a page only where one is asked for', async () => {
    const asking = (accept: string) => base.def_operation({ accept })
    expect(await get(asking('text/html').def_response(textResponse()), PAGE, 'text/html')).toBe(
      PAGE,
    )
    expect(
      (await failure(get(asking('image/png').def_response(blobResponse()), PAGE, 'text/html')))
        .message,
    ).toContain('HTML page')
  })

  it('calls a cut body a network error', async () => {
    const server = await serve((_, response) =>
      response.writeHead(200, { 'content-length': 9 }).write('{', () => response.destroy()),
    )
    expect(await failure(f.router(server.url, { GET: base }).GET())).toBeInstanceOf(
      FetchNetworkError,
    )
  })
})

it('checks each success by its own status', async () => {
  const leaf = base.def_response(byStatus({ 200: z.string(), 201: z.number(), 204: null }))
  const json = 'application/json'
  expect([
    await get(leaf, '1', json, 201),
    await get(leaf, '', json, 204),
    await get(leaf, '"a"', json, 202),
  ]).toEqual([1, undefined, 'a'])
  expect((await failure(get(leaf, '1', json, 200))).phase).toBe('response')
})

it('reads declared headers, and leaves out those that do not fit', async () => {
  const server = await answering('', undefined, 200, {
    'x-n': '5',
    'x-b': 'false',
    'x-l': '1, 2',
    'x-bad': 'many',
  })
  const read = typedHeaders({
    'X-N': 'number',
    'X-B': 'boolean',
    'X-L': 'number[]',
    'X-Bad': 'number',
    'X-None': 'string',
  })
  const result = await f.router(server.url, { GET: base.def_response_headers(read) }).GET.safe()
  expect(result.ok && result.headers).toStrictEqual({ 'X-N': 5, 'X-B': false, 'X-L': [1, 2] })
})
