import type { Bound, NumberSchema, StringSchema } from '../../ir/schema.ts'
import { asArray, asText, type JsonObject } from '../../shared/json.ts'
import type { Reader } from '../reader.ts'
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

/** 3.0 marks bytes by a format, and 3.1 by a media type that has no encoding. */
function binaryOf(raw: JsonObject): StringSchema['binary'] {
  if (raw.format === 'binary' || raw.contentEncoding === 'binary') return 'format'
  const isRawMedia =
    raw.contentMediaType !== undefined &&
    raw.contentEncoding === undefined &&
    raw.contentSchema === undefined
  return isRawMedia ? 'media' : undefined
}

export function readString(raw: JsonObject, warnings: Warnings): StringSchema {
  const text = raw.pattern === '' ? undefined : asText(raw.pattern)
  if (raw.pattern && text === undefined) warnings.add('malformed-keyword', raw, 'pattern')
  const pattern = text === undefined ? undefined : readPattern(text, raw, 'pattern', warnings)
  const format = asText(raw.format)
  return {
    kind: 'string',
    format: format === 'url' ? 'uri' : format,
    minLength: countAt(raw, 'minLength', warnings) || undefined,
    maxLength: countAt(raw, 'maxLength', warnings),
    patterns: pattern && [pattern],
    binary: binaryOf(raw),
    isBase64: format === 'byte' || raw.contentEncoding === 'base64' || undefined,
  }
}

/** Whether a value is a whole number that parsing may have rounded. */
export function isUnsafeInteger(value: unknown): value is number {
  return Number.isInteger(value) && !Number.isSafeInteger(value)
}

/** The keyword that each bound is read from. Before 3.1, `exclusive…` was a flag on the inclusive one. */
function boundKeywords(raw: JsonObject): [Bound, string][] {
  const pair = (inclusive: Bound, exclusive: Bound): [Bound, string][] => {
    const flag = raw[exclusive]
    if (typeof flag === 'boolean') return [[flag ? exclusive : inclusive, inclusive]]
    return [
      [inclusive, inclusive],
      [exclusive, exclusive],
    ]
  }
  return [...pair('minimum', 'exclusiveMinimum'), ...pair('maximum', 'exclusiveMaximum')]
}

export function readNumber(
  raw: JsonObject,
  integer: boolean,
  { warnings, description }: Reader,
): NumberSchema {
  const step = numberAt(raw, 'multipleOf', warnings)
  if (step !== undefined && step <= 0) warnings.add('malformed-keyword', raw, 'multipleOf')
  const schema: NumberSchema = {
    kind: 'number',
    integer,
    format: asText(raw.format),
    multiples: step !== undefined && step > 0 ? [step] : undefined,
  }
  const shown = [raw.default, raw.example, ...asArray(raw.examples)]
  for (const [bound, keyword] of boundKeywords(raw)) {
    schema[bound] = numberAt(raw, keyword, warnings)
    shown.push(schema[bound])
    if (!isUnsafeInteger(schema[bound])) continue
    const written = raw[keyword]
    const digits =
      typeof written === 'string'
        ? /^-?[1-9]\d*$/.exec(written)?.[0]
        : description.exactInteger(raw, keyword)?.toString()
    schema.digits = { ...schema.digits, [bound]: digits }
  }
  if (integer && !/int(8|16|32)$/.test(schema.format ?? '') && shown.some(isUnsafeInteger))
    schema.isLarge = true
  return schema
}
