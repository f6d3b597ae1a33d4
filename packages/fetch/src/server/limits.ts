import { type InputPhase, type RequestError, unreadable } from './errors.ts'

/** How much of a request the server is willing to read. */
export interface Limits {
  /**
   * The bytes of a body, files included. More is a 413.
   * @default 1_048_576
   */
  bodySize: number
  /**
   * The parts of a multipart body, or the fields of a form. More is a 413.
   * @default 1000
   */
  parts: number
  /**
   * The levels of nesting in JSON, and of brackets in a name such as `a[b][c]`. More is a 400.
   * @default 32
   */
  depth: number
}

/** Fills in the defaults. A limit that is no number would compare as none at all. */
export function resolveLimits({
  bodySize = 2 ** 20,
  parts = 1000,
  depth = 32,
}: Partial<Limits> = {}): Limits {
  const limits = { bodySize, parts, depth }
  for (const [name, limit] of Object.entries(limits)) {
    if (typeof limit !== 'number' || !(limit >= 0))
      throw new TypeError(`limits.${name} must be a number, 0 or more`)
  }
  return limits
}

/** The refusal of a value that is nested too deeply. */
export function tooDeep(part: InputPhase, depth: number, path?: PropertyKey[]): RequestError {
  return unreadable(part, `nested more than ${depth} levels deep`, path)
}

const QUOTE = 0x22
const BACKSLASH = 0x5c
const opens = (code: number): boolean => code === 0x5b || code === 0x7b
const closes = (code: number): boolean => code === 0x5d || code === 0x7d

/** Makes a function that is given JSON piece by piece, and throws as soon as it is too deep. */
export function watchDepth(part: InputPhase, limit: number): (piece: Uint8Array | string) => void {
  let depth = 0
  let isInString = false
  let isEscaped = false
  return (piece) => {
    for (let index = 0; index < piece.length; index++) {
      const code = typeof piece === 'string' ? piece.charCodeAt(index) : (piece[index] as number)
      if (isEscaped) isEscaped = false
      else if (code === QUOTE) isInString = !isInString
      else if (isInString) isEscaped = code === BACKSLASH
      else if (opens(code) && ++depth > limit) throw tooDeep(part, limit)
      // JSON Lines goes on after a value, so stray closers must not earn room for more openers.
      else if (closes(code) && depth > 0) depth--
    }
  }
}
