import { UnsendableValueError } from '../contracts/errors.ts'
import type { RouterConfig } from '../contracts/options.ts'
import type { RouteContext } from '../contracts/route.ts'
import type { OptionalSegmentStyle, ParameterStyle, ParameterStyles } from '../contracts/style.ts'
import { encode } from './parameters.ts'
import { toPlainData } from './plain-data.ts'
import { flatten, own } from './values.ts'

// A value that is empty, starts with a slash or holds a dot segment. URL parsers resolve `..`, also
// when it is written `%2e%2e`, and read a leading `//` as a host.
const CHANGES_ROUTE = /^$|^\/|(^|\/)(\.|%2e){1,2}(\/|$)/i

/** Rewrites `$name` segments as `{name}`, and `$$` as a literal `$`. */
export function toTemplate(url: string): string {
  return url.replace(/(^|\/)\$([^$/?][^/?]*)/g, '$1{$2}').replace(/(^|\/)\$\$/g, '$1$')
}

/** A template in pieces, text and parameter names in turn: `/a/{id}/b` gives `/a/`, `id` and `/b`. */
export function splitTemplate(template: string): string[] {
  return template.split(/\{([^{}]+)\}/)
}

/** Whether a URL names its scheme. */
export function isAbsolute(url: string): boolean {
  return /^\w+:\//.test(url)
}

/** Adds to a URL's query. */
export function withQuery(url: string, query: string | undefined): string {
  return query ? url + (url.includes('?') ? '&' : '?') + query : url
}

/** Joins a base URL and a path into one template. Either may hold a query. */
export function joinUrl(baseUrl: string, target: string): string {
  const [base, baseQuery] = (isAbsolute(target) ? '' : baseUrl).split('?')
  const path = target.replace(/#.*/, '')
  const location = base && path ? base.replace(/\/?$/, '/') + path.replace(/^\//, '') : base + path
  return withQuery(location, baseQuery)
}

/** The base URL of one route, or without a route, of the router as a whole. */
export function baseUrlOf({ baseUrl = '' }: RouterConfig, route?: RouteContext): string {
  return typeof baseUrl === 'function' ? baseUrl(route) : baseUrl
}

/** The default for a path: `simple`. */
export const simplePath: ParameterStyle = (name, value) => [
  flatten(toPlainData(value, [name]))
    .map(encode)
    .join(),
]

/** Puts the values into a URL's pieces, refusing any that would lead to another route. */
export function fillUrl(
  pieces: readonly string[],
  values: Record<string, unknown>,
  styles?: ParameterStyles,
): string {
  return pieces.reduce((url, piece, index) => {
    const isText = index % 2 === 0
    if (isText) return url + piece
    const value = own(values, piece)
    const style: OptionalSegmentStyle = own(styles, piece) ?? simplePath
    if (value == null && style.isOptional) return url.replace(/\/$/, '')
    const text = value == null || value === '' ? '' : style(piece, value).join('')
    if (CHANGES_ROUTE.test(text)) {
      throw new UnsendableValueError([piece], 'missing, empty, "." or ".."')
    }
    return url + text
  })
}
