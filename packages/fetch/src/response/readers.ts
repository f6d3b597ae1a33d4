import type { Call, ResponseEntries, ResponseEntry, ResponseReader } from '../contracts/call.ts'
import { findMediaType, isJsonType } from '../contracts/media-type.ts'
import {
  type OutputOf,
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../contracts/validator.ts'
import { contentTypeOf, decodeBody, HTML_PAGE, isHtmlPage, readText, receive } from './decode.ts'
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
      ) as never
    },
  }
}

/** A reader that `byMediaType` made. */
export interface MediaTypeReader<Entries>
  extends ResponseReader<EntryData<Entries[keyof Entries]>> {
  readonly mediaTypes: Entries
}

/**
 * Reads a body by its real content type. One that is not listed is held to the first entry.
 * @example byMediaType({ 'application/json': Answer, 'text/event-stream': eventStream(Delta) })
 */
export function byMediaType<Entries extends Readonly<Record<string, ResponseEntry>>>(
  mediaTypes: Entries,
): MediaTypeReader<Entries> {
  const declared = Object.keys(mediaTypes)
  return {
    mediaTypes,
    '~read'(response, call) {
      const actual = contentTypeOf(response)
      const jsonTypes = isJsonType(actual) ? declared.filter(isJsonType) : []
      const type =
        findMediaType(jsonTypes, actual) ?? jsonTypes[0] ?? findMediaType(declared, actual)
      return readEntry(mediaTypes[type ?? (declared[0] as string)], response, call) as never
    },
  }
}

/** Refuses a 2xx web page, unless the request said that it takes one. */
async function refuseHtmlPage(response: Response, call: Call): Promise<void> {
  const isUnwanted = response.ok && !/html|\*|octet-stream/.test(String(call.headers.accept ?? '*'))
  if (!isUnwanted || !/html/i.test(contentTypeOf(response))) return
  const text = await receive(call, response.clone().text())
  if (isHtmlPage(response, text)) throw toValidationError(call.route, 'response', text, HTML_PAGE)
}

/** Reads a body as a Blob, whatever its label: a download may well be a JSON or a text file. */
export function blobResponse(): ResponseReader<Blob> {
  return {
    async '~read'(response, call) {
      await refuseHtmlPage(response, call)
      return receive(call, response.blob())
    },
  }
}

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
    async '~read'(response, call) {
      await refuseHtmlPage(response, call)
      const type = contentTypeOf(response)
      const text = await receive(call, readText(response, type))
      const isQuoted = isJsonType(type) && text.startsWith('"')
      return call.check('response', validator, isQuoted ? parseOrKeep(text, call) : text) as never
    },
  }
}

/** Decodes a body purely by its label, even on a route with `def_json`: JSON, text or a Blob. */
export function anyResponse(): ResponseReader<unknown> {
  return { '~read': (response, call) => decodeBody(response, call) }
}

/** Text as JSON if it is JSON, else as it is. */
export function parseOrKeep(text: string, call: Call): unknown {
  try {
    return (call.json ?? JSON).parse(text)
  } catch {
    return text
  }
}
