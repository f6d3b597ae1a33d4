// `--int64 bigint`: lossless JSON reads a whole number past 2^53 as a bigint, and any other as a number.
import { wrongType } from '../fault.ts'
import type { Keyword } from '../node.ts'
import { numberOrBigint } from './numbers.ts'

/** Takes the place of `type` for a 64-bit integer, which is a bigint in the app however small it is. */
export function asBigint(): Keyword {
  const wire = numberOrBigint('integer')
  const notWhole = wrongType('expected integer', wire.schema)
  const notBigint = wrongType('expected bigint', { type: 'bigint' })
  return {
    ...wire,
    check(value, evaluation, host) {
      const fault = wire.check(value, evaluation, host)
      // No bigint has a fraction, so that is more than a broken limit here.
      return fault?.typeErrors === 0 ? notWhole : fault
    },
    conversion: {
      decode: (value) =>
        typeof value === 'bigint' || Number.isSafeInteger(value)
          ? { value: BigInt(value as number | bigint) }
          : { value, fault: notWhole },
      encode(value) {
        if (typeof value !== 'bigint') return { value, fault: notBigint }
        // The wire has one kind of number, so `1n` must meet a `const` of 1.
        return { value: Number.isSafeInteger(Number(value)) ? Number(value) : value }
      },
    },
  }
}

/** Takes the place of `type` for a float, which stays a number however long it is written. */
export function asDouble(): Keyword {
  const wire = numberOrBigint('number')
  const fault = wrongType('expected number', wire.schema)
  return {
    ...wire,
    conversion: {
      isFallback: true,
      decode: (value) => ({ value: typeof value === 'bigint' ? Number(value) : value }),
      encode: (value) => (typeof value === 'bigint' ? { value, fault } : { value }),
    },
  }
}
