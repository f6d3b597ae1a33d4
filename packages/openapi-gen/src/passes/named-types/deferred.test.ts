import { expect, it } from 'vitest'
import { intersection, ref } from '../../../test/ir.ts'
import { type Schema, UNKNOWN } from '../../ir/schema.ts'
import { Deferred } from './deferred.ts'

const [A, B, C] = [ref('A'), ref('B'), ref('C')]

it.each<[string, Schema[], Schema]>([
  ['anything twice', [UNKNOWN, UNKNOWN], UNKNOWN],
  ['a model and anything', [A, UNKNOWN], A],
  ['two references to one model', [A, ref('A')], A],
  ['three models', [A, B, C], intersection(A, B, C)],
  ['a model that comes again', [A, B, ref('A')], intersection(A, B)],
])('joins %s', (_, parts, joined) => {
  expect(parts.reduce(new Deferred().both)).toEqual(joined)
})

it('gives the same node for the same parts in any order, which ends a recursive merge', () => {
  const { both } = new Deferred()
  expect(both(both(A, B), C)).toBe(both(ref('C'), both(ref('B'), ref('A'))))
})
