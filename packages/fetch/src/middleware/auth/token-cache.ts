import { FetchError } from '../../contracts/errors.ts'
import { authorization, type Credential, type CredentialRequest } from './credential.ts'
import { Renewal, type RenewalOptions, takeTicket } from './renewal.ts'
import type { OAuth2Tokens } from './token-endpoint.ts'

/** What the credentials of every grant take. */
export interface TokenOptions extends RenewalOptions {
  /** Gets each new set of tokens, to store a refresh token that the server has rotated. */
  onTokens?: ((tokens: OAuth2Tokens) => unknown) | undefined
}

/** One user's way to get tokens. */
export interface Grant {
  obtain(request: CredentialRequest): Promise<OAuth2Tokens>
  /** Is given the tokens that are now the newest. */
  onObtained?(tokens: OAuth2Tokens): void
  /** Whether that user is still the one who is signed in. */
  isCurrent(): Promise<boolean>
}

/** A token is given up 30 seconds before it expires, or a tenth of its life if that is less. */
function usableUntil(expiresAt: number | undefined): number {
  if (expiresAt === undefined) return Infinity
  return expiresAt - Math.min(30_000, (expiresAt - Date.now()) / 10)
}

/** Keeps one grant's access token, and renews it when it expires or is refused. */
export class TokenCache {
  readonly #grant: Grant
  readonly #options: TokenOptions
  readonly #renewal: Renewal<void>
  #accessToken: string | undefined
  #usableUntil = Infinity
  /** Set once a renewal calls `onTokens`. A call from there must not wait for that same renewal. */
  #hasReachedOnTokens = false

  constructor(grant: Grant, options: TokenOptions, accessToken?: string) {
    this.#grant = grant
    this.#options = options
    this.#renewal = new Renewal(options)
    this.#accessToken = accessToken
  }

  async credential(request: CredentialRequest): Promise<Credential> {
    const ticket = takeTicket()
    if (this.#hasReachedOnTokens && this.#renewal.wasRunningAt(ticket)) return this.#bearer()
    const isUsable = this.#accessToken && Date.now() < this.#usableUntil
    if (!isUsable) await this.#renew(ticket, request)
    const sentAt = takeTicket()
    return { ...this.#bearer(), renew: () => this.#renew(sentAt, request) }
  }

  #bearer(): Credential {
    return authorization('Bearer', this.#accessToken ?? '')
  }

  async #renew(ticket: number, request: CredentialRequest): Promise<Credential> {
    await this.#renewal.join(ticket, request.context, (claim) => this.#fill(request, claim))
    await this.#assertCurrent(request)
    return this.#bearer()
  }

  async #fill(request: CredentialRequest, claim: () => boolean): Promise<void> {
    this.#hasReachedOnTokens = false
    await this.#assertCurrent(request)
    const tokens = await this.#grant.obtain(request)
    if (!claim()) return
    this.#grant.onObtained?.(tokens)
    await this.#assertCurrent(request)
    this.#accessToken = tokens.accessToken
    this.#usableUntil = usableUntil(tokens.expiresAt)
    this.#hasReachedOnTokens = true
    await this.#options.onTokens?.(tokens)
  }

  async #assertCurrent({ context }: CredentialRequest): Promise<void> {
    if (await this.#grant.isCurrent()) return
    throw new FetchError(context, 'the user signed out or changed while a token was fetched')
  }
}
