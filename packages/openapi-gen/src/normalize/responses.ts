import type { Content, ResponseHeader } from '../ir/api.ts'
import type { DescribedContent, DescribedResponse } from '../ir/described.ts'
import { STRING, UNKNOWN } from '../ir/schema.ts'
import { spendWork } from '../shared/budget.ts'
import { extend } from '../shared/extend.ts'
import { asObject, isObject, type JsonObject } from '../shared/json.ts'
import { contentOf, mapAt } from './containers.ts'
import { type Context, WORK_PER_PART } from './context.ts'
import { readEvents } from './events.ts'
import { isHttpToken } from './http-token.ts'
import { componentName, type Media, mediaOf, sameSchemaAs, schemaOf } from './media.ts'
import { parameterSchema } from './parameters.ts'
import { docsOf, entriesWithoutExtensions } from './reader.ts'
import { isEventSource, isGrpcStream } from './stream-wrappers.ts'
import { contentOfResponse } from './swagger.ts'

function examplesOf({ raw }: Media, { reader }: Context): unknown[] {
  const named = Object.values(asObject(raw.examples)).map((value) => {
    spendWork()
    // An example is never worth failing for, so a broken reference to one is passed over.
    const example = asObject(typeof asObject(value).$ref === 'string' ? reader.peek(value) : value)
    return example.dataValue ?? example.value
  })
  return [raw.example, ...named].filter((example) => example !== undefined)
}

/** springdoc describes a `byte[]` under a range as base64, or as a list of that, but sends the bytes. */
function isByteArray({ family, broadKind, raw }: Media, { inspector }: Context): boolean {
  const item = broadKind === 'array' ? inspector.itemsOf(raw.schema) : raw.schema
  return family === 'range' && inspector.keywordOf(item, 'format') === 'byte'
}

/** An entry as the stream that it really is, where its media type does not say so. */
function asStream(media: Media, response: JsonObject, context: Context): Media {
  const { family, raw } = media
  if (family === 'json' && isGrpcStream(response, raw.schema, context))
    return { ...media, family: 'lines' }
  const isEvents = family === 'range' && isEventSource(raw.schema)
  return isEvents ? { ...media, family: 'events', mediaType: 'text/event-stream' } : media
}

/** The schema of one line of JSON Lines. A `string` describes the whole text, and so no line. */
function lineSchemaOf({ broadKind, raw }: Media, { inspector }: Context): unknown {
  if (broadKind === 'array') return inspector.itemsOf(raw.schema)
  return broadKind === 'string' ? {} : raw.schema
}

function readContent(media: Media, title: string | undefined, context: Context): Content {
  const { mediaType, family, broadKind, raw } = media
  const content = { mediaType, examples: examplesOf(media, context) }
  const schema = () => schemaOf(raw.schema, raw, context, title)
  if (family === 'events') return extend(content, readEvents(media, context))
  if (broadKind === 'binary' || isByteArray(media, context))
    return extend(content, { format: 'binary', schema: UNKNOWN })
  if (family === 'lines') {
    const item = raw.itemSchema ?? lineSchemaOf(media, context)
    return extend(content, { format: 'lines', schema: schemaOf(item, raw, context, title) })
  }
  if (family === 'json') return extend(content, { format: 'json', schema: schema() })

  const isData = broadKind === 'object' || broadKind === 'array' || broadKind === 'scalar'
  // Under these labels, only JSON can be what a structured schema describes.
  if (isData && (family === 'range' || /^text\/plain/i.test(mediaType)))
    return extend(content, { format: 'json', schema: schema() })
  if (family === 'range' && broadKind === 'any')
    return extend(content, { format: 'any', schema: UNKNOWN })
  if (family === 'bytes' || family === 'multipart')
    return extend(content, { format: 'binary', schema: UNKNOWN })
  return extend(content, { format: 'text', schema: broadKind === 'string' ? schema() : STRING })
}

/**
 * The entries that hold the first entry's JSON in another format, such as XML. Each maps to
 * the entry whose schema is read for it: the first if their schemas are the same, else itself.
 */
function respellingsIn(all: readonly Media[]): Map<Media, Media> {
  const [first, ...others] = all
  if (first?.family !== 'json' || others.length === 0) return new Map()
  const isSameSchema = sameSchemaAs(first)
  const respellings = others.filter((media) => {
    if (media.family === 'events' || media.family === 'lines') return false
    if (media.family === 'json') return isSameSchema(media)
    // Plain text may answer for a JSON string, and then has to be read as text.
    if (media.broadKind === 'string' || media.broadKind === 'binary') return false
    return media.broadKind === 'object' || media.broadKind === 'array' || isSameSchema(media)
  })
  return new Map(respellings.map((media) => [media, isSameSchema(media) ? first : media]))
}

function readContents(
  raw: JsonObject,
  title: string | undefined,
  operation: JsonObject,
  context: Context,
): DescribedContent[] {
  const { reader } = context
  const content = contentOf(raw, reader) ?? contentOfResponse(raw, operation, reader)
  const all = mediaOf(content, context).map((media) => asStream(media, raw, context))
  const respellings = respellingsIn(all)
  return all.map((media) => {
    // A schema that is repeated is read once, so that it makes one model.
    const source = respellings.get(media)
    const entry = source
      ? {
          ...media,
          raw: reader.warnings.derive({ ...media.raw, schema: source.raw.schema }, media.raw),
        }
      : media
    const read = readContent(entry, source === media ? undefined : title, context)
    return extend(read, { isRespelling: source !== undefined, origin: media.raw })
  })
}

function readHeaders(response: JsonObject, context: Context): ResponseHeader[] {
  const { reader, schemas } = context
  const holder = mapAt(response, 'headers', reader)
  return Object.entries(holder).flatMap(([name, value]) => {
    spendWork(WORK_PER_PART)
    const raw = reader.follow(value)
    // The specification says to ignore this one, since `content` describes it.
    if (!raw || !isHttpToken(name) || name.toLowerCase() === 'content-type') return []
    const schema = schemas.read(parameterSchema(raw, context).schema, raw)
    const docs = { ...docsOf(raw), default: undefined }
    return [{ name, required: raw.required === true, schema, docs }]
  })
}

/** HTTP allows these no body, whatever a description says. */
const BODILESS_STATUS = /^(1..|204|205|304)$/

/** An operation's responses, each status once. With `namesModels`, a shared one names its schema. */
export function readResponses(
  operation: JsonObject,
  context: Context,
  namesModels: boolean,
): DescribedResponse[] {
  const { reader } = context
  const holder = mapAt(operation, 'responses', reader)
  const listed = entriesWithoutExtensions(holder).flatMap(
    ([key, value]): [string, JsonObject][] => {
      spendWork(WORK_PER_PART)
      const status = key.trim().toUpperCase().replace('DEFAULT', 'default')
      if (/^([1-5](\d\d|XX)|default)$/.test(status) && (isObject(value) || value === null))
        return [[status, value ?? {}]]
      reader.warnings.add('malformed-entry', holder, key)
      return []
    },
  )
  return [...new Map(listed)].map(([status, origin]) => {
    const raw = reader.follow(origin) ?? {}
    const title = namesModels ? componentName(origin, 'Response') : undefined
    return {
      status,
      docs: docsOf(raw),
      contents: BODILESS_STATUS.test(status) ? [] : readContents(raw, title, operation, context),
      headers: readHeaders(raw, context),
      origin,
    }
  })
}
