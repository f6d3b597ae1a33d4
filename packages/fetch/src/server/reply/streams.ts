import type { JsonCodec } from '../../contracts/style.ts'
import { toJson } from '../../request/plain-data.ts'
import { toJsonLine } from '../../request/writers.ts'
import type { ServerSentEvent } from '../../response/event-stream.ts'

/** The items of an event stream or of JSON Lines. */
export type Items<Item = unknown> = Iterable<Item> | AsyncIterable<Item>

/** What a stream does beside encoding its items. */
export interface StreamHooks {
  /** Checks an item, and puts it into wire form. */
  toWire?(item: unknown): unknown
  /** Ends the stream when it is aborted. */
  signal?: AbortSignal
  /** Is told that the client has left. */
  onDisconnect?(): void
  /** Gets what the producer or `toWire` threw, and gives the error that the client may see. */
  onError?(error: unknown): unknown
}

/** https://html.spec.whatwg.org/multipage/server-sent-events.html#parsing-an-event-stream */
function eventText(item: unknown, json: JsonCodec): string {
  const { event, id, retry, data } = item as Partial<ServerSentEvent<unknown>>
  const text = typeof data === 'string' ? data : toJson(data ?? null, json)
  const lines = [
    ...Object.entries({ event, id, retry })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}: ${String(value).replace(/[\r\n]/g, ' ')}`),
    ...text.split(/\r\n|\r|\n/).map((line) => `data: ${line}`),
  ]
  return `${lines.join('\n')}\n\n`
}

/** Sends items as the client takes them, and stops their producer however the stream ends. */
export function streamOf(
  items: Items,
  type: string,
  json: JsonCodec,
  { toWire, signal, onDisconnect, onError }: StreamHooks = {},
): ReadableStream<Uint8Array> {
  const isEventStream = type.includes('event-stream')
  const serialize = (item: unknown): string =>
    isEventStream ? eventText(item, json) : toJsonLine(item, type, json)
  const encoder = new TextEncoder()
  const source =
    Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
  let isOver = false
  let abort: () => void
  const end = (): void => {
    isOver = true
    signal?.removeEventListener('abort', abort)
  }
  // Nothing waits for this, since a generator returns only once it stops waiting itself.
  const stopProducer = async (): Promise<void> => {
    end()
    try {
      await source.return?.()
    } catch (error) {
      await onError?.(error)
    }
  }
  const disconnect = (): void => {
    void stopProducer()
    onDisconnect?.()
  }

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        abort = () => {
          disconnect()
          controller.close()
        }
        if (signal?.aborted) abort()
        else signal?.addEventListener('abort', abort)
      },
      async pull(controller) {
        try {
          const { done, value } = await source.next()
          const text = done || isOver ? '' : serialize(toWire ? await toWire(value) : value)
          if (isOver) return
          if (!done) return controller.enqueue(encoder.encode(text))
          end()
          controller.close()
        } catch (error) {
          // A producer that waits on the signal ends by throwing.
          if (isOver) return
          void stopProducer()
          controller.error(onError ? await onError(error) : error)
        }
      },
      cancel: disconnect,
    },
    // The producer is not asked for an item before the client is ready for one.
    { highWaterMark: 0 },
  )
}
