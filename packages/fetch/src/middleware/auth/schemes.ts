import {
  type AuthScheme,
  authorization,
  type Credential,
  encodeBasic,
  type Placement,
  reveal,
  type Secret,
} from './credential.ts'
import { Renewal } from './renewal.ts'

/**
 * Gets a new token after a 401: returns it, or stores it where `token` reads it. Concurrent calls
 * share one run. It must not wait for a call that uses this same token, which would wait for it.
 */
export type Refresh = () => unknown

/** Credentials for a bearer scheme. */
export interface BearerCredentials {
  token: Secret
  refresh?: Refresh | undefined
}

/** Credentials for an API key scheme. */
export interface ApiKeyCredentials {
  value: Secret
  /**
   * A browser hides where a redirect leads, so a redirected call fails there rather than risk
   * handing the key to another origin. Set this to let the browser follow it with the key.
   * @default false
   */
  trustBrowserRedirects?: boolean | undefined
}

/** Credentials for HTTP basic authentication. */
export interface BasicCredentials {
  username: Secret
  password: Secret
}

/** Sends `authorization: Bearer <token>`, or the token under another `scheme`. */
export function bearerAuth(
  credentials: BearerCredentials | undefined,
  scheme = 'Bearer',
): AuthScheme | undefined {
  if (!credentials) return undefined
  const { token, refresh } = credentials
  const renewal = new Renewal()
  // A token that `refresh` returned stands in for the stale one until `token` itself changes.
  let standIn: { stale: string | undefined; fresh: string } | undefined

  const current = async (): Promise<string | undefined> => {
    const given = await reveal(token)
    return standIn && standIn.stale === given ? standIn.fresh : given
  }
  const renew = async (used: string, ticket: number): Promise<Credential | undefined> => {
    if ((await current()) === used) {
      await renewal.join(ticket, async () => {
        const stale = await reveal(token)
        const fresh = await refresh?.()
        if (typeof fresh === 'string' && fresh) standIn = { stale, fresh }
      })
    }
    const next = await current()
    return next ? authorization(scheme, next) : undefined
  }
  return async () => {
    const { ticket } = renewal
    const value = await current()
    if (!value) return undefined
    return { ...authorization(scheme, value), renew: refresh && (() => renew(value, ticket)) }
  }
}

/** Sends an API key in a header, the query or a cookie. */
export function apiKeyAuth(
  credentials: ApiKeyCredentials | undefined,
  placement: Placement,
): AuthScheme | undefined {
  if (!credentials) return undefined
  return async () => {
    const value = await reveal(credentials.value)
    if (!value) return undefined
    return { ...placement, value, trustsBrowserRedirects: credentials.trustBrowserRedirects }
  }
}

/** Sends `authorization: Basic`, encoded as UTF-8. Either half may be empty. */
export function basicAuth(credentials: BasicCredentials | undefined): AuthScheme | undefined {
  if (!credentials) return undefined
  return async () => {
    const username = (await reveal(credentials.username)) ?? ''
    const password = (await reveal(credentials.password)) ?? ''
    return username || password
      ? authorization('Basic', encodeBasic(username, password))
      : undefined
  }
}
