import type { DescribedParameter } from '../ir/described.ts'
import { STRING } from '../ir/schema.ts'
import type { JsonObject } from '../json.ts'
import type { Context } from './context.ts'
import { plainStyle } from './styles.ts'
import type { WarningKind } from './warnings.ts'

const PLACEHOLDER = /\{([^{}]+)\}/g

/** Each segment is a level of the client's tree. Real paths have some 20, and servers refuse long ones. */
const MAX_SEGMENTS = 100
const MAX_LENGTH = 4000

/** Why a path is more than can be generated, if it is. */
export function excessOf(path: string): string | undefined {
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

/** Drops the pairs of a path's own query that only repeat query parameters, as in `?q={q}`. */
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

/** Makes a path and its parameters agree: each placeholder has a parameter, and each parameter a place. */
export function fitPath(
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

  const path = route
    .replace(/\/:([\w-]+)(?=\/|$)/g, (segment, name: string) =>
      unplaced.has(name) ? `/{${name}}` : segment,
    )
    .replace(PLACEHOLDER, (placeholder, text: string, offset: number, whole: string) => {
      const name = unplaced.has(text) || placed.has(text) ? text : bareName(text)
      if (!placed.has(name)) {
        const parameter = unplaced.get(name)
        if (!parameter) undeclared.push(name)
        const known = parameter ?? {
          name,
          location: 'path',
          required: true,
          schema: STRING,
          style: plainStyle('simple'),
          origin: operation,
        }
        const rest = whole.slice(offset + placeholder.length)
        const isLink = offset === 1 && written.startsWith('{') && isHref(name, rest)
        const isGreedy = /^[+*]|[+*]$|=.*\/|:path$/.test(text)
        const isOptional = text.endsWith('?') && whole[offset - 1] === '/' && /^(\/|$)/.test(rest)
        const style = isLink
          ? plainStyle('href')
          : isGreedy
            ? plainStyle('multiSegment')
            : known.style
        placed.set(name, { ...known, style, required: !isOptional })
        unplaced.delete(name)
      }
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
