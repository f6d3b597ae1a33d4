// Where a validator transforms a value, the other end needs its input and not its output. That
// input must still lose the keys that the validator strips:
//   z.object({ id: z.int() }).transform(({ id }) => ({ key: id }))
//   input: { id: 1, hash: 'x' }   output: { key: 1 }   passed on: { id: 1 }
import type { Validator } from '../../contracts/validator.ts'
import { isDataObject, own } from '../../request/values.ts'
import { isOpaque, looksSame, objectsIn, survivalTest } from './output.ts'
import { findIgnored, Suspects, UnstrippableError, type Verdict, verdictOf } from './probe.ts'
import {
  copyOf,
  type Property,
  REMOVED,
  type Trace,
  TracedObject,
  traceValidator,
} from './trace.ts'

/** Sorts the properties of a traced value into those to keep, those to drop and those in doubt. */
class Triage {
  readonly unread: Property[] = []
  readonly suspects = new Suspects()
  /** Whether some object was never looked into, and so may be in the output out of sight. */
  hasUnopenedObject = false
  readonly #isTraced: boolean
  readonly #survives: (object: object) => boolean

  constructor({ root, isAccepted }: Trace, input: unknown, output: unknown) {
    // A validator may refuse a stand-in, as `structuredClone` does. Then nothing counts as unread.
    this.#isTraced = isAccepted
    this.#survives = survivalTest(input, output)
    this.#visit(root, output, '')
  }

  /** `output` is what the validator's output has at the same place, if anything. */
  #visit(traced: unknown, output: unknown, place: string): void {
    if (traced instanceof TracedObject) this.#visitObject(traced, output, place)
    else if (Array.isArray(traced)) {
      const items = Array.isArray(output) && output.length === traced.length ? output : []
      for (const [index, item] of traced.entries()) this.#visit(item, items[index], place)
    }
  }

  #visitObject(traced: TracedObject, output: unknown, place: string): void {
    const { object, properties, named, isListed } = traced
    const kind = this.suspects.kindOf(traced, place)
    for (const [key, property] of properties) {
      if (property.value === undefined) continue
      if (this.#isTraced && !property.isRead && !property.isPassedOn) {
        this.unread.push(property)
        this.hasUnopenedObject ||= named.size === 0 && !isListed
        continue
      }
      // A key that was only listed may have gone into a copy, of which the trace knows nothing.
      const group = this.#isTraced && named.has(key) ? `${kind} ${key}` : undefined
      const counterpart = isDataObject(output) ? own(output, key) : undefined
      const isKept = counterpart !== undefined || property.isPassedOn || this.#survives(object)
      if (!isKept) this.suspects.add(property, group)
      this.#visit(property.value, counterpart, group ?? `${kind}`)
    }
  }
}

/** A validator's input, less the keys that had no part in its `output`. Throws if it cannot tell them. */
export async function withoutStrippedKeys(
  validator: Validator,
  input: unknown,
  output: unknown,
): Promise<unknown> {
  if (typeof input !== 'object' || input === null) return input
  const trace = await traceValidator(validator, input)
  const { unread, suspects, hasUnopenedObject } = new Triage(trace, input, output)
  if (hasUnopenedObject && [...objectsIn(output)].some(isOpaque)) throw new UnstrippableError()

  // A refusal proves that a key is declared. Another output does so only if outputs repeat.
  let reliesOnOutput = hasUnopenedObject
  const isUnchanged = (verdict: Verdict): boolean => {
    reliesOnOutput ||= verdict !== undefined
    return verdict !== undefined && looksSame(output, verdict.output)
  }
  const removed = new Set([
    ...unread,
    ...(await findIgnored(validator, trace, suspects, isUnchanged)),
  ])
  const strip = () => copyOf(trace.root, removed, REMOVED)
  if (reliesOnOutput && !isUnchanged(await verdictOf(validator, strip())))
    throw new UnstrippableError()
  return removed.size > 0 ? strip() : input
}
