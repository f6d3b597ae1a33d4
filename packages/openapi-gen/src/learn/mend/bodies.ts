// Describes the statuses and the bodies that a description leaves out.
import { STATUS_CODES } from 'node:http'
import { asArray, asObject, isObject, type JsonObject } from '../../shared/json.ts'
import type { BodyType, FaultOf } from '../drift/fault.ts'
import { isBlank } from '../drift/parts.ts'
import { type Edit, mergeAt, type Step, segmentOf, unless, update } from './edit.ts'
import { type InferOptions, inferSchema } from './infer.ts'
import type { InferredType } from './inferred-type.ts'

/** How the description of each action here ends. */
const verdict = 'that is described'

function schemaOf({ kind }: BodyType, inferred: InferredType, options: InferOptions): JsonObject {
  if (kind === 'binary')
    return options.dialect === '2.0' ? { type: 'file' } : { type: 'string', format: 'binary' }
  const isText = kind === 'text' || (kind === 'events' && Object.keys(inferred).length === 0)
  return isText ? { type: 'string' } : inferSchema(inferred, options)
}

/** The members that give a message a body. Swagger 2.0 has its media type on the operation. */
const membersFor = (
  { type }: BodyType,
  schema: JsonObject,
  { dialect }: InferOptions,
): JsonObject => (dialect === '2.0' ? { schema } : { content: { [type]: { schema } } })

/** `reference` leads to a schema that the body has. Without one, its schema is inferred. */
export function addStatus(
  { holder, status, body }: FaultOf<'status'>,
  inferred: InferredType,
  options: InferOptions,
  reference: string | undefined,
): Edit {
  const schema = reference ? { $ref: reference } : body && schemaOf(body, inferred, options)
  const members = body && schema && membersFor(body, schema, options)
  const responses = { [status]: { description: STATUS_CODES[status] ?? 'Other', ...members } }
  const written = asObject(holder.responses)[status]
  // The status may have come with several kinds of body. The others are added in the next round.
  const steps = isObject(written) ? [] : mergeAt(holder, { responses })
  const described = `.responses${segmentOf(`${status}`)}${written === null ? '.*' : ''}`
  return { seen: `The status was ${status}`, verdict, steps: unless(described, steps) }
}

/** Frameworks describe a stream or a file as JSON of no particular shape, which would hide its type. */
function removePlaceholder({ content }: JsonObject): Step[] {
  const [only, ...others] = Object.entries(asObject(content))
  if (!only || others.length > 0) return []
  const [mediaType, media] = only
  const { type = 'object', ...keywords } = asObject(asObject(media).schema)
  if (!mediaType.includes('json') || type !== 'object' || !isBlank(keywords)) return []
  const below = `.content${segmentOf(mediaType)}`
  return unless(`${below}.schema${segmentOf('$ref', 'properties', 'items')}`, [
    { below, remove: true },
  ])
}

/** `root` is the description, whose media types a Swagger operation may inherit. */
export function addContent(
  { holder, body, operation }: FaultOf<'content'>,
  inferred: InferredType,
  options: InferOptions,
  root: JsonObject,
): Edit {
  const seen = `The body was ${body.type}`
  const isSwagger = options.dialect === '2.0'
  if (isSwagger && holder.schema !== undefined) {
    const inherited = operation.produces ? [] : [root.produces ?? 'application/json'].flat()
    return {
      seen,
      verdict,
      holder: operation,
      steps: [update({ produces: [...inherited, body.type] })],
    }
  }
  const adding = mergeAt(holder, membersFor(body, schemaOf(body, inferred, options), options))
  const described = isSwagger ? '.schema' : `.content${segmentOf(body.type)}`
  return { seen, verdict, steps: [...removePlaceholder(holder), ...unless(described, adding)] }
}

export function addRequestBody(
  { holder, body }: FaultOf<'requestBody'>,
  inferred: InferredType,
  options: InferOptions,
): Edit {
  const seen = 'There was a body'
  const schema = inferSchema(inferred, options)
  if (options.dialect !== '2.0') {
    const adding = mergeAt(holder, { requestBody: membersFor(body, schema, options) })
    return { seen, verdict, steps: unless('.requestBody.content.*', adding) }
  }
  const parameters = [{ name: 'body', in: 'body', schema }]
  const isTaken = asArray(holder.parameters).some((raw) => asObject(raw).in === 'body')
  return {
    seen,
    verdict,
    steps: isTaken ? [] : unless(".parameters[?@.in == 'body']", [update({ parameters })]),
  }
}
