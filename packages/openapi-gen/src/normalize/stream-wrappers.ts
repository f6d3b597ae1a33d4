// Frameworks describe the class that wraps a stream's items, which is not what goes over the wire.
import { asObject, asText, type JsonObject } from '../shared/json.ts'
import type { Context } from './context.ts'

/** The fields beside `data` of .NET's `SseItem`, Spring's `ServerSentEvent` and Nest's `MessageEvent`. */
const EVENT_WRAPPERS = [
  ['eventType', 'eventId', 'reconnectionInterval'],
  ['id', 'event', 'retry', 'comment'],
  ['id', 'type', 'retry'],
]

/** The schema of the data in a framework's class for one event, if this is such a class. */
export function wrappedEventData(raw: unknown, { inspector }: Context): unknown {
  const properties = inspector.propertiesOf(raw)
  const others = properties.map(({ name }) => name).filter((name) => name !== 'data')
  const isWrapper = EVENT_WRAPPERS.some(
    (fields) => others.length === fields.length && fields.every((name) => others.includes(name)),
  )
  return isWrapper ? properties.find(({ name }) => name === 'data')?.schema : undefined
}

/** Whether a schema is Spring's `SseEmitter`, or a class for events that says nothing of them. */
export function isEventSource(raw: unknown): boolean {
  return /\/(SseEmitter|ServerSentEvent\w*)$/.test(asText(asObject(raw).$ref) ?? '')
}

/** Whether grpc-gateway marks a response as a JSON value a line, which it labels as plain JSON. */
export function isGrpcStream(
  response: JsonObject,
  schema: unknown,
  { inspector }: Context,
): boolean {
  return (
    /\(streaming responses\)\s*$/.test(asText(response.description) ?? '') ||
    /^Stream result of /.test(asText(inspector.keywordOf(schema, 'title')) ?? '')
  )
}
