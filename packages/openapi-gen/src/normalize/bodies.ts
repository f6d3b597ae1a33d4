import type { Body, FieldEncoding } from '../ir/api.ts'
import { type Schema, STRING, UNKNOWN } from '../ir/schema.ts'
import { spendWork } from '../shared/budget.ts'
import { asObject, isObject, type JsonObject } from '../shared/json.ts'
import { contentOf } from './containers.ts'
import { type Context, WORK_PER_PART } from './context.ts'
import type { SchemaInspector } from './inspector.ts'
import { deservesName, type Media, mediaOf, sameSchemaAs, schemaOf } from './media.ts'
import { readFieldEncoding } from './styles.ts'

/** The schema of each part that a multipart field is sent as: a list gives one part for each item. */
function partSchemaOf(field: unknown, inspector: SchemaInspector): unknown {
  return inspector.kindOf(field) === 'array' ? inspector.itemsOf(field) : field
}

function readFields({ raw, family }: Media, { reader, inspector }: Context): FieldEncoding[] {
  const encodings = new Map(Object.entries(asObject(raw.encoding)))
  // In 3.1 a file may name its type in its schema.
  for (const { name, schema } of family === 'multipart' ? inspector.propertiesOf(raw.schema) : []) {
    const file = partSchemaOf(schema, inspector)
    const contentType = inspector.keywordOf(file, 'contentMediaType')
    if (contentType && !inspector.keywordOf(file, 'contentEncoding') && !encodings.has(name))
      encodings.set(name, { contentType })
  }
  spendWork(encodings.size * WORK_PER_PART)
  return [...encodings]
    .map(([name, value]) => ({ name, ...readFieldEncoding(asObject(value), family, reader) }))
    .filter(({ style, contentType }) => style || contentType)
}

/** Django REST framework describes a file by the URL that it gives back, also in a request. */
function urlFieldsOf({ raw }: Media, { inspector, schemas }: Context): string[] {
  const isUrl = (schema: unknown): boolean =>
    inspector.keywordOf(partSchemaOf(schema, inspector), 'format') === 'uri'
  return inspector
    .propertiesOf(raw.schema)
    .filter(({ schema }) => isUrl(schema) && !schemas.oneWayMarksOf(schema).readOnly)
    .map(({ name }) => name)
}

function formatOf({ family, broadKind }: Media): Body['format'] {
  if (broadKind === 'binary') return 'binary'
  switch (family) {
    case 'json':
      return 'json'
    case 'lines':
      return broadKind === 'string' ? 'binary' : 'lines'
    case 'urlencoded':
    case 'multipart':
      return broadKind === 'object' || broadKind === 'any' ? family : 'binary'
    case 'range':
      if (broadKind === 'any') return 'binary'
      return broadKind === 'string' ? 'text' : 'json'
    case 'text':
      return 'text'
    default:
      return 'binary'
  }
}

function readBody(media: Media, schema: () => Schema, context: Context): Body {
  const { raw, broadKind } = media
  const format = formatOf(media)
  const mediaType =
    format === 'json' && media.mediaType.includes('*') ? 'application/json' : media.mediaType
  const body: Body = { mediaType, format, fields: [], schema: UNKNOWN }
  switch (format) {
    case 'binary':
      return body
    case 'text':
      // We do not write XML or CSV: for those the caller passes the text.
      return {
        ...body,
        schema: broadKind === 'string' || broadKind === 'scalar' ? schema() : STRING,
      }
    case 'lines': {
      if (raw.itemSchema === undefined && broadKind === 'array')
        return { ...body, schema: schema() }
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
        urlFields: format === 'multipart' ? urlFieldsOf(media, context) : undefined,
      }
  }
}

/**
 * A body's media types. If it has no `content` but has a `schema`, or is one, that is taken for
 * JSON.
 */
export function mediaOfBody(requestBody: JsonObject, context: Context): Media[] {
  const { reader } = context
  const content = contentOf(requestBody, reader)
  const isSchema = ['type', 'properties', 'allOf', 'anyOf', 'oneOf'].some((key) => requestBody[key])
  const schema = requestBody.schema ?? (isSchema ? requestBody : undefined)
  if (content || schema === undefined) return mediaOf(content, context)
  reader.warnings.add('wrong-container', requestBody)
  const entry = reader.warnings.derive({ schema }, requestBody)
  return mediaOf({ 'application/json': entry }, context)
}

/**
 * A request body in each of its media types. An inline schema becomes the model `title` where it would
 * be printed more than once: if operations share the body, or several media types repeat the schema.
 */
export function readBodies(
  requestBody: JsonObject,
  title: string,
  isShared: boolean,
  context: Context,
): Body[] {
  const media = mediaOfBody(requestBody, context)
  const [first, ...others] = media
  const mayRepeat = first && others.length > 0 && deservesName(first.raw.schema)
  const repeats = new Set(mayRepeat ? others.filter(sameSchemaAs(first)) : [])

  const byType = new Map<string, Body>()
  for (const entry of media) {
    const raw = (first && repeats.has(entry) ? first : entry).raw.schema
    const isNamed = isShared || (raw === first?.raw.schema && repeats.size > 0)
    const schema = () => schemaOf(raw, entry.raw, context, isNamed ? title : undefined)
    const body = readBody(entry, schema, context)
    if (!byType.has(body.mediaType)) byType.set(body.mediaType, body)
  }
  return [...byType.values()]
}

/** The body of a webhook or a callback. Its receiver needs the schema by name, so each is a model. */
export function readPayloads(requestBody: JsonObject, title: string, context: Context): Body[] {
  const { schemas } = context
  return mediaOfBody(requestBody, context).map((media) => {
    const raw = media.raw.schema
    const isInline = isObject(raw) && !raw.$ref
    const schema = isInline
      ? schemas.registry.entryFor(raw, title).reference
      : schemaOf(raw, media.raw, context)
    return readBody(media, () => schema, context)
  })
}
