// Describes the statuses and the bodies that a description leaves out.
import { STATUS_CODES } from 'node:http'
import { asArray, asObject, isObject, type JsonObject } from '../../json.ts'
import type { Finding } from '../drift/drift.ts'
import type { BodyType, Fault } from '../drift/fault.ts'
import { isBlank } from '../drift/parts.ts'
import { type Edit, replace, type Step, segmentOf, update } from './edit.ts'
import { inferSchema, type Spelling } from './infer.ts'
import type { Shape } from './shape.ts'

/** What describing a body needs to know. */
export interface BodyScope {
  spelling: Spelling
  root: JsonObject
  referenceTo: (raw: JsonObject) => string
}

function schemaOf({ kind }: BodyType, shape: Shape, spelling: Spelling): JsonObject {
  if (kind === 'binary')
    return spelling.dialect === '2.0' ? { type: 'file' } : { type: 'string', format: 'binary' }
  const isText = kind === 'text' || (kind === 'events' && Object.keys(shape).length === 0)
  return isText ? { type: 'string' } : inferSchema(shape, spelling)
}

/** The members that give a response a body. Swagger 2.0 has its media type on the operation. */
const membersFor = ({ type }: BodyType, schema: JsonObject, { dialect }: Spelling): JsonObject =>
  dialect === '2.0' ? { schema } : { content: { [type]: { schema } } }

/** Merges an object in, where hand-written descriptions may have an empty list in its place. */
function mergeAt(holder: JsonObject, members: JsonObject): Step[] {
  const isList = Object.keys(members).some((key) => Array.isArray(holder[key]))
  return isList ? replace(holder, members) : [update(members)]
}

function status(
  fault: Fault & { kind: 'status' },
  shape: Shape,
  { spelling, referenceTo }: BodyScope,
): Edit {
  const { holder, body, like } = fault
  const schema = like ? { $ref: referenceTo(like) } : body && schemaOf(body, shape, spelling)
  const members = body && schema ? membersFor(body, schema, spelling) : {}
  const responses = {
    [fault.status]: { description: STATUS_CODES[fault.status] ?? 'Other', ...members },
  }
  // The status may have come with several kinds of body. The others are added in the next round.
  const isDescribed = isObject(asObject(holder.responses)[fault.status])
  return {
    seen: `The status was ${fault.status}`,
    outcome: 'that is described',
    steps: isDescribed ? [] : mergeAt(holder, { responses }),
  }
}

/** Frameworks describe a stream or a file as JSON of no particular shape, which would hide its type. */
function placeholderSteps({ content }: JsonObject): Step[] {
  const [[type = '', media] = [], ...others] = Object.entries(asObject(content))
  const { type: kind = 'object', ...keywords } = asObject(asObject(media).schema)
  const isPlaceholder =
    type.includes('json') && !others.length && kind === 'object' && isBlank(keywords)
  return isPlaceholder ? [{ below: `.content${segmentOf(type)}`, remove: true }] : []
}

function content(
  { holder, body, operation }: Fault & { kind: 'content' },
  shape: Shape,
  { spelling, root }: BodyScope,
): Edit {
  const words = { seen: `The body was ${body.type}`, outcome: 'that is described' }
  if (spelling.dialect === '2.0' && holder.schema !== undefined) {
    const inherited = operation.produces ? [] : [root.produces ?? []].flat()
    const produces = [...inherited, body.type]
    return { ...words, holder: operation, steps: [update({ produces })] }
  }
  const members = membersFor(body, schemaOf(body, shape, spelling), spelling)
  return { ...words, steps: [...placeholderSteps(holder), ...mergeAt(holder, members)] }
}

function requestBody(
  { holder, body }: Fault & { kind: 'requestBody' },
  shape: Shape,
  { spelling }: BodyScope,
): Edit {
  const schema = inferSchema(shape, spelling)
  const members =
    spelling.dialect === '2.0'
      ? { parameters: [{ name: 'body', in: 'body', schema }] }
      : { requestBody: membersFor(body, schema, spelling) }
  const isTaken = asArray(holder.parameters).some((raw) => asObject(raw).in === 'body')
  return {
    seen: 'There was a body',
    outcome: 'that is described',
    steps: isTaken ? [] : [update(members)],
  }
}

/** How to describe a status or a body. Nothing, for a fault of another kind. */
export function editOfBody({ fault, shape }: Finding, scope: BodyScope): Edit | undefined {
  if (fault.kind === 'status') return status(fault, shape, scope)
  if (fault.kind === 'content') return content(fault, shape, scope)
  return fault.kind === 'requestBody' ? requestBody(fault, shape, scope) : undefined
}
