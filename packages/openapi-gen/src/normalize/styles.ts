import type { FieldEncoding, ParameterLocation, Style } from '../ir/api.ts'
import { asText, type JsonObject } from '../shared/json.ts'
import { type Family, familyOf } from './media-types.ts'
import type { Reader } from './reader.ts'

/**
 * The key for the delimiters of Swagger 2.0's nested arrays. As a symbol, no description can set
 * it.
 */
export const ITEM_DELIMITERS: unique symbol = Symbol('item delimiters')

export type StyleKeywords = JsonObject & { [ITEM_DELIMITERS]?: string[] | undefined }

/** The styles of each location, its default first. */
const STYLES: Record<ParameterLocation, [Style['name'], ...Style['name'][]]> = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'tabDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
}

export function isLocation(location: unknown): location is ParameterLocation {
  return Object.hasOwn(STYLES, String(location))
}

/** The style that `style`, `explode` and `allowReserved` spell out. */
export function readStyle(raw: StyleKeywords, location: ParameterLocation, reader: Reader): Style {
  const allowed = STYLES[location]
  const written = allowed.find((style) => style === raw.style)
  if (raw.style !== undefined && !written) reader.warnings.add('unsupported-style', raw, 'style')
  const name = written ?? allowed[0]
  const explode =
    typeof raw.explode === 'boolean' ? raw.explode : name === 'form' || name === 'cookie'
  // Exploded, the delimited styles have no delimiter left.
  const isPlainForm = explode && name.endsWith('Delimited')
  return {
    name: isPlainForm ? 'form' : name,
    explode,
    allowReserved: raw.allowReserved === true && location !== 'header',
    itemDelimiters: raw[ITEM_DELIMITERS],
  }
}

export const plainStyle = (name: Style['name']): Style => ({
  name,
  explode: name === 'form',
  allowReserved: false,
})

/** How an Encoding Object says that a field of a form or a multipart body is sent. */
export function readFieldEncoding(
  raw: JsonObject,
  family: Family,
  reader: Reader,
): Omit<FieldEncoding, 'name'> {
  // Any of these overrules `contentType`: https://spec.openapis.org/oas/v3.2.0#encoding-object
  if ((raw.style ?? raw.explode ?? raw.allowReserved) !== undefined)
    return { style: readStyle(raw, 'query', reader) }
  const contentType = asText(raw.contentType)?.replace(/[^ -~]/g, '')
  // A form has no header to name a field's type in, so the type shows only in the spelling.
  const isJsonText =
    family === 'urlencoded' && familyOf(contentType?.split(',')[0] ?? '') === 'json'
  return { contentType, style: isJsonText ? plainStyle('json') : undefined }
}
