import { Readable } from 'node:stream'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { failure, serve } from '../../test/support.ts'
import {
  deepObjectStyle,
  FetchValidationError,
  f,
  jsonBody,
  jsonLinesBody,
  jsonStyle,
  losslessJson,
  multipartBody,
  textBody,
  unchecked,
  urlencodedBody,
} from '../index.ts'

const base = f.builder().def_json()
const anything = unchecked<any>()
const post = (baseUrl: string, input: object, POST: any = base) =>
  (f.router(baseUrl, { POST }).POST as any)(input)

class Money {
  #cents = 150
  toJSON() {
    return (this.#cents / 100).toFixed(2)
  }
}
class Sealed {
  #value = 1
  get value() {
    return this.#value
  }
}
class EmptyPatch {}
const circular: any = { a: [] }
circular.a.push(circular)

describe('a value that has a spelling', () => {
  const values = { to: new URL('https://a.test/?b'), ids: new Set([1, 2]), price: new Money() }

  it('is sent in a path, a query, a header and a cookie', async () => {
    const server = await serve()
    const input = {
      params: values,
      query: values,
      headers: values,
      cookies: new Map([['a', values.price]]),
    }
    await post(server.url, input, base.def_url('/{ids}/{price}'))
    expect(server.last()).toMatchObject({
      url: '/1,2/1.50?to=https%3A%2F%2Fa.test%2F%3Fb&ids=1&ids=2&price=1.50',
      headers: { to: 'https://a.test/?b', ids: '1,2', price: '1.50', cookie: 'a=1.50' },
    })
  })

  it.each<[string, any, string]>([
    ['JSON', base, '{"to":"https://a.test/?b","ids":[1,2],"price":"1.50"}'],
    [
      'lossless JSON',
      base.def_json(losslessJson),
      '{"to":"https://a.test/?b","ids":[1,2],"price":"1.50"}',
    ],
    [
      'a form',
      base.def_body(urlencodedBody()),
      'to=https%3A%2F%2Fa.test%2F%3Fb&ids=1&ids=2&price=1.50',
    ],
    ['multipart', base.def_body(multipartBody()), 'name="to"\r\n\r\nhttps://a.test/?b\r\n'],
  ])('is sent in %s', async (_, leaf, text) => {
    const server = await serve()
    await post(server.url, { body: values }, leaf)
    expect(server.last().text).toContain(text)
  })

  it('includes a Map and an empty instance in JSON, and stays as it was given', async () => {
    const server = await serve()
    const body = [new Map([['a', new Date(0)]]), new EmptyPatch()]
    await post(server.url, { body })
    expect(server.last().text).toBe('[{"a":"1970-01-01T00:00:00.000Z"},{}]')
    expect(body[0]).toBeInstanceOf(Map)
  })

  it('keeps the spelling of a query that is given as text', async () => {
    const server = await serve()
    await post(server.url, { query: '?a=caf%E9&flag&b=1,2 #%' })
    expect(server.last().url).toBe('/?a=caf%E9&flag&b=1,2%20%23%25')
  })

  it('may be a query of pairs that can be read only once', async () => {
    const server = await serve()
    await post(server.url, { query: new Map([['a', 1]]).entries() })
    expect(server.last().url).toBe('/?a=1')
  })

  it('reaches a codec of the user’s own untouched', async () => {
    const server = await serve()
    const codec = { parse: JSON.parse, stringify: (value: any) => value.pattern.source }
    await post(server.url, { body: { pattern: /a+/ } }, base.def_json(codec))
    expect(server.last().text).toBe('a+')
  })
})

describe('any other value', () => {
  const file = new File(['a'], 'a.txt')
  const stream = Readable.from(['a'])
  it.each<[string, object, any, string]>([
    ['a File in JSON', { body: { docs: [file] } }, base, 'body.docs.0'],
    ['a File under jsonBody', { body: { file } }, base.def_body(jsonBody()), 'body.file'],
    ['a File in lossless JSON', { body: { file } }, base.def_json(losslessJson), 'body.file'],
    [
      'a File in JSON Lines',
      { body: [1, { file }] },
      base.def_body(jsonLinesBody()),
      'body.1.file',
    ],
    ['a File in a form', { body: { file } }, base.def_body(urlencodedBody()), 'body.file'],
    ['a File as text', { body: file }, base.def_body(textBody()), 'body'],
    ['a stream in a part', { body: { a: [stream] } }, base.def_body(multipartBody()), 'body.a.0'],
    ['a Blob as a whole form', { body: file }, base.def_body(multipartBody()), 'body'],
    ['a Map with other keys', { body: { a: new Map([[{}, 1]]) } }, base, 'body.a'],
    ['a Buffer in JSON', { body: { a: Buffer.from('a') } }, base, 'body.a'],
    ['NaN in JSON', { body: { a: Number.NaN } }, base, 'body.a'],
    ['a bigint in JSON', { body: { id: 1n } }, base, 'body.id'],
    ['a function', { body: { token: () => 'a' } }, base, 'body.token'],
    ['a promise', { headers: { 'x-token': Promise.resolve('a') } }, base, 'headers.x-token'],
    ['an invalid date', { body: { at: new Date('x') } }, base, 'body.at'],
    ['private fields', { query: { a: new Sealed() } }, base, 'query.a'],
    ['a cycle', { body: circular }, base, 'body.a.0'],
    ['bytes in a query', { query: { a: Buffer.from('a') } }, base, 'query.a'],
    ['half a surrogate pair', { cookies: { a: '\ud800' } }, base, 'cookies.a'],
    [
      'a RegExp under a style',
      { query: { a: { b: /c/ } } },
      base.def_searchparams(anything, { a: deepObjectStyle() }),
      'query.a.b',
    ],
    [
      'an error as JSON',
      { query: { a: [new Error()] } },
      base.def_searchparams(anything, { a: jsonStyle('query') }),
      'query.a.0',
    ],
    ['a URL as the query', { query: new URL('https://a.test/?a=1') }, base, 'query'],
    ['text as the cookies', { cookies: 'a=1' }, base, 'cookies'],
    ['a header’s name with a space', { headers: { 'a b': 1 } }, base, 'headers.a b'],
  ])('is refused before sending, with its path: %s', async (_, input, leaf, place) => {
    const server = await serve()
    const error = await failure(post(server.url, { ...input, validate: 'off' }, leaf))
    expect(error).toBeInstanceOf(FetchValidationError)
    expect([error.phase, ...error.issues[0].path].join('.')).toBe(place)
    expect(error.message).toContain(`invalid ${place}: `)
    expect(server.requests).toEqual([])
  })
})

describe('any value at all', () => {
  const OPAQUE = Symbol('nothing on the wire can stand for it')
  type Sample = { given: unknown; meant: any }
  const same = (value: unknown): Sample => ({ given: value, meant: value })
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'a,;="%&+ \\[\ud800') }),
  )
  const key = fc.oneof(fc.constantFrom('a', 'b', 'constructor', '__proto__', 'a b', 'é'))
  const record = (entries: [string, Sample][], side: keyof Sample) =>
    Object.fromEntries(entries.map(([name, sample]) => [name, sample[side]]))

  /** Values, each with the plain data that it means. */
  const { sample } = fc.letrec<{ sample: Sample }>((tie) => ({
    sample: fc.oneof(
      { maxDepth: 3 },
      fc
        .oneof(
          text,
          fc.double().filter((n) => !Object.is(n, -0)),
          fc.boolean(),
          fc.bigInt(),
        )
        .map(same),
      fc.date().map((given) => ({ given, meant: given.toJSON() ?? OPAQUE })),
      fc.webUrl().map((url) => ({ given: new URL(url), meant: new URL(url).href })),
      fc.constant({ given: new Money(), meant: '1.50' }),
      fc
        .constantFrom<unknown>(
          new Blob(['a']),
          /a/,
          new Sealed(),
          () => 1,
          Symbol(),
          new Uint8Array(1),
          new Headers(),
          new WeakSet(),
          new Error('a'),
        )
        .map((given) => ({ given, meant: OPAQUE })),
      fc
        .tuple(fc.array(tie('sample'), { minLength: 1, maxLength: 3 }), fc.boolean())
        .map(([items, asSet]) => {
          const unique = [...new Map(items.map((item) => [item.given, item.meant]))]
          const given = unique.map(([item]) => item)
          return { given: asSet ? new Set(given) : given, meant: unique.map(([, item]) => item) }
        }),
      fc
        .tuple(fc.array(fc.tuple(key, tie('sample')), { minLength: 1, maxLength: 3 }), fc.boolean())
        .map(([entries, asMap]) => {
          const given = record(entries, 'given')
          return {
            given: asMap ? new Map(Object.entries(given)) : given,
            meant: record(entries, 'meant'),
          }
        }),
    ),
  }))

  const isObject = (value: unknown) => typeof value === 'object' && !Array.isArray(value)
  /** One member as a server reads it. What has no faithful text gives none. */
  const textOf = (value: any): string => {
    if (value === OPAQUE) throw new Error('An opaque value was sent')
    if (typeof value !== 'object') return String(value)
    return JSON.stringify(value, (_, member) => {
      const needsText =
        typeof member === 'number' ? !Number.isFinite(member) : /bigint|symbol/.test(typeof member)
      return needsText ? textOf(member) : member
    })
  }
  const pairsOf = (name: string, value: any): string[][] =>
    [value].flat().map((item) => [name, textOf(item)])
  const splitList = (header: string) => header.split(/,(?=(?:"(?:\\.|[^"\\])*"|[^"])*$)/)

  it.each<[string, any, (value: unknown) => object, (seen: any, meant: any) => unknown]>([
    [
      'a query',
      base,
      (x) => ({ query: { x } }),
      ({ url }, meant) =>
        expect([...new URL(url, 'http://a').searchParams]).toEqual(
          isObject(meant)
            ? Object.entries(meant).flatMap(([name, member]) => pairsOf(name, member))
            : pairsOf('x', meant),
        ),
    ],
    [
      'a header',
      base,
      (x) => ({ headers: { x } }),
      ({ headers }, meant) => {
        const items = (isObject(meant) ? Object.entries(meant).flat() : [meant].flat()).map(textOf)
        // HTTP gives no meaning to the space around a header's value.
        const trim = (item: string) => item.replace(/^[ \t]+|[ \t]+$/g, '')
        expect((typeof meant === 'object' ? splitList(headers.x) : [headers.x]).map(trim)).toEqual(
          items.map(trim),
        )
      },
    ],
    [
      'a JSON body',
      base,
      (x) => ({ body: { x } }),
      ({ text }, meant) => expect(text).toBe(textOf({ x: meant })),
    ],
    [
      'a form',
      base.def_body(urlencodedBody()),
      (x) => ({ body: { x } }),
      ({ text }, meant) => expect([...new URLSearchParams(text)]).toEqual(pairsOf('x', meant)),
    ],
  ])('arrives intact in %s, or is refused', async (_, leaf, inputOf, assertIntact) => {
    const server = await serve()
    const counts = { sent: 0, refused: 0 }
    await fc.assert(
      fc.asyncProperty(sample, async ({ given, meant }) => {
        const before = server.requests.length
        const error = await post(server.url, inputOf(given), leaf).then(
          () => undefined,
          (error: any) => error,
        )
        counts[error ? 'refused' : 'sent']++
        if (!error) return void assertIntact(server.last(), meant)
        expect(error).toBeInstanceOf(FetchValidationError)
        expect([error.issues[0].path[0], server.requests.length]).toEqual(['x', before])
      }),
      { seed: 10, numRuns: 400 },
    )
    expect(Math.min(counts.sent, counts.refused)).toBeGreaterThan(60)
  })
})
