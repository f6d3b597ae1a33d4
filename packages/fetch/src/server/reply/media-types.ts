import { isJsonType, isStreamType } from '../../contracts/media-type.ts'

/** The media type of each format where a route names none. */
const USUAL_TYPES = {
  json: 'application/json',
  text: 'text/plain; charset=utf-8',
  binary: 'application/octet-stream',
  events: 'text/event-stream',
  lines: 'application/jsonl',
}

/** How the body of a reply is encoded. */
export type ReplyFormat = keyof typeof USUAL_TYPES

/** The media types in an `accept` header, the most wanted first. */
export function parseAccept(header: string | null | undefined): string[] {
  const weighted = (header?.split(',') ?? []).map((entry) => {
    const [type = '', weight = '1'] = entry.split(/;\s*q=/i)
    return { type: type.trim(), weight: Number.parseFloat(weight) }
  })
  return weighted
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ type }) => type)
}

/** The first of the declared media types that a body in this format can have. */
export function mediaTypeFor(format: ReplyFormat, declared: readonly string[]): string {
  const types = declared.filter((type) => !type.includes('*'))
  if (format === 'events') return USUAL_TYPES.events
  if (format === 'json') return types.find(isJsonType) ?? USUAL_TYPES.json
  const isLines = (type: string) => isStreamType(type) && !type.includes('event-stream')
  if (format === 'lines') return types.find(isLines) ?? types.find(isJsonType) ?? USUAL_TYPES.lines
  const type = types.find((each) => !isJsonType(each) && !isStreamType(each))
  // Text is sent as UTF-8, which is not what a browser would guess.
  const needsCharset = format === 'text' && /^text\/[^;]*$/.test(type ?? '')
  return needsCharset ? `${type}; charset=utf-8` : (type ?? USUAL_TYPES[format])
}
