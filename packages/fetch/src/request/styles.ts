// The wire forms are those of https://spec.openapis.org/oas/v3.2.0#style-examples
import type { JsonCodec, ParameterStyle } from '../client/definition.ts'
import { encode, flatten, isStructured, presentEntries, toText } from './values.ts'

/** How a style treats arrays, objects and reserved characters. */
export interface StyleOptions {
  /**
   * Spells each item or property as a parameter of its own.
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

type Escape = (value: unknown) => string

const percent = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`

/** Percent-encodes a value, less the `reserved` characters if they are allowed. */
function escaper({ allowReserved }: StyleOptions, reserved: string): Escape {
  if (!allowReserved) return encode
  return (value) =>
    toText(value).replace(/%[\da-f]{2}|./gisu, (piece) =>
      piece.length === 3 || reserved.includes(piece) ? piece : encodeURIComponent(piece),
    )
}

const queryEscaper = (options: StyleOptions): Escape => escaper(options, ':/?[]@$,;=')
const pathEscaper = (options: StyleOptions): Escape => escaper(options, ':[]@$&+,;=')

/** Also escapes the characters that separate the members of an array or an object. */
function guarding(spell: Escape, value: unknown, delimiters: RegExp): Escape {
  return isStructured(value) ? (member) => spell(member).replace(delimiters, percent) : spell
}

function isRecord(value: unknown): value is object {
  return isStructured(value) && !Array.isArray(value)
}

/** An exploded object's `key=value` pairs, else the flat list of members. */
function members(value: unknown, explode: boolean | undefined, spell: Escape): string[] {
  return explode && isRecord(value)
    ? presentEntries(value).map(([key, member]) => `${spell(key)}=${spell(member)}`)
    : flatten(value).map(spell)
}

/** Styles that name the parameter. `plain` spells a name, and `spell` a value. */
function namedPairs(explode: boolean, plain: Escape, spell: Escape): ParameterStyle {
  const pairs: ParameterStyle = (name, value) => {
    if (explode && isRecord(value)) return presentEntries(value).flatMap((entry) => pairs(...entry))
    const items = flatten(value).map(explode ? spell : guarding(spell, value, /,/g))
    const values = explode || items.length === 0 ? items : [items.join()]
    return values.map((text) => `${plain(name)}=${text}`)
  }
  return pairs
}

/** `simple`, for a path: `blue,black`. */
export function simpleStyle(options: StyleOptions = {}): ParameterStyle {
  const spell = pathEscaper(options)
  return (_, value) => [members(value, options.explode, guarding(spell, value, /[,=]/g)).join()]
}

/** `label`, for a path: `.blue,black`, or exploded, `.blue.black`. */
export function labelStyle(options: StyleOptions = {}): ParameterStyle {
  const spell = pathEscaper(options)
  return (_, value) => {
    const guarded = guarding(spell, value, options.explode ? /[.=]/g : /,/g)
    return [`.${members(value, options.explode, guarded).join(options.explode ? '.' : ',')}`]
  }
}

/** `matrix`, for a path: `;color=blue,black`, or exploded, `;color=blue;color=black`. */
export function matrixStyle(options: StyleOptions = {}): ParameterStyle {
  const pairs = namedPairs(options.explode ?? false, encode, escaper(options, ':[]@$&+,'))
  return (name, value) => pairs(name, value).map((pair) => `;${pair}`)
}

/** For a path parameter that may hold slashes, such as a file's path. Dot segments stay refused. */
export function multiSegmentStyle(): ParameterStyle {
  return (_, value) => [toText(value).split('/').map(encode).join('/')]
}

/** `form`, for a query, a cookie or a form field: `color=blue&color=black`, or `color=blue,black`. */
export function formStyle(options: StyleOptions = {}): ParameterStyle {
  return namedPairs(options.explode ?? true, encode, queryEscaper(options))
}

/**
 * `spaceDelimited`, `pipeDelimited` and Swagger's `tsv`: `color=blue%7Cblack`. The delimiter itself
 * is sent percent-encoded, so one inside an item is encoded twice.
 */
export function delimitedStyle(
  delimiter: ' ' | '|' | '\t',
  options: StyleOptions = {},
): ParameterStyle {
  const spell = queryEscaper(options)
  const joint = percent(delimiter)
  return (name, value) => {
    if (!isStructured(value)) return [`${encode(name)}=${spell(value)}`]
    const items = flatten(value).map((item) => spell(item).replaceAll(joint, encode(joint)))
    return items.length ? [`${encode(name)}=${items.join(joint)}`] : []
  }
}

/** `deepObject`, to any depth: `filter[size][0]=10`. A bracket inside a key is encoded twice. */
export function deepObjectStyle(options: StyleOptions = {}): ParameterStyle {
  const spell = queryEscaper(options)
  const pairs: ParameterStyle = (name, value) =>
    isStructured(value)
      ? presentEntries(Array.isArray(value) ? flatten(value) : value).flatMap(([key, member]) =>
          pairs(`${name}[${key.replace(/[[\]]/g, percent)}]`, member),
        )
      : [`${encode(name)}=${spell(value)}`]
  return pairs
}

/** `simple`, for a header. Nothing is percent-encoded but a delimiter inside a member. */
export function headerStyle({ explode }: Pick<StyleOptions, 'explode'> = {}): ParameterStyle {
  return (_, value) =>
    members(value, explode, guarding(toText, value, explode && isRecord(value) ? /[,=]/g : /,/g))
}

/** Text for a cookie, with only what a cookie cannot hold percent-encoded. */
export function cookieText(value: unknown): string {
  return toText(value).replace(/[^!-:<-~]+/g, encodeURIComponent)
}

/** OpenAPI 3.2's `cookie`: like `form`, but values go unencoded wherever a cookie allows. */
export function cookieStyle({
  explode = true,
}: Pick<StyleOptions, 'explode'> = {}): ParameterStyle {
  return namedPairs(explode, encode, cookieText)
}

/** For a parameter whose `content` is JSON. A `querystring` one is the whole query. */
export function jsonStyle(
  location: 'path' | 'query' | 'querystring' | 'header' | 'cookie',
  codec: JsonCodec = JSON,
): ParameterStyle {
  const unicode = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return (name, value) => {
    const text = codec.stringify(value)
    if (location === 'header') return [text.replace(/[^ -~]/g, unicode)]
    const isNamed = location === 'query' || location === 'cookie'
    return [isNamed ? `${encode(name)}=${encode(text)}` : encode(text)]
  }
}

/** For OpenAPI 3.2's `querystring` parameter of text: the value is the whole query. */
export function querystringStyle(): ParameterStyle {
  const spell = escaper({ allowReserved: true }, ':/?[]@$&+,;=')
  return (_, value) => [spell(value)]
}
