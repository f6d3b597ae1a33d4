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
