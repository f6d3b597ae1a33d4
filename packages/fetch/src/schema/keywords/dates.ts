// `--dates`: text on the wire, and a `Date` in the app.
import { wrongType } from '../fault.ts'
import type { ConversionContext, Converted, Keyword } from '../node.ts'
import { DATE, date, dateTime } from './formats.ts'

const isValidDate = (value: unknown): value is Date =>
  value instanceof Date && !Number.isNaN(value.getTime())

/**
 * Parses a date or a time, after rewriting it in the one form that all engines read alike. It is in
 * UTC unless it names a zone, and a leap second counts as the second after it.
 */
export function dateOfText(text: string): Date | undefined {
  // `Date` would also take 30 February, and `item 1`.
  if (!DATE.test(text) || !/^.{10}($|[T ])/i.test(text)) return undefined
  const [, day, time = '00:00', leap, fraction = '', zone = ''] =
    /^(.{10})(?:.(\d\d:\d\d(?::[0-5]\d)?)(:60)?(\.\d+)?)?(.*)$/.exec(text) ?? []
  const offset = zone.toUpperCase().replace(/(\d\d):?/, '$1:') || 'Z'
  const standard = `${day}T${time}${leap ? ':59' : ''}${fraction}${offset}`
  const parsed = new Date(Date.parse(standard) + (leap ? 1000 : 0))
  return isValidDate(parsed) ? parsed : undefined
}

/** The usual spellings of a time, the most exact first. */
function spellingsOf(iso: string): string[] {
  // To the millisecond, the microsecond and the second.
  const times = [iso.slice(0, 23), `${iso.slice(0, 23)}000`, iso.slice(0, 19)]
  return times.flatMap((time) => ['Z', '+00:00', '+0000', ''].map((zone) => time + zone))
}

/** A pattern or a length beside the format may rule out the usual spelling. */
function timeToText(value: Date, { fits }: ConversionContext): string {
  const iso = value.toISOString()
  return fits(iso) ? iso : (spellingsOf(iso).find(fits) ?? iso)
}

/** In either direction, a value that is converted already passes as it is. */
function dateKeyword(
  format: Keyword,
  toText: (value: Date, context: ConversionContext) => string,
): Keyword {
  const schema = { type: 'string', ...format.schema }
  const fault = wrongType(`not a valid ${format.schema.format}`, schema)
  const refuse = (value: unknown): Converted => ({ value, fault })
  return {
    schema,
    kinds: ['string'],
    check(value, evaluation, host) {
      if (typeof value !== 'string') return isValidDate(value) ? undefined : fault
      const formatFault = format.check(value, evaluation, host)
      // A time in place of a day still gives a `Date`, so the type stays true.
      return formatFault && !dateOfText(value) ? fault : formatFault
    },
    conversion: {
      decode(value) {
        const converted = typeof value === 'string' ? dateOfText(value) : value
        return isValidDate(converted) ? { value: converted } : refuse(value)
      },
      encode(value, context) {
        if (!isValidDate(value)) return typeof value === 'string' ? { value } : refuse(value)
        const text = toText(value, context)
        return { value: text, losses: dateOfText(text)?.getTime() === value.getTime() ? 0 : 1 }
      },
    },
  }
}

/** Takes the place of `type` for a `date` that the app holds as a `Date` at midnight UTC. */
export function asDate(): Keyword {
  return dateKeyword(date(), (value) => value.toISOString().slice(0, 'YYYY-MM-DD'.length))
}

/** Takes the place of `type` for a `date-time` that the app holds as a `Date`. */
export function asDateTime(): Keyword {
  return dateKeyword(dateTime(), timeToText)
}
