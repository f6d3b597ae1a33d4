import type { Call } from '../contracts/call.ts'
import { FetchTimeoutError } from '../contracts/errors.ts'
import type { RouteName } from '../contracts/route.ts'
import { anySignal, untilAborted } from '../request/signals.ts'

/** `setTimeout` fires at once on a delay past 32 bits. */
export const MAX_DELAY = 2 ** 31 - 1

/** What ends a call early. */
export interface Deadline extends Pick<Call, 'within'> {
  /** Fires on the timeout or on the caller's signal. */
  signal?: AbortSignal
}

/** Joins a call's timeout and its caller's signal. The clock runs only inside `within`. */
export function createDeadline(
  route: RouteName,
  timeout: number | undefined,
  callerSignal: AbortSignal | null | undefined,
): Deadline {
  if (!timeout && !callerSignal) return { within: (work) => work() }
  const expiry = new AbortController()
  // A derived signal keeps every listener, those of `fetch` too, off the caller's long-lived one.
  const signal = callerSignal ? anySignal([expiry.signal, callerSignal]) : expiry.signal

  return {
    signal,
    within<Result>(work: () => Promise<Result>) {
      let timer: ReturnType<typeof setTimeout> | undefined
      return new Promise<Result>((resolve, reject) => {
        const expire = (): void => {
          const error = new FetchTimeoutError(route, `timed out after ${timeout} ms`, { timeout })
          reject(error)
          expiry.abort(error)
        }
        if (timeout) timer = setTimeout(expire, Math.min(timeout, MAX_DELAY))
        untilAborted(signal, work).then(resolve, reject)
      }).finally(() => clearTimeout(timer))
    },
  }
}
