// Where several schemas lead to one recursive model, a careless walk doubles its work at each level.
import { describe, expect, it } from 'vitest'
import { having, INTEGER, object, optional, STRING } from '../../test/nodes.ts'
import type { Verdict } from './judge.ts'
import { allOf, anyOf, asDate, ifThenElse, unevaluatedProperties } from './keywords/index.ts'
import { type Keyword, model, type SchemaNode } from './node.ts'
import { decode, encode } from './parse.ts'

/** Makes an object with these properties, and with those that every level has. */
type Level = (properties?: SchemaNode['properties']) => SchemaNode

const branchesOf = (level: Level) =>
  anyOf(['title', 'url', 'code'].map((name) => level({ [name]: STRING })))

const SHAPES: Record<string, (level: Level) => SchemaNode> = {
  'a union': (level) => having(branchesOf(level)),
  'a union whose branches all match': (level) =>
    having(anyOf([1, 2, 3].map(() => level({ code: STRING })))),
  unevaluatedProperties: (level) =>
    having(branchesOf(level), unevaluatedProperties({ type: 'never' })),
  'a condition': (level) =>
    having(allOf([level({ code: STRING })]), ifThenElse(level({ code: {} }), level(), level())),
  'allOf with anyOf': (level) => having(allOf([level()]), branchesOf(level)),
}

/** What lies at the bottom, and whether it passes when strict and when lenient. */
const BOTTOMS: [object, boolean, boolean][] = [
  [{}, true, true],
  [{ n: 0.5 }, false, true],
  [{ n: null }, false, false],
  [{ n: 'text' }, false, false],
]

/** Far more than linear work needs. It ends a run that would otherwise take for ever. */
const MAX_VISITS = 200_000

describe.each(Object.entries(SHAPES))('a recursive model with %s', (_, shape) => {
  function measure(run: typeof decode, depth: number, bottom: object, isLenient: boolean) {
    let visits = 0
    const visit = (): undefined => {
      if (++visits > MAX_VISITS) throw new Error('Too many visits')
    }
    // The evaluator checks a keyword, and the second pass asks it for the members that it declares.
    const counter: Keyword = { schema: {}, check: visit, membersOf: visit }
    const level: Level = (own) => {
      const shared = { child: optional({ ref: root }), at: having(asDate()), n: optional(INTEGER) }
      return object({ ...shared, ...own }, { unknownKeys: 'strip', keywords: [counter] })
    }
    const root: SchemaNode = model(() => shape(level))
    const own = { code: 'c', at: run === decode ? '2025-03-01' : new Date(0) }
    let value: object = { ...own, ...bottom }
    for (let index = 1; index < depth; index++) value = { ...own, child: value }
    const { issues } = run(root, value, { isLenient }) as Verdict
    return { visits, passes: !issues }
  }

  it.each([decode, encode])('takes work in step with the depth to %o', (run) => {
    for (const [bottom, ...verdicts] of BOTTOMS) {
      for (const isLenient of [false, true]) {
        const shallow = measure(run, 30, bottom, isLenient)
        const deep = measure(run, 120, bottom, isLenient)
        const name = JSON.stringify({ bottom, isLenient })
        expect(deep.passes, name).toBe(verdicts[Number(isLenient)])
        // Linear work grows 4 times, and quadratic work 16 times.
        expect(deep.visits / shallow.visits, name).toBeLessThan(5)
      }
    }
  })
})
