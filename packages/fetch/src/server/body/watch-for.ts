import type { Watcher } from './bytes.ts'

/**
 * Finds the end of each occurrence of a pattern in a body that comes in pieces. The pattern's first
 * byte must not recur in it. `matched` is how many of its bytes count as seen before the body.
 */
export function watchFor(pattern: string, found: (end: number) => void, matched = 0): Watcher {
  const bytes = new TextEncoder().encode(pattern)
  const first = bytes[0] as number
  let offset = 0
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      if (matched === 0) at = chunk.indexOf(first, at)
      if (at < 0) break
      if (chunk[at] === bytes[matched]) matched++
      else matched = chunk[at] === first ? 1 : 0
      if (matched < bytes.length) continue
      matched = 0
      found(offset + at + 1)
    }
    offset += chunk.length
  }
}
