import { expect, it } from 'vitest'
import { addType, addValue, type InferredType } from './inferred-type.ts'

const typeOfAll = (values: unknown[]) => values.reduce<InferredType>(addValue, {})
const INSTANT = '2025-01-01T12:00:00Z'

it.each<[string, unknown[], InferredType]>([
  ['null and a boolean', [null, false], { null: true, boolean: true }],
  ['instants', [INSTANT, INSTANT], { string: { isDateTime: true } }],
  ['an instant and other text', [INSTANT, 'soon'], { string: { isDateTime: false } }],
  ['a small and a large integer', [1, 2 ** 60], { number: { isInteger: true, isLarge: true } }],
  ['an integer and a fraction', [1, 0.5], { number: { isInteger: false, isLarge: false } }],
  ['an empty list and others', [[], [null], [true]], { array: { null: true, boolean: true } }],
  [
    'objects, and counts each key',
    [{ a: true }, { a: null, b: true }],
    {
      object: {
        count: 2,
        members: new Map([
          ['a', { count: 2, inferred: { boolean: true, null: true } }],
          ['b', { count: 1, inferred: { boolean: true } }],
        ]),
      },
    },
  ],
])('infers one type from %s, in either order', (_, values, type) => {
  expect(typeOfAll(values)).toEqual(type)
  expect(typeOfAll(values.toReversed())).toEqual(type)
})

it('shares nothing with a type that it has taken in', () => {
  const other = typeOfAll([{ a: [true] }])
  addValue(addType({}, other), { a: [null] })
  expect(other).toEqual(typeOfAll([{ a: [true] }]))
})
