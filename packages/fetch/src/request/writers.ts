import type { BodyWriter, Call, EncodedBody } from '../contracts/call.ts'
import { UnsendableValueError } from '../contracts/errors.ts'
import type { JsonCodec, ParameterStyles } from '../contracts/style.ts'
import type { InputOf, StandardSchema, Validator } from '../contracts/validator.ts'
import { checkBody } from './body.ts'
import { formText, itemsOf } from './form.ts'
import { mergeHeaders } from './headers.ts'
import { isEncoded, isInstance } from './host.ts'
import { isNativeFile, toNativePart } from './native-file.ts'
import { encode, fieldsOf, toText } from './parameters.ts'
import { toJson, toPlainData } from './plain-data.ts'
import { isList, own } from './values.ts'

/** Bytes to send as they are. A stream is sent once, and never buffered or retried. */
export type BinaryBody =
  | Blob
  | ArrayBuffer
  | ArrayBufferView
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | string

/** A writer that knows its media type at compile time, so that `contentType` can choose it. */
export interface TypedBodyWriter<Body, MediaType extends string> extends BodyWriter<Body> {
  readonly mediaType: MediaType
}

/** What every writer takes. */
export interface WriterOptions<MediaType extends string> {
  /** The `content-type` to send, if not the writer's usual one. */
  mediaType?: MediaType
}

/** The content type that this one call asks for. A router's default is meant for other bodies. */
export function requestedType({ input }: Call): string | undefined {
  const header = mergeHeaders(input.options?.headers, input.headers)['content-type']
  return input.contentType ?? (header as string | null | undefined) ?? undefined
}

export type Encoded = [body: EncodedBody, type: string]

/** How a body is encoded, which is how a server reads it back. */
export type BodyFormat = 'json' | 'text' | 'binary' | 'lines' | 'urlencoded' | 'multipart'

/** Makes a writer. `encodeBody` gets the valid value and the content type, and may change both. */
export function createWriter<Body, MediaType extends string>(
  format: BodyFormat,
  mediaType: MediaType,
  validator: Validator | undefined,
  encodeBody: (value: unknown, type: string, call: Call) => Encoded | Promise<Encoded>,
  validate = (body: unknown, call: Call): unknown => checkBody(call, validator, body),
): TypedBodyWriter<Body, MediaType> & { readonly format: BodyFormat } {
  return {
    format,
    mediaType,
    validator,
    async '~write'(given, call) {
      const value = await validate(given, call)
      if (value === undefined) return undefined
      const [body, type] = await encodeBody(value, requestedType(call) ?? mediaType, call)
      call.headers['content-type'] = type
      return body
    },
  }
}

/** A JSON body under a media type of its own, such as `application/merge-patch+json`. */
export function jsonBody<
  V extends Validator = StandardSchema,
  const MediaType extends string = 'application/json',
>(
  validator?: V,
  { mediaType = 'application/json' as MediaType }: WriterOptions<MediaType> = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  return createWriter('json', mediaType, validator, (value, type, call) => [
    toJson(value, call.json),
    type,
  ])
}

/** A body of text, sent as UTF-8. */
export function textBody<
  V extends Validator = StandardSchema<string>,
  const MediaType extends string = 'text/plain',
>(
  validator?: V,
  { mediaType = 'text/plain' as MediaType }: WriterOptions<MediaType> = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  return createWriter('text', mediaType, validator, (value, type) => [
    toText(toPlainData(value, [])),
    type.includes('*') ? 'text/plain' : type,
  ])
}

/** A body of bytes. Under a range such as `image/*`, a Blob's own type is sent. */
export function binaryBody<const MediaType extends string = 'application/octet-stream'>({
  mediaType = 'application/octet-stream' as MediaType,
  ...options
}: WriterOptions<MediaType> & {
  /** Lets a server take a request without a body. */
  optional?: boolean
} = {}): TypedBodyWriter<BinaryBody, MediaType> {
  const encodeBytes = (value: unknown, type: string): Encoded => {
    const ownType = (value as Partial<Blob> | null)?.type || 'application/octet-stream'
    const sentType = type.includes('*') ? ownType : type
    if (isNativeFile(value)) return [toNativePart(value) as unknown as Blob, sentType]
    if (isEncoded(value) || typeof value === 'string') return [value, sentType]
    throw new UnsendableValueError([], 'expected a Blob, bytes, a stream or text')
  }
  return { ...options, ...createWriter('binary', mediaType, undefined, encodeBytes) }
}

/** One item of JSON Lines. `json-seq` puts a separator first: https://www.rfc-editor.org/rfc/rfc7464#section-2.2 */
export function toJsonLine(
  item: unknown,
  mediaType: string,
  codec?: JsonCodec,
  path?: PropertyKey[],
): string {
  const prefix = mediaType.includes('json-seq') ? '\x1e' : ''
  return `${prefix}${toJson(item ?? null, codec, path)}\n`
}

/** A JSON Lines body: an array, sent one item a line. */
export function jsonLinesBody<
  V extends Validator = StandardSchema<unknown[]>,
  const MediaType extends string = 'application/jsonl',
>(
  validator?: V,
  { mediaType = 'application/jsonl' as MediaType }: WriterOptions<MediaType> = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  return createWriter('lines', mediaType, validator, (value, type, call) => {
    const items = isList(value) ? [...value] : [value]
    const lines = items.map((item, index) => toJsonLine(item, mediaType, call.json, [index]))
    return [lines.join(''), type]
  })
}

const URLENCODED = 'application/x-www-form-urlencoded'

/** A form. A field without a style repeats for an array and is JSON for an object. */
export function urlencodedBody<
  V extends Validator = StandardSchema<object>,
  const MediaType extends string = typeof URLENCODED,
>(
  validator?: V,
  {
    mediaType = URLENCODED as MediaType,
    styles,
  }: WriterOptions<MediaType> & { styles?: ParameterStyles } = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  const encodeForm = (value: unknown, type: string, call: Call): Encoded => {
    if (isEncoded(value) || typeof value === 'string') return [value, type]
    const pairs = [...fieldsOf(value ?? {})].flatMap(([name, field]) => {
      const style = own(styles, name)
      if (style && field != null) return style(name, field)
      return itemsOf(name, field).map(
        (item) => `${encode(name)}=${encode(formText(item, call).text)}`,
      )
    })
    return [pairs.join('&'), type]
  }
  // The schema describes an object, so it could only refuse a URLSearchParams or make `{}` of it.
  const validate = (body: unknown, call: Call): unknown =>
    isInstance(body, 'URLSearchParams') ? body : checkBody(call, validator, body)
  return { ...createWriter('urlencoded', mediaType, validator, encodeForm, validate), styles }
}
