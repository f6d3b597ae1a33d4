// Reads the path, the query and the cookies. Each function gets a route's rules once, and then
// serves all of its requests.
import type { ParameterGroup } from '../../contracts/definition.ts'
import type { ParameterStyles } from '../../contracts/style.ts'
import { andThen, type MaybePromise } from '../../contracts/zod.ts'
import { decodeField } from '../../request/text.ts'
import { unreadable } from '../errors.ts'
import type { PathValues } from '../routing/table.ts'
import { readValues } from '../schema/read-values.ts'
import { ANYTHING, type Shape } from '../schema/shape.ts'
import type { Reading } from '../schema/validate.ts'
import { type Decode, fromDelimited } from './delimited.ts'
import { fromPairs, type PairRules, parsePairs, setOwn } from './pairs.ts'
import { SIMPLE, type Syntax, syntaxOf } from './syntax.ts'
import type { Source } from './text.ts'

/** What a route says of one location. */
export interface LocationRules extends ParameterGroup {
  source: Source
  /** Names that are no parameter unless they are declared, such as that of an API key. */
  reserved: readonly string[]
  /** Drops the properties that a handler is not to get. */
  filter(values: Record<string, unknown>): Record<string, unknown>
}

/** Most text has no escape in it. */
export const decodeQuery: Decode = (raw) => (/[%+]/.test(raw) ? decodeField(raw) : raw)

/** Outside a query, a plus is no space. */
const decodeEscapes: Decode = (raw) => decodeQuery(raw.replaceAll('+', '%2B'))

/** A client escapes only what a cookie cannot hold, so any other escape is part of the value. */
export const decodeCookie: Decode = (raw) =>
  raw.replace(/(%[89a-f][\da-f])+|%([01][\da-f]|2[02c]|3b|5c|7f)/gi, decodeField)

/** The syntax of each parameter whose style can be read. */
export function syntaxesOf(styles: ParameterStyles = {}): Map<string, Syntax> {
  return new Map(
    Object.entries(styles).flatMap(([name, style]) => {
      const syntax = syntaxOf(style)
      return syntax ? [[name, syntax] as const] : []
    }),
  )
}

function fromSegment(
  name: string,
  raw: string,
  syntax: Syntax,
  shape: Shape,
  source: Source,
): unknown {
  const decode: Decode = (text) => {
    try {
      return text.includes('%') ? decodeURIComponent(text) : text
    } catch {
      throw unreadable('params', 'a percent escape is not UTF-8', [name])
    }
  }
  if (syntax.isLink) return `/${decode(raw)}`
  if (!syntax.isNamed) return fromDelimited({ name, raw, decode }, syntax, shape, source)

  const rules = { source, syntaxes: new Map([[name, syntax]]), decoderOf: () => decode }
  const group = { ...ANYTHING, member: (key: unknown) => (key === name ? shape : ANYTHING) }
  return fromPairs(parsePairs(raw, ';', decode), group, rules)[name]
}

/** A validator may know only some of the path's parameters, and strip the others. */
function withAllParams(reading: Reading): Reading {
  const { wire, value } = reading as { wire: object; value?: object }
  const isComplete = value && Object.keys(wire).every((name) => name in value)
  return isComplete ? reading : { ...reading, value: { ...wire, ...value } }
}

/** Reads path parameters. */
export function paramsReader(rules: LocationRules): (raw: PathValues) => MaybePromise<Reading> {
  const { validator, source, filter } = rules
  const syntaxes = syntaxesOf(rules.styles)
  return (raw) => {
    const reading = readValues(validator, (group) => {
      const values: Record<string, unknown> = {}
      for (const [name, text] of raw) {
        const syntax = syntaxes.get(name) ?? SIMPLE
        setOwn(values, name, fromSegment(name, text, syntax, group.member(name), source))
      }
      return filter(values)
    })
    return andThen(reading, withAllParams)
  }
}

function withoutReserved(
  pairs: Map<string, string[]>,
  reserved: readonly string[],
  { names }: Shape,
): Map<string, string[]> {
  if (reserved.length === 0) return pairs
  const unwanted = reserved.filter((name) => pairs.has(name) && !names.includes(name))
  return unwanted.length ? new Map([...pairs].filter(([name]) => !unwanted.includes(name))) : pairs
}

/** Reads a query, given without its `?`. */
export function queryReader(rules: LocationRules): (search: string) => MaybePromise<Reading> {
  const { validator, source, reserved, filter } = rules
  const syntaxes = syntaxesOf(rules.styles)
  const pairRules: PairRules = { source, syntaxes, decoderOf: () => decodeQuery }
  const whole = [...syntaxes].find(([, { isNamed }]) => !isNamed)
  if (!whole) {
    return (search) => {
      const pairs = parsePairs(search, '&', decodeQuery)
      return readValues(validator, (group) =>
        filter(fromPairs(withoutReserved(pairs, reserved, group), group, pairRules)),
      )
    }
  }
  // OpenAPI 3.2's `querystring`. Text has its own escapes, so it stays as it was sent.
  const [name, syntax] = whole
  const decode = syntax.format === 'json' ? decodeQuery : String
  return (search) => {
    const isOwn = (pair: string) => !reserved.includes(decodeQuery(pair.replace(/=.*/s, '')))
    const raw = search.split('&').filter(isOwn).join('&')
    return readValues(validator, (group) =>
      filter(
        raw
          ? { [name]: fromDelimited({ name, raw, decode }, syntax, group.member(name), source) }
          : {},
      ),
    )
  }
}

/** The cookies of a `cookie` header. Their values are still escaped. */
export function parseCookies(header: string | null): Map<string, string[]> {
  const pairs = header?.split(';').map((pair) => pair.trim()) ?? []
  return parsePairs(pairs.join(';'), ';', decodeEscapes)
}

/** Reads a `cookie` header. */
export function cookiesReader(
  rules: LocationRules,
): (header: string | null) => MaybePromise<Reading> {
  const { validator, source, reserved, filter } = rules
  const syntaxes = syntaxesOf(rules.styles)
  const decoderOf = ({ escapesPercent }: Syntax): Decode =>
    escapesPercent ? decodeEscapes : decodeCookie
  return (header) => {
    const pairs = parseCookies(header)
    return readValues(validator, (group) => {
      const own = withoutReserved(pairs, reserved, group)
      const values = fromPairs(own, group, { source, syntaxes, decoderOf })
      // A browser adds every cookie of the site, which a closed schema would refuse.
      const isDeclared = (name: string) => group.isMap || group.names.includes(name)
      return filter(Object.fromEntries(Object.entries(values).filter(([name]) => isDeclared(name))))
    })
  }
}
