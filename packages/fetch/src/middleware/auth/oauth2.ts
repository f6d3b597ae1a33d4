import {
  type AuthScheme,
  authorization,
  type CredentialRequest,
  reveal,
  type Secret,
} from './credential.ts'
import { Renewal } from './renewal.ts'
import { bearerAuth, type Refresh } from './schemes.ts'
import {
  type OAuth2Client,
  type OAuth2Endpoints,
  type OAuth2Tokens,
  requestTokens,
} from './token-endpoint.ts'

/** An access token that the app gets by itself. */
export interface AccessTokenCredentials {
  accessToken: Secret
  refresh?: Refresh | undefined
}

interface GrantCredentials extends OAuth2Client {
  /** Gets each new set of tokens, to store a refresh token that the server has rotated. */
  onTokens?: ((tokens: OAuth2Tokens) => unknown) | undefined
}

/** The client credentials grant, for a server that acts as itself. */
export interface ClientCredentials extends GrantCredentials {
  clientId: string
  clientSecret: Secret
  /** @default the scopes that each operation names, with a token for each set */
  scopes?: readonly string[] | undefined
}

/** The refresh token grant, for acting as a user who has signed in. */
export interface RefreshTokenCredentials extends GrantCredentials {
  refreshToken: Secret
  /** Used until the server refuses it. */
  accessToken?: Secret
}

/** Credentials for an OAuth2 or OpenID Connect scheme. */
export type OAuth2Credentials = AccessTokenCredentials | ClientCredentials | RefreshTokenCredentials

/** The tokens of one grant. */
interface TokenCache {
  renewal: Renewal
  accessToken?: string | undefined
  usableUntil: number
  /** Runs the grant, and stores what it gives. */
  fill(request: CredentialRequest): Promise<void>
}

function createCache(obtain: (request: CredentialRequest) => Promise<OAuth2Tokens>): TokenCache {
  const cache: TokenCache = {
    renewal: new Renewal(),
    usableUntil: Infinity,
    async fill(request) {
      const { accessToken, expiresAt } = await obtain(request)
      cache.accessToken = accessToken
      // A token must outlive its trip to the server, but a short-lived one must still be reused.
      cache.usableUntil =
        expiresAt === undefined
          ? Infinity
          : expiresAt - Math.min(30_000, (expiresAt - Date.now()) / 10)
    },
  }
  return cache
}

async function credentialFrom(
  cache: TokenCache,
  request: CredentialRequest,
): ReturnType<AuthScheme> {
  const bearer = () => authorization('Bearer', cache.accessToken ?? '')
  const renew = (ticket: number) =>
    cache.renewal.join(ticket, () => cache.fill(request)).then(bearer)
  if (!cache.accessToken || Date.now() >= cache.usableUntil) await renew(cache.renewal.ticket)
  const { ticket } = cache.renewal
  return { ...bearer(), renew: () => renew(ticket) }
}

function clientCredentialsGrant(
  credentials: ClientCredentials,
  endpoints: OAuth2Endpoints,
): AuthScheme {
  const caches = new Map<string, TokenCache>()
  return async (request) => {
    if (!(await reveal(credentials.clientSecret))) return undefined
    const scope = [...(credentials.scopes ?? request.scopes)].sort().join(' ')
    const cache =
      caches.get(scope) ??
      createCache(async (current) => {
        const grant = { grant_type: 'client_credentials', ...(scope && { scope }) }
        const tokens = await requestTokens(grant, credentials, endpoints, current)
        await credentials.onTokens?.(tokens)
        return tokens
      })
    caches.set(scope, cache)
    return credentialFrom(cache, request)
  }
}

function refreshTokenGrant(
  credentials: RefreshTokenCredentials,
  endpoints: OAuth2Endpoints,
): AuthScheme {
  // `known` holds the refresh token that began the session and its successors. Any other one
  // means that someone else has signed in, who must not get this session's access token.
  let session: { known: Set<string>; cache: TokenCache } | undefined

  const begin = (first: string, accessToken: string | undefined): NonNullable<typeof session> => {
    const known = new Set([first])
    let latest = first
    const cache = createCache(async (request) => {
      const grant = { grant_type: 'refresh_token', refresh_token: latest }
      const tokens = await requestTokens(grant, credentials, endpoints, request)
      latest = tokens.refreshToken ?? latest
      known.add(latest)
      await credentials.onTokens?.({ ...tokens, refreshToken: latest })
      return tokens
    })
    cache.accessToken = accessToken
    return { known, cache }
  }
  return async (request) => {
    const accessToken = await reveal(credentials.accessToken)
    const refreshToken = await reveal(credentials.refreshToken)
    if (!refreshToken) return accessToken ? authorization('Bearer', accessToken) : undefined
    if (!session?.known.has(refreshToken)) session = begin(refreshToken, accessToken)
    return credentialFrom(session.cache, request)
  }
}

/** Sends an OAuth2 access token: one that is given, or one that it gets and keeps until expiry. */
export function oauth2Auth(
  credentials: OAuth2Credentials | undefined,
  endpoints: OAuth2Endpoints = {},
): AuthScheme | undefined {
  if (!credentials) return undefined
  if ('refreshToken' in credentials) return refreshTokenGrant(credentials, endpoints)
  if ('clientSecret' in credentials) return clientCredentialsGrant(credentials, endpoints)
  return bearerAuth({ token: credentials.accessToken, refresh: credentials.refresh })
}
