import type { Call, EncodedBody } from '../contracts/call.ts'
import { UnsendableValueError } from '../contracts/errors.ts'
import { findMediaType, isJsonType } from '../contracts/media-type.ts'
import type { ParameterStyle } from '../contracts/style.ts'
import type { InputOf, StandardSchema, Validator } from '../contracts/validator.ts'
import { formText, itemsOf } from './form.ts'
import { assertHeader } from './headers.ts'
import { bytesOf, isBlob, isBytes, isInstance, tagOf } from './host.ts'
import { isNativeFile, type NativeFile, toNativePart, withNativeFiles } from './native-file.ts'
import { fieldsOf } from './parameters.ts'
import { toJson } from './plain-data.ts'
import { parseQuery, randomDigits, utf8Bytes } from './text.ts'
import { own } from './values.ts'
import { createWriter, type TypedBodyWriter, type WriterOptions } from './writers.ts'

/** How to send one field of a multipart body. */
export interface PartEncoding {
  /** The part's type, or a list of those allowed. A file whose own type is allowed keeps it. */
  contentType?: string
  /** Spells the field as it would be in a query, a part for each pair. */
  style?: ParameterStyle
}

type FileContent = Blob | ArrayBuffer | ArrayBufferView | NativeFile

interface Part {
  name: string
  content: FileContent | string
  type?: string | undefined
}

function isFile(value: unknown): value is FileContent {
  return isBlob(value) || isBytes(value) || isNativeFile(value)
}

function partsOf(name: string, field: unknown, encoding: PartEncoding, call: Call): Part[] {
  const allowed = encoding.contentType?.split(',').map((type) => type.trim()) ?? []
  const declared = allowed.find((type) => !type.includes('*'))
  const items = itemsOf(name, field)

  if (field != null && !items.some(({ value }) => isFile(value))) {
    if (encoding.style) {
      const pairs = parseQuery(encoding.style(name, field).join('&'))
      return pairs.map(({ name, value }) => ({ name, content: value }))
    }
    // Text that is already JSON, as a schema of type string asks for, is not encoded again.
    if (declared && isJsonType(declared) && typeof field !== 'string') {
      return [{ name, content: toJson(field, call.json, [name]), type: declared }]
    }
  }
  return items.map((item): Part => {
    if (!isFile(item.value)) {
      const { text, isJson } = formText(item, call)
      return { name, content: text, type: declared ?? (isJson ? 'application/json' : undefined) }
    }
    const { type } = item.value as Partial<Blob>
    const keepsOwn = type && (!declared || findMediaType(allowed, type))
    return {
      name,
      content: item.value,
      type: keepsOwn ? type : (declared ?? 'application/octet-stream'),
    }
  })
}

// https://html.spec.whatwg.org/#multipart-form-data
const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

function headOf({ name, content, type }: Part): string {
  const filename =
    typeof content === 'string' ? '' : `; filename=${quote((content as File).name || 'blob')}`
  const typeLine = type ? `Content-Type: ${assertHeader('content-type', type)}\r\n` : ''
  return `Content-Disposition: form-data; name=${quote(name)}${filename}\r\n${typeLine}\r\n`
}

/** jsdom's files have no `stream`, and the `fetch` beside them would send `[object File]`. */
async function readIfForeign(chunk: Part['content']): Promise<Part['content']> {
  if (!/^(Blob|File)$/.test(tagOf(chunk)) || 'stream' in (chunk as Blob)) return chunk
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as ArrayBuffer)
    reader.onerror = () => reject(reader.error)
    reader.readAsArrayBuffer(chunk as Blob)
  })
}

/** Joins text and files. React Native's Blob cannot hold bytes, and some hosts have no Blob. */
function concatenate(chunks: Part['content'][]): EncodedBody {
  if (chunks.every((chunk) => typeof chunk === 'string')) return chunks.join('')
  if (chunks.some(isBlob)) return new Blob(chunks as BlobPart[])
  const arrays = chunks.map((chunk) =>
    isBytes(chunk) ? bytesOf(chunk) : utf8Bytes(chunk as string),
  )
  const bytes = new Uint8Array(arrays.reduce((length, array) => length + array.length, 0))
  let offset = 0
  for (const array of arrays) {
    bytes.set(array, offset)
    offset += array.length
  }
  return bytes
}

/** Only React Native's own FormData can carry a file from the device. */
function toNativeForm(parts: Part[]): FormData {
  const form = new FormData()
  for (const { name, content, type } of parts) {
    if (typeof content !== 'string' && !isNativeFile(content)) {
      throw new UnsendableValueError([name], 'React Native cannot send it beside a { uri } file')
    }
    const part = typeof content === 'string' ? { string: content } : toNativePart(content)
    form.append(name, { ...part, type } as unknown as Blob)
  }
  return form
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
  const writer = createWriter<InputOf<V>, MediaType>(
    mediaType,
    validator,
    async (value, type, call) => {
      if (isInstance(value, 'FormData')) return [value, type]
      const parts = [...fieldsOf(value ?? {})].flatMap(([name, field]) =>
        partsOf(name, field, own(encoding, name) ?? {}, call),
      )
      if (parts.some(({ content }) => isNativeFile(content))) return [toNativeForm(parts), type]

      const boundary = `fetchtree-${randomDigits()}`
      const chunks = parts.flatMap((part) => [
        `--${boundary}\r\n${headOf(part)}`,
        part.content,
        '\r\n',
      ])
      const bareType = type.replace(/;\s*boundary=[^;]*/i, '').replace('*', 'form-data')
      const body = concatenate([
        ...(await Promise.all(chunks.map(readIfForeign))),
        `--${boundary}--\r\n`,
      ])
      return [body, `${bareType}; boundary=${boundary}`]
    },
  )
  return { ...writer, '~write': (value, call) => writer['~write'](withNativeFiles(value), call) }
}
