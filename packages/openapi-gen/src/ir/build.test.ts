import { expect, it } from 'vitest'
import { BOOLEAN, listed, ref, string, union } from '../../test/ir.ts'
import { unionOf } from './build.ts'
import { type Check, NEVER, NULL, type Schema, UNKNOWN } from './schema.ts'

const TEXT = string()
const checks: Check[] = [{ kind: 'not', schema: listed(['a']) }]

it.each<[string, Schema[], Schema]>([
  ['nothing', [], NEVER],
  ['a type and never', [NEVER, TEXT], TEXT],
  ['a type and anything', [TEXT, UNKNOWN], UNKNOWN],
  ['repeats', [TEXT, ref('A'), TEXT, ref('A')], union(TEXT, ref('A'))],
  ['nulls, which go last', [NULL, union(TEXT, NULL), BOOLEAN], union(TEXT, BOOLEAN, NULL)],
  [
    'enums, at the place of the first',
    [listed(['a']), BOOLEAN, listed([1, 'a'])],
    union(listed(['a', 1]), BOOLEAN),
  ],
])('simplifies a union of %s', (_, members, result) => {
  expect(unionOf(members)).toEqual(result)
})

it.each<[string, Schema[]]>([
  ['an open enum', [listed(['a'], { open: true }), listed(['b'])]],
  ['a checked enum', [listed(['a', 'b'], { checks }), listed(['c'])]],
  ['a checked reference', [ref('A'), { ...ref('A'), checks }]],
  ['a checked union', [{ ...union(TEXT, BOOLEAN), checks }, ref('A')]],
  ['a union with a fallback', [{ ...union(ref('A'), ref('B')), fallback: ref('C') }, TEXT]],
  ['a check on any value', [{ ...UNKNOWN, checks }, TEXT]],
])('keeps %s as a member of its own', (_, members) => {
  expect(unionOf(members)).toEqual(union(...members))
})
