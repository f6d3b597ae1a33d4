// https://www.rfc-editor.org/rfc/rfc6901
import { memberOf } from '../shared/json.ts'

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

const unescaped = (step: string): string => step.replaceAll('~1', '/').replaceAll('~0', '~')

/** The keys that a JSON pointer is made of. */
export function keysOf(pointer: string): string[] {
  return pointer.split('/').slice(1).map(unescaped)
}

/** One step of a pointer, as it is written, from a value. */
export function followStep(value: unknown, step: string): unknown {
  const key = unescaped(step)
  // Generators often forget to escape a `%` in a name.
  return memberOf(value, percentDecoded(key)) ?? memberOf(value, key)
}

/** The value that a JSON pointer leads to, with or without its `#`. */
export function followPointer(root: unknown, pointer: string): unknown {
  return pointer.split('/').slice(1).reduce(followStep, root)
}

export function pointerOf(keys: readonly string[]): string {
  return `#${keys.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')}`
}
