import { rethrowControlFlow } from '../../contracts/errors.ts'
import type { RouteName } from '../../contracts/route.ts'
import {
  type AuthScheme,
  authorization,
  type Credential,
  resolveSecret,
  type Secret,
} from './credential.ts'
import { Renewal, type RenewalOptions, takeTicket, withTimeout } from './renewal.ts'

/**
 * Gets a new token after a 401: returns it, or stores it where `token` reads it. Concurrent calls
 * share one run.
 */
export type Refresh = () => unknown

/** How a token that the app gets by itself is renewed. */
export interface RefreshOptions extends RenewalOptions {
  refresh?: Refresh | undefined
  /**
   * A call that begins during `refresh` may be one that `refresh` waits for, so after a 401 it
   * waits only about a second for the new token. With `false`, it waits as long as that takes.
   * @default true
   */
  refreshCallsClient?: boolean | undefined
}

/** Credentials for a bearer scheme. */
export interface BearerCredentials extends RefreshOptions {
  token: Secret
}

/** Who is signed in at one moment. */
interface SignIn {
  user: unknown
  /** What `token` gives. */
  given: string
  /** What is sent: the given token, or the one that `refresh` returned for it. */
  token: string
}

/** What is known of a given token that has met a 401. */
interface StaleToken {
  user: unknown
  /** Resolves to the token that follows it. */
  renewal: Renewal<string | undefined>
  /** What `refresh` returned. It is sent until `token` itself changes. */
  replacement?: string
  /** The token that its latest renewal gave, be it returned or stored. */
  successor?: string | undefined
  /** How many calls that began during the running `refresh` wait for it. */
  lateCalls: number
}

/** A server's client may see the tokens of many users. The oldest are forgotten. */
const MAX_STALE_TOKENS = 1000

/**
 * A call that begins during `refresh` may be its own, and waiting for ever would be a deadlock. The
 * first such call gives up after this long, the second after twice that, and so on, so that a
 * `refresh` that is only slow fails few calls.
 */
const LATE_CALL_WAIT = 1000

class BearerTokens {
  readonly #credentials: BearerCredentials
  readonly #stale = new Map<string, StaleToken>()

  constructor(credentials: BearerCredentials) {
    this.#credentials = credentials
  }

  async current(): Promise<SignIn | undefined> {
    const { token, user: identify } = this.#credentials
    const [given, user] = await Promise.all([resolveSecret(token), identify?.()])
    if (!given) return undefined
    const stale = this.#stale.get(given)
    return { user, given, token: (stale?.user === user && stale?.replacement) || given }
  }

  /** The token to send in place of a refused one, if the same user is still signed in. */
  async renew(refused: SignIn, ticket: number, route: RouteName): Promise<string | undefined> {
    const stale = this.#staleToken(refused)
    const isLateCall = stale.renewal.wasRunningAt(ticket)
    const outcome = stale.renewal.join(ticket, route, (claim) =>
      this.#refresh(refused, stale, claim),
    )
    const mayDeadlock = isLateCall && this.#credentials.refreshCallsClient !== false
    const pending = mayDeadlock
      ? withTimeout(outcome, ++stale.lateCalls * LATE_CALL_WAIT, () => undefined)
      : outcome
    // A renewal that has failed or was abandoned may have been followed by one that worked.
    const successor = await pending.catch((error) => void rethrowControlFlow(error))

    const now = await this.current()
    if (!now || now.user !== refused.user) return undefined
    if (!successor && now.token === refused.token) return undefined
    const isSameUser =
      this.#credentials.user || this.#leadsTo(successor ?? refused.given, now.token)
    return isSameUser ? now.token : undefined
  }

  /** Whether a token is another one, or was renewed into it. A slow call may outlive several. */
  #leadsTo(first: string, last: string): boolean {
    const chain = new Set([first])
    for (const token of chain) chain.add(this.#stale.get(token)?.successor ?? token)
    return chain.has(last)
  }

  async #refresh(
    refused: SignIn,
    stale: StaleToken,
    claim: () => boolean,
  ): Promise<string | undefined> {
    stale.lateCalls = 0
    const before = await this.current()
    if (!before || before.user !== refused.user) return undefined
    // Something else has replaced the token. Only `user` can say that it is the same user's.
    if (before.given !== refused.given) return this.#credentials.user && before.token

    const fresh = await this.#credentials.refresh?.()
    const isReturned = typeof fresh === 'string' && fresh !== ''
    const token = isReturned ? fresh : (await this.current())?.token
    // Nothing has changed if `refresh` only renews a cookie, or has failed in silence.
    if (!isReturned && token === before.token) return token
    if (!claim()) return undefined
    if (isReturned) stale.replacement = fresh
    stale.successor = token
    return token
  }

  #staleToken({ given, user }: SignIn): StaleToken {
    const known = this.#stale.get(given)
    if (known && known.user === user) return known
    const stale: StaleToken = { user, renewal: new Renewal(this.#credentials), lateCalls: 0 }
    this.#stale.set(given, stale)
    const [oldest = ''] = this.#stale.keys()
    if (this.#stale.size > MAX_STALE_TOKENS) this.#stale.delete(oldest)
    return stale
  }
}

/** Sends `authorization: Bearer <token>`, or the token under another `scheme`. */
export function bearerAuth(
  credentials: BearerCredentials | undefined,
  scheme = 'Bearer',
): AuthScheme | undefined {
  if (!credentials) return undefined
  const tokens = new BearerTokens(credentials)
  return async ({ context }) => {
    const ticket = takeTicket()
    const signIn = await tokens.current()
    if (!signIn) return undefined
    const renew = async (): Promise<Credential | undefined> => {
      const token = await tokens.renew(signIn, ticket, context)
      return token ? authorization(scheme, token) : undefined
    }
    return { ...authorization(scheme, signIn.token), renew: credentials.refresh && renew }
  }
}
