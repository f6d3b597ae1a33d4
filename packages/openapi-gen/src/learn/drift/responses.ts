import type { Content } from '../../ir/api.ts'
import type { DescribedContent, DescribedResponse } from '../../ir/described.ts'
import { wrappedEventData } from '../../normalize/stream-wrappers.ts'
import { asObject, type JsonObject, memberOf } from '../../shared/json.ts'
import type { Judge, Route } from '../judge.ts'
import { type ParsedBody, parseBody, parseJson } from '../traffic/bodies.ts'
import { type Exchange, isSuccess } from '../traffic/exchange.ts'
import {
  blankFault,
  describedResponse,
  entryFor,
  firstSuccessOf,
  jsonSchemaOf,
  responseFor,
  similarityOf,
} from './contents.ts'
import { combined, PASSED, undescribed, type Verdict } from './fault.ts'
import { FaultFinder } from './fault-finder.ts'

/** One response, and the operation that gave it. */
interface Answer {
  route: Route
  exchange: Exchange
  judge: Judge
}

/**
 * The fault of a status that needs a response of its own. A success may reuse the first one's
 * schema.
 */
function newStatus({ route, exchange, judge }: Answer, body: ParsedBody | undefined): Verdict {
  const first = jsonSchemaOf(firstSuccessOf(route))
  const [value] = body?.kind === 'json' && isSuccess(exchange) ? body.values : []
  const isSame = similarityOf(first, value, judge) > 0 && judge.acceptsRaw(first, value, 'response')
  return undescribed({
    kind: 'status',
    holder: route.raw,
    status: exchange.status,
    body: body && { kind: body.kind, type: body.type },
    like: isSame ? asObject(first) : undefined,
    values: body?.values ?? [],
  })
}

function newContent(
  { route, exchange, judge }: Answer,
  response: DescribedResponse,
  { values, ...body }: ParsedBody,
): Verdict {
  const written = asObject(response.origin)
  // The body goes into a shared response, unless that is a bodiless success such as "OK", which many
  // different operations use. Then it goes beside this operation's `$ref`.
  const isOwn = written.content ?? (isSuccess(exchange) && response.contents.length === 0)
  const holder: JsonObject = isOwn ? written : asObject(judge.context.reader.follow(written))
  return undescribed({ kind: 'content', holder, body, operation: route.raw, values })
}

/** The content that the client reads a body by. The first will do if it takes such a body anyway. */
function contentFor(
  { exchange, judge }: Answer,
  { contents }: DescribedResponse,
  body: ParsedBody,
): DescribedContent | undefined {
  const [first] = contents
  const entry = entryFor(contents, exchange.response.type) ?? entryFor(contents, body.type)
  if (entry || !first) return entry?.isRespelling && body.kind === 'json' ? first : entry
  const shape = judge.context.inspector.kindOf(asObject(first.origin).schema)
  const takesText = first.format === 'text' || shape === 'string' || shape === 'scalar'
  return first.format === 'binary' || (body.kind === 'text' && takesText) ? first : undefined
}

/** The schema object of a body, or of a stream's items. */
function rawSchemaOf({ format, origin }: DescribedContent, { context }: Judge): unknown {
  const { schema, itemSchema } = asObject(origin)
  if (format !== 'lines' && format !== 'eventData') return schema
  const item =
    context.inspector.kindOf(schema) === 'array' ? context.inspector.itemsOf(schema) : schema
  return itemSchema ?? wrappedEventData(item, context) ?? item
}

/** The values of a body that the client would check by a content's schema. */
function checkedValues(
  { format, jsonEvents, schema }: Content,
  { kind, values }: ParsedBody,
  judge: Judge,
): unknown[] {
  if (format === 'eventData') return kind === 'events' && jsonEvents === true ? values : []
  if (format !== 'json' || kind !== 'text') return format === kind ? values : []
  // Text such as `12` is a number only if it does not pass as text.
  const refused = values.filter((text) => !judge.accepts(schema, text))
  return refused.map((text) => {
    const [value = text] = parseJson(String(text))
    return value
  })
}

function observeBody(
  answer: Answer,
  response: DescribedResponse,
  contents: Content[],
  body: ParsedBody,
): Verdict {
  const { exchange, judge } = answer
  // A range or `default` also covers other statuses, so a body that is unlike it gets a new response.
  const isShared = response.status !== `${exchange.status}`
  const described = contentFor(answer, response, body)
  if (!described) return isShared ? newStatus(answer, body) : newContent(answer, response, body)
  const isJson = body.kind === 'json' && (described.format === 'json' || described.format === 'any')
  const blank = isJson && blankFault(asObject(described.origin), body.values)
  if (blank) return isShared ? newStatus(answer, body) : undescribed(blank)

  const content = contents.find(({ mediaType }) => mediaType === described.mediaType)
  if (!content) return PASSED
  const raw = rawSchemaOf(described, judge)
  const finder = new FaultFinder(judge, 'response')
  const values = checkedValues(content, body, judge)
  const verdict = combined(
    values.map((value) => finder.verdictOf(content.schema, raw, { value, name: '' })),
  )
  const isUnlike = verdict.isMismatch && isShared && similarityOf(raw, values[0], judge) < 0
  return isUnlike ? newStatus(answer, body) : verdict
}

/** What a response shows of its operation. */
export function observeResponse(route: Route, exchange: Exchange, judge: Judge): Verdict {
  const answer = { route, exchange, judge }
  const { status, method, response: payload } = exchange
  const response = describedResponse(route, exchange)
  const isEmpty = payload.text === '' || method === 'HEAD'
  const described = response?.contents ?? []
  const expectsJson = described.length > 0 && described.every(({ format }) => format === 'json')
  const body = isEmpty ? undefined : parseBody(payload, expectsJson)
  // An error that is not JSON mostly comes from a proxy, not from the API.
  if (!isEmpty && (!body || (!isSuccess(exchange) && body.kind !== 'json'))) return PASSED
  // In YAML, a status may be a key with nothing after it.
  if (!response || (body && memberOf(route.raw.responses, `${status}`) === null))
    return newStatus(answer, body)

  const { successes, errors } = route.client
  const contents = responseFor(isSuccess(exchange) ? successes : errors, status)?.contents ?? []
  if (body) return observeBody(answer, response, contents, body)
  const needsBody = ({ format, schema }: Content): boolean =>
    format === 'json' && !judge.accepts(schema, undefined) && !judge.accepts(schema, '')
  if (!isSuccess(exchange) || contents.length === 0 || !contents.every(needsBody)) return PASSED
  // OpenAPI cannot say that one status has a body only at times.
  return response.status === `${status}`
    ? { isMismatch: true, faults: [] }
    : newStatus(answer, body)
}
