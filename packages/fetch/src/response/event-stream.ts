import type { Call } from '../contracts/call.ts'
import type { OutputOf, StandardSchema, Validator } from '../contracts/validator.ts'
import { parseOrKeep } from './readers.ts'
import { type LengthCheck, type StreamOptions, type StreamReader, streamReader } from './stream.ts'

/** One server-sent event. */
export interface ServerSentEvent<Data = string> {
  /** The event's name, or `'message'` if it has none. */
  event: string
  data: Data
  /** The last id that the stream has given. */
  id?: string
  /** The wait before reconnecting that the server asks for, in milliseconds. */
  retry?: number
}

/** How to read events. */
export interface EventStreamOptions extends StreamOptions {
  /**
   * Whether `data` is JSON: in all events, in none, or in those with these names.
   * @default true for `eventStream` with a validator, else false
   */
  json?: boolean | readonly string[]
}

/** What a server needs, beside the validator, in order to write events. */
export interface EventRules extends EventStreamOptions {
  /** Whether the validator is that of a whole event, and not of its `data`. */
  isWhole?: true
}

type Fields = Partial<ServerSentEvent<unknown>>

/** Whether the `data` of an event with this name is JSON. */
export function hasJsonData({ json = false }: EventStreamOptions, name = 'message'): boolean {
  return typeof json === 'object' ? json.includes(name) : json
}

// https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation
async function* readEvents(
  lines: AsyncIterable<string>,
  checkLength: LengthCheck,
): AsyncGenerator<Partial<ServerSentEvent>> {
  let fields: Partial<ServerSentEvent> = {}
  for await (const line of lines) {
    if (!line) {
      yield fields
      // A block without data is no event, so the wait that it asks for goes with the next one.
      const { data, retry } = fields
      fields = data === undefined && retry !== undefined ? { retry } : {}
      continue
    }
    const [name] = line.split(':', 1) as [string]
    const value = line.slice(name.length + 1).replace(/^ /, '')
    if (name === 'data') {
      fields.data = fields.data === undefined ? value : `${fields.data}\n${value}`
      checkLength(fields.data.length)
    } else if (name === 'event' && value) fields.event = value
    else if (name === 'event') delete fields.event
    else if (name === 'id' && !value.includes('\0')) fields.id = value
    else if (name === 'retry' && /^\d+$/.test(value)) fields.retry = Number(value)
  }
}

function eventReader<Item>(
  validator: Validator | undefined,
  events: EventRules,
  toItem: (fields: Fields, lastId: string | undefined, call: Call) => Promise<unknown>,
): StreamReader<Item> {
  async function* parse(lines: AsyncIterable<string>, call: Call, checkLength: LengthCheck) {
    let lastId: string | undefined
    for await (const fields of readEvents(lines, checkLength)) {
      lastId = fields.id ?? lastId
      if (fields.data === undefined) continue
      const isJson = hasJsonData(events, fields.event)
      // An event with nothing in it only keeps the connection open.
      if (isJson && !fields.data.trim()) continue
      // Many APIs close a stream of JSON with this marker, which their descriptions leave out.
      if (isJson && fields.data === '[DONE]') return
      const data = isJson ? parseOrKeep(fields.data, call) : fields.data
      yield (await toItem({ ...fields, data }, lastId, call)) as Item
    }
  }
  return {
    ...streamReader({ stream: 'events', keepsLineEnds: false, parse }, events),
    item: validator,
    events,
  } as StreamReader<Item>
}

/**
 * Reads `text/event-stream` as an async iterable. The validator checks each event's `data`.
 * @example for await (const { event, data } of await client.prices.GET()) console.log(event, data)
 */
export function eventStream<V extends Validator = StandardSchema<string>>(
  validator?: V,
  options: EventStreamOptions = {},
): StreamReader<ServerSentEvent<OutputOf<V>>> {
  return eventReader(
    validator,
    { json: Boolean(validator), ...options },
    async (fields, id, call) => ({
      event: 'message',
      ...fields,
      ...(id !== undefined && { id }),
      data: await call.check('response', validator, fields.data),
    }),
  )
}

/** Like `eventStream`, but the validator checks each event's fields as sent, as `itemSchema` does. */
export function eventItems<V extends Validator = StandardSchema<Fields>>(
  validator?: V,
  options: EventStreamOptions = {},
): StreamReader<OutputOf<V>> {
  return eventReader(validator, { isWhole: true, ...options }, (fields, _, call) =>
    call.check('response', validator, fields),
  )
}
