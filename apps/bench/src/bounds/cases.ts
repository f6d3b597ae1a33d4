// Requests that are within the default limits, and as costly as they can be.
import { decoded, encoded, f, formStyle, jsonLinesBody, urlencodedBody } from '@fetchtree/fetch'
import type { GenerateOptions } from '@fetchtree/openapi-gen'
import * as z from 'zod'
import * as mini from 'zod/mini'

interface Common {
  name: string
  /** What is sent, as JSON unless `sentAs` says otherwise. */
  text(): string
  /** Such text goes only to a server. JSON also goes to a client, as a response. */
  sentAs?: 'query' | 'application/x-www-form-urlencoded' | 'application/jsonl'
}

/** `POST /x` of a client that is generated from this schema, for both the body and the response. */
export interface GeneratedCase extends Common {
  schema: object
  /** The models that `schema` may refer to. */
  models?: object
  options?: Partial<GenerateOptions>
}

/** A route that is written by hand. */
export interface WrittenCase extends Common {
  route(): unknown
}

export type Case = GeneratedCase | WrittenCase

const SIZE = 2 ** 20 - 100

/** As many pieces as fit in a body. */
function fill(pieceAt: (index: number) => string, separator = ',', size = SIZE): string {
  const pieces: string[] = []
  for (let length = 0; length < size; ) {
    const piece = pieceAt(pieces.length)
    pieces.push(piece)
    length += piece.length + separator.length
  }
  return pieces.slice(0, -1).join(separator)
}

const list = (item: string) => (): string => `[${fill(() => item)}]`
const map = (value: string) => (): string =>
  `{${fill((index) => `"${index.toString(36)}_":${value}`)}}`
const hundred = (item: string): string => `[${Array(100).fill(item)}]`
const tree = (depth: number): string =>
  depth === 0 ? '{}' : `{"l":${tree(depth - 1)},"r":${tree(depth - 1)}}`

const NAMES = ['a', 'b', 'c', 'd', 'e']
const STRING = { type: 'string' }
const ROW = {
  type: 'object',
  properties: Object.fromEntries(NAMES.map((name) => [name, STRING])),
  required: NAMES,
}
const VALID_ROW = '{"a":"","b":"","c":"","d":"","e":""}'
const arrayOf = (items: object) => ({ type: 'array', items })
const mapOf = (values: object) => ({ type: 'object', additionalProperties: values })

const GENERATED: GeneratedCase[] = [
  { name: 'A small body', schema: ROW, text: () => VALID_ROW },
  { name: 'Valid rows', schema: arrayOf(ROW), text: list(VALID_ROW) },
  { name: 'Valid empty objects', schema: arrayOf({ ...ROW, required: [] }), text: list('{}') },
  { name: 'Invalid rows', schema: arrayOf(ROW), text: list('{}') },
  { name: 'Invalid rows, mini', schema: arrayOf(ROW), text: list('{}'), options: { zod: 'mini' } },
  {
    name: 'Invalid rows, compiled',
    schema: arrayOf(ROW),
    text: list('{}'),
    options: { compile: true },
  },
  {
    name: 'Invalid rows, builtin',
    schema: arrayOf(ROW),
    text: list('{}'),
    options: { validator: 'builtin' },
  },
  {
    name: 'Invalid unions with a read-only property',
    schema: arrayOf({
      anyOf: [
        { ...ROW, properties: { ...ROW.properties, id: { ...STRING, readOnly: true } } },
        STRING,
      ],
    }),
    text: list('{}'),
  },
  { name: 'A map of invalid rows', schema: mapOf(ROW), text: map('{}') },
  {
    name: 'One long key',
    schema: mapOf(arrayOf(STRING)),
    text: () => `{"${'k'.repeat(1_000_000)}":${hundred('1')}}`,
  },
  { name: 'Broken limits', schema: arrayOf({ type: 'integer', minimum: 1 }), text: list('0') },
  { name: 'Broken formats', schema: arrayOf({ ...STRING, format: 'email' }), text: list('""') },
  { name: 'Repeated items', schema: { ...arrayOf({}), uniqueItems: true }, text: list('0') },
  { name: 'Invalid unions', schema: arrayOf({ anyOf: [ROW, STRING] }), text: list('{}') },
  {
    name: 'Valid unions',
    schema: arrayOf({ anyOf: [ROW, { type: 'object' }] }),
    text: list('{}'),
  },
]

const T = { $ref: '#/components/schemas/T' }
const BRANCHES = ['title', 'url', 'code'].map((name) => ({
  type: 'object',
  properties: { [name]: STRING, child: T, id: { ...STRING, readOnly: true } },
  required: [name],
}))
const HOLDER = { type: 'object', properties: { code: STRING, child: T, n: { type: 'integer' } } }

/** Schemas in which more than one branch leads back to the whole. */
const RECURSIONS = {
  union: { anyOf: BRANCHES },
  'union with unevaluatedProperties': { oneOf: BRANCHES, unevaluatedProperties: false },
  condition: Object.fromEntries([
    ...Object.entries(HOLDER),
    ['if', { required: ['code'] }],
    ['then', HOLDER],
  ]),
  'allOf and anyOf': { allOf: [HOLDER], anyOf: BRANCHES },
}

const nest = (depth: number, innermost: string): string =>
  depth === 0 ? innermost : `{"code":"c","child":${nest(depth - 1, innermost)}}`

const RECURSIVE: GeneratedCase[] = Object.entries(RECURSIONS).flatMap(([name, schema]) =>
  (['zod', 'builtin'] as const).flatMap((validator) =>
    Object.entries({ valid: '{"code":"c"}', invalid: '{"code":5}' }).map(
      ([verdict, innermost]) => ({
        name: `Recursive ${name}, ${verdict}, ${validator}`,
        schema: arrayOf(T),
        models: { T: schema },
        options: { validator },
        text: list(nest(30, innermost)),
      }),
    ),
  ),
)

const Row = z.object({ a: z.string(), b: z.string(), c: z.string(), d: z.string(), e: z.string() })
const Tree = z.object({
  ...Row.shape,
  get l(): z.ZodType {
    return Tree.optional()
  },
  get r(): z.ZodType {
    return Tree.optional()
  },
})
const Nested: z.ZodType = z.lazy(() => z.union([z.string(), z.array(Nested)]))
const Tiny = z.object({ a: z.number() })
const Open = z.looseObject({})
const Closed = z.strictObject({})

const base = f.builder().def_json()
const json = (schema: z.ZodType | mini.ZodMiniType) => () =>
  base.def_body(schema).def_response(schema)
const Lists = z.object({ a: z.array(z.number().min(1)) })

const WRITTEN: WrittenCase[] = [
  {
    name: 'Invalid rows, with codecs',
    route: () => base.def_body(encoded(z.array(Row))).def_response(decoded(z.array(Row))),
    text: list('{}'),
  },
  {
    name: 'Broken limits, mini',
    route: json(mini.array(mini.number().check(mini.gte(1)))),
    text: list('0'),
  },
  { name: 'The rest of a tuple', route: json(z.tuple([Row], Row)), text: list('{}') },
  { name: 'Invalid keys', route: json(z.record(z.uuid(), z.number())), text: map('0') },
  { name: 'Unknown keys', route: json(Closed), text: map('0') },
  { name: 'An unknown key in each row', route: json(z.array(Closed)), text: list('{"a":0}') },
  { name: 'A tree of invalid rows', route: json(Tree), text: () => tree(16) },
  { name: 'Nested invalid unions', route: json(Nested), text: list(hundred(hundred('0'))) },
  { name: 'An intersection, valid', route: json(Open.and(Open)), text: map('0') },
  { name: 'An intersection, unknown keys', route: json(Closed.and(Closed)), text: map('0') },
  {
    name: 'Nulls for optional values',
    route: json(z.array(Tiny.partial())),
    text: list('{"a":null}'),
  },
  { name: 'Null items', route: json(z.array(Tiny.optional())), text: list('null') },
  { name: 'Valid dates', route: json(z.array(z.date())), text: list('"2020-01-01T00:00Z"') },
  {
    name: 'Reshaped rows',
    route: json(z.array(Tiny.transform(({ a }) => ({ b: a })))),
    text: list('{"a":0}'),
  },
  {
    name: 'Reshaped rows that all differ, with a key to strip',
    route: json(z.array(Tiny.transform(({ a }) => ({ b: a })))),
    text: () => `[${fill((index) => `{"a":${index},"x":0}`)}]`,
  },
  {
    name: 'Reshaped rows that move',
    route: json(z.array(Tiny).transform((rows) => ({ rows }))),
    text: () => `[${fill((index) => `{"a":${index}}`)}]`,
  },
  {
    name: 'Reshaped map',
    route: json(z.record(z.string(), z.number()).transform(Object.entries)),
    text: map('0'),
  },
  {
    name: 'Reshaped empty objects',
    route: json(z.array(Tiny.partial()).transform((rows) => ({ rows }))),
    text: list('{}'),
  },
  {
    name: 'JSON Lines',
    route: () => base.def_body(jsonLinesBody(z.array(Row))),
    sentAs: 'application/jsonl',
    text: () => fill(() => '{}', '\n'),
  },
  {
    name: 'A list in a form',
    route: () =>
      base.def_body(urlencodedBody(Lists, { styles: { a: formStyle({ explode: false }) } })),
    sentAs: 'application/x-www-form-urlencoded',
    text: () => `a=${fill(() => '0')}`,
  },
  {
    name: 'A map in a form',
    route: () => base.def_body(urlencodedBody(z.object({ a: z.record(z.string(), Row) }))),
    sentAs: 'application/x-www-form-urlencoded',
    text: () => `a=${map('{}')()}`,
  },
  {
    name: 'Text or rows in a form',
    route: () => base.def_body(urlencodedBody(z.object({ a: z.array(Row).or(z.email()) }))),
    sentAs: 'application/x-www-form-urlencoded',
    text: () => `a=${list('{}')()}`,
  },
  {
    name: 'A list in a query',
    route: () => base.def_searchparams(Lists),
    sentAs: 'query',
    text: () => fill(() => 'a=0', '&'),
  },
]

export const CASES: readonly Case[] = [...GENERATED, ...RECURSIVE, ...WRITTEN]
