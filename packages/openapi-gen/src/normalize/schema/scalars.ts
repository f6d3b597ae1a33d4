import type { NumberSchema, StringSchema } from '../../ir/schema.ts'
import { asText, type JsonObject } from '../../json.ts'
import type { Warnings } from '../warnings.ts'
import { readPattern } from './patterns.ts'

/** A keyword's number, also where it is written as text. */
function numberAt(raw: JsonObject, keyword: string, warnings: Warnings): number | undefined {
  const value = raw[keyword]
  if (value === undefined || value === null) return undefined
  const number = typeof value === 'string' && value.trim() ? Number(value) : value
  if (typeof number === 'number' && Number.isFinite(number)) return number
  if (typeof number !== 'number' || Number.isNaN(number))
    warnings.add('malformed-keyword', raw, keyword)
  return undefined
}

/** A keyword's count of characters, items or properties. */
export function countAt(raw: JsonObject, keyword: string, warnings: Warnings): number | undefined {
  const count = numberAt(raw, keyword, warnings)
  if (count === undefined || (Number.isInteger(count) && count >= 0)) return count
  warnings.add('malformed-keyword', raw, keyword)
  return undefined
}

export function readString(raw: JsonObject, warnings: Warnings): StringSchema {
  const text = raw.pattern === '' ? undefined : asText(raw.pattern)
  if (raw.pattern && text === undefined) warnings.add('malformed-keyword', raw, 'pattern')
  const pattern = text === undefined ? undefined : readPattern(text, raw, 'pattern', warnings)
  const format = asText(raw.format)
  const isRawMedia =
    raw.contentMediaType !== undefined &&
    raw.contentEncoding === undefined &&
    raw.contentSchema === undefined
  return {
    kind: 'string',
    format: format === 'url' ? 'uri' : format,
    minLength: countAt(raw, 'minLength', warnings) || undefined,
    maxLength: countAt(raw, 'maxLength', warnings),
    patterns: pattern && [pattern],
    binary: format === 'binary' ? 'format' : isRawMedia ? 'media' : undefined,
  }
}

/** An inclusive and an exclusive bound. Before 3.1, `exclusive…` was a flag on the inclusive one. */
function boundsAt(
  raw: JsonObject,
  keyword: string,
  exclusiveKeyword: string,
  warnings: Warnings,
): (number | undefined)[] {
  const bound = numberAt(raw, keyword, warnings)
  const flag = raw[exclusiveKeyword]
  if (typeof flag === 'boolean') return flag ? [undefined, bound] : [bound, undefined]
  return [bound, numberAt(raw, exclusiveKeyword, warnings)]
}

export function readNumber(raw: JsonObject, integer: boolean, warnings: Warnings): NumberSchema {
  const [minimum, exclusiveMinimum] = boundsAt(raw, 'minimum', 'exclusiveMinimum', warnings)
  const [maximum, exclusiveMaximum] = boundsAt(raw, 'maximum', 'exclusiveMaximum', warnings)
  const step = numberAt(raw, 'multipleOf', warnings)
  if (step !== undefined && step <= 0) warnings.add('malformed-keyword', raw, 'multipleOf')
  return {
    kind: 'number',
    integer,
    format: asText(raw.format),
    minimum,
    maximum,
    exclusiveMinimum,
    exclusiveMaximum,
    multiples: step !== undefined && step > 0 ? [step] : undefined,
  }
}
