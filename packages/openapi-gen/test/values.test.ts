import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import {
  build,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  project,
  ref,
  STRING,
  serve,
} from './support.ts'

const DAY = { ...STRING, format: 'date' }
const MOMENT = { ...STRING, format: 'date-time' }
const ID = { ...INTEGER, format: 'int64', minimum: 1 }
const echo = () =>
  serve(({ text }, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(text),
  )

const schemas = {
  Entry: {
    ...object({
      id: ID,
      day: DAY,
      score: { type: 'number' },
      count: INTEGER,
      history: { type: 'array', items: MOMENT, uniqueItems: true },
      part: ref('Part'),
      parent: ref('Entry'),
    }),
    if: { properties: { day: { pattern: '^1999' } }, required: ['day'] },
    else: true,
    ...JSON.parse('{"then":false}'),
  },
  Part: {
    ...object({ at: MOMENT }),
    oneOf: [
      object({ kind: { const: 'a' }, at: MOMENT, until: DAY }, 'kind'),
      object({ kind: { const: 'b' }, ids: { additionalProperties: ID } }, 'kind'),
    ],
  },
}
const parameters = [
  { name: 'id', in: 'path', schema: ID },
  { name: 'from', in: 'query', schema: DAY },
  { name: 'Since', in: 'header', schema: MOMENT },
]
const input = description(
  { '/{id}': { put: { parameters, requestBody: json(ref('Entry')), ...ok(ref('Entry')) } } },
  schemas,
)

describe('--dates and --int64 bigint', () => {
  const day = new Date('2024-03-01')
  const big = 9007199254740993n
  const body = {
    id: big,
    day,
    score: 1e20,
    history: [day],
    part: { at: day, kind: 'a', until: day },
    parent: { id: 1n, part: { kind: 'b', ids: { x: big } } },
  }
  const wire =
    '{"id":9007199254740993,"day":"2024-03-01","score":100000000000000000000,"history":["2024-03-01T00:00:00.000Z"]'
  const usage = `expectTypeOf<Pick<Required<generated.EntryModel>, 'id' | 'day' | 'score'>>().toExtend<{ id: bigint | undefined; day: Date | undefined; score: number | undefined }>()`

  it.each([{}, { unknownKeys: 'strip', compile: true }] as const)(
    'convert both ways in every mode, with %j',
    async (options) => {
      const [{ exports }, server] = [
        await build(input, { dates: true, int64: 'bigint', ...options }, usage),
        await echo(),
      ]
      const { PUT } = exports.createClient({ baseUrl: server.url, onInvalid() {} }).$id
      for (const [validate, extra] of [
        ['throw', {}],
        ['warn', { count: 'bad' }],
        ['off', { count: 'bad' }],
      ] as const) {
        expect(
          await PUT({
            params: { id: big },
            query: { from: day },
            headers: { Since: day },
            body: { ...body, ...extra },
            validate,
          }),
        ).toEqual({ ...body, ...extra })
        expect(server.last()).toMatchObject({
          url: '/9007199254740993?from=2024-03-01',
          headers: { since: '2024-03-01T00:00:00.000Z' },
        })
        expect(server.last().text.slice(0, wire.length)).toBe(wire)
      }
      expect((await failure(PUT({ params: { id: 0n } }))).phase).toBe('params')
      expect(
        (await failure(PUT({ params: { id: 1n }, body: { day: new Date('1999-01-01') } }))).phase,
      ).toBe('body')
      expect(exports.Entry.parse({ history: ['2024-03-01T10:00:00'] }).history).toEqual([
        new Date('2024-03-01T10:00:00Z'),
      ])
    },
  )
})

it('maps a format to the user’s own codec', async () => {
  const money = `import * as z from 'zod'
    export const cents: z.ZodCodec<z.ZodString, z.ZodNumber> = z.codec(z.string(), z.number(), { decode: (text) => Number(text) * 100, encode: (amount) => (amount / 100).toFixed(2) })`
  const from = join(project({ 'money.ts': money }), 'money.ts')
  const price = object({ price: { ...STRING, format: 'decimal' } }, 'price')
  const paths = { '/': { post: { requestBody: json(price), ...ok(ref('Price')) } } }
  const { exports } = await build(
    description(paths, { Price: price }),
    { codecs: { decimal: { from, name: 'cents' } } },
    `expectTypeOf<generated.PriceModel['price']>().toEqualTypeOf<number>()`,
  )
  const server = await echo()
  for (const validate of ['throw', 'off']) {
    expect(
      await exports.createClient({ baseUrl: server.url, validate }).POST({ body: { price: 150 } }),
    ).toEqual({ price: 150 })
    expect(server.last().text).toBe('{"price":"1.50"}')
  }
})
