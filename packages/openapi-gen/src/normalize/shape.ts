import { asArray, isObject, type JsonObject } from '../json.ts'
import type { Reader } from './reader.ts'

/** The broad kind of a schema, which decides how a media type is sent and read. */
export type Shape = 'any' | 'binary' | 'string' | 'scalar' | 'array' | 'object'

/** The schema object that says what kind a schema is, behind references and plain wrappers. */
export function coreOf(raw: unknown, reader: Reader, depth = 0): JsonObject {
  const core = reader.typed(raw)
  const members = asArray(core.allOf ?? core.oneOf ?? core.anyOf).filter(
    (member) => isObject(member) && member.type !== 'null',
  )
  if (core.type || core.properties || members.length === 0 || depth > 8) return core
  return coreOf(members[0], reader, depth + 1)
}

export function shapeOf(raw: unknown, reader: Reader): Shape {
  const core = coreOf(raw, reader)
  const type = [core.type].flat().find((name) => name !== 'null')
  const isRawMedia = core.contentMediaType && !core.contentEncoding && !type
  if (
    type === 'file' ||
    (core.format === 'binary' && (type ?? 'string') === 'string') ||
    isRawMedia
  )
    return 'binary'
  if (type === 'string' || (!type && typeof asArray(core.enum)[0] === 'string')) return 'string'
  if (type === 'array' || (!type && core.items)) return 'array'
  if (type === 'object' || (!type && (core.properties || core.additionalProperties)))
    return 'object'
  return type ? 'scalar' : 'any'
}

/** A media type without its parameters, in lower case. */
export function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase()
}

/** The families of media types that are each sent and read in their own way. */
export type Family =
  'json' | 'lines' | 'events' | 'urlencoded' | 'multipart' | 'text' | 'range' | 'bytes'

export function familyOf(mediaType: string): Family {
  const essence = essenceOf(mediaType)
  if (/jsonl|ndjson|json-seq|json-?lines|stream\+json/.test(essence)) return 'lines'
  if (essence === 'text/event-stream') return 'events'
  if (/[/+.-]json($|-)/.test(essence)) return 'json'
  if (essence === 'application/x-www-form-urlencoded') return 'urlencoded'
  if (essence.startsWith('multipart/')) return 'multipart'
  if (essence === '*/*' || essence === 'application/*') return 'range'
  const isText = /^text\/|^application\/(.*\+)?(x-)?(xml|yaml|javascript|graphql|jwt|sql)$/.test(
    essence,
  )
  return isText ? 'text' : 'bytes'
}
