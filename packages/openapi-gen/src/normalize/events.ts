import { spendWork } from '../budget.ts'
import type { Content } from '../ir/api.ts'
import { STRING } from '../ir/schema.ts'
import { asArray, asObject, isObject, type JsonObject } from '../json.ts'
import type { Context } from './context.ts'
import type { Media } from './media.ts'
import { familyOf } from './media-types.ts'
import type { Shape } from './shape.ts'

type Events = Pick<Content, 'format' | 'schema' | 'jsonEvents'>

/** The fields of an event, and the shapes that each but `data` may be described with. */
const EVENT_FIELDS = new Map<string, Shape[]>([
  ['event', ['string', 'any']],
  ['id', ['string', 'scalar', 'any']],
  ['retry', ['scalar', 'any']],
])

const isText = (shape: Shape): boolean => ['string', 'any', 'binary'].includes(shape)

/** Whether a schema describes whole events, not the JSON in their `data`. */
function describesEvents(raw: unknown, { shapes }: Context): boolean {
  const properties = shapes.propertiesOf(raw)
  const others = properties.filter(({ name }) => name !== 'data')
  if (others.length === 0 || others.length === properties.length) return false
  // An event's id is text, so a number there, with no other sign of an event, is a record's id.
  const isRecord = others.every(({ name, schema }) => name === 'id' && !isText(shapes.of(schema)))
  const isField = ({ name, schema }: (typeof others)[number]) =>
    EVENT_FIELDS.get(name)?.includes(shapes.of(schema))
  return !isRecord && others.every(isField)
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
  const isJson = isWrapped || !isText(context.shapes.of(properties.data))
  const parsed = isWrapped ? (data.contentSchema ?? {}) : (properties.data ?? { type: 'string' })
  // Whatever a server makes an id from, it arrives as text.
  const id = context.shapes.of(properties.id) === 'scalar' && { id: { type: 'string' } }
  return {
    raw: {
      type: 'object',
      properties: { ...properties, ...id, data: parsed },
      required: [...new Set(['data', ...required])],
    },
    isJson,
  }
}

function readWholeEvents(item: unknown, holder: object, context: Context): Events {
  const { reader, schemas, shapes } = context
  const shared = shapes.partsOf(item)
  const branches = shared.flatMap((part) => asArray(part.oneOf ?? part.anyOf))
  const kinds = (
    branches.length ? branches.map((branch) => [...shared, ...shapes.partsOf(branch)]) : [shared]
  ).map((layers) => {
    const properties = Object.fromEntries(
      layers.flatMap((layer) => Object.entries(asObject(layer.properties))),
    )
    spendWork(Object.keys(properties).length + layers.length)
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
  const item = shape === 'array' ? context.shapes.itemsOf(raw.schema) : raw.schema
  if (describesEvents(item, context)) return readWholeEvents(item, raw, context)
  const isJson = !isText(context.shapes.of(item))
  return {
    format: 'eventData',
    schema: isJson ? context.schemas.part(item, raw) : STRING,
    jsonEvents: isJson,
  }
}
