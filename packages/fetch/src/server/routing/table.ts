// Finds a request's route in a tree of segments, so the time depends on the path and not on the
// number of routes.

import { getOrCreate } from '../../contracts/memoize.ts'
import { decodeEscapes } from '../parameters/escapes.ts'
import type { Target } from './target.ts'
import {
  matchConditions,
  matchSegment,
  type PathValues,
  type Segment,
  type Template,
} from './template.ts'

/** A route that a request is for. */
export interface Match<Route> {
  route: Route
  params: PathValues
}

interface Entry<Route> {
  route: Route
  names: string[]
  template: Template
}

interface Node<Route> {
  literals: Map<string, Node<Route>>
  /** The most specific first. */
  patterns: { segment: Segment; node: Node<Route> }[]
  byMethod: Map<string, Entry<Route>[]>
}

/** A parameter that spans segments is tried at each length, up to this many segments into the path. */
const MAX_SPAN = 128

const createNode = <Route>(): Node<Route> => ({
  literals: new Map(),
  patterns: [],
  byMethod: new Map(),
})

const EMPTY_SEGMENT: Segment = { literals: [''], names: [], spans: false, isOptional: false }

const conditionCount = ({ template }: Entry<unknown>): number =>
  template.query.length + template.selectors.length

function childOf<Route>(parent: Node<Route>, segment: Segment): Node<Route> {
  const { literals, patterns } = parent
  if (segment.names.length === 0) {
    // `/caf%c3%a9`, `/caf%C3%A9` and `/%63af%C3%A9` are one path.
    const key = decodeEscapes(segment.literals.join(''))
    return getOrCreate(literals, key, createNode<Route>)
  }
  const idOf = ({ literals, spans }: Segment): string => JSON.stringify([literals, spans])
  const known = patterns.find((pattern) => idOf(pattern.segment) === idOf(segment))
  if (known) return known.node
  const node = createNode<Route>()
  patterns.push({ segment, node })
  patterns.sort(
    ({ segment: a }, { segment: b }) =>
      b.literals.join('').length - a.literals.join('').length || Number(a.spans) - Number(b.spans),
  )
  return node
}

/** Routes by method and path. From the left, a literal segment wins over a parameter. */
export class RouteTable<Route> {
  readonly #root = createNode<Route>()

  add(method: string, template: Template, route: Route): void {
    const insert = (node: Node<Route>, at: number, names: string[]): void => {
      const segment = template.segments[at]
      if (segment) {
        insert(childOf(node, segment), at + 1, [...names, ...segment.names])
        if (segment.isOptional) insert(node, at + 1, names)
      } else if (node === this.#root) {
        // With its only segment left out, a path is still `/`.
        insert(childOf(node, EMPTY_SEGMENT), at, names)
      } else {
        const entries = [...(node.byMethod.get(method) ?? []), { route, names, template }]
        entries.sort((a, b) => conditionCount(b) - conditionCount(a))
        node.byMethod.set(method, entries)
      }
    }
    insert(this.#root, 0, [])
  }

  /** The route for a request. Where a path has no HEAD, its GET will do. */
  find(method: string, target: Target, headers: Headers): Match<Route> | undefined {
    const choose = (entries: Entry<Route>[] | undefined, values: string[]) => {
      for (const entry of entries ?? []) {
        const { route, names, template } = entry
        const params = conditionCount(entry)
          ? matchConditions(template, target.search, headers)
          : []
        if (!params) continue
        for (const [at, name] of names.entries()) params.push([name, values[at] as string])
        return { route, params }
      }
      return undefined
    }
    return this.#walk(
      target.path,
      ({ byMethod }, values) =>
        choose(byMethod.get(method), values) ??
        (method === 'HEAD' ? choose(byMethod.get('GET'), values) : undefined),
    )
  }

  /** The methods that a URL has routes for. */
  methodsOf(target: Target, headers: Headers): string[] {
    const methods = new Set<string>()
    this.#walk(target.path, ({ byMethod }) => {
      for (const method of byMethod.keys()) methods.add(method)
    })
    return [...methods.add('HEAD')].filter((method) => this.find(method, target, headers)).sort()
  }

  /** Visits each node that a path leads to, the most specific first, until one gives a result. */
  #walk<Result>(
    path: string,
    visit: (node: Node<Route>, values: string[]) => Result | undefined,
  ): Result | undefined {
    const texts = path.split('/')
    const step = (node: Node<Route>, at: number, values: string[]): Result | undefined => {
      if (at === texts.length) return visit(node, values)
      const literal = node.literals.get(decodeEscapes(texts[at] as string))
      let result = literal && step(literal, at + 1, values)
      for (const { segment, node: child } of node.patterns) {
        const last = segment.spans ? Math.min(texts.length, MAX_SPAN) : at + 1
        for (let end = at + 1; end <= last && !result; end++) {
          const text = end === at + 1 ? (texts[at] as string) : texts.slice(at, end).join('/')
          const found = matchSegment(segment, text)
          result = found && step(child, end, [...values, ...found])
        }
      }
      return result
    }
    return step(this.#root, 1, [])
  }
}
