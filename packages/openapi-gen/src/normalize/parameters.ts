import type { Origin, Parameter, Style } from '../ir/api.ts'
import type { DescribedParameter } from '../ir/described.ts'
import { STRING } from '../ir/schema.ts'
import { spendWork } from '../shared/budget.ts'
import { extend } from '../shared/extend.ts'
import { asObject, asText, isObject, type JsonObject, memberOf } from '../shared/json.ts'
import { contentOf, listAt } from './containers.ts'
import { type Context, WORK_PER_PART, workForText } from './context.ts'
import { isHttpToken } from './http-token.ts'
import { mediaOf } from './media.ts'
import type { Family } from './media-types.ts'
import { docsOf, type Reader } from './reader.ts'
import { schemaDocsOf } from './schema/annotations.ts'
import { isLocation, plainStyle, readFieldEncoding, readStyle } from './styles.ts'
import { collectionStyle, inlineSchema } from './swagger.ts'

/** A Parameter Object. `origin` is the entry in its list, which may be a reference to it. */
export interface ListedParameter {
  raw: JsonObject
  origin: Origin
}

const LOCATIONS = ['path', 'query', 'header', 'cookie', 'querystring', 'body', 'formData']

/** Mends an `in` that differs from a real one only in case, spaces or punctuation. */
function withKnownLocation(raw: JsonObject | undefined, reader: Reader): JsonObject | undefined {
  if (!raw || LOCATIONS.some((known) => known === raw.in)) return raw
  const letters = String(raw.in).normalize('NFKC').replace(/\W/g, '').toLowerCase()
  const location = LOCATIONS.find((known) => known.toLowerCase() === letters)
  if (!location) return raw
  reader.warnings.add('misspelt-location', raw, 'in')
  return reader.warnings.derive({ ...raw, in: location }, raw)
}

/** The entries of a `parameters` that is one parameter, or a map of them by name. */
function entriesOfMap(value: unknown, { warnings }: Reader): unknown[] | undefined {
  if (!isObject(value)) return undefined
  if (typeof value.in === 'string' || typeof value.$ref === 'string') return [value]
  return Object.entries(value).map(([name, entry]) =>
    isObject(entry) && entry.in && !entry.name ? warnings.derive({ ...entry, name }, entry) : entry,
  )
}

/** The parameters of a path and an operation. The operation's replace those of the same name. */
export function listParameters(
  path: JsonObject,
  operation: JsonObject,
  { reader }: Context,
): ListedParameter[] {
  const byKey = new Map<string, ListedParameter>()
  for (const holder of [path, operation]) {
    const listed = listAt(holder, 'parameters', reader, (value) => entriesOfMap(value, reader))
    for (const value of listed ?? []) {
      spendWork(WORK_PER_PART)
      const raw = withKnownLocation(reader.follow(value), reader)
      const name =
        asText(raw?.name) ?? (raw?.in === 'body' || raw?.in === 'querystring' ? 'value' : undefined)
      if (raw && name !== undefined) {
        spendWork(workForText(name))
        const key = `${raw.in} ${raw.in === 'header' ? name.toLowerCase() : name}`
        byKey.set(key, { raw, origin: Object(value) })
      } else reader.warnings.add('malformed-entry', isObject(value) ? value : holder)
    }
  }
  return [...byKey.values()]
}

function querystringStyleOf(family: Family | undefined): Style {
  if (family === 'json') return plainStyle('jsonQuerystring')
  return plainStyle(family === 'urlencoded' ? 'form' : 'textQuerystring')
}

/**
 * OpenAPI 3.2's parameter that is the whole query. A form's fields each become a parameter.
 * https://spec.openapis.org/oas/v3.2.0#parameter-locations
 */
function readQuerystring(raw: JsonObject, context: Context): Parameter[] {
  const { reader, schemas, inspector } = context
  const [media] = mediaOf(contentOf(raw, reader), context)
  const fields = media?.family === 'urlencoded' ? inspector.propertiesOf(media.raw.schema) : []
  if (fields.length) {
    spendWork(fields.length * WORK_PER_PART)
    return fields.map(({ name, schema, required }) => {
      const { style } = readFieldEncoding(
        asObject(memberOf(media?.raw.encoding, name)),
        'urlencoded',
        reader,
      )
      return {
        name,
        location: 'query',
        required: raw.required === true && required,
        schema: schemas.read(schema, raw),
        style: style ?? plainStyle('form'),
        docs: schemaDocsOf(schema),
      }
    })
  }
  const style = querystringStyleOf(media?.family)
  const schema = style.name === 'textQuerystring' ? STRING : schemas.read(media?.raw.schema, raw)
  return [
    {
      name: asText(raw.name) ?? 'value',
      location: 'query',
      required: raw.required === true,
      schema,
      style,
      docs: docsOf(raw),
    },
  ]
}

/** Whether a path parameter's value spans several segments. */
function holdsSlashes(raw: JsonObject, schema: unknown, context: Context): boolean {
  if (raw['x-multi-segment'] === true || raw['x-ms-skip-url-encoding'] === true) return true
  // grpc-gateway spells a resource name as a pattern such as `shelves/[^/]+`.
  return /^\^?[\w-]+\/\[\^\/\]/.test(asText(context.inspector.keywordOf(schema, 'pattern')) ?? '')
}

/** The schema of a parameter or a header, whether under `schema`, under `content` or on itself. */
export function parameterSchema(
  raw: JsonObject,
  context: Context,
): { schema: unknown; isJson: boolean } {
  const [media] = mediaOf(contentOf(raw, context.reader), context)
  if (media) return { schema: media.raw.schema, isJson: media.family === 'json' }
  const hasOwnKeywords =
    raw.schema === undefined && (raw.type !== undefined || raw.enum !== undefined)
  return { schema: hasOwnKeywords ? inlineSchema(raw, context.reader) : raw.schema, isJson: false }
}

/** Reads one parameter object. Most give one parameter, and a body's give none. */
function readParameter(raw: JsonObject, context: Context): Parameter[] {
  const { reader, schemas } = context
  if (raw.in === 'body' || raw.in === 'formData') return []
  if (raw.in === 'querystring') return readQuerystring(raw, context)
  const location = raw.in
  const name = location === 'header' ? String(raw.name).trim() : String(raw.name)
  if (!isLocation(location) || (location === 'header' && !isHttpToken(name))) {
    reader.warnings.add('malformed-entry', raw)
    return []
  }

  const { schema, isJson } = parameterSchema(raw, context)
  const styled =
    raw.schema === undefined && raw.type === 'array'
      ? reader.warnings.derive(collectionStyle(raw), raw, 'collectionFormat')
      : raw
  let style = isJson ? plainStyle('json') : readStyle(styled, location, reader)
  if (location === 'path' && holdsSlashes(raw, schema, context)) style = plainStyle('multiSegment')
  const own = docsOf(raw)
  const inner = schemaDocsOf(schema)
  return [
    {
      name,
      location,
      required: location === 'path' || raw.required === true,
      schema: schemas.read(schema, raw, 'schema'),
      style,
      docs: { ...own, description: own.description ?? inner?.description, default: inner?.default },
    },
  ]
}

export function readParameters(
  listed: readonly ListedParameter[],
  context: Context,
): DescribedParameter[] {
  return listed.flatMap(({ raw, origin }) =>
    readParameter(raw, context).map((parameter) => extend(parameter, { origin })),
  )
}
