// Chooses among the kinds of body that a status may have.
import { findByMediaType } from '../../contracts/media-type.ts'
import { isBlob, isEncoded } from '../../request/host.ts'
import { parseAccept } from './media-types.ts'
import type { Content } from './status.ts'

/** Whether a body is bytes. An async iterable holds items, unless it is a web stream. */
export function isRawBody(body: unknown): body is BodyInit {
  return (
    isEncoded(body) && (!(Symbol.asyncIterator in Object(body)) || body instanceof ReadableStream)
  )
}

/** Whether a body is of the kind that a content takes. */
function suits({ format, validator }: Content, body: unknown): boolean {
  if (isRawBody(body)) return format === 'binary'
  const members = Object(body)
  const isIterator = Symbol.asyncIterator in members || typeof members.next === 'function'
  if (format === 'events' || format === 'lines')
    return isIterator || (typeof body === 'object' && Symbol.iterator in members)
  if (format === 'json') return !isIterator
  // A validator of text may have a codec, whose value is no string.
  return typeof body === 'string' || (format === 'text' && validator !== undefined && !isIterator)
}

/**
 * The content for a body, if any suits it: the one that the reply names, else the one that the
 * request asks for.
 */
export function chooseContent(
  contents: readonly Content[],
  body: unknown,
  named?: string,
  requestHeaders?: Headers,
): Content | undefined {
  const [first] = contents
  // The usual reply, which is far quicker to recognise than to rule out all else.
  const isData = body && (Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype)
  if (isData && contents.length === 1 && first?.format === 'json') return first

  let suited = contents.filter((content) => suits(content, body))
  if (suited.length < 2) return suited[0]
  const ownType = named ?? (isBlob(body) ? body.type : undefined)
  const chosen = ownType && findByMediaType(suited, ownType)
  if (chosen) return chosen

  // A request must not get around a schema, and so its `writeOnly`, by asking for another type.
  const isChecked = ({ format, validator }: Content) => validator && format !== 'text'
  if (typeof body !== 'string' && suited.some(isChecked)) suited = suited.filter(isChecked)
  const wanted = parseAccept(requestHeaders?.get('accept')).flatMap(
    (type) => findByMediaType(suited, type) ?? [],
  )
  // Without an `accept`, a string is likelier to be text, and an array to be JSON.
  const usual = suited.find(({ format }) => format === (typeof body === 'string' ? 'text' : 'json'))
  return wanted[0] ?? usual ?? suited[0]
}
