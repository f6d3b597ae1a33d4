import { distanceOf } from '../../contracts/issues.ts'
import { all, andThen } from '../../contracts/maybe-promise.ts'
import {
  type Payload,
  taggedOption,
  type ZodDefinition,
  type ZodSchema,
} from '../../contracts/zod.ts'

/** How far a value is from a relaxed branch, once the nulls that may be absent are. */
const remainingDistance = ({ issues }: Payload): number =>
  distanceOf(issues.filter(({ mayBeAbsent }) => !mayBeAbsent))

/**
 * Several branches of a relaxed union may pass. This makes it take the one that is nearest as it
 * was written, where zod would take the first.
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
      (verdicts) =>
        verdicts.find(({ issues }) => issues.length === 0) ??
        andThen(tryEach(def), (results) => {
          const ranked = results.map((result, index) => ({
            result,
            remaining: remainingDistance(result),
            written: distanceOf(verdicts[index]?.issues ?? []),
          }))
          ranked.sort((a, b) => a.remaining - b.remaining || a.written - b.written)
          return ranked[0]?.result ?? parse(payload, context)
        }),
    )
  }
  // Without checks, zod has made the two one function.
  if (run === parse) _zod.run = _zod.parse
}
