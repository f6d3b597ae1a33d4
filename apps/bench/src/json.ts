// The benchmarks read descriptions by themselves, so that they share no fault with the generator.

export type Json = Record<string, unknown>

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The keys of a JSON pointer, or of a place that ends in one. */
export function keysOf(pointer: string): string[] {
  return pointer
    .slice(pointer.indexOf('#'))
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

export function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce((holder, key) => Object(holder)[key], root)
}

/** What an object's `$ref` leads to within its document, one step on. */
export function targetOf({ $ref }: Json, document: Json): unknown {
  return typeof $ref === 'string' ? valueAt(document, keysOf(decodeURIComponent($ref))) : undefined
}

/** The `$ref` of an entry in `components.schemas`. */
export function schemaReference(name: string): string {
  const key = name.replaceAll('~', '~0').replaceAll('/', '~1')
  return `#/components/schemas/${encodeURIComponent(key)}`
}
