import { isAbsolute } from './path.ts'

/**
 * Resolves a reference against an absolute URL. https://www.rfc-editor.org/rfc/rfc3986#section-5.2
 * React Native's `new URL(reference, base)` only appends one to the other.
 */
export function resolveUrl(reference: string, base: string): URL {
  const [, scheme, authority, path] = /^([^:]*:)(\/\/[^/?#]*)?([^?#]*)/.exec(base) ?? []
  const origin = `${scheme}${authority ?? ''}`
  let prefix = origin + (path?.replace(/[^/]*$/, '') || '/')
  if (/^[a-z][a-z\d+.-]*:/i.test(reference)) prefix = ''
  else if (reference.startsWith('//')) prefix = `${scheme}`
  else if (reference.startsWith('/')) prefix = origin
  else if (reference.startsWith('?')) prefix = origin + path
  else if (/^(#|$)/.test(reference)) prefix = base.replace(/#.*/, '')
  return new URL(prefix + reference)
}

/** A URL that may be relative to the page, or where there is no page, to `fallback`. */
export function toAbsoluteUrl(url: string, fallback = ''): URL {
  return isAbsolute(url) ? new URL(url) : resolveUrl(url, globalThis.location?.href ?? fallback)
}
