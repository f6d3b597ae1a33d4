// Only property names and new enum members may go from the traffic into an overlay. Either may
// turn out to be data, so these tests err on that side: the price is only a wider type.

import type { Literal } from '../ir/schema.ts'
import { isLiteral } from '../normalize/schema/enums.ts'

/** Stands for a parameter or a form's field that was sent, but cannot be read. It fits any schema. */
export const UNKNOWN_VALUE = '\0unknown'

/** Whether `recordHar` has left out some text, or a part of it. That fits any schema for text. */
export const isRedacted = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('[redacted]')

/** Whether a field's name says that it holds a credential. */
export function isSecretName(name: string): boolean {
  return /(pass(word|phrase|wd)|secret|token|(api|access|private).?key|credential|authorization|cookie|signature|session.?id)s?$/i.test(
    name,
  )
}

/** Whether text has a run of letters and digits that is no sequence of words. */
function hasRandomRun(text: string): boolean {
  return (text.match(/[a-z\d]{8,}/gi) ?? []).some((run) => {
    const words = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []
    const isLongHex = run.length >= 12 && /^[\da-f]+$/i.test(run)
    return isLongHex || run.length > 40 || (words.length > 3 && run.length / words.length < 3)
  })
}

/** Whether text is an email, a URL, an id, a token or a sentence, and so no member of an enum. */
function isDataValue(text: string): boolean {
  const isToken =
    text.length >= 16 && /[a-z]\d+[a-z]|[a-z]{6}\d{3}/i.test(text) && !/[./]/.test(text)
  return (
    text.length > 64 ||
    /.@.|:\/\/|\d{6}|^[\da-f]{8}-|^\w\w_(live|test)_|(\S+\s+){4}|\p{C}/u.test(text) ||
    isToken ||
    hasRandomRun(text)
  )
}

/** A value, and the name of the property or parameter that it is in. */
export interface Subject {
  value: unknown
  name: string
}

/** A plain value as the new member of an enum, unless it may be private. */
export function memberFor({ value, name }: Subject): Literal | undefined {
  const isPrivate = isSecretName(name) || isRedacted(value) || isDataValue(String(value))
  return isLiteral(value) && !isPrivate ? value : undefined
}

/** Numbers that belong to a name, as in `sha256`. */
const NAMED_NUMBER = /(sha|aes|rs|hs|es|iso|rfc|x|h|e|base|int|ipv|utf)[-_]?\d{1,4}(?!\d)/gi

/** Whether an object's key is an id, a date, an address, a file or the like, and no property's name. */
export function isDataKey(key: string): boolean {
  // JSON-LD and OData start names so, and go on with dots.
  const name = key.replace(/^[@$][a-z.]+$/i, '')
  const words = name.replace(NAMED_NUMBER, (text, _, at) =>
    /[a-z\d]/.test(name[at - 1] ?? '') ? text : '',
  )
  return isDataValue(key) || /^\d|\d{3}|[-_:#]\d\d|^[a-z]-\d|[\s./\\=]|\d\D+\d/i.test(words)
}
