import type { Call, ResponseEntries, ResponseEntry, ResponseReader } from '../contracts/call.ts'
import { essenceOf, findMediaType, isJsonType } from '../contracts/media-type.ts'
import {
  type OutputOf,
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../contracts/validator.ts'
import {
  contentTypeOf,
  decodeBody,
  HTML_PAGE,
  isAskedFor,
  isHtmlPage,
  readText,
  receive,
  refuseStream,
} from './decode.ts'
import { entryFor, readEntry } from './read.ts'
import type { DataByStatus, EntryData } from './types.ts'

/** A reader that `byStatus` made. */
export interface StatusReader<Entries>
  extends ResponseReader<DataByStatus<Entries>[keyof Entries]> {
  readonly entries: Entries
}

/**
 * Checks each 2xx body by its own status. One that is not listed is held to the first entry, so
 * that the result's type stays true. `null` stands for no body.
 * @example def_response(byStatus({ 200: Order, 202: Receipt, 204: null }))
 */
export function byStatus<Entries extends ResponseEntries>(entries: Entries): StatusReader<Entries> {
  return {
    entries,
    '~read'(response, call) {
      const entry = entryFor(entries, response.status)
      return readEntry(
        entry === undefined ? Object.values(entries)[0] : entry,
        response,
        call,
      ) as Promise<DataByStatus<Entries>[keyof Entries]>
    },
  }
}

/** A reader that `byMediaType` made. */
export interface MediaTypeReader<Entries>
  extends ResponseReader<EntryData<Entries[keyof Entries]>> {
  readonly mediaTypes: Entries
}

/** The declared type to read a body as. For JSON, any declared JSON type wins over a range. */
function declaredTypeOf(actual: string, declared: string[]): string {
  const jsonTypes = isJsonType(actual) ? declared.filter(isJsonType) : []
  const found = findMediaType(jsonTypes, actual) ?? jsonTypes[0] ?? findMediaType(declared, actual)
  return found ?? (declared[0] as string)
}

/**
 * Reads a body by its real content type, or by the call's `accept`. One that is not listed is held to the first entry.
 * @example byMediaType({ 'application/json': Answer, 'text/event-stream': eventStream(Delta) })
 */
export function byMediaType<Entries extends Readonly<Record<string, ResponseEntry>>>(
  mediaTypes: Entries,
): MediaTypeReader<Entries> {
  const declared = Object.keys(mediaTypes)
  return {
    mediaTypes,
    '~read'(response, call) {
      // The result's type is narrowed to what the call asked for, so the body is held to that.
      const { accept } = call.input
      const asked = accept && response.ok ? findMediaType(declared, accept) : undefined
      const type = asked ?? declaredTypeOf(contentTypeOf(response), declared)
      return readEntry(mediaTypes[type], response, call) as Promise<
        EntryData<Entries[keyof Entries]>
      >
    },
  }
}

/** Refuses a stream, or an HTML page with a 2xx status, that the request's `accept` does not ask for. */
async function refuseUnasked(response: Response, call: Call): Promise<void> {
  if (!call.headers.accept) return
  const type = contentTypeOf(response)
  const isTypeAsked = String(call.headers.accept).toLowerCase().includes(essenceOf(type))
  if (!isTypeAsked) refuseStream(response, call)
  if (!response.ok || !/html/i.test(type) || isAskedFor(call, /html|\*|octet-stream/)) return
  const text = await receive(call, response.clone().text())
  if (isHtmlPage(response, text)) throw toValidationError(call.route, 'response', text, HTML_PAGE)
}

/** Reads a body as a Blob, whatever its label: a download may well be a JSON or a text file. */
export function blobResponse(): ResponseReader<Blob> {
  const reader: ResponseReader<Blob> & { isBinary: true } = {
    isBinary: true,
    async '~read'(response, call) {
      await refuseUnasked(response, call)
      return receive(call, response.blob())
    },
  }
  return reader
}

/** Reads a body as text, parses it where `isJson` says so, and validates the result. */
async function readString<V extends Validator>(
  response: Response,
  call: Call,
  validator: V | undefined,
  isJson: (text: string, type: string) => boolean,
): Promise<OutputOf<V>> {
  await refuseUnasked(response, call)
  const type = contentTypeOf(response)
  const text = await receive(call, readText(response, type))
  const value = isJson(text, type) ? parseOrKeep(text, call) : text
  return call.check('response', validator, value) as Promise<OutputOf<V>>
}

const isQuotedJson = (text: string, type: string): boolean =>
  isJsonType(type) && text.startsWith('"')

const looksLikeJson = (text: string, type: string): boolean =>
  type ? isJsonType(type) : /^("|null$)/.test(text)

/** A reader that `textResponse` made. */
export interface TextReader<Data> extends ResponseReader<Data> {
  readonly text: Validator | undefined
}

/** Reads a body as text in its charset. No body is `''`, and a JSON string loses its quotes. */
export function textResponse<V extends Validator = StandardSchema<string>>(
  validator?: V,
): TextReader<OutputOf<V>> {
  return {
    text: validator,
    '~read': (response, call) => readString(response, call, validator, isQuotedJson),
  }
}

/** A reader that `stringResponse` made. */
export interface StringReader<Data> extends ResponseReader<Data> {
  readonly json: Validator | undefined
}

/** Reads a JSON string, which many servers send as bare text. Text such as `1.10` stays that text. */
export function stringResponse<V extends Validator = StandardSchema<string>>(
  validator?: V,
): StringReader<OutputOf<V>> {
  return {
    json: validator,
    async '~read'(response, call) {
      refuseStream(response, call)
      return readString(response, call, validator, looksLikeJson)
    },
  }
}

/** Decodes a body by its label, even on a route with `def_json`: JSON, text or a Blob. */
export function anyResponse(): ResponseReader<unknown> {
  return {
    async '~read'(response, call) {
      const type = contentTypeOf(response)
      const json = !type && isAskedFor(call, /json/) ? JSON : undefined
      const body = await decodeBody(response, call, { json, allowsHtml: !isJsonType(type) })
      return body === undefined && /^text\//i.test(type) ? '' : body
    },
  }
}

/** Text as JSON if it is JSON, else as it is. */
export function parseOrKeep(text: string, call: Call): unknown {
  try {
    return (call.json ?? JSON).parse(text)
  } catch {
    return text
  }
}
