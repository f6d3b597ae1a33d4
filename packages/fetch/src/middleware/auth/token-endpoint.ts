import { FetchError, FetchTimeoutError } from '../../contracts/errors.ts'
import { type CredentialRequest, encodeBasic, reveal, type Secret } from './credential.ts'

/** Where a description says that tokens come from. */
export interface OAuth2Endpoints {
  tokenUrl?: string | undefined
  refreshUrl?: string | undefined
  /** An OpenID Connect discovery document, read if no other URL is given. */
  discoveryUrl?: string | undefined
}

/** The client, as an authorisation server knows it. */
export interface OAuth2Client {
  clientId?: string | undefined
  clientSecret?: Secret
  /**
   * Where the client's secret goes.
   * @default 'basic'
   */
  clientAuthentication?: 'basic' | 'body' | undefined
  /** Overrides the description's token URL. */
  tokenUrl?: string | undefined
  /** More fields for each token request, such as `audience`. */
  parameters?: Readonly<Record<string, string>> | undefined
}

/** What a token endpoint gave. */
export interface OAuth2Tokens {
  accessToken: string
  refreshToken?: string | undefined
  /** When the access token expires, in milliseconds since 1970. Absent if the server did not say. */
  expiresAt?: number | undefined
}

// Calls share a token request, so no one caller's signal may end it.
const TOKEN_TIMEOUT = 30_000

async function fetchJson(
  url: URL,
  init: RequestInit,
  { context }: CredentialRequest,
): Promise<Record<string, unknown>> {
  const expiry = new AbortController()
  const timer = setTimeout(() => expiry.abort(), TOKEN_TIMEOUT)
  try {
    const response = await context.fetch(new Request(url, { ...init, signal: expiry.signal }))
    const body = Object(await response.json().catch(() => undefined))
    if (response.ok && !body.error) return body
    // Only a standard code is quoted: free text from the server may echo the secret.
    const code = /^(invalid|unauthorized|unsupported|access)_[a-z_]+$/.test(body.error)
      ? ` (${body.error})`
      : ''
    throw new FetchError(context, `the authorisation server answered ${response.status}${code}`)
  } catch (error) {
    throw expiry.signal.aborted
      ? new FetchTimeoutError(context, 'the authorisation server timed out', {
          timeout: TOKEN_TIMEOUT,
        })
      : error
  } finally {
    clearTimeout(timer)
  }
}

async function findTokenUrl(
  endpoints: OAuth2Endpoints,
  isRefresh: boolean,
  request: CredentialRequest,
): Promise<string> {
  const { tokenUrl, refreshUrl, discoveryUrl } = endpoints
  const known = isRefresh ? (refreshUrl ?? tokenUrl) : tokenUrl
  const found =
    known ??
    (discoveryUrl &&
      (await fetchJson(new URL(discoveryUrl, request.url), {}, request)).token_endpoint)
  if (typeof found === 'string') return found
  throw new FetchError(request.context, 'no token URL is known: give tokenUrl with the credentials')
}

/** Asks for tokens. https://www.rfc-editor.org/rfc/rfc6749#section-4.4 and #section-6 */
export async function requestTokens(
  grant: Record<string, string>,
  client: OAuth2Client,
  endpoints: OAuth2Endpoints,
  request: CredentialRequest,
): Promise<OAuth2Tokens> {
  const body = new URLSearchParams({ ...client.parameters, ...grant })
  const headers: Record<string, string> = { accept: 'application/json' }
  const secret = await reveal(client.clientSecret)
  if (secret && client.clientAuthentication !== 'body') {
    const id = encodeURIComponent(client.clientId ?? '')
    headers.authorization = `Basic ${encodeBasic(id, encodeURIComponent(secret))}`
  } else {
    if (client.clientId) body.set('client_id', client.clientId)
    if (secret) body.set('client_secret', secret)
  }

  const tokenUrl =
    client.tokenUrl ?? (await findTokenUrl(endpoints, 'refresh_token' in grant, request))
  // Following a redirect could hand the secret to another origin.
  const init: RequestInit = { method: 'POST', headers, body, redirect: 'manual' }
  const answer = await fetchJson(new URL(tokenUrl, request.url), init, request)
  if (typeof answer.access_token !== 'string') {
    throw new FetchError(request.context, 'the authorisation server gave no access token')
  }
  const lifetime = Number(answer.expires_in ?? Number.NaN) * 1000
  return {
    accessToken: answer.access_token,
    refreshToken: typeof answer.refresh_token === 'string' ? answer.refresh_token : undefined,
    expiresAt: Number.isNaN(lifetime) ? undefined : Date.now() + lifetime,
  }
}
