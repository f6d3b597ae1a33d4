// What protects the generator while it runs the runtime's evaluator on a description's schemas.
import { describe, expect, it } from 'vitest'
import { objectOf } from '../src/ir/build.ts'
import { NULL, type Schema, STRING, UNKNOWN } from '../src/ir/schema.ts'
import { createValidator } from '../src/ir/validator.ts'
import { withBudget } from '../src/shared/budget.ts'

const link = (index: number): Schema => ({ kind: 'ref', id: String(index) })
const holding = (schema: Schema) => objectOf([{ name: 'a', schema, required: false }])

describe.each(['keep', 'reject'] as const)('with unknown keys on %s', (unknownKeys) => {
  const chainOf = (length: number, wrap: (next: Schema) => Schema) => {
    const schemas = Array.from({ length }, (_, index) => wrap(link(index + 1)))
    const last = holding(STRING)
    return createValidator({ unknownKeys, resolve: ({ id }) => schemas[Number(id)] ?? last })
  }

  it.each<[string, (next: Schema) => Schema]>([
    ['references', (next) => next],
    ['unions', (next) => ({ kind: 'union', members: [next, STRING] })],
    ['nullable schemas', (next) => ({ kind: 'union', members: [next, NULL] })],
    ['intersections', (next) => ({ kind: 'intersection', members: [next, holding(STRING)] })],
  ])('passes a value through a short chain of %s, and refuses it in a very long one', (_, wrap) => {
    const verdicts = [150, 20_000].map((length) => chainOf(length, wrap)(link(0), { a: 'x' }))
    expect(verdicts).toEqual([true, false])
  })

  it('passes a value beside a very long chain that does not apply to it', () => {
    const check = { condition: UNKNOWN, whenTrue: UNKNOWN, whenFalse: link(0) }
    const schema: Schema = { ...holding(STRING), checks: [{ kind: 'conditional', ...check }] }
    expect(chainOf(20_000, (next) => next)(schema, { a: 'x' })).toBe(true)
  })

  it('refuses a value that is nested more deeply than the call stack allows', () => {
    const model = holding(link(0))
    const accepts = createValidator({ unknownKeys, resolve: () => model })
    const nest = (length: number) => Array.from({ length }).reduce((a) => ({ a }), {})
    expect([accepts(model, nest(190)), accepts(model, nest(20_000))]).toEqual([true, false])
  })
})

it('gives up on a pattern that backtracks without end', () => {
  const schema: Schema = { kind: 'string', patterns: [{ source: '^(a|a)+$|b', flags: '' }] }
  const accepts = createValidator()
  expect([accepts(schema, 'ab'), accepts(schema, `${'a'.repeat(60)}b`)]).toEqual([true, false])
})

it('charges each visit to the budget', () => {
  const members = Array.from({ length: 2000 }, (_, n): Schema => ({ kind: 'enum', values: [n] }))
  const schema: Schema = { kind: 'array', prefix: [], items: { kind: 'union', members } }
  const judge = (length: number) =>
    withBudget(() => createValidator()(schema, Array(length).fill(1999)))
  expect(judge(10)).toBe(true)
  expect(() => judge(2000)).toThrow(/steps of work/)
})
