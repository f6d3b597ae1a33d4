import type { Call } from '../client/call.ts'
import type { ResponseReader } from '../client/definition.ts'
import { toValidationError } from '../contracts/validator.ts'
import { contentTypeOf, HTML_PAGE, receive } from './decode.ts'
import { LineSplitter } from './lines.ts'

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
}

/** Throws if an item of this length would be over the cap. */
export type LengthCheck = (length: number) => void

/** Turns a body's lines into items. The last line comes only if `takesUnendedLine`. */
export interface StreamFormat<Item> {
  readonly stream: StreamReader<Item>['stream']
  readonly takesUnendedLine: boolean
  parse(lines: AsyncIterable<string>, call: Call, checkLength: LengthCheck): AsyncIterable<Item>
}

async function* readLines(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  call: Call,
  checkLength: LengthCheck,
  takesUnendedLine: boolean,
): AsyncGenerator<string> {
  const decoder = new TextDecoder()
  const splitter = new LineSplitter()
  for (;;) {
    // The timeout bounds each wait, not the stream's life: a healthy one may stay open for days.
    const { done, value } = await call.within(() => receive(call, reader.read()))
    const lines = splitter.push(decoder.decode(value, { stream: !done }))
    if (done && takesUnendedLine) lines.push(splitter.unfinished)
    for (const line of lines) {
      call.signal?.throwIfAborted()
      checkLength(line.length)
      yield line
    }
    if (done) return
    checkLength(splitter.unfinished.length)
  }
}

/** Makes a reader of a line-based format. However its loop ends, the connection is closed. */
export function streamReader<Item>(
  format: StreamFormat<Item>,
  { maxItemLength = 2 ** 24 }: StreamOptions,
): StreamReader<Item> {
  return {
    stream: format.stream,
    async '~read'(response, call) {
      const refusal = (reason: string) =>
        toValidationError(call.route, 'response', undefined, reason)
      const reader = (response.body ?? new Blob().stream()).getReader()
      const close = (): void => void reader.cancel().catch(() => {})

      const type = contentTypeOf(response)
      const isPage = /html/i.test(type)
      if (isPage || (format.stream === 'events' && /json/i.test(type))) {
        close()
        throw refusal(isPage ? HTML_PAGE : 'JSON came instead of an event stream')
      }
      const checkLength: LengthCheck = (length) => {
        if (length > maxItemLength) throw refusal(`an item is over ${maxItemLength} characters`)
      }
      const items = (async function* () {
        try {
          const lines = readLines(reader, call, checkLength, format.takesUnendedLine)
          yield* format.parse(lines, call, checkLength)
        } finally {
          close()
        }
      })()

      const iterator: AsyncIterableIterator<Item> = {
        [Symbol.asyncIterator]: () => iterator,
        next: () => items.next(),
        return() {
          // A generator that has not started, or is waiting for data, would not reach its `finally`.
          close()
          return items.return()
        },
      }
      return iterator
    },
  }
}
