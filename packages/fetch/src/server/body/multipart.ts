// `Request.formData()` counts the parts only after it has read them all, and loses the type of a
// part that is no file. https://www.rfc-editor.org/rfc/rfc7578
import { RequestError, unreadable } from '../errors.ts'
import type { Limits } from '../limits.ts'
import { decodeText, readBytes } from './bytes.ts'
import { watchFor } from './watch-for.ts'

/** One part of a multipart body. */
export interface Part {
  name: string
  filename: string | undefined
  /** Empty if it has none. */
  type: string
  bytes: Uint8Array<ArrayBuffer>
}

const CR = 0x0d
const LF = 0x0a
const DASH = 0x2d
const MAX_HEAD_SIZE = 2 ** 14

const malformed = (reason: string): RequestError => unreadable('body', `not multipart: ${reason}`)

/**
 * `; name="value"` or `; name=value`. Browsers do not escape a backslash, so `\"` is an escaped quote
 * only where it does not end the parameter.
 */
const PARAMETER = /;\s*([\w*-]+)=(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;\s]*))/g

/** A parameter of a header, such as `name` in `form-data; name="a"`. */
function parameterOf(header: string, wanted: string): string | undefined {
  for (const [, name = '', quoted, bare] of header.matchAll(PARAMETER)) {
    if (name.toLowerCase() === wanted) return quoted?.replaceAll('\\"', '"') ?? bare
  }
  return undefined
}

/** https://html.spec.whatwg.org/#multipart-form-data */
const unquote = (name: string | undefined): string | undefined =>
  name?.replace(/%(22|0D|0A)/g, decodeURIComponent)

/** Where the blank line after a part's headers starts. */
function endOfHead(bytes: Uint8Array): number {
  for (let at = 0; at < Math.min(bytes.length, MAX_HEAD_SIZE); at++) {
    if (bytes[at] === CR && bytes[at + 1] === LF && bytes[at + 2] === CR && bytes[at + 3] === LF)
      return at
  }
  throw malformed('the headers of a part do not end')
}

/** `bytes` is all between two boundaries, so it starts with the first one's line break. */
function parsePart(bytes: Uint8Array<ArrayBuffer>): Part {
  const end = endOfHead(bytes)
  const head = decodeText(bytes.subarray(0, end), '')
  const disposition = /\ncontent-disposition:([^\r]*)/i.exec(head)?.[1] ?? ''
  const name = unquote(parameterOf(disposition, 'name'))
  if (name === undefined) throw malformed('a part has no name')
  return {
    name,
    filename: unquote(parameterOf(disposition, 'filename')),
    type: /\ncontent-type:([^\r]*)/i.exec(head)?.[1]?.trim() ?? '',
    bytes: bytes.subarray(end + 4),
  }
}

/** The refusal of a form with too many fields. */
export function tooManyParts(limit: number): RequestError {
  return new RequestError(413, `The form has more than ${limit} fields`)
}

/** Reads the parts of a body, or nothing if it is empty. */
export async function readParts(
  request: Request,
  type: string,
  limits: Limits,
): Promise<Part[] | undefined> {
  const boundary = parameterOf(type, 'boundary')
  const delimiter = `\r\n--${boundary}`
  const ends: number[] = []
  const note = (end: number): void => {
    ends.push(end)
    // One more boundary closes the last part.
    if (ends.length > limits.parts + 1) throw tooManyParts(limits.parts)
  }
  // The first boundary needs no line break before it, so those bytes count as seen.
  const watch = watchFor(delimiter, note, '\r\n'.length)
  const bytes = await readBytes(request, limits.bodySize, watch)
  if (bytes.length === 0) return undefined
  if (!boundary) throw malformed('its content-type names no boundary')

  const last = ends.findIndex((end) => bytes[end] === DASH && bytes[end + 1] === DASH)
  if (last < 0) throw malformed('the closing boundary is missing')
  return (
    ends
      .slice(0, last)
      .map((end, at) => parsePart(bytes.subarray(end, (ends[at + 1] as number) - delimiter.length)))
      // A browser sends this for a file input that was left empty.
      .filter((part) => part.filename !== '' || part.bytes.length > 0)
  )
}

/** A part's content as text. */
export function partText({ bytes, type }: Part): string {
  return decodeText(bytes, type)
}

/** A part's content as a file. */
export function toFile({ bytes, filename, type }: Part): File {
  return new File([bytes], filename ?? 'blob', { type })
}
