import { describe, expect, it } from 'vitest'
import {
  array,
  BOOLEAN,
  integer,
  intersection,
  listed,
  number,
  object,
  optional,
  required,
  string,
  union,
} from '../../../test/ir.ts'
import { NEVER, NULL, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { mergeTypes } from './merge.ts'

type Row = [name: string, first: Schema, second: Schema, merged: Schema]

const merge = (first: Schema, second: Schema) => mergeTypes(first, second, intersection)
const TEXT = string()

describe('in either order', () => {
  it.each<Row>([
    ['two types', TEXT, BOOLEAN, NEVER],
    ['null and null', NULL, NULL, NULL],
    ['a type and the keywords of another', BOOLEAN, string({ inferred: true }), BOOLEAN],
    ['a string and a format', TEXT, string({ format: 'date' }), string({ format: 'date' })],
    ['a string and base64', TEXT, string({ isBase64: true }), string({ isBase64: true })],
    [
      'a format and an integer',
      number({ format: 'int32' }),
      integer(),
      integer({ format: 'int32' }),
    ],
    [
      'an integer and one past 2^53',
      integer(),
      integer({ isLarge: true }),
      integer({ isLarge: true }),
    ],
    ['enums', listed(['a', 'b', 'c']), listed(['b', 'c', 'd']), listed(['b', 'c'])],
    ['enums that share nothing', listed(['a']), listed(['b']), NEVER],
    ['an open enum and a closed one', listed(['a'], { open: true }), listed(['b']), listed(['b'])],
    ['an enum and one of its types', listed(['a', 1]), TEXT, listed(['a'])],
    [
      'an enum and the keywords of one of its types',
      listed(['a', 1]),
      string({ inferred: true }),
      listed(['a', 1]),
    ],
    [
      'an open enum and one of its types',
      listed(['a', 1], { open: true }),
      TEXT,
      listed(['a'], { open: true }),
    ],
    [
      'a property and its being required',
      object([optional('id', TEXT)]),
      object([required('id', UNKNOWN, { undeclared: true })]),
      object([required('id', TEXT)], { bases: [] }),
    ],
    [
      'a hidden property and a visible one',
      object([optional('id', UNKNOWN, { hidden: true })]),
      object([required('id', TEXT)]),
      object([optional('id', UNKNOWN, { hidden: true })]),
    ],
    [
      'a map and properties',
      object([], { additional: BOOLEAN }),
      object([optional('id', TEXT)]),
      object([optional('id', TEXT)], { additional: BOOLEAN, bases: [] }),
    ],
  ])('merges %s', (_, first, second, merged) => {
    expect(merge(first, second)).toEqual(merged)
    expect(merge(second, first)).toEqual(merged)
  })
})

describe('with the more specific one second', () => {
  it.each<Row>([
    ['an enum and a mapping’s keys', listed([1, 2]), listed(['2']), listed([2])],
    ['lists', array(TEXT), array(BOOLEAN), array(intersection(TEXT, BOOLEAN))],
    [
      'properties and bases, in the order written',
      object([required('b', TEXT)], { bases: ['Pet', 'Thing'] }),
      object([optional('a', TEXT)], { bases: ['Thing', 'Toy'] }),
      object([required('b', TEXT), optional('a', TEXT)], { bases: ['Pet', 'Thing', 'Toy'] }),
    ],
    [
      'two versions of a property',
      object([required('id', number(), { docs: { description: 'Old' } })]),
      object([optional('id', integer(), { docs: { description: 'New' } })]),
      object(
        [required('id', intersection(number(), integer()), { docs: { description: 'New' } })],
        { bases: [] },
      ),
    ],
    [
      'a property that the child makes nullable',
      object([optional('id', TEXT)]),
      object([optional('id', union(TEXT, NULL))]),
      object([optional('id', union(intersection(TEXT, union(TEXT, NULL)), NULL))], { bases: [] }),
    ],
  ])('merges %s', (_, first, second, merged) => {
    expect(merge(first, second)).toEqual(merged)
  })
})

it('gives back the very object that holds all of the other, so a model keeps its name', () => {
  const id = required('id', TEXT)
  const [whole, part] = [object([id, optional('name', TEXT)]), object([id])]
  expect(merge(whole, part)).toBe(whole)
  expect(merge(part, whole)).toBe(whole)
})
