import {
  type AuthScheme,
  authorization,
  encodeBasic,
  type Placement,
  resolveSecret,
  type Secret,
} from './credential.ts'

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

/** Sends an API key in a header, the query or a cookie. */
export function apiKeyAuth(
  credentials: ApiKeyCredentials | undefined,
  placement: Placement,
): AuthScheme | undefined {
  if (!credentials) return undefined
  return async () => {
    const value = await resolveSecret(credentials.value)
    if (!value) return undefined
    return { ...placement, value, trustsBrowserRedirects: credentials.trustBrowserRedirects }
  }
}

/** Sends `authorization: Basic`, encoded as UTF-8. Either half may be empty. */
export function basicAuth(credentials: BasicCredentials | undefined): AuthScheme | undefined {
  if (!credentials) return undefined
  return async () => {
    const username = (await resolveSecret(credentials.username)) ?? ''
    const password = (await resolveSecret(credentials.password)) ?? ''
    return username || password
      ? authorization('Basic', encodeBasic(username, password))
      : undefined
  }
}
