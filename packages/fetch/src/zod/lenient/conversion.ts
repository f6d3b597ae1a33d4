import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import type { Payload, Run, RunContext } from '../internals.ts'

/** Whether text starts with a day that exists. `Date` also takes `Feb 30` and `item 1`. */
function startsWithDay(text: string): boolean {
  const [, day] = /^(\d{4}-\d\d-\d\d)($|[T ])/i.exec(text) ?? []
  return day !== undefined && new Date(day).toJSON()?.startsWith(day)
}

/** Whether a conversion gave `NaN` or a wrong date, where it should have refused its input. */
function isMadeUp(input: unknown, output: unknown): boolean {
  if (!(output instanceof Date)) return Number.isNaN(output)
  return Number.isNaN(+output) || (typeof input === 'string' && !startsWithDay(input))
}

/**
 * The `run` of a relaxed pipe or codec. Its transform may now get a value that the checks would
 * have kept from it. If it then throws or makes something up, the checks hold after all.
 */
export function guardedConversion(strict: Run, relaxed: Run): Run {
  const retry = (value: unknown, context: RunContext, refusal: Payload): MaybePromise<Payload> =>
    andThen(relaxed({ value, issues: [] }, context), (result) =>
      isMadeUp(value, result.value) ? refusal : result,
    )
  return (payload, context) => {
    const { value } = payload
    return andThen(strict(payload, context), (verdict) => {
      if (verdict.issues.length === 0) return verdict
      // In a synchronous run, a throw makes the caller start an asynchronous one.
      if (!context.async) return retry(value, context, verdict)
      return Promise.resolve()
        .then(() => retry(value, context, verdict))
        .catch(() => verdict)
    })
  }
}
