import type { Origin, Style } from '../ir/api.ts'
import type { DescribedParameter } from '../ir/described.ts'
import { STRING } from '../ir/schema.ts'
import type { JsonObject } from '../shared/json.ts'
import type { Context } from './context.ts'
import { plainStyle } from './styles.ts'
import type { WarningKind } from './warnings.ts'

const PLACEHOLDER = /\{([^{}]+)\}/g

/** Each segment is a level of the client's tree. Real paths have some 20, and servers refuse long ones. */
const MAX_SEGMENTS = 100
const MAX_LENGTH = 4000

/** A message for a path that is too long or too deep, else nothing. */
export function exceededLimitOf(path: string): string | undefined {
  if (path.split('/', MAX_SEGMENTS + 2).length > MAX_SEGMENTS + 1)
    return `this path has more than the limit of ${MAX_SEGMENTS} segments`
  return path.length > MAX_LENGTH
    ? `this path is longer than the limit of ${MAX_LENGTH} characters`
    : undefined
}

/** A placeholder's name without what routers add: `{+id}`, `{*id}`, `{id*}`, `{id=a/*}`, `{id:int}`. */
function bareName(written: string): string {
  return written.replace(/^[+*]+|[+*?]$|[=:].*/g, '').trim() || written
}

/** Whether a path that has no first slash starts with a link, as Pulp's `{repo_href}sync/` does. */
function isHref(name: string, rest: string): boolean {
  return /(href|ur[il]|link|path)$/i.test(name) || /^[a-z]/i.test(rest)
}

/**
 * Drops what only repeats query parameters in a path: RFC 6570's `{?q}`, and pairs such as
 * `?q={q}`.
 */
function withoutQueryPlaceholders(path: string, parameters: readonly DescribedParameter[]): string {
  const isPathParameter = (name: string) =>
    parameters.some((parameter) => parameter.location === 'path' && parameter.name === name)
  const isQuery = (name: string) =>
    parameters.some((parameter) => parameter.location === 'query' && parameter.name === name)
  return path
    .replace(/\{[?&][^{}]*\}/g, '')
    .replace(/\?([^#{}]*(?:\{[^{}]*\}[^#{}]*)*)(?=#|$)/, (_, query: string) => {
      const kept = query.split('&').filter((pair) => {
        const [, name = '', placeholder] = /^([^=]*)=\{([^{}]+)\}$/.exec(pair) ?? []
        return placeholder === undefined || isPathParameter(placeholder) || !isQuery(name)
      })
      return kept.some(Boolean) ? `?${kept.join('&')}` : ''
    })
}

/** The style that a placeholder's spelling asks for, if it spans several segments. */
function styleOfPlaceholder(text: string, isLink: boolean): Style | undefined {
  if (isLink) return plainStyle('href')
  // As in `{+path}`, `{path*}`, `{name=shelves/*}` and `{rest:path}`.
  return /^[+*]|[+*]$|=.*\/|:path$/.test(text) ? plainStyle('multiSegment') : undefined
}

function stringParameter(name: string, origin: Origin): DescribedParameter {
  const style = plainStyle('simple')
  return { name, location: 'path', required: true, schema: STRING, style, origin }
}

/** Makes a path and its parameters agree: each placeholder has a parameter, and each parameter a place. */
export function reconcilePath(
  written: string,
  declared: readonly DescribedParameter[],
  operation: JsonObject,
  { reader }: Context,
): { path: string; parameters: DescribedParameter[] } {
  const unplaced = new Map(
    declared
      .filter(({ location }) => location === 'path')
      .map((parameter) => [parameter.name, parameter]),
  )
  const placed = new Map<string, DescribedParameter>()
  const undeclared: string[] = []
  const [route = '', ...fragment] = withoutQueryPlaceholders(
    written.replace(/^\/?/, '/'),
    declared,
  ).split('#')

  // Express writes `/:id`. That is a placeholder only if such a parameter is declared.
  const braced = route.replace(/\/:([\w-]+)(?=\/|$)/g, (segment, name: string) =>
    unplaced.has(name) ? `/{${name}}` : segment,
  )
  const path = braced.replace(PLACEHOLDER, (placeholder, text: string, offset: number) => {
    const name = unplaced.has(text) || placed.has(text) ? text : bareName(text)
    if (placed.has(name)) return `{${name}}`
    if (!unplaced.has(name)) undeclared.push(name)
    const parameter = unplaced.get(name) ?? stringParameter(name, operation)
    const rest = braced.slice(offset + placeholder.length)
    const isLink = offset === 1 && written.startsWith('{') && isHref(name, rest)
    const isWholeSegment = braced[offset - 1] === '/' && /^(\/|$)/.test(rest)
    const isOptional = text.endsWith('?') && isWholeSegment
    const style = styleOfPlaceholder(text, isLink) ?? parameter.style
    placed.set(name, { ...parameter, style, required: !isOptional })
    unplaced.delete(name)
    return `{${name}}`
  })
  const warn = (kind: WarningKind, names: string[]): void => {
    const detail = names.map((name) => `parameter ${JSON.stringify(name)}`).join(', ')
    if (detail) reader.warnings.add(kind, operation, undefined, detail)
  }
  warn('undeclared-path-parameter', undeclared)
  warn('unused-path-parameter', [...unplaced.keys()])
  return {
    path: [path, ...fragment].join('#'),
    parameters: [...placed.values(), ...declared.filter(({ location }) => location !== 'path')],
  }
}
