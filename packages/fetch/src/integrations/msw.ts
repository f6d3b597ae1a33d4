import { type HttpHandler, http } from 'msw'
import { unitInfo } from '../client/info.ts'
import type {
  ErrorStatus,
  ErrorsOf,
  ResponsesOf,
  StatusesOf,
  SuccessStatus,
} from '../client/types/result.ts'
import type { PartOf } from '../client/types/route.ts'
import type { AnyUnit } from '../client/types/unit.ts'
import type { Endpoint } from '../contracts/definition.ts'
import type { HeaderValues } from '../contracts/options.ts'
import type { WireReply } from '../server/reply/response.ts'
import type { PathValues } from '../server/routing/template.ts'
import { createMatcher, specificityOf } from './msw/match.ts'
import { toResponse, toWireReply } from './msw/reply.ts'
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

/** Answers a mocked request. It is conditional so that literals in a reply keep their types. */
export type MockResolver<U extends AnyUnit> = U extends unknown
  ? (request: MockRequest<U>) => MockReply<U> | Promise<MockReply<U>>
  : never

const ranks = new WeakMap<HttpHandler, string>()

function handle(
  endpoint: Endpoint,
  respond: (request: Request, pathValues: PathValues) => Response | Promise<Response>,
): HttpHandler {
  const match = createMatcher(endpoint)
  const handler = http.all(
    ({ request }) => match(request) !== undefined,
    ({ request }) => respond(request, match(request) ?? []),
  )
  ranks.set(handler, specificityOf(endpoint))
  return handler
}

/**
 * An msw handler for one route. A body that does not fit its status's schema fails the request.
 * @example
 * mock(client.users.$id.GET, ({ params }) => ({ status: 200, body: { id: params.id, name: 'Ada' } }))
 */
export function mock<U extends AnyUnit>(unit: U, resolver: MockResolver<U>): HttpHandler {
  const endpoint = unitInfo(unit).endpoint()
  return handle(endpoint, async (request, pathValues) => {
    const input = { ...(await readRequest(request, pathValues, endpoint)), request }
    const reply = (await resolver(input as never)) as WireReply | Response
    if (reply instanceof Response) return reply
    return toResponse(await toWireReply(reply, endpoint))
  })
}

/** An msw handler that always gives one reply, which is in wire form and is not checked. */
export function mockFixed(unit: AnyUnit, reply: WireReply): HttpHandler {
  const endpoint = unitInfo(unit).endpoint()
  return handle(endpoint, () => toResponse(reply))
}

/** Orders handlers so that `/users/me` wins over `/users/{id}`, since msw takes the first match. */
export function literalPathsFirst(handlers: readonly HttpHandler[]): HttpHandler[] {
  const rankOf = (handler: HttpHandler): string => ranks.get(handler) ?? ''
  return [...handlers].sort((a, b) => {
    if (rankOf(a) === rankOf(b)) return 0
    return rankOf(a) < rankOf(b) ? -1 : 1
  })
}
