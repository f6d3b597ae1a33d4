import type { Call } from '../contracts/call.ts'
import { toNetworkError } from '../contracts/errors.ts'
import { isJsonType, isStreamType, isTextType } from '../contracts/media-type.ts'
import type { JsonCodec } from '../contracts/style.ts'
import { accepts, toValidationError, type Validator } from '../contracts/validator.ts'
import { discard } from './body.ts'

/** What an error says of a web page, which is what proxies and login walls answer with. */
export const HTML_PAGE = 'got an HTML page'

/** The response's `content-type`, or an empty string. */
export function contentTypeOf(response: Response): string {
  return response.headers.get('content-type') ?? ''
}

/** Whether a decoded body is a web page, by its label or by its first tag. */
export function isHtmlPage(response: Response, body: unknown): boolean {
  const start = /html/i.test(contentTypeOf(response)) ? /^\s*</ : /^\s*<(!doctype )?html/i
  return typeof body === 'string' && start.test(body)
}

/** Waits for a response or its body, and turns a failure into a `FetchNetworkError`. */
export async function receive<Value>(call: Call, pending: Promise<Value>): Promise<Value> {
  try {
    return await pending
  } catch (cause) {
    throw toNetworkError(call.route, cause)
  }
}

/** Reads text in the charset that a content type names. */
export function readText(source: Response | Blob, type: string): Promise<string> {
  const charset = /charset="?(?!utf-8)([\w-]+)/i.exec(type)?.[1]
  try {
    const decoder = charset && new TextDecoder(charset)
    if (decoder) return source.arrayBuffer().then((bytes) => decoder.decode(bytes))
  } catch {
    // An unknown label is no reason to lose the body.
  }
  return source.text()
}

/** Whether the `accept` header asks for these types. The catch-all that generated code appends does not count. */
export function isAskedFor({ headers }: Call, types: RegExp): boolean {
  return types.test(String(headers.accept).replace(/\*\/\*;q=0\.1$/, ''))
}

/** Refuses a stream where a whole body is awaited, since it may never end. */
export function refuseStream(response: Response, call: Call): void {
  const type = contentTypeOf(response)
  if (!isStreamType(type) || !response.body || response.headers.has('content-length')) return
  discard(response)
  throw toValidationError(call.route, 'response', undefined, 'got a stream: read it with .raw()')
}

/** How to read a body whose label may be wrong. */
export interface Expectation {
  /** Tries JSON whatever the label. */
  json?: JsonCodec | undefined
  /** Text such as `12345` stays text if this takes it. */
  validator?: Validator | null | undefined
  /** An HTML page is a body like any other, and no error. */
  allowsHtml?: boolean
}

/** Decodes a body by its real content type: JSON, text, or else a Blob. No body is `undefined`. */
export async function decodeBody(
  response: Response,
  call: Call,
  { json, validator, allowsHtml }: Expectation,
): Promise<unknown> {
  const type = contentTypeOf(response)
  refuseStream(response, call)
  const isJson = isJsonType(type)
  const blob = isJson || isTextType(type) ? undefined : await receive(call, response.blob())
  if (blob?.size === 0) return undefined
  if (blob && type && !json) return blob

  // React Native's Blob has no `text`.
  const source = blob && !('text' in (blob as object)) ? new Response(blob) : (blob ?? response)
  const text = await receive(call, readText(source, type))
  const staysText = async () => !isJson && validator && (await accepts(validator, text))
  if (!text) return (await staysText()) ? text : undefined
  try {
    if (isJson || json) {
      const value = (call.json ?? JSON).parse(text)
      const mayBeText = !isJson && !/^\s*[[{"]/.test(text)
      return mayBeText && (await staysText()) ? text : value
    }
  } catch {
    // It is not JSON. That is an error only in the two cases below.
  }
  const isPage = isHtmlPage(response, text)
  const isPageUnwanted = response.ok && !allowsHtml && (json || !isAskedFor(call, /html|\*/))
  if (isPage && isPageUnwanted) throw toValidationError(call.route, 'response', text, HTML_PAGE)
  if (!isPage && isJson) throw toValidationError(call.route, 'response', text, 'not JSON')
  // Without a label, only what is valid UTF-8 counts as text.
  return blob && (type || text.includes('\ufffd')) ? blob : text
}
