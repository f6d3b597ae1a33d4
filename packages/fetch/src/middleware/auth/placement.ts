import { FetchError } from '../../contracts/errors.ts'
import type { RouteName } from '../../contracts/route.ts'
import type { Draft } from '../../request/draft.ts'
import { assertHeader } from '../../request/headers.ts'
import { encode } from '../../request/parameters.ts'
import { withQuery } from '../../request/path.ts'
import { parseQuery } from '../../request/text.ts'
import type { Credential } from './credential.ts'

/** Puts a credential into a header, unless the caller has set that by hand. */
export function setHeader(
  headers: Headers,
  { name, value }: Pick<Credential, 'name' | 'value'>,
  route: RouteName,
): void {
  try {
    if (!headers.has(name)) headers.set(name, assertHeader(name, value.trim()))
  } catch {
    throw new FetchError(route, `invalid header ${name}`)
  }
}

/** A URL's query as pairs, and what comes before it. The rest of a query must keep its spelling. */
function splitQuery(url: string): [location: string, pairs: ReturnType<typeof parseQuery>] {
  const [, location = '', query = ''] = /^([^?#]*)([^#]*)/.exec(url) ?? []
  return [location, parseQuery(query)]
}

/** Adds the credentials to a copy of a draft. One that the caller has set by hand stays. */
export function withCredentials(
  draft: Draft,
  credentials: readonly Credential[],
  route: RouteName,
): Draft {
  let url = draft.url.replace(/#.*/, '')
  const headers = new Headers(draft.headers)
  for (const { in: location, name, value } of credentials) {
    if (location === 'query') {
      const [, pairs] = splitQuery(url)
      if (pairs.some((pair) => pair.name === name)) continue
      url = withQuery(url, `${encode(name)}=${encode(value)}`)
    } else if (location === 'cookie') {
      const cookies = headers.get('cookie')?.split(/;\s*/) ?? []
      if (cookies.some((cookie) => cookie.startsWith(`${name}=`))) continue
      // The server issued the value, so only what would end the cookie is escaped.
      const text = value.replace(/[^!-~]+|;/g, encodeURIComponent)
      headers.set('cookie', [...cookies, `${name}=${text}`].join('; '))
    } else setHeader(headers, { name, value }, route)
  }
  return { ...draft, url, headers }
}

const HARMLESS_HEADERS = /^(accept(-.*)?|content-.*|if-.*|range|user-agent)$/

/** A copy of a draft that is fit for another origin, even if a server has echoed a key in its URL. */
export function withoutCredentials(draft: Draft, credentials: readonly Credential[]): Draft {
  const [location, pairs] = splitQuery(draft.url)
  const kept = pairs.filter((pair) => credentials.every(({ value }) => value !== pair.value))
  return {
    ...draft,
    url: withQuery(location, kept.map(({ text }) => text).join('&')),
    headers: new Headers([...draft.headers].filter(([name]) => HARMLESS_HEADERS.test(name))),
  }
}
