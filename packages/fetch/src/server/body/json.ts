import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import type { JsonCodec } from '../../contracts/style.ts'
import type { Validator } from '../../contracts/validator.ts'
import { isStructured, own } from '../../request/values.ts'
import { nodeOf } from '../../schema/validators.ts'
import { unreadable } from '../errors.ts'
import { ISO_DATE } from '../parameters/text.ts'
import { type ParseResult, validateWire } from '../schema/validate.ts'

/** The value of a JSON body. The parser's own message would quote the text. */
export function parseJson(text: string, json: JsonCodec, path?: PropertyKey[]): unknown {
  try {
    return json.parse(text)
  } catch {
    throw unreadable('body', 'not JSON', path)
  }
}

/** The items of JSON Lines, or of `json-seq`, whose records may span lines. */
export function parseLines(text: string, json: JsonCodec): unknown[] {
  const lines = text.split(text.startsWith('\x1e') ? '\x1e' : '\n').filter((line) => line.trim())
  return lines.map((line, index) => parseJson(line, json, [index]))
}

/** Makes a `Date` of the text at a path, and tells whether there was such text. */
function reviveDate(root: unknown, path: readonly PropertyKey[]): boolean {
  const memberOf = (holder: unknown, key: PropertyKey | undefined): unknown =>
    isStructured(holder) ? own(holder as Record<string, unknown>, String(key)) : undefined
  const holder = path.slice(0, -1).reduce(memberOf, root)
  const text = memberOf(holder, path.at(-1))
  if (typeof text !== 'string' || !ISO_DATE.test(text)) return false
  return Reflect.set(holder as object, String(path.at(-1)), new Date(text))
}

/** A client sends a `Date` as text. Where a validator refuses such text, it is tried as a `Date`. */
async function retryWithDates(
  validator: Validator | undefined,
  refused: ParseResult,
): Promise<ParseResult> {
  const { wire, issues = [] } = refused
  const copy = structuredClone(wire)
  const revived = issues.filter(({ path }) => reviveDate(copy, path))
  if (revived.length === 0) return refused
  const second = await validateWire(validator, copy)
  return (second.issues?.length ?? 0) < issues.length ? second : refused
}

/** Validates JSON data. */
export function validateJson(
  validator: Validator | undefined,
  wire: unknown,
): MaybePromise<ParseResult> {
  return andThen(validateWire(validator, wire), (parsed) =>
    // A node takes dates as text.
    parsed.issues && !nodeOf(validator) ? retryWithDates(validator, parsed) : parsed,
  )
}
