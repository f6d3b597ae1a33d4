// Only property names and new enum members may go from the traffic into an overlay. Either may
// turn out to be data, so these tests err on that side: the price is only a wider type.

/** What `recordHar` writes for a value that it leaves out. It fits every schema. */
export const UNKNOWN_VALUE = '[redacted]'

export const isUnknownValue = (value: unknown): boolean =>
  typeof value === 'string' && value.includes(UNKNOWN_VALUE)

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
export function isDataValue(text: string): boolean {
  const isToken =
    text.length >= 16 && /[a-z]\d+[a-z]|[a-z]{6}\d{3}/i.test(text) && !/[./]/.test(text)
  return (
    text.length > 64 ||
    /.@.|:\/\/|\d{6}|^[\da-f]{8}-|^\w\w_(live|test)_|(\S+\s+){4}|\p{C}/u.test(text) ||
    isToken ||
    hasRandomRun(text)
  )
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
  return isDataValue(key) || /^\d|\d{3}|[-_:#]\d\d|^[a-z]-\d|[\s./\\=]|\d\D+\d\D+\d/i.test(words)
}
