import type { Call } from '../contracts/call.ts'
import { findMediaType, isJsonType } from '../contracts/media-type.ts'
import type { ParameterStyle } from '../contracts/style.ts'
import type { InputOf, StandardSchema, Validator } from '../contracts/validator.ts'
import { containerOf, holdsFile, isFile } from './files.ts'
import { formText, itemsOf } from './form.ts'
import { isInstance } from './host.ts'
import { joinParts, type Part, toNativeForm } from './multipart-parts.ts'
import { checkMultipart } from './multipart-validation.ts'
import { isNativeFile } from './native-file.ts'
import { assertBracketKey, fieldsOf } from './parameters.ts'
import { toJson } from './plain-data.ts'
import { parseQuery, randomDigits } from './text.ts'
import { own } from './values.ts'
import { createWriter, type Encoded, type TypedBodyWriter, type WriterOptions } from './writers.ts'

/** How to send one field of a multipart body. */
export interface PartEncoding {
  /** The part's type, or a list of those allowed. A file whose own type is allowed keeps it. */
  contentType?: string
  /** Serializes the field as it would be in a query, a part for each pair. */
  style?: ParameterStyle
}

/** What `multipartBody` takes. */
export interface MultipartOptions<MediaType extends string> extends WriterOptions<MediaType> {
  /** How to send the fields that are not sent in the default way. */
  encoding?: Readonly<Record<string, PartEncoding>>
  /** Fields that may be a file though the schema says URL, as Django REST framework's do. */
  urlFields?: readonly string[]
}

/** Files cannot go inside JSON, so what holds one is taken apart: `owner[photo]`, `docs[0][file]`. */
function flattenFiles(name: string, field: unknown): [name: string, field: unknown][] {
  const container = containerOf(field)
  const isFlat =
    Array.isArray(container) && container.every((item) => isFile(item) || !holdsFile(item))
  if (!container || isFlat || !holdsFile(container)) return [[name, field]]
  return Object.entries(container).flatMap(([key, member]) => {
    assertBracketKey(key, [name])
    // A name that ends in `[]` makes a list, where a repeated one would keep only its last value.
    return flattenFiles(`${name}[${key}]`, member).map(([inner, value]): [string, unknown] => [
      Array.isArray(value) && !inner.endsWith('[]') ? `${inner}[]` : inner,
      value,
    ])
  })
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

/**
 * A multipart body. A Blob or bytes are a file, an array a part for each item, and an object a JSON part.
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
    urlFields = [],
  }: MultipartOptions<MediaType> = {},
): TypedBodyWriter<InputOf<V>, MediaType> {
  async function encodeParts(value: unknown, type: string, call: Call): Promise<Encoded> {
    if (isInstance(value, 'FormData')) return [value, type]
    const parts = [...fieldsOf(value ?? {})]
      .flatMap(([name, field]) => flattenFiles(name, field))
      .flatMap(([name, field]) => partsOf(name, field, own(encoding, name) ?? {}, call))
    if (parts.some(({ content }) => isNativeFile(content))) return [toNativeForm(parts), type]

    const boundary = `fetchtree-${randomDigits()}`
    const bareType = type.replace(/;\s*boundary=[^;]*/i, '').replace('*', 'form-data')
    return [await joinParts(parts, boundary), `${bareType}; boundary=${boundary}`]
  }
  const writer = createWriter('multipart', mediaType, validator, encodeParts, (body, call) =>
    checkMultipart(body, validator, urlFields, call),
  )
  return { ...writer, encoding, urlFields } as TypedBodyWriter<InputOf<V>, MediaType>
}
