import type { HeaderRecord } from '../contracts/call.ts'
import { UnsendableValueError } from '../contracts/errors.ts'
import type { ParameterStyles } from '../contracts/style.ts'
import { toText } from './parameters.ts'
import { toPlainData } from './plain-data.ts'
import { entriesOf, flatten, isStructured, presentEntries } from './values.ts'

/** Merges headers by lower-case name. A later source wins, and a name repeated in one is a list. */
export function mergeHeaders(...sources: unknown[]): HeaderRecord {
  const merged: HeaderRecord = Object.setPrototypeOf({}, null)
  for (const source of sources) {
    if (!source) continue
    const seen = new Set<string>()
    // Not through `new Headers`, whose errors quote the value.
    for (const [written, value] of entriesOf(source)) {
      if (value === undefined) continue
      const name = written.toLowerCase()
      const isRepeated = seen.has(name) && merged[name] && value !== null
      merged[name] = isRepeated
        ? [merged[name], value]
            .map((each) => toPlainData(each, [name]))
            .map(toText)
            .join(', ')
        : value
      seen.add(name)
    }
  }
  return merged
}

/**
 * Refuses a name that is no token, or a value with a control character or one past Latin-1. The
 * platform's own error would quote it. https://www.rfc-editor.org/rfc/rfc9110#section-5
 */
export function assertHeader(name: string, text: string): string {
  if (!/^(?!__proto__$)[\w!#-'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(text)) {
    throw new UnsendableValueError([name], 'a header cannot hold it')
  }
  return text
}

/**
 * One item of a header's list. A header has no escapes, so a comma must be inside quotes.
 * https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
 */
export function toListItem(name: string, item: unknown): string {
  const text = toText(item)
  const outsideQuotes = text.replace(/"(\\.|[^"\\])*"/g, '')
  if (/[,"]/.test(outsideQuotes)) {
    throw new UnsendableValueError([name], 'an item holds a comma or a lone quote')
  }
  return text
}

/** The default for headers: `simple`. */
function simpleHeader(name: string, given: unknown): string[] {
  const value = toPlainData(given, [name])
  return flatten(value).map((item) => (isStructured(value) ? toListItem(name, item) : toText(item)))
}

/** Turns the headers into text, in the `simple` style unless they have another. */
export function serializeHeaders(
  headers: HeaderRecord,
  styles?: ParameterStyles,
): Record<string, string> {
  const stylesByName = styles && (mergeHeaders(styles) as ParameterStyles)
  const serialized: Record<string, string> = {}
  for (const [name, value] of presentEntries(headers)) {
    const pieces = (stylesByName?.[name] ?? simpleHeader)(name, value)
    serialized[name] = assertHeader(name, pieces.join())
  }
  return serialized
}
