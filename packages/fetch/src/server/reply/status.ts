// What a route says of one status.
import type { ResponseEntries, ResponseEntry } from '../../contracts/call.ts'
import type { Definition, Endpoint } from '../../contracts/definition.ts'
import type { Validator } from '../../contracts/validator.ts'
import type { EventRules } from '../../response/event-stream.ts'
import { entryFor, errorEntryFor, isHandler } from '../../response/read.ts'
import { isGenerated } from '../input.ts'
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

/** The kinds of body that a route has for a status, whether or not it has that status. */
export function contentsOf({ definition, route }: Endpoint, status: number): Content[] {
  const whole = entryOf(definition, status)
  const { mediaTypes } = readerOf(whole)
  // Beyond that, what a client asks for is all that a route knows of its media types.
  const asked = status < 300 ? parseAccept(route.accept) : []
  return Object.entries(mediaTypes ?? { '*/*': whole }).flatMap(([mediaType, entry]) => {
    const [formats, validator] = formatsOf(entry)
    const { events } = readerOf(entry)
    return formats.map((format) => {
      const contentType = mediaTypeFor(format, mediaTypes ? [mediaType] : asked)
      return { format, validator, events, mediaType, contentType }
    })
  })
}

/** Most operations have only this, so generated code leaves it unsaid. */
const USUAL_REPLIES: NonNullable<Definition['replies']> = { 200: [] }

/** The headers that a described status requires, or nothing if there is no such status. */
function describedHeaders(definition: Definition, status: number): readonly string[] | undefined {
  const { replies = USUAL_REPLIES, errors = [] } = definition
  const keys = [status, `${Math.floor(status / 100)}XX`, ...(status >= 300 ? ['default'] : [])]
  // An error with a schema is among the replies only if it requires headers.
  const key = keys.find((each) => each in replies || errors.some((entries) => each in entries))
  return key === undefined ? undefined : (replies[key] ?? [])
}

/** What a route says of a status, or nothing if it does not have that status. */
export function statusRules(endpoint: Endpoint, status: number): StatusRules | undefined {
  if (!Number.isInteger(status) || status < 200 || status > 599) return undefined
  const { definition, config } = endpoint
  const entry = entryOf(definition, status)
  const contents = contentsOf(endpoint, status)
  const isBodyOptional = contents.some(({ format, validator }) => format === 'json' && !validator)
  const rules = { contents, isBodyOptional, requiredHeaders: [] }
  // An error without a schema has the type `unknown`, so only a success can forbid a body.
  const empty = status < 300 ? { ...rules, contents: [] } : rules

  if (!isGenerated(endpoint)) {
    const takesAnySuccess = status < 300 && !readerOf(definition.response).entries
    if (entry === undefined && !takesAnySuccess) return undefined
    return entry === null ? empty : rules
  }
  // A client without schemas, or of an older generator, does not list its statuses.
  if (!config['~api'] || config['~api'].isUnchecked) return rules
  const requiredHeaders = describedHeaders(definition, status)
  return requiredHeaders && { ...(entry ? rules : empty), requiredHeaders }
}
