import type { Endpoint } from '../../contracts/definition.ts'
import type { OptionalSegmentStyle, ParameterStyles } from '../../contracts/style.ts'
import { own } from '../../request/values.ts'
import { syntaxOf } from '../parameters/syntax.ts'

/** One segment of a path: text, with a parameter between each two pieces of it. */
export interface Segment {
  /** `{name}.{ext}` has '', '.' and ''. */
  literals: string[]
  names: string[]
  /** Whether a value may hold slashes, so that this stands for one segment or more. */
  spans: boolean
  isOptional: boolean
}

/** What a request must look like to be for a route. */
export interface Template {
  segments: Segment[]
  /** The pairs in the template's own query. Both a name and a value may hold parameters. */
  query: [name: Segment, value: Segment][]
  /** Descriptions of RPC-style APIs tell routes on one URL apart as `/#Action=Name`. */
  selectors: [name: string, value: string][]
}

/** The values of a path's parameters, still escaped, and without their style's prefix. */
export type PathValues = [name: string, text: string][]

/** The scheme and the host at the start of a URL. */
export const ORIGIN_PATTERN = /^(\w+:)?\/\/[^/?]*/

/** The base for parsing a template that has no origin. */
export const NO_ORIGIN = 'http://relative.invalid'

/** Stands for the parameter at this index of a URL's pieces. `markParameters` writes it. */
const MARK = /fetchtree(\d+)param/

function segmentOf(text: string, pieces: readonly string[], styles?: ParameterStyles): Segment {
  // Text and the indexes of parameters, in turn.
  const parts = text.split(MARK)
  const names = parts.flatMap((part, at) => (at % 2 ? (pieces[Number(part)] as string) : []))
  const syntaxes = names.map((name) => syntaxOf(own(styles, name)))
  // The prefix of `label` and `matrix` is matched as text, which also separates `{id}{format}`.
  const literals = parts
    .filter((_, at) => at % 2 === 0)
    .map((literal, at) => literal + (syntaxes[at]?.prefix ?? ''))
  const first: OptionalSegmentStyle | undefined = own(styles, names[0] ?? '')
  const isOnlyParameter = parts.length === 3 && !parts[0] && !parts[2]
  return {
    literals,
    names,
    spans: syntaxes.some((syntax) => syntax?.keepsSlashes),
    isOptional: first?.isOptional === true && isOnlyParameter,
  }
}

/** A URL's pieces as one text that `URL` can parse, with a mark for each parameter. */
export function markParameters(pieces: readonly string[]): string {
  return pieces.map((piece, at) => (at % 2 ? `fetchtree${at}param` : piece)).join('')
}

/** The template of a route whose whole URL is `pieces`. Its origin plays no part. */
export function parseTemplate(
  pieces: readonly string[],
  { route, definition }: Endpoint,
): Template {
  // `URL` escapes the text as it does in a request, and resolves a base such as `./api`.
  const url = new URL(markParameters(pieces).replace(ORIGIN_PATTERN, '') || '/', NO_ORIGIN)
  const parse = (text: string): Segment => segmentOf(text, pieces, definition.params?.styles)
  const [, fragment = ''] = route.path.split('#')
  return {
    segments: url.pathname.split('/').slice(1).map(parse),
    query: [...url.searchParams].map(([name, value]) => [parse(name), parse(value)]),
    selectors: [...new URLSearchParams(fragment)].filter(([, value]) => value),
  }
}

/**
 * The values of a segment's parameters, or nothing if the text does not fit. The first takes all
 * that it can, so `a.b.c` is `a.b` and `c`. A pattern would need polynomial time for that.
 */
export function matchSegment({ literals }: Segment, text: string): string[] | undefined {
  const first = literals[0] as string
  if (literals.length === 1) return text === first ? [] : undefined
  const last = literals.at(-1) as string
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined

  const values: string[] = []
  let end = text.length - last.length
  for (let at = literals.length - 2; at > 0; at--) {
    const literal = literals[at] as string
    const start = text.lastIndexOf(literal, end - literal.length - 1)
    if (start <= first.length) return undefined
    values.unshift(text.slice(start + literal.length, end))
    end = start
  }
  return end > first.length ? [text.slice(first.length, end), ...values] : undefined
}

/** The parameters in a template's own query, or nothing if the request does not meet its conditions. */
export function matchConditions(
  { query, selectors }: Template,
  search: string,
  headers: Headers,
): PathValues | undefined {
  const given = new URLSearchParams(search)
  const isSelected = selectors.every(([name, value]) => {
    const header = /^[\w-]+$/.test(name) ? headers.get(name) : null
    return (given.get(name) ?? header ?? value) === value
  })
  const params: PathValues = []
  for (const [name, value] of query) {
    const matches = [...given].map(([key, text]) => {
      const [inName, inValue] = [matchSegment(name, key), matchSegment(value, text)]
      return inName && inValue && [...inName, ...inValue]
    })
    const values = matches.find(Boolean)
    if (!values) return undefined
    for (const [at, parameter] of [...name.names, ...value.names].entries())
      params.push([parameter, (values[at] as string).replaceAll('%', '%25')])
  }
  return isSelected ? params : undefined
}
