// Swagger 2.0 keeps what OpenAPI 3 puts under `schema`, `content` and `servers` in other places.
// These functions rebuild each such object when it is read, so warnings still find its place.
import { asArray, asText, isObject, type JsonObject } from '../json.ts'
import type { Reader } from './reader.ts'

const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

const DELIMITED_STYLES: Record<string, string> = {
  ssv: 'spaceDelimited',
  pipes: 'pipeDelimited',
  tsv: 'tabDelimited',
}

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

/** The `style` and `explode` that a parameter's `collectionFormat` stands for. */
export function collectionStyle({
  type,
  in: location,
  collectionFormat = 'csv',
}: JsonObject): JsonObject {
  if (type !== 'array') return {}
  const format = String(collectionFormat)
  if (Object.hasOwn(DELIMITED_STYLES, format))
    return { style: DELIMITED_STYLES[format], explode: false }
  return location === 'query' || location === 'formData'
    ? { style: 'form', explode: format === 'multi' }
    : {}
}

function mediaTypesOf(
  keyword: 'consumes' | 'produces',
  operation: JsonObject,
  reader: Reader,
): string[] {
  const listed = operation[keyword] ?? reader.root[keyword]
  return [listed].flat().flatMap((type) => asText(type) ?? [])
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
  const produces = mediaTypesOf('produces', operation, reader)
  const fallback = response.schema.type === 'file' ? 'application/octet-stream' : 'application/json'
  const examples = isObject(response.examples) ? response.examples : {}
  const exampleFor = (type: string) => (Object.hasOwn(examples, type) ? examples[type] : undefined)
  return Object.fromEntries(
    (produces.length ? produces : [fallback]).map((type) => [
      type,
      { schema: response.schema, example: exampleFor(type) },
    ]),
  )
}

/** The `servers` that `schemes`, `host` and `basePath` stand for. */
export function serversOfHost({ root, description }: Reader): JsonObject[] {
  const basePath = (asText(root.basePath) ?? '/').replace(/^\/?/, '/')
  const host = asText(root.host)?.replace(/\/$/, '')
  if (host === undefined) return [{ url: basePath }]
  if (host.includes('://')) return [{ url: host + basePath }]
  const schemes = asArray(root.schemes)
  const isPlain = schemes.length
    ? schemes.includes('http') && !schemes.includes('https')
    : description.root.url.protocol === 'http:'
  return [{ url: `${isPlain ? 'http' : 'https'}://${host}${basePath}` }]
}
