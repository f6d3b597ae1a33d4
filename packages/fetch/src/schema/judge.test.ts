import { expect, it } from 'vitest'
import { listOf, object, optional, STRING, spelled } from '../../test/nodes.ts'
import { startEvaluation } from './evaluate.ts'
import { judge, judgeRequest, type Verdict } from './judge.ts'

const passed = (verdict: Verdict) => (verdict.issues ? spelled(verdict.issues) : verdict.value)
const PERSON = object({ name: STRING, nick: optional(STRING) })

class Person {
  readonly #name: unknown
  age = 3
  constructor(name: unknown) {
    this.#name = name
  }
  get name() {
    return this.#name
  }
  get secret() {
    return 'hidden'
  }
  toJSON() {
    return 'something else'
  }
}

it('gives a valid value back as it is', () => {
  const value = [{ name: 'a', other: {} }]
  expect(passed(judge(listOf(PERSON), value, startEvaluation()))).toBe(value)
  expect(passed(judgeRequest(listOf(PERSON), value))).toBe(value)
})

it('gives no more issues than the limit, but every null that a lenient call may leave out', () => {
  const node = listOf(listOf(PERSON))
  const value = Array(5).fill(Array(7).fill({ name: 'a', nick: null }))
  const count = (isLenient: boolean) =>
    judge(node, value, startEvaluation({ limit: 10, isLenient })).issues?.length
  expect([count(false), count(true)]).toEqual([10, 35])
})

it('sends an instance as what was judged: its own keys and its declared getters', () => {
  const date = new Date(0)
  const node = object({ people: listOf(PERSON) })
  const sent = passed(judgeRequest(node, { people: [new Person('a')], date }))
  expect(sent).toStrictEqual({ people: [{ age: 3, name: 'a' }], date })
})

it('judges the getters of an instance', () => {
  expect(passed(judgeRequest(PERSON, new Person(1)))).toEqual(['name: expected string'])
})

it('leaves an instance alone where no schema describes an object', () => {
  const value = { any: new Person('a') }
  expect(passed(judgeRequest(object({ any: {} }), value))).toBe(value)
})
