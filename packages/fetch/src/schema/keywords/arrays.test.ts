import { expect, it } from 'vitest'
import {
  checkNodes,
  having,
  INTEGER,
  issuesIn,
  NEVER,
  optional,
  STRING,
} from '../../../test/nodes.ts'
import { contains, maxItems, minItems, tuple, uniqueItems } from './arrays.ts'

const file = new Blob(['a'])

checkNodes({
  minItems: [having(minItems(1)), [[0], ''], [[], '~must have at least 1 item']],
  maxItems: [having(maxItems(2)), [[1, 2], 'abc'], [[1, 2, 3], '~must have at most 2 items']],
  'an open tuple': [
    having(tuple([STRING, optional(INTEGER)])),
    [[''], ['', 1, null], {}],
    [[], '0: missing'],
    [[1, ''], '0: expected string', '1: expected integer'],
  ],
  'a closed tuple': [
    having(tuple([STRING], NEVER)),
    [['']],
    [['', ''], 'must have at most 1 item'],
  ],
  'a tuple with a rest': [
    having(tuple([STRING], INTEGER)),
    [['', 1, 2]],
    [['', 1, ''], '2: expected integer'],
  ],
  uniqueItems: [
    having(uniqueItems()),
    [[1, '1', true, [1]], [file, new Blob(['a'])], 'aa'],
    [[{ a: 1, b: 2 }, 0, { b: 2, a: 1 }], '~2: repeats an earlier item'],
    [[file, file], '~1: repeats an earlier item'],
  ],
  contains: [having(contains(STRING)), [[1, ''], {}], [[1], '~must have at least 1 matching item']],
  'minContains and maxContains': [
    having(contains(STRING, 0, 2)),
    [[], ['', 1, '']],
    [['', '', ''], '~must have at most 2 matching items'],
  ],
})

it.each([tuple([], STRING), uniqueItems()])('stops at the budget of issues: $schema', (keyword) => {
  expect(issuesIn(having(keyword), Array(1000).fill(1))).toHaveLength(100)
})
