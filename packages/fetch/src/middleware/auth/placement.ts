import type { RouteName } from '../../contracts/errors.ts'
import { assertHeaderValue } from '../../request/headers.ts'
import { cookieText } from '../../request/styles.ts'
import type { Draft } from '../messages.ts'
import type { Credential } from './credential.ts'

/** Puts a credential into a header, unless the caller has set that by hand. */
export function setHeader(
  headers: Headers,
  { name, value }: Pick<Credential, 'name' | 'value'>,
  route: RouteName,
): void {
  if (!headers.has(name)) headers.set(name, assertHeaderValue(route, name, value.trim()))
}

/** Adds the credentials to a copy of a draft. One that the caller has set by hand stays. */
export function withCredentials(
  draft: Draft,
  credentials: readonly Credential[],
  route: RouteName,
): Draft {
  const url = new URL(draft.url)
  const headers = new Headers(draft.headers)
  for (const { in: location, name, value } of credentials) {
    if (location === 'query') {
      // Appended as text, since `searchParams` would spell the rest of the query anew.
      const pair = `${encodeURIComponent(name)}=${encodeURIComponent(value)}`
      if (!url.searchParams.has(name)) url.search += url.search ? `&${pair}` : pair
    } else if (location === 'cookie') {
      const cookies = headers.get('cookie')?.split(/;\s*/) ?? []
      if (cookies.some((cookie) => cookie.startsWith(`${name}=`))) continue
      headers.set('cookie', [...cookies, `${name}=${cookieText(value)}`].join('; '))
    } else setHeader(headers, { name, value }, route)
  }
  return { ...draft, url: url.href, headers }
}

const HARMLESS_HEADERS = /^(accept(-.*)?|content-.*|if-.*|range|user-agent)$/

/** A copy of a draft that is fit for another origin, even if a server has echoed a key in its URL. */
export function withoutCredentials(draft: Draft, credentials: readonly Credential[]): Draft {
  const url = new URL(draft.url)
  const isSecret = (pair: string): boolean =>
    [...new URLSearchParams(pair).values()].some((value) =>
      credentials.some((credential) => credential.value === value),
    )
  url.search = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !isSecret(pair))
    .join('&')
  const headers = new Headers([...draft.headers].filter(([name]) => HARMLESS_HEADERS.test(name)))
  return { ...draft, url: url.href, headers }
}
