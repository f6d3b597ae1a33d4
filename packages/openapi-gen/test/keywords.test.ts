// Keywords whose meaning depends on other schemas, and the extensions for enums.
import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  build,
  checkModels,
  description,
  INTEGER,
  object,
  project,
  read,
  ref,
  STRING,
} from './support.ts'

const listOf = (items: unknown) => ({ type: 'array', items })
const BOOLEAN = { type: 'boolean' }

describe('unevaluatedProperties and unevaluatedItems', () => {
  checkModels({
    Check: { schema: object({ up: BOOLEAN }, 'up') },
    Checks: {
      schema: { type: 'object', unevaluatedProperties: ref('Check') },
      valid: [{ a: { up: true } }],
      mistyped: [{ a: { up: 1 } }],
    },
    Sealed: {
      schema: { allOf: [ref('Check'), object({ a: STRING })], unevaluatedProperties: { not: {} } },
      valid: [{ up: true, a: '' }],
      mistyped: [{ up: true, b: '' }],
    },
    Labelled: {
      schema: { ...ref('Check'), unevaluatedProperties: STRING },
      valid: [{ up: true, a: '' }],
      mistyped: [{ up: true, a: 1 }],
    },
    OnlyIf: {
      schema: { type: 'object', if: object({ a: STRING }), unevaluatedProperties: INTEGER },
      valid: [{ a: '', b: 1 }, { a: 1 }],
      invalid: [{ a: true }, { b: '' }],
    },
    Pair: {
      schema: { allOf: [{ type: 'array', prefixItems: [STRING] }], unevaluatedItems: INTEGER },
      valid: [['a', 1]],
      mistyped: [['a', 'b']],
    },
  })

  const a = object({ a: STRING }, 'a')
  const b = object({ b: INTEGER }, 'b')
  const tuple = (...prefixItems: object[]) => ({ type: 'array', prefixItems })
  const DYNAMIC = {
    AnyOf: { ...object({ c: true }), anyOf: [a, b], unevaluatedProperties: false },
    Nested: {
      anyOf: [a, { ...b, anyOf: [object({ c: STRING }), object({ d: true }, 'd')] }],
      unevaluatedProperties: INTEGER,
    },
    Conditional: {
      type: 'object',
      ...Object.fromEntries([
        ['if', a],
        ['then', object({ b: true })],
        ['else', object({ c: true })],
      ]),
      unevaluatedProperties: false,
    },
    Dependent: {
      ...object({ a: true }),
      dependentSchemas: { a: { patternProperties: { '^[bc]': STRING } } },
      unevaluatedProperties: false,
    },
    Inner: { anyOf: [{ ...a, additionalProperties: true }, b], unevaluatedProperties: false },
    Tuples: { anyOf: [tuple(STRING), tuple(INTEGER, INTEGER)], unevaluatedItems: BOOLEAN },
    Contains: {
      ...tuple(STRING),
      anyOf: [tuple(STRING, BOOLEAN), tuple(STRING)],
      unevaluatedItems: INTEGER,
    },
  }

  it.each([{}, { unknownKeys: 'strip', dates: true }] as const)(
    'agree with Ajv where the value decides which subschemas apply, with %j',
    async (options) => {
      const { exports, warnings } = await build(description({}, DYNAMIC), options)
      const scalar = fc.constantFrom('x', 1, true)
      const values = fc.sample(
        fc.oneof(
          fc.dictionary(fc.constantFrom(...'abcd'), scalar, { noNullPrototype: true }),
          fc.array(scalar, { maxLength: 3 }),
        ),
        { seed: 1, numRuns: 600 },
      )
      for (const [name, schema] of Object.entries(DYNAMIC)) {
        const validate = new Ajv2020({ strict: false }).compile(schema)
        const accepted = values.filter((value) => validate(value))
        expect(
          values.filter((value) => exports[name].safeParse(value).success),
          name,
        ).toEqual(accepted)
        expect(
          accepted.map((value) => exports[name].parse(value)),
          name,
        ).toEqual(accepted)
        expect(accepted.length).toBeGreaterThan(0)
      }
      expect(warnings).toEqual([])
    },
  )

  it('leave alone the items that `contains` matches, and convert the others', async () => {
    const Days = {
      type: 'array',
      contains: INTEGER,
      unevaluatedItems: { ...STRING, format: 'date' },
    }
    const { exports } = await build(description({}, { Days }), { dates: true })
    expect(exports.Days.parse([1, '2025-03-01'])).toEqual([1, new Date('2025-03-01')])
    expect(exports.Days.safeParse([1, true]).error.issues).toMatchObject([{ path: [1] }])
  })
})

describe('dynamic references', () => {
  const pageOf = (name: string) => ({
    ...ref('Page'),
    $defs: { item: { $dynamicAnchor: 'item', ...ref(name) } },
  })
  const built = checkModels({
    Cat: { schema: object({ name: STRING, toys: ref('ToyPage') }, 'name') },
    Toy: { schema: object({ size: INTEGER }, 'size') },
    Items: { schema: listOf({ $dynamicRef: '#item' }) },
    Page: {
      schema: {
        ...object({ items: ref('Items') }, 'items'),
        $defs: { item: { $dynamicAnchor: 'item' } },
      },
      valid: [{ items: [1] }],
    },
    ToyPage: {
      schema: pageOf('Toy'),
      valid: [{ items: [{ size: 1 }] }],
      mistyped: [{ items: [{ name: '' }] }],
    },
    CatPage: {
      schema: pageOf('Cat'),
      valid: [{ items: [{ name: '', toys: { items: [{ size: 1 }] } }] }],
      mistyped: [{ items: [42] }],
    },
    Tree: {
      schema: { $dynamicAnchor: 'node', ...object({ children: listOf({ $dynamicRef: '#node' }) }) },
      valid: [{ children: [{}] }],
      mistyped: [{ children: [42] }],
    },
    NamedTree: {
      schema: { $dynamicAnchor: 'node', allOf: [ref('Tree'), object({ name: STRING }, 'name')] },
      valid: [{ name: '', children: [{ name: '' }] }],
      mistyped: [{ name: '', children: [{}] }],
    },
    Group: {
      schema: {
        $recursiveAnchor: true,
        ...object({ of: listOf({ oneOf: [ref('Toy'), { $recursiveRef: '#' }] }) }, 'of'),
      },
      valid: [{ of: [{ size: 1 }, { of: [] }] }],
      mistyped: [{ of: [42] }],
    },
    Unanchored: {
      schema: object({ next: { $recursiveRef: '#' } }),
      valid: [{ next: { next: {} } }],
      mistyped: [{ next: 42 }],
    },
  })

  it('are followed without a warning', () => expect(built.warnings).toEqual([]))
})

describe('one-way properties that a branch or a condition requires', () => {
  const account = object({
    id: { ...STRING, readOnly: true },
    pw: { ...STRING, writeOnly: true },
    a: STRING,
    b: STRING,
  })
  const verdicts = (name: string, schema: object) => ({
    [name]: { schema, valid: [{ id: '1', a: 'x' }], invalid: [{ a: 'x' }] },
    [`${name}Input`]: { schema: undefined, valid: [{ pw: 'p', a: 'x' }], invalid: [{ a: 'x' }] },
  })
  checkModels({
    HasB: { schema: { required: ['id', 'pw', 'b'] } },
    HasA: { schema: { required: ['id', 'pw', 'a'] } },
    ...verdicts('Branches', { ...account, oneOf: [{ required: ['id', 'pw', 'a'] }, ref('HasB')] }),
    ...verdicts('Referred', { ...account, oneOf: [ref('HasA'), ref('HasB')] }),
    ...verdicts('Conditional', {
      ...account,
      if: { required: ['b'] },
      else: { required: ['id', 'pw'] },
    }),
    ...verdicts('Dependent', { ...account, dependentRequired: { a: ['id', 'pw'] } }),
  })
})

describe('the tag of a discriminator’s branch', () => {
  const discriminator = { propertyName: 'kind' }
  const pet = (properties: object) => object({ kind: STRING, ...properties }, 'kind')
  checkModels({
    Part: {
      schema: { oneOf: [ref('Note'), ref('Link'), ref('Late')], discriminator },
      valid: [
        { kind: 'link', id: '1' },
        { kind: null, id: '1' },
        { kind: 'late' },
        { kind: 'note' },
      ],
      mistyped: [{ kind: 'Link', id: '1' }, { kind: 'Late' }],
    },
    Note: { schema: object({ kind: { allOf: [STRING, { enum: ['note'] }] } }, 'kind') },
    Link: {
      schema: object({ kind: { anyOf: [{ enum: ['link'] }, { type: 'null' }] }, id: STRING }, 'id'),
    },
    Late: { schema: object({ kind: ref('LateKind') }, 'kind') },
    LateKind: { schema: { enum: ['late'] } },

    Cat: { schema: { ...pet({ lives: INTEGER }), nullable: true } },
    Dog: { schema: { ...pet({ born: STRING }), nullable: true } },
    Pet: {
      schema: {
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { ...discriminator, mapping: { dog: 'Dog' } },
      },
      valid: [null, { kind: 'dog', born: '' }, { kind: 'Cat' }],
      mistyped: [{ kind: 'dog', born: 7 }],
    },
    Wrapped: {
      schema: { allOf: [{ oneOf: [ref('Cat'), ref('Dog')] }, { discriminator }] },
      valid: [{ kind: 'Dog', born: '' }],
      mistyped: [{ kind: 'Dog', born: 7 }],
    },

    Animal: {
      schema: {
        allOf: [
          object({ id: STRING }),
          { ...pet({}), discriminator: { ...discriminator, mapping: { lion: 'Lion' } } },
        ],
      },
      valid: [{ kind: 'lion', lives: 9 }],
      mistyped: [{ kind: 'lion', lives: 'nine' }],
    },
    Lion: { schema: { allOf: [ref('Animal'), object({ lives: INTEGER }, 'lives')] } },

    Defined: {
      schema: {
        oneOf: [ref('Defined/$defs/Fish'), ref('Defined/$defs/Bird')],
        discriminator,
        $defs: { Fish: pet({ fins: INTEGER }), Bird: pet({}) },
      },
      valid: [{ kind: 'Fish' }],
      mistyped: [{ kind: 'Fish', fins: '' }],
    },
  })
})

describe('extensions for enums', () => {
  const built = checkModels({
    Rights: {
      schema: { ...INTEGER, 'x-enumFlags': true, enum: [0, 1, 2, 8, 2 ** 40] },
      valid: [0, 3, 2 ** 40 + 9],
      invalid: [4, -1, 1.5],
      mistyped: ['1'],
    },
    Days: {
      schema: { ...STRING, 'x-enumFlags': true, enum: ['Mon', 'Tue'], nullable: true },
      valid: ['Mon', 'Mon, Tue', null],
      invalid: ['Mon, Wed', ''],
    },
    Level: {
      schema: {
        ...INTEGER,
        oneOf: [
          { const: 1, title: 'LOW', description: 'barely' },
          { const: 2, title: 'HIGH', deprecated: true },
        ],
      },
      valid: [1],
      mistyped: [3],
    },
    Size: { schema: { enum: ['s', 'm'], 'x-enumNames': { s: 'Small', m: 'Medium' } } },
    Azure: {
      schema: {
        enum: [1, 2],
        'x-ms-enum': {
          values: [
            { value: 2, name: 'Two', description: 'A pair' },
            { value: 1, name: 'One' },
          ],
        },
      },
    },
  })

  it('name the values, with their comments', () => {
    expect(built.exports).toMatchObject({
      LevelEnum: { LOW: 1, HIGH: 2 },
      SizeEnum: { Small: 's', Medium: 'm' },
      AzureEnum: { One: 1, Two: 2 },
    })
    const text = read(built.directory, 'api/models.ts').replace(/\s+/g, ' ')
    for (const member of ['/** barely */ LOW', '/** @deprecated */ HIGH', '/** A pair */ Two'])
      expect(text).toContain(member)
  })
})

describe('schemas that could multiply', () => {
  const nest = (depth: number, wrap: (inner: object) => object): object =>
    depth ? wrap(nest(depth - 1, wrap)) : STRING
  const nestedValue = (depth: number, wrap: (inner: unknown) => object, leaf: unknown): unknown =>
    depth ? wrap(nestedValue(depth - 1, wrap, leaf)) : leaf

  it.each<[string, (inner: object) => object, (inner: unknown) => object]>([
    [
      'maps with properties',
      (inner) => ({
        additionalProperties: STRING,
        properties: { a: { properties: { b: inner } } },
      }),
      (inner) => ({ a: { b: inner } }),
    ],
    [
      'maps with a required key',
      (inner) => ({ required: ['a'], additionalProperties: inner }),
      (inner) => ({ a: inner }),
    ],
  ])('stay small for %s inside each other', async (_, wrapSchema, wrapValue) => {
    const { exports, directory } = await build(description({}, { T: nest(30, wrapSchema) }))
    expect(read(directory, 'api/models.ts').length).toBeLessThan(80_000)
    const verdicts = ['a', 1].map(
      (leaf) => exports.T.safeParse(nestedValue(30, wrapValue, leaf)).success,
    )
    expect(verdicts).toEqual([true, false])
  })

  it('walk a lattice of unions once', async () => {
    const columns = [0, 1, 2, 3, 4, 5]
    const row = (level: number) =>
      columns.map((column) => [
        `Row${level}Column${column}`,
        level === 20
          ? object({ k: { const: column } }, 'k')
          : { anyOf: columns.map((below) => ref(`Row${level + 1}Column${below}`)) },
      ])
    const schemas = Object.fromEntries(Array.from({ length: 21 }, (_, level) => row(level)).flat())
    const output = project()
    const Both = { allOf: [object({ at: { ...STRING, format: 'date' } }), ref('Row0Column0')] }
    await generate({ input: description({}, { ...schemas, Both }), output, dates: true })
    expect(read(output, 'models.ts').length).toBeLessThan(80_000)
    const { Row19Column0 } = await import(join(output, 'models.ts'))
    expect([5, 6].map((k) => Row19Column0.safeParse({ k }).success)).toEqual([true, false])
  })

  it.each([{}, { dates: true, unknownKeys: 'strip' }] as const)(
    'take a long chain of allOf, with %j',
    async (options) => {
      const length = 3000
      const link = (index: number) => ({
        allOf: [
          ...(index ? [ref(`Link${index - 1}`)] : []),
          object({ [`day${index}`]: { ...STRING, format: 'date' } }),
        ],
      })
      const schemas = Array.from({ length }, (_, index) => [`Link${index}`, link(index)])
      const input = description({}, Object.fromEntries(schemas))
      expect((await generate({ input, output: project(), ...options })).models).toBe(length)
    },
  )

  it('keep the values of an enum whose pattern takes too long', async () => {
    const values = ['a', 'a'.repeat(40), `${'a'.repeat(40)}c`, 'aa', 'b']
    const { exports } = await build(
      description({}, { T: { ...STRING, pattern: '^(a|a)+b$|^a+c?$', enum: values } }),
    )
    expect(exports.T.options).toEqual(values.slice(0, -1))
  })
})
