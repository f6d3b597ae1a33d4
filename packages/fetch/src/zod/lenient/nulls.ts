import { andThen } from '../../contracts/maybe-promise.ts'
import type { Run, ZodSchema } from '../internals.ts'

/** The `run` of a wrapper, such as `optional`, that marks the issues of a `null` which may be absent. */
export function markingNull({ _zod }: ZodSchema): Run {
  const { run } = _zod
  return (payload, context) => {
    if (payload.value !== null || !_zod.optin) return run(payload, context)
    return andThen(run(payload, context), (result) => {
      for (const issue of result.issues) issue.mayBeAbsent = true
      return result
    })
  }
}
