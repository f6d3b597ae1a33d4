import type { Origin } from '../ir/api.ts'
import type { Description } from '../load/description.ts'
import { placesOf } from '../load/locate.ts'
import { referencesIn } from '../load/scan.ts'
import { isObject } from '../shared/json.ts'
import type { Warning } from '../shared/problems.ts'
import { type Occurrence, WARNINGS, type WarningKind, type Warnings } from './warnings.ts'

/** Which parts of a description reach the output, and which do not. */
export interface Coverage {
  used: Origin[]
  unused: Origin[]
}

/**
 * What is wrong with a description. It is judged only once the output is chosen, so that a fault in
 * an operation that is excluded, or in a part that a client ignores, does not stop a run.
 */
export class Findings {
  readonly #description: Description
  readonly #warnings: Warnings
  readonly #errors = new Map<object, Error>()

  constructor(description: Description, warnings: Warnings) {
    this.#description = description
    this.#warnings = warnings
  }

  /** Keeps an error that is fatal if `holder` is needed. */
  defer = (error: Error, holder: object): void => {
    const origin = this.#warnings.originOf(holder)
    if (!this.#errors.has(origin)) this.#errors.set(origin, error)
  }

  /** Adds a warning that a pass has found. */
  warn(kind: WarningKind, origin: Origin): void {
    this.#warnings.add(kind, origin)
  }

  /** Throws the first error that matters to the output, or else returns the warnings that do. */
  judge(coverage: Coverage): Warning[] {
    const byKind = [...this.#warnings.byKind]
    const occurrences = byKind.flatMap(([, places]) => places)
    const holders = [...this.#errors.keys(), ...occurrences.map(({ holder }) => holder)]
    const waived = this.#onlyUnused(holders, coverage)
    for (const [holder, error] of this.#errors) if (!waived.has(holder)) throw error

    const matters = ({ holder }: Occurrence): boolean => !waived.has(holder)
    const placeOf = placesOf(this.#description, occurrences.filter(matters))
    const describe = ({ detail, ...place }: Occurrence): string => {
      const { pointer, parameter } = placeOf(place)
      const words = [
        parameter !== undefined && `parameter ${JSON.stringify(parameter)}`,
        typeof detail === 'function' ? detail() : detail,
      ].filter(Boolean)
      return words.length > 0 ? `${pointer} (${words.join('; ')})` : pointer
    }
    return byKind.flatMap(([kind, all]) => {
      const places = all.filter(matters).map(describe)
      return places.length ? [{ kind, message: WARNINGS[kind], places }] : []
    })
  }

  /** The holders that can be reached from unused parts, and from no used one. */
  #onlyUnused(holders: readonly object[], { used, unused }: Coverage): Set<object> {
    const fromUnused = this.#reach(holders.length ? unused : [])
    const suspects = holders.filter((holder) => fromUnused.has(holder))
    const fromUsed = this.#reach(suspects.length ? used : [], new Set(unused))
    return new Set(suspects.filter((holder) => !fromUsed.has(holder)))
  }

  /**
   * All objects inside the origins or behind their references. An object in `skipped` is not entered
   * from its parent, though a reference may still lead to it.
   */
  #reach(origins: readonly Origin[], skipped?: ReadonlySet<object>): Set<object> {
    const reached = new Set(origins)
    for (const value of reached) {
      for (const [reference, holder] of isObject(value) ? referencesIn(value) : []) {
        const target = this.#description.find(reference, holder)
        if (typeof target === 'object' && target !== null) reached.add(target)
      }
      for (const member of Object.values(value))
        if (typeof member === 'object' && member !== null && !skipped?.has(member))
          reached.add(member)
    }
    return reached
  }
}
