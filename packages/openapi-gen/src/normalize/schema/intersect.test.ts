import { describe, expect, it } from 'vitest'
import {
  BOOLEAN,
  intersection,
  number,
  object,
  optional,
  patterns,
  ref,
  string,
  union,
} from '../../../test/ir.ts'
import { kindsReader, type Resolve } from '../../ir/composition.ts'
import { type Check, NEVER, NULL, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { intersect, type Scope } from './intersect.ts'
import { alternativesCounter } from './keep-apart.ts'

type Row = [name: string, first: Schema, second: Schema, result: Schema | undefined]

const having = (...names: string[]) => object(names.map((name) => optional(name, string())))
const CLOSED = { ...having('id'), additional: NEVER }
const SHORT = string({ maxLength: 9 })
const NOT_NULL: Check[] = [{ kind: 'not', schema: NULL }]
const [CAT, DOG] = [ref('Cat'), ref('Dog')]

const MODELS: Record<string, Schema> = {
  Any: UNKNOWN,
  Code: SHORT,
  MaybeCat: union(having('lives'), NULL),
  Cat: having('lives'),
  Dog: having('tricks'),
  Puppy: having('tricks', 'weeks'),
  Pet: union(CAT, DOG),
}
const resolve: Resolve = ({ id }) => MODELS[id] ?? UNKNOWN
const scope: Scope = {
  head: resolve,
  descendsFrom: (id, ancestor) => id === 'Puppy' && ancestor === 'Dog',
  kindsOf: kindsReader(resolve),
  countAlternatives: alternativesCounter(resolve),
  limitsKeys: (schema) => schema === CLOSED,
  intersectLater: intersection,
  mayInline: true,
}

describe('in either order', () => {
  it.each<Row>([
    ['anything and a type', UNKNOWN, SHORT, SHORT],
    ['a check and a type', { ...UNKNOWN, checks: NOT_NULL }, SHORT, { ...SHORT, checks: NOT_NULL }],
    ['two types', string(), number(), undefined],
    ['a type and the keywords of another', BOOLEAN, { ...SHORT, inferred: true }, BOOLEAN],
    ['a model and itself', CAT, ref('Cat'), CAT],
    ['a model and its descendant', DOG, ref('Puppy'), ref('Puppy')],
    ['a model and its own type', ref('Code'), string(), ref('Code')],
    ['a nullable model and its own type', ref('MaybeCat'), object([]), ref('MaybeCat')],
    ['a model of anything and a type', ref('Any'), SHORT, SHORT],
    [
      'a checked model and a limit',
      { ...ref('Code'), checks: NOT_NULL },
      string({ minLength: 1 }),
      { ...SHORT, minLength: 1, checks: NOT_NULL },
    ],
    ['two nullable types', union(string(), NULL), union(SHORT, NULL), union(SHORT, NULL)],
    ['two types that share only null', union(string(), NULL), union(number(), NULL), NULL],
    ['a nullable type and one that is not', union(string(), NULL), SHORT, SHORT],
    ['a union and one of its types', union(string(), number()), SHORT, SHORT],
    ['a union and none of its types', union(string(), number()), BOOLEAN, undefined],
    [
      'a union and the keywords of one of its types',
      union(string(), number()),
      { ...SHORT, inferred: true },
      union(SHORT, number()),
    ],
    ['two unions', union(string(), number()), union(BOOLEAN, SHORT), SHORT],
    [
      'an object and a union of models',
      having('id'),
      union(CAT, DOG),
      intersection(having('id'), union(CAT, DOG)),
    ],
    [
      'an intersection and its own type',
      intersection(CAT, DOG),
      object([]),
      intersection(CAT, DOG),
    ],
    ['an intersection and a scalar', intersection(CAT, DOG), string(), undefined],
    ['an intersection and never', intersection(CAT, DOG), NEVER, NEVER],
  ])('intersects %s', (_, first, second, result) => {
    expect(intersect(first, second, scope)).toEqual(result)
    expect(intersect(second, first, scope)).toEqual(result)
  })
})

describe('in the order written', () => {
  const tagged = (schema: Schema): Schema => ({
    kind: 'tagged',
    property: 'kind',
    values: ['cat'],
    required: true,
    schema,
  })
  const inferred = [{ ...SHORT, inferred: true }, number({ minimum: 0, inferred: true })] as const

  it.each<Row>([
    ['two models', CAT, DOG, { ...having('lives', 'tricks'), bases: ['Cat', 'Dog'] }],
    ['an object and a model', having('id'), CAT, { ...having('id', 'lives'), bases: ['Cat'] }],
    [
      'a tagged object and another',
      tagged(having('lives')),
      having('id'),
      tagged(having('lives', 'id')),
    ],
    ['the keywords of two types', ...inferred, union(...inferred)],
    [
      'an intersection and an object',
      intersection(CAT, DOG),
      having('id'),
      intersection(CAT, DOG, having('id')),
    ],
    [
      'an object and a named union, which keeps its name',
      having('id'),
      ref('Pet'),
      intersection(ref('Pet'), having('id')),
    ],
    [
      'a closed object and a union, whose branches it must know',
      CLOSED,
      union(CAT, DOG),
      union(
        { ...having('id', 'lives'), additional: NEVER, bases: ['Cat'] },
        { ...having('id', 'tricks'), additional: NEVER, bases: ['Dog'] },
      ),
    ],
    [
      'a checked union of objects and scalars, whose check holds for both',
      { ...union(CAT, DOG, string()), checks: NOT_NULL },
      union(having('id'), SHORT),
      union(intersection(union(having('id'), SHORT), { ...union(CAT, DOG), checks: NOT_NULL }), {
        ...SHORT,
        checks: NOT_NULL,
      }),
    ],
  ])('intersects %s', (_, first, second, result) => {
    expect(intersect(first, second, scope)).toEqual(result)
  })

  it('leaves a model beside an object where it may not be copied', () => {
    const result = intersect(CAT, having('id'), { ...scope, mayInline: false })
    expect(result).toEqual(intersection(CAT, having('id')))
  })
})

describe('two unions of strings', () => {
  const unionOfSize = (letter: string, length: number, inferred?: true) =>
    union(
      ...Array.from({ length }, (_, index) =>
        string({ patterns: patterns(letter + index), inferred }),
      ),
    )
  const checkedBy = (kept: Schema, whenTrue: Schema, condition = UNKNOWN): Schema => ({
    ...kept,
    checks: [{ kind: 'conditional', condition, whenTrue, whenFalse: UNKNOWN }],
  })

  it('are multiplied out up to 64 members', () => {
    const result = intersect(unionOfSize('a', 8), unionOfSize('b', 8), scope)
    expect(result).toHaveProperty('members.length', 64)
    expect(result).toHaveProperty('members.9.patterns', patterns('a1', 'b1'))
  })

  it('are multiplied out to more if they had that many', () => {
    const result = intersect(unionOfSize('a', 100), union(SHORT, number()), scope)
    expect(result).toHaveProperty('members.length', 100)
    expect(result).toHaveProperty('members.99.maxLength', 9)
  })

  const [stated, other, inferred] = [
    unionOfSize('a', 9),
    unionOfSize('b', 8),
    unionOfSize('c', 8, true),
  ]
  it.each<Row>([
    ['the first checked by the second', stated, other, checkedBy(stated, other)],
    [
      'inferred types checking only their own',
      stated,
      inferred,
      checkedBy(stated, inferred, string()),
    ],
    ['stated types giving the type', inferred, stated, checkedBy(stated, inferred, string())],
  ])('are otherwise kept apart, with %s', (_, first, second, result) => {
    expect(intersect(first, second, scope)).toEqual(result)
  })
})
