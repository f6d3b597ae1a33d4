import { FetchError } from '../../contracts/errors.ts'
import { toQuery } from '../../request/parameters.ts'
import { resolveUrl, toAbsoluteUrl } from '../../request/url.ts'
import { own } from '../../request/values.ts'
import { retry } from '../retry.ts'
import { type CredentialRequest, encodeBasic, resolveSecret, type Secret } from './credential.ts'
import { type RenewalOptions, renewalTimedOut, timeoutOf } from './renewal.ts'

/** Where a description says that tokens come from. Each may be relative to the base URL. */
export interface OAuth2Endpoints {
  tokenUrl?: string | undefined
  refreshUrl?: string | undefined
  /** The password grant's own token URL, if it has one. */
  passwordUrl?: string | undefined
  /** An OpenID Connect discovery document, read if no other URL is given. */
  discoveryUrl?: string | undefined
}

/** The client, as an authorisation server knows it. */
export interface OAuth2Client extends RenewalOptions {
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

/** A token request is safe to repeat, even if the call that needs it is not. */
const sendWithRetries = /* @__PURE__ */ retry({ methods: ['GET', 'POST'], maxDelay: 5000 })

/** Resolves a URL against the base URL, which counts as a folder, as it does for paths. */
function resolveEndpoint(reference: string, { url, context }: CredentialRequest): string {
  const base = context.baseUrl ? toAbsoluteUrl(context.baseUrl, url) : resolveUrl('/', url)
  return resolveUrl(reference, base.href.replace(/\/?([?#].*)?$/, '/')).href
}

async function fetchJson(
  reference: string,
  init: RequestInit,
  client: OAuth2Client,
  request: CredentialRequest,
): Promise<Record<string, unknown>> {
  const { context } = request
  // Calls share a token request, so no one caller's signal may end it.
  const timeout = new AbortController()
  const timer = setTimeout(() => timeout.abort(), timeoutOf(client))
  try {
    const sent = new Request(resolveEndpoint(reference, request), {
      ...init,
      signal: timeout.signal,
    })
    const response = await sendWithRetries(sent, context.fetch, {
      ...context,
      hasStreamBody: false,
    })
    const body = (await response.json().catch(() => undefined)) ?? {}
    if (response.ok && !body.error) return body
    // Only a standard code is quoted: free text from the server may echo the secret.
    const code = /^(invalid|unauthorized|unsupported|access)_[a-z_]+$/.test(body.error)
      ? ` (${body.error})`
      : ''
    throw new FetchError(context, `the authorisation server answered ${response.status}${code}`)
  } catch (error) {
    throw timeout.signal.aborted ? renewalTimedOut(context, client) : error
  } finally {
    clearTimeout(timer)
  }
}

async function findTokenUrl(
  grantType: string | undefined,
  client: OAuth2Client,
  { tokenUrl, refreshUrl, passwordUrl, discoveryUrl }: OAuth2Endpoints,
  request: CredentialRequest,
): Promise<string> {
  const byGrant = { refresh_token: refreshUrl, password: passwordUrl }
  const found =
    client.tokenUrl ??
    own(byGrant, grantType ?? '') ??
    tokenUrl ??
    (discoveryUrl && (await fetchJson(discoveryUrl, {}, client, request)).token_endpoint)
  if (typeof found === 'string') return found
  throw new FetchError(request.context, 'no token URL is known: give tokenUrl with the credentials')
}

/** Asks for tokens. https://www.rfc-editor.org/rfc/rfc6749#section-4.3, 4.4 and 6 */
export async function requestTokens(
  grant: Record<string, string>,
  client: OAuth2Client,
  endpoints: OAuth2Endpoints,
  request: CredentialRequest,
): Promise<OAuth2Tokens> {
  const fields = { ...client.parameters, ...grant }
  const headers: Record<string, string> = {
    accept: 'application/json',
    'content-type': 'application/x-www-form-urlencoded;charset=UTF-8',
  }
  const secret = await resolveSecret(client.clientSecret)
  if (secret && client.clientAuthentication !== 'body') {
    const id = encodeURIComponent(client.clientId ?? '')
    headers.authorization = `Basic ${encodeBasic(id, encodeURIComponent(secret))}`
  } else {
    if (client.clientId) fields.client_id = client.clientId
    if (secret) fields.client_secret = secret
  }

  const tokenUrl = await findTokenUrl(grant.grant_type, client, endpoints, request)
  // Following a redirect could hand the secret to another origin.
  const init: RequestInit = { method: 'POST', headers, body: toQuery(fields), redirect: 'manual' }
  const answer = await fetchJson(tokenUrl, init, client, request)
  const accessToken = textOf(answer.access_token)
  if (!accessToken) {
    throw new FetchError(request.context, 'the authorisation server gave no access token')
  }
  // Servers send 0 or -1 for a token that does not expire.
  const lifetime = Number(answer.expires_in) * 1000
  return {
    accessToken,
    refreshToken: textOf(answer.refresh_token),
    expiresAt: lifetime > 0 ? Date.now() + lifetime : undefined,
  }
}

function textOf(field: unknown): string | undefined {
  return typeof field === 'string' && field ? field : undefined
}
