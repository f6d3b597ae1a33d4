import { brokenLimit } from '../fault.ts'
import type { JsonKeywords, Keyword } from '../node.ts'

/** A keyword that narrows values without changing their TypeScript type. */
export function limit(
  schema: JsonKeywords,
  message: string,
  passes: (value: unknown) => boolean,
): Keyword {
  const fault = brokenLimit(message, schema)
  return { schema, check: (value) => (passes(value) ? undefined : fault) }
}

/** A limit on text, which any other value passes. */
export function textLimit(
  schema: JsonKeywords,
  message: string,
  passes: (text: string) => boolean,
): Keyword {
  const fault = brokenLimit(message, schema)
  return {
    schema,
    check: (value) => (typeof value !== 'string' || passes(value) ? undefined : fault),
  }
}

/** A number with its noun: `1 item`, or `2 items`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
