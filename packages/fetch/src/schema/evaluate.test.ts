import { describe, expect, it } from 'vitest'
import {
  checkNodes,
  having,
  INTEGER,
  issuesIn,
  listOf,
  NEVER,
  object,
  optional,
  STRING,
} from '../../test/nodes.ts'
import { evaluate, matches, startEvaluation } from './evaluate.ts'
import { issuesOf } from './fault.ts'
import { allOf, maxLength, minLength, not, unevaluatedProperties } from './keywords/index.ts'
import { model, type SchemaNode } from './node.ts'

const TOO_BIG = 'too big for a number: it needs format: int64, and --int64 bigint'
const SHORT: SchemaNode = { type: 'string', keywords: [maxLength(1)] }
const withProto = (value: unknown) => JSON.parse(`{"__proto__":${JSON.stringify(value)}}`)

checkNodes({
  anything: [{}, [null, 0, '', [], {}], [undefined, 'missing']],
  string: [STRING, ['', 'a'], [1, 'expected string'], [null, 'expected string']],
  boolean: [{ type: 'boolean' }, [false], [0, 'expected boolean']],
  null: [{ type: 'null' }, [null], ['', 'expected null']],
  never: [NEVER, [], [null, 'not allowed']],
  number: [{ type: 'number' }, [0.5, 1e300], [NaN, 'expected number'], [1n, 'expected number']],
  integer: [
    INTEGER,
    [-0, 2 ** 53 - 1],
    [0.5, '~expected integer'],
    ['1', 'expected integer'],
    [Infinity, 'expected integer'],
    [2 ** 53, TOO_BIG],
    [2n ** 53n, TOO_BIG],
  ],
  enum: [{ enum: ['a', 0] }, ['a', 0, -0], [false, 'not one of the allowed values']],
  'optional and nullable': [{ ...STRING, optional: true, nullable: true }, [undefined, null]],
  'nullable, whatever the keywords say': [{ ...having(not({})), nullable: true }, [null]],
  array: [
    listOf(STRING),
    [[], ['a']],
    [{}, 'expected array'],
    [['a', 1, undefined], '1: expected string', '2: missing'],
  ],
  object: [
    object({ a: listOf(object({ b: STRING })), c: optional(STRING) }),
    [
      { a: [], other: 1 },
      { a: [], c: undefined },
    ],
    [[], 'expected object'],
    [new Date(0), 'expected object'],
    [{}, 'a: missing'],
    [{ a: [{ b: 1 }], c: 1 }, 'a.0.b: expected string', 'c: expected string'],
  ],
  map: [
    object({ a: STRING }, { additional: INTEGER }),
    [{ a: '', b: 1, c: undefined }],
    [{ a: '', b: '' }, 'b: expected integer'],
  ],
  'closed object': [
    object({}, { additional: NEVER }),
    [{ a: undefined }],
    [{ constructor: 1 }, '~constructor: not a known key'],
    [withProto(1), '~__proto__: not a known key'],
  ],
  'null in a property': [
    object({ a: STRING, b: optional(STRING), c: optional(SHORT) }),
    [],
    [
      { a: null, b: null, c: null },
      'a: expected string',
      '~b: expected string',
      '~c: expected string',
    ],
  ],
  'the names that every object inherits': [
    object({ constructor: {}, toString: optional(STRING) }),
    [{ constructor: 1 }],
    [{}, 'constructor: missing'],
    [{ constructor: 1, toString: 1 }, 'toString: expected string'],
  ],
  'a property named __proto__': [
    object(withProto({ type: 'object' })),
    [withProto({})],
    [{}, '__proto__: missing'],
    [withProto(1), '__proto__: expected object'],
  ],
  'keywords, unless the type is wrong': [
    { type: 'integer', keywords: [not({}), not({})] },
    [],
    ['', 'expected integer'],
    [0.5, '~expected integer', ...Array(2).fill('~matches a schema that it must not match')],
  ],
  'keywords beside a reference': [
    { ref: model(() => SHORT), keywords: [minLength(1)] },
    ['a'],
    ['', '~must have at least 1 character'],
    ['ab', '~must have at most 1 character'],
  ],
})

it('builds a model once, on first use', () => {
  let builds = 0
  const node = model(() => ({ enum: [++builds] }))
  expect([builds, issuesIn(listOf(node), [1, 1]), builds]).toEqual([0, [], 1])
})

describe('the budget of issues', () => {
  const many = Array.from({ length: 1000 }, (_, index) => [`k${index}`, 1] as const)

  it.each<[string, (member: SchemaNode) => SchemaNode, unknown]>([
    ['items', listOf, many.map(() => 1)],
    [
      'properties',
      (member) => object(Object.fromEntries(many.map(([key]) => [key, member]))),
      Object.fromEntries(many),
    ],
    ['other keys', (additional) => object({}, { additional }), Object.fromEntries(many)],
  ])('stops among %s', (_, holding, value) => {
    const counts = [{}, { limit: 3 }].map(
      (options) => issuesIn(holding(STRING), value, options).length,
    )
    expect(counts).toEqual([100, 3])
  })

  it('is not spent on tolerable issues in a lenient evaluation', () => {
    const value = [...Array(500).fill('long'), 1]
    expect(issuesIn(listOf(SHORT), value, { isLenient: true })).toEqual(['500: expected string'])
  })
})

describe('a lenient evaluation', () => {
  it('keeps a null that may be left out, and marks it', () => {
    const node = object({ a: optional(STRING), b: SHORT })
    const fault = evaluate(node, { a: null, b: 'long' }, startEvaluation({ isLenient: true }))
    expect(issuesOf(fault, true)).toMatchObject([{ path: ['a'], mayBeAbsent: true }])
  })

  it('does not match a value that has a tolerable issue', () => {
    const evaluation = startEvaluation({ isLenient: true })
    expect(['a', 'long'].map((value) => matches(SHORT, value, evaluation))).toEqual([true, false])
  })

  it('refuses a wrong type that another schema has tolerated first', () => {
    const list = model(() => listOf(STRING))
    const node = having(allOf([having(unevaluatedProperties(list)), object({ a: list })]))
    // The list is long enough for its fault to be remembered, so both schemas share it.
    const value = { a: [...Array(100).fill(''), 1] }
    expect(issuesIn(node, value, { isLenient: true })).toEqual(['a.100: expected string'])
  })
})
