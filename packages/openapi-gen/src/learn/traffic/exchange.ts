// http://www.softwareishard.com/blog/har-12-spec/
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { essenceOf, familyOf } from '../../normalize/media-types.ts'
import { asArray, asObject, type JsonObject } from '../../shared/json.ts'
import { UNKNOWN_VALUE } from '../privacy.ts'

/** The body of a request or a response. */
export interface Payload {
  /** Its media type, without parameters. */
  type: string
  /** Empty if there was no body, and absent if it was not recorded. */
  text: string | undefined
  /** The fields of a form. */
  fields?: URLSearchParams | undefined
}

/** What matters of one HAR entry. */
export interface Exchange {
  method: string
  url: URL
  /** By name in lower case. Absent if they were not recorded. */
  headers: Map<string, string> | undefined
  request: Payload
  status: number
  response: Payload
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

function headersOf(message: JsonObject): Map<string, string> {
  const pairs = asArray(message.headers).map(asObject)
  return new Map(pairs.map(({ name, value }) => [String(name).toLowerCase(), String(value)]))
}

function typeOf(body: JsonObject, headers: Map<string, string>): string {
  const type = essenceOf(headers.get('content-type') ?? textOf(body.mimeType) ?? '')
  // Chrome and Playwright write `x-unknown` where there was none.
  return /^[a-z]+\/[\w.+-]{1,100}$/.test(type) ? type : ''
}

export const looksLikeJson = (text = ''): boolean => /^\s*[[{]/.test(text)

/** Playwright may keep a body in a file of its own, beside the HAR. */
function attachedText({ _file: name }: JsonObject, directory: string): string | undefined {
  if (typeof name !== 'string' || !/^\w[\w.-]*$/.test(name)) return undefined
  const path = join(directory, name)
  return statSync(path, { throwIfNoEntry: false })?.isFile()
    ? readFileSync(path, 'utf8')
    : undefined
}

function bodyTextOf(body: JsonObject, type: string, directory: string): string | undefined {
  // Of a binary body, only the media type is needed.
  if (/^(image|audio|video|font)\//.test(type)) return undefined
  const text = textOf(body.text) || attachedText(body, directory)
  const plain = text && body.encoding === 'base64' ? Buffer.from(text, 'base64').toString() : text
  const isBytes = type !== '' && familyOf(type) === 'bytes' && !looksLikeJson(plain)
  return isBytes ? undefined : plain?.replace(/^\uFEFF/, '')
}

/** A form's fields from HAR's `params`. A file is there, but with an unknown value. */
function listedFields({ params, text = '' }: JsonObject): URLSearchParams | undefined {
  const listed = asArray(params).map(asObject)
  const fields = listed.map(({ name, value, fileName }) => [
    String(name),
    fileName || value === '(binary)' ? UNKNOWN_VALUE : (textOf(value) ?? UNKNOWN_VALUE),
  ])
  // Firefox has only the text, from which the names are enough.
  const names = String(text).matchAll(/^content-disposition: *form-data; *name="([^"]*)"/gim)
  const known = new Set(fields.map(([name]) => name))
  for (const [, name = ''] of names) if (!known.has(name)) fields.push([name, UNKNOWN_VALUE])
  return fields.length ? new URLSearchParams(fields) : undefined
}

function requestPayload(
  request: JsonObject,
  headers: Map<string, string>,
  directory: string,
): Payload {
  const body = asObject(request.postData)
  const type = typeOf(body, headers)
  if (familyOf(type) === 'multipart') return { type, text: undefined, fields: listedFields(body) }
  const size = Math.max(Number(request.bodySize) || 0, Number(headers.get('content-length')) || 0)
  const isEmpty =
    size === 0 && (type === '' || request.bodySize === 0 || headers.has('content-length'))
  const text =
    bodyTextOf(body, type, directory) || (isEmpty && !asArray(body.params).length ? '' : undefined)
  if (familyOf(type) !== 'urlencoded' || text === '') return { type, text }
  return { type, text, fields: text ? new URLSearchParams(text) : listedFields(body) }
}

function responsePayload(response: JsonObject, directory: string): Payload {
  const [body, headers] = [asObject(response.content), headersOf(response)]
  const type = typeOf(body, headers)
  // A browser gives a body that it no longer has the size 0, so that alone proves nothing.
  const length = headers.get('content-length')
  const hasNoSize = body.size !== undefined && !(Number(body.size) > 0)
  const isEmpty =
    [204, 205].includes(Number(response.status)) ||
    length === '0' ||
    (length === undefined && type === '' && hasNoSize)
  return { type, text: bodyTextOf(body, type, directory) || (isEmpty ? '' : undefined) }
}

/**
 * An entry of the HAR in `directory` as an exchange, with only the request headers that are wanted.
 * Nothing, if it got no answer.
 */
export function exchangeOf(
  entry: unknown,
  wantedHeaders: ReadonlySet<string>,
  directory: string,
): Exchange | undefined {
  const request = asObject(asObject(entry).request)
  const response = asObject(asObject(entry).response)
  const url = String(request.url)
  const status = Number(response.status)
  const isAnswered = Number.isInteger(status) && status >= 200 && status < 600
  if (!isAnswered || !/^https?:/i.test(url) || !URL.canParse(url)) return undefined
  const headers = headersOf(request)
  return {
    method: String(request.method).toUpperCase(),
    url: new URL(url),
    headers: headers.size
      ? new Map([...headers].filter(([name]) => wantedHeaders.has(name)))
      : undefined,
    request: requestPayload(request, headers, directory),
    status,
    response: responsePayload(response, directory),
  }
}

export const isSuccess = ({ status }: Exchange): boolean => status < 300
