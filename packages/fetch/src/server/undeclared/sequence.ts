/**
 * A list that is made once, so that equal lists from the same start are the same object:
 *   start.append('a').append(1) === start.append('a').append(1)
 * That tells a hundred thousand objects apart much faster than a key of text for each would.
 */
export class Sequence {
  readonly #before: Sequence | undefined
  readonly #last: unknown
  /** Most have only one longer sequence, and need no map. */
  #firstLonger: Sequence | undefined
  #otherLonger: Map<unknown, Sequence> | undefined

  constructor(before?: Sequence, last?: unknown) {
    this.#before = before
    this.#last = last
  }

  append(item: unknown): Sequence {
    this.#firstLonger ??= new Sequence(this, item)
    if (Object.is(this.#firstLonger.#last, item)) return this.#firstLonger
    this.#otherLonger ??= new Map()
    let longer = this.#otherLonger.get(item)
    if (!longer) {
      longer = new Sequence(this, item)
      this.#otherLonger.set(item, longer)
    }
    return longer
  }

  /** Its items, the last first. */
  *reversed(): Generator<unknown> {
    for (let each: Sequence = this; each.#before; each = each.#before) yield each.#last
  }
}
