import type { MiddlewareContext } from '../../contracts/middleware.ts'
import { utf8Bytes } from '../../request/text.ts'

type MaybeSecret = string | null | undefined

/** A secret, or a function that is asked for it on each call. An empty one counts as not given. */
export type Secret = MaybeSecret | (() => MaybeSecret | Promise<MaybeSecret>)

/** Where a credential goes in a request. */
export interface Placement {
  in: 'header' | 'query' | 'cookie'
  name: string
}

/** One credential, ready to send. */
export interface Credential extends Placement {
  value: string
  /** After a 401: gets the credential to try next, if there is one. */
  renew?: (() => Promise<Credential | undefined>) | undefined
  /** Lets a browser follow redirects, which it does without showing where they lead. */
  trustsBrowserRedirects?: boolean | undefined
}

/** What a scheme knows of the request that needs a credential. */
export interface CredentialRequest {
  url: string
  scopes: readonly string[]
  context: MiddlewareContext
}

/** A security scheme with its credentials. It resolves to `undefined` while it has none. */
export type AuthScheme = (request: CredentialRequest) => Promise<Credential | undefined>

/** The value of a secret now. */
export async function resolveSecret(secret: Secret): Promise<string | undefined> {
  return (typeof secret === 'function' ? await secret() : secret) || undefined
}

/** A credential for the `authorization` header. */
export function authorization(scheme: string, value: string): Credential {
  return { in: 'header', name: 'authorization', value: `${scheme} ${value}` }
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/**
 * A user and a password as base64 of UTF-8, without `btoa`, which some hosts lack.
 * https://www.rfc-editor.org/rfc/rfc7617#section-2.1
 */
export function encodeBasic(username: string, password: string): string {
  const bytes = utf8Bytes(`${username}:${password}`)
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('')
  const text = bits.replace(/.{1,6}/g, (six) =>
    BASE64.charAt(Number.parseInt(six.padEnd(6, '0'), 2)),
  )
  return text.padEnd(Math.ceil(text.length / 4) * 4, '=')
}

/** Whether a credential goes in `authorization`, the only one that `fetch` keeps from other origins. */
export function isAuthorization({ in: location, name }: Placement): boolean {
  return location === 'header' && name.toLowerCase() === 'authorization'
}
