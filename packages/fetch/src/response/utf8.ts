/** Decodes the next bytes of a body. Without bytes, the body has ended. */
export type Utf8Decoder = (bytes?: Uint8Array) => string

// Without `TextDecoder`, bytes are written as percent escapes for `decodeURIComponent` to read.
// These match the start of a character at the end of such text, and any one character in it.
const CUT_CHARACTER = /%[c-d].$|%e.(%[89ab].)?$|%f.(%[89ab].){0,2}$/
const CHARACTER = /%[c-f].(%[89ab].){0,3}|%../g

function decodeCharacter(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    return '\ufffd'
  }
}

/** Decodes UTF-8 that may be cut anywhere, also on a host without `TextDecoder`. */
export function createUtf8Decoder(): Utf8Decoder {
  if (typeof TextDecoder !== 'undefined') {
    const decoder = new TextDecoder()
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined })
  }
  let cut = ''
  let isStart = true
  return (bytes) => {
    const added = Array.from(bytes ?? [], (byte) => `%${byte.toString(16).padStart(2, '0')}`)
    const escapes = cut + added.join('')
    cut = (bytes && CUT_CHARACTER.exec(escapes.slice(-9))?.[0]) || ''
    const text = escapes.slice(0, escapes.length - cut.length).replace(CHARACTER, decodeCharacter)
    const hasByteOrderMark = isStart && text.startsWith('\ufeff')
    isStart &&= text === ''
    return hasByteOrderMark ? text.slice(1) : text
  }
}
