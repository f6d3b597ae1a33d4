// The build copies this function from the runtime, so that both read a media type alike.
import { essenceOf } from '../../../fetch/src/contracts/media-type.ts'

export { essenceOf }

/** The families of media types that are each sent and read in their own way. */
export type Family =
  'json' | 'lines' | 'events' | 'urlencoded' | 'multipart' | 'text' | 'range' | 'bytes'

/** Whole words only: `application/vnd.acme.livestream+json` is plain JSON. */
const JSON_LINES = /\b(jsonl|ndjson|json-seq|json-?lines)\b|\/(x-)?stream\+json$/

export function familyOf(mediaType: string): Family {
  const essence = essenceOf(mediaType)
  // Kubernetes marks a watch by a parameter.
  if (JSON_LINES.test(essence) || /^application\/json\s*;\s*stream=/i.test(mediaType))
    return 'lines'
  if (essence === 'text/event-stream') return 'events'
  if (/[/+.-]json(ld)?($|-)/.test(essence)) return 'json'
  if (essence === 'application/x-www-form-urlencoded') return 'urlencoded'
  if (essence.startsWith('multipart/')) return 'multipart'
  if (essence === '*/*' || essence === 'application/*') return 'range'
  const isText = /^text\/|^application\/(.*\+)?(x-)?(xml|yaml|javascript|graphql|jwt|sql)$/.test(
    essence,
  )
  return isText ? 'text' : 'bytes'
}
