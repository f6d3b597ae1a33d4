import { expect, it } from 'vitest'
import { having, object, STRING } from '../../test/nodes.ts'
import { startEvaluation } from './evaluate.ts'
import { allOf, anyOf, dependentSchema, ifThenElse, not, taggedUnion } from './keywords/index.ts'
import { matchedNodes } from './matched.ts'
import { model, type SchemaNode } from './node.ts'

const NAMED = { a: object({ a: STRING }), b: object({ b: STRING }), c: object({ c: STRING }) }
const { a, b, c } = NAMED

it.each<[string, SchemaNode, object, string]>([
  ['a reference', { ref: model(() => a) }, {}, 'a'],
  ['each member of allOf, once', having(allOf([a, b, { ref: a }])), {}, 'ab'],
  ['the branches that match', having(anyOf([a, b, c])), { a: '', b: 1, c: '' }, 'ac'],
  ['a condition that holds', having(ifThenElse(a, b, c)), { a: '' }, 'ab'],
  ['a condition that does not', having(ifThenElse(a, b, c)), {}, 'c'],
  ['dependent schemas', having(dependentSchema('x', a), dependentSchema('y', b)), { y: 1 }, 'b'],
  ['nothing under not, or in a member', object({ x: a }, having(not(b))), { x: { a: '' } }, ''],
  [
    'only the branch that a tag names',
    having(taggedUnion('t', [[1], [2]], [a, b], true)),
    { t: 2, a: '', b: '' },
    'b',
  ],
  [
    'any branch for an unlisted tag',
    having(taggedUnion('t', [[1], [2]], [a, b], true)),
    { t: 3, a: '', b: '' },
    'ab',
  ],
])('lists %s', (_, root, value, expected) => {
  const found = matchedNodes(root, value, startEvaluation())
  const names = found.map((node) => Object.entries(NAMED).find(([, named]) => named === node)?.[0])
  expect([found[0] === root, names.join('')]).toEqual([true, expected])
})
