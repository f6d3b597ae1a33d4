// Where a validator transforms a value, the other end needs its input and not its output. That
// input must still lose the keys that the validator strips:
//   z.object({ id: z.int() }).transform(({ id }) => ({ key: id }))
//   input: { id: 1, hash: 'x' }   output: { key: 1 }   passed on: { id: 1 }
import type { Validator } from '../../contracts/validator.ts'
import { isDataObject } from '../../request/values.ts'
import { countNaN, isOpaque, looksSame, objectsIn } from './output.ts'
import { findIgnored, Prober, UnstrippableError, type Verdict } from './probe.ts'
import { copyOf, type Property, REMOVED, traceValidator } from './trace.ts'
import { Triage } from './triage.ts'

/** A closure or an instance of the user's may hold a part of the input. A `Response` or a `Blob` does not. */
const mayHoldInput = (opaque: object): boolean =>
  typeof opaque === 'function' || isDataObject(opaque)

/** A validator's input, less the keys that had no part in its `output`. Throws if it cannot tell them. */
export async function withoutStrippedKeys(
  validator: Validator,
  input: unknown,
  output: unknown,
): Promise<unknown> {
  if (typeof input !== 'object' || input === null) return input
  const trace = await traceValidator(validator, input)
  const { unread, suspects, hasOpenedObject, hasUnparsedObject } = new Triage(trace, input, output)
  // A function that looks at no key and makes no object, such as one that counts rows, strips nothing.
  if (trace.isFunction && !hasOpenedObject && Object(output) !== output) return input

  const prober = new Prober(validator, trace)
  const isUnchanged = (verdict: Verdict) => verdict.isAccepted && looksSame(output, verdict.output)
  // A fault, or the spoiled value in the output, proves that a key counts. Any other change does so
  // only if the validator gives the same output each time.
  let needsSteadyOutput = false
  let unspoiledCount: number | undefined
  const effectsOf = async (
    properties: ReadonlySet<Property>,
    mustCount?: boolean,
  ): Promise<number | undefined> => {
    const verdict = await prober.spoil(properties, mustCount)
    if (!verdict.isAccepted) return verdict.faults
    if (isUnchanged(verdict) && isUnchanged(await prober.remove(properties))) return 0
    unspoiledCount ??= countNaN(output)
    const shown = countNaN(verdict.output) - unspoiledCount
    needsSteadyOutput ||= shown <= 0
    return shown > 0 ? shown : undefined
  }
  const ignored = await findIgnored(suspects, prober, effectsOf)

  if (ignored.length > 0 || hasUnparsedObject) {
    const opaque = [...objectsIn(output)].filter(isOpaque)
    if (opaque.some(mayHoldInput)) throw new UnstrippableError()
  }
  const removed = new Set([...unread, ...ignored])
  if ((needsSteadyOutput || ignored.length > 0) && !isUnchanged(await prober.remove(removed)))
    throw new UnstrippableError()
  return removed.size > 0 ? copyOf(trace.root, removed, REMOVED) : input
}
