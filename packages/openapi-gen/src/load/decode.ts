import { GenerateError } from '../shared/problems.ts'
import { errorAtOffset } from './frame.ts'

/** The bytes that each kind of file starts with. For an encoding, that is its byte-order mark. */
const SIGNATURES = {
  gzip: [0x1f, 0x8b],
  zip: [0x50, 0x4b, 0x03, 0x04],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
}

const hasSignature = (bytes: Uint8Array, kind: keyof typeof SIGNATURES): boolean =>
  SIGNATURES[kind].every((byte, index) => bytes[index] === byte)

/**
 * The encoding that the bytes themselves show. A description starts with an ASCII character, so
 * without a mark, the zero bytes around that character tell.
 */
function evidentEncoding(bytes: Uint8Array, name: string): string | undefined {
  if (hasSignature(bytes, 'gzip') || hasSignature(bytes, 'zip')) {
    throw new GenerateError(`${name} is a compressed archive. Unpack it first.`)
  }
  if ((bytes[0] === 0 && bytes[1] === 0) || (bytes[2] === 0 && bytes[3] === 0)) {
    throw new GenerateError(`${name} is UTF-32 or not text at all. Save it as UTF-8.`)
  }
  if (hasSignature(bytes, 'utf-8')) return 'utf-8'
  if (hasSignature(bytes, 'utf-16le') || bytes[1] === 0) return 'utf-16le'
  if (hasSignature(bytes, 'utf-16be') || bytes[0] === 0) return 'utf-16be'
  return undefined
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(encoding, { fatal: true })
  } catch {
    throw new GenerateError(
      `Unknown encoding "${encoding}". Try one such as windows-1252 or shift_jis.`,
    )
  }
  try {
    // Streamed, because the one-shot path of some Node versions reads windows-1252 as Latin-1.
    return encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** Turns bytes into text. A legacy code page cannot be told from another, so it must be named. */
export function decode(bytes: Uint8Array, name: string, legacyEncoding?: string): string {
  const evident = evidentEncoding(bytes, name)
  const text =
    decodeStrictly(bytes, evident ?? 'utf-8') ??
    (!evident && legacyEncoding ? decodeStrictly(bytes, legacyEncoding) : undefined)
  // Tools that add a byte-order mark do not always look for one first.
  if (text !== undefined) return text.replace(/^\uFEFF+/, '')

  const encoding = evident ?? legacyEncoding ?? 'utf-8'
  const lossy = new TextDecoder(encoding).decode(bytes)
  const reason = `this is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its code page, as in --encoding windows-1252`
  throw errorAtOffset({ name, text: lossy }, Math.max(0, lossy.indexOf('\uFFFD')), reason)
}
