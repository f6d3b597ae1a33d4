import { expect, it } from 'vitest'
import {
  BOOLEAN,
  integer,
  listed,
  number,
  object,
  optional,
  string,
  union,
} from '../../../test/ir.ts'
import { NULL, type Schema } from '../../ir/schema.ts'
import { collapse } from './plain.ts'

const [DATE, SHORT] = [string({ format: 'date' }), string({ maxLength: 9 })]

it.each<[string, Schema[], Schema]>([
  ['strings', [DATE, SHORT], string()],
  ['strings and null', [DATE, SHORT, NULL], union(string(), NULL)],
  ['an enum and a string', [listed(['a', 'b']), SHORT], listed(['a', 'b'], { open: true })],
  ['integers', [integer({ minimum: 1 }), listed([-1])], integer({ isLarge: false })],
  ['an integer and a fraction', [integer(), listed([0.5])], number({ isLarge: false })],
  ['an int64 and a float', [integer({ format: 'int64' }), number()], number({ isLarge: true })],
  [
    'a decimal and a float',
    [number({ format: 'decimal' }), number()],
    number({ format: 'decimal', isLarge: false }),
  ],
  ['booleans', [listed([true]), BOOLEAN], BOOLEAN],
  ['free-form objects', [object([]), object([])], object([])],
])('collapses a union of %s', (_, members, type) => {
  expect(collapse(union(...members))).toEqual(type)
})

it.each<[string, Schema[]]>([
  ['one type and null', [DATE, NULL]],
  ['two types', [DATE, number()]],
  ['an enum of two types and a string', [listed(['a', 1]), SHORT]],
  ['an object with properties and a free-form one', [object([optional('id', SHORT)]), object([])]],
])('keeps a union of %s', (_, members) => {
  expect(collapse(union(...members))).toEqual(union(...members))
})
