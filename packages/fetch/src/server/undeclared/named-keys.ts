// `strictReplies` for a validator that does not show its shape, and may keep unknown keys as
// ArkType does. A key is declared if the validator asks for it by name, or minds what it holds.
import type { Validator } from '../../contracts/validator.ts'
import { findIgnored, Suspects } from './probe.ts'
import { copyOf, type Property, REMOVED, TracedObject, traceValidator } from './trace.ts'

/** A value with only the keys that a validator declares. An object in which it names none is a map. */
export async function keepNamedKeys(validator: Validator, value: unknown): Promise<unknown> {
  const trace = await traceValidator(validator, value)
  const unnamed: Property[] = []
  const suspects = new Suspects()

  const visit = (traced: unknown, place: string): void => {
    if (Array.isArray(traced)) for (const item of traced) visit(item, place)
    if (!(traced instanceof TracedObject)) return
    const isMap = traced.named.size === 0
    const kind = suspects.kindOf(traced, place)
    for (const [key, property] of traced.properties) {
      const group = isMap ? `${kind}` : `${kind} ${key}`
      if (!isMap && !traced.named.has(key)) {
        // A closed object has refused the value for these very keys, so a probe would show nothing.
        if (property.isRead && trace.isAccepted) suspects.add(property, group)
        else unnamed.push(property)
      }
      visit(property.value, group)
    }
  }
  visit(trace.root, '')

  const ignored = await findIgnored(validator, trace, suspects, (outcome) => outcome !== undefined)
  const removed = new Set([...unnamed, ...ignored])
  return removed.size > 0 ? copyOf(trace.root, removed, REMOVED) : value
}
