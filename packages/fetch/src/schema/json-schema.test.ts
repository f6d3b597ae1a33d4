// The generator's `node-json-schema.test.ts` checks with Ajv that these documents mean what they should.
import { expect, it } from 'vitest'
import { having, INTEGER, listOf, NEVER, object, optional, STRING } from '../../test/nodes.ts'
import { toJsonSchema } from './json-schema.ts'
import {
  dependentRequired,
  exclusiveMinimum,
  maximum,
  openEnum,
  pattern,
  tuple,
} from './keywords/index.ts'
import { model, type SchemaNode } from './node.ts'

const name = model(() => STRING)
const tree: SchemaNode = model(() => listOf({ ref: tree }))
const shared = { $ref: '#/$defs/schema0' }

it.each<[string, SchemaNode, object]>([
  ['a model in place', listOf({ ref: name }), { type: 'array', items: STRING }],
  [
    'a shared model once',
    having(tuple([{ ref: name, meta: { title: 'A' } }], { ref: name })),
    {
      prefixItems: [{ allOf: [shared], title: 'A' }],
      items: shared,
      minItems: 1,
      $defs: { schema0: STRING },
    },
  ],
  ['a root that holds itself', tree, { type: 'array', items: { $ref: '#' } }],
  [
    'no hidden property',
    object({ a: optional({}), b: { optional: true, hidden: true }, c: { undeclared: true } }),
    { type: 'object', properties: { a: {} }, required: ['c'] },
  ],
  [
    'a closed object',
    object({}, { additional: NEVER }),
    { type: 'object', additionalProperties: false },
  ],
  ['no rule for unknown keys', object({}, { unknownKeys: 'reject' }), { type: 'object' }],
  [
    'a repeated keyword',
    having(pattern(/a/), pattern(/b/)),
    { pattern: 'a', allOf: [{ pattern: 'b' }] },
  ],
  [
    'dependencies together',
    having(dependentRequired('a', ['b']), dependentRequired('b', ['c'])),
    { dependentRequired: { a: ['b'], b: ['c'] } },
  ],
  ['a bigint as a number', having(maximum(2n ** 60n)), { maximum: 2 ** 60 }],
  [
    'an open enum as examples',
    { ...STRING, ...having(openEnum(['a'])) },
    { ...STRING, examples: ['a'] },
  ],
])('writes %s', (_, node, expected) => {
  const $schema = 'https://json-schema.org/draft/2020-12/schema'
  expect(toJsonSchema(node, 'draft-2020-12')).toStrictEqual({ $schema, ...expected })
})

const ONLY_NULL = { type: 'string', nullable: true, enum: [null] }

it.each<[string, SchemaNode, object]>([
  ['null', { type: 'null' }, ONLY_NULL],
  ['nullable beside a type', { ...STRING, nullable: true }, { ...STRING, nullable: true }],
  [
    'a nullable enum',
    { enum: ['a'], nullable: true },
    { anyOf: [{ ...STRING, enum: ['a'] }, ONLY_NULL] },
  ],
  ['an exclusive bound', having(exclusiveMinimum(0)), { minimum: 0, exclusiveMinimum: true }],
  ['a list of anything', { type: 'array' }, { type: 'array', items: {} }],
  [
    'an open tuple',
    { type: 'array', ...having(tuple([INTEGER])) },
    { type: 'array', items: {}, minItems: 1 },
  ],
])('writes %s as OpenAPI 3.0 spells it', (_, node, expected) => {
  expect(toJsonSchema(node, 'openapi-3.0')).toStrictEqual(expected)
})
