// A value whose members are in one piece of text: `blue,black`, `R,100,G,200` or `R=100,G=200`.
import { type ExpectedShape, mayBeStructured } from '../schema/shape.ts'
import { type Decode, noDecoding } from './escapes.ts'
import type { Syntax } from './syntax.ts'
import { fromJson, fromText, isWholeValue, type Source } from './text.ts'

/** Text that is still escaped, with the way to undo that. */
export interface EscapedText {
  name: string
  raw: string
  decode: Decode
}

/** A header has no escapes, so a comma inside quotes belongs to its item. */
function splitHeader(text: string): string[] {
  const items = ['']
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"?|[^",]+|,/gs)) {
    if (token === ',') items.push('')
    else items[items.length - 1] += token
  }
  return items.map((item) => item.trim())
}

/** An item of a list, which may be a list with a delimiter of its own. */
export function fromItem(
  text: string,
  shape: ExpectedShape,
  [delimiter, ...deeper]: readonly string[],
  source: Source,
): unknown {
  if (delimiter === undefined || !shape.kinds.has('array')) return fromText(text, shape, source)
  const items = text ? text.split(delimiter) : []
  return items.map((item, index) => fromItem(item, shape.member(index), deeper, source))
}

function objectOf(entries: [string, string][], shape: ExpectedShape, source: Source): object {
  return Object.fromEntries(
    entries.map(([key, text]) => [key, fromText(text, shape.member(key), source)]),
  )
}

/** The keys and values in a list of members, or nothing if it is not that of an object. */
function entriesOf(items: string[], hasPairs: boolean): [string, string][] | undefined {
  if (hasPairs) {
    const pairs = items.map((item) => /^([^=]*)=(.*)$/s.exec(item)?.slice(1) as [string, string])
    return pairs.every(Boolean) ? pairs : undefined
  }
  if (items.length % 2) return undefined
  return items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]] as [string, string]]))
}

/** The value of one piece of text in a style that is not exploded into pairs. */
export function fromDelimited(
  { name, raw, decode }: EscapedText,
  syntax: Syntax,
  shape: ExpectedShape,
  source: Source,
): unknown {
  const text = decode(raw)
  if (syntax.format === 'json') return fromJson(name, text, shape, source)
  const { delimiter = ',', hasPairs, innerDelimiters } = syntax
  const { kinds } = shape
  if (!mayBeStructured(shape)) return fromText(text, shape, source)

  // A comma or a dot is escaped inside an item, so only a bare one splits. But many clients escape
  // them all, which is safe to undo where no item can hold one.
  const itemKinds = shape.member(0).kinds
  const isNumberList = delimiter === ',' && itemKinds.has('number') && !itemKinds.has('string')
  const splitsBeforeDecoding = /[,.]/.test(delimiter) && !isNumberList
  const whole = splitsBeforeDecoding ? raw : text
  const decodeItem = splitsBeforeDecoding ? decode : noDecoding
  const pieces = source.part === 'headers' ? splitHeader(whole) : whole.split(delimiter)
  // `tags=` is a list of one empty string, since a client leaves an empty list out.
  const isEmptyList = !whole && !(syntax.isNamed && itemKinds.has('string'))
  const items = isEmptyList ? [] : pieces
  if (items.length < 2 && isWholeValue(text, shape, source)) return fromText(text, shape, source)

  const entries = kinds.has('object') ? entriesOf(items, hasPairs) : undefined
  const decoded = entries?.map((entry) => entry.map(decodeItem) as [string, string])
  const object = decoded && objectOf(decoded, shape, source)
  if (!kinds.has('array')) return object ?? text
  if (object && shape.accepts(object)) return object
  return items.map((each, at) =>
    fromItem(decodeItem(each), shape.member(at), innerDelimiters, source),
  )
}
