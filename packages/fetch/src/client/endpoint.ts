import type { Call } from '../contracts/call.ts'
import type { Definition, Endpoint } from '../contracts/definition.ts'
import { FetchError } from '../contracts/errors.ts'
import type { RouterConfig } from '../contracts/options.ts'
import type { RouteContext } from '../contracts/route.ts'
import { baseUrlOf, joinUrl, splitTemplate, toTemplate } from '../request/path.ts'
import { toLegacyEndpoint } from './legacy.ts'
import { flattenMiddleware } from './middleware.ts'

/** An endpoint, with what each of its calls would otherwise work out again. */
export interface ResolvedEndpoint extends Endpoint {
  /** The router's base URL, also where the operation has a server of its own. */
  readonly baseUrl: string
  readonly legacy: Call['endpoint']
}

/** The method and URL that a leaf's tree keys give. A key may bring its own slash, as '/' and '/GET' do. */
export function definitionAt(keys: readonly string[]): Definition {
  const segments = keys.slice(0, -1).map((key) => key.replace(/^\/?/, '/'))
  return { method: keys.at(-1), url: segments.join('') || '/' }
}

/** The method, the path template and what else middleware knows of a route. */
export function routeOf({
  method = 'GET',
  exactMethod,
  url = '',
  operation,
}: Definition): RouteContext {
  const upperCase = method.toUpperCase()
  return {
    method: exactMethod?.toUpperCase() === upperCase ? exactMethod : upperCase,
    path: toTemplate(url),
    ...operation,
  }
}

/** Joins a route's definition to its router's config. */
export function createEndpoint(definition: Definition, config: RouterConfig): ResolvedEndpoint {
  const route = routeOf(definition)
  // In a description's path, a colon is just a character.
  const colonParam = !definition.operation?.path && /\/:(\w+)([/?]|$)/.exec(route.path)?.[1]
  if (colonParam)
    throw new FetchError(route, `write the parameter :${colonParam} as $${colonParam}`)

  const routeBaseUrl = baseUrlOf(config, route)
  // What is left once our own options are taken out is for `fetch`.
  const {
    baseUrl,
    cacheKey,
    middleware,
    fetch,
    validate,
    onInvalid,
    timeout,
    '~api': _,
    ...init
  } = {
    ...config,
    ...definition.init,
  }
  const endpoint: Endpoint = {
    route,
    definition,
    config,
    pieces: splitTemplate(joinUrl(routeBaseUrl, route.path)),
    middleware: flattenMiddleware([middleware ?? [], definition.middleware ?? []]),
    timeout,
    init: init as RequestInit,
  }
  return {
    ...endpoint,
    baseUrl: route.server ? baseUrlOf(config) : routeBaseUrl,
    legacy: toLegacyEndpoint(endpoint),
  }
}
