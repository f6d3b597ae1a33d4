import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import type { JsonCodec } from '../../contracts/style.ts'
import type { Validator } from '../../contracts/validator.ts'
import { isStructured, own } from '../../request/values.ts'
import { nodeOf } from '../../schema/validators.ts'
import { unreadable } from '../errors.ts'
import { isDateText } from '../parameters/text.ts'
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

/** The part of JSON data that a path leads to. Nothing that is inherited counts. */
function memberAt(root: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce(
    (holder, key) =>
      isStructured(holder) ? own(holder as Record<string, unknown>, String(key)) : undefined,
    root,
  )
}

/** Makes a `Date` of the text at a path. */
function reviveDate(root: unknown, path: readonly PropertyKey[]): void {
  const holder = memberAt(root, path.slice(0, -1)) as object
  Reflect.set(holder, String(path.at(-1)), new Date(memberAt(root, path) as string))
}

/** A client sends a `Date` as text. Where a validator refuses such text, it is tried as a `Date`. */
async function retryWithDates(
  validator: Validator | undefined,
  refused: ParseResult,
): Promise<ParseResult> {
  const { wire, issues = [] } = refused
  const atDates = issues.filter(({ path }) => path.length > 0 && isDateText(memberAt(wire, path)))
  if (atDates.length === 0) return refused
  const copy = structuredClone(wire)
  for (const { path } of atDates) reviveDate(copy, path)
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
