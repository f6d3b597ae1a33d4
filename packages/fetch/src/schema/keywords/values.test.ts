import { expect, it } from 'vitest'
import { checkNodes, having, issuesIn } from '../../../test/nodes.ts'
import { equalsOneOf, file, flags, openEnum, openFlags } from './values.ts'

const UNLISTED = 'not one of the allowed values'

checkNodes({
  equalsOneOf: [
    having(equalsOneOf([{ a: [1], b: 2 }, 2n ** 60n])),
    [{ b: 2, a: [1] }, 2n ** 60n],
    [{ a: [1] }, UNLISTED],
    [2n ** 60n + 1n, UNLISTED],
  ],
  'flags as bits': [
    having(flags([1, 6, 2 ** 40])),
    [0, 7, 2 ** 40 + 1],
    [2, UNLISTED],
    [1.5, UNLISTED],
    [-1, UNLISTED],
  ],
  'flags as names': [
    having(flags(['Mon', 'Tue'])),
    ['Mon', 'Tue, Mon'],
    ['Mon, Wed', UNLISTED],
    ['', UNLISTED],
  ],
  file: [having(file()), [new Blob([])], ['text', 'expected a file']],
})

it.each([
  [openEnum, [1, 3, 4], [3, 4]],
  [openFlags, [1, 3, 4], [4]],
])('%o refuses values only where enums are closed', (keyword, values, refused) => {
  const refusedIf = (closesEnums: boolean) =>
    values.filter((value) => issuesIn(having(keyword([1, 2])), value, { closesEnums }).length > 0)
  expect([refusedIf(false), refusedIf(true)]).toEqual([[], refused])
})
