import { checkNodes, having } from '../../../test/nodes.ts'
import {
  exclusiveMaximum,
  exclusiveMinimum,
  maximum,
  minimum,
  multipleOf,
  numberOrBigint,
  unrounded,
} from './numbers.ts'

const BIG = 2n ** 63n - 1n
const TOO_BIG = 'too big for a number: it needs format: int64, and --int64 bigint'

checkNodes({
  minimum: [
    having(minimum(1)),
    [1, BIG, '0', null],
    [0.5, '~must be at least 1'],
    [0n, '~must be at least 1'],
  ],
  maximum: [having(maximum(BIG)), [BIG, 1], [BIG + 1n, `~must be at most ${BIG}`]],
  exclusiveMinimum: [having(exclusiveMinimum(0)), [0.1], [0, '~must be over 0']],
  exclusiveMaximum: [having(exclusiveMaximum(0)), [-0.1], [0, '~must be under 0']],
  'multipleOf a fraction': [
    having(multipleOf(0.01)),
    [0, 0.07, -19.99, 1e9 + 0.01, BIG],
    [0.075, '~must be a multiple of 0.01'],
  ],
  'multipleOf a whole number': [
    having(multipleOf(10)),
    [-20, 1e23, 10n ** 30n],
    [15, '~must be a multiple of 10'],
    [2 ** 53 - 1, '~must be a multiple of 10'],
    [BIG, '~must be a multiple of 10'],
  ],
  unrounded: [having(unrounded()), [0.5, 2 ** 53 - 1], [-(2 ** 53), TOO_BIG]],
  numberOrBigint: [
    having(numberOrBigint('integer')),
    [1, BIG],
    [0.5, '~expected integer'],
    [2 ** 53, TOO_BIG],
    ['1', 'expected integer'],
  ],
})
