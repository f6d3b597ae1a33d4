import { evaluate, tooBig } from '../evaluate.ts'
import type { JsonKeywords, Keyword } from '../node.ts'
import { limit } from './limit.ts'

/** Lossless JSON reads a whole number past 2^53 as a bigint. */
type Numeric = number | bigint

function numberLimit(
  schema: JsonKeywords,
  message: string,
  passes: (value: Numeric) => boolean,
): Keyword {
  return limit(
    schema,
    message,
    (value) => (typeof value !== 'number' && typeof value !== 'bigint') || passes(value),
  )
}

/** `minimum`. */
export function minimum(bound: Numeric): Keyword {
  return numberLimit({ minimum: bound }, `must be at least ${bound}`, (value) => value >= bound)
}

/** `maximum`. */
export function maximum(bound: Numeric): Keyword {
  return numberLimit({ maximum: bound }, `must be at most ${bound}`, (value) => value <= bound)
}

/** `exclusiveMinimum`. */
export function exclusiveMinimum(bound: Numeric): Keyword {
  return numberLimit({ exclusiveMinimum: bound }, `must be over ${bound}`, (value) => value > bound)
}

/** `exclusiveMaximum`. */
export function exclusiveMaximum(bound: Numeric): Keyword {
  return numberLimit(
    { exclusiveMaximum: bound },
    `must be under ${bound}`,
    (value) => value < bound,
  )
}

function isMultiple(value: Numeric, step: number): boolean {
  if (typeof value === 'bigint') return !Number.isInteger(step) || !(value % BigInt(step))
  if (Number.isSafeInteger(value) && Number.isInteger(step)) return value % step === 0
  // Floats are rounded: 0.07 / 0.01 is 7.000000000000001.
  const quotient = value / step
  const tolerance = 4 * Number.EPSILON * Math.max(Math.abs(quotient), 1)
  return Math.abs(quotient - Math.round(quotient)) < tolerance
}

/** `multipleOf`. A step with a fraction is not checked on a bigint. */
export function multipleOf(step: number): Keyword {
  return numberLimit({ multipleOf: step }, `must be a multiple of ${step}`, (value) =>
    isMultiple(value, step),
  )
}

/** For a `number` that the description shows to be large: one that has lost digits is refused. */
export function unrounded(): Keyword {
  return {
    schema: {},
    check: (value) =>
      typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? tooBig() : undefined,
  }
}

/** Takes the place of `type` for a number that lossless JSON may have read as a bigint. */
export function numberOrBigint(type: 'integer' | 'number'): Keyword {
  const schema = { type }
  return {
    schema,
    kinds: ['number', 'bigint'],
    check: (value, evaluation) =>
      typeof value === 'bigint' ? undefined : evaluate(schema, value, evaluation),
  }
}
