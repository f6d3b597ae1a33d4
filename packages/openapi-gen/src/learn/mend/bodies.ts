// Describes the statuses and the bodies that a description leaves out.
import { STATUS_CODES } from 'node:http'
import { asArray, asObject, isObject, type JsonObject } from '../../json.ts'
import type { BodyType, FaultOf } from '../drift/fault.ts'
import { isBlank } from '../drift/parts.ts'
import { type Edit, mergeAt, type Step, segmentOf, unless, update } from './edit.ts'
import { inferSchema, type Spelling } from './infer.ts'
import type { Shape } from './shape.ts'

const outcome = 'that is described'

function schemaOf({ kind }: BodyType, shape: Shape, spelling: Spelling): JsonObject {
  if (kind === 'binary')
    return spelling.dialect === '2.0' ? { type: 'file' } : { type: 'string', format: 'binary' }
  const isText = kind === 'text' || (kind === 'events' && Object.keys(shape).length === 0)
  return isText ? { type: 'string' } : inferSchema(shape, spelling)
}

/** The members that give a message a body. Swagger 2.0 has its media type on the operation. */
const membersFor = ({ type }: BodyType, schema: JsonObject, { dialect }: Spelling): JsonObject =>
  dialect === '2.0' ? { schema } : { content: { [type]: { schema } } }

/** `reference` leads to a schema that the body has. Without one, its schema is inferred. */
export function addStatus(
  { holder, status, body }: FaultOf<'status'>,
  shape: Shape,
  spelling: Spelling,
  reference: string | undefined,
): Edit {
  const schema = reference ? { $ref: reference } : body && schemaOf(body, shape, spelling)
  const members = body && schema && membersFor(body, schema, spelling)
  const responses = { [status]: { description: STATUS_CODES[status] ?? 'Other', ...members } }
  const written = asObject(holder.responses)[status]
  // The status may have come with several kinds of body. The others are added in the next round.
  const steps = isObject(written) ? [] : mergeAt(holder, { responses })
  const described = `.responses${segmentOf(`${status}`)}${written === null ? '.*' : ''}`
  return { seen: `The status was ${status}`, outcome, steps: unless(described, steps) }
}

/** Frameworks describe a stream or a file as JSON of no particular shape, which would hide its type. */
function removePlaceholder({ content }: JsonObject): Step[] {
  const [[type = '', media] = [], ...others] = Object.entries(asObject(content))
  const { type: kind = 'object', ...keywords } = asObject(asObject(media).schema)
  if (!type.includes('json') || others.length || kind !== 'object' || !isBlank(keywords)) return []
  const below = `.content${segmentOf(type)}`
  return unless(`${below}.schema${segmentOf('$ref', 'properties', 'items')}`, [
    { below, remove: true },
  ])
}

/** `root` is the description, whose media types a Swagger operation may inherit. */
export function addContent(
  { holder, body, operation }: FaultOf<'content'>,
  shape: Shape,
  spelling: Spelling,
  root: JsonObject,
): Edit {
  const seen = `The body was ${body.type}`
  const isSwagger = spelling.dialect === '2.0'
  if (isSwagger && holder.schema !== undefined) {
    const inherited = operation.produces ? [] : [root.produces ?? 'application/json'].flat()
    return {
      seen,
      outcome,
      holder: operation,
      steps: [update({ produces: [...inherited, body.type] })],
    }
  }
  const adding = mergeAt(holder, membersFor(body, schemaOf(body, shape, spelling), spelling))
  const described = isSwagger ? '.schema' : `.content${segmentOf(body.type)}`
  return { seen, outcome, steps: [...removePlaceholder(holder), ...unless(described, adding)] }
}

export function addRequestBody(
  { holder, body }: FaultOf<'requestBody'>,
  shape: Shape,
  spelling: Spelling,
): Edit {
  const seen = 'There was a body'
  const schema = inferSchema(shape, spelling)
  if (spelling.dialect !== '2.0') {
    const adding = mergeAt(holder, { requestBody: membersFor(body, schema, spelling) })
    return { seen, outcome, steps: unless('.requestBody.content.*', adding) }
  }
  const parameters = [{ name: 'body', in: 'body', schema }]
  const isTaken = asArray(holder.parameters).some((raw) => asObject(raw).in === 'body')
  return {
    seen,
    outcome,
    steps: isTaken ? [] : unless(".parameters[?@.in == 'body']", [update({ parameters })]),
  }
}
