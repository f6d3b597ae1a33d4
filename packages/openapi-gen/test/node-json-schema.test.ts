// A node and its JSON Schema must give the same verdicts. Ajv is a dependency of this package only.
import { Ajv } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { describe, expect, it } from 'vitest'
import { evaluate } from '../../fetch/src/schema/evaluate.ts'
import { toJsonSchema } from '../../fetch/src/schema/json-schema.ts'
import * as k from '../../fetch/src/schema/keywords/index.ts'
import { model, type SchemaNode } from '../../fetch/src/schema/node.ts'
import { having, INTEGER, listOf, NEVER, object, optional, STRING } from '../../fetch/test/nodes.ts'

const SCALARS = [null, true, 0, 1, 2, 2.5, 4, '', 'a', 'ab', '😀']
const LISTS = [
  [],
  [1],
  ['a'],
  [null],
  ['a', 1],
  ['a', 'a'],
  ['a', 1, 2],
  ['a', 1, true],
  [[]],
  [[1]],
]
const OBJECTS = [
  {},
  { a: 'a' },
  { a: 1 },
  { b: 1 },
  { a: 'a', b: 1 },
  { a: 'a', b: 'a' },
  { a: 'a', x: 1 },
  { a: {} },
  { a: { a: 1 } },
  { a: null },
]
const VALUES = [...SCALARS, ...LISTS, ...OBJECTS]

const a = object({ a: STRING })
const b = object({ b: INTEGER })
const tree: SchemaNode = model(() => object({ a: optional({ ref: tree, nullable: true }) }))
const array = (...keywords: Parameters<typeof having>): SchemaNode => ({ type: 'array', keywords })

/** Every target can say these. */
const EVERYWHERE: Record<string, SchemaNode> = {
  null: { type: 'null' },
  'a nullable string': { ...STRING, nullable: true, ...having(k.minLength(1), k.maxLength(1)) },
  'a nullable enum': { enum: ['a', 'ab'], nullable: true },
  'a mixed enum': { enum: ['a', 1, true] },
  'a nullable union': { nullable: true, ...having(k.anyOf([STRING, b])) },
  'a nullable object with a union': object({}, { nullable: true, ...having(k.anyOf([a, b])) }),
  bounds: having(k.minimum(1), k.maximum(4), k.multipleOf(2)),
  'exclusive bounds': having(k.exclusiveMinimum(0), k.exclusiveMaximum(4)),
  'both kinds of bound': having(
    k.minimum(1),
    k.exclusiveMinimum(0),
    k.maximum(2),
    k.exclusiveMaximum(2),
  ),
  patterns: having(k.pattern(/a/), k.pattern(/b/)),
  'a list': { ...listOf(STRING), ...having(k.minItems(1), k.maxItems(2), k.uniqueItems()) },
  'a closed object': object({ a: STRING, b: optional(INTEGER) }, { additional: NEVER }),
  'a map': object({ a: STRING }, { additional: INTEGER, ...having(k.minProperties(2)) }),
  'a model that holds itself': tree,
  'a shared model': object(
    { a: optional({ ref: tree }) },
    having(k.not({ ref: tree, ...having(k.maxProperties(0)) })),
  ),
  allOf: { ref: a, ...having(k.allOf([b])) },
  'listed objects': having(k.equalsOneOf([{ a: 1 }, [1]])),
}

/** OpenAPI 3.0 cannot say these. */
const SINCE_DRAFT_7: Record<string, SchemaNode> = {
  'an open tuple': array(k.tuple([STRING, optional(INTEGER)])),
  'a closed tuple': array(k.tuple([STRING, optional(INTEGER)], NEVER)),
  'a tuple with a rest': array(k.tuple([STRING], INTEGER), k.minItems(2)),
  contains: array(k.contains(STRING), k.contains(INTEGER)),
  conditions: having(k.ifThenElse(a, b), k.ifThenElse(STRING, undefined, object({}))),
  dependencies: having(
    k.dependentRequired('a', ['b']),
    k.dependentSchema('a', b),
    k.dependentSchema('b', a),
  ),
  propertyNames: having(k.propertyNames({ enum: ['a'] })),
  patternProperties: object({ a: STRING }, having(k.patternProperties([[/^x/, INTEGER]], NEVER))),
}

/** Neither can draft 7. */
const SINCE_2019: Record<string, SchemaNode> = {
  maxContains: array(k.contains(STRING, 0, 1)),
  unevaluatedProperties: having(k.anyOf([a, b]), k.unevaluatedProperties(NEVER)),
  'unevaluatedProperties beside a reference': {
    ref: a,
    ...having(k.unevaluatedProperties(INTEGER)),
  },
  unevaluatedItems: array(k.allOf([array(k.tuple([STRING]))]), k.unevaluatedItems(INTEGER)),
}

/** Ajv knows OpenAPI 3.0's `nullable`, but not that an exclusive bound is a flag there. */
function withNumericBounds(document: object): object {
  return JSON.parse(JSON.stringify(document), (_, value) => {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const)
      if (value?.[flag] !== undefined) value[flag] = value[flag] === true ? value[bound] : 'no flag'
    return value
  })
}

describe.each([
  ['draft-2020-12', Ajv2020, { ...EVERYWHERE, ...SINCE_DRAFT_7, ...SINCE_2019 }, {}],
  ['draft-07', Ajv, { ...EVERYWHERE, ...SINCE_DRAFT_7 }, SINCE_2019],
  ['openapi-3.0', Ajv, EVERYWHERE, { ...SINCE_DRAFT_7, ...SINCE_2019 }],
])('for %s', (target, Validator, exact, loose) => {
  const ajv = new Validator({ strict: false, logger: false })
  const validBy = (node: SchemaNode) => {
    const document = toJsonSchema(node, target)
    const validate = ajv.compile(target === 'openapi-3.0' ? withNumericBounds(document) : document)
    return {
      node: VALUES.filter((value) => !evaluate(node, value)),
      json: VALUES.filter((value) => validate(value)),
    }
  }

  for (const [name, node] of Object.entries(exact)) {
    it(`gives the verdicts of ${name}`, () => {
      const valid = validBy(node)
      expect(valid.json).toEqual(valid.node)
      expect([0, VALUES.length]).not.toContain(valid.node.length)
    })
  }

  for (const [name, node] of Object.entries<SchemaNode>(loose)) {
    it(`refuses no valid value of ${name}`, () => {
      const valid = validBy(node)
      expect(valid.json).toEqual(expect.arrayContaining(valid.node))
    })
  }
})
