/**
 * Lets any number of calls share one renewal of a token. A call takes a `ticket` with the token.
 * Every ticket from before a renewal ended gets that renewal's outcome, so neither a burst of 401s,
 * nor a late one, nor a failed renewal starts another.
 */
export class Renewal {
  #ended = 0
  #latest: Promise<void> | undefined
  #isRunning = false

  get ticket(): number {
    return this.#ended
  }

  /** Runs `renew`, unless a renewal has begun or ended since the ticket was taken. */
  join(ticket: number, renew: () => Promise<void>): Promise<void> {
    if (this.#latest && (this.#isRunning || ticket !== this.#ended)) return this.#latest
    this.#isRunning = true
    this.#latest = renew().finally(() => {
      this.#isRunning = false
      this.#ended++
    })
    return this.#latest
  }
}
