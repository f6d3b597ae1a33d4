// What a route says of the body of one status, and the media type to send it as.
import type { ResponseEntries, ResponseEntry } from '../../contracts/call.ts'
import type { Definition, Endpoint } from '../../contracts/definition.ts'
import { findMediaType, isJsonType, isStreamType } from '../../contracts/media-type.ts'
import type { Validator } from '../../contracts/validator.ts'
import { isBlob, isEncoded } from '../../request/host.ts'
import type { EventRules } from '../../response/event-stream.ts'
import { entryFor, errorEntryFor, isHandler } from '../../response/read.ts'

/** One kind of body. `any` is whatever the reply holds. */
export interface Content {
  format: 'json' | 'text' | 'binary' | 'events' | 'lines' | 'any'
  /** For a stream, that of one item. */
  validator?: Validator | undefined
  events?: EventRules | undefined
  mediaType?: string | undefined
}

/** What the readers of `response/` tell of themselves. */
interface KnownReader {
  entries?: ResponseEntries
  mediaTypes?: Record<string, ResponseEntry>
  stream?: 'events' | 'lines'
  item?: Validator
  events?: EventRules
  isBinary?: true
  text?: Validator
  json?: Validator
}

/** A schema may have the same keys, as Valibot's `entries`, so only a reader is asked. */
function readerOf(entry: Definition['response'] | ResponseEntry): KnownReader {
  return entry && '~read' in entry ? (entry as KnownReader) : {}
}

/** The entries of a route's successes, if it has one for each status. */
export function successEntriesOf({ response }: Definition): ResponseEntries | undefined {
  return readerOf(response).entries
}

/** The entry that a route has for a status, if any. */
export function entryOf(definition: Definition, status: number): ResponseEntry | undefined {
  if (status >= 300) return errorEntryFor(definition, status)
  const entries = successEntriesOf(definition)
  if (entries) return entryFor(entries, status)
  return isHandler(definition.response) ? undefined : definition.response
}

function contentOf(entry: ResponseEntry | undefined, mediaType?: string): Content {
  if (!entry) return { format: 'any', mediaType }
  if (!('~read' in entry)) return { format: 'json', validator: entry, mediaType }
  const { stream, item, events, isBinary, text, json } = entry as KnownReader
  if (stream) return { format: stream, validator: item, events, mediaType }
  if ('text' in entry) return { format: 'text', validator: text, mediaType }
  if ('json' in entry) return { format: 'json', validator: json, mediaType }
  return { format: isBinary ? 'binary' : 'any', mediaType }
}

/** Whether a body is bytes. An async iterable holds items, unless it is a web stream. */
export function isRawBody(body: unknown): body is BodyInit {
  return (
    isEncoded(body) && (!(Symbol.asyncIterator in Object(body)) || body instanceof ReadableStream)
  )
}

function suits({ format }: Content, body: unknown): boolean {
  if (isRawBody(body)) return format === 'binary' || format === 'any'
  const isStream = format === 'events' || format === 'lines'
  const isIterator = Symbol.asyncIterator in Object(body) || typeof Object(body).next === 'function'
  if (isIterator || isStream) return isStream && (isIterator || Array.isArray(body))
  return format === 'text' || format === 'binary' ? typeof body === 'string' : true
}

/** The media types in an `accept` header, the most wanted first. */
function parseAccept(header: string | null | undefined): string[] {
  const weighted = (header?.split(',') ?? []).map((entry) => {
    const [type = '', weight = '1'] = entry.split(/\s*;\s*q=/i)
    return { type: type.trim(), weight: Number.parseFloat(weight) }
  })
  return weighted
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ type }) => type)
}

/** Among several contents, the one that the reply names, else that its body suits and the client wants. */
function chooseContent(contents: Content[], body: unknown, named?: string, accept?: string | null) {
  const find = (among: Content[], type: string) => {
    const found = findMediaType(
      among.map(({ mediaType = '' }) => mediaType),
      type,
    )
    return among.find(({ mediaType }) => mediaType === found)
  }
  const suited = contents.filter((content) => suits(content, body))
  const wanted = parseAccept(accept).flatMap((type) => find(suited, type) ?? [])
  // Without a wish, a string is likelier to be text, and an array to be JSON.
  const usual = suited.find(({ format }) => format === (typeof body === 'string' ? 'text' : 'json'))
  const own = isBlob(body) && find(suited, body.type)
  return (named && find(contents, named)) || own || (wanted[0] ?? usual ?? suited[0] ?? contents[0])
}

const USUAL_TYPES = {
  json: 'application/json',
  text: 'text/plain; charset=utf-8',
  binary: 'application/octet-stream',
  events: 'text/event-stream',
  lines: 'application/jsonl',
}

/** The first of the declared media types that a body in this format can have. */
function mediaTypeFor(format: keyof typeof USUAL_TYPES, declared: string[]): string {
  const types = declared.filter((type) => !type.includes('*'))
  if (format === 'events') return USUAL_TYPES.events
  if (format === 'json') return types.find(isJsonType) ?? USUAL_TYPES.json
  const isLines = (type: string) => isStreamType(type) && !type.includes('event-stream')
  if (format === 'lines') return types.find(isLines) ?? types.find(isJsonType) ?? USUAL_TYPES.lines
  const type = types.find((each) => !isJsonType(each) && !isStreamType(each))
  // Text is sent as UTF-8, which is not what a browser would guess.
  const needsCharset = format === 'text' && /^text\/[^;]*$/.test(type ?? '')
  return needsCharset ? `${type}; charset=utf-8` : (type ?? USUAL_TYPES[format])
}

/** How to check and send the body of a reply. `named` is the media type that the reply gives itself. */
export function contentFor(
  { definition, route }: Endpoint,
  { status, body }: { status: number; body?: unknown },
  named: string | undefined,
  requestHeaders?: Headers,
): Content & { contentType: string } {
  const entry = entryOf(definition, status)
  const { mediaTypes } = readerOf(entry)
  const contents = Object.entries(mediaTypes ?? {}).map(([type, each]) => contentOf(each, type))
  const content =
    (mediaTypes && chooseContent(contents, body, named, requestHeaders?.get('accept'))) ||
    contentOf(entry)
  const { format, mediaType } = content
  if (named) return { ...content, contentType: named }
  if (format !== 'json' && isBlob(body) && body.type) return { ...content, contentType: body.type }

  // What a client asks for is all that a route knows of its successes' media types.
  const accept = status < 300 && route.accept !== USUAL_TYPES.json ? route.accept : undefined
  const declared = mediaType ? [mediaType] : accept ? parseAccept(accept) : []
  const actual = format !== 'any' ? format : isRawBody(body) ? 'binary' : 'json'
  return { ...content, contentType: mediaTypeFor(actual, declared) }
}
