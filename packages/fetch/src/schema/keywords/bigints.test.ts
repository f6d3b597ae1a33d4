import { expect, it } from 'vitest'
import { checkNodes, having } from '../../../test/nodes.ts'
import type { Direction, Keyword } from '../node.ts'
import { asBigint, asDouble } from './bigints.ts'

const BIG = 2n ** 63n - 1n

checkNodes({
  asBigint: [having(asBigint()), [1, BIG], [0.5, 'expected integer'], ['1', 'expected integer']],
  asDouble: [having(asDouble()), [0.5, BIG], ['1', 'expected number']],
})

it.each<[() => Keyword, Direction, unknown, unknown]>([
  [asBigint, 'decode', 1, 1n],
  [asBigint, 'decode', BIG, BIG],
  [asBigint, 'decode', 2 ** 53, 'expected integer'],
  [asBigint, 'encode', 1n, 1],
  [asBigint, 'encode', BIG, BIG],
  [asBigint, 'encode', 1, 'expected bigint'],
  [asDouble, 'decode', 10n ** 21n, 1e21],
  [asDouble, 'encode', 0.5, 0.5],
  [asDouble, 'encode', 1n, 'expected number'],
])('%o: to %s %o gives %o', async (keyword, direction, given, expected) => {
  const context = { isLenient: false, fits: () => true }
  const { value, fault } = await keyword().conversion![direction](given, context)
  expect(fault?.issue?.message ?? value).toBe(expected)
})
