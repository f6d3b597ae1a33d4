// The second pass, by way of the functions that judge a value and then run it.
import { describe, expect, it } from 'vitest'
import {
  having,
  INTEGER,
  listOf,
  NEVER,
  object,
  optional,
  STRING,
  spelled,
} from '../../test/nodes.ts'
import { startEvaluation } from './evaluate.ts'
import type { Verdict } from './judge.ts'
import {
  allOf,
  anyOf,
  asBigint,
  asDate,
  asDateTime,
  asDouble,
  dependentRequired,
  ifThenElse,
  maxLength,
  numberOrBigint,
  patternProperties,
  taggedUnion,
  tuple,
  unevaluatedProperties,
} from './keywords/index.ts'
import { type Converted, type Keyword, model, type SchemaNode } from './node.ts'
import { convert, decode, encode } from './parse.ts'
import { type ReshapeOptions, reshape } from './reshape/reshape.ts'

const DAY = having(asDate())
const MOMENT = having(asDateTime())
const TEXT = '2025-03-01'
const DATE = new Date(TEXT)
const NOON = new Date('2025-03-01T12:00:00Z')
const HIDDEN: SchemaNode = { optional: true, hidden: true }

/** The value that passed, or its issues. Only an asynchronous codec may make it wait. */
function resultOf(pending: Verdict | Promise<Verdict>): unknown {
  const verdict = pending as Verdict
  return verdict.issues ? spelled(verdict.issues) : verdict.value
}

describe('conversion', () => {
  const isOn = object({ on: { enum: [true] } })
  const tagged = taggedUnion('t', [[1], [2]], [object({ at: STRING }), object({ at: DAY })])

  it.each<[string, SchemaNode, unknown, unknown]>([
    [
      'items and properties',
      listOf(object({ at: DAY })),
      [{ at: TEXT, b: TEXT }],
      [{ at: DATE, b: TEXT }],
    ],
    [
      'a map',
      object({ a: STRING }, { additional: DAY }),
      { a: TEXT, b: TEXT },
      { a: TEXT, b: DATE },
    ],
    [
      'a key named __proto__',
      object({}, { additional: DAY }),
      { ['__proto__']: TEXT },
      { ['__proto__']: DATE },
    ],
    ['a tuple', { type: 'array', ...having(tuple([STRING], DAY)) }, [TEXT, TEXT], [TEXT, DATE]],
    [
      'patterns',
      object({}, having(patternProperties([[/^x/, DAY]], STRING))),
      { x: TEXT, y: TEXT },
      { x: DATE, y: TEXT },
    ],
    [
      'unevaluated keys',
      object({ a: STRING }, having(unevaluatedProperties(DAY))),
      { a: TEXT, b: TEXT },
      { a: TEXT, b: DATE },
    ],
    [
      'null beside a model',
      listOf({ nullable: true, ref: model(() => DAY) }),
      [null, TEXT],
      [null, DATE],
    ],
    ['by any member of allOf', having(allOf([{ enum: [1] }, having(asBigint())])), 1, 1n],
    ['by the first branch', having(anyOf([DAY, STRING])), TEXT, DATE],
    ['not by a later branch', having(anyOf([STRING, DAY])), TEXT, TEXT],
    [
      'what the first branch leaves open by the next',
      having(anyOf([object({ a: STRING }), object({ a: DAY, b: DAY })])),
      { a: TEXT, b: TEXT },
      { a: TEXT, b: DATE },
    ],
    [
      'not by a branch that does not match',
      having(anyOf([object({ a: STRING }), object({ a: INTEGER, b: DAY })])),
      { a: '', b: TEXT },
      { a: '', b: TEXT },
    ],
    [
      'by the branch of a tag',
      listOf(having(tagged)),
      [
        { t: 1, at: TEXT },
        { t: 2, at: TEXT },
      ],
      [
        { t: 1, at: TEXT },
        { t: 2, at: DATE },
      ],
    ],
    [
      'by the branch that loses nothing',
      listOf(having(anyOf([DAY, MOMENT]))),
      [TEXT, NOON.toISOString()],
      [DATE, NOON],
    ],
    [
      'by the side of a condition that applies',
      listOf(object({}, having(ifThenElse(isOn, object({ at: DAY }), object({ at: STRING }))))),
      [{ on: true, at: TEXT }, { at: TEXT }],
      [{ on: true, at: DATE }, { at: TEXT }],
    ],
    [
      'a hidden property, if it fits',
      listOf(object({ at: { ...HIDDEN, convertedAs: DAY } })),
      [{ at: TEXT }, { at: 5 }],
      [{ at: DATE }, { at: 5 }],
    ],
    [
      'to a spelling that fits the limits',
      having(asDateTime(), maxLength(20)),
      '2025-03-01T12:00:00Z',
      NOON,
    ],
    [
      'no float where another schema keeps the digits',
      having(allOf([having(asDouble()), having(numberOrBigint('integer'))])),
      2n ** 60n,
      2n ** 60n,
    ],
  ])('converts %s, in both directions', (_, node, wire, value) => {
    const before = structuredClone([wire, value])
    expect(resultOf(decode(node, wire))).toStrictEqual(value)
    expect(resultOf(encode(node, value))).toStrictEqual(wire)
    expect([wire, value]).toEqual(before)
  })

  it('copies only what holds a change', () => {
    const node = object({ changed: listOf(DAY), same: listOf(object({ at: optional(DAY) })) })
    const wire = { changed: [TEXT], same: [{}] }
    const value = resultOf(decode(node, wire)) as typeof wire
    expect([value.changed === wire.changed, value.same === wire.same]).toEqual([false, true])
  })

  it('encodes the getters of an instance', () => {
    const instance = Object.create({ at: DATE, secret: 1 })
    expect(resultOf(encode(object({ at: DAY }), instance))).toStrictEqual({ at: TEXT })
  })

  it('refuses a request with the path of what cannot be encoded, or is invalid once it is', () => {
    const node = object({ id: having(asBigint()), at: having(asDate(), maxLength(1)) })
    expect(resultOf(encode(node, { id: 1, at: DATE }))).toEqual(['id: expected bigint'])
    expect(resultOf(encode(node, { id: 1n, at: DATE }))).toEqual([
      '~at: must have at most 1 character',
    ])
  })

  it('converts by the nearest branch in a lenient call', () => {
    const node = having(anyOf([STRING, object({ at: DAY, n: INTEGER })]))
    const options = { isLenient: true }
    expect(resultOf(decode(node, { at: TEXT, n: 0.5 }, options))).toEqual({ at: DATE, n: 0.5 })
    expect(resultOf(encode(node, { at: DATE, n: 0.5 }, options))).toEqual({ at: TEXT, n: 0.5 })
  })

  it('converts what fits when nothing is judged, however much does not', () => {
    const wrong = Array(500).fill('soon')
    expect(convert(listOf(DAY), [...wrong, TEXT], 'decode')).toEqual([...wrong, DATE])
    expect(convert(object({ a: DAY, b: DAY }), { a: 1, b: DATE }, 'encode')).toEqual({
      a: 1,
      b: TEXT,
    })
  })
})

describe('unknown keys', () => {
  type Listing = (properties: SchemaNode['properties'], rest?: SchemaNode) => SchemaNode
  const on = { enum: [true] }

  it.each<[string, (listing: Listing) => SchemaNode, object, string[]]>([
    ['an object', (listing) => listing({ a: INTEGER }), { a: 1, constructor: 1 }, ['constructor']],
    [
      'allOf',
      (listing) => having(allOf([listing({ a: {} }), listing({ b: {} })])),
      { a: 1, b: 1, c: 1 },
      ['c'],
    ],
    [
      'the branches that match',
      (listing) => having(anyOf([listing({ a: {} }), listing({ b: {} }), listing({ c: STRING })])),
      { a: 1, b: 1, c: 1 },
      ['c'],
    ],
    [
      'a condition',
      (listing) =>
        listing(
          { a: {} },
          having(
            ifThenElse(listing({ on }), listing({ b: {} }), listing({ c: INTEGER, d: STRING })),
          ),
        ),
      { a: 1, on: true, b: 1, c: 1, d: 1 },
      ['d'],
    ],
    [
      'dependentRequired',
      (listing) => listing({ a: {} }, having(dependentRequired('a', ['b']))),
      { a: 1, b: 1, c: 1 },
      ['c'],
    ],
    [
      'a branch that is a map',
      (listing) => having(anyOf([listing({ a: {} }), { type: 'object' }])),
      { a: 1, b: 1 },
      [],
    ],
    [
      'a member that takes other keys',
      (listing) => having(allOf([listing({ a: {} }), object({}, { additional: {} })])),
      { a: 1, b: 1 },
      [],
    ],
  ])('are found in %s', (_, build, value, unknown) => {
    const known = Object.fromEntries(
      Object.entries(value).filter(([key]) => !unknown.includes(key)),
    )
    const refusal = unknown.map((key) => `~0.${key}: not a known key`)
    const nodeFor = (unknownKeys: 'strip' | 'reject') =>
      listOf(build((properties, rest) => object(properties, { ...rest, unknownKeys })))
    for (const run of [decode, encode]) {
      expect(resultOf(run(nodeFor('strip'), [value]))).toStrictEqual([known])
      expect(resultOf(run(nodeFor('reject'), [value]))).toEqual(unknown.length ? refusal : [value])
      expect(resultOf(run(nodeFor('reject'), [value], { isLenient: true }))).toEqual([value])
    }
  })

  it('include a hidden property when they are stripped, but not when they are rejected', () => {
    const results = (['strip', 'reject'] as const).map((unknownKeys) =>
      resultOf(encode(object({ id: HIDDEN }, { unknownKeys }), { id: 1, absent: undefined })),
    )
    expect(results).toEqual([{}, { id: 1 }])
  })

  it('are rejected within the budget of issues', () => {
    const node = listOf(object({ a: optional({}) }, { unknownKeys: 'reject' }))
    const wire = Array.from({ length: 50 }, () => ({ ...Array(99).fill(1) }))
    expect(resultOf(decode(node, wire))).toHaveLength(100)
  })
})

describe('what a server sends', () => {
  const user = object({ name: STRING, password: HIDDEN })
  const value = { name: 'a', password: 'b', other: 'c' }

  it.each<[ReshapeOptions, SchemaNode, object]>([
    [{}, user, value],
    [{ hides: true }, user, { name: 'a', other: 'c' }],
    [
      { hides: true },
      having(anyOf([object({ password: STRING }), user])),
      { name: 'a', other: 'c' },
    ],
    [
      { hides: true },
      having(anyOf([object({ name: INTEGER, password: HIDDEN }), object({})])),
      value,
    ],
    [{ keys: 'all' }, user, { name: 'a' }],
    [{ keys: 'all' }, object({ name: STRING }, { additional: NEVER }), { name: 'a' }],
    [
      { keys: 'all' },
      { type: 'object', ...having(patternProperties([[/^o/, STRING]])) },
      { other: 'c' },
    ],
    [{ keys: 'all' }, { type: 'object' }, value],
    [{ keys: 'all' }, {}, value],
  ])('is reshaped under %j, in case %#', (options, node, expected) => {
    expect(reshape(listOf(node), [value], options, startEvaluation())).toEqual({
      value: [expected],
    })
  })
})

describe.each([false, true])('a codec of the user’s, asynchronous: %s', (isAsync) => {
  /** It puts text in a box, so that running on its own result would show. */
  function boxing(calls: unknown[]): SchemaNode {
    const by = (change: (text: string) => string) => (value: unknown) => {
      calls.push(value)
      const converted: Converted = { value: change(value as string) }
      return isAsync ? Promise.resolve(converted) : converted
    }
    const [decode, encode] = [by((text) => `<${text}>`), by((box) => box.slice(1, -1))]
    const keyword: Keyword = { ...allOf([STRING]), conversion: { isCustom: true, decode, encode } }
    return having(keyword)
  }

  it('runs once on each value, however many schemas and trials lead to it', async () => {
    const calls: unknown[] = []
    const box = boxing(calls)
    const either = having(
      anyOf([object({ a: box, b: NEVER }), object({ a: box }), object({ a: box })]),
    )
    const node = listOf(having(allOf([either, object({ a: box })])))
    const pending = decode(node, [{ a: 'x' }, { a: 'y' }])
    expect(pending instanceof Promise).toBe(isAsync)
    expect(await pending).toEqual({ value: [{ a: '<x>' }, { a: '<y>' }] })
    expect(await encode(node, [{ a: '<x>' }, { a: '<y>' }])).toEqual({
      value: [{ a: 'x' }, { a: 'y' }],
    })
    expect(calls).toEqual(['x', 'y', '<x>', '<y>'])
  })

  it('chooses the branch of a request by what it gives', async () => {
    const short = having(...boxing([]).keywords!, maxLength(1))
    const node = having(anyOf([object({ a: short, at: MOMENT }), object({ a: short, at: DAY })]))
    expect(await encode(node, { a: '<x>', at: NOON })).toEqual({
      value: { a: 'x', at: NOON.toISOString() },
    })
  })

  it('does not run on a value that is refused', async () => {
    const calls: unknown[] = []
    const verdict = await decode(object({ a: boxing(calls), b: STRING }), { a: 'x' })
    expect([resultOf(verdict), calls]).toEqual([['b: missing'], []])
  })
})
