import { RequestError, unreadable } from '../errors.ts'

/** Looks at a body as it arrives, and throws to refuse the rest. */
export type Watcher = (chunk: Uint8Array) => void

/** Up to this size, a body is about one read from the socket, so there is no rest to spare. */
const SMALL_BODY = 2 ** 14

/** Joins the pieces of a body. */
function concatenate(chunks: readonly Uint8Array[], size: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** The length of a body that an HTTP parser ends by it. Only a request off the wire has `host`. */
function framedLengthOf(headers: Headers): number | undefined {
  const length = headers.get('content-length')
  const isFramed = length !== null && headers.has('host') && !headers.has('transfer-encoding')
  return isFramed ? Number(length) : undefined
}

/** That is the app's fault, so it must not look like the client's. */
function alreadyRead(cause?: unknown): TypeError {
  return new TypeError('The body has been read: mount the handler before any body parser', {
    cause,
  })
}

/** Reads a body, and stops reading as soon as it is too big or the watcher refuses it. */
export async function readBytes(
  request: Request,
  limit: number,
  watch?: Watcher,
): Promise<Uint8Array<ArrayBuffer>> {
  if (request.bodyUsed) throw alreadyRead()
  const assertFits = (size: number): void => {
    if (size > limit) throw new RequestError(413, `The body is over ${limit} bytes`)
  }
  const fail = (cause: unknown): never => {
    const isUnusable = cause instanceof TypeError && !request.signal.aborted
    throw isUnusable ? alreadyRead(cause) : unreadable('body', 'it ended early')
  }
  const length = framedLengthOf(request.headers)
  assertFits(length ?? Number(request.headers.get('content-length')))

  // Node's adapter is several times faster if it need not make a stream.
  if (length !== undefined && length <= SMALL_BODY) {
    const bytes = new Uint8Array(await request.arrayBuffer().catch(fail))
    assertFits(bytes.length)
    watch?.(bytes)
    return bytes
  }

  const chunks: Uint8Array[] = []
  let size = 0
  const reader = request.body?.getReader()
  try {
    while (reader) {
      const { done, value } = await reader.read().catch(fail)
      if (done) break
      size += value.length
      assertFits(size)
      watch?.(value)
      chunks.push(value)
    }
  } finally {
    // Cancelling would make some hosts close the connection before a refusal is sent.
    reader?.releaseLock()
  }
  if (length && size === 0) throw alreadyRead()
  return concatenate(chunks, size)
}

const UTF8 = /* @__PURE__ */ new TextDecoder()

/** Bytes as text, in the charset that a content type names. */
export function decodeText(bytes: Uint8Array, type: string): string {
  const charset = /charset="?(?!utf-?8)([\w-]+)/i.exec(type)?.[1]
  if (!charset) return UTF8.decode(bytes)
  try {
    return new TextDecoder(charset).decode(bytes)
  } catch {
    throw new RequestError(415, 'The charset is not supported')
  }
}

/** Finds each place of a pattern in a body that comes in pieces. Its first byte must not recur in it. */
export function watchFor(pattern: string, found: (end: number) => void, matched = 0): Watcher {
  const bytes = new TextEncoder().encode(pattern)
  const first = bytes[0] as number
  let offset = 0
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      if (matched === 0) at = chunk.indexOf(first, at)
      if (at < 0) break
      matched = chunk[at] === bytes[matched] ? matched + 1 : Number(chunk[at] === first)
      if (matched < bytes.length) continue
      matched = 0
      found(offset + at + 1)
    }
    offset += chunk.length
  }
}
