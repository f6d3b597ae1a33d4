import type { Call } from '../client/call.ts'
import type { ParameterStyle } from '../client/definition.ts'
import { findMediaType } from '../contracts/media-type.ts'
import type { InputOf, StandardSchema, Validator } from '../contracts/validator.ts'
import { isJsonType } from '../response/decode.ts'
import { assertHeaderValue } from './headers.ts'
import { isStructured, own, presentEntries } from './values.ts'
import {
  createWriter,
  fieldText,
  itemsOf,
  type TypedBodyWriter,
  type WriterOptions,
} from './writers.ts'

/** How to send one field of a multipart body. */
export interface PartEncoding {
  /** The part's type, or a list of those allowed. A file whose own type is allowed keeps it. */
  contentType?: string
  /** Spells the field as it would be in a query, a part for each pair. */
  style?: ParameterStyle
}

interface Part {
  name: string
  content: Blob | string
  type?: string | undefined
}

function asBlob(value: unknown): Blob | undefined {
  if (value instanceof Blob) return value
  const isBytes = value instanceof ArrayBuffer || ArrayBuffer.isView(value)
  return isBytes ? new Blob([value as ArrayBuffer]) : undefined
}

function partsOf(name: string, field: unknown, encoding: PartEncoding, call: Call): Part[] {
  const allowed = encoding.contentType?.split(',').map((type) => type.trim()) ?? []
  const declared = allowed.find((type) => !type.includes('*'))
  const items = itemsOf(field)

  if (!items.some(asBlob)) {
    if (encoding.style) {
      const pairs = new URLSearchParams(encoding.style(name, field).join('&'))
      return [...pairs].map(([name, content]) => ({ name, content }))
    }
    // Text that is already JSON, as a schema of type string asks for, is not encoded again.
    if (declared && isJsonType(declared) && typeof field !== 'string') {
      return [{ name, content: (call.json ?? JSON).stringify(field), type: declared }]
    }
  }
  return items.map((item): Part => {
    const file = asBlob(item)
    if (!file) {
      const type = declared ?? (isStructured(item) ? 'application/json' : undefined)
      return { name, content: fieldText(item, call), type }
    }
    const keepsOwn = file.type && (!declared || findMediaType(allowed, file.type))
    return {
      name,
      content: file,
      type: keepsOwn ? file.type : (declared ?? 'application/octet-stream'),
    }
  })
}

// https://html.spec.whatwg.org/#multipart-form-data
const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

function headOf({ name, content, type }: Part, call: Call): string {
  const filename =
    content instanceof Blob ? `; filename=${quote((content as File).name || 'blob')}` : ''
  const typeLine = type
    ? `Content-Type: ${assertHeaderValue(call.route, 'content-type', type)}\r\n`
    : ''
  return `Content-Disposition: form-data; name=${quote(name)}${filename}\r\n${typeLine}\r\n`
}

/**
 * A multipart body. A Blob is a file, an array a part for each item, and an object a JSON part.
 * It is not built on FormData, which cannot give a part a type without making it a file.
 */
export function multipartBody<
  V extends Validator = StandardSchema<object>,
  const MediaType extends string = 'multipart/form-data',
>(
  validator?: V,
  {
    mediaType = 'multipart/form-data' as MediaType,
    encoding,
  }: WriterOptions<MediaType> & { encoding?: Readonly<Record<string, PartEncoding>> } = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  return createWriter(mediaType, validator, (value, type, call) => {
    if (value instanceof FormData) return [value, type]
    const boundary = `fetchtree-${crypto.getRandomValues(new Uint32Array(4)).join('')}`
    const chunks = presentEntries(value ?? {})
      .flatMap(([name, field]) => partsOf(name, field, own(encoding, name) ?? {}, call))
      .flatMap((part) => [`--${boundary}\r\n${headOf(part, call)}`, part.content, '\r\n'])
    const bareType = type.replace(/;\s*boundary=[^;]*/i, '').replace('*', 'form-data')
    return [new Blob([...chunks, `--${boundary}--\r\n`]), `${bareType}; boundary=${boundary}`]
  })
}
