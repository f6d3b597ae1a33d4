import { isFlagCombination } from '../schema/keywords/values.ts'
import { type Check, check } from './check.ts'

/** A check for an enum with `x-enumFlags`, whose values combine. */
export function flagCombinations(flags: readonly (string | number | boolean)[]): Check {
  return check((value, report) => {
    if (!isFlagCombination(flags, value)) report('Not a combination of the allowed flags')
  })
}
