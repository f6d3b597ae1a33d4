import type { Content, Operation, Response, ResponseHeader } from '../ir/api.ts'
import { STRING, UNKNOWN } from '../ir/schema.ts'
import { asObject, canonical, isObject, type JsonObject } from '../json.ts'
import type { Context } from './context.ts'
import { readEvents } from './events.ts'
import { componentName, type Media, mediaOf, schemaOf } from './media.ts'
import { parameterSchema } from './parameters.ts'
import { docsOf, entriesOf } from './reader.ts'
import { isHeaderName } from './security.ts'
import { coreOf } from './shape.ts'
import { contentOfResponse } from './swagger.ts'

function examplesOf({ raw }: Media, { reader }: Context): unknown[] {
  const named = Object.values(asObject(raw.examples)).map((value) => {
    // An example is never worth failing for, so a broken reference to one is passed over.
    const { $ref } = asObject(value)
    const example = asObject(
      typeof $ref === 'string' ? reader.description.find($ref, value as object) : value,
    )
    return example.dataValue ?? example.value
  })
  return [raw.example, ...named].filter((example) => example !== undefined)
}

function readContent(media: Media, title: string | undefined, context: Context): Content {
  const { mediaType, family, shape, raw } = media
  const content = { mediaType, examples: examplesOf(media, context) }
  const schema = () => schemaOf(raw.schema, raw, context, title)
  if (family === 'events') return { ...content, ...readEvents(media, context) }
  if (shape === 'binary') return { ...content, format: 'binary', schema: UNKNOWN }
  if (family === 'lines') {
    const item =
      raw.itemSchema ??
      (shape === 'array'
        ? coreOf(raw.schema, context.reader).items
        : shape === 'string'
          ? {}
          : raw.schema)
    return { ...content, format: 'lines', schema: schemaOf(item, raw, context, title) }
  }
  if (family === 'json') return { ...content, format: 'json', schema: schema() }

  const isData = shape === 'object' || shape === 'array' || shape === 'scalar'
  // Under these labels, only JSON can be what a structured schema describes.
  if (isData && (family === 'range' || /^text\/plain/i.test(mediaType)))
    return { ...content, format: 'json', schema: schema() }
  if (family === 'range' && shape === 'any') return { ...content, format: 'any', schema: UNKNOWN }
  if (family === 'bytes' || family === 'multipart')
    return { ...content, format: 'binary', schema: UNKNOWN }
  return { ...content, format: 'text', schema: shape === 'string' ? schema() : STRING }
}

/** The ways in which a response may differ: another spelling of the same data is not one. */
function distinctMedia(all: Media[]): Media[] {
  const [first] = all
  if (first?.family !== 'json' || all.length === 1) return all
  const text = canonical(first.raw.schema)
  return all.filter((media) => {
    if (media === first || media.family === 'events' || media.family === 'lines') return true
    const isStructured = media.shape === 'object' || media.shape === 'array'
    if (media.family === 'json') return canonical(media.raw.schema) !== text
    // Plain text may answer for a JSON string, and then has to be read as text.
    return (
      media.shape === 'string' ||
      media.shape === 'binary' ||
      (!isStructured && canonical(media.raw.schema) !== text)
    )
  })
}

function readResponse(
  status: string,
  value: unknown,
  operation: JsonObject,
  context: Context,
): Response {
  const raw = context.reader.follow(value) ?? {}
  const content = raw.content ?? contentOfResponse(raw, operation, context.reader)
  const media = /^(204|205|304)$/.test(status) ? [] : distinctMedia(mediaOf(content, context))
  const title = componentName(value, 'Response')
  return {
    status,
    contents: media.map((entry) => readContent(entry, title, context)),
  }
}

/** The headers of all responses. One is required only if every success requires it. */
function readHeaders(responses: [string, unknown][], context: Context): ResponseHeader[] {
  const headers = new Map<string, ResponseHeader>()
  const requiredBy = new Map<string, number>()
  const successes = responses.filter(([status]) => status.startsWith('2'))
  for (const [status, response] of responses) {
    for (const [name, value] of Object.entries(
      asObject(context.reader.follow(response)?.headers),
    )) {
      const raw = context.reader.follow(value)
      const key = name.toLowerCase()
      if (!raw || !isHeaderName(name) || key === 'content-type') continue
      if (raw.required === true && status.startsWith('2'))
        requiredBy.set(key, (requiredBy.get(key) ?? 0) + 1)
      if (headers.has(key)) continue
      const schema = context.schemas.part(parameterSchema(raw, context).schema, raw)
      headers.set(key, {
        name,
        required: false,
        schema,
        docs: { ...docsOf(raw), default: undefined },
      })
    }
  }
  return [...headers].map(([key, header]) => ({
    ...header,
    required: requiredBy.get(key) === successes.length,
  }))
}

/** The success types, with JSON preferred to the others where there is any. */
function acceptOf(successes: Response[]): string | undefined {
  const contents = successes.flatMap((response) => response.contents)
  const jsonTypes = successes.flatMap(({ contents: [first] }) =>
    first?.format === 'json' ? [first.mediaType] : [],
  )
  const types = [...new Set([...jsonTypes, ...contents.map(({ mediaType }) => mediaType)])]
  const weighted = types.map((type) => {
    if (!jsonTypes.includes(type)) return jsonTypes.length ? `${type};q=0.9` : type
    // A range would let the server choose XML for what we can only read as JSON.
    return type.includes('*') ? `application/json, ${type};q=0.9` : type
  })
  return weighted.join(', ') || undefined
}

/** An operation's responses, split into successes and errors. */
export function readResponses(
  operation: JsonObject,
  method: string,
  context: Context,
): Pick<Operation, 'successes' | 'errors' | 'responseHeaders' | 'accept'> {
  const holder = context.reader.follow(operation.responses) ?? {}
  const listed = entriesOf(holder).flatMap(([key, value]): [string, unknown][] => {
    const status = key.trim().toUpperCase().replace('DEFAULT', 'default')
    if (/^([1-5](\d\d|XX)|default)$/.test(status) && (isObject(value) || value === null))
      return status.startsWith('1') ? [] : [[status, value]]
    context.reader.warnings.add('malformed-entry', holder, key)
    return []
  })
  const all = [...new Map(listed)].map(([status, value]) => {
    const response = readResponse(status, value, operation, context)
    return method === 'HEAD' ? { ...response, contents: [] } : response
  })

  const declared = all.filter(({ status }) => status.startsWith('2'))
  const unknown: Response = {
    status: '2XX',
    contents: [{ mediaType: '*/*', format: 'any', schema: UNKNOWN, examples: [] }],
  }
  // With no 2xx of its own, `default` is the success too. With neither, anything may come.
  const fallback = all.find(({ status }) => status === 'default') ?? unknown
  const successes = declared.length ? declared : [{ ...fallback, status: '2XX' }]
  const isReadable = ({ format }: Content) => format === 'json' || format === 'text'
  const errors = all
    .filter(({ status }) => !status.startsWith('2'))
    .map((response) => ({ ...response, contents: response.contents.filter(isReadable) }))
  return {
    successes,
    errors,
    responseHeaders: readHeaders(listed, context),
    accept: declared.length || fallback !== unknown ? acceptOf(successes) : undefined,
  }
}
