import type { Parameter, ParameterLocation, Style } from '../ir/api.ts'
import { STRING } from '../ir/schema.ts'
import { asArray, asObject, asText, isObject, type JsonObject } from '../json.ts'
import type { Context } from './context.ts'
import { mediaOf } from './media.ts'
import { docsOf, type Reader } from './reader.ts'
import { isHeaderName } from './security.ts'
import { coreOf } from './shape.ts'
import { collectionStyle, inlineSchema } from './swagger.ts'

const QUERY_STYLES: Style['name'][] = [
  'form',
  'spaceDelimited',
  'pipeDelimited',
  'tabDelimited',
  'deepObject',
]

/** The styles of each location, its default first. */
const STYLES: Record<ParameterLocation, Style['name'][]> = {
  path: ['simple', 'label', 'matrix'],
  query: QUERY_STYLES,
  header: ['simple'],
  cookie: ['form', 'cookie'],
}

/** The specification says to ignore the first three, and `fetch` sets the others itself. */
const MANAGED_HEADERS =
  /^(accept|content-type|authorization|content-length|host|transfer-encoding)$/i

/** The style that `style`, `explode` and `allowReserved` spell out. */
export function readStyle(raw: JsonObject, location: ParameterLocation, context: Context): Style {
  const allowed = STYLES[location]
  const written = allowed.find((style) => style === raw.style)
  if (raw.style !== undefined && !written)
    context.reader.warnings.add('unsupported-style', raw, 'style')
  const name = written ?? (allowed[0] as Style['name'])
  const explode =
    typeof raw.explode === 'boolean' ? raw.explode : name === 'form' || name === 'cookie'
  // Exploded, the delimited styles have no delimiter left.
  const isPlainForm = explode && name.endsWith('Delimited')
  return {
    name: isPlainForm ? 'form' : name,
    explode,
    allowReserved: raw.allowReserved === true && location !== 'header',
  }
}

export const plainStyle = (name: Style['name']): Style => ({
  name,
  explode: name === 'form',
  allowReserved: false,
})

const LOCATIONS = ['path', 'query', 'header', 'cookie', 'querystring', 'body', 'formData']

/** Mends an `in` that differs from a real one only in case, spaces or punctuation. */
function withKnownLocation(raw: JsonObject | undefined, reader: Reader): JsonObject | undefined {
  if (!raw || LOCATIONS.includes(raw.in as string)) return raw
  const letters = String(raw.in).normalize('NFKC').replace(/\W/g, '').toLowerCase()
  const location = LOCATIONS.find((known) => known.toLowerCase() === letters)
  if (!location) return raw
  reader.warnings.add('misspelt-location', raw, 'in')
  return reader.warnings.derive({ ...raw, in: location }, raw)
}

/** The parameters of a path and an operation. The operation's replace those of the same name. */
export function listParameters(
  path: JsonObject,
  operation: JsonObject,
  { reader }: Context,
): JsonObject[] {
  const byKey = new Map<string, JsonObject>()
  for (const holder of [path, operation]) {
    for (const value of asArray(holder.parameters)) {
      const raw = withKnownLocation(reader.follow(value), reader)
      const name =
        asText(raw?.name) ?? (raw?.in === 'body' || raw?.in === 'querystring' ? 'value' : undefined)
      if (raw && name !== undefined)
        byKey.set(`${raw.in} ${raw.in === 'header' ? name.toLowerCase() : name}`, raw)
      else reader.warnings.add('malformed-entry', isObject(value) ? value : holder)
    }
  }
  return [...byKey.values()]
}

/** OpenAPI 3.2's parameter that is the whole query. */
function readQuerystring(raw: JsonObject, context: Context): Parameter[] {
  const { reader, schemas } = context
  const [media] = mediaOf(raw.content, context)
  const core = coreOf(media?.raw.schema, reader)
  if (media?.family === 'urlencoded' && isObject(core.properties)) {
    const encodings = new Map(Object.entries(asObject(media.raw.encoding)))
    return Object.entries(core.properties).map(([name, value]) => ({
      name,
      location: 'query',
      required: raw.required === true && asArray(core.required).includes(name),
      schema: schemas.part(value, core),
      style: readStyle(asObject(encodings.get(name)), 'query', context),
      docs: schemas.annotations(value).docs,
    }))
  }
  const style = plainStyle(
    media?.family === 'json'
      ? 'jsonQuerystring'
      : media?.family === 'urlencoded'
        ? 'form'
        : 'textQuerystring',
  )
  const schema = style.name === 'textQuerystring' ? STRING : schemas.part(media?.raw.schema, raw)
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

function holdsSlashes(raw: JsonObject, schema: unknown, context: Context): boolean {
  if (raw['x-multi-segment'] === true || raw['x-ms-skip-url-encoding'] === true) return true
  // grpc-gateway spells a resource name as a pattern such as `shelves/[^/]+`.
  const pattern = asText(coreOf(schema, context.reader).pattern) ?? ''
  return /^\^?[\w-]+\/\[\^\/\]/.test(pattern)
}

/** The schema of a parameter or a header, whether under `schema`, under `content` or on itself. */
export function parameterSchema(
  raw: JsonObject,
  context: Context,
): { schema: unknown; isJson: boolean } {
  const [media] = mediaOf(raw.content, context)
  if (media) return { schema: media.raw.schema, isJson: media.family === 'json' }
  const hasOwnKeywords =
    raw.schema === undefined && (raw.type !== undefined || raw.enum !== undefined)
  return { schema: hasOwnKeywords ? inlineSchema(raw, context.reader) : raw.schema, isJson: false }
}

/** Reads one parameter object. Most give one parameter, and a body's give none. */
export function readParameter(raw: JsonObject, context: Context): Parameter[] {
  const { reader, schemas, security } = context
  if (raw.in === 'body' || raw.in === 'formData') return []
  if (raw.in === 'querystring') return readQuerystring(raw, context)
  const location = String(raw.in) as ParameterLocation
  const name = location === 'header' ? String(raw.name).trim() : String(raw.name)
  if (!Object.hasOwn(STYLES, location) || (location === 'header' && !isHeaderName(name))) {
    reader.warnings.add('malformed-entry', raw)
    return []
  }
  if (location === 'header' && MANAGED_HEADERS.test(name)) return []

  const { schema, isJson } = parameterSchema(raw, context)
  const styled =
    raw.schema === undefined && raw.type === 'array'
      ? reader.warnings.derive(collectionStyle(raw), raw, 'collectionFormat')
      : raw
  let style = isJson ? plainStyle('json') : readStyle(styled, location, context)
  if (location === 'path' && holdsSlashes(raw, schema, context)) style = plainStyle('multiSegment')
  // A key that is also a security scheme comes with the credentials.
  const isCredential = security.schemes.some(
    (scheme) =>
      scheme.kind === 'apiKey' &&
      scheme.location === location &&
      scheme.parameter.toLowerCase() === name.toLowerCase(),
  )
  const own = docsOf(raw)
  const inner = schemas.annotations(schema).docs
  return [
    {
      name,
      location,
      required: location === 'path' || (raw.required === true && !isCredential),
      schema: schemas.part(schema, raw, false, 'schema'),
      style,
      docs: { ...own, description: own.description ?? inner?.description, default: inner?.default },
    },
  ]
}
