// An `allOf` of unions has as many alternatives as the product of their sizes.
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import { checkModels, description, failure, object, project, read, ref } from './support.ts'

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index))
const letterAt = (index: number, letter: string) => ({
  type: 'string',
  pattern: `^.{${index}}${letter}`,
})
const xOrY = (index: number) => [letterAt(index, 'x'), letterAt(index, 'y')]
const unions = (membersOf: (index: number) => object[], count = 24) => ({
  allOf: times(count, (index) => ({ anyOf: membersOf(index) })),
})
const outside = (index: number) => [
  { type: 'number', maximum: index },
  { type: 'number', minimum: index + 0.5 },
]
const having = (key: string) => object({ [key]: {} }, key)

const SCHEMAS = {
  Strings: unions(xOrY),
  Numbers: unions(outside),
  Enums: unions((index) => [{ enum: ['none', `only${index}`] }, ...xOrY(index)]),
  Arrays: unions((index) => xOrY(index).map((contains) => ({ type: 'array', contains }))),
  Objects: unions((index) => [having(`a${index}`), having(`b${index}`), ...xOrY(index)], 10),
  Negations: { type: 'string', ...unions((index) => xOrY(index).map((not) => ({ not }))) },
  Properties: { allOf: times(24, (index) => object({ code: { anyOf: xOrY(index) } })) },
  Untyped: {
    allOf: [
      { type: ['string', 'number'] },
      ...unions((index) => [{ pattern: `x${index};` }, { pattern: `y${index};` }]).allOf,
    ],
  },
  Nested: times(24, (index) => index).reduce<object>(
    (inner, index) => ({
      allOf: [{ anyOf: xOrY(index) }, { anyOf: [inner, letterAt(30, 'z')] }],
    }),
    { type: 'string' },
  ),
  Wide: {
    allOf: ['x', 'y'].map((letter) => ({ anyOf: times(400, (index) => letterAt(index, letter)) })),
  },
}

describe.each([
  ['typescript', 'models.ts'],
  ['python', 'models.py'],
  ['go', 'models.go'],
] as const)('in %s', (language, file) => {
  it.each(Object.entries(SCHEMAS))('%s gives output of a modest size', async (_, schema) => {
    const output = join(project(), 'out')
    await generate({ input: description({}, { Many: schema }), output, language })
    expect(read(output, file).length).toBeLessThan(250_000)
  })
})

describe('every union still holds for', () => {
  const good = 'xy'.repeat(12)
  const spoiled = times(24, (index) => `${good.slice(0, index)}-${good.slice(index + 1)}`)
  const tokens = times(24, (index) => `x${index};`)
  const keys = Object.fromEntries(times(10, (index) => [`a${index}`, 1]))
  checkModels({
    Strings: { schema: SCHEMAS.Strings, valid: [good], invalid: spoiled, mistyped: [1, {}] },
    Numbers: {
      schema: SCHEMAS.Numbers,
      valid: [-1, 3, 23.75],
      invalid: times(24, (index) => index + 0.25),
      mistyped: ['1'],
    },
    Enums: { schema: SCHEMAS.Enums, valid: ['none', good], invalid: spoiled },
    Arrays: {
      schema: SCHEMAS.Arrays,
      valid: [[good], spoiled],
      invalid: spoiled.map((text) => [text]),
    },
    Objects: {
      schema: SCHEMAS.Objects,
      valid: [good],
      tolerated: [keys],
      invalid: [...spoiled.slice(0, 10), { a0: 1 }],
    },
    Properties: {
      schema: SCHEMAS.Properties,
      valid: [{ code: good }],
      invalid: spoiled.map((code) => ({ code })),
    },
    Untyped: {
      schema: SCHEMAS.Untyped,
      valid: [tokens.join(''), 7],
      invalid: tokens.map((token) => tokens.join('').replace(token, '')),
    },
    Nested: { schema: SCHEMAS.Nested, valid: [good], invalid: spoiled },
  })
})

it('refuses a merge into unions that share their members level after level', async () => {
  const levels = times(19, (level) =>
    ['A', 'B'].map((side) => [
      side + level,
      level ? { anyOf: [ref(`A${level - 1}`), ref(`B${level - 1}`)] } : letterAt(0, side),
    ]),
  )
  const Top = { allOf: [ref('A18'), { type: 'string', minLength: 1 }] }
  const input = description({}, { ...Object.fromEntries(levels.flat()), Top })
  const error = await failure(generate({ input, output: project() }))
  expect(error.message).toMatch(/limit of [\d,]+ steps of work/)
})
