// The wire forms are those of https://spec.openapis.org/oas/v3.2.0#style-examples
import { UnsendableValueError } from '../contracts/errors.ts'
import type { DescribedStyle, JsonCodec, ParameterStyle, StyleSyntax } from '../contracts/style.ts'
import { toListItem } from './headers.ts'
import {
  assertBracketKey,
  cookieText,
  encode,
  explodedPairs,
  type Serializer,
  toText,
} from './parameters.ts'
import { simplePath } from './path.ts'
import { toJson, toPlainData } from './plain-data.ts'
import { flatten, isRecord, isStructured, presentEntries } from './values.ts'

/** How a style treats arrays, objects and reserved characters. */
export interface StyleOptions {
  /**
   * Serializes each item or property as a parameter of its own.
   * @default true for `form` and `cookie`, false for the others
   */
  explode?: boolean
  /**
   * Leaves reserved characters and percent escapes as they are, but for those that would end the
   * value or change the route.
   * @default false
   */
  allowReserved?: boolean
}

/** Lets a style tell a server how to read what it writes. */
export function withSyntax(syntax: StyleSyntax | undefined, style: ParameterStyle): DescribedStyle {
  return Object.assign(style, { '~syntax': syntax })
}

/** Wraps a style so that it gets only plain data, and never `null` or `undefined`. */
function styleOf(syntax: StyleSyntax, serialize: ParameterStyle): ParameterStyle {
  return withSyntax(syntax, (name, given) => {
    const value = toPlainData(given, [name])
    return value == null ? [] : serialize(name, value)
  })
}

const percentEncode = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`

/** Percent-encodes a value. Under `allowReserved`, the `reserved` characters and escapes stay. */
function escaper({ allowReserved }: StyleOptions, reserved: string): Serializer {
  if (!allowReserved) return encode
  return (value) =>
    toText(value).replace(/%[\da-f]{2}|./gisu, (piece) => {
      const isEscape = piece.length === 3
      return isEscape || reserved.includes(piece) ? piece : encodeURIComponent(piece)
    })
}

const queryEscaper = (options: StyleOptions): Serializer => escaper(options, ':/?[]@$,;=')
const pathEscaper = (options: StyleOptions): Serializer => escaper(options, ':[]@$&+,;=')

/** Also escapes the characters that separate the members of an array or an object. */
function escapingDelimiters(serialize: Serializer, value: unknown, delimiters: RegExp): Serializer {
  return isStructured(value)
    ? (member) => serialize(member).replace(delimiters, percentEncode)
    : serialize
}

/** An exploded object's `key=value` pairs, else the flat list of members. */
function serializeMembers(
  value: unknown,
  explode: boolean | undefined,
  serialize: Serializer,
): string[] {
  return explode && isRecord(value)
    ? presentEntries(value).map(([key, member]) => `${serialize(key)}=${serialize(member)}`)
    : flatten(value).map(serialize)
}

/** The styles that put the parameter's name before its value. */
function namedPairs(syntax: StyleSyntax, serialize: Serializer): ParameterStyle {
  return styleOf(syntax, (name, value) => {
    if (syntax.explode) return explodedPairs(name, value, serialize)
    const items = flatten(value).map(escapingDelimiters(serialize, value, /,/g))
    return items.length > 0 ? [`${encode(name)}=${items.join()}`] : []
  })
}

/** `simple`, for a path: `blue,black`. */
export function simpleStyle(options: StyleOptions = {}): ParameterStyle {
  const serialize = pathEscaper(options)
  return styleOf({ style: 'simple', explode: options.explode }, (_, value) => [
    serializeMembers(value, options.explode, escapingDelimiters(serialize, value, /[,=]/g)).join(),
  ])
}

/** `label`, for a path: `.blue,black`, or exploded, `.blue.black`. */
export function labelStyle(options: StyleOptions = {}): ParameterStyle {
  const serialize = pathEscaper(options)
  return styleOf({ style: 'label', explode: options.explode }, (_, value) => {
    const serializeMember = escapingDelimiters(serialize, value, options.explode ? /[.=]/g : /,/g)
    return [
      `.${serializeMembers(value, options.explode, serializeMember).join(options.explode ? '.' : ',')}`,
    ]
  })
}

/** `matrix`, for a path: `;color=blue,black`, or exploded, `;color=blue;color=black`. */
export function matrixStyle(options: StyleOptions = {}): ParameterStyle {
  const syntax: StyleSyntax = { style: 'matrix', explode: options.explode }
  const pairs = namedPairs(syntax, escaper(options, ':[]@$&+,'))
  return withSyntax(syntax, (name, value) => pairs(name, value).map((pair) => `;${pair}`))
}

/** For a path parameter that may hold slashes, such as a file's path. Dot segments stay refused. */
export function multiSegmentStyle(): ParameterStyle {
  return styleOf({ style: 'multiSegment' }, (_, value) => [
    toText(value).split('/').map(encode).join('/'),
  ])
}

/** For a path that is a link from the server, such as `/items/7/`. It cannot leave the base URL. */
export function hrefStyle(): ParameterStyle {
  const serialize = escaper({ allowReserved: true }, ':@$&+,;=/')
  return styleOf({ style: 'href' }, (_, value) => [serialize(value).replace(/^\//, '')])
}

/** For a path parameter that may be left out, and its segment with it, as `{page?}` says. */
export function optionalSegment(style: ParameterStyle = simplePath): ParameterStyle {
  const syntax =
    style === simplePath ? { style: 'simple' as const } : (style as DescribedStyle)['~syntax']
  const serialize = withSyntax(syntax, (name, value) => style(name, value))
  return Object.assign(serialize, { isOptional: true })
}

/** `form`, for a query, a cookie or a form field: `color=blue&color=black`, or `color=blue,black`. */
export function formStyle(options: StyleOptions = {}): ParameterStyle {
  return namedPairs({ style: 'form', explode: options.explode ?? true }, queryEscaper(options))
}

/**
 * `spaceDelimited`, `pipeDelimited` and Swagger's `tsv`: `color=blue%7Cblack`. The delimiter itself
 * is sent percent-encoded, so an item that holds one is refused.
 */
export function delimitedStyle(
  delimiter: ' ' | '|' | '\t',
  options: StyleOptions = {},
): ParameterStyle {
  const serialize = queryEscaper(options)
  const separator = percentEncode(delimiter)
  return styleOf({ style: 'delimited', delimiter }, (name, value) => {
    const items = flatten(value).map(serialize)
    if (isStructured(value) && items.some((item) => item.toUpperCase().includes(separator))) {
      throw new UnsendableValueError([name], `an item holds its delimiter, ${toJson(delimiter)}`)
    }
    return items.length > 0 ? [`${encode(name)}=${items.join(separator)}`] : []
  })
}

/** `deepObject`, to any depth: `filter[size][0]=10`. A key that holds a bracket is refused. */
export function deepObjectStyle(options: StyleOptions = {}): ParameterStyle {
  const serialize = queryEscaper(options)
  const pairs = (name: string, keys: string[], value: unknown): string[] => {
    if (!isStructured(value)) {
      return [`${encode(name + keys.map((key) => `[${key}]`).join(''))}=${serialize(value)}`]
    }
    const entries = presentEntries(Array.isArray(value) ? flatten(value) : value)
    return entries.flatMap(([key, member]) => {
      assertBracketKey(key, [name, ...keys])
      return pairs(name, [...keys, key], member)
    })
  }
  return styleOf({ style: 'deepObject' }, (name, value) => pairs(name, [], value))
}

/** `simple`, for a header. Nothing is encoded, so an item with a comma outside quotes is refused. */
export function headerStyle({ explode }: Pick<StyleOptions, 'explode'> = {}): ParameterStyle {
  return styleOf({ style: 'header', explode }, (name, value) => {
    if (!isStructured(value)) return [toText(value)]
    const key = explode && isRecord(value) && Object.keys(value).find((key) => key.includes('='))
    if (key) throw new UnsendableValueError([name, key], 'a key holds "="')
    return serializeMembers(value, explode, (item) => toListItem(name, item))
  })
}

/** OpenAPI 3.2's `cookie`: like `form`, but values go unencoded wherever a cookie allows. */
export function cookieStyle({
  explode = true,
}: Pick<StyleOptions, 'explode'> = {}): ParameterStyle {
  return namedPairs({ style: 'cookie', explode }, cookieText)
}

/** For a parameter whose `content` is JSON. A `querystring` one is the whole query. */
export function jsonStyle(
  location: 'path' | 'query' | 'querystring' | 'header' | 'cookie',
  codec: JsonCodec = JSON,
): ParameterStyle {
  const unicodeEscape = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  const isNamed = location === 'query' || location === 'cookie'
  return withSyntax({ style: 'json', isNamed }, (name, value) => {
    const text = toJson(value, codec, [name])
    if (location === 'header') return [text.replace(/[^ -~]/g, unicodeEscape)]
    return [isNamed ? `${encode(name)}=${encode(text)}` : encode(text)]
  })
}

/** For OpenAPI 3.2's `querystring` parameter of text: the value is the whole query. */
export function querystringStyle(): ParameterStyle {
  const serialize = escaper({ allowReserved: true }, ':/?[]@$&+,;=')
  return styleOf({ style: 'querystring' }, (_, value) => [serialize(value)])
}
