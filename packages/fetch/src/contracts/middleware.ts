import type { RouteContext } from './route.ts'

/** What middleware knows beside the request. Every try of one call gets the same object. */
export interface MiddlewareContext extends RouteContext {
  /** The base URL of the router, which may be relative or empty. */
  baseUrl?: string
  /** The body is a stream: it can be sent once, and cloning the request would buffer it. */
  hasStreamBody: boolean
  /**
   * Sends a request of the middleware's own, past all middleware, with the router's `fetch` and
   * options such as `dispatcher`.
   */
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
