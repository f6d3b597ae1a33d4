import { expect, it, onTestFinished, vi } from 'vitest'
import { checkNodes, having } from '../../../test/nodes.ts'
import { asDate, asDateTime, dateOfText } from './dates.ts'

checkNodes({
  asDate: [
    having(asDate()),
    ['2024-02-29', new Date(0)],
    ['2025-03-01T10:00Z', '~not a valid date'],
    ['2025-02-29', 'not a valid date'],
    [new Date(NaN), 'not a valid date'],
    [0, 'not a valid date'],
  ],
  asDateTime: [
    having(asDateTime()),
    ['2025-03-01 10:00'],
    ['2025-03-01', '~not a valid date-time'],
    ['2025-03-01T25:00Z', 'not a valid date-time'],
  ],
})

it.each([
  ['2025-03-01', '2025-03-01T00:00:00.000Z'],
  ['0001-01-01', '0001-01-01T00:00:00.000Z'],
  ['2025-03-01 10:00', '2025-03-01T10:00:00.000Z'],
  ['2025-03-01t10:00:01.123456789z', '2025-03-01T10:00:01.123Z'],
  ['2025-03-01T10:00:00+0130', '2025-03-01T08:30:00.000Z'],
  ['2016-12-31T23:59:60.5-01:00', '2017-01-01T01:00:00.500Z'],
  ['2025-02-30', undefined],
  ['2025-03-011', undefined],
  ['2025-03-01 soon', undefined],
  ['item 1', undefined],
])('reads %s as %s', (text, expected) => {
  expect(dateOfText(text)?.toISOString()).toBe(expected)
})

it.each([
  [asDate, '2025-03-01T00:00:00.000Z', /./, '2025-03-01', 0],
  [asDate, '2025-03-01T23:00:00.000Z', /./, '2025-03-01', 1],
  [asDateTime, '2025-03-01T10:00:00.500Z', /./, '2025-03-01T10:00:00.500Z', 0],
  [asDateTime, '2025-03-01T10:00:00.500Z', /\d{6}\+/, '2025-03-01T10:00:00.500000+00:00', 0],
  [asDateTime, '2025-03-01T10:00:00.500Z', /^.{20}$/, '2025-03-01T10:00:00Z', 1],
  [asDateTime, '2025-03-01T10:00:00.500Z', /never/, '2025-03-01T10:00:00.500Z', 0],
])('%o writes %s, to fit %s, as %s', (keyword, iso, pattern, value, losses) => {
  const context = { isLenient: false, fits: (wire: unknown) => pattern.test(String(wire)) }
  expect(keyword().conversion?.encode(new Date(iso), context)).toEqual({ value, losses })
})

it('loses nothing of a time that is written without its zone, wherever the app runs', () => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(() => void vi.unstubAllEnvs())
  const context = { isLenient: false, fits: (wire: unknown) => String(wire).length === 19 }
  const encoded = asDateTime().conversion?.encode(new Date(0), context)
  expect(encoded).toEqual({ value: '1970-01-01T00:00:00', losses: 0 })
})
