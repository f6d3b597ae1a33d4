import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { sendJson, serve } from '../../test/support.ts'
import { decoded, encoded, f, losslessJson } from '../index.ts'

describe('losslessJson', () => {
  it('leaves text, floats and small integers as JSON would', () => {
    const text =
      '{"a":"9007199254740993 \\" 9007199254740993","b":0.12345678901234567890,"c":1e30,"d":9007199254740991}'
    expect(losslessJson.parse(text)).toEqual(JSON.parse(text))
  })

  it('loses no digit in either direction', () => {
    const big = fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n })
    fc.assert(
      fc.property(big, fc.jsonValue(), (id, other) => {
        const text = `[${id},${-id},${JSON.stringify(other)}]`
        expect((losslessJson.parse(text) as unknown[]).slice(0, 2)).toEqual([id, -id])
        expect(losslessJson.stringify([id, -id, other])).toBe(text)
      }),
      { seed: 1 },
    )
  })
})

it.each(['warn', 'off'] as const)(
  'converts both ways around a mismatch when validate is %s',
  async (validate) => {
    const Day = z.codec(z.iso.date(), z.date(), {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString().slice(0, 10),
    })
    const Entry = z.object({
      count: z.number(),
      days: z.array(Day.nullable()),
      byName: z.record(
        z.string(),
        z.lazy(() => Day),
      ),
      kind: z.union([z.string(), z.object({ on: Day, size: z.number() })]),
    })
    const server = await serve(({ text }, response) => sendJson(response, JSON.parse(text)))
    const leaf = f.builder().def_body(encoded(Entry)).def_response(decoded(Entry))
    const day = new Date('2025-03-01')
    const body: any = {
      count: 'bad',
      days: [day, null, 'soon'],
      byName: { a: day },
      kind: { on: day },
      extra: 1,
    }
    expect(
      await f
        .router({ baseUrl: server.url, validate, onInvalid() {} }, { POST: leaf })
        .POST({ body }),
    ).toEqual(body)
    expect(server.last().text).toBe(
      '{"count":"bad","days":["2025-03-01",null,"soon"],"byName":{"a":"2025-03-01"},"kind":{"on":"2025-03-01"},"extra":1}',
    )
  },
)
