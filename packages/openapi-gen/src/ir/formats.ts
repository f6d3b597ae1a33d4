import type { NumberSchema } from './schema.ts'

const LEAP_YEAR = /\d\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00/.source
/** A lookahead for 29 February and later, and for the 31st of a short month. */
const NOT_PAST_MONTH_END = /(?!.{5}(02-(29|3)|(0[469]|11)-31))/.source
const YEAR_MONTH_DAY = /\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/.source
const DAY = `(${NOT_PAST_MONTH_END}${YEAR_MONTH_DAY}|(${LEAP_YEAR})-02-29)`
const TIME = /([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?/.source
const ZONE = /Z|[+-]([01]\d|2[0-3]):?[0-5]\d/.source

/** The shapes of formats that are checked more loosely than zod would, so that real servers pass. */
export const FORMAT_SHAPES = {
  email: /^.+@[^\s@]+$/,
  dateTime: new RegExp(`^${DAY}[T ]${TIME}(${ZONE})?$`, 'i'),
} as const

/** Whether a number's format says that it has 64 bits. */
export function hasInt64Format({ format }: NumberSchema): boolean {
  return format === 'int64' || format === 'uint64'
}

/** Whether the description shows that a number may be too big for a `number`. */
export function mayExceedSafeRange(schema: NumberSchema): boolean {
  return hasInt64Format(schema) || schema.isLarge === true
}

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Whether text fits a format as generated code checks it. A format that it ignores fits all. */
export function fitsFormat(format: string | undefined, text: string): boolean {
  switch (format) {
    case 'email':
      return FORMAT_SHAPES.email.test(text)
    case 'date-time':
      return FORMAT_SHAPES.dateTime.test(text)
    case 'date':
      // `Date` rolls 30 February over into March, so the text must come back unchanged.
      return new Date(text).toJSON()?.slice(0, 10) === text
    case 'uuid':
      return GUID.test(text)
    case 'uri':
      return URL.canParse(text)
    default:
      return true
  }
}
