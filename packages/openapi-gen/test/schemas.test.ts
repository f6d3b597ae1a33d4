import { response } from '@fetchtree/fetch/codegen'
import { describe, expect, it } from 'vitest'
import { SCHEMA_WARNINGS } from '../src/normalize/schema/warning-kinds.ts'
import {
  build,
  checkModels,
  conformanceRows,
  description,
  FLAVOURS,
  INTEGER,
  object,
  ref,
  STRING,
  type Verdicts,
} from './support.ts'

const cases = conformanceRows('json-schema-cases.json')
const suite = description({}, Object.fromEntries(cases.map(({ name, schema }) => [name, schema])))
const verdicts = cases.flatMap(({ name, tests }) => tests.map((test: any) => ({ name, ...test })))

it.skipIf(cases.length === 0).each(FLAVOURS)('passes the JSON Schema suite in %s', async (zod) => {
  const { exports } = await build(suite, { zod })
  expect(
    verdicts.filter(({ name, data, valid }) => exports[name].safeParse(data).success !== valid),
  ).toEqual([])
  expect(verdicts).toHaveLength(730)
})

it.skipIf(cases.length === 0)('passes the JSON Schema suite with builtin', async () => {
  const { schemas } = (await build(suite, { validator: 'builtin', zod: 'none' })).exports
  const passes = (name: string, data: unknown) =>
    'value' in response(schemas[name])['~standard'].validate(data)
  expect(verdicts.filter(({ name, data, valid }) => passes(name, data) !== valid)).toEqual([])
})

describe('plain schemas', () => {
  const format = (name: string) => ({ type: 'string', format: name })
  const built = checkModels(
    {
      Pet: {
        schema: object({ name: STRING, age: { ...INTEGER, default: 3 } }, 'name'),
        valid: [{ name: '' }],
        tolerated: [{ name: 'a', unlisted: [1] }],
        mistyped: [{}, { name: 'a', age: null }, { name: 'a', age: '1' }],
      },
      Bare: {
        schema: { type: 'object' },
        valid: [{ a: { b: 1 } }],
        mistyped: ['a'],
        invalid: [[]],
      },
      Closed: {
        schema: { ...object({ a: STRING }), additionalProperties: false },
        mistyped: [{ b: 1 }],
      },
      Counts: {
        schema: { ...object({ unit: STRING }, 'unit', 'total'), additionalProperties: INTEGER },
        valid: [{ unit: 'kg', total: 1, apples: 2 }],
        invalid: [
          { unit: 'kg', total: 1, apples: 'x' },
          { unit: 1, total: 1 },
        ],
        mistyped: [{ unit: 'kg', total: 'x' }],
      },
      Inferred: {
        schema: { properties: { list: { items: { minLength: 1 } } } },
        valid: [{ list: ['a'] }],
        mistyped: [{ list: [1] }],
      },
      Tuple: {
        schema: { prefixItems: [STRING, INTEGER], minItems: 1, items: false },
        valid: [['a'], ['a', 1]],
        mistyped: [[], ['a', 1, 2]],
      },
      OldTuple: {
        schema: { items: [STRING, INTEGER], additionalItems: { type: 'boolean' } },
        valid: [['a', 1, true]],
        mistyped: [['a', 1, 1]],
      },
      OldBounds: {
        schema: {
          type: 'number',
          minimum: 0,
          exclusiveMinimum: true,
          maximum: 1,
          exclusiveMaximum: false,
        },
        valid: [1],
        invalid: [0],
      },
      Tree: {
        schema: object({ children: { type: 'array', items: ref('Tree') }, twin: ref('Twin') }),
        valid: [{ children: [{ twin: { tree: {} } }] }],
        mistyped: [{ children: [{ twin: { tree: 1 } }] }],
      },
      Twin: {
        schema: {
          ...object({ tree: ref('Tree'), next: ref('Twin') }),
          nullable: true,
          minProperties: 1,
        },
        valid: [null, { next: null }],
        invalid: [{ next: {} }],
      },
      Json: {
        schema: {
          anyOf: [
            STRING,
            { type: 'array', items: ref('Json') },
            { additionalProperties: ref('Json') },
          ],
        },
        valid: [{ a: ['b', {}] }],
        mistyped: [{ a: [1] }],
      },
      Email: { schema: format('email'), valid: ['bot[x]@host'], invalid: ['nobody'] },
      Uuid: {
        schema: format('uuid'),
        valid: ['ABCDEF00-0000-0000-0000-000000000001'],
        invalid: ['1'],
      },
      Uri: { schema: format('uri'), valid: ['urn:a:b', 'http://localhost'], invalid: ['no uri'] },
      Day: { schema: format('date'), valid: ['2024-02-29'], invalid: ['2023-02-29'] },
      Moment: {
        schema: format('date-time'),
        valid: [
          '2024-01-01T10:00:00',
          '2024-01-01t23:59:60.123456789z',
          '2024-01-01T10:00:00+0530',
        ],
        invalid: ['2024-01-01', '2024-13-01T10:00:00Z'],
      },
      Id: {
        schema: { ...INTEGER, format: 'int64', maximum: 2 ** 63 },
        valid: [2 ** 53 - 1],
        invalid: [2 ** 53, 1.5],
      },
      Inherited: {
        schema: JSON.parse(
          '{"properties":{"__proto__":{"type":"integer"},"constructor":{"type":"string"}},"additionalProperties":false}',
        ),
        tolerated: [{}, JSON.parse('{"__proto__":1,"constructor":"a"}')],
        invalid: [JSON.parse('{"__proto__":"x"}'), { constructor: 1 }, { other: 1 }],
      },
      Guarded: {
        schema: {
          ...object({ n: {} }),
          not: { properties: { n: { minimum: 5 } }, required: ['n'] },
        },
        valid: [{}, { n: 1 }],
        invalid: [{ n: 7 }, { n: 'not a number' }],
      },
    },
    {},
    `const Form = generated.Pet.pick({ name: true }).extend({ owner: generated.Email })
    expectTypeOf(Form.parse({})).toEqualTypeOf<{ name: string; owner: string }>()
    void (generated.Tree.parse({}) satisfies generated.TreeModel)
    expectTypeOf(generated.Counts.shape.unit.parse('')).toEqualTypeOf<string>()`,
  )

  it('keeps object models real zod objects', () => {
    const { Pet, Email, Tree } = built.exports
    expect(Object.keys(Tree.shape)).toEqual(['children', 'twin'])
    expect(
      Pet.pick({ name: true }).extend({ owner: Email }).safeParse({ name: 'a', owner: 'x' }).error
        .issues,
    ).toMatchObject([{ path: ['owner'] }])
  })

  it('names the switch for an int64 that has lost digits', () => {
    expect(built.exports.Id.safeParse(2 ** 60).error.issues[0].message).toContain('--int64 bigint')
  })
})

describe('nullable', () => {
  checkModels({
    Name: { schema: { ...STRING, minLength: 1 }, mistyped: [null] },
    Box: { schema: object({ a: STRING }) },
    BesideRef: { schema: { ...ref('Name'), nullable: true }, valid: [null, 'a'], invalid: [''] },
    OnEnum: {
      schema: { type: 'string', enum: ['a'], 'x-nullable': true },
      valid: [null, 'a'],
      mistyped: ['b'],
    },
    AroundAllOf: {
      schema: { allOf: [ref('Box'), object({ b: STRING }, 'b')], nullable: true },
      valid: [null, { b: '' }],
      mistyped: [{}],
    },
    InsideAllOf: { schema: { allOf: [ref('Box'), { nullable: true }] }, valid: [null, {}] },
    AsMember: {
      schema: { oneOf: [ref('Name'), { nullable: true }] },
      valid: [null, 'a'],
      mistyped: [1],
    },
    ByChild: {
      schema: { allOf: [ref('Box'), object({ a: { ...STRING, nullable: true } })] },
      valid: [{ a: null }],
    },
    ByNullType: { schema: { type: 'null', oneOf: [STRING, INTEGER] }, valid: [null, 1] },
  })
})

describe('an allOf keeps the tighter of two limits', () => {
  const list = { type: 'array', items: INTEGER }
  // The last value is one that only the looser limit allows.
  const limits = [
    ['minLength', STRING, 2, 1, 'ab', 'a'],
    ['maxLength', STRING, 2, 3, 'ab', 'abc'],
    ['minItems', list, 2, 1, [1, 2], [1]],
    ['maxItems', list, 2, 3, [1, 2], [1, 2, 3]],
    ['minimum', INTEGER, 2, 1, 2, 1],
    ['maximum', INTEGER, 2, 3, 2, 3],
    ['exclusiveMinimum', INTEGER, 2, 1, 3, 2],
    ['exclusiveMaximum', INTEGER, 2, 3, 1, 2],
  ] as const
  const table: Record<string, Verdicts> = {}
  for (const [keyword, type, tight, loose, valid, invalid] of limits) {
    const allOf = [tight, loose].map((limit) => ({ ...type, [keyword]: limit }))
    const verdicts = { valid: [valid], invalid: [invalid] }
    const name = keyword.replace(/^./, (letter) => letter.toUpperCase())
    table[`${name}TighterFirst`] = { schema: { allOf }, ...verdicts }
    table[`${name}TighterLast`] = { schema: { allOf: allOf.toReversed() }, ...verdicts }
  }
  checkModels(table)
})

describe('an enum keeps only the values within its bounds', () => {
  const bounds = [
    ['Minimum', { minimum: 2 }, [2, 3], [1]],
    ['Maximum', { maximum: 2 }, [1, 2], [3]],
    ['ExclusiveMinimum', { exclusiveMinimum: 2 }, [3], [1, 2]],
    ['ExclusiveMaximum', { exclusiveMaximum: 2 }, [1], [2, 3]],
  ] as const
  const listed = { ...INTEGER, enum: [1, 2, 3] }
  const table: Record<string, Verdicts> = {}
  for (const [name, bound, within, outside] of bounds) {
    const verdicts = { valid: [...within], mistyped: [...outside] }
    table[`${name}Beside`] = { schema: { ...listed, ...bound }, ...verdicts }
    table[`${name}InAllOf`] = { schema: { allOf: [listed, { ...INTEGER, ...bound }] }, ...verdicts }
  }
  checkModels(table)
})

describe('flawed schemas', () => {
  const pattern = (source: string) => ({ ...STRING, pattern: source })
  const built = checkModels({
    Mixed: {
      schema: { enum: ['a', 1, true, null, 'a', { b: [1] }] },
      valid: ['a', 1, true, null, { b: [1] }],
      invalid: ['1', { b: [] }],
    },
    Empty: { schema: { ...STRING, enum: [] }, valid: ['any'], mistyped: [1] },
    OnlyNull: { schema: { enum: [null] }, valid: [null], mistyped: ['null'] },
    Quoted: {
      schema: { ...INTEGER, enum: ['1', '2'], default: 'one' },
      valid: [1],
      mistyped: ['1'],
    },
    ForItems: {
      schema: { type: 'array', items: STRING, enum: ['a'] },
      valid: [['a']],
      mistyped: [['b'], 'a'],
    },
    Misplaced: { schema: { ...INTEGER, maxLength: 1, minimum: '5' }, valid: [100], invalid: [4] },
    OwnRequired: {
      schema: { properties: { a: { type: 'String', required: true } } },
      valid: [{ a: '' }],
      mistyped: [{}],
    },
    NeedsUnicode: { schema: pattern('^\\p{Lu}[\\w-.\\_]*$'), valid: ['É-._'], invalid: ['p{Lu}'] },
    BreaksUnderUnicode: { schema: pattern('^{a}/\\:$'), valid: ['{a}/:'], invalid: ['a'] },
    Exponential: {
      schema: pattern('^([\\w .-]*)*[(a+)+]$'),
      valid: ['a b+'],
      invalid: [`${'a'.repeat(80)}?`],
    },
    NullListed: { schema: { ...STRING, enum: ['a', null] }, valid: [null] },
    RubyAnchors: { schema: pattern('\\A\\d+\\z'), valid: ['12'], invalid: ['A1z'] },
    Slashed: { schema: pattern('/^a+$/i'), valid: ['aA'], invalid: ['b'] },
    Java: { schema: { anyOf: [pattern('(?i)^\\p{Print}+$')] }, valid: ['anything'] },
    Unevaluated: {
      schema: { anyOf: [true, object({})], unevaluatedProperties: false },
      valid: [{ a: 1 }],
    },
    Unanchored: { schema: object({ item: { $dynamicRef: '#nowhere' } }), valid: [{ item: 1 }] },
    Malformed: { schema: { ...STRING, maxLength: 'long' }, valid: ['any'], mistyped: [1] },
    OneRequired: {
      schema: { ...object({ a: STRING }), required: 'a' },
      valid: [{ a: '' }],
      mistyped: [{}],
    },
    Mismapped: {
      schema: {
        oneOf: [ref('OneRequired')],
        discriminator: { propertyName: 'a', mapping: { gone: 'Gone' } },
      },
      valid: [{ a: 'OneRequired' }],
      mistyped: [{ a: 'gone' }],
    },
    Contradicted: { schema: { ...ref('Slashed'), type: 'object' }, valid: ['a'] },
    Ping: { schema: { oneOf: [ref('Pong'), STRING] }, valid: ['a', 1], mistyped: [true] },
    ListOfItems: {
      schema: { type: 'array', items: [STRING, INTEGER] },
      valid: [['a', 1]],
      invalid: [[1]],
    },
    Pong: { schema: { oneOf: [ref('Ping'), INTEGER] }, valid: ['a', 1] },
  })

  it('warns of each kind, with its places', () => {
    const places = Object.fromEntries(
      built.result.warnings.map(({ kind, places }) => [
        kind,
        places.map((place) => place.replace('input#/components/schemas/', '')),
      ]),
    )
    expect(places).toEqual({
      'empty-enum': ['Empty/enum'],
      'items-list': ['ListOfItems/items'],
      'mistyped-default': ['Quoted/default'],
      'mistyped-enum': ['Quoted/enum', 'ForItems/enum'],
      'misplaced-keyword': ['Misplaced/maxLength'],
      'misplaced-required': ['OwnRequired/properties/a/required'],
      'unknown-type': ['OwnRequired/properties/a/type'],
      'slashed-pattern': ['Slashed/pattern'],
      'unsupported-pattern': ['Java/anyOf/0/pattern'],
      'unsupported-keyword': ['Unevaluated/unevaluatedProperties'],
      'unresolved-dynamic-ref': [
        'Unanchored/properties/item/$dynamicRef (in the model "Unanchored")',
      ],
      'malformed-keyword': ['Malformed/maxLength'],
      'unlisted-required': ['OneRequired/required'],
      'broken-mapping': ['Mismapped/discriminator/mapping/gone'],
      'conflicting-schemas': ['Contradicted'],
      'circular-composition': ['Pong'],
    })
    expect(Object.keys(places).sort()).toEqual(Object.keys(SCHEMA_WARNINGS).sort())
  })
})

describe('readOnly and writeOnly', () => {
  const built = checkModels({
    Serial: { schema: { ...INTEGER, readOnly: true } },
    Account: {
      schema: {
        ...object(
          { id: ref('Serial'), name: STRING, password: { ...STRING, writeOnly: true } },
          'id',
          'password',
        ),
        additionalProperties: false,
      },
      valid: [{ id: 1 }],
      mistyped: [{}],
    },
    AccountInput: {
      schema: undefined,
      valid: [{ password: 'a' }],
      tolerated: [{ id: 1, password: 'a' }],
      mistyped: [{}],
    },
    Team: {
      schema: object({
        byRole: { additionalProperties: { type: 'array', items: ref('Account') } },
        parent: ref('Team'),
      }),
      valid: [{ byRole: { a: [{ id: 1 }] } }],
    },
    TeamInput: {
      schema: undefined,
      valid: [{ parent: { byRole: { a: [{ password: 'a' }] } } }],
      mistyped: [{ parent: { byRole: { a: [{ id: 1 }] } } }],
    },
    Plain: { schema: object({ a: STRING }) },
  })

  it('makes no request shape where there is no difference', () => {
    expect(
      Object.keys(built.exports)
        .filter((name) => name.endsWith('Input'))
        .sort(),
    ).toEqual(['AccountInput', 'TeamInput'])
  })
})

describe('switches', () => {
  const schemas = {
    Item: object({
      kind: { enum: ['a', 'b'] },
      mail: { ...STRING, format: 'email' },
      free: { type: 'object' },
    }),
    Level: {
      ...INTEGER,
      enum: [1, 2],
      'x-enum-varnames': ['Low', 'very high'],
      'x-enum-descriptions': ['Calm', 'Loud'],
    },
  }

  it('strips or rejects unknown keys, but not those of a free-form object', async () => {
    const value = { extra: 1, free: { any: 1 } }
    const [strip, reject] = await Promise.all([
      build(description({}, schemas), { unknownKeys: 'strip' }),
      build(description({}, schemas), { unknownKeys: 'reject' }),
    ])
    expect(strip.exports.Item.parse(value)).toEqual({ free: { any: 1 } })
    expect(reject.exports.Item.safeParse(value).error.issues).toMatchObject([{ keys: ['extra'] }])
  })

  it('opens enums for responses only, turns formats off, and names enum values', async () => {
    const { exports } = await build(
      description({}, schemas),
      { openEnums: true, formats: 'off' },
      `void ({ kind: 'new' } satisfies generated.ItemModel)`,
    )
    const value = { kind: 'new', mail: 'nobody' }
    expect([
      exports.Item.safeParse(value).success,
      exports.ItemInput.safeParse(value).success,
    ]).toEqual([true, false])
    expect(exports.LevelEnum).toEqual({ Low: 1, VeryHigh: 2 })
  })
})
