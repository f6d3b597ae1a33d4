import { Readable } from 'node:stream'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { failure, serve } from '../../test/support.ts'
import {
  binaryBody,
  deepObjectStyle,
  f,
  formStyle,
  jsonBody,
  jsonLinesBody,
  multipartBody,
  oneOfBodies,
  textBody,
  urlencodedBody,
} from '../index.ts'

async function sent(writer: any, input: object) {
  const server = await serve()
  const config = { baseUrl: server.url, headers: { 'content-type': 'application/json' } }
  await (f.router(config, { POST: f.builder().def_json().def_body(writer) }).POST as any)(input)
  const { text, body, headers } = server.last()
  return { text, body, type: headers['content-type']! }
}

describe('writers', () => {
  it.each<[any, unknown, string, string]>([
    [
      jsonBody(undefined, { mediaType: 'application/merge-patch+json' }),
      { a: null },
      'application/merge-patch+json',
      '{"a":null}',
    ],
    [textBody(), 'héllo', 'text/plain', 'héllo'],
    [textBody(), '', 'text/plain', ''],
    [jsonLinesBody(), [{ a: 1 }, [2]], 'application/jsonl', '{"a":1}\n[2]\n'],
    [binaryBody(), new TextEncoder().encode('bytes'), 'application/octet-stream', 'bytes'],
    [
      binaryBody({ mediaType: 'image/*' }),
      new Blob(['png'], { type: 'image/png' }),
      'image/png',
      'png',
    ],
    [binaryBody(), new Blob(['web']).stream(), 'application/octet-stream', 'web'],
    [binaryBody(), Readable.from([Buffer.from('node')]), 'application/octet-stream', 'node'],
    [
      urlencodedBody(undefined, { styles: { deep: deepObjectStyle() } }),
      { a: [1, 2], b: { c: 1 }, deep: { d: [0] }, e: null, f: '&' },
      'application/x-www-form-urlencoded',
      'a=1&a=2&b=%7B%22c%22%3A1%7D&deep%5Bd%5D%5B0%5D=0&f=%26',
    ],
  ])('%# sends %3$s', async (writer, body, type, text) => {
    expect(await sent(writer, { body })).toMatchObject({ type, text })
  })

  it('refuses an object as bytes', async () => {
    expect((await failure(sent(binaryBody(), { body: { a: 1 } }))).phase).toBe('body')
  })

  it('uses the first of several types unless the call chooses', async () => {
    const writer = oneOfBodies(
      jsonBody(z.object({ a: z.number() })),
      urlencodedBody(),
      binaryBody({ mediaType: 'image/png' }),
    )
    const form = 'application/x-www-form-urlencoded'
    expect((await sent(writer, { body: { a: 1 } })).text).toBe('{"a":1}')
    expect(await sent(writer, { body: { a: 'x' }, contentType: form })).toMatchObject({
      text: 'a=x',
      type: form,
    })
    expect((await sent(writer, { body: { a: 'x' }, headers: { 'Content-Type': form } })).text).toBe(
      'a=x',
    )
    expect((await sent(writer, { body: new Blob(['x'], { type: 'image/png' }) })).type).toBe(
      'image/png',
    )
    expect((await failure(sent(writer, { body: {}, contentType: 'a/b' }))).message).toContain(
      'contentType must be one of',
    )
  })

  it('leaves the type of a FormData to fetch', async () => {
    expect((await sent(z.any(), { body: new FormData() })).type).toMatch(
      /^multipart\/form-data; boundary=/,
    )
  })
})

describe('multipart', () => {
  const parse = ({ body, type }: any) =>
    new Response(body, { headers: { 'content-type': type } }).formData()

  it('sends files, lists, JSON parts and encodings', async () => {
    const writer = multipartBody(undefined, {
      encoding: {
        photos: { contentType: 'image/png, image/jpeg' },
        ids: { style: formStyle({ explode: false }) },
      },
    })
    const photos = [new File(['a'], 'a"\n.jpg', { type: 'image/jpeg' }), new Uint8Array([0, 255])]
    const request = await sent(writer, {
      body: { photos, meta: { a: 1 }, tags: ['x', 'y'], ids: [1, 2], zero: 0, none: null },
    })
    const form = await parse(request)
    const files = form.getAll('photos') as File[]
    expect(files.map(({ name, type }) => [name, type])).toEqual([
      ['a"\n.jpg', 'image/jpeg'],
      ['blob', 'image/png'],
    ])
    expect([...new Uint8Array(await files[1]!.arrayBuffer())]).toEqual([0, 255])
    expect([...form].slice(2)).toEqual([
      ['meta', '{"a":1}'],
      ['tags', 'x'],
      ['tags', 'y'],
      ['ids', '1,2'],
      ['zero', '0'],
    ])
    expect(request.text).toContain('name="meta"\r\nContent-Type: application/json\r\n')
  })

  it('takes its fields from an instance of a class', async () => {
    class Upload {
      file = new File(['a'], 'a.txt')
    }
    const form = await parse(await sent(multipartBody(), { body: new Upload() }))
    expect((form.get('file') as File).name).toBe('a.txt')
  })

  it('brings any field back as it was', async () => {
    const fetch = async (url: any, init: any) =>
      Response.json([...(await new Request(url, init).formData())])
    const api = f.router(
      { baseUrl: 'http://a.test', fetch },
      { POST: f.builder().def_json().def_body(multipartBody()) },
    )
    const name = fc.string({ minLength: 1, unit: fc.constantFrom(...'a"\r\n;= -') })
    await fc.assert(
      fc.asyncProperty(
        name,
        fc.string({ unit: fc.constantFrom(...'é\r\n-"x') }),
        async (key, value) => {
          expect(await api.POST({ body: { [key]: value } })).toEqual([[key, value]])
        },
      ),
      { seed: 1 },
    )
  })
})
