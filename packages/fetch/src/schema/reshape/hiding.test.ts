import { expect, it } from 'vitest'
import { startEvaluation } from '../evaluate.ts'
import { anyOf } from '../keywords/composition.ts'
import type { Keyword, SchemaNode } from '../node.ts'
import { withoutKeys } from './reshape.ts'

it('stops trying branches on a hopeless value, and still hides what any of them names', () => {
  let tries = 0
  const counting: Keyword = { schema: {}, check: () => void tries++ }
  const branch = (name: string): SchemaNode => ({
    type: 'object',
    properties: {
      n: { keywords: [counting] },
      [name]: {},
      secret: { optional: true, hidden: true },
    },
  })
  const node: SchemaNode = {
    type: 'array',
    items: { keywords: [anyOf([branch('a'), branch('b')])] },
  }
  const rows = Array.from({ length: 5000 }, () => ({ n: 1, secret: 's' }))

  const { value } = withoutKeys(node, rows, { hides: true }, startEvaluation())
  expect(value).toEqual(rows.map(() => ({ n: 1 })))
  expect(tries).toBeLessThan(1000)
})

it('strips no hidden key of an object that allows other keys, and still hides it', () => {
  const properties = { secret: { optional: true, hidden: true } }
  const open: SchemaNode = { type: 'object', properties, additional: {} }
  const limiting: SchemaNode = { type: 'object', unknownKeys: 'strip', properties }
  const node: SchemaNode = { keywords: [anyOf([limiting, open])] }
  const left = (options: object) =>
    withoutKeys(node, { secret: 's' }, options, startEvaluation()).value
  expect([left({ keys: 'asDeclared' }), left({ hides: true })]).toEqual([{ secret: 's' }, {}])
})
