// Swagger 2.0 keeps what OpenAPI 3 puts under `schema`, `content` and `servers` in other places.
// These functions rebuild each such object when it is read, so warnings still find its place.
import { spendWork } from '../shared/budget.ts'
import { asObject, asText, isObject, type JsonObject, memberOf } from '../shared/json.ts'
import type { Reader } from './reader.ts'
import { ITEM_DELIMITERS, type StyleKeywords } from './styles.ts'

const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

const DELIMITED = new Map<unknown, { style: string; delimiter: string }>([
  ['ssv', { style: 'spaceDelimited', delimiter: ' ' }],
  ['pipes', { style: 'pipeDelimited', delimiter: '|' }],
  ['tsv', { style: 'tabDelimited', delimiter: '\t' }],
])

/** The schema of a parameter or a header that has its keywords on itself. */
export function inlineSchema(holder: JsonObject, reader: Reader): JsonObject {
  const {
    name,
    in: _,
    required,
    schema,
    collectionFormat,
    allowEmptyValue,
    examples,
    ...keywords
  } = holder
  return isObject(schema) ? schema : reader.warnings.derive(keywords, holder)
}

/** The delimiter of each level of arrays inside an array. */
function innerDelimiters(items: unknown): string[] {
  const { type, collectionFormat, items: deeper } = asObject(items)
  if (type !== 'array') return []
  return [DELIMITED.get(collectionFormat)?.delimiter ?? ',', ...innerDelimiters(deeper)]
}

/** The `style` and `explode` that a parameter's `collectionFormat` stands for. */
export function collectionStyle(parameter: JsonObject): StyleKeywords {
  const { type, in: location, collectionFormat, items } = parameter
  if (type !== 'array') return {}
  const inner = innerDelimiters(items)
  const nested = { [ITEM_DELIMITERS]: inner.length ? inner : undefined }
  const delimited = DELIMITED.get(collectionFormat)
  if (delimited) return { ...nested, style: delimited.style, explode: false }
  return location === 'query' || location === 'formData'
    ? { ...nested, style: 'form', explode: collectionFormat === 'multi' }
    : nested
}

function mediaTypesOf(
  keyword: 'consumes' | 'produces',
  operation: JsonObject,
  reader: Reader,
): string[] {
  const listed = [operation[keyword] ?? reader.root[keyword]].flat()
  spendWork(listed.length * 4)
  return listed.flatMap((type) => asText(type) ?? [])
}

const isForm = (type: string): boolean =>
  type.startsWith(URLENCODED) || type.startsWith('multipart/')

function formBody(fields: JsonObject[], consumes: string[], reader: Reader): JsonObject {
  const isFile = (field: unknown): boolean =>
    isObject(field) && (field.type === 'file' || isFile(field.items))
  const hasFile = fields.some(isFile)
  const types = consumes.filter((type) => (hasFile ? type.startsWith('multipart/') : isForm(type)))
  const byName = (build: (field: JsonObject) => unknown) =>
    Object.fromEntries(fields.map((field) => [String(field.name), build(field)]))
  const required = fields
    .filter((field) => field.required === true)
    .map((field) => String(field.name))
  const schema = {
    type: 'object',
    properties: byName((field) => inlineSchema(field, reader)),
    required,
  }
  const media = {
    schema,
    encoding: byName((field) => (isFile(field) ? {} : collectionStyle(field))),
  }
  const mediaTypes = types.length ? types : [hasFile ? MULTIPART : URLENCODED]
  return {
    required: required.length > 0,
    content: Object.fromEntries(mediaTypes.map((type) => [type, media])),
  }
}

/** The request body that `body` and `formData` parameters stand for. */
export function bodyOfParameters(
  parameters: JsonObject[],
  operation: JsonObject,
  reader: Reader,
): JsonObject | undefined {
  const consumes = mediaTypesOf('consumes', operation, reader)
  const body = parameters.findLast((parameter) => parameter.in === 'body')
  if (body) {
    const media = { schema: body.schema }
    const content = Object.fromEntries(
      (consumes.length ? consumes : ['application/json']).map((type) => [type, media]),
    )
    return reader.warnings.derive(
      { required: body.required, description: body.description, content },
      body,
    )
  }
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  return fields.length
    ? reader.warnings.derive(formBody(fields, consumes, reader), operation)
    : undefined
}

/** The `content` that a response's `schema` stands for. */
export function contentOfResponse(
  response: JsonObject,
  operation: JsonObject,
  reader: Reader,
): JsonObject {
  if (!isObject(response.schema)) return {}
  if (!reader.isSwagger) reader.warnings.add('wrong-container', response, 'schema')
  const produces = mediaTypesOf('produces', operation, reader)
  const fallback = response.schema.type === 'file' ? 'application/octet-stream' : 'application/json'
  return Object.fromEntries(
    (produces.length ? produces : [fallback]).map((type) => [
      type,
      { schema: response.schema, example: memberOf(asObject(response.examples), type) },
    ]),
  )
}

/** Whether a list of `schemes` has `https`, or nothing if it has neither that nor `http`. */
function offersHttps(schemes: unknown): boolean | undefined {
  const listed = [schemes].flat().map((scheme) => asText(scheme)?.toLowerCase())
  if (listed.includes('https')) return true
  return listed.includes('http') ? false : undefined
}

/**
 * The `servers` that `schemes`, `host` and `basePath` stand for. An operation's own `schemes` may
 * raise it to https, but never lower it: that would send the API's credentials in the clear.
 */
export function serversOfHost({ root, description }: Reader, operation?: JsonObject): JsonObject[] {
  const basePath = (asText(root.basePath) ?? '/').replace(/^\/?/, '/')
  const host = asText(root.host)?.replace(/\/$/, '')
  if (host === undefined) return [{ url: basePath }]
  if (host.includes('://')) return [{ url: host + basePath }]
  const isSecure =
    offersHttps(operation?.schemes) ||
    (offersHttps(root.schemes) ?? description.root.url.protocol !== 'http:')
  return [{ url: `${isSecure ? 'https' : 'http'}://${host}${basePath}` }]
}
