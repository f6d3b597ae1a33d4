import type { NumberSchema } from './schema.ts'

/** Whether a number's format says that it has 64 bits. */
export function hasInt64Format({ format }: NumberSchema): boolean {
  return format === 'int64' || format === 'uint64'
}

/** Whether the description shows that a number may be too big for a `number`. */
export function mayExceedSafeRange(schema: NumberSchema): boolean {
  return hasInt64Format(schema) || schema.isLarge === true
}
