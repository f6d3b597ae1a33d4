import type { Body, Parameter } from '../../ir/api.ts'
import { dereference } from '../../ir/build.ts'
import { OBJECT_KINDS } from '../../ir/composition.ts'
import type { Schema } from '../../ir/schema.ts'
import { asArray, asObject, type JsonObject } from '../../json.ts'
import { mediaOfBody } from '../../normalize/bodies.ts'
import { objectAt } from '../../normalize/containers.ts'
import { parameterSchema } from '../../normalize/parameters.ts'
import { bodyOfParameters } from '../../normalize/swagger.ts'
import type { Judge, Route } from '../judge.ts'
import { isSecretName, UNKNOWN_VALUE } from '../privacy.ts'
import { bodyOf } from '../traffic/bodies.ts'
import type { Call } from '../traffic/calls.ts'
import { Blame } from './blame.ts'
import { combined, type Fault, type Outcome, PASSED } from './fault.ts'
import { textsOfField, valueOfField } from './fields.ts'
import { isBlank } from './parts.ts'
import { entryFor } from './responses.ts'

/** The texts that a call gave a parameter. Nothing if the recording cannot tell. */
function textsOf(
  { name, location, schema, style }: Parameter,
  call: Call,
  judge: Judge,
): string[] | undefined {
  const { url, headers } = call.exchange
  if (location === 'path') return [call.pathParameters.get(name) ?? UNKNOWN_VALUE]
  // Recordings leave out cookies and credentials.
  if (location === 'cookie' || (location === 'header' && (!headers || isSecretName(name))))
    return undefined
  if (location === 'header') return [headers?.get(name.toLowerCase()) ?? []].flat()
  // An exploded object has its properties in the query, not its name.
  const isSpread =
    style.name.endsWith('Querystring') ||
    (style.explode &&
      style.name === 'form' &&
      judge.kindsOf(schema).some((kind) => OBJECT_KINDS.includes(kind)))
  const texts = textsOfField(url.searchParams, name)
  return isSpread && texts.length === 0 ? undefined : texts
}

/** Whether the parameters in a call's path pass. */
export function hasFittingPath(call: Call, judge: Judge): boolean {
  return judge.route(call.route).client.parameters.every(({ name, location, schema, style }) => {
    const text = location === 'path' ? call.pathParameters.get(name) : undefined
    return text === undefined || judge.accepts(schema, valueOfField([text], schema, style, judge))
  })
}

function observeParameter(parameter: Parameter, call: Call, blame: Blame): Outcome {
  const { judge } = blame
  const { name, location, required, schema, style } = parameter
  const texts = textsOf(parameter, call, judge)
  if (!texts || (texts.length === 0 && !required)) return PASSED
  const { origin } =
    judge
      .route(call.route)
      .described.parameters.find((one) => one.name === name && one.location === location) ?? {}
  const raw = judge.context.reader.follow(origin) ?? {}
  // What stands beside a reference overrides what it leads to.
  const holder = asObject(origin).required === true ? asObject(origin) : raw
  if (texts.length === 0) return { isRefused: true, faults: [{ kind: 'missing', holder, name }] }
  const value = valueOfField(texts, schema, style, judge)
  const written = raw.in === location ? parameterSchema(raw, judge.context).schema : undefined
  return blame.outcomeOf(schema, written, { value, name })
}

/** The schema of a form's field, in whichever member or branch has it. */
function fieldSchemaOf(schema: Schema, name: string, judge: Judge): Schema | undefined {
  const target = dereference(schema, judge.api.models)
  if (target.kind === 'object') return target.properties.find((one) => one.name === name)?.schema
  const members =
    'members' in target ? target.members : target.kind === 'tagged' ? [target.schema] : []
  return members.flatMap((member) => fieldSchemaOf(member, name, judge) ?? [])[0]
}

function valueOfForm(fields: URLSearchParams, body: Body, judge: Judge): JsonObject {
  const isDeclared = (name: string): boolean =>
    fieldSchemaOf(body.schema, name, judge) !== undefined
  const names = [...fields.keys()].map((key) =>
    isDeclared(key) ? key : key.replace(/[[.].*/s, ''),
  )
  const entries = [...new Set(names)].map((name) => {
    const style = body.fields.find((field) => field.name === name)?.style
    const schema = fieldSchemaOf(body.schema, name, judge)
    return [
      name,
      schema ? valueOfField(textsOfField(fields, name), schema, style, judge) : UNKNOWN_VALUE,
    ]
  })
  return Object.fromEntries(entries)
}

/** Swagger 2.0 has a form's fields as parameters, so it is they that say what is required. */
function onFormParameters(fault: Fault, form: unknown, parameters: JsonObject[]): Fault {
  if (fault.kind !== 'missing' || fault.holder !== form) return fault
  const holder = parameters.find((raw) => raw.in === 'formData' && raw.name === fault.name)
  return holder ? { ...fault, holder } : fault
}

function observeBody({ raw, described, client }: Route, { exchange }: Call, blame: Blame): Outcome {
  const { judge } = blame
  const { reader } = judge.context
  const { request, method } = exchange
  if (method === 'GET' || method === 'HEAD') return PASSED
  const parameters = [...described.origins, raw.parameters]
    .flatMap(asArray)
    .map((one) => reader.follow(one) ?? {})
  const written = objectAt(raw, 'requestBody', reader) ?? bodyOfParameters(parameters, raw, reader)
  const isSwaggerForm = !raw.requestBody && parameters.some((one) => one.in === 'formData')
  if (request.text === '' && !(isSwaggerForm && client.isBodyRequired)) {
    const isRefused = client.isBodyRequired && written !== undefined
    return { isRefused, faults: isRefused ? [{ kind: 'missing', holder: written, name: '' }] : [] }
  }

  const sent = bodyOf(request)
  const values = sent?.kind === 'json' ? sent.values : []
  const body =
    entryFor(client.bodies, sent?.type ?? request.type) ??
    (request.text === '' ? client.bodies[0] : undefined)
  if (!body || !written) {
    const type = { kind: 'json' as const, type: sent?.type ?? '' }
    const isNew = values.length > 0 && client.bodies.length === 0
    return {
      isRefused: false,
      faults: isNew ? [{ kind: 'requestBody', holder: raw, body: type, values }] : [],
    }
  }
  const media = mediaOfBody(written, judge.context)
  const schema = (entryFor(media, body.mediaType) ?? media[0])?.raw.schema
  if (body.format === 'json' && values.length && schema && isBlank(schema))
    return { isRefused: false, faults: [{ kind: 'blank', holder: asObject(schema), values }] }
  const isForm = body.format === 'urlencoded' || body.format === 'multipart'
  const fields = request.text === '' ? new URLSearchParams() : request.fields
  const [value] =
    isForm && fields ? [valueOfForm(fields, body, judge)] : body.format === 'json' ? values : []
  if (value === undefined) return PASSED
  const { isRefused, faults } = blame.outcomeOf(body.schema, schema, { value, name: '' })
  return { isRefused, faults: faults.map((fault) => onFormParameters(fault, schema, parameters)) }
}

/** What a request that the server accepted shows of its operation. */
export function observeRequest(call: Call, judge: Judge): Outcome {
  const route = judge.route(call.route)
  const blame = new Blame(judge, 'request')
  const parameters = route.client.parameters.map((one) => observeParameter(one, call, blame))
  return combined([...parameters, observeBody(route, call, blame)])
}
