import type { Call } from '../call.ts'
import type { JsonCodec } from '../definition.ts'
import { FetchNetworkError } from '../errors.ts'
import { toValidationError } from '../validator.ts'

/** What an error says of a web page, which is what proxies and login walls answer with. */
export const HTML_PAGE = 'an HTML page, perhaps from a proxy'

/** The response's `content-type`, or an empty string. */
export function contentTypeOf(response: Response): string {
  return response.headers.get('content-type') ?? ''
}

/** Whether a decoded body is a web page, by its label or by its first tag. */
export function isHtmlPage(response: Response, body: unknown): boolean {
  const start = /html/i.test(contentTypeOf(response)) ? /^\s*</ : /^\s*<(!doctype )?html/i
  return typeof body === 'string' && start.test(body)
}

/** Waits for a body, naming a broken connection as such. */
export function receive<Body>(call: Call, body: Promise<Body>): Promise<Body> {
  return body.catch((cause) => {
    throw new FetchNetworkError(call.route, cause)
  })
}

/** Decodes text in the charset that a content type names. */
export function decodeText(bytes: ArrayBuffer, type: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes)
  } catch {
    // An unknown label is no reason to lose the body.
    return new TextDecoder().decode(bytes)
  }
}

/** Whether a content type is JSON, `+json` included. */
export function isJsonType(type: string): boolean {
  return /[/+]json\s*(;|$)/i.test(type)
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
  const bytes = await receive(call, response.arrayBuffer())
  if (!bytes.byteLength) return undefined
  const isText = isJson || /^$|^text|(xml|yaml|script|encoded)\s*(;|$)/i.test(type)
  const blob = !isText && new Blob([bytes], { type })
  if (blob && !json) return blob

  const text = decodeText(bytes, type)
  const undecodable = (reason: string) => toValidationError(call.route, 'response', text, reason)
  if (isHtmlPage(response, text)) {
    if (response.ok && (json || !/html|\*/.test(String(call.headers.accept)))) {
      throw undecodable(HTML_PAGE)
    }
  } else if (isJson || json) {
    try {
      return (call.json ?? JSON).parse(text)
    } catch {
      if (isJson) throw undecodable('not JSON')
    }
  }
  return blob || text
}
