import type { Endpoint } from '../../contracts/definition.ts'
import type { OptionalSegmentStyle } from '../../contracts/style.ts'
import { own } from '../../request/values.ts'

/** A request's path values, still percent-encoded, or `undefined` if it is for another route. */
export type Matcher = (request: Request) => Record<string, string> | undefined

const PLACEHOLDER = /\{([^{}]+)\}/g

/** Matches requests against a route's template. msw's own patterns give `:` and `*` a meaning. */
export function createMatcher({ route, pieces, definition }: Endpoint): Matcher {
  const [, fragment = ''] = route.path.split('#')
  const location = pieces
    .map((piece, index) => (index % 2 ? `fetchtree${index}param` : piece))
    .join('')
  const url = new URL(location, 'http://relative.invalid')
  const isRelative = url.hostname === 'relative.invalid'

  const inPath: string[] = []
  const source = url.pathname
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/(\/?)fetchtree(\d+)param/g, (_, slash: string, position: string) => {
      const name = pieces[Number(position)] as string
      inPath.push(name)
      const style: OptionalSegmentStyle | undefined = own(definition.params?.styles, name)
      const segment = slash + (style?.(name, 'a/b').join().includes('/') ? '(.+)' : '([^/]+)')
      return style?.isOptional ? `(?:${segment})?` : segment
    })
  const pattern = new RegExp(`^${source}$`)
  const fixedQuery = [...url.searchParams].filter((pair) => !/fetchtree\d+param/.test(pair.join()))
  // Descriptions of RPC-style APIs tell routes on one URL apart as /#Action=Name.
  const selectors = [...new URLSearchParams(fragment)].filter(([, value]) => value)

  return (request) => {
    if (request.method.toUpperCase() !== route.method) return undefined
    const { origin, pathname, searchParams } = new URL(request.url)
    const match = pattern.exec(pathname)
    const fits =
      (isRelative || origin === url.origin) &&
      fixedQuery.every(([name, value]) => searchParams.getAll(name).includes(value)) &&
      selectors.every(([name, value]) => {
        const header = /^[\w-]+$/.test(name) ? request.headers.get(name) : null
        return (searchParams.get(name) ?? header ?? value) === value
      })
    if (!match || !fits) return undefined
    return Object.fromEntries(
      inPath.map((name, index) => [name, match[index + 1]]).filter(([, text]) => text),
    )
  }
}

/** Sorts before any route that could take its requests: literal segments first, from the left. */
export function specificityOf({ route }: Endpoint): string {
  const [path = '', query] = route.path.replace(/#.*/, '').split('?')
  const rank = (segment: string): number => {
    if (!segment.includes('{')) return 0
    return segment.replace(PLACEHOLDER, '') ? 1 : 2
  }
  // The ending sorts a longer path first, in case a parameter may hold slashes.
  return `${path.split('/').map(rank).join('')}${query ? 3 : 4}`
}
