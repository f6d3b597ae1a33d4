/**
 * Whether text may be the name of a header, a method or a scheme.
 * https://www.rfc-editor.org/rfc/rfc9110#name-tokens
 */
export function isHttpToken(text: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(text)
}
