import { mediaOfBody } from '../../normalize/bodies.ts'
import { objectAt } from '../../normalize/containers.ts'
import { bodyOfParameters } from '../../normalize/swagger.ts'
import { asArray, asObject, type JsonObject } from '../../shared/json.ts'
import type { Judge, Route } from '../judge.ts'
import { parseBody } from '../traffic/bodies.ts'
import type { Payload } from '../traffic/exchange.ts'
import type { Call } from '../traffic/recording.ts'
import { blankFault, entryFor } from './contents.ts'
import { combined, type Fault, PASSED, undescribed, type Verdict } from './fault.ts'
import { FaultFinder } from './fault-finder.ts'
import { valueOfForm } from './fields.ts'
import { observeParameter } from './parameters.ts'

/** An operation's request body as it is written. In Swagger 2.0, a form's `fields` are parameters. */
interface WrittenBody {
  raw: JsonObject
  fields: JsonObject[]
}

function writtenBodyOf(
  { raw, described }: Route,
  { context: { reader } }: Judge,
): WrittenBody | undefined {
  // The path's parameters are among the origins.
  const listed = [...described.origins, raw.parameters].flatMap(asArray)
  const parameters = listed.map((parameter) => asObject(reader.follow(parameter)))
  const body = objectAt(raw, 'requestBody', reader) ?? bodyOfParameters(parameters, raw, reader)
  return (
    body && { raw: body, fields: parameters.filter((parameter) => parameter.in === 'formData') }
  )
}

/** A request had no body, though one is required: by itself, or in Swagger 2.0 by its form's fields. */
function observeMissingBody({ raw, fields }: WrittenBody): Verdict {
  const holders = fields.length ? fields.filter(({ required }) => required === true) : [raw]
  const faultOf = (holder: JsonObject): Fault => ({
    kind: 'missing',
    holder,
    name: fields.length ? String(holder.name) : '',
  })
  return { isMismatch: true, faults: holders.map(faultOf) }
}

function observeBody(route: Route, payload: Payload, finder: FaultFinder): Verdict {
  const { judge } = finder
  const { bodies, isBodyRequired } = route.client
  const written = writtenBodyOf(route, judge)
  if (payload.text === '') return written && isBodyRequired ? observeMissingBody(written) : PASSED

  const { kind, type = payload.type, values = [] } = parseBody(payload) ?? {}
  if (bodies.length === 0 && kind === 'json')
    return undescribed({ kind: 'requestBody', holder: route.raw, body: { kind, type }, values })
  const body = entryFor(bodies, payload.type) ?? entryFor(bodies, type)
  if (!body || !written) return PASSED
  const media = asObject(
    entryFor(mediaOfBody(written.raw, judge.context), body.mediaType.replace(/;.*/s, ''))?.raw,
  )
  const isJson = body.format === 'json' && kind === 'json'
  const blank = isJson && blankFault(media, values)
  if (blank) return undescribed(blank)

  const isForm = body.format === 'urlencoded' || body.format === 'multipart'
  const form = isForm && payload.fields && valueOfForm(payload.fields, body, judge)
  if (!isJson && !form) return PASSED
  const verdict = finder.verdictOf(body.schema, media.schema, {
    value: form || values[0],
    name: '',
  })
  // Swagger 2.0 has `required` on a field's parameter, not in the schema that was built from those.
  const onField = (fault: Fault): Fault => {
    const field = fault.kind === 'missing' && written.fields.find(({ name }) => name === fault.name)
    return field ? { ...fault, holder: field } : fault
  }
  return { ...verdict, faults: verdict.faults.map(onField) }
}

/** What a request that the server accepted shows of its operation. */
export function observeRequest(call: Call, judge: Judge): Verdict {
  const route = judge.route(call.route)
  const { method, request } = call.exchange
  const finder = new FaultFinder(judge, 'request')
  const parameters = route.client.parameters.map((one) => observeParameter(one, call, finder))
  // `fetch` cannot send a body with these.
  const body = method === 'GET' || method === 'HEAD' ? PASSED : observeBody(route, request, finder)
  return combined([...parameters, body])
}
