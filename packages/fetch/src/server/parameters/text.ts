// One piece of wire text, or one part of a multipart body, to the value that it stands for.
import { losslessJson } from '../../codegen/lossless-json.ts'
import type { JsonCodec } from '../../contracts/style.ts'
import { isDataObject } from '../../request/values.ts'
import { type InputPhase, unreadable } from '../errors.ts'
import { watchDepth } from '../limits.ts'
import { type ExpectedShape, mayBeScalar, mayBeStructured } from '../schema/shape.ts'

/** Where text comes from. */
export interface Source {
  part: InputPhase
  /** The limit on nesting. */
  depth: number
  json: JsonCodec
}

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
const INTEGER = /^-?\d+$/

/** How `toJSON` writes a `Date`. */
const ISO_DATE = /^([+-]\d\d)?\d{4}-\d\d-\d\dT[\d:.]+Z$/

/** Whether a value is what a client makes of a `Date`. */
export function isDateText(value: unknown): boolean {
  return typeof value === 'string' && ISO_DATE.test(value)
}

/** What text stands for among the kinds that are not text, if anything. */
function scalarOf(text: string, { kinds }: ExpectedShape): unknown {
  if (kinds.has('boolean') && (text === 'true' || text === 'false')) return text === 'true'
  const isNumber = kinds.has('number') && NUMBER.test(text)
  const isSafeNumber = isNumber && Number.isSafeInteger(Number(text))
  if (kinds.has('bigint') && INTEGER.test(text) && !isSafeNumber) return BigInt(text)
  if (isNumber) return Number(text)
  return kinds.has('date') && !kinds.has('string') && ISO_DATE.test(text)
    ? new Date(text)
    : undefined
}

/** JSON inside a parameter has its bigints and dates as strings. */
function revive(value: unknown, shape: ExpectedShape): unknown {
  const { kinds } = shape
  if (kinds.size === 0) return value
  if (Array.isArray(value)) return value.map((item, index) => revive(item, shape.member(index)))
  if (isDataObject(value)) {
    const entries = Object.entries(value)
    return Object.fromEntries(entries.map(([key, each]) => [key, revive(each, shape.member(key))]))
  }
  const needsReviving = !kinds.has('string') && (kinds.has('bigint') || kinds.has('date'))
  return typeof value === 'string' && needsReviving ? (scalarOf(value, shape) ?? value) : value
}

function parseJson(text: string, shape: ExpectedShape, { part, depth, json }: Source): unknown {
  watchDepth(part, depth)(text)
  try {
    return revive((shape.kinds.has('bigint') ? losslessJson : json).parse(text), shape)
  } catch {
    return undefined
  }
}

/** The value of a parameter or a part that is declared as JSON. */
export function fromJson(
  name: string,
  text: string,
  shape: ExpectedShape,
  source: Source,
): unknown {
  const value = parseJson(text, shape, source)
  if (value === undefined) throw unreadable(source.part, 'not JSON', [name])
  // A call may give `null` for an optional parameter, but a handler is never to get it.
  return value === null && !shape.isRequired ? undefined : value
}

/** Text as the kind of value that is expected. What fits no kind stays text, for the validator to refuse. */
export function fromText(text: string, shape: ExpectedShape, source: Source): unknown {
  const isJson = mayBeStructured(shape) && /^\s*[[{]/.test(text)
  const value = isJson ? parseJson(text, shape, source) : scalarOf(text, shape)
  if (value === undefined) return text
  if (!shape.kinds.has('string')) return value
  // Either may be meant. `007` is no number that a client would have written.
  return (isJson || String(value) === text) && shape.accepts(value) ? value : text
}

/** Whether one piece of text is the whole value, rather than a list of one or an object's members. */
export function isWholeValue(text: string, shape: ExpectedShape, source: Source): boolean {
  if (!mayBeStructured(shape)) return true
  return mayBeScalar(shape) && shape.accepts(fromText(text, shape, source))
}
