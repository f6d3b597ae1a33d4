import type { Keyword, Pattern } from '../node.ts'
import { counted, textLimit } from './limit.ts'

/** JSON Schema counts a surrogate pair as one character. */
function lengthOf(text: string): number {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '_').length
}

/** `minLength`. */
export function minLength(length: number): Keyword {
  return textLimit(
    { minLength: length },
    `must have at least ${counted(length, 'character')}`,
    (text) => text.length >= 2 * length || lengthOf(text) >= length,
  )
}

/** `maxLength`. */
export function maxLength(length: number): Keyword {
  return textLimit(
    { maxLength: length },
    `must have at most ${counted(length, 'character')}`,
    (text) => text.length <= length || lengthOf(text) <= length,
  )
}

/** `pattern`. */
export function pattern(expression: Pattern): Keyword {
  const { source } = expression
  return textLimit({ pattern: source }, `must match /${source}/`, (text) => expression.test(text))
}
