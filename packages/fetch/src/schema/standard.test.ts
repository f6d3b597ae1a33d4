import { expect, it } from 'vitest'
import { having, listOf, object, STRING } from '../../test/nodes.ts'
import { allOf, asDate } from './keywords/index.ts'
import { model } from './node.ts'
import { SchemaError, toSchema } from './standard.ts'

const TEXT = '2025-03-01'
const DATE = new Date(TEXT)
const booking = toSchema(
  model(() => object({ days: listOf(having(asDate())) }, { unknownKeys: 'strip' })),
)

it.each([
  ['an app’s value', { days: [DATE] }, { value: { days: [DATE] } }],
  ['a wire value', { days: [TEXT] }, { value: { days: [DATE] } }],
  [
    'as after a trip',
    { days: [new Date(`${TEXT}T12:00Z`)], other: 1 },
    { value: { days: [DATE] } },
  ],
  [
    'with plain issues',
    { days: [DATE, 1] },
    { issues: [{ path: ['days', 1], message: 'not a valid date' }] },
  ],
])('validates %s', (_, value, result) => {
  expect(booking['~standard'].validate(value)).toStrictEqual(result)
})

it('reports the other parts of a value beside one that cannot be encoded, each once', () => {
  const { validate } = toSchema(object({ day: having(asDate()), name: STRING }))['~standard']
  expect(validate({ day: new Date(Number.NaN), name: 1 })).toEqual({
    issues: [
      { path: ['day'], message: 'not a valid date' },
      { path: ['name'], message: 'expected string' },
    ],
  })
})

it('takes no wire value for an app’s where a codec of the user’s could confuse them', async () => {
  const conversion = {
    isCustom: true,
    decode: async (value: unknown) => ({ value: Number(value) }),
    encode: async (value: unknown) => ({ value: typeof value === 'number' ? String(value) : null }),
  }
  const { validate } = toSchema(having({ ...allOf([STRING]), conversion }))['~standard']
  expect([await validate(1), await validate('1')]).toEqual([
    { value: 1 },
    { issues: [{ path: [], message: 'expected string' }] },
  ])
})

it('decodes and encodes, or rejects with the first issue in its message', async () => {
  expect(await booking.decode({ days: [TEXT] })).toEqual({ days: [DATE] })
  expect(await booking.encode({ days: [DATE] })).toEqual({ days: [TEXT] })
  await expect(booking.encode({})).rejects.toThrow(/^Invalid value.days: missing$/)
  const error = await booking.decode({ days: [1, 2] }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(SchemaError)
  expect(error).toMatchObject({
    message: 'Invalid value.days.0: not a valid date (2 issues)',
    issues: [{ path: ['days', 0] }, { path: ['days', 1] }],
  })
})

it('offers the JSON Schema of the wire value, for the targets that it knows', () => {
  const { input, output } = booking['~standard'].jsonSchema
  const days = { type: 'array', items: { type: 'string', format: 'date' } }
  for (const write of [input, output])
    expect(write({ target: 'openapi-3.0' })).toEqual({
      type: 'object',
      properties: { days },
      required: ['days'],
    })
  expect(() => input({ target: 'draft-04' })).toThrow('The target must be')
})
