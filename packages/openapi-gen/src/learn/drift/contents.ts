// Finds the response and the media type that a body is checked against, by the same rules as the
// client.
import type { DescribedResponse } from '../../ir/described.ts'
import { essenceOf, familyOf } from '../../normalize/media-types.ts'
import { asObject, isObject, type JsonObject } from '../../shared/json.ts'
import type { Judge, Route } from '../judge.ts'
import { parseBody } from '../traffic/bodies.ts'
import { type Exchange, isSuccess } from '../traffic/exchange.ts'
import type { Fault } from './fault.ts'
import { isBlank } from './parts.ts'

/** The response for a status: its own, else its range's, else the default. */
export function responseFor<Entry extends { status: string }>(
  all: readonly Entry[],
  status: number,
): Entry | undefined {
  const keys = [`${status}`, `${Math.floor(status / 100)}XX`, 'default']
  return keys.flatMap((key) => all.find((response) => response.status === key) ?? [])[0]
}

export function firstSuccessOf({ described }: Route): DescribedResponse | undefined {
  return described.responses.find(({ status }) => status.startsWith('2'))
}

/** To a client, `default` is a success only where no other is described. */
export function describedResponse(route: Route, exchange: Exchange): DescribedResponse | undefined {
  const response = responseFor(route.described.responses, exchange.status)
  const isForErrors = response?.status === 'default' && firstSuccessOf(route)
  return isForErrors && isSuccess(exchange) ? undefined : response
}

/** The entry for a media type: its own, else other JSON for JSON, else a range. */
export function entryFor<Entry extends { mediaType: string }>(
  all: readonly Entry[],
  type: string,
): Entry | undefined {
  const named = (wanted: string) => all.find(({ mediaType }) => essenceOf(mediaType) === wanted)
  const json = all.find(
    ({ mediaType }) => familyOf(mediaType) === 'json' && familyOf(type) === 'json',
  )
  return named(type) ?? json ?? named(type.replace(/\/.*/, '/*')) ?? named('*/*')
}

export function jsonSchemaOf(response: DescribedResponse | undefined): unknown {
  return asObject(response?.contents.find(({ format }) => format === 'json')?.origin).schema
}

/** The fault of a Media Type Object whose schema is absent or says nothing. */
export function blankFault(media: JsonObject, values: unknown[]): Fault | undefined {
  const { schema } = media
  if (!isBlank(schema)) return undefined
  return isObject(schema)
    ? { kind: 'blank', holder: schema, values }
    : { kind: 'blank', holder: media, key: 'schema', values }
}

/** 1 if a value has mostly the properties that a schema declares, -1 if it has none of them, else 0. */
export function similarityOf(raw: unknown, value: unknown, judge: Judge): number {
  const { inspector } = judge.context
  const broadKind = inspector.kindOf(raw)
  if (Array.isArray(value) && broadKind === 'array')
    return similarityOf(inspector.itemsOf(raw), value[0], judge)
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  if (keys.length === 0 || broadKind === 'any') return 0
  const names = judge.propertyNamesOf(raw)
  if (broadKind === 'object' && names.size === 0) return 0
  const shared = keys.filter((key) => names.has(key)).length
  if (shared === 0) return -1
  return shared >= Math.min(keys.length, names.size) / 2 ? 1 : 0
}

/** How much a successful response looks like the operation's, from -1 to 1 as in `similarityOf`. */
export function similarityOfResponse(route: Route, exchange: Exchange, judge: Judge): number {
  const raw = jsonSchemaOf(describedResponse(route, exchange))
  const body = raw && isSuccess(exchange) ? parseBody(exchange.response) : undefined
  return body?.kind === 'json' ? similarityOf(raw, body.values[0], judge) : 0
}
