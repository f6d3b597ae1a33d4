// Sorts the properties of a traced value into those to keep, those to drop and those in doubt.
import { isDataObject, own } from '../../request/values.ts'
import { isOpaque, survivalTest } from './output.ts'
import { Suspects } from './probe.ts'
import { Sequence } from './sequence.ts'
import { type Property, type Trace, TracedObject } from './trace.ts'

/** Whether an output is an object with some of its keys left out, and none added. */
function isPartOf(output: unknown, { object }: TracedObject): boolean {
  return (
    isDataObject(output) &&
    !isOpaque(output) &&
    Object.keys(output).every((key) => Object.hasOwn(object, key))
  )
}

/** The properties of one traced value, sorted. Those that it does not list are kept. */
export class Triage {
  /** The properties that the validator never read. */
  readonly unread: Property[] = []
  /** Those that it read, but that do not show in its output. */
  readonly suspects = new Suspects()
  /** Whether the validator looked into any object at all. */
  hasOpenedObject = false
  /** Whether some of the unread properties are in an object that no schema parsed, and so may be held as it is. */
  hasUnparsedObject = false
  readonly #trace: Trace
  readonly #survives: (object: Record<string, unknown>) => boolean

  constructor(trace: Trace, input: unknown, output: unknown) {
    this.#trace = trace
    this.#survives = survivalTest(input, output)
    this.#visit(trace.root, output, new Sequence())
  }

  /** `output` is what the validator's output has at the same place, if anything. */
  #visit(traced: unknown, output: unknown, place: Sequence): void {
    if (traced instanceof TracedObject) this.#visitObject(traced, output, place)
    else if (Array.isArray(traced)) {
      const items = Array.isArray(output) && output.length === traced.length ? output : []
      for (let at = 0; at < traced.length; at++) this.#visit(traced[at], items[at], place)
    }
  }

  #visitObject(traced: TracedObject, output: unknown, place: Sequence): void {
    // A validator may refuse a stand-in, as `structuredClone` does. Then the trace shows nothing.
    const { isAccepted: isTraced, isFunction } = this.#trace
    const { named } = traced
    const isOpened = !isTraced || named.size > 0 || traced.isListed
    const kind = traced.kindAt(place)
    this.hasOpenedObject ||= isOpened
    // What a function reads by hand may serve more than its result, unless it is read to be left out.
    const mayUseByHand = isFunction && !isPartOf(output, traced)
    let survives: boolean | undefined

    for (const property of traced.properties) {
      const { key } = property
      if (property.value === undefined) continue
      if (isTraced && !property.isRead && !property.isPassedOn) {
        this.unread.push(property)
        this.hasUnparsedObject ||= isFunction ? !traced.isTested : !isOpened
        continue
      }
      const isNamed = isTraced && named.has(key)
      const counterpart = isDataObject(output) ? own(output, key) : undefined
      const isUsedByHand = mayUseByHand && isNamed && !property.isTested
      const isShown = counterpart !== undefined || property.isPassedOn
      // A key that was only listed may have gone into a copy, whose branches the trace cannot see.
      if (!isShown && !isUsedByHand) {
        survives ??= this.#survives(traced.object)
        if (!survives) this.suspects.add(property, kind.append(key), isNamed)
      }
      this.#visit(property.value, counterpart, isNamed ? kind.append(key) : kind)
    }
  }
}
