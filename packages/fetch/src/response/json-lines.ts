import {
  type OutputOf,
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../contracts/validator.ts'
import { HTML_PAGE } from './decode.ts'
import { type StreamFormat, type StreamOptions, type StreamReader, streamReader } from './stream.ts'

const RECORD_SEPARATOR = '\x1e'

/**
 * Reads JSON Lines, NDJSON or `json-seq` as an async iterable, and validates each item.
 * @example for await (const entry of await client.logs.GET()) console.log(entry.level)
 */
export function jsonLines<V extends Validator = StandardSchema>(
  validator?: V,
  options: StreamOptions = {},
): StreamReader<OutputOf<V>> {
  const format: StreamFormat<OutputOf<V>> = {
    stream: 'lines',
    takesUnendedLine: true,
    async *parse(lines, call, checkLength) {
      // A json-seq record starts with a separator, and may be spread over several lines.
      let record: string | undefined
      const refusal = (text: string) =>
        toValidationError(
          call.route,
          'response',
          text,
          /^\s*</.test(text) ? HTML_PAGE : 'a line is not JSON',
        )

      for await (const line of lines) {
        if (line.startsWith(RECORD_SEPARATOR)) {
          if (record?.trim()) throw refusal(record)
          record = ''
        }
        const text = (record ?? '') + line.replace(RECORD_SEPARATOR, '')
        if (!text.trim()) continue
        let item: unknown
        try {
          item = (call.json ?? JSON).parse(text)
        } catch {
          if (record === undefined) throw refusal(text)
          checkLength(text.length)
          record = text
          continue
        }
        record = undefined
        yield (await call.check('response', validator, item)) as OutputOf<V>
      }
      if (record?.trim()) throw refusal(record)
    },
  }
  return streamReader(format, options)
}
