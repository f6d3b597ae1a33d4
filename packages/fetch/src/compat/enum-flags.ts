import { type Check, check } from './check.ts'

/** Whether a value combines flags: numbers by their bits, and names as a list such as `Mon, Tue`. */
export function isFlagCombination(
  flags: readonly (string | number | boolean)[],
  value: unknown,
): boolean {
  if (typeof value === 'string')
    return value.split(',').every((name) => flags.includes(name.trim()))
  if (!Number.isInteger(value)) return false
  // `|` on numbers keeps only 32 bits.
  const bits = BigInt(value as number)
  const held = flags
    .filter((flag) => Number.isInteger(flag))
    .map(BigInt)
    .filter((flag) => (flag & bits) === flag)
  return held.reduce((all, flag) => all | flag, BigInt(0)) === bits
}

/** A check for an enum with `x-enumFlags`, whose values combine. */
export function flagCombinations(flags: readonly (string | number | boolean)[]): Check {
  return check((value, report) => {
    if (!flags.includes(value as string) && !isFlagCombination(flags, value))
      report('Not a combination of the allowed flags')
  })
}
