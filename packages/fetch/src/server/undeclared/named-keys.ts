// `strictReplies` for a validator that does not show its shape, and may keep unknown keys as
// ArkType does. A key is declared if the validator asks for it by name, or minds what it holds.
import { getOrCreate } from '../../contracts/memoize.ts'
import type { Validator } from '../../contracts/validator.ts'
import { findIgnored, Prober, Suspects } from './probe.ts'
import { Sequence } from './sequence.ts'
import { copyOf, type Property, REMOVED, TracedObject, traceValidator } from './trace.ts'

/** The objects of a traced value in which some key was asked for by name, by their kind. Any other is a map. */
function objectsByKind(root: unknown): Map<Sequence, TracedObject[]> {
  const byKind = new Map<Sequence, TracedObject[]>()
  const visit = (traced: unknown, place: Sequence): void => {
    if (Array.isArray(traced)) for (const item of traced) visit(item, place)
    if (!(traced instanceof TracedObject)) return
    const kind = traced.kindAt(place)
    const isMap = traced.named.size === 0
    if (!isMap) getOrCreate(byKind, kind, () => []).push(traced)
    for (const { key, value } of traced.properties) visit(value, isMap ? kind : kind.append(key))
  }
  visit(root, new Sequence())
  return byKind
}

/** Whether a function checks these objects. One that only sorts or filters by a key describes nothing. */
async function isChecked(objects: readonly TracedObject[], prober: Prober): Promise<boolean> {
  if (objects.some(({ isTested }) => isTested)) return true
  const named = objects.flatMap(({ properties, named }) =>
    properties.filter(({ key }) => named.has(key)),
  )
  const verdict = await prober.spoil(new Set(named))
  // Code that merely uses a value may trip over a spoiled one, but only with a plain `TypeError`.
  return !verdict.isAccepted && !verdict.hasTripped
}

/** A value with only the keys that a validator declares. */
export async function keepNamedKeys(validator: Validator, value: unknown): Promise<unknown> {
  const trace = await traceValidator(validator, value)
  const prober = new Prober(validator, trace)
  const suspects = new Suspects()
  const unnamed: Property[] = []
  for (const [kind, objects] of objectsByKind(trace.root)) {
    if (trace.isFunction && !(await isChecked(objects, prober))) continue
    for (const { properties, named } of objects) {
      for (const property of properties) {
        const { key } = property
        if (named.has(key)) continue
        // A closed object has refused the value for these very keys, so a probe would show nothing.
        if (property.isRead && trace.isAccepted) suspects.add(property, kind.append(key))
        else unnamed.push(property)
      }
    }
  }
  const isAccepted = async (properties: ReadonlySet<Property>) =>
    (await prober.spoil(properties)).isAccepted
  const ignored = await findIgnored(suspects, prober, async (each) =>
    (await isAccepted(each)) ? 0 : undefined,
  )
  const removed = new Set([...unnamed, ...ignored])
  return removed.size > 0 ? copyOf(trace.root, removed, REMOVED) : value
}
