import type { RouteName } from '../contracts/errors.ts'
import type { OperationInfo } from './definition.ts'

/** One way to authorise a call: the schemes that it needs together, each with its scopes. */
export type SecurityRequirement = Readonly<Record<string, readonly string[]>>

/** The route that a request belongs to. */
export interface RouteContext extends RouteName, Omit<OperationInfo, 'path'> {}

/** What middleware knows beside the request. */
export interface MiddlewareContext extends RouteContext {
  /** The body is a stream: it can be sent once, and cloning the request would buffer it. */
  hasStreamBody: boolean
  /** Sends a request of the middleware's own with the router's `fetch`, past all middleware. */
  fetch: Next
}

/** Hands a request to the rest of the chain. Rejects with a `FetchNetworkError` on no response. */
export type Next = (request: Request) => Promise<Response>

/** One layer of the onion around a request. */
export type MiddlewareFunction = (
  request: Request,
  next: Next,
  context: MiddlewareContext,
) => Promise<Response> | Response

/** A reusable group of middleware, made by `f.middleware()`. */
export interface Middleware {
  (request: Request, next: Next, context: MiddlewareContext): Promise<Response>
  /** Adds to the end of this group, and returns it. */
  use(...middleware: MiddlewareList[]): Middleware
}

/** A function, a group, or an array of either. */
export type MiddlewareList = MiddlewareFunction | readonly MiddlewareList[]

/** Makes a group that runs its members in onion order: the first sees the request first. */
export function middleware(...members: MiddlewareList[]): Middleware {
  const group: Middleware = (request, next, context) => {
    const layers = (members as unknown[]).flat(9) as MiddlewareFunction[]
    const enter = async (depth: number, current: Request): Promise<Response> => {
      const layer = layers[depth]
      return layer ? layer(current, (passed) => enter(depth + 1, passed), context) : next(current)
    }
    return enter(0, request)
  }
  group.use = (...added) => {
    members.push(added)
    return group
  }
  return group
}
