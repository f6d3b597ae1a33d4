import { distanceOf } from '../../contracts/issues.ts'
import { all, andThen } from '../../contracts/maybe-promise.ts'
import { bounded } from '../bounded/bounded.ts'
import { type Payload, taggedOption, type ZodDefinition, type ZodSchema } from '../internals.ts'

/** How far a value is from a relaxed branch, not counting the nulls that will be read as absent. */
const remainingDistance = ({ issues }: Payload): number =>
  distanceOf(issues.filter(({ mayBeAbsent }) => !mayBeAbsent))

/** The indexes of the smallest numbers. */
function nearestOf(distances: readonly number[]): number[] {
  const least = Math.min(...distances)
  return distances.flatMap((distance, index) => (distance === least ? [index] : []))
}

/**
 * Several branches of a relaxed union may pass, and zod would take the first. This makes it take
 * the one whose strict form is nearest to the value. The strict forms run only to break such a tie,
 * since each would go through all the levels below once more.
 */
export function preferNearestBranch({ _zod }: ZodSchema, strict: ZodDefinition): void {
  const { def, parse, run } = _zod
  const { options = [] } = def
  _zod.parse = (payload, context) => {
    const { value } = payload
    if (def.discriminator && (!def.unionFallback || taggedOption(def, value)))
      return parse(payload, context)
    const runStrict = (index: number) =>
      bounded(strict.options?.[index] as ZodSchema, value)._zod.run(
        { value, issues: [] },
        { ...context, issueCount: 0 },
      )

    const pending = options.map((option) => option._zod.run({ value, issues: [] }, context))
    return andThen(all(pending), (results) => {
      const tied = nearestOf(results.map(remainingDistance))
      if (tied.length < 2) return results[tied[0] as number] ?? parse(payload, context)
      return andThen(all(tied.map(runStrict)), (strictResults) => {
        const [nearest] = nearestOf(strictResults.map(({ issues }) => distanceOf(issues)))
        return results[tied[nearest as number] as number] as Payload
      })
    })
  }
  // Without checks, zod has made the two one function.
  if (run === parse) _zod.run = _zod.parse
}
