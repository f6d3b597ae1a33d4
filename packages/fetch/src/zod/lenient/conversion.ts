import { bounded } from '../bounded/bounded.ts'
import type { Payload, Run, ZodSchema } from '../internals.ts'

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
 * have kept from it. If it then throws or makes something up, the strict schema decides after all.
 */
export function guardedConversion(strict: ZodSchema, relaxed: Run): Run {
  return (payload, context) => {
    const { value } = payload
    const runStrict = () => bounded(strict, value)._zod.run({ value, issues: [] }, context)
    const check = (result: Payload) => (isMadeUp(value, result.value) ? runStrict() : result)
    try {
      const result = relaxed(payload, context)
      return result instanceof Promise ? result.then(check, runStrict) : check(result)
    } catch (error) {
      // In a synchronous run, a throw makes the caller start an asynchronous one.
      if (!context.async) throw error
      return runStrict()
    }
  }
}
