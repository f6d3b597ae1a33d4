import type { Call, ResponseReader } from '../contracts/call.ts'
import { toValidationError, type Validator } from '../contracts/validator.ts'
import { abortReason } from '../request/signals.ts'
import { contentTypeOf, HTML_PAGE, receive } from './decode.ts'
import { LineSplitter } from './lines.ts'
import { createUtf8Decoder } from './utf8.ts'

/** What every stream reader takes. */
export interface StreamOptions {
  /**
   * The most characters that one item may have. A longer one ends the stream with an error.
   * @default 16_777_216
   */
  maxItemLength?: number
}

/** A reader whose result is the body's items, one by one. */
export interface StreamReader<Item> extends ResponseReader<AsyncIterableIterator<Item>> {
  readonly stream: 'events' | 'lines'
  /** Checks each item, or under `eventStream` each event's `data`. */
  readonly item?: Validator | undefined
}

/** Throws if an item of this length would be over the cap. */
export type LengthCheck = (length: number) => void

/** Turns a body's lines into items. */
export interface StreamFormat<Item> {
  readonly stream: StreamReader<Item>['stream']
  /** Each line comes with its `\n`, and a last one that has none comes too. */
  readonly keepsLineEnds: boolean
  parse(lines: AsyncIterable<string>, call: Call, checkLength: LengthCheck): AsyncIterable<Item>
}

/** A body as text, piece by piece. */
interface TextSource {
  read(): Promise<{ done: boolean; text: string }>
  close(): void
}

function textSourceOf(response: Response): TextSource {
  // React Native has no streams: its `fetch` resolves once the whole body has come.
  if (!response.body) {
    return { read: async () => ({ done: true, text: await response.text() }), close() {} }
  }
  const reader = response.body.getReader()
  const decode = createUtf8Decoder()
  return {
    async read() {
      const { done, value } = await reader.read()
      return { done, text: decode(value) }
    },
    close: () => void reader.cancel().catch(() => {}),
  }
}

/** Thrown once the consumer stops iterating. A plain end would pass half a line off as the last. */
const CANCELLED: unique symbol = /* @__PURE__ */ Symbol()

async function* readLines(
  read: TextSource['read'],
  call: Call,
  checkLength: LengthCheck,
  keepsLineEnds: boolean,
): AsyncGenerator<string> {
  const splitter = new LineSplitter()
  for (;;) {
    const { done, text } = await read()
    for (const line of splitter.push(text)) {
      if (call.signal?.aborted) throw abortReason(call.signal)
      checkLength(line.length)
      yield keepsLineEnds ? `${line}\n` : line
    }
    checkLength(splitter.unfinished.length)
    if (done) break
  }
  if (keepsLineEnds) yield splitter.unfinished
}

/** Makes a reader of a line-based format. However its loop ends, the connection is closed. */
export function streamReader<Item>(
  format: StreamFormat<Item>,
  { maxItemLength = 2 ** 24 }: StreamOptions,
): StreamReader<Item> {
  return {
    stream: format.stream,
    async '~read'(response, call) {
      const invalid = (reason: string) =>
        toValidationError(call.route, 'response', undefined, reason)
      const source = textSourceOf(response)

      const type = contentTypeOf(response)
      const isPage = /html/i.test(type)
      if (isPage || (format.stream === 'events' && /json/i.test(type))) {
        source.close()
        throw invalid(isPage ? HTML_PAGE : 'JSON came instead of an event stream')
      }
      const checkLength: LengthCheck = (length) => {
        if (length > maxItemLength) throw invalid(`an item is over ${maxItemLength} characters`)
      }
      let isCancelled = false
      const read: TextSource['read'] = async () => {
        // The timeout bounds each wait, not the stream's life: a healthy one may stay open for days.
        const piece = await call.within(() => receive(call, source.read()))
        if (isCancelled) throw CANCELLED
        return piece
      }
      const items = (async function* () {
        try {
          const lines = readLines(read, call, checkLength, format.keepsLineEnds)
          yield* format.parse(lines, call, checkLength)
        } catch (error) {
          if (error !== CANCELLED) throw error
        } finally {
          source.close()
        }
      })()

      const iterator: AsyncIterableIterator<Item> = {
        [Symbol.asyncIterator]: () => iterator,
        next: () => items.next(),
        return() {
          // A generator that has not started, or is waiting for data, would not reach its `finally`.
          isCancelled = true
          source.close()
          return items.return()
        },
      }
      return iterator
    },
  }
}
