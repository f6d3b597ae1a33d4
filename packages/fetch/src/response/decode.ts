import type { Call } from '../contracts/call.ts'
import { toNetworkError } from '../contracts/errors.ts'
import { isJsonType } from '../contracts/media-type.ts'
import type { JsonCodec } from '../contracts/style.ts'
import { toValidationError } from '../contracts/validator.ts'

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

/** Waits for a response or its body, naming a broken connection as such. */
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

/**
 * Decodes a body by its real content type: JSON, text, or else a Blob. No body is `undefined`.
 * Given a codec, it tries JSON first whatever the label, since servers get labels wrong.
 */
export async function decodeBody(
  response: Response,
  call: Call,
  json?: JsonCodec,
): Promise<unknown> {
  const type = contentTypeOf(response)
  const isJson = isJsonType(type)
  const isText = isJson || /^$|^text|(\bxml|yaml|script|encoded)\b/i.test(type)
  const blob = !isText && (await receive(call, response.blob()))
  if (blob && !json) return blob.size ? blob : undefined

  const text = await receive(call, readText(blob || response, type))
  if (!text) return undefined
  try {
    if (isJson || json) return (call.json ?? JSON).parse(text)
  } catch {
    // What it is instead decides whether that is an error.
  }
  const isPage = isHtmlPage(response, text)
  const isPageUnwanted = response.ok && (json || !/html|\*/.test(String(call.headers.accept)))
  if (isPage ? isPageUnwanted : isJson) {
    throw toValidationError(call.route, 'response', text, isPage ? HTML_PAGE : 'not JSON')
  }
  return blob || text
}
