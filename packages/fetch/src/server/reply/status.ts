// What a route says of one status.
import type { ResponseEntries, ResponseEntry } from '../../contracts/call.ts'
import type { Definition, Endpoint } from '../../contracts/definition.ts'
import type { ReplyInfo } from '../../contracts/route.ts'
import type { Validator } from '../../contracts/validator.ts'
import type { EventRules } from '../../response/event-stream.ts'
import { entryFor, errorEntryFor, isHandler } from '../../response/read.ts'
import { isFullyDescribed, isGenerated } from '../generated.ts'
import { mediaTypeFor, parseAccept, type ReplyFormat } from './media-types.ts'

/** One kind of body that a status may have. */
export interface Content {
  format: ReplyFormat
  /** For a stream, that of one item. */
  validator: Validator | undefined
  events: EventRules | undefined
  /** As it is declared, which may be a range. */
  mediaType: string
  /** What to send unless the reply says otherwise. */
  contentType: string
}

/** All that a reply with one status must keep to. */
export interface StatusRules {
  /** The preferred one first. None if there must be no body. */
  contents: Content[]
  /** Whether the body may be left out, since nothing describes it. */
  isBodyOptional: boolean
  /** Whether the route says that the status has a body, be it any at all. */
  isBodyDescribed: boolean
  requiredHeaders: readonly string[]
}

/** What the readers of `response/` tell of themselves. */
interface KnownReader {
  entries?: ResponseEntries
  mediaTypes?: Record<string, ResponseEntry>
  stream?: 'events' | 'lines'
  item?: Validator
  events?: EventRules
  isBinary?: true
  text?: Validator
  json?: Validator
}

/** A schema may have the same keys, as Valibot's `entries`, so only a reader is asked. */
function readerOf(entry: Definition['response'] | ResponseEntry): KnownReader {
  return entry && '~read' in entry ? (entry as KnownReader) : {}
}

function entryOf(definition: Definition, status: number): ResponseEntry | undefined {
  if (status >= 300) return errorEntryFor(definition, status)
  const { response } = definition
  const { entries } = readerOf(response)
  if (entries) return entryFor(entries, status)
  return isHandler(response) ? undefined : response
}

/** The formats that an entry takes, and its validator. */
function formatsOf(entry: ResponseEntry | undefined): [ReplyFormat[], Validator?] {
  if (entry && !('~read' in entry)) return [['json'], entry]
  const reader = readerOf(entry)
  if (reader.stream) return [[reader.stream], reader.item]
  if ('text' in reader) return [['text'], reader.text]
  if ('json' in reader) return [['json'], reader.json]
  return [reader.isBinary ? ['binary'] : ['json', 'binary']]
}

/** Most operations have only this, so generated code leaves it unsaid. */
const USUAL_REPLIES: NonNullable<Definition['replies']> = { 200: {} }

/** What generated code says of a status beside its schema, or nothing if there is no such status. */
function replyInfoOf(definition: Definition, status: number): ReplyInfo | undefined {
  const { replies = USUAL_REPLIES, errors = [] } = definition
  const keys = [status, `${Math.floor(status / 100)}XX`, ...(status >= 300 ? ['default'] : [])]
  // An error with a schema is among the replies only if there is more to say of it.
  const key = keys.find((each) => each in replies || errors.some((entries) => each in entries))
  return key === undefined ? undefined : (replies[key] ?? {})
}

/** The kinds of body that a route has for a status, whether or not it has that status. */
export function contentsOf({ definition, route }: Endpoint, status: number): Content[] {
  const whole = entryOf(definition, status)
  const { mediaTypes } = readerOf(whole)
  // The media types of the successes are those that a client asks for.
  const declared = parseAccept(status < 300 ? route.accept : replyInfoOf(definition, status)?.type)
  return Object.entries(mediaTypes ?? { '*/*': whole }).flatMap(([mediaType, entry]) => {
    const [formats, validator] = formatsOf(entry)
    const { events } = readerOf(entry)
    return formats.map((format) => {
      const contentType = mediaTypeFor(format, mediaTypes ? [mediaType] : declared)
      return { format, validator, events, mediaType, contentType }
    })
  })
}

function describesBody(endpoint: Endpoint, status: number): boolean {
  const { definition, route } = endpoint
  const hasEntry = Boolean(entryOf(definition, status))
  // An error that a client does not read, such as an image, has only a media type.
  if (status >= 300) return hasEntry || replyInfoOf(definition, status)?.type !== undefined
  // Where a description has no success at all, the entry takes any body, and nothing is asked for.
  if (isGenerated(endpoint)) return hasEntry && route.accept !== undefined
  return hasEntry || isHandler(definition.response)
}

/** What a route says of a status, or nothing if it does not have that status. */
export function statusRules(endpoint: Endpoint, status: number): StatusRules | undefined {
  if (!Number.isInteger(status) || status < 200 || status > 599) return undefined
  const { definition } = endpoint
  const entry = entryOf(definition, status)
  const contents = contentsOf(endpoint, status)
  const isBodyOptional = contents.some(({ format, validator }) => format === 'json' && !validator)
  const isBodyDescribed = describesBody(endpoint, status)
  const rules = { contents, isBodyOptional, isBodyDescribed, requiredHeaders: [] }
  // An error without a schema has the type `unknown`, so only a success can forbid a body.
  const empty = status < 300 ? { ...rules, contents: [] } : rules

  if (!isGenerated(endpoint)) {
    const takesAnySuccess = status < 300 && !readerOf(definition.response).entries
    if (entry === undefined && !takesAnySuccess) return undefined
    return entry === null ? empty : rules
  }
  if (!isFullyDescribed(endpoint)) return rules
  const info = replyInfoOf(definition, status)
  return info && { ...(entry ? rules : empty), requiredHeaders: info.headers ?? [] }
}
