import type { RouteContext } from '../contracts/route.ts'

/** What a handler is given. `HandlerInput` has its types and its documentation. */
export class Input {
  params: unknown = {}
  query: unknown = {}
  headers: unknown
  cookies: unknown = {}
  body: unknown
  contentType: string | undefined
  readonly request: Request
  readonly route: RouteContext
  readonly context: unknown
  readonly auth: unknown
  readonly #exchange: { signal(): AbortSignal }

  constructor(
    request: Request,
    route: RouteContext,
    context: unknown,
    auth: unknown,
    exchange: { signal(): AbortSignal },
  ) {
    this.request = request
    this.route = route
    this.context = context
    this.auth = auth
    this.#exchange = exchange
  }

  /** Made on first use. This is a class because a getter in an object literal is slow to create. */
  get signal(): AbortSignal {
    return this.#exchange.signal()
  }
}
