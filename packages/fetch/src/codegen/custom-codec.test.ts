import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { having, listOf, spelled } from '../../test/nodes.ts'
import { pattern } from '../schema/keywords/index.ts'
import { convert, decode, encode } from '../schema/parse.ts'
import { withCodec } from './custom-codec.ts'

type Given = Parameters<typeof withCodec>[1]

const cents = {
  decode(text: string | number) {
    if (text === 'secret') throw new Error('secret is no amount')
    return Math.round(Number(text) * 100)
  },
  encode: (amount: number) => (amount / 100).toFixed(2),
}
const slowCents = {
  decode: async (text: string) => cents.decode(text),
  encode: async (amount: number) => cents.encode(amount),
}

async function resultOf(run: typeof decode, codec: Given, item: unknown, isLenient = false) {
  const node = listOf(having(withCodec('string', codec), pattern(/^[^-]/)))
  const verdict = await run(node, [item], { isLenient })
  return verdict.issues ? spelled(verdict.issues) : (verdict.value as unknown[])[0]
}

describe.each<[string, Given]>([
  ['a plain codec', cents],
  ['an asynchronous plain codec', slowCents],
  ['a zod codec', z.codec(z.string(), z.number(), cents)],
  ['an asynchronous zod codec', z.codec(z.string(), z.number(), slowCents)],
  ['a zod/mini codec', mini.codec(mini.string(), mini.number(), cents)],
])('%s', (_, codec) => {
  it.each<[typeof decode, unknown, unknown]>([
    [decode, '2.50', 250],
    [encode, 250, '2.50'],
    [decode, 2.5, ['0: expected string']],
    [decode, '-1', ['~0: must match /^[^-]/']],
    [encode, -100, ['~0: must match /^[^-]/']],
    [decode, 'secret', ['0: cannot be decoded']],
    [decode, 'abc', [expect.stringMatching(/^0: /)]],
  ])('%o of %j gives %j', async (run, item, expected) => {
    expect(await resultOf(run, codec, item)).toEqual(expected)
  })

  it('keeps what it threw as the cause', async () => {
    const { issues } = await decode(having(withCodec('string', codec)), 'secret')
    expect(issues?.[0]?.cause).toEqual(new Error('secret is no amount'))
  })

  it('leaves what it cannot convert when nothing is judged', async () => {
    const node = listOf(having(withCodec('string', codec)))
    expect(await convert(node, ['1', 'secret', 'abc', null], 'decode')).toEqual([
      100,
      'secret',
      'abc',
      null,
    ])
  })
})

it('passes another JSON type than the description names if a zod codec takes it', async () => {
  const codec = z.codec(z.union([z.string(), z.number()]), z.number(), cents)
  expect([await resultOf(decode, codec, 2.5), await resultOf(decode, codec, true)]).toEqual([
    250,
    ['0: expected string'],
  ])
})

it('holds a value to the limits of a zod codec, unless the call is lenient', async () => {
  const codec = z.codec(z.string().max(1, 'too long'), z.number(), cents)
  expect([await resultOf(decode, codec, '10'), await resultOf(decode, codec, '10', true)]).toEqual([
    ['0: too long'],
    1000,
  ])
})

it('gives equal wire values results of their own', async () => {
  const node = listOf(
    having(withCodec('string', { decode: (text: string) => ({ text }), encode: String })),
  )
  const [first, second] = (await convert(node, ['a', 'a'], 'decode')) as object[]
  expect([first, first === second]).toEqual([{ text: 'a' }, false])
})

it('passes on a signal that Next.js throws', () => {
  const signal = Object.assign(new Error('redirect'), { digest: 'NEXT_REDIRECT;replace;/;307;' })
  const raise = () => {
    throw signal
  }
  expect(() => decode(having(withCodec('string', { decode: raise, encode: raise })), '')).toThrow(
    signal,
  )
})
