import type { Call } from '../contracts/call.ts'
import type { FetchValidationError } from '../contracts/errors.ts'
import {
  type OutputOf,
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../contracts/validator.ts'
import { HTML_PAGE } from './decode.ts'
import {
  type LengthCheck,
  type StreamFormat,
  type StreamOptions,
  type StreamReader,
  streamReader,
} from './stream.ts'

const RECORD_SEPARATOR = '\x1e'

function notJsonError(text: string, call: Call): FetchValidationError {
  const reason = /^\s*</.test(text) ? HTML_PAGE : 'a line is not JSON'
  return toValidationError(call.route, 'response', text.trimEnd(), reason)
}

/** The value of some text, boxed, or nothing if the text is not JSON yet. */
function parse(text: string, call: Call): { value: unknown } | undefined {
  try {
    return { value: (call.json ?? JSON).parse(text) }
  } catch {
    return undefined
  }
}

/**
 * The value of each line, or of each record of `json-seq`. A record starts with a separator, and
 * may span lines. https://www.rfc-editor.org/rfc/rfc7464#section-2
 */
async function* readValues(
  lines: AsyncIterable<string>,
  call: Call,
  checkLength: LengthCheck,
): AsyncGenerator<unknown> {
  let isSequence = false
  let text = ''
  for await (const line of lines) {
    for (const [index, piece] of line.split(RECORD_SEPARATOR).entries()) {
      if (index > 0) {
        if (text.trim()) throw notJsonError(text, call)
        isSequence = true
        text = ''
      }
      text += piece
      checkLength(text.trimEnd().length)
      // Only the space after a number shows that it has all its digits.
      const mayBeCut = isSequence && /\d$/.test(text)
      const parsed = mayBeCut ? undefined : parse(text, call)
      if (parsed) {
        text = ''
        yield parsed.value
      } else if (!text.trim()) text = ''
      else if (!isSequence) throw notJsonError(text, call)
    }
  }
  if (text.trim()) throw notJsonError(text, call)
}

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
    keepsLineEnds: true,
    async *parse(lines, call, checkLength) {
      for await (const value of readValues(lines, call, checkLength)) {
        yield (await call.check('response', validator, value)) as OutputOf<V>
      }
    },
  }
  return { ...streamReader(format, options), item: validator }
}
