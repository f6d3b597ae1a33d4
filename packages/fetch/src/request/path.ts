import type { Endpoint } from '../client/endpoint.ts'
import type { RouteContext } from '../client/middleware.ts'
import type { RouterConfig } from '../contracts/options.ts'
import { toValidationError } from '../contracts/validator.ts'
import { encode, flatten, own } from './values.ts'

// URL parsers resolve dot segments, spelled plainly or as %2e, and read a leading // as a host.
const CHANGES_ROUTE = /^$|^\/|(^|\/)(\.|%2e){1,2}(\/|$)/i

/** Rewrites `$name` segments as `{name}`, and `$$` as a literal `$`. */
export function toTemplate(url: string): string {
  return url.replace(/(^|\/)\$([^$/?][^/?]*)/g, '$1{$2}').replace(/(^|\/)\$\$/g, '$1$')
}

/** Joins a base URL and a path into one template. Either may hold a query. */
function joinUrl(baseUrl: string, target: string): string {
  const [base, baseQuery] = (/^\w+:\//.test(target) ? '' : baseUrl).split('?')
  const path = target.replace(/#.*/, '')
  const location = base && path ? base.replace(/\/?$/, '/') + path.replace(/^\//, '') : base + path
  return withQuery(location, baseQuery)
}

export function withQuery(url: string, query: string | undefined): string {
  return query ? url + (url.includes('?') ? '&' : '?') + query : url
}

/** The base URL of one route, or without a route, of the router as a whole. */
export function baseUrlOf({ baseUrl = '' }: RouterConfig, route?: RouteContext): string {
  return typeof baseUrl === 'function' ? baseUrl(route) : baseUrl
}

/** A route's whole URL in pieces: text at the even positions, and parameter names between. */
export function splitUrl(route: RouteContext, config: RouterConfig): string[] {
  return joinUrl(baseUrlOf(config, route), route.path).split(/\{([^{}]+)\}/)
}

/** Puts the values into a route's URL, refusing any that would lead to another route. */
export function fillUrl(
  { route, pieces, definition }: Endpoint,
  values: Record<string, unknown>,
): string {
  return pieces.reduce((url, piece, index) => {
    if (index % 2 === 0) return url + piece
    const value = own(values, piece) ?? ''
    const plain = flatten(value).map(encode).join()
    const text = own(definition.params?.[1], piece)?.(piece, value).join('') ?? plain
    if (CHANGES_ROUTE.test(plain) || CHANGES_ROUTE.test(text)) {
      const issues = [{ path: [piece], message: 'missing, empty, "." or ".."' }]
      throw toValidationError(route, 'params', values, { issues })
    }
    return url + text
  })
}
