import type { Body, FieldEncoding } from '../ir/api.ts'
import { type Schema, STRING, UNKNOWN } from '../ir/schema.ts'
import { asObject, asText, canonical, type JsonObject } from '../json.ts'
import type { Context } from './context.ts'
import { isSubstantial, type Media, mediaOf, schemaOf } from './media.ts'
import { readStyle } from './parameters.ts'
import { coreOf } from './shape.ts'

function readFields({ raw, family }: Media, context: Context): FieldEncoding[] {
  const encodings = new Map(Object.entries(asObject(raw.encoding)))
  // In 3.1 a file may name its type in its schema.
  const properties =
    family === 'multipart'
      ? Object.entries(asObject(coreOf(raw.schema, context.reader).properties))
      : []
  for (const [name, value] of properties) {
    const { contentMediaType, contentEncoding } = {
      ...asObject(value),
      ...asObject(asObject(value).items),
    }
    if (contentMediaType && !contentEncoding && !encodings.has(name))
      encodings.set(name, { contentType: contentMediaType })
  }
  return [...encodings].flatMap(([name, value]) => {
    const encoding = asObject(value)
    const hasStyle = (encoding.style ?? encoding.explode ?? encoding.allowReserved) !== undefined
    const contentType = hasStyle ? undefined : asText(encoding.contentType)?.replace(/[^ -~]/g, '')
    return hasStyle || contentType
      ? [{ name, style: hasStyle ? readStyle(encoding, 'query', context) : undefined, contentType }]
      : []
  })
}

function formatOf({ family, shape }: Media): Body['format'] {
  const isStructured = shape === 'object' || shape === 'array'
  if (shape === 'binary') return 'binary'
  switch (family) {
    case 'json':
    case 'lines':
      return shape === 'string' && family === 'lines' ? 'binary' : family
    case 'urlencoded':
    case 'multipart':
      return shape === 'object' || shape === 'any' ? family : 'binary'
    case 'range':
      return isStructured || shape === 'scalar' ? 'json' : shape === 'string' ? 'text' : 'binary'
    case 'text':
      return 'text'
    default:
      return 'binary'
  }
}

function readBody(media: Media, schema: () => Schema, context: Context): Body {
  const { raw, shape } = media
  const format = formatOf(media)
  const mediaType =
    format === 'json' && media.mediaType.includes('*') ? 'application/json' : media.mediaType
  const body = { mediaType, format, fields: [] }
  switch (format) {
    case 'binary':
      return { ...body, schema: UNKNOWN }
    case 'text':
      // We do not write XML or CSV: for those the caller passes the text.
      return { ...body, schema: shape === 'string' || shape === 'scalar' ? schema() : STRING }
    case 'lines': {
      if (raw.itemSchema === undefined && shape === 'array') return { ...body, schema: schema() }
      const items = raw.itemSchema === undefined ? schema() : schemaOf(raw.itemSchema, raw, context)
      return { ...body, schema: { kind: 'array', prefix: [], items } }
    }
    case 'json':
      return { ...body, schema: schema() }
    default:
      return {
        ...body,
        schema: raw.schema === undefined ? { kind: 'object', properties: [] } : schema(),
        fields: readFields(media, context),
      }
  }
}

/** A request body in each of its media types. `title` names a schema that would be printed twice. */
export function readBodies(
  requestBody: JsonObject,
  title: string,
  isShared: boolean,
  context: Context,
): Body[] {
  const media = mediaOf(requestBody.content, context)
  const first = media[0]?.raw.schema
  const text = media.length > 1 && isSubstantial(first) ? canonical(first) : undefined
  const repeats = new Set(
    media.slice(1).filter(({ raw }) => text !== undefined && canonical(raw.schema) === text),
  )

  const bodies = media.map((entry) => {
    const raw = repeats.has(entry) ? first : entry.raw.schema
    const isNamed = isShared || (raw === first && repeats.size > 0)
    return readBody(
      entry,
      () => schemaOf(raw, entry.raw, context, isNamed ? title : undefined),
      context,
    )
  })
  // A typed form is a better default than XML that the caller would have to write.
  const rank = ({ format }: Body) =>
    format === 'json' ? 0 : format === 'text' || format === 'binary' ? 2 : 1
  const isFirstOfType = (body: Body) =>
    bodies.find(({ mediaType }) => mediaType === body.mediaType) === body
  return bodies.filter(isFirstOfType).sort((a, b) => rank(a) - rank(b))
}
