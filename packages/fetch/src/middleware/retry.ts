import { FetchNetworkError } from '../contracts/errors.ts'
import type { MiddlewareFunction } from '../contracts/middleware.ts'
import { untilAborted } from '../request/signals.ts'
import { discard } from '../response/body.ts'
import { retryCounts } from './call-state.ts'

/** When and how often to try again. */
export interface RetryOptions {
  /**
   * How many more tries may follow the first.
   * @default 2
   */
  retries?: number
  /**
   * The methods that are safe to repeat.
   * @default ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'TRACE', 'QUERY']
   */
  methods?: readonly string[]
  /**
   * A request with one of these headers is safe to repeat, whatever its method.
   * @default ['idempotency-key', 'x-idempotency-key']
   */
  idempotencyHeaders?: readonly string[]
  /**
   * The statuses that are worth another try.
   * @default [408, 429, 500, 502, 503, 504]
   */
  statuses?: readonly number[]
  /**
   * The first wait in milliseconds. It doubles with each try, and jitter takes up to half off.
   * @default 300
   */
  delay?: number
  /**
   * The longest wait in milliseconds, one that `Retry-After` asks for included.
   * @default 30_000
   */
  maxDelay?: number
  /** Called before each wait, with the response or the error that caused it. */
  onRetry?: (event: { attempt: number; delay: number; status?: number; error?: unknown }) => unknown
}

/** The wait that a response asks for. https://www.rfc-editor.org/rfc/rfc9110#field.retry-after */
function requestedDelay(response: Response): number | undefined {
  const header = response.headers.get('retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000
  // Date.parse finds a date in almost anything, "-5" included.
  if (!/^[a-z]{3}/i.test(header)) return undefined
  // The asctime form ends in its year and names no zone, but is in GMT like the others.
  const date = Date.parse(header.replace(/:\d\d \d{4}$/, '$& GMT'))
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now())
}

async function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const sleep = () =>
    new Promise((resolve) => {
      timer = setTimeout(resolve, milliseconds)
    })
  await untilAborted(signal, sleep).finally(() => clearTimeout(timer))
}

/** A copy with its own body. Node's `clone()` alone stops following the signal once collected. */
function copyOf(request: Request): Request {
  const { signal, referrer, referrerPolicy } = request
  return new Request(request.clone(), { signal, referrer, referrerPolicy })
}

/**
 * Repeats requests that are safe to repeat, after a network error or a transient status. A request
 * with a stream body is sent once.
 * @example f.router({ baseUrl, middleware: retry({ retries: 3 }) }, tree)
 */
export function retry({
  retries = 2,
  methods = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'TRACE', 'QUERY'],
  idempotencyHeaders = ['idempotency-key', 'x-idempotency-key'],
  statuses = [408, 429, 500, 502, 503, 504],
  delay = 300,
  maxDelay = 30_000,
  onRetry,
}: RetryOptions = {}): MiddlewareFunction {
  return async (request, next, context) => {
    const isRepeatable =
      methods.some((method) => method.toUpperCase() === request.method) ||
      idempotencyHeaders.some((name) => request.headers.get(name))
    const maxRetries = isRepeatable && !context.hasStreamBody ? retries : 0

    for (let attempt = 1; attempt <= maxRetries; attempt++) {
      let cause: { status: number } | { error: unknown }
      let requested: number | undefined
      try {
        const response = await next(copyOf(request))
        if (!statuses.includes(response.status)) return response
        cause = { status: response.status }
        requested = requestedDelay(response)
        discard(response)
      } catch (error) {
        if (!(error instanceof FetchNetworkError) || request.signal.aborted) throw error
        cause = { error }
      }
      const backoff = Math.min(delay * 2 ** (attempt - 1), maxDelay) * (1 - Math.random() / 2)
      const pause = Math.min(requested ?? backoff, maxDelay)
      await onRetry?.({ attempt, delay: pause, ...cause })
      await wait(pause, request.signal)
      retryCounts.set(context, (retryCounts.get(context) ?? 0) + 1)
    }
    return next(request)
  }
}
