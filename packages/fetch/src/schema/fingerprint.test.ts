import { describe, expect, it } from 'vitest'
import { createFingerprinter, fingerprint } from './fingerprint.ts'

const LONG = 'x'.repeat(40)

describe.each([
  ['fingerprint', fingerprint],
  ['createFingerprinter', createFingerprinter()],
])('%s', (_, print) => {
  it.each<[unknown, unknown]>([
    [
      { a: 1, b: [LONG] },
      { b: [LONG], a: 1 },
    ],
    [{ a: undefined }, {}],
    [0, -0],
    [1n, 1],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
  ])('is the same for %o and %o', (first, second) => {
    expect(print(first)).toBe(print(second))
  })

  it('differs for values that only look alike', () => {
    const values = [
      1,
      '1',
      true,
      'true',
      null,
      'null',
      0,
      false,
      '',
      [],
      {},
      [[]],
      [''],
      [1, 2],
      [2, 1],
      ['1,2'],
      [[1], 2],
      { 0: 1 },
      { a: null },
      { a: 1, b: 2 },
      { 'a"1,"b': 2 },
      [LONG],
      [`${LONG}y`],
      [[LONG]],
      '#0',
      ['#0'],
      2n ** 53n,
      2n ** 53n + 1n,
    ]
    expect(new Set(values.map((value) => print(value))).size).toBe(values.length)
  })
})

it('reads a big part once, however many values hold it', () => {
  let reads = 0
  const part = {
    get [LONG]() {
      reads++
      return 1
    },
  }
  const print = createFingerprinter()
  for (const value of [[[part]], [part], part]) print(value)
  expect(reads).toBe(1)
})
