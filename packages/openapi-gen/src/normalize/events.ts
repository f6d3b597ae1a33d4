import type { Content } from '../ir/api.ts'
import { STRING } from '../ir/schema.ts'
import { asArray, asObject, isObject, type JsonObject } from '../json.ts'
import type { Context } from './context.ts'
import type { Media } from './media.ts'
import { coreOf, familyOf, shapeOf } from './shape.ts'

type Events = Pick<Content, 'format' | 'schema' | 'jsonEvents'>

const EVENT_FIELDS = ['event', 'data', 'id', 'retry']

/** Whether a schema describes whole events, not the JSON in their `data`. */
function describesEvents(raw: unknown, { reader }: Context): boolean {
  const names = Object.keys(asObject(coreOf(raw, reader).properties))
  return (
    names.includes('data') && names.length > 1 && names.every((name) => EVENT_FIELDS.includes(name))
  )
}

/** One kind of event, with its `data` described as the client hands it over. */
function parsedEvent(
  properties: JsonObject,
  required: unknown[],
  context: Context,
): { raw: JsonObject; isJson: boolean } {
  const data = context.reader.follow(properties.data) ?? {}
  const isWrapped =
    data.contentSchema !== undefined || familyOf(String(data.contentMediaType)) === 'json'
  const isJson =
    isWrapped || !['string', 'any', 'binary'].includes(shapeOf(properties.data, context.reader))
  const parsed = isWrapped ? (data.contentSchema ?? {}) : (properties.data ?? { type: 'string' })
  return {
    raw: {
      type: 'object',
      properties: { ...properties, data: parsed },
      required: [...new Set(['data', ...required])],
    },
    isJson,
  }
}

function readWholeEvents(item: unknown, holder: object, context: Context): Events {
  const { reader, schemas } = context
  const parts = (raw: unknown): JsonObject[] => {
    const own = reader.follow(raw) ?? {}
    return [...asArray(own.allOf).map((member) => reader.follow(member) ?? {}), own]
  }
  const shared = parts(item)
  const branches = shared.flatMap((part) => asArray(part.oneOf ?? part.anyOf))
  const kinds = (
    branches.length ? branches.map((branch) => [...shared, ...parts(branch)]) : [shared]
  ).map((layers) => {
    const properties = Object.fromEntries(
      layers.flatMap((layer) => Object.entries(asObject(layer.properties))),
    )
    const event = reader.follow(properties.event) ?? {}
    const names = event.const === undefined ? asArray(event.enum) : [event.const]
    return {
      ...parsedEvent(
        properties,
        layers.flatMap((layer) => asArray(layer.required)),
        context,
      ),
      names: names.map(String),
    }
  })

  const withJson = kinds.filter(({ isJson }) => isJson)
  const isByName = withJson.length < kinds.length && withJson.every(({ names }) => names.length > 0)
  return {
    format: 'events',
    schema: schemas.part({ anyOf: kinds.map(({ raw }) => raw) }, holder),
    jsonEvents: withJson.length > 0 && (isByName ? withJson.flatMap(({ names }) => names) : true),
  }
}

/** The items of an event stream. `itemSchema` describes whole events; before 3.2 either is seen. */
export function readEvents({ raw, shape }: Media, context: Context): Events {
  if (isObject(raw.itemSchema)) return readWholeEvents(raw.itemSchema, raw, context)
  const item = shape === 'array' ? coreOf(raw.schema, context.reader).items : raw.schema
  if (describesEvents(item, context)) return readWholeEvents(item, raw, context)
  const isText = ['string', 'any', 'binary'].includes(shapeOf(item, context.reader))
  return {
    format: 'eventData',
    schema: isText ? STRING : context.schemas.part(item, raw),
    jsonEvents: !isText,
  }
}
