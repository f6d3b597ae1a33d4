import type { Call } from '../client/call.ts'
import type { BodyWriter, EncodedBody, ParameterStyles } from '../client/definition.ts'
import { FetchError } from '../contracts/errors.ts'
import { essenceOf, findMediaType } from '../contracts/media-type.ts'
import {
  type InputOf,
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../contracts/validator.ts'
import { isEncoded } from './body.ts'
import { mergeHeaders } from './headers.ts'
import { encode, flatten, own, presentEntries, toText } from './values.ts'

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
function requestedType({ input }: Call): string | undefined {
  const header = mergeHeaders(input.options?.headers, input.headers)['content-type']
  return input.contentType ?? (header as string | null | undefined) ?? undefined
}

/** Makes a writer. `encodeBody` gets the valid value and the content type, and may change both. */
export function createWriter<Body, MediaType extends string>(
  mediaType: MediaType,
  validator: Validator | undefined,
  encodeBody: (value: unknown, type: string, call: Call) => [body: EncodedBody, type: string],
): TypedBodyWriter<Body, MediaType> {
  return {
    mediaType,
    validator,
    async '~write'(given, call) {
      const value = await call.check('body', validator, given)
      if (value === undefined) return undefined
      const [body, type] = encodeBody(value, requestedType(call) ?? mediaType, call)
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
  return createWriter(mediaType, validator, (value, type, call) => [
    (call.json ?? JSON).stringify(value),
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
  return createWriter(mediaType, validator, (value, type) => [
    toText(value),
    type.includes('*') ? 'text/plain' : type,
  ])
}

/** A body of bytes. Under a range such as `image/*`, a Blob's own type is sent. */
export function binaryBody<const MediaType extends string = 'application/octet-stream'>({
  mediaType = 'application/octet-stream' as MediaType,
}: WriterOptions<MediaType> = {}): TypedBodyWriter<BinaryBody, MediaType> {
  return createWriter(mediaType, undefined, (value, type, call) => {
    if (!isEncoded(value) && typeof value !== 'string') {
      throw toValidationError(call.route, 'body', value, 'expected a Blob, bytes, a stream or text')
    }
    const ownType = (value instanceof Blob && value.type) || 'application/octet-stream'
    return [value, type.includes('*') ? ownType : type]
  })
}

/** A JSON Lines body: an array, sent one item a line. */
export function jsonLinesBody<
  V extends Validator = StandardSchema<unknown[]>,
  const MediaType extends string = 'application/jsonl',
>(
  validator?: V,
  { mediaType = 'application/jsonl' as MediaType }: WriterOptions<MediaType> = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  // RFC 7464 puts a record separator before each item.
  const prefix = mediaType.includes('json-seq') ? '\x1e' : ''
  return createWriter(mediaType, validator, (value, type, call) => [
    [value]
      .flat()
      .map((item) => `${prefix}${(call.json ?? JSON).stringify(item)}\n`)
      .join(''),
    type,
  ])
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
  const writer = createWriter<InputOf<V>, MediaType>(mediaType, validator, (value, type, call) => {
    if (isEncoded(value) || typeof value === 'string') return [value, type]
    const pairs = presentEntries(value ?? {}).flatMap(
      ([name, field]) =>
        own(styles, name)?.(name, field) ??
        itemsOf(field).map((item) => `${encode(name)}=${encode(fieldText(item, call))}`),
    )
    return [pairs.join('&'), type]
  })
  return { ...writer, styles }
}

/** The values that one form field is sent as: an array's items, or the value itself. */
export function itemsOf(field: unknown): unknown[] {
  return Array.isArray(field) ? flatten(field) : [field]
}

/** One form value as text, an object as JSON. */
export function fieldText(value: unknown, call: Call): string {
  const isPlain = typeof value !== 'object' || value instanceof Date
  return isPlain ? toText(value) : (call.json ?? JSON).stringify(value)
}

type BodyOf<Writer> = Writer extends BodyWriter<infer Body> ? Body : never

/**
 * Lets a call choose among media types with `contentType`. The first is the default.
 * @example def_body(oneOfBodies(jsonBody(Pet), urlencodedBody(Pet)))
 */
export function oneOfBodies<Writers extends [BodyWriter, ...BodyWriter[]]>(
  ...alternatives: Writers
): BodyWriter<BodyOf<Writers[0]>> & {
  readonly '~bodies': { [Writer in Writers[number] as Writer['mediaType']]: BodyOf<Writer> }
} {
  const [first] = alternatives
  const mediaTypes = alternatives.map(({ mediaType }) => mediaType)
  const writer: BodyWriter = {
    ...first,
    alternatives,
    '~write'(value, call) {
      const { contentType } = call.input
      const wanted = requestedType(call)
      // A file that names one of the types has chosen it, unless that writer would encode it again.
      const byFile =
        value instanceof Blob &&
        alternatives.find(
          ({ mediaType, validator }) =>
            !validator && !/json|form/.test(mediaType) && mediaType === essenceOf(value.type),
        )
      const chosen = wanted
        ? alternatives[mediaTypes.indexOf(findMediaType(mediaTypes, wanted) ?? '')]
        : byFile
      if (!chosen && contentType) {
        throw new FetchError(call.route, `contentType must be one of ${mediaTypes.join(', ')}`)
      }
      return (chosen || first)['~write'](value, call)
    },
  }
  return writer as never
}
