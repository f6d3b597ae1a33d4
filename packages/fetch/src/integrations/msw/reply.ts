// A mock answers as a server does, but checks only a whole body, and drops nothing from it.
import { losslessJson } from '../../codegen/lossless-json.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import { isJsonType } from '../../contracts/media-type.ts'
import { runValidator } from '../../contracts/validator.ts'
import { isBodiless } from '../../response/body.ts'
import { chooseContent, isRawBody } from '../../server/reply/content.ts'
import { namedTypeOf, toHeaders, type WireReply } from '../../server/reply/response.ts'
import { type Content, contentsOf } from '../../server/reply/status.ts'
import { type Items, streamOf } from '../../server/reply/streams.ts'
import { encoderOf, invalidReply } from '../../server/reply/wire.ts'

/** A fixed reply has no route to go by, so its content type says how to encode it. */
function encodeBody(body: unknown, type: string): BodyInit {
  if (isRawBody(body)) return body
  if (/event-stream|jsonl|ndjson|json-seq|json-?lines/.test(type))
    return streamOf(body as Items, type, losslessJson)
  return typeof body === 'string' && !isJsonType(type) ? body : losslessJson.stringify(body)
}

/** Makes the response for a reply. */
export function toResponse(reply: WireReply): Response {
  const { status, body, headers } = reply
  if (body === undefined || isBodiless(status))
    return new Response(null, { status, headers: toHeaders({}, headers) })
  const ownType =
    body instanceof Blob ? body.type || 'application/octet-stream' : 'application/json'
  const type = namedTypeOf(reply) ?? ownType
  return new Response(encodeBody(body, type), {
    status,
    headers: toHeaders({ 'content-type': type }, headers),
  })
}

const MOCKED_TYPES = { text: 'text/plain', events: 'text/event-stream', lines: 'application/jsonl' }

/** Checks a typed reply against the route's schema for its status, and puts it into wire form. */
export async function toWireReply(reply: WireReply, endpoint: Endpoint): Promise<WireReply> {
  const contents = contentsOf(endpoint, reply.status)
  const { format, validator } = chooseContent(contents, reply.body) ?? (contents[0] as Content)
  if (format !== 'json' && format !== 'binary')
    return { ...reply, contentType: MOCKED_TYPES[format] }
  if (!validator) return reply
  const encoder = encoderOf(validator)
  try {
    const output = await runValidator(encoder ?? validator, reply.body)
    return encoder ? { ...reply, body: output } : reply
  } catch (failure) {
    throw invalidReply(endpoint, reply.body, failure)
  }
}
