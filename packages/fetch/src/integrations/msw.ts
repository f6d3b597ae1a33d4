import { type HttpHandler, http } from 'msw'
import type { Endpoint } from '../call.ts'
import { unitInfo } from '../info.ts'
import type { HeaderValues } from '../options.ts'
import type {
  ErrorStatus,
  ErrorsOf,
  ResponsesOf,
  StatusesOf,
  SuccessStatus,
} from '../types/result.ts'
import type { PartOf } from '../types/route.ts'
import type { AnyUnit } from '../types/unit.ts'
import { createMatcher, specificityOf } from './msw/match.ts'
import { toResponse, toWireReply, type WireReply } from './msw/reply.ts'
import { readRequest } from './msw/request.ts'

export type { WireReply }

type TypesOf<U extends AnyUnit> = U['~unit']['types']

/** What a resolver is given. */
export interface MockRequest<U extends AnyUnit> {
  params: PartOf<TypesOf<U>, 'params', Record<never, never>>
  query: NonNullable<PartOf<TypesOf<U>, 'query', Record<never, never>>>
  body: PartOf<TypesOf<U>, 'body', undefined>
  request: Request
}

type Content<Data> =
  Data extends AsyncIterableIterator<infer Item>
    ? Iterable<Item> | AsyncIterable<Item>
    : Data extends Response
      ? unknown
      : Data

type Replies<ByStatus, All> = {
  [Key in keyof ByStatus]: {
    status: StatusesOf<Key, keyof ByStatus, All>
    headers?: HeaderValues
  } & (undefined extends Content<ByStatus[Key]>
    ? { body?: Content<ByStatus[Key]> }
    : { body: Content<ByStatus[Key]> })
}[keyof ByStatus]

/** One of a route's declared statuses with its body. A `Response` is sent unchecked. */
export type MockReply<U extends AnyUnit> =
  | Replies<ResponsesOf<TypesOf<U>>, SuccessStatus>
  | Replies<ErrorsOf<TypesOf<U>>, ErrorStatus>
  | Response

function handle(
  endpoint: Endpoint,
  respond: (request: Request, pathValues: Record<string, string>) => Response | Promise<Response>,
): HttpHandler {
  const match = createMatcher(endpoint)
  return http.all(
    ({ request }) => match(request) !== undefined,
    ({ request }) => respond(request, match(request) ?? {}),
  )
}

/**
 * An msw handler for one route. A body that does not fit its status's schema fails the request.
 * @example
 * mock(client.users.$id.GET, ({ params }) => ({ status: 200, body: { id: params.id, name: 'Ada' } }))
 */
export function mock<U extends AnyUnit>(
  unit: U,
  resolver: (request: MockRequest<U>) => MockReply<U> | Promise<MockReply<U>>,
): HttpHandler {
  const endpoint = unitInfo(unit).endpoint()
  return handle(endpoint, async (request, pathValues) => {
    const input = { ...(await readRequest(request, pathValues, endpoint)), request }
    const reply = (await resolver(input as MockRequest<U>)) as WireReply | Response
    if (reply instanceof Response) return reply
    return toResponse(await toWireReply(reply, endpoint), endpoint)
  })
}

/** Handlers that give fixed replies in wire form, ordered so that a literal path beats a parameter. */
export function mockFixed(replies: readonly (readonly [AnyUnit, WireReply])[]): HttpHandler[] {
  return replies
    .map(([unit, reply]) => {
      const endpoint = unitInfo(unit).endpoint()
      return { endpoint, reply, rank: specificityOf(endpoint) }
    })
    .sort((left, right) => (left.rank < right.rank ? -1 : Number(left.rank > right.rank)))
    .map(({ endpoint, reply }) => handle(endpoint, () => toResponse(reply, endpoint)))
}
