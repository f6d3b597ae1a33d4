// Only property names and new enum members may go from the traffic into an overlay. Either may
// be private data, such as an id used as a key. In doubt it is left out, which costs only a wider type.
import { isSecretName } from '../../../fetch/src/middleware/har/secret-names.ts'
import type { Literal } from '../ir/schema.ts'
import { isLiteral } from '../normalize/schema/enums.ts'

/** Stands for a parameter or a form's field that was sent, but cannot be read. It fits any schema. */
export const UNKNOWN_VALUE = '\0unknown'

/** Whether `recordHar` has left out some text, or a part of it. That fits any schema for text. */
export const isRedacted = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('[redacted]')

export { isSecretName }

/** Whether text has a run of letters and digits that looks random: `x7Kp2Qa9`, but not `createdAt`. */
function hasRandomRun(text: string): boolean {
  return (text.match(/[a-z\d]{8,}/gi) ?? []).some((run) => {
    const words = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []
    const isLongHex = run.length >= 12 && /^[\da-f]+$/i.test(run)
    return isLongHex || run.length > 40 || (words.length > 3 && run.length / words.length < 3)
  })
}

const DATA_VALUES = [
  /.@.|:\/\//, // An email or a URL
  /^[\da-f]{8}-/i, // A UUID
  /(?<!\d)(?!20\d\d[01]\d[0-3]\d\b)\d{6}/, // A long number, but not the date in a version's name
  /^\w\w_(live|test)_|^(?=.{16}).*(\d[a-z]+\d|[a-z]{6}\d{3})/i, // A token
  /(\S+\s+){4}|\p{C}/u, // A sentence, or several lines
]

/** What else marks a key as data. These are tested once any `NAMED_NUMBER` is taken out. */
const DATA_KEYS = [
  /^\d|\d{3}|[-_:#]\d\d|^[a-z]-\d|\d\D+\d/i, // An id or a date
  /[\s./\\=]/, // A full name, a file, a host or a path
]

/** As in `sha256` or `content_base64`. */
const NAMED_NUMBER =
  /(?<![a-z\d])((sha|aes|iso|rfc|base|int|ipv|utf)[-_]?\d{1,4}|x509|h26\d|e164)/gi

function isDataValue(text: string): boolean {
  return text.length > 64 || DATA_VALUES.some((pattern) => pattern.test(text)) || hasRandomRun(text)
}

/** A value that is being validated, and the name of the property or parameter that it is in. */
export interface Instance {
  value: unknown
  name: string
}

/** A plain value as the new member of an enum, unless it may be private. */
export function publicEnumMember({ value, name }: Instance): Literal | undefined {
  const isPrivate = isSecretName(name) || isRedacted(value) || isDataValue(String(value))
  return isLiteral(value) && !isPrivate ? value : undefined
}

/** Whether an object's key is data, and no property's name. */
export function isDataKey(key: string): boolean {
  const words = key
    // JSON-LD and OData have names such as `@type`, `$top` and `@odata.context`.
    .replace(/^[@$][a-z.]+$/i, '')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(NAMED_NUMBER, '')
  return isDataValue(key) || DATA_KEYS.some((pattern) => pattern.test(words))
}
