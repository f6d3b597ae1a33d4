import type { RouterConfig } from '../contracts/options.ts'
import { splitUrl, toTemplate } from '../request/path.ts'
import type { Definition } from './definition.ts'
import type { MiddlewareList, RouteContext } from './middleware.ts'

/** A route with its router's config: all that is the same from one call to the next. */
export interface Endpoint {
  readonly route: RouteContext
  readonly definition: Definition
  readonly config: RouterConfig
  /** The URL template, as `splitUrl` gives it. */
  readonly pieces: readonly string[]
  /** The router's middleware, then the builder's. */
  readonly middleware: readonly MiddlewareList[]
  readonly timeout: number | undefined
  /** The defaults for `fetch`: the builder's over the router's. */
  readonly init: RequestInit
}

export function createEndpoint(definition: Definition, config: RouterConfig): Endpoint {
  const route = {
    method: definition.method?.[0].toUpperCase() ?? 'GET',
    path: toTemplate(definition.url?.[0] ?? ''),
    ...definition.operation?.[0],
  }
  const { baseUrl, middleware, fetch, validate, onInvalid, timeout, ...init } = {
    ...config,
    ...definition.init,
  }
  return {
    route,
    definition,
    config,
    pieces: splitUrl(route, config),
    middleware: [middleware ?? [], definition.middleware ?? []].flat(9),
    timeout,
    init: init as RequestInit,
  }
}
