// A mock answers as a server does, but checks only a whole body, and drops nothing from it.
import { losslessJson } from '../../codegen/lossless-json.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import { runValidator } from '../../contracts/validator.ts'
import { contentFor } from '../../server/reply/content.ts'
import { breach, encoderOf } from '../../server/reply/contract.ts'
import {
  encodeBody,
  isBodiless,
  namedTypeOf,
  toHeaders,
  type WireReply,
} from '../../server/reply/response.ts'

/** Makes the response for a reply. */
export function toResponse(reply: WireReply): Response {
  const { status, body, headers } = reply
  if (body === undefined || isBodiless(status))
    return new Response(null, { status, headers: toHeaders({}, headers) })
  const ownType =
    body instanceof Blob ? body.type || 'application/octet-stream' : 'application/json'
  const type = namedTypeOf(reply) ?? ownType
  return new Response(encodeBody(body, type, losslessJson), {
    status,
    headers: toHeaders({ 'content-type': type }, headers),
  })
}

/** Checks a typed reply against the route's schema for its status, and puts it into wire form. */
export async function toWireReply(reply: WireReply, endpoint: Endpoint): Promise<WireReply> {
  const { format, validator, contentType } = contentFor(endpoint, reply, undefined)
  if (format === 'any' || format === 'binary') return reply
  if (format === 'text') return { ...reply, contentType: 'text/plain' }
  if (format === 'events') return { ...reply, contentType }
  if (format === 'lines') return { ...reply, contentType: 'application/jsonl' }
  if (!validator) return reply
  const encoder = encoderOf(validator)
  try {
    const output = await runValidator(encoder ?? validator, reply.body)
    return encoder ? { ...reply, body: output } : reply
  } catch (failure) {
    throw breach(endpoint, reply.body, failure)
  }
}
