// A `null` in an optional property is read as absent in two steps. A relaxed schema marks its issue,
// and then the property is left out of the input, so that all schemas for the value see the same.

import { valueAt } from '../../contracts/issues.ts'
import type { RawIssue } from '../../zod/internals.ts'

type Holder = Record<PropertyKey, unknown>

/** A value less the marked nulls. It is the same value if there are none, and is never changed. */
export function withoutNulls(value: unknown, issues: readonly RawIssue[]): unknown {
  // The value sits in a holder of its own, so that it is copied like any container on the path.
  const root: Holder = { value }
  const copies = new Set<unknown>()
  for (const { mayBeAbsent, path = [] } of issues) {
    const found = valueAt(root.value, path)
    const name = path.at(-1)
    if (!mayBeAbsent || found !== null || typeof name !== 'string') continue

    let holder = root
    for (const key of ['value', ...path.slice(0, -1)]) {
      const member = holder[key] as object
      if (!copies.has(member)) holder[key] = Array.isArray(member) ? [...member] : { ...member }
      holder = holder[key] as Holder
      copies.add(holder)
    }
    delete holder[name]
  }
  return root.value
}
