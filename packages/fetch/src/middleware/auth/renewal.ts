import { MAX_DELAY } from '../../client/deadline.ts'
import { FetchTimeoutError } from '../../contracts/errors.ts'
import type { RouteName } from '../../contracts/route.ts'

/** What every kind of credentials that can be renewed takes. */
export interface RenewalOptions {
  /**
   * Says who is signed in, by an id that stays the same while tokens rotate. Without it, a token
   * that changes outside a renewal counts as another user's.
   * @example user: () => store.userId
   */
  user?: (() => unknown) | undefined
  /**
   * The milliseconds after which a renewal is abandoned.
   * @default 30_000
   */
  renewalTimeout?: number | undefined
}

/** How long a renewal may take, in milliseconds. The cap leaves a timer room for `LEEWAY`. */
export function timeoutOf({ renewalTimeout }: RenewalOptions): number {
  return Math.min(renewalTimeout || 30_000, MAX_DELAY / 2)
}

/** The error for a renewal that took too long. */
export function renewalTimedOut(route: RouteName, options: RenewalOptions): FetchTimeoutError {
  return new FetchTimeoutError(route, 'getting a token timed out', { timeout: timeoutOf(options) })
}

/** Settles as `pending` does, or after some milliseconds as `expire` does. */
export async function withTimeout<Value>(
  pending: Promise<Value>,
  milliseconds: number,
  expire: () => Value | Promise<Value>,
): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), milliseconds)
  })
  try {
    const settled = await Promise.race([pending.then((value) => ({ value })), expiry])
    return settled ? settled.value : await expire()
  } finally {
    clearTimeout(timer)
  }
}

/** A logical clock that orders calls and renewals, which the wall clock is too coarse for. */
let latestTick = 0

/** The present moment by that clock. A call takes a ticket when it reads its token. */
export function takeTicket(): number {
  return ++latestTick
}

interface Run<Result> {
  outcome: Promise<Result>
  /** The ticket of its start. */
  startedAt: number
  /** The ticket of its end, or `Infinity` while it runs. */
  endedAt: number
  /** The time by the wall clock after which the run counts as lost. */
  lostAt: number
}

/**
 * Gets a token. Once it has one it calls `claim`, which is false if this run was abandoned and a
 * later one has a token already.
 */
type Renew<Result> = (claim: () => boolean) => Promise<Result>

/** How long past its timeout a run is given to report that by itself. */
const LEEWAY = 1000

/**
 * Lets any number of calls share one renewal of a token. Every ticket from before a renewal ended
 * gets that renewal's outcome, so neither a burst of 401s, nor a late one, nor a failed renewal
 * starts another.
 */
export class Renewal<Result> {
  readonly #options: RenewalOptions
  #latest: Run<Result> | undefined
  /** The ticket at which the latest run that got a token began. */
  #newestClaim = 0

  constructor(options: RenewalOptions) {
    this.#options = options
  }

  /** Whether a renewal that began before this ticket was taken is still running. */
  wasRunningAt(ticket: number): boolean {
    const run = this.#latest
    return run?.endedAt === Infinity && run.startedAt < ticket && Date.now() < run.lostAt
  }

  /** Runs `renew`, unless a renewal is running or has ended since the ticket was taken. */
  async join(ticket: number, route: RouteName, renew: Renew<Result>): Promise<Result> {
    const run = this.#latest
    if (!run || run.endedAt < ticket) return this.#start(route, renew)

    // Cloudflare Workers drop a finished request's I/O and timers, so a run that it started may
    // never end, not even by its timeout. A call that waits for such a run in vain starts another.
    const remaining = run.lostAt - Date.now()
    if (remaining > 0) await withTimeout<unknown>(run.outcome, remaining, () => {}).catch(() => {})
    if (run.endedAt !== Infinity) return run.outcome
    return this.#latest === run ? this.#start(route, renew) : this.join(ticket, route, renew)
  }

  #start(route: RouteName, renew: Renew<Result>): Promise<Result> {
    const timeout = timeoutOf(this.#options)
    const expire = (): never => {
      throw renewalTimedOut(route, this.#options)
    }
    const startedAt = takeTicket()
    const claim = (): boolean => {
      this.#newestClaim = Math.max(this.#newestClaim, startedAt)
      return this.#newestClaim === startedAt
    }
    const run: Run<Result> = {
      startedAt,
      endedAt: Infinity,
      lostAt: Date.now() + timeout + LEEWAY,
      outcome: withTimeout(renew(claim), timeout, expire).finally(() => {
        run.endedAt = takeTicket()
      }),
    }
    this.#latest = run
    return run.outcome
  }
}
