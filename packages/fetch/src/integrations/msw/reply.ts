import { encoded } from '../../codegen/codecs.ts'
import { losslessJson } from '../../codegen/lossless-json.ts'
import type { ResponseEntries, ResponseEntry } from '../../contracts/call.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import { isJsonType } from '../../contracts/media-type.ts'
import { runValidator, toValidationError, type Validator } from '../../contracts/validator.ts'
import { mergeHeaders, serializeHeaders } from '../../request/headers.ts'
import { isEncoded } from '../../request/host.ts'
import type { ServerSentEvent } from '../../response/event-stream.ts'
import { entryFor, errorEntryFor, isHandler } from '../../response/read.ts'
import { wrappedSchemaOf } from './schema.ts'

/** A reply with its body in wire form. */
export interface WireReply {
  status: number
  /** JSON data, text, bytes, or the items of a stream. */
  body?: unknown
  headers?: unknown
  /** @default what suits the body */
  contentType?: string | undefined
}

type Items = Iterable<unknown> | AsyncIterable<unknown>

function eventText(item: unknown): string {
  const { data, ...fields } = item as Partial<ServerSentEvent<unknown>>
  const text = typeof data === 'string' ? data : losslessJson.stringify(data ?? null)
  const lines = [
    ...Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}: ${String(value).replace(/[\r\n]/g, ' ')}`),
    ...text.split(/\r\n|\r|\n/).map((line) => `data: ${line}`),
  ]
  return `${lines.join('\n')}\n\n`
}

function streamOf(items: Items, spell: (item: unknown) => string): ReadableStream<Uint8Array> {
  const source = (async function* () {
    yield* items
  })()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await source.next()
      if (done) controller.close()
      else controller.enqueue(new TextEncoder().encode(spell(value)))
    },
    cancel: async () => void (await source.return()),
  })
}

function encodeBody(body: unknown, type: string): BodyInit {
  if (
    isEncoded(body) &&
    !(Symbol.asyncIterator in Object(body) && !(body instanceof ReadableStream))
  )
    return body
  if (type.includes('event-stream')) return streamOf(body as Items, eventText)
  if (/jsonl|ndjson|json-seq|json-?lines/.test(type)) {
    return streamOf(body as Items, (item) => `${losslessJson.stringify(item)}\n`)
  }
  return typeof body === 'string' && !isJsonType(type) ? body : losslessJson.stringify(body)
}

/** Makes the response for a reply. */
export function toResponse({ status, body, headers, contentType }: WireReply): Response {
  const hasBody = body !== undefined && ![204, 205, 304].includes(status)
  const ownType =
    body instanceof Blob ? body.type || 'application/octet-stream' : 'application/json'
  const merged = mergeHeaders(hasBody && { 'content-type': contentType ?? ownType }, headers)
  const content = hasBody ? encodeBody(body, String(merged['content-type'])) : null
  return new Response(content, { status, headers: serializeHeaders(merged) })
}

/** What the readers of `response/` tell of themselves. */
interface KnownReader {
  entries?: ResponseEntries
  mediaTypes?: Record<string, ResponseEntry>
  stream?: 'events' | 'lines'
  text?: Validator
  json?: Validator
}

/** A schema may have the same keys, as Valibot's `entries`, so only a reader is asked. */
function readerOf(entry: ResponseEntry | undefined): KnownReader {
  return entry && '~read' in entry ? (entry as KnownReader) : {}
}

function entryOf({ definition }: Endpoint, status: number): ResponseEntry | undefined {
  if (status >= 300) return errorEntryFor(definition, status)
  const entry = definition.response
  if (isHandler(entry)) return undefined
  const { entries } = readerOf(entry)
  return entries ? entryFor(entries, status) : entry
}

/** The entry among several media types that a body is meant for. */
function entryForBody(entries: ResponseEntry[], body: unknown): ResponseEntry | undefined {
  const isStream = Symbol.asyncIterator in Object(body)
  const suits = (entry: ResponseEntry): boolean => {
    if (!entry || !('~read' in entry))
      return !isStream && !(body instanceof Blob) && typeof body !== 'string'
    if ('stream' in entry) return isStream
    return 'text' in entry || 'json' in entry ? typeof body === 'string' : body instanceof Blob
  }
  return entries.find(suits) ?? entries[0]
}

/** Checks a typed reply against the route's schema for its status, and puts it into wire form. */
export async function toWireReply(reply: WireReply, endpoint: Endpoint): Promise<WireReply> {
  const declared = entryOf(endpoint, reply.status)
  const { mediaTypes } = readerOf(declared)
  const chosen = mediaTypes ? entryForBody(Object.values(mediaTypes), reply.body) : declared
  const entry = readerOf(chosen).json ?? chosen
  if (!entry) return reply
  if ('~read' in entry) {
    const { stream } = entry as KnownReader
    const streamType = stream === 'events' ? 'text/event-stream' : 'application/jsonl'
    return {
      ...reply,
      contentType: stream ? streamType : 'text' in entry ? 'text/plain' : undefined,
    }
  }
  const schema = wrappedSchemaOf(entry)
  try {
    const output = await runValidator(schema ? encoded(schema) : entry, reply.body)
    return schema ? { ...reply, body: output } : reply
  } catch (failure) {
    throw toValidationError(endpoint.route, 'response', reply.body, failure)
  }
}
