import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import {
  build,
  checkModels,
  description,
  INTEGER,
  object,
  ok,
  project,
  read,
  ref,
  STRING,
} from './support.ts'

const child = (parent: string, properties: object, ...required: string[]) => ({
  allOf: [ref(parent), object(properties, ...required)],
})
const tag = (value: unknown) => ({ const: value })

describe('allOf', () => {
  const built = checkModels({
    Named: { schema: object({ name: { ...STRING, minLength: 2 }, note: STRING }) },
    Person: {
      schema: {
        allOf: [
          ref('Named'),
          object({ name: { maxLength: 3 }, age: INTEGER }),
          { required: ['name', 'age'] },
        ],
      },
      valid: [{ name: 'abc', age: 1 }],
      invalid: [
        { name: 'a', age: 1 },
        { name: 'abcd', age: 1 },
      ],
      mistyped: [{ name: 'ab' }, { age: 1 }],
    },
    Sealed: { schema: { ...object({ a: STRING }), additionalProperties: false } },
    SealedChild: {
      schema: child('Sealed', { b: INTEGER }),
      valid: [{ a: '', b: 1 }],
      mistyped: [{ c: 1 }],
    },
    Range: {
      schema: { allOf: [{ ...INTEGER, minimum: 1 }, { maximum: 9 }, { multipleOf: 3 }] },
      valid: [3],
      invalid: [0, 4, 12],
    },
    Narrowed: {
      schema: { allOf: [{ enum: ['a', 'bb', 'cc'] }, { enum: ['a', 'bb'] }, { minLength: 2 }] },
      valid: ['bb'],
      mistyped: ['a', 'cc'],
    },
    Node: {
      schema: object({ next: { allOf: [ref('Node'), { required: ['id'] }] }, id: INTEGER }),
      valid: [{ next: { id: 1, next: { id: 2 } } }],
      invalid: [{ next: { id: 1, next: { id: 2, next: {} } } }],
    },
    EitherKey: {
      schema: {
        ...object({ a: STRING, b: STRING }),
        oneOf: [{ required: ['a'] }, { required: ['b'] }],
      },
      valid: [{ a: '' }, { a: '', b: '' }],
      mistyped: [{}, { b: 1 }],
    },
    SealedEither: {
      schema: {
        allOf: [ref('Sealed'), { anyOf: [object({ x: STRING }, 'x'), object({ y: STRING }, 'y')] }],
      },
      valid: [{ a: '', y: '' }],
      mistyped: [{ a: '' }, { x: '', z: 1 }],
    },
    Overlapping: {
      schema: { anyOf: [object({ a: STRING }), object({ b: STRING })] },
      valid: [{ a: '1', b: '2' }],
    },
  })

  it('merges objects into one', () => {
    expect(Object.keys(built.exports.Person.shape)).toEqual(['name', 'note', 'age'])
  })
})

describe('a discriminator on a union', () => {
  const built = checkModels(
    {
      Card: { schema: object({ kind: STRING, number: STRING }, 'kind', 'number') },
      Bank: { schema: object({ kind: STRING, iban: STRING }, 'kind', 'iban') },
      Mapped: {
        schema: {
          oneOf: [ref('Card'), ref('Bank')],
          discriminator: {
            propertyName: 'kind',
            mapping: { visa: '#/components/schemas/Card', amex: 'Card' },
          },
        },
        valid: [
          { kind: 'amex', number: '' },
          { kind: 'Bank', iban: '' },
        ],
        mistyped: [
          { kind: 'visa', iban: '' },
          { kind: 'Card', number: '' },
        ],
      },
      Cards: { schema: { type: 'array', items: ref('Card') } },
      MaybeBank: { schema: { ...ref('Bank'), nullable: true } },
      NotAllObjects: {
        schema: {
          oneOf: [ref('Cards'), ref('Card'), ref('MaybeBank')],
          discriminator: {
            propertyName: 'kind',
            mapping: { list: 'Cards', card: 'Card', bank: 'MaybeBank' },
          },
        },
        valid: [[], null, { kind: 'card', number: '' }, { kind: 'bank', iban: '' }],
        mistyped: [{ kind: 'list' }],
      },
      Other: { schema: object({ kind: STRING }) },
      Defaulted: {
        schema: {
          oneOf: [ref('Other'), ref('Card')],
          discriminator: { propertyName: 'kind', defaultMapping: 'Other' },
        },
        valid: [{}, { kind: 'gift' }, { kind: 'Card', number: '' }],
        invalid: [{ kind: 'Card' }],
      },
      Circle: { schema: { ...object({ radius: INTEGER }, 'radius'), additionalProperties: false } },
      Square: { schema: object({ type: { enum: ['square'] }, side: INTEGER }, 'side') },
      Implied: {
        schema: { oneOf: [ref('Circle'), ref('Square')], discriminator: { propertyName: 'type' } },
        valid: [
          { type: 'Circle', radius: 1 },
          { radius: 1 },
          { side: 1 },
          { type: 'square', side: 1 },
        ],
        mistyped: [{ type: 'square', radius: 1 }],
      },
      On: { schema: object({ code: INTEGER, since: STRING }, 'code', 'since') },
      Off: { schema: object({ code: INTEGER }, 'code') },
      Numeric: {
        schema: {
          oneOf: [ref('On'), ref('Off')],
          discriminator: { propertyName: 'code', mapping: { 1: 'On', 0: 'Off' } },
        },
        valid: [{ code: 0 }, { code: 1, since: '' }],
        mistyped: [{ code: 1 }, { code: '0' }],
      },
      Leaf: { schema: object({ op: tag('leaf'), value: INTEGER }, 'op', 'value') },
      Expression: {
        schema: {
          nullable: true,
          oneOf: [
            ref('Leaf'),
            object(
              { op: { enum: ['and', 'or'] }, of: { type: 'array', items: ref('Expression') } },
              'op',
              'of',
            ),
          ],
        },
        valid: [null, { op: 'or', of: [{ op: 'and', of: [{ op: 'leaf', value: 1 }] }] }],
        mistyped: [{ op: 'or', of: [{ op: 'leaf' }] }],
      },
      Nested: {
        schema: {
          oneOf: [ref('Mapped'), object({ kind: tag('cash') }, 'kind')],
          discriminator: { propertyName: 'kind' },
        },
        valid: [{ kind: 'cash' }, { kind: 'visa', number: '' }],
        mistyped: [{ kind: 'Mapped', number: '' }],
      },
    },
    {},
    `export const detail = (payment: generated.MappedModel): string => (payment.kind === 'Bank' ? payment.iban : payment.number)`,
  )

  it('reports the mismatch inside the branch that the tag names', () => {
    expect(built.exports.Mapped.safeParse({ kind: 'Bank' }).error.issues).toMatchObject([
      { path: ['iban'] },
    ])
    expect(
      built.exports.Expression.safeParse({ op: 'or', of: [{ op: 'leaf' }] }).error.issues,
    ).toMatchObject([{ path: ['of', 0, 'value'] }])
  })
})

describe('a parent that its children inherit from', () => {
  const mapping = { cat: 'Cat', dog: 'Dog', puppy: 'Puppy' }
  checkModels(
    {
      Pet: {
        schema: {
          ...object({ type: STRING, friend: ref('Pet') }, 'type'),
          discriminator: { propertyName: 'type', mapping },
        },
        valid: [{ type: 'cat', lives: 9, friend: { type: 'puppy', tricks: 0, weeks: 1 } }],
        tolerated: [{ type: 'Pet' }],
        mistyped: [{ type: 'cat' }, { type: 'puppy', tricks: 0 }, { type: 'fish' }],
      },
      Cat: {
        schema: child('Pet', { lives: INTEGER }, 'lives'),
        valid: [{ type: 'cat', lives: 1 }],
        mistyped: [{ type: 'dog', lives: 1 }],
      },
      Dog: {
        schema: child('Pet', { tricks: INTEGER }, 'tricks'),
        valid: [{ type: 'puppy', tricks: 1 }],
      },
      Puppy: {
        schema: child('Dog', { weeks: INTEGER }, 'weeks'),
        mistyped: [{ type: 'dog', tricks: 1, weeks: 1 }],
      },

      Event: {
        schema: { ...object({ name: STRING }, 'name'), discriminator: { propertyName: 'name' } },
        valid: [{ name: 'Click', x: 1 }, { name: 'Event' }, { name: 'key', code: '' }],
        tolerated: [{ name: 'Unlisted', more: 1 }],
        mistyped: [{ name: 'Click' }, { name: 'key' }],
      },
      Click: { schema: child('Event', { x: INTEGER }, 'x') },
      Key: {
        schema: { ...child('Event', { code: STRING }, 'code'), 'x-ms-discriminator-value': 'key' },
      },

      Vehicle: {
        schema: {
          ...object({ kind: { enum: ['car', 'bike'] } }, 'kind'),
          oneOf: [ref('Car'), ref('Bike')],
          discriminator: { propertyName: 'kind' },
        },
        valid: [{ kind: 'car', doors: 1 }, { kind: 'bike' }],
        mistyped: [{ kind: 'car' }],
      },
      Car: { schema: child('Vehicle', { doors: INTEGER }, 'doors'), mistyped: [{ doors: 1 }] },
      Bike: { schema: { allOf: [ref('Vehicle')] } },
      Rented: {
        schema: child('Vehicle', { until: STRING }, 'until'),
        valid: [{ kind: 'bike', until: '' }],
        mistyped: [{ kind: 'car', until: '' }],
      },

      Entity: {
        schema: {
          ...object({ t: STRING }, 't'),
          discriminator: { propertyName: 't', mapping: { member: 'Member', user: 'User' } },
        },
        valid: [{ t: 'user', mail: '' }, { t: 'member' }],
        mistyped: [{ t: 'user' }],
      },
      Member: {
        schema: {
          allOf: [ref('Entity')],
          discriminator: { propertyName: 't', mapping: { user: 'User' } },
        },
        valid: [{ t: 'member' }, { t: 'user', mail: '' }],
        mistyped: [{ t: 'user' }],
      },
      User: { schema: child('Member', { mail: STRING }, 'mail') },
    },
    {},
    `export const count = (pet: generated.PetModel): number => (pet.type === 'cat' ? pet.lives : pet.tricks)
    export const asPet = (cat: generated.CatModel): generated.PetModel => cat`,
  )
})

it('stays small and shallow on long chains and dense cycles', async () => {
  const range = (length: number) => Array.from({ length }, (_, index) => index)
  const schemas = Object.fromEntries([
    ...range(3000).map((n) => [
      `Link${n}`,
      object({ next: n < 2999 ? ref(`Link${n + 1}`) : STRING }),
    ]),
    ...range(3000).map((n) => [`Alias${n}`, n < 2999 ? ref(`Alias${n + 1}`) : STRING]),
    ...range(120).map((n) => [
      `Heir${n}`,
      n < 119 ? child(`Heir${n + 1}`, { [`p${n}`]: INTEGER }) : object({ root: STRING }, 'root'),
    ]),
    ...range(8).map((n) => [
      `Knot${n}`,
      object(
        Object.fromEntries(range(8).map((m) => [`to${m}`, child(`Knot${m}`, { weight: INTEGER })])),
      ),
    ]),
  ])
  const { exports, directory } = await build(description({}, schemas))
  expect(read(directory, 'api/models.ts').length).toBeLessThan(JSON.stringify(schemas).length * 5)
  expect([
    exports.Link0.parse({ next: {} }),
    exports.Alias0.parse('a'),
    exports.Heir0.parse({ root: '' }),
  ]).toEqual([{ next: {} }, 'a', { root: '' }])
  expect(exports.Heir0.safeParse({ p0: 1 }).success).toBe(false)
  expect(exports.Knot0.safeParse({ to1: { to2: { to1: { weight: 'x' } } } }).success).toBe(false)
})

it('validates with one schema what a description repeats, and no more than that', async () => {
  const wide = (last: object) =>
    object({
      ...Object.fromEntries([...'abcdefghi'].map((name) => [name, STRING])),
      last,
      holder: ref('Holder'),
    })
  const Holder = {
    nullable: true,
    ...object(
      {
        one: wide(INTEGER),
        two: wide({ ...INTEGER, description: 'Other words' }),
        three: wide(STRING),
      },
      'one',
      'two',
      'three',
    ),
  }
  const { exports } = await build(description({}, { Holder }))
  const { one, two, three } = exports.Holder.unwrap().shape
  expect([one === two, one === three]).toEqual([true, false])
  expect([two, three].map((schema) => schema.safeParse({ last: 1, holder: null }).success)).toEqual(
    [true, false],
  )
})

it.each<[string, (next: object) => object]>([
  ['oneOf', (next) => ({ oneOf: [next, object({ tag: STRING })] })],
  ['nullable allOf', (next) => ({ allOf: [next], nullable: true })],
  ['not', (next) => ({ not: next })],
])('generates a chain of %s that is longer than the call stack', async (_, link) => {
  const length = 6000
  const chain = Array.from({ length }, (_, n) => [
    `Link${n}`,
    n + 1 < length ? link(ref(`Link${n + 1}`)) : object({}),
  ])
  const schemas = { ...Object.fromEntries(chain), Heir: child('Link0', { own: STRING }) }
  const parameters = [{ name: 'q', in: 'query', schema: ref('Link0') }]
  const input = description({ '/': { get: { parameters, ...ok(ref('Link0')) } } }, schemas)
  expect((await generate({ input, output: project(), mocks: true })).models).toBe(length + 1)
})
