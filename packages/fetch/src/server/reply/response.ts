import { assertHeader, mergeHeaders, serializeHeaders } from '../../request/headers.ts'
import { entriesOf } from '../../request/values.ts'
import { discard } from '../../response/body.ts'

/** A reply with its body in wire form. */
export interface WireReply {
  status: number
  /** JSON data, text, bytes, or the items of a stream. */
  body?: unknown
  headers?: unknown
  /** @default what suits the body */
  contentType?: string | undefined
}

/** Adapters and libraries bring `Response` classes of their own. */
export function isResponse(value: unknown): value is Response {
  return (
    typeof (value as Response | undefined)?.arrayBuffer === 'function' && 'status' in Object(value)
  )
}

/** The media type that a reply gives itself, if any. */
export function namedTypeOf({ headers, contentType }: WireReply): string | undefined {
  const header = headers ? mergeHeaders(headers)['content-type'] : undefined
  return header ? String(header) : contentType
}

/** A reply's headers over the usual ones. Each cookie needs a header of its own. */
export function toHeaders(usual: Record<string, string>, given: unknown): HeadersInit {
  if (!given) return usual
  const entries = [...entriesOf(given)]
  const isCookie = ([name]: [string, unknown]) => name.toLowerCase() === 'set-cookie'
  const others = entries.filter((entry) => !isCookie(entry))
  const serialized = serializeHeaders(mergeHeaders(usual, others))
  const cookies = entries.filter(isCookie).flatMap(([, value]) => value ?? [])
  if (cookies.length === 0) return serialized
  const headers = new Headers(serialized)
  for (const cookie of cookies)
    headers.append('set-cookie', assertHeader('set-cookie', `${cookie}`))
  return headers
}

/** The answer to HEAD: the same headers, and no body. */
export function withoutBody(response: Response): Response {
  const { status, statusText, headers } = response
  discard(response)
  return new Response(null, { status, statusText, headers })
}
