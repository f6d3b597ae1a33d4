import {
  checkNodes,
  having,
  INTEGER,
  listOf,
  NEVER,
  object,
  optional,
  STRING,
} from '../../../test/nodes.ts'
import type { Keyword, SchemaNode } from '../node.ts'
import { contains, tuple } from './arrays.ts'
import { allOf, anyOf, dependentSchema, ifThenElse, not } from './composition.ts'
import { dependentRequired, patternProperties } from './objects.ts'
import { unevaluatedItems, unevaluatedProperties } from './unevaluated.ts'

const [a, b, c] = ['a', 'b', 'c'].map((name) => object({ [name]: STRING })) as [
  SchemaNode,
  SchemaNode,
  SchemaNode,
]
const closing = (...keywords: Keyword[]) => having(...keywords, unevaluatedProperties(NEVER))
const ending = (...keywords: Keyword[]) => having(...keywords, unevaluatedItems(NEVER))

checkNodes({
  'keys beside properties': [
    object({ a: STRING }, having(unevaluatedProperties(INTEGER))),
    [{ a: '', b: 1 }],
    [{ a: '', b: '' }, '~b: expected integer'],
  ],
  'keys beside a reference': [
    { ref: a, ...closing() },
    [{ a: '' }],
    [{ a: '', b: 1 }, '~b: not a known key'],
  ],
  'keys that are only required': [
    object({ a: { undeclared: true } }, closing(dependentRequired('a', ['b']))),
    [],
    [{ a: 1, b: 1 }, '~a: not a known key', '~b: not a known key'],
  ],
  'keys of a pattern': [
    closing(patternProperties([[/^x/, {}]])),
    [{ x1: 1 }, 1],
    [{ y: 1 }, '~y: not a known key'],
  ],
  'keys of a map': [closing(allOf([object({}, { additional: {} })])), [{ any: 1 }]],
  'keys of the branches that match': [
    closing(anyOf([a, b])),
    [{ a: '', b: '' }],
    [{ a: '', b: 1 }, '~b: not a known key'],
  ],
  'keys of a condition': [
    closing(ifThenElse(a, b, c)),
    [{ a: '', b: '' }, { c: '' }],
    [{ a: 1, c: '' }, '~a: not a known key'],
    [{ a: '', b: '', c: '' }, '~c: not a known key'],
  ],
  'keys of a dependent schema': [
    object({ a: optional({}) }, closing(dependentSchema('a', b))),
    [{ a: 1, b: '' }],
    [{ b: '' }, '~b: not a known key'],
  ],
  'keys under not': [closing(not(having(not(a)))), [], [{ a: '' }, '~a: not a known key']],
  'keys that an inner one has taken': [
    closing(allOf([having(unevaluatedProperties({}))])),
    [{ a: 1 }],
  ],
  'keys of a cousin': [having(allOf([a, closing()])), [], [{ a: '' }, '~a: not a known key']],
  'items after a tuple': [
    ending(allOf([having(tuple([STRING]))])),
    [[''], {}],
    [['', 1], '~1: not allowed'],
  ],
  'items of a list': [ending(anyOf([listOf(STRING), {}])), [['', '']], [[1], '~0: not allowed']],
  'items that are contained': [ending(contains(STRING)), [['', '']], [['', 1], '~1: not allowed']],
  'items that an inner one has taken': [ending(allOf([having(unevaluatedItems({}))])), [[1]]],
})
