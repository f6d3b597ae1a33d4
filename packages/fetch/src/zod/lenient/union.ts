import { distanceOf } from '../../contracts/issues.ts'
import { all, andThen } from '../../contracts/maybe-promise.ts'
import { type Payload, taggedOption, type ZodDefinition, type ZodSchema } from '../internals.ts'

/** How far a value is from a relaxed branch, not counting the nulls that will be read as absent. */
const remainingDistance = ({ issues }: Payload): number =>
  distanceOf(issues.filter(({ mayBeAbsent }) => !mayBeAbsent))

/**
 * Several branches of a relaxed union may pass, and zod would take the first. This makes it take
 * the one whose strict form is nearest to the value.
 */
export function preferNearestBranch({ _zod }: ZodSchema, strict: ZodDefinition): void {
  const { def, parse, run } = _zod
  _zod.parse = (payload, context) => {
    const { value } = payload
    if (def.discriminator && (!def.unionFallback || taggedOption(def, value)))
      return parse(payload, context)
    const tryEach = ({ options = [] }: ZodDefinition) =>
      all(options.map((option) => option._zod.run({ value, issues: [] }, context)))

    return andThen(
      tryEach(strict),
      (strictResults) =>
        strictResults.find(({ issues }) => issues.length === 0) ??
        andThen(tryEach(def), (results) => {
          const ranked = results.map((result, index) => ({
            result,
            relaxedDistance: remainingDistance(result),
            strictDistance: distanceOf(strictResults[index]?.issues ?? []),
          }))
          ranked.sort(
            (a, b) => a.relaxedDistance - b.relaxedDistance || a.strictDistance - b.strictDistance,
          )
          return ranked[0]?.result ?? parse(payload, context)
        }),
    )
  }
  // Without checks, zod has made the two one function.
  if (run === parse) _zod.run = _zod.parse
}
