import type { ParameterStyles } from '../definition.ts'
import { FetchValidationError, type RouteName } from '../errors.ts'
import { encode, flatten, own } from './values.ts'

// URL parsers resolve dot segments, spelled plainly or as %2e, and read a leading // as a host.
const CHANGES_ROUTE = /^$|^\/|(^|\/)(\.|%2e){1,2}(\/|$)/i

/** Rewrites `$name` segments as `{name}`, and `$$` as a literal `$`. */
export function toTemplate(url: string): string {
  return url.replace(/(^|\/)\$([^$/?][^/?]*)/g, '$1{$2}').replace(/(^|\/)\$\$/g, '$1$')
}

/** Puts the values into the route's template, refusing any that would lead to another route. */
export function fillPath(
  route: RouteName,
  values: Record<string, unknown>,
  styles?: ParameterStyles,
): string {
  return route.path.replace(/#.*/, '').replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const value = own(values, name) ?? ''
    const plain = flatten(value).map(encode).join()
    const text = own(styles, name)?.(name, value).join('') ?? plain
    if (CHANGES_ROUTE.test(plain) || CHANGES_ROUTE.test(text)) {
      const issue = { path: [name], message: 'missing, empty, "." or ".."' }
      throw new FetchValidationError(route, 'params', [issue], values)
    }
    return text
  })
}

/** Joins a base URL, a path and a query. The first two may hold a query of their own. */
export function joinUrl(baseUrl: string, target: string, query?: string): string {
  const [base, baseQuery] = (/^\w+:\/\//.test(target) ? '' : baseUrl).split('?')
  const [path, pathQuery] = target.split('?') as [string, string?]
  const search = [baseQuery, pathQuery, query].filter(Boolean).join('&')
  const location = base && path ? base.replace(/\/?$/, '/') + path.replace(/^\//, '') : base + path
  return location + (search && `?${search}`)
}
