import { isDataObject } from '../../codegen/zod-core.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import { mergeHeaders } from '../../request/headers.ts'
import { isBlob, isBytes } from '../../request/host.ts'
import { toJson } from '../../request/plain-data.ts'
import { isHandler } from '../../response/read.ts'
import { isGenerated } from '../input.ts'
import { type Content, contentFor, entryOf, isRawBody } from './content.ts'
import { breach, requiredHeadersOf, toWire } from './contract.ts'
import { encodeBody, isBodiless, namedTypeOf, toHeaders, type WireReply } from './response.ts'
import { type Items, isItems, type StreamHooks, streamOf } from './streams.ts'

/** Checks an item of a stream, and puts it into wire form. */
async function itemToWire(endpoint: Endpoint, content: Content, item: unknown): Promise<unknown> {
  const { format, validator, events: rules } = content
  if (format === 'lines') return toWire(endpoint, validator, item)
  if (!isDataObject(item)) throw breach(endpoint, item, 'an event must be an object with data')
  const event = rules?.isWhole
    ? ((await toWire(endpoint, validator, item)) as typeof item)
    : { ...item, data: await toWire(endpoint, validator, item.data) }
  const { json = false } = rules ?? {}
  const isJson = typeof json === 'object' ? json.includes(`${event.event ?? 'message'}`) : json
  return isJson ? { ...event, data: toJson(event.data ?? null, endpoint.definition.json) } : event
}

/** Whether a description says that a status has no body. An error's type is `unknown` all the same. */
function mustBeEmpty(endpoint: Endpoint, status: number): boolean {
  const { definition, config } = endpoint
  const entry = entryOf(definition, status)
  if (status >= 300 || config['~api']?.isUnchecked) return false
  return entry === null || (entry === undefined && isGenerated(endpoint) && '~api' in config)
}

/** Why a body cannot be sent in a format, if it cannot. */
function misfitOf({ format, validator }: Content, body: unknown): string | undefined {
  if (format === 'events' || format === 'lines') return isItems(body) ? undefined : 'expected items'
  if (format === 'binary')
    return isRawBody(body) || typeof body === 'string' ? undefined : 'expected a Blob or bytes'
  if (format === 'text') return validator || typeof body === 'string' ? undefined : 'expected text'
  return format === 'json' && isRawBody(body) ? 'expected JSON data' : undefined
}

function lengthOf(body: BodyInit): number | undefined {
  if (typeof body === 'string') return new TextEncoder().encode(body).length
  return isBlob(body) ? body.size : isBytes(body) ? body.byteLength : undefined
}

/** Checks a body, and spells it. A stream is checked item by item, as it is sent. */
async function toBody(
  endpoint: Endpoint,
  { status, body }: WireReply,
  content: Content & { contentType: string },
  createHooks: () => StreamHooks,
): Promise<BodyInit | null> {
  const { format, validator, contentType } = content
  const { json = JSON } = endpoint.definition
  const isUnwanted = body !== undefined && format === 'any' && mustBeEmpty(endpoint, status)
  const misfit = isUnwanted ? `status ${status} has no body` : misfitOf(content, body)
  if (misfit) throw breach(endpoint, body, misfit)
  if (format === 'events' || format === 'lines') {
    const toWire = (item: unknown) => itemToWire(endpoint, content, item)
    return streamOf(body as Items, contentType, json, { ...createHooks(), toWire })
  }
  const wire = await toWire(endpoint, validator, body)
  return wire === undefined ? null : encodeBody(wire, contentType, json)
}

/** Checks a handler's reply against its route, and makes the response. */
export async function respond(
  endpoint: Endpoint,
  reply: WireReply,
  request: Request,
  createHooks: () => StreamHooks,
): Promise<Response> {
  const status = reply?.status
  const required = requiredHeadersOf(endpoint, status)
  if (!required) throw breach(endpoint, reply, `the route has no status ${status}`)
  const missing = required.find((name) => mergeHeaders(reply.headers)[name.toLowerCase()] == null)
  if (missing) throw breach(endpoint, reply, `status ${status} needs the header ${missing}`)

  const content = contentFor(endpoint, reply, namedTypeOf(reply), request.headers)
  const body = isBodiless(status) ? null : await toBody(endpoint, reply, content, createHooks)
  const usual: Record<string, string> = body === null ? {} : { 'content-type': content.contentType }
  if (content.format === 'events') usual['cache-control'] = 'no-cache'
  const length = request.method === 'HEAD' && body !== null ? lengthOf(body) : undefined
  if (length !== undefined) usual['content-length'] = String(length)
  const init = { status, headers: toHeaders(usual, reply.headers) }

  // A function in `def_response` is all the contract that such a route has.
  const { response: entry, json = JSON } = endpoint.definition
  if (isHandler(entry) && status < 300 && typeof body === 'string')
    await entry({ response: new Response(body, init), json: async () => json.parse(body) })
  return new Response(body, init)
}
