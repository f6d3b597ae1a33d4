import type { Call } from '../client/call.ts'
import type { EncodedBody } from '../client/definition.ts'
import { isStructured } from './values.ts'

/** Whether a body can be read only once: a web stream, or an async iterable such as Node's. */
export function isStream(body: unknown): boolean {
  return isStructured(body) && (body instanceof ReadableStream || Symbol.asyncIterator in body)
}

/** Whether `fetch` can send a value as it is. Each such type has a tag, and JSON data has none. */
export function isEncoded(body: unknown): body is EncodedBody {
  return isStream(body) || (isStructured(body) && Symbol.toStringTag in body)
}

/** Validates and encodes the call's body. Without a writer, what is not encoded yet is JSON. */
export async function writeBody(call: Call): Promise<EncodedBody | undefined> {
  const { json, headers, input } = call
  const rule = call.definition.body?.[0]
  if (rule && '~write' in rule) return rule['~write'](input.body, call)
  const body = await call.check('body', rule, input.body)
  if (body === undefined || isEncoded(body) || (typeof body === 'string' && !json)) return body
  if (headers['content-type'] === undefined) headers['content-type'] = 'application/json'
  return (json ?? JSON).stringify(body)
}
