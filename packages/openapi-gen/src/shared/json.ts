/** A parsed JSON or YAML object, of which nothing is known yet. */
export type JsonObject = Record<string, unknown>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The value if it is an object, else an empty one. */
export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {}
}

/** The value if it is an array, else an empty one. */
export function asArray(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}

/** Text, also where YAML has read it as a number. Blank text counts as none. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string' && value.trim() ? value : undefined
}

/** An object's own member. A key from a description may be `constructor` or `__proto__`. */
export function memberOf(holder: unknown, key: string): unknown {
  const isHolder = typeof holder === 'object' && holder !== null
  return isHolder && Object.hasOwn(holder, key) ? (holder as JsonObject)[key] : undefined
}

// The build copies this one function from the runtime, so that both agree on which values are equal.
export { fingerprint } from '../../../fetch/src/schema/fingerprint.ts'
