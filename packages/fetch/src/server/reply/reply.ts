import type { Endpoint } from '../../contracts/definition.ts'
import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { isJsonType } from '../../contracts/media-type.ts'
import type { Validator } from '../../contracts/validator.ts'
import { mergeHeaders } from '../../request/headers.ts'
import { isBlob, isBytes } from '../../request/host.ts'
import { isDataObject } from '../../request/values.ts'
import { isBodiless } from '../../response/body.ts'
import { hasJsonData } from '../../response/event-stream.ts'
import { isHandler } from '../../response/read.ts'
import { isNodeValidator } from '../../schema/validators.ts'
import { chooseContent } from './content.ts'
import { toWireByNode } from './node-wire.ts'
import { namedTypeOf, toHeaders, type WireReply } from './response.ts'
import { checkByHandler } from './response-handler.ts'
import { type Content, type StatusRules, statusRules } from './status.ts'
import { type Items, type StreamHooks, streamOf } from './streams.ts'
import { toStrictWire } from './strict.ts'
import { invalidReply, toWire } from './wire.ts'

/** What a reply needs of the request that it answers. */
export interface ReplyContext {
  readonly request: Request
  streamHooks(): StreamHooks
}

function lengthOf(body: BodyInit): number | undefined {
  if (typeof body === 'string') return new TextEncoder().encode(body).length
  if (isBlob(body)) return body.size
  return isBytes(body) ? body.byteLength : undefined
}

/** Holds the replies of one route to its contract, and makes responses of them. */
export class Replies {
  readonly #endpoint: Endpoint
  readonly #rules = new Map<number, StatusRules>()
  readonly #isStrict: boolean

  constructor(endpoint: Endpoint, isStrict: boolean) {
    this.#endpoint = endpoint
    this.#isStrict = isStrict
  }

  respond(reply: WireReply, context: ReplyContext): MaybePromise<Response> {
    const { contents, isBodyOptional, isBodyDescribed } = this.#rulesFor(reply)
    const { status, body } = reply
    const isUndescribed = this.#isStrict && !isBodyDescribed
    if (isBodiless(status) || isUndescribed || (body === undefined && isBodyOptional))
      return new Response(null, { status, headers: toHeaders({}, reply.headers) })

    const named = namedTypeOf(reply)
    const content = chooseContent(contents, body, named, context.request.headers)
    if (!content) {
      const expected = contents.map(({ contentType }) => contentType).join(' or ') || 'no body'
      throw invalidReply(this.#endpoint, body, `status ${status} takes ${expected}`)
    }
    const ownType = content.format === 'binary' && isBlob(body) && body.type
    const type = named ?? (ownType || content.contentType)
    const usual: Record<string, string> = { 'content-type': type }
    if (content.format === 'events') usual['cache-control'] = 'no-cache'
    const checked = andThen(this.#encode(body, content, type, context), (encoded) =>
      this.#checkByHandler(encoded, reply, usual),
    )
    return andThen(checked, (encoded) => {
      const length = context.request.method === 'HEAD' && encoded ? lengthOf(encoded) : undefined
      if (length !== undefined) usual['content-length'] = String(length)
      const headers = toHeaders(encoded === null ? {} : usual, reply.headers)
      return new Response(encoded, { status, headers })
    })
  }

  /** The rules of a reply's status. Throws if the route lacks that status, or the reply a required header. */
  #rulesFor(reply: WireReply | undefined): StatusRules {
    const status = reply?.status as number
    const rules = this.#rules.get(status) ?? statusRules(this.#endpoint, status)
    if (!rules) throw invalidReply(this.#endpoint, reply, `the route has no status ${status}`)
    this.#rules.set(status, rules)
    for (const name of rules.requiredHeaders) {
      if (mergeHeaders(reply?.headers)[name.toLowerCase()] == null)
        throw invalidReply(this.#endpoint, reply, `status ${status} needs the header ${name}`)
    }
    return rules
  }

  /** Checks a body, and encodes it. A stream is checked item by item, as it is sent. */
  #encode(
    body: unknown,
    content: Content,
    type: string,
    context: ReplyContext,
  ): MaybePromise<BodyInit | null> {
    const { format, validator } = content
    const { json = JSON } = this.#endpoint.definition
    if (format === 'binary') return body as BodyInit
    if (format === 'events' || format === 'lines') {
      const itemToWire = (item: unknown) => this.#itemToWire(item, content)
      const streamType = format === 'events' ? content.contentType : type
      return streamOf(body as Items, streamType, json, {
        ...context.streamHooks(),
        toWire: itemToWire,
      })
    }
    return andThen(this.#toWire(validator, body), (wire) => {
      if (wire === undefined) return null
      // Where nothing describes the body, a string may be labelled as text of any kind.
      const isText = format === 'text' || (type !== content.contentType && !isJsonType(type))
      return isText && typeof wire === 'string' ? wire : json.stringify(wire)
    })
  }

  async #itemToWire(item: unknown, { format, validator, events }: Content): Promise<unknown> {
    const endpoint = this.#endpoint
    if (format === 'lines') return this.#toWire(validator, item)
    if (!isDataObject(item))
      throw invalidReply(endpoint, item, 'an event must be an object with data')
    const event = events?.isWhole
      ? ((await this.#toWire(validator, item)) as typeof item)
      : { ...item, data: await this.#toWire(validator, item.data) }
    const isJson = events && hasJsonData(events, `${event.event ?? 'message'}`)
    const codec = endpoint.definition.json ?? JSON
    return isJson ? { ...event, data: codec.stringify(event.data ?? null) } : event
  }

  #toWire(validator: Validator | undefined, value: unknown): MaybePromise<unknown> {
    if (isNodeValidator(validator))
      return toWireByNode(this.#endpoint, validator, value, this.#isStrict)
    return (this.#isStrict ? toStrictWire : toWire)(this.#endpoint, validator, value)
  }

  #checkByHandler(
    body: BodyInit | null,
    { status, headers }: WireReply,
    usual: Record<string, string>,
  ): MaybePromise<BodyInit | null> {
    const { response: entry } = this.#endpoint.definition
    if (!isHandler(entry) || status >= 300 || typeof body !== 'string') return body
    const init = { status, headers: toHeaders(usual, headers) }
    return checkByHandler(this.#endpoint, entry, body, init, this.#isStrict)
  }
}
