import type { Endpoint } from '../../contracts/definition.ts'
import { RouteTable } from '../../server/routing/table.ts'
import { targetOf } from '../../server/routing/target.ts'
import {
  markParameters,
  NO_ORIGIN,
  type PathValues,
  parseTemplate,
} from '../../server/routing/template.ts'

/** A request's path values, still percent-encoded, or `undefined` if it is for another route. */
export type Matcher = (request: Request) => PathValues | undefined

const PLACEHOLDER = /\{([^{}]+)\}/g

/** Matches requests against a route's template. msw's own patterns give `:` and `*` a meaning. */
export function createMatcher(endpoint: Endpoint): Matcher {
  const { route, pieces } = endpoint
  const table = new RouteTable<Endpoint>()
  table.add(route.method, parseTemplate(pieces, endpoint), endpoint)
  const { origin, hostname } = new URL(markParameters(pieces), NO_ORIGIN)
  const isRelative = hostname === new URL(NO_ORIGIN).hostname

  return ({ method, url, headers }) => {
    if (method.toUpperCase() !== route.method) return undefined
    if (!isRelative && new URL(url).origin !== origin) return undefined
    return table.find(route.method, targetOf(url), headers)?.params
  }
}

/**
 * A key by which a route sorts before any that could take its requests. It has a digit for each
 * segment: 0 for text, 1 for text with a parameter, and 2 for a parameter alone.
 */
export function specificityOf({ route }: Endpoint): string {
  const [path = '', query] = route.path.replace(/#.*/, '').split('?')
  const rank = (segment: string): number => {
    if (!segment.includes('{')) return 0
    return segment.replace(PLACEHOLDER, '') ? 1 : 2
  }
  // The ending sorts a longer path first, in case a parameter may hold slashes.
  return `${path.split('/').map(rank).join('')}${query ? 3 : 4}`
}
