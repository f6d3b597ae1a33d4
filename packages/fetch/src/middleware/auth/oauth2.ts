import { getOrCreate } from '../../contracts/memoize.ts'
import type { MiddlewareContext } from '../../contracts/middleware.ts'
import { bearerAuth, type RefreshOptions } from './bearer.ts'
import {
  type AuthScheme,
  authorization,
  type CredentialRequest,
  resolveSecret,
  type Secret,
} from './credential.ts'
import { type Grant, TokenCache, type TokenOptions } from './token-cache.ts'
import { type OAuth2Client, type OAuth2Endpoints, requestTokens } from './token-endpoint.ts'

/** An access token that the app gets by itself. */
export interface AccessTokenCredentials extends RefreshOptions {
  accessToken: Secret
}

interface GrantCredentials extends OAuth2Client, TokenOptions {}

interface ScopedCredentials extends GrantCredentials {
  /** @default the scopes that each operation names, with a token for each set */
  scopes?: readonly string[] | undefined
}

/** The client credentials grant, for a server that acts as itself. */
export interface ClientCredentials extends ScopedCredentials {
  clientId: string
  clientSecret: Secret
}

/** The password grant, which is the standard login of FastAPI. */
export interface PasswordCredentials extends ScopedCredentials {
  username: Secret
  password: Secret
}

/** The refresh token grant, for acting as a user who has signed in. */
export interface RefreshTokenCredentials extends GrantCredentials {
  refreshToken: Secret
  /** Used until the server refuses it. */
  accessToken?: Secret
}

/** Credentials for an OAuth2 or OpenID Connect scheme. */
export type OAuth2Credentials =
  AccessTokenCredentials | ClientCredentials | PasswordCredentials | RefreshTokenCredentials

/** The fields of a token request, and the secret that says whose tokens it gives. */
type Login = { fields: Record<string, string>; secret: string } | undefined

/**
 * A scheme that first finds whose tokens a call needs, and then gets one. If that fails and the
 * call is tried again, it asks for the same user's.
 */
function schemeByUser(
  chooseSource: (request: CredentialRequest) => Promise<AuthScheme | undefined>,
): AuthScheme {
  const unfinished = new WeakMap<MiddlewareContext, AuthScheme>()
  return async (request) => {
    const source = unfinished.get(request.context) ?? (await chooseSource(request))
    if (!source) return undefined
    unfinished.set(request.context, source)
    const credential = await source(request)
    unfinished.delete(request.context)
    return credential
  }
}

/** A grant that logs in anew for each token, and keeps one for each set of scopes. */
function loginGrant(
  credentials: ScopedCredentials,
  endpoints: OAuth2Endpoints,
  readLogin: () => Promise<Login>,
): AuthScheme {
  let session: { id: string; user: unknown; caches: Map<string, TokenCache> } | undefined
  const identify = async () => {
    const [login, user] = await Promise.all([readLogin(), credentials.user?.()])
    return { login, user, id: JSON.stringify(login ?? null) }
  }
  return schemeByUser(async (request) => {
    const { login, user, id } = await identify()
    if (!login) return undefined
    if (session?.id !== id || session.user !== user) session = { id, user, caches: new Map() }

    const scope = [...(credentials.scopes ?? request.scopes)].sort().join(' ')
    const cache = getOrCreate(session.caches, scope, () => {
      const fields = { ...login.fields, ...(scope && { scope }) }
      const grant: Grant = {
        obtain: (current) => requestTokens(fields, credentials, endpoints, current),
        isCurrent: () => identify().then((now) => now.id === id && now.user === user),
      }
      return new TokenCache(grant, credentials)
    })
    return (current) => cache.credential(current)
  })
}

async function clientLogin({ clientSecret }: ClientCredentials): Promise<Login> {
  const secret = await resolveSecret(clientSecret)
  return secret ? { fields: { grant_type: 'client_credentials' }, secret } : undefined
}

async function passwordLogin(credentials: PasswordCredentials): Promise<Login> {
  const [username, password] = await Promise.all(
    [credentials.username, credentials.password].map(resolveSecret),
  )
  if (!username || !password) return undefined
  return { fields: { grant_type: 'password', username, password }, secret: password }
}

function refreshTokenGrant(
  credentials: RefreshTokenCredentials,
  endpoints: OAuth2Endpoints,
): AuthScheme {
  const identify = async () => {
    const [refreshToken, accessToken, user] = await Promise.all([
      resolveSecret(credentials.refreshToken),
      resolveSecret(credentials.accessToken),
      credentials.user?.(),
    ])
    return { refreshToken, accessToken, user }
  }
  type SignIn = Awaited<ReturnType<typeof identify>>

  /** A session is the refresh token that began it, and its successors. */
  function beginSession(first: string, { accessToken, user }: SignIn) {
    const known = new Set([first])
    let latest = first
    // A token from elsewhere is another user's, unless `user` says that it is not.
    const owns = ({ refreshToken, user: current }: SignIn): boolean => {
      if (!refreshToken || current !== user) return false
      if (credentials.user && !known.has(refreshToken)) {
        latest = refreshToken
        known.add(latest)
      }
      return known.has(refreshToken)
    }
    const grant: Grant = {
      isCurrent: () => identify().then(owns),
      async obtain(request) {
        const fields = { grant_type: 'refresh_token', refresh_token: latest }
        const tokens = await requestTokens(fields, credentials, endpoints, request)
        return { ...tokens, refreshToken: tokens.refreshToken ?? latest }
      },
      onObtained({ refreshToken = latest }) {
        latest = refreshToken
        known.add(latest)
      },
    }
    return { owns, cache: new TokenCache(grant, credentials, accessToken) }
  }

  let session: ReturnType<typeof beginSession> | undefined
  return schemeByUser(async () => {
    const signIn = await identify()
    const { refreshToken, accessToken } = signIn
    if (!refreshToken)
      return accessToken ? async () => authorization('Bearer', accessToken) : undefined
    if (!session?.owns(signIn)) session = beginSession(refreshToken, signIn)
    const { cache } = session
    return (request) => cache.credential(request)
  })
}

/** Sends an OAuth2 access token: one that is given, or one that it gets and keeps until expiry. */
export function oauth2Auth(
  credentials: OAuth2Credentials | undefined,
  endpoints: OAuth2Endpoints = {},
): AuthScheme | undefined {
  if (!credentials) return undefined
  if ('refreshToken' in credentials) return refreshTokenGrant(credentials, endpoints)
  if ('password' in credentials) {
    return loginGrant(credentials, endpoints, () => passwordLogin(credentials))
  }
  if ('clientSecret' in credentials) {
    return loginGrant(credentials, endpoints, () => clientLogin(credentials))
  }
  return bearerAuth({ ...credentials, token: credentials.accessToken })
}
