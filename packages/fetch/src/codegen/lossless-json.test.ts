import { expect, it } from 'vitest'
import { losslessJson } from '../index.ts'

it('reads a string of five million escapes', () => {
  const text = '"\\'.repeat(2_500_000)
  const parsed: any = losslessJson.parse(`[${JSON.stringify(text)},9007199254740993]`)
  expect([parsed[0] === text, parsed[1]]).toEqual([true, 9007199254740993n])
})

it('takes no digits in a string for a number', () => {
  const value = ['\\', '" 9007199254740993', -9007199254740993n, 1e300, 0.12345678901234568]
  expect(losslessJson.parse(losslessJson.stringify(value))).toEqual(value)
})
