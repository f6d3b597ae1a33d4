import { familyOf } from '../../normalize/media-types.ts'
import { looksLikeJson, type Payload } from './exchange.ts'

/** What a body turned out to be, with its value, or a stream's items. */
export interface ParsedBody {
  kind: 'json' | 'lines' | 'events' | 'text' | 'binary'
  /** The media type to describe it under. */
  type: string
  values: unknown[]
}

/** A schema for a deeper value would pass the limit on a description's nesting. */
const MAX_DEPTH = 50

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth > MAX_DEPTH || Object.values(value).some((member) => isTooDeep(member, depth + 1))
}

/** The value of JSON text, as a list of one. The list is empty if the text is invalid or too deep. */
export function parseJson(text: string): unknown[] {
  try {
    const value = JSON.parse(text)
    return isTooDeep(value) ? [] : [value]
  } catch {
    return []
  }
}

/** https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation */
function eventData(text: string): string[] {
  const blocks = text.replaceAll('\r\n', '\n').split('\n\n').slice(0, -1)
  const dataOf = (block: string) => [...block.matchAll(/^data: ?(.*)/gm)].map(([, line]) => line)
  return blocks.map((block) => dataOf(block).join('\n')).filter(Boolean)
}

/** Reads a body as the client does. Nothing if it is empty, or JSON that is missing or cut short. */
export function parseBody({ type, text }: Payload, expectsJson = false): ParsedBody | undefined {
  if (text === '') return undefined
  const family = familyOf(type)
  if (family === 'lines' || family === 'events') {
    // A JSON sequence starts each line with a record separator.
    const items =
      family === 'lines' ? (text ?? '').replaceAll('\u001e', '').split('\n') : eventData(text ?? '')
    return { kind: family, type, values: items.flatMap(parseJson) }
  }
  // Servers often give JSON a wrong label.
  const mayBeJson = (expectsJson || /^(text\/(plain|html))?$/.test(type)) && looksLikeJson(text)
  const values = family === 'json' || mayBeJson ? parseJson(text ?? '') : []
  if (values.length)
    return { kind: 'json', type: family === 'json' ? type : 'application/json', values }
  if (family === 'json' || type === '') return undefined
  if (family !== 'text') return { kind: 'binary', type, values: [] }
  return { kind: 'text', type, values: text === undefined ? [] : [text] }
}
