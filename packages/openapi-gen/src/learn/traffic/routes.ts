import type { Operation } from '../../ir/api.ts'
import { addTo } from '../../ir/graph.ts'
import type { Exchange } from './exchange.ts'

/** One way to read a URL: as an operation's path, after some prefix. */
export interface Match {
  operation: Operation
  /** The segments before the path. */
  prefix: string[]
  /** The segments that the description's path starts with, and the URL lacks. */
  dropped: string[]
  /** How many segments had to be as they are. A path of parameters alone proves little. */
  literals: number
  /** By name. */
  parameters: Map<string, string>
}

interface PathPattern extends Omit<Match, 'prefix' | 'parameters'> {
  pattern: RegExp
  names: string[]
  /** A digit for each segment, from `specificityOf`. Of two that match, the greater is meant. */
  rank: string
  /** What the path says after `?` or `#`, as some APIs tell operations apart. */
  conditions: [name: string, value: string][]
}

/** How many segments a base URL may have before the described path. */
const MAX_PREFIX = 6

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A path's segments, decoded but for slashes. A last slash does not count. */
export function segmentsOf(path: string): string[] {
  const segments = path.split('/').filter(Boolean)
  return segments.map((segment) => percentDecoded(segment).replaceAll('/', '%2F'))
}

/** A regular expression's source for text with `{name}` in it. */
export function sourceOfTemplate(template: string, sourceOf: (name: string) => string): string {
  return template.replace(/\{([^{}]+)\}|[.*+?^$()|[\]\\{}]/g, (token, name?: string) =>
    name === undefined ? `\\${token}` : sourceOf(name),
  )
}

export const templateOf = ({ path }: Operation): string[] => segmentsOf(path.replace(/[?#].*/s, ''))

const isLiteral = (segment: string | undefined): boolean =>
  segment !== undefined && !segment.includes('{')

/** 2 for `pets`, 1 for `{name}.json`, and 0 for `{id}`. */
function specificityOf(segment: string): number {
  if (isLiteral(segment)) return 2
  return /^\{[^{}]+\}$/.test(segment) ? 0 : 1
}

function patternOf(operation: Operation, dropped: string[]): PathPattern {
  const segments = templateOf(operation).slice(dropped.length)
  const names: string[] = []
  const parameterOf = (name: string) =>
    operation.parameters.find((one) => one.location === 'path' && one.name === name)
  const holdsSlashes = (name: string): boolean => {
    const style = parameterOf(name)?.style.name
    return style === 'multiSegment' || style === 'href'
  }
  const sources = segments.map((segment, index) => {
    const source = sourceOfTemplate(segment, (name) => {
      names.push(name)
      return holdsSlashes(name) ? '(.+?)' : '([^/]+?)'
    })
    // A last parameter that holds slashes may be empty, as `/contents/{path}` is for a root folder.
    const name = segment.slice(1, -1)
    const mayBeEmpty =
      parameterOf(name)?.required === false ||
      (holdsSlashes(name) && index > 0 && index === segments.length - 1)
    return mayBeEmpty ? `(?:/${source})?` : `/${source}`
  })
  const ranks = segments.map(specificityOf)
  const conditions = [
    ...new URLSearchParams(operation.path.replace(/^[^?#]*/, '').replace(/[?#]/g, '&')),
  ]
  return {
    operation,
    dropped,
    literals: ranks.filter(Boolean).length,
    pattern: new RegExp(`^${sources.join('')}$`, 's'),
    names,
    rank: ranks.join(''),
    conditions,
  }
}

/** The first segments that most paths share, such as `api` and `v1`. A proxy may take them off. */
function commonStart(templates: string[][], start: string[] = []): string[] {
  const counts = new Map<string, number>()
  for (const [first = '', next] of templates)
    if (isLiteral(first) && isLiteral(next)) counts.set(first, (counts.get(first) ?? 0) + 1)
  const [common] = [...counts].find(([, count]) => count * 2 > templates.length) ?? []
  if (common === undefined) return start
  const rests = templates.map(([first, ...rest]) => (first === common ? rest : []))
  return commonStart(rests, [...start, common])
}

/** How well a route fits apart from its path: by its conditions, then by the last slash. */
function fitOf({ conditions, operation }: PathPattern, { url, headers }: Exchange): number {
  const isMet = ([name, value]: [string, string]): boolean => {
    const given = url.searchParams.get(name) ?? headers?.get(name.toLowerCase())
    const takesAnyValue = value === '' || value.includes('{')
    return given !== undefined && (takesAnyValue || given === value)
  }
  const hasSameEnd = /\/([?#]|$)/.test(operation.path) === url.pathname.endsWith('/')
  return (conditions.every(isMet) ? conditions.length : -1) * 2 + Number(hasSameEnd)
}

/** The value of each path parameter that is not empty, by name. */
function parametersOf({ pattern, names }: PathPattern, path: string): Map<string, string> {
  const [, ...texts] = pattern.exec(path) ?? []
  const parameters = new Map<string, string>()
  for (const [index, name] of names.entries()) {
    const text = texts[index]
    if (text) parameters.set(name, text.replaceAll('%2F', '/'))
  }
  return parameters
}

/** Finds the operations that a request may be a call of, whatever its host and prefix. */
export class Routes {
  /** By method and first segment, which is empty for a parameter. */
  readonly #routes = new Map<string, PathPattern[]>()

  constructor(operations: readonly Operation[]) {
    const common = commonStart(operations.map(templateOf))
    for (const operation of operations) {
      const template = templateOf(operation)
      // Each path is also listed without its first, common segments, one more at a time.
      for (let count = 0; count <= common.length; count++) {
        const first = template[count]
        if (count > 0 && (template[count - 1] !== common[count - 1] || !isLiteral(first))) break
        const key = `${operation.method} ${isLiteral(first) ? first : ''}`
        addTo(this.#routes, key, patternOf(operation, common.slice(0, count)))
      }
    }
  }

  /** For each prefix, the matches with the best first. */
  match(exchange: Exchange): Match[] {
    const segments = segmentsOf(exchange.url.pathname)
    const routesFrom = (first: string) => this.#routes.get(`${exchange.method} ${first}`) ?? []
    const matches: Match[] = []
    for (let start = 0; start <= Math.min(segments.length, MAX_PREFIX); start++) {
      const rest = segments.slice(start)
      const path = rest.map((segment) => `/${segment}`).join('')
      // A route that matches only with an empty segment gives way to one that has none there.
      const isLonger = ({ rank }: PathPattern): number => Number(rank.length > rest.length)
      const routes = [...(rest[0] ? routesFrom(rest[0]) : []), ...routesFrom('')]
        .filter(({ pattern }) => pattern.test(path))
        .sort(
          (a, b) =>
            isLonger(a) - isLonger(b) ||
            b.rank.localeCompare(a.rank) ||
            fitOf(b, exchange) - fitOf(a, exchange),
        )
      for (const route of routes) {
        const { operation, dropped, literals } = route
        const parameters = parametersOf(route, path)
        matches.push({ operation, prefix: segments.slice(0, start), dropped, literals, parameters })
      }
    }
    return matches
  }
}
