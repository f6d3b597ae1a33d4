import { FetchError } from '../../contracts/errors.ts'
import type { MiddlewareContext, Next } from '../../contracts/middleware.ts'
import type { Draft } from '../../request/draft.ts'
import { isStream } from '../../request/host.ts'
import { resolveUrl } from '../../request/url.ts'
import { discard } from '../../response/body.ts'
import { type Credential, isAuthorization } from './credential.ts'
import { withCredentials, withoutCredentials } from './placement.ts'

// The limit and the rules below are those of https://fetch.spec.whatwg.org/#http-redirect-fetch
const MAX_REDIRECTS = 20
const REDIRECTS = [301, 302, 303, 307, 308]

function redirected(draft: Draft, status: number, url: string): Draft {
  const { method } = draft
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST'
  if (!becomesGet) return { ...draft, url }
  const headers = new Headers([...draft.headers].filter(([name]) => !name.startsWith('content-')))
  return { ...draft, url, method: 'GET', headers, body: null }
}

const requestOf = ({ url, ...init }: Draft): Request => new Request(url, init)

/** Whether `fetch` would let a credential follow a redirect to another origin, against the app's wish. */
function needsGuard(credential: Credential): boolean {
  // Only a page or a worker has a global `origin`.
  const isTrusted = credential.trustsBrowserRedirects && 'origin' in globalThis
  return !isAuthorization(credential) && !isTrusted
}

/** Sends a draft with its credentials, and follows redirects so that none leaves the origin. */
export async function sendGuarded(
  first: Draft,
  credentials: readonly Credential[],
  next: Next,
  context: MiddlewareContext,
): Promise<Response> {
  if (first.redirect !== 'follow' || !credentials.some(needsGuard)) {
    return next(requestOf(withCredentials(first, credentials, context)))
  }
  const firstOrigin = new URL(first.url).origin
  let draft = first
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    if (new URL(draft.url).origin !== firstOrigin) {
      // Past the inner middleware too, which may add credentials of its own.
      return context.fetch(requestOf(withoutCredentials(draft, credentials)))
    }
    const response = await next(
      requestOf({ ...withCredentials(draft, credentials, context), redirect: 'manual' }),
    )
    if (response.type === 'opaqueredirect') {
      throw new FetchError(
        context,
        'the browser hides where this redirect leads, so the API key did not follow it (see trustBrowserRedirects)',
      )
    }
    const location = response.headers.get('location')
    if (!location || !REDIRECTS.includes(response.status)) return response
    discard(response)
    draft = redirected(draft, response.status, resolve(location, draft.url, context))
    if (isStream(draft.body)) {
      throw new FetchError(context, 'a stream body cannot be sent again after a redirect')
    }
  }
  throw new FetchError(context, 'too many redirects')
}

function resolve(location: string, base: string, context: MiddlewareContext): string {
  try {
    const { href, protocol, username, password } = resolveUrl(location, base)
    if (/^https?:$/.test(protocol) && !username && !password) return href
  } catch {
    // Reported below, without the URL.
  }
  throw new FetchError(context, 'redirected to something other than a plain HTTP URL')
}
