// Formats are checked by their shape alone, and loosely, so that what real servers send passes.
import type { Keyword } from '../node.ts'
import { textLimit } from './limit.ts'

/** It knows the days of each month: first a lookahead for those that do not exist, then leap days. */
export const DATE =
  /^((?!.{5}(02-(29|3)|(0[469]|11)-31))\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])|(\d\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)-02-29)/

/** What follows the day in a `date-time`. The seconds and the zone may be left out. */
export const TIME =
  /[T ]([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)?$/

/** It takes real addresses such as `bot[x]@host`. */
export const EMAIL = /^.+@[^\s@]+$/

/** A web address with an ordinary host, which is sure to parse. Parsing takes ten times as long. */
const PLAIN_WEB_URL = /^https?:\/\/(?:[a-z\d]+[.-])*[a-z]+(?:\/|$)/

function format(name: string, passes: (text: string) => boolean): Keyword {
  return textLimit({ format: name }, `not a valid ${name}`, passes)
}

function formatByShape(name: string, shape: RegExp): Keyword {
  return format(name, (text) => shape.test(text))
}

/** `format: date`. */
export function date(): Keyword {
  return formatByShape('date', new RegExp(`${DATE.source}$`))
}

/** `format: date-time`. */
export function dateTime(): Keyword {
  return formatByShape('date-time', new RegExp(DATE.source + TIME.source, 'i'))
}

/** `format: email`. */
export function email(): Keyword {
  return formatByShape('email', EMAIL)
}

/** `format: uuid`, of any version. */
export function uuid(): Keyword {
  return formatByShape('uuid', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i)
}

function isUrl(text: string): boolean {
  try {
    return PLAIN_WEB_URL.test(text) || Boolean(new URL(text.trim()))
  } catch {
    return false
  }
}

/** `format: uri`. */
export function uri(): Keyword {
  return format('uri', isUrl)
}
