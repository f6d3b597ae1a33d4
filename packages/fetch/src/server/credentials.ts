// Finds in a request what each kind of security scheme sends.
import type { SecurityScheme } from '../contracts/route.ts'
import { parseCookies } from './parameters/cookies.ts'
import { decodeCookie, decodeQuery } from './parameters/escapes.ts'
import { parsePairs } from './parameters/pairs.ts'

/** A scheme that a server can read. For `custom`, `authenticate` looks at the request itself. */
export type ServerScheme = SecurityScheme | { type: 'custom' }

type Secrets =
  | { type: 'bearer'; token: string }
  | { type: 'oauth2'; accessToken: string }
  | { type: 'apiKey'; value: string }
  | { type: 'basic'; username: string; password: string }
  | { type: 'custom' }

type Field = 'token' | 'accessToken' | 'value' | 'username' | 'password'

/** Lets any field be read without narrowing, as `undefined` where the kind has none. */
type Readable<Kind> = Kind extends unknown
  ? Kind & { [Name in Exclude<Field, keyof Kind>]?: undefined }
  : never

/** What a request has sent for one scheme, named as a client names it, with the scopes that it must have. */
export type Credential = Readable<Secrets> & { scopes: readonly string[] }

/** The word that starts a scheme's `authorization` header. */
function prefixOf(scheme: ServerScheme): string {
  if (scheme.type === 'basic') return 'Basic'
  return (scheme.type === 'bearer' && scheme.prefix) || 'Bearer'
}

/** https://www.rfc-editor.org/rfc/rfc7617#section-2 */
function decodeBasic(encoded: string): Secrets | undefined {
  try {
    const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0))
    const [, username, password] = /^([^:]*):(.*)$/s.exec(new TextDecoder().decode(bytes)) ?? []
    return password === undefined
      ? undefined
      : { type: 'basic', username: username ?? '', password }
  } catch {
    return undefined
  }
}

function findKey(location: string, name: string, headers: Headers, search: string): string {
  if (location === 'header') return headers.get(name) ?? ''
  if (location === 'cookie')
    return decodeCookie(parseCookies(headers.get('cookie')).get(name)?.[0] ?? '')
  return decodeQuery(parsePairs(search, '&', decodeQuery).get(name)?.[0] ?? '')
}

/** What a request has sent for a scheme. An empty secret counts as none. */
export function findSecrets(
  scheme: ServerScheme,
  headers: Headers,
  search: string,
): Secrets | undefined {
  const { type } = scheme
  if (type === 'custom') return { type }
  if (type === 'apiKey') {
    const value = findKey(scheme.in, scheme.name, headers, search)
    return value ? { type, value } : undefined
  }
  const [, prefix, token] = /^(\S+) +(.+)$/.exec(headers.get('authorization') ?? '') ?? []
  if (!token || prefix?.toLowerCase() !== prefixOf(scheme).toLowerCase()) return undefined
  if (type === 'basic') return decodeBasic(token)
  return type === 'bearer' ? { type, token } : { type, accessToken: token }
}

/** How a 401 asks for a scheme. https://www.rfc-editor.org/rfc/rfc9110#section-11.6.1 */
export function challengeOf(scheme: ServerScheme): string | undefined {
  if (scheme.type === 'custom') return undefined
  if (scheme.type === 'apiKey') return 'ApiKey'
  return scheme.type === 'basic' ? 'Basic realm="API", charset="UTF-8"' : prefixOf(scheme)
}
