import type { Content } from '../ir/api.ts'
import { STRING } from '../ir/schema.ts'
import { spendWork } from '../shared/budget.ts'
import { asArray, asObject, isObject, type JsonObject } from '../shared/json.ts'
import type { Context } from './context.ts'
import type { BroadKind, RawProperty } from './inspector.ts'
import type { Media } from './media.ts'
import { familyOf } from './media-types.ts'
import { isEventSource, wrappedEventData } from './stream-wrappers.ts'

type Events = Pick<Content, 'format' | 'schema' | 'jsonEvents'>

/** The fields of an event, and the kinds that each but `data` may be described with. */
const EVENT_FIELDS = new Map<string, BroadKind[]>([
  ['event', ['string', 'any']],
  ['id', ['string', 'scalar', 'any']],
  ['retry', ['scalar', 'any']],
])

const isText = (broadKind: BroadKind): boolean => ['string', 'any', 'binary'].includes(broadKind)

/** Whether a schema describes whole events, not the JSON in their `data`. */
function describesEvents(raw: unknown, { inspector }: Context): boolean {
  const properties = inspector.propertiesOf(raw)
  const others = properties.filter(({ name }) => name !== 'data')
  if (others.length === 0 || others.length === properties.length) return false
  // An event's id is text, so a number there, with no other sign of an event, is a record's id.
  const isRecord = others.every(
    ({ name, schema }) => name === 'id' && !isText(inspector.kindOf(schema)),
  )
  const isField = ({ name, schema }: RawProperty) =>
    EVENT_FIELDS.get(name)?.includes(inspector.kindOf(schema))
  return !isRecord && others.every(isField)
}

/** One kind of event: its schema, with `data` parsed if that is JSON, and the names that it goes by. */
function eventKind(
  parts: readonly JsonObject[],
  { inspector }: Context,
): { raw: JsonObject; isJson: boolean; names: string[] } {
  const properties = Object.fromEntries(
    parts.flatMap((part) => Object.entries(asObject(part.properties))),
  )
  const required = new Set(['data', ...parts.flatMap((part) => asArray(part.required))])
  spendWork(Object.keys(properties).length + required.size)
  const { data = { type: 'string' }, event, id } = properties

  const contentSchema = inspector.keywordOf(data, 'contentSchema')
  const isWrapped =
    contentSchema !== undefined ||
    familyOf(String(inspector.keywordOf(data, 'contentMediaType'))) === 'json'
  properties.data = isWrapped ? (contentSchema ?? {}) : data
  // Whatever a server makes an id from, it arrives as text.
  if (inspector.kindOf(id) === 'scalar') properties.id = { type: 'string' }
  const names = [
    inspector.keywordOf(event, 'const') ?? inspector.keywordOf(event, 'enum') ?? [],
  ].flat()
  return {
    raw: { type: 'object', properties, required: [...required] },
    isJson: isWrapped || !isText(inspector.kindOf(data)),
    names: names.map(String),
  }
}

function readWholeEvents(item: unknown, holder: object, context: Context): Events {
  const kinds = context.inspector.alternativesOf(item).map((parts) => eventKind(parts, context))
  const withJson = kinds.filter(({ isJson }) => isJson)
  // If only some kinds of event hold JSON, the client tells them apart by their names.
  const isByName = withJson.length < kinds.length && withJson.every(({ names }) => names.length > 0)
  return {
    format: 'events',
    schema: context.schemas.read({ anyOf: kinds.map(({ raw }) => raw) }, holder),
    jsonEvents: withJson.length > 0 && (isByName ? withJson.flatMap(({ names }) => names) : true),
  }
}

/** Whether a schema is a framework's class for events, with no `data` to say what they hold. */
function isUntypedEventSource(raw: unknown, context: Context): boolean {
  const hasData = context.inspector.propertiesOf(raw).some(({ name }) => name === 'data')
  return isEventSource(raw) && !hasData
}

/**
 * The items of an event stream. 3.2's `itemSchema` describes whole events, and `schema` those or
 * their data.
 */
export function readEvents({ raw, broadKind }: Media, context: Context): Events {
  if (isObject(raw.itemSchema)) return readWholeEvents(raw.itemSchema, raw, context)
  const written = broadKind === 'array' ? context.inspector.itemsOf(raw.schema) : raw.schema
  const item =
    wrappedEventData(written, context) ?? (isUntypedEventSource(written, context) ? {} : written)
  if (describesEvents(item, context)) return readWholeEvents(item, raw, context)
  const isJson = !isText(context.inspector.kindOf(item))
  return {
    format: 'eventData',
    schema: isJson ? context.schemas.read(item, raw) : STRING,
    jsonEvents: isJson,
  }
}
