import type { Content } from '../../ir/api.ts'
import type { DescribedContent, DescribedResponse } from '../../ir/described.ts'
import { asObject, isObject, type JsonObject } from '../../json.ts'
import { essenceOf, familyOf } from '../../normalize/media-types.ts'
import { wrappedEventData } from '../../normalize/stream-wrappers.ts'
import type { Judge, Route } from '../judge.ts'
import { type Body, bodyOf, parseJson } from '../traffic/bodies.ts'
import type { Call } from '../traffic/calls.ts'
import { type Exchange, isSuccess } from '../traffic/exchange.ts'
import { Blame } from './blame.ts'
import { combined, type Fault, type Outcome, PASSED } from './fault.ts'
import { isBlank } from './parts.ts'

/** The response for a status: its own, else its range's, else the default. */
function responseFor<Entry extends { status: string }>(
  all: readonly Entry[],
  status: number,
): Entry | undefined {
  const keys = [`${status}`, `${Math.floor(status / 100)}XX`, 'default']
  return keys.flatMap((key) => all.find((response) => response.status === key) ?? [])[0]
}

/** To a client, `default` is a success only where no other is described. */
function describedResponse(
  { described: { responses } }: Route,
  status: number,
): DescribedResponse | undefined {
  const response = responseFor(responses, status)
  const hasSuccess = responses.some((other) => other.status.startsWith('2'))
  return response?.status === 'default' && status < 300 && hasSuccess ? undefined : response
}

/** The entry for a media type: its own, else other JSON for JSON, else a range. */
export function entryFor<Entry extends { mediaType: string }>(
  all: readonly Entry[],
  type: string,
): Entry | undefined {
  const named = (wanted: string) => all.find(({ mediaType }) => essenceOf(mediaType) === wanted)
  const json =
    familyOf(type) === 'json'
      ? all.find(({ mediaType }) => familyOf(mediaType) === 'json')
      : undefined
  return named(type) ?? json ?? named(type.replace(/\/.*/, '/*')) ?? named('*/*')
}

const jsonSchemaOf = (response: DescribedResponse | undefined): unknown =>
  asObject(response?.contents.find(({ format }) => format === 'json')?.origin).schema

/** 1 if a value has mostly the properties that a schema declares, -1 if it has none of them, else 0. */
function likenessOf(raw: unknown, value: unknown, judge: Judge, depth = 0): number {
  const { shapes } = judge.context
  const shape = shapes.of(raw)
  if (Array.isArray(value) && shape === 'array')
    return depth > 1 ? 0 : likenessOf(shapes.itemsOf(raw), value[0], judge, depth + 1)
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  if (keys.length === 0 || shape === 'any') return 0
  const names = judge.propertyNamesOf(raw)
  if (shape === 'object' && names.size === 0) return 0
  const shared = keys.filter((key) => names.has(key)).length
  return shared === 0 ? -1 : Number(shared * 2 >= Math.min(keys.length, names.size))
}

/** Whether a successful response looks like what an operation gives: 1, -1, or 0 if nothing tells. */
export function likenessOfResponse(name: string, exchange: Exchange, judge: Judge): number {
  const raw = jsonSchemaOf(describedResponse(judge.route(name), exchange.status))
  const body = raw && isSuccess(exchange) ? bodyOf(exchange.response) : undefined
  return body?.kind === 'json' ? likenessOf(raw, body.values[0], judge) : 0
}

/** The schema object of a body, or of a stream's items. */
function rawSchemaOf({ format, origin }: DescribedContent, { context }: Judge): unknown {
  const { schema, itemSchema } = asObject(origin)
  if (format !== 'lines' && format !== 'eventData') return schema
  const item = context.shapes.of(schema) === 'array' ? context.shapes.itemsOf(schema) : schema
  return itemSchema ?? wrappedEventData(item, context) ?? item
}

/** The values of a body that the client would check by this content's schema. */
function checkedValues(
  { format, jsonEvents, schema }: Content,
  body: Body,
  judge: Judge,
): unknown[] {
  if (format === 'eventData')
    return body.kind === 'events' && jsonEvents === true ? body.values : []
  if (format === 'json' && body.kind === 'text')
    return body.values.flatMap((text) =>
      judge.accepts(schema, text) ? [] : [...parseJson(String(text)), text].slice(0, 1),
    )
  return format === body.kind ? body.values : []
}

function statusOutcome(
  route: Route,
  exchange: Exchange,
  body: Body | undefined,
  judge: Judge,
): Outcome {
  const { status } = exchange
  const first = jsonSchemaOf(
    route.described.responses.find((other) => other.status.startsWith('2')),
  )
  const isLike =
    isSuccess(exchange) && body?.kind === 'json' && likenessOf(first, body.values[0], judge) > 0
  const like = isLike ? asObject(first) : undefined
  const type = body && { kind: body.kind, type: body.type }
  const fault: Fault = {
    kind: 'status',
    holder: route.raw,
    status,
    body: type,
    like,
    values: body?.values ?? [],
  }
  return { isRefused: false, faults: [fault] }
}

/** Where a body that says nothing gets its schema. */
function blankFault(
  { origin, format }: DescribedContent,
  { kind, values }: Body,
): Fault | undefined {
  const media = asObject(origin)
  const { schema } = media
  if (kind !== 'json' || (format !== 'json' && format !== 'any')) return undefined
  if (isBlank(schema))
    return isObject(schema)
      ? { kind: 'blank', holder: schema, values }
      : { kind: 'blank', holder: media, key: 'schema', values }
  return undefined
}

/** What a call's response shows of its operation. */
export function observeResponse({ route: name, exchange }: Call, judge: Judge): Outcome {
  const route = judge.route(name)
  const { status, response: payload, method } = exchange
  const hasBody = payload.text !== '' && method !== 'HEAD'
  const body = hasBody ? bodyOf(payload) : undefined
  // An error that is not JSON mostly comes from a proxy, not from the API.
  if (hasBody && (!body || (!isSuccess(exchange) && body.kind !== 'json'))) return PASSED
  const response = describedResponse(route, status)
  if (!response) return statusOutcome(route, exchange, body, judge)

  const { successes, errors } = route.client
  const contents = responseFor(isSuccess(exchange) ? successes : errors, status)?.contents ?? []
  if (!body) {
    const isNeeded = ({ format, schema }: Content) =>
      format === 'json' && !judge.accepts(schema, undefined) && !judge.accepts(schema, '')
    return {
      isRefused: isSuccess(exchange) && contents.length > 0 && contents.every(isNeeded),
      faults: [],
    }
  }

  const isOwn = response.status === `${status}`
  const [first] = response.contents
  // The client reads a string or a number under any label.
  const isBare =
    body.kind === 'text' &&
    first &&
    /string|scalar/.test(judge.context.shapes.of(asObject(first.origin).schema))
  const written = entryFor(response.contents, body.type) ?? (isBare ? first : undefined)
  if (!written) {
    if (!isOwn) return statusOutcome(route, exchange, body, judge)
    // A success that is shared and has no body stands for many different ones.
    const holder: JsonObject =
      (isSuccess(exchange) ? undefined : judge.context.reader.follow(response.origin)) ??
      asObject(response.origin)
    const type = { kind: body.kind, type: body.type }
    const fault: Fault = {
      kind: 'content',
      holder,
      body: type,
      operation: route.raw,
      values: body.values,
    }
    return { isRefused: false, faults: [fault] }
  }

  const described = written.isRespelling && body.kind === 'json' && first ? first : written
  const content = contents.find(({ mediaType }) => mediaType === described.mediaType)
  const blank = blankFault(described, body)
  if (blank)
    return isOwn
      ? { isRefused: false, faults: [blank] }
      : statusOutcome(route, exchange, body, judge)
  if (!content) return PASSED
  const raw = rawSchemaOf(described, judge)
  const blame = new Blame(judge, 'response')
  const outcome = combined(
    checkedValues(content, body, judge).map((value) =>
      blame.outcomeOf(content.schema, raw, { value, name: '' }),
    ),
  )
  // A schema for many statuses is not loosened for one that has a body of its own.
  const isApart = outcome.isRefused && !isOwn && likenessOf(raw, body.values[0], judge) < 0
  return isApart ? { ...statusOutcome(route, exchange, body, judge), isRefused: true } : outcome
}
