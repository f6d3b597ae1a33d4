import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { conformanceRows, failure, serve } from '../../test/support.ts'
import * as runtime from '../index.ts'

const { f, unchecked } = runtime
const anything = unchecked<any>()

/** What goes over the wire for one parameter. */
async function wire(location: string, style: any, value: unknown) {
  const server = await serve()
  const styles = style && { color: style }
  const leaf = f
    .builder()
    .def_params(anything, styles)
    .def_searchparams(anything, styles)
    .def_headers(anything, styles)
    .def_cookies(anything, styles)
  const key = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }[location]!
  const unit: any = leaf
    .def_url(location === 'path' ? '/{color}' : '/')
    .build({ baseUrl: server.url })
  await unit({ [key]: { color: value } })
  const { url, headers } = server.last()
  return { path: url.slice(1), query: url.slice(2), header: headers.color, cookie: headers.cookie }[
    location
  ]
}

const rows = conformanceRows('parameter-styles.json')
describe.skipIf(rows.length === 0)('the style table of OpenAPI 3.2', () => {
  it.each(rows)('$in $style explode=$explode $value', async ({ style, explode, value, ...row }) => {
    const styles: any = {
      ...runtime,
      simpleStyle: row.in === 'header' ? runtime.headerStyle : runtime.simpleStyle,
      spaceDelimitedStyle: () => runtime.delimitedStyle(' '),
      pipeDelimitedStyle: () => runtime.delimitedStyle('|'),
    }
    expect(await wire(row.in, styles[`${style}Style`]({ explode }), value)).toBe(row.wire)
  })
})

describe('beyond the table', () => {
  it.each<[string, any, unknown, string | undefined]>([
    ['query', undefined, ['a', null, 'b&c'], 'color=a&color=b%26c'],
    ['query', runtime.formStyle({ explode: false }), ['a,b', undefined, 'c'], 'color=a%2Cb,c'],
    ['query', runtime.formStyle({ explode: false }), [], ''],
    [
      'query',
      runtime.formStyle({ allowReserved: true }),
      'a/b?c=%20,&#+ %',
      'color=a/b?c=%20,%26%23%2B%20%25',
    ],
    ['query', runtime.delimitedStyle('|'), ['New York', '%'], 'color=New%20York%7C%25'],
    ['query', runtime.delimitedStyle(' '), 'New York', 'color=New%20York'],
    [
      'query',
      runtime.deepObjectStyle(),
      { a: { b: [{ c: 0 }, null, ''] }, d: null },
      'color%5Ba%5D%5Bb%5D%5B0%5D%5Bc%5D=0&color%5Ba%5D%5Bb%5D%5B1%5D=',
    ],
    ['query', runtime.deepObjectStyle(), { 'a b': '[x]' }, 'color%5Ba%20b%5D=%5Bx%5D'],
    ['query', runtime.jsonStyle('query'), { a: [1] }, 'color=%7B%22a%22%3A%5B1%5D%7D'],
    ['query', runtime.jsonStyle('querystring'), [1], '%5B1%5D'],
    ['query', runtime.querystringStyle(), 'a=1&b=#', 'a=1&b=%23'],
    ['path', runtime.labelStyle({ explode: true }), ['a.b', 'c'], '.a%2Eb.c'],
    ['path', runtime.matrixStyle(), ['a;b', 'c'], ';color=a%3Bb,c'],
    ['path', runtime.simpleStyle({ allowReserved: true }), 'a:b/c?d', 'a:b%2Fc%3Fd'],
    ['path', runtime.multiSegmentStyle(), 'docs/read me?.md', 'docs/read%20me%3F.md'],
    ['header', runtime.headerStyle(), ['"a,b"', 'W/"c"', 'd e'], '"a,b",W/"c",d e'],
    ['header', runtime.headerStyle(), 'a, b', 'a, b'],
    ['cookie', runtime.cookieStyle(), '"a,b\\', 'color=%22a%2Cb%5C'],
    ['header', runtime.jsonStyle('header'), { a: '日' }, '{"a":"\\u65e5"}'],
    ['cookie', undefined, ['a;b', 'c'], 'color=a%3Bb; color=c'],
    ['cookie', runtime.formStyle({ explode: false }), [1, 2], 'color=1,2'],
    ['cookie', runtime.cookieStyle(), 'a=/; b', 'color=a=/%3B%20b'],
    ['cookie', undefined, null, undefined],
  ])('%s %# gives %4$j', async (location, style, value, expected) => {
    expect(await wire(location, style, value)).toBe(expected)
  })

  it.each<[string, any, unknown, PropertyKey[]]>([
    ['query', runtime.delimitedStyle(' '), ['New York', 'Rome'], ['color']],
    ['query', runtime.delimitedStyle('|', { allowReserved: true }), ['a%7cb'], ['color']],
    ['query', runtime.delimitedStyle('\t'), { 'a\tb': 1 }, ['color']],
    ['query', runtime.deepObjectStyle(), { a: { 'size[cm]': 1 } }, ['color', 'a', 'size[cm]']],
    ['query', runtime.nestedStyle(runtime.formStyle(), [' ']), [['a b']], ['color']],
    ['query', undefined, { page: { size: 1 } }, ['color', 'page']],
    ['header', runtime.headerStyle(), ['a,b', 'c'], ['color']],
    ['header', runtime.headerStyle(), ['"a', 'b"'], ['color']],
    ['header', runtime.headerStyle({ explode: true }), { 'a=b': 1 }, ['color', 'a=b']],
    ['header', undefined, ['a,b', 'c'], ['color']],
  ])('refuses in a %s what case %# could not spell', async (location, style, value, path) => {
    expect(await failure(wire(location, style, value))).toMatchObject({ issues: [{ path }] })
  })

  it('hands a style of the user’s own the value as it was given', async () => {
    const style = (name: string, value: any) => [`${name}=${value.getTime()}`]
    expect(await wire('query', style, new Date(5))).toBe('color=5')
  })

  it.each(['a/../b', '../a', '/a', 'a/.'])(
    'refuses %j where slashes are allowed',
    async (value) => {
      expect((await failure(wire('path', runtime.multiSegmentStyle(), value))).phase).toBe('params')
    },
  )

  it('refuses an encoded dot segment where escapes are allowed', async () => {
    expect(
      (await failure(wire('path', runtime.simpleStyle({ allowReserved: true }), '%2E%2e'))).phase,
    ).toBe('params')
  })
})

describe('any text', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...',.;=&|%[] /?#+2eC') }),
  )
  const list = fc.array(text, { minLength: 1 })
  const settings = { seed: 1, numRuns: 300 }
  const decode = (pieces: string[]) => pieces.map(decodeURIComponent)

  it('comes back from each style that lists it', () => {
    fc.assert(
      fc.property(list, (items) => {
        const spell = (style: any) => style('n', items).join('&')
        expect(new URLSearchParams(spell(runtime.formStyle())).getAll('n')).toEqual(items)
        expect([...new URLSearchParams(spell(runtime.deepObjectStyle())).values()]).toEqual(items)
        expect(
          decode(
            spell(runtime.formStyle({ explode: false }))
              .slice(2)
              .split(','),
          ),
        ).toEqual(items)
        expect(decode(spell(runtime.simpleStyle()).split(','))).toEqual(items)
        expect(
          decode(
            spell(runtime.labelStyle({ explode: true }))
              .slice(1)
              .split('.'),
          ),
        ).toEqual(items)
        expect(decode(spell(runtime.matrixStyle()).slice(3).split(','))).toEqual(items)
        for (const delimiter of [' ', '|'] as const) {
          const read = () =>
            new URLSearchParams(spell(runtime.delimitedStyle(delimiter))).get('n')!.split(delimiter)
          if (items.some((item) => item.includes(delimiter))) expect(read).toThrow('delimiter')
          else expect(read()).toEqual(items)
        }
      }),
      settings,
    )
  })

  it('stays inside its own segment and its own query value, or is refused', async () => {
    const fetch = async (url: any) => Response.json(new URL(url).href)
    const api = f.router(
      { baseUrl: 'http://a.test', fetch },
      { a: { $id: { b: { GET: f.builder().def_json() } } } },
    )
    await fc.assert(
      fc.asyncProperty(text, async (id) => {
        const result = await api.a.$id.b.GET.safe({ params: { id }, query: { q: id } })
        expect(result.ok).toBe(!['', '.', '..'].includes(id))
        if (!result.ok) return
        const url = new URL(result.data as string)
        expect(decode(url.pathname.split('/'))).toEqual(['', 'a', id, 'b'])
        expect([...url.searchParams]).toEqual([['q', id]])
      }),
      settings,
    )
  })
})
