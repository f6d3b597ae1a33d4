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
  patterns,
  required,
  string,
  union,
} from '../../../test/ir.ts'
import { isAnything } from '../../ir/build.ts'
import { type Check, NEVER, NULL, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { type IntersectLater, mergePlain } from './merge.ts'

type Row = [name: string, first: Schema, second: Schema, merged: Schema | undefined]

const intersectLater: IntersectLater = (first, second) => {
  if (isAnything(first)) return second
  return isAnything(second) ? first : intersection(first, second)
}
const merge = (first: Schema, second: Schema) => mergePlain(first, second, intersectLater)

const UNIQUE: Check = { kind: 'uniqueItems' }
const FLAGS = {
  open: true,
  checks: [{ kind: 'flags', values: ['a', 'b', 'long'] }] satisfies Check[],
}
const SHORT = string({ maxLength: 9 })
const FILLED = string({ minLength: 1 })

describe('in either order', () => {
  it.each<Row>([
    ['never and anything', NEVER, string(), NEVER],
    ['two types', string(), number(), undefined],
    ['null and null', NULL, NULL, NULL],
    ['a bare type and its limits', string(), SHORT, SHORT],
    [
      'a stated type and an inferred one',
      string(),
      string({ minLength: 1, inferred: true }),
      FILLED,
    ],
    [
      'two inferred types',
      string({ minLength: 1, inferred: true }),
      string({ maxLength: 9, inferred: true }),
      string({ minLength: 1, maxLength: 9, inferred: true }),
    ],
    [
      'lengths',
      string({ minLength: 0, maxLength: 5 }),
      string({ minLength: 2, maxLength: 9 }),
      string({ minLength: 2, maxLength: 5 }),
    ],
    ['base64 and a limit', string({ isBase64: true }), SHORT, { ...SHORT, isBase64: true }],
    ['a bare integer and a bound', integer(), number({ minimum: 0 }), integer({ minimum: 0 })],
    [
      'bounds',
      number({ minimum: -1, maximum: 0, exclusiveMaximum: 7 }),
      number({ minimum: 0, maximum: 5, exclusiveMinimum: -3 }),
      number({ minimum: 0, maximum: 0, exclusiveMinimum: -3, exclusiveMaximum: 7 }),
    ],
    [
      'bounds that differ only past 2^53',
      integer({ maximum: 2 ** 63, digits: { maximum: '9223372036854775807' }, isLarge: true }),
      integer({ maximum: 2 ** 63, digits: { maximum: '9223372036854775806' }, isLarge: true }),
      integer({ maximum: 2 ** 63, digits: { maximum: '9223372036854775806' }, isLarge: true }),
    ],
    [
      'a large bound and a tighter one',
      integer({ maximum: 2 ** 63, digits: { maximum: '9223372036854775807' }, isLarge: true }),
      integer({ maximum: 10 }),
      integer({ maximum: 10, isLarge: true }),
    ],
    [
      'item counts and checks',
      array(string(), { minItems: 1, maxItems: 9 }),
      array(UNKNOWN, { minItems: 2, checks: [UNIQUE] }),
      array(string(), { minItems: 2, maxItems: 9, checks: [UNIQUE] }),
    ],
    ['enums', listed(['a', 'b', 'c']), listed(['b', 'c', 'd']), listed(['b', 'c'])],
    ['enums that share nothing', listed(['1']), listed([1]), undefined],
    ['an enum and a type', listed(['a', 1, true]), BOOLEAN, listed([true])],
    ['an enum and another type', listed(['a']), number(), undefined],
    ['an enum and an object', listed(['a']), object([]), undefined],
    ['an enum and a bound', listed([1, 2.5, 3]), integer({ minimum: 2 }), listed([3])],
    [
      'an enum and a pattern',
      listed(['ab', 'cb']),
      string({ patterns: patterns('^a') }),
      listed(['ab']),
    ],
    [
      'an enum and a limit that none of it meets',
      listed(['ab']),
      string({ maxLength: 1 }),
      listed(['ab']),
    ],
    [
      'an enum and the limit of one of its types',
      listed([1, '', 'a']),
      string({ minLength: 1, inferred: true }),
      listed([1, 'a']),
    ],
    [
      'a mapping’s keys and an enum',
      listed(['1', '2'], { inferred: true }),
      listed([2, 3]),
      listed([2]),
    ],
    ['a mapping’s keys and a type', listed(['1', 'x'], { inferred: true }), integer(), listed([1])],
    [
      'flags and a limit, which still combine',
      listed(['a', 'b', 'long'], FLAGS),
      string({ maxLength: 3 }),
      listed(['a', 'b'], FLAGS),
    ],
    [
      'flags and an enum of their combinations',
      listed(['a', 'b', 'long'], FLAGS),
      listed(['a', 'a, b']),
      listed(['a', 'a, b'], { checks: FLAGS.checks }),
    ],
    [
      'a property and its being required',
      object([optional('id', SHORT)]),
      object([required('id', UNKNOWN, { undeclared: true })]),
      object([required('id', SHORT, { docs: {} })]),
    ],
    [
      'a closed object and further properties',
      object([], { additional: NEVER }),
      object([optional('id', SHORT)]),
      object([optional('id', SHORT)], { additional: NEVER }),
    ],
    [
      'a map and further properties',
      object([], { additional: FILLED }),
      object([optional('id', SHORT)]),
      object([optional('id', intersection(FILLED, SHORT))], { additional: FILLED }),
    ],
  ])('merges %s', (_, first, second, merged) => {
    expect(merge(first, second)).toEqual(merged)
    expect(merge(second, first)).toEqual(merged)
  })
})

describe('with the more specific one second', () => {
  it.each<Row>([
    [
      'formats',
      string({ format: 'uri' }),
      string({ format: 'email' }),
      string({ format: 'email' }),
    ],
    [
      'patterns',
      string({ patterns: patterns('a', 'b') }),
      string({ patterns: patterns('b', 'c') }),
      string({ patterns: patterns('a', 'b', 'c') }),
    ],
    [
      'multiples',
      number({ multiples: [2, 3] }),
      number({ multiples: [3, 5] }),
      number({ multiples: [2, 3, 5] }),
    ],
    [
      'a tuple and a list',
      array(NEVER, { prefix: [SHORT] }),
      array(FILLED),
      array(intersection(NEVER, FILLED), { prefix: [intersection(SHORT, FILLED)] }),
    ],
    [
      'properties and bases, in the order written',
      object([required('b', SHORT)], { bases: ['Pet', 'Thing'] }),
      object([optional('a', FILLED)], { bases: ['Thing', 'Toy'] }),
      object([required('b', SHORT), optional('a', FILLED)], { bases: ['Pet', 'Thing', 'Toy'] }),
    ],
    [
      'two versions of a property',
      object([
        required('id', SHORT, { readOnly: true, docs: { summary: 'Old', description: 'Kept' } }),
      ]),
      object([optional('id', FILLED, { docs: { summary: 'New', description: undefined } })]),
      object([
        required('id', intersection(SHORT, FILLED), {
          readOnly: true,
          docs: { summary: 'New', description: 'Kept' },
        }),
      ]),
    ],
    [
      'a property that the child makes nullable',
      object([optional('id', SHORT)]),
      object([optional('id', union(FILLED, NULL))]),
      object([optional('id', union(intersection(SHORT, union(FILLED, NULL)), NULL), { docs: {} })]),
    ],
    [
      'two maps',
      object([], { additional: SHORT }),
      object([], { additional: FILLED }),
      object([], { additional: intersection(SHORT, FILLED) }),
    ],
  ])('merges %s', (_, first, second, merged) => {
    expect(merge(first, second)).toEqual(merged)
  })
})

it.each<[Schema, Schema]>([
  [SHORT, string()],
  [integer({ minimum: 1 }), number()],
  [listed(['a']), listed(['a', 'b'])],
  [object([optional('id', SHORT)]), object([])],
])(
  'gives back the very node that another adds nothing to, so a model keeps its name (%#)',
  (own, other) => {
    expect(merge(own, other)).toBe(own)
  },
)
