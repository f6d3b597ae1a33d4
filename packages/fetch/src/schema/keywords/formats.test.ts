import fc from 'fast-check'
import { expect, it } from 'vitest'
import { having, issuesIn } from '../../../test/nodes.ts'
import type { Keyword } from '../node.ts'
import { date, dateTime, email, uri, uuid } from './formats.ts'

const passes = (keyword: Keyword, value: unknown) => issuesIn(having(keyword), value).length === 0

it.each<[() => Keyword, string[], string[]]>([
  [date, ['2025-01-31'], ['2025-1-1', '2025-01-01T10:00Z', '2025-01-01\n', '']],
  [
    dateTime,
    ['2025-03-01T10:00', '2025-03-01 10:00:00+0100', '2016-12-31t23:59:60.5z'],
    ['2025-03-01', '2025-02-30T10:00Z', '2025-03-01T24:00Z', '2025-03-01T10:00+01'],
  ],
  [email, ['bot[x]@host', '"a@b"@c.d'], ['', 'a', '@b', 'a@', 'a@b c']],
  [uuid, ['ABCDEF01-0000-0000-0000-00000000000f'], ['abcdef0100000000000000000000000f']],
  [uri, ['https://a.example', 'urn:a', ' mailto:a@b '], ['', '/path', 'https://', 'http://a b']],
])('%o', (format, valid, invalid) => {
  const keyword = format()
  expect([...valid, 1, ...invalid].filter((value) => passes(keyword, value))).toEqual([...valid, 1])
  expect(issuesIn(having(keyword), '?')).toEqual([`~not a valid ${keyword.schema.format}`])
})

it('knows the days of each month', () => {
  const keyword = date()
  const pad = (count: number) => String(count).padStart(2, '0')
  const days = ['0000', '1900', '2000', '2023', '2024'].flatMap((year) =>
    Array.from(
      { length: 14 * 33 },
      (_, at) => `${year}-${pad(at % 14)}-${pad(Math.floor(at / 14))}`,
    ),
  )
  const exists = (day: string) => new Date(day).toJSON()?.startsWith(day)
  expect(days.filter((day) => passes(keyword, day))).toEqual(days.filter(exists))
})

it('takes exactly the web addresses that URL takes', () => {
  const pieces = [
    'a',
    'com',
    'f',
    'x',
    '0x',
    '0',
    '256',
    'xn--',
    'XN--',
    '-',
    '.',
    '.',
    '/',
    ':',
    '@',
    '%',
    ' ',
    '\n',
    '\\',
    '[',
    '#',
    '?',
    'ß',
  ]
  const address = fc
    .tuple(
      fc.constantFrom('http://', 'https://'),
      fc.array(fc.constantFrom(...pieces), { maxLength: 6 }),
    )
    .map(([scheme, rest]) => scheme + rest.join(''))
  const parses = (text: string) => {
    try {
      return Boolean(new URL(text.trim()))
    } catch {
      return false
    }
  }
  const keyword = uri()
  const agrees = fc.property(address, (text) => passes(keyword, text) === parses(text))
  fc.assert(agrees, { seed: 1, numRuns: 20_000 })
})
