import { concatBytes } from '../../request/host.ts'
import { RequestError, unreadable } from '../errors.ts'
import { type Limits, watchDepth } from '../limits.ts'

/** Looks at a body as it arrives, and throws to refuse the rest. */
export type Watcher = (chunk: Uint8Array) => void

/** Up to this size, a body is about one read from the socket, so stopping early saves nothing. */
const SMALL_BODY = 2 ** 14

const UTF8 = /* @__PURE__ */ new TextDecoder()

type Bytes = Uint8Array<ArrayBuffer>

/**
 * The `content-length`, if an HTTP parser has held the body to it. A Request that was made in
 * this process may state any length, and is told by its lack of `host`.
 */
function framedLengthOf(headers: Headers): number | undefined {
  const length = headers.get('content-length')
  const isFramed = length !== null && headers.has('host') && !headers.has('transfer-encoding')
  return isFramed ? Number(length) : undefined
}

/** A body that was read before is the app's fault, so this is no `RequestError`. */
function alreadyRead(cause?: unknown): TypeError {
  return new TypeError('The body has been read: mount the handler before any body parser', {
    cause,
  })
}

function readFailure(request: Request, cause: unknown): Error {
  const isUnusable = cause instanceof TypeError && !request.signal.aborted
  return isUnusable ? alreadyRead(cause) : unreadable('body', 'it ended early')
}

function assertFits(size: number, limit: number): void {
  if (size > limit) throw new RequestError(413, `The body is over ${limit} bytes`)
}

/** Node's adapter is several times faster if it need not make a stream. */
function isSmall({ headers }: Request, limit: number): boolean {
  return (framedLengthOf(headers) ?? Infinity) <= Math.min(SMALL_BODY, limit)
}

async function readInPieces(request: Request, limit: number, watch?: Watcher): Promise<Bytes> {
  if (request.bodyUsed) throw alreadyRead()
  assertFits(Number(request.headers.get('content-length')), limit)
  const chunks: Uint8Array[] = []
  let size = 0
  const reader = request.body?.getReader()
  try {
    while (reader) {
      const { done, value } = await reader.read().catch((cause) => {
        throw readFailure(request, cause)
      })
      if (done) break
      size += value.length
      assertFits(size, limit)
      watch?.(value)
      chunks.push(value)
    }
  } finally {
    // Cancelling would make some hosts close the connection before a refusal is sent.
    reader?.releaseLock()
  }
  if (size === 0 && framedLengthOf(request.headers)) throw alreadyRead()
  return concatBytes(chunks)
}

/** Reads a body, and stops reading as soon as it is too big or the watcher refuses it. */
export async function readBytes(request: Request, limit: number, watch?: Watcher): Promise<Bytes> {
  if (!isSmall(request, limit)) return readInPieces(request, limit, watch)
  const buffer = await request.arrayBuffer().catch((cause) => {
    throw readFailure(request, cause)
  })
  const bytes = new Uint8Array(buffer)
  assertFits(bytes.length, limit)
  watch?.(bytes)
  return bytes
}

/** The same for JSON, which is always UTF-8, and may not be too deep. */
export async function readJsonText(request: Request, limits: Limits): Promise<string> {
  const watch = watchDepth('body', limits.depth)
  if (!isSmall(request, limits.bodySize))
    return UTF8.decode(await readInPieces(request, limits.bodySize, watch))
  let text: string
  try {
    text = await request.text()
  } catch (cause) {
    throw readFailure(request, cause)
  }
  assertFits(text.length, limits.bodySize)
  watch(text)
  return text
}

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
