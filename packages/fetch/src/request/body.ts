import type { BodyWriter, Call, EncodedBody } from '../contracts/call.ts'
import { UnsendableValueError } from '../contracts/errors.ts'
import type { Validator } from '../contracts/validator.ts'
import { isEncoded, isInstance, isStream } from './host.ts'
import { toJson, toPlainData } from './plain-data.ts'
import { isRecord } from './values.ts'

/** Without a writer, what is not encoded yet is JSON. */
function encodeBody(body: unknown, { json, headers }: Call): EncodedBody | undefined {
  if (body === undefined || isEncoded(body)) return body
  if (typeof body === 'string' && !json) return toPlainData(body, []) as string
  if (headers['content-type'] === undefined) headers['content-type'] = 'application/json'
  return toJson(body, json)
}

/** Validates a body. */
export async function checkBody(
  call: Call,
  validator: Validator | undefined,
  body: unknown,
): Promise<unknown> {
  const valid = await call.check('body', validator, body)
  // An object's schema with no required key turns a form or a file into `{}`, which would be sent.
  const isEmptied =
    valid !== body &&
    isEncoded(body) &&
    isRecord(valid) &&
    !isEncoded(valid) &&
    Object.keys(valid).length === 0
  if (isEmptied) throw new UnsendableValueError([], 'expected an object')
  return valid
}

/** A host that cannot stream a request, such as Firefox, sends the stream's name as text. */
function canStream(body: unknown): boolean {
  const sample = isInstance(body, 'ReadableStream')
    ? new ReadableStream()
    : { async *[Symbol.asyncIterator]() {} }
  const init = { method: 'POST', body: sample, duplex: 'half' } as RequestInit
  return !new Request('http://a/', init).headers.has('content-type')
}

/** Validates and encodes the call's body, and puts it into the call's `init`. */
export async function writeBody(call: Call, rule?: Validator | BodyWriter): Promise<void> {
  const { route, input, headers } = call
  const init: RequestInit & { duplex?: 'half' } = call.init
  let body =
    rule && '~write' in rule
      ? await rule['~write'](input.body, call)
      : encodeBody(await checkBody(call, rule, input.body), call)
  if (body === undefined) return

  if (/^(GET|HEAD)$/.test(route.method)) {
    throw new UnsendableValueError([], `${route.method} cannot have a body: use query, or POST`)
  }
  if (isStream(body)) {
    if (!canStream(body)) throw new UnsendableValueError([], 'no streams here: send a Blob')
    init.duplex = 'half'
  }
  // Only `fetch` knows the boundary of a multipart body.
  if (isInstance(body, 'FormData')) headers['content-type'] = null
  // React Native's `fetch` drops such a body.
  if (isInstance(body, 'URLSearchParams')) {
    headers['content-type'] ??= 'application/x-www-form-urlencoded;charset=UTF-8'
    body = String(body)
  }
  init.body = body
}
