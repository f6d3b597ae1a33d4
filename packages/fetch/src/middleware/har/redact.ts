import { decodeField, parseQuery } from '../../request/text.ts'
import { isSecretName } from './secret-names.ts'
import type { HarPair } from './types.ts'

/** Stands for a value that was left out. `fetchtree learn` knows it, and learns nothing from it. */
export const REDACTED = '[redacted]'

/** In a query or a form, these are credentials too. In JSON they are mostly plain data. */
const SECRET_PARAMETER = /key$|^(code|sig|app_?id)$/i

/** Any other header may hold a key, whatever its name. */
const HARMLESS_HEADER = /^(accept(-.*)?|content-(type|length|language|encoding)|cache-control)$/

/** A string, with the colon that makes it a key, or a bracket. */
const JSON_TOKENS = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")(\s*:)?|[[\]{}]/g

/** A secret is looked for in other text only from this length: a shorter one would match by chance. */
const MIN_ECHO_LENGTH = 8

/** Takes the credentials out of one entry. */
export class Redactor {
  readonly #names: readonly string[]
  /** A server may send any of these back. */
  readonly #secrets = new Set<string>()

  constructor(names: readonly string[]) {
    this.#names = names.map((name) => name.toLowerCase())
  }

  headers(headers: Headers): HarPair[] {
    return [...headers].map(([name, value]) => {
      if (this.#isSecret(name) || /key$/.test(name)) value.split(/[\s;=]/).forEach(this.#hide)
      return { name, value: HARMLESS_HEADER.test(name) ? value : REDACTED }
    })
  }

  /** A field of a query or a form. */
  field(name: string, value: string): HarPair {
    const isSecret = this.#isSecret(name.replace(/]$/, '')) || SECRET_PARAMETER.test(name)
    return { name, value: isSecret ? this.#hide(value) : this.#withoutEchoes(value) }
  }

  /** A query or a form. What stays keeps its spelling. */
  query(query: string): string {
    const pairs = parseQuery(query).map(({ name, value, text }) =>
      this.field(name, value).value === value
        ? text
        : `${text.replace(/=.*/s, '')}=${encodeURIComponent(REDACTED)}`,
    )
    return pairs.join('&')
  }

  url(url: string): string {
    const [, location = '', query] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? []
    const search = query ? `?${this.query(query)}` : ''
    const segments = location.replace(/\/\/[^/]*@/, '//').split('/')
    return segments.map((text) => (this.#secrets.has(text) ? REDACTED : text)).join('/') + search
  }

  /** JSON, or a stream of it. It is not parsed, so that large integers keep their digits. */
  json(text: string): string {
    let depth = 0
    /** The depth of the object whose current member is a secret. */
    let secretDepth = Infinity
    const hidden = text.replace(JSON_TOKENS, (token, quoted?: string, colon?: string) => {
      if (!quoted) depth += '[{'.includes(token) ? 1 : -1
      // The secret member ends with its object, or at that object's next key.
      if (depth < secretDepth || (colon && depth === secretDepth)) secretDepth = Infinity
      const content = quoted?.slice(1, -1)
      if (content === undefined) return token
      if (!colon) return depth >= secretDepth ? `"${this.#hide(content)}"` : token
      if (this.#isSecret(content)) secretDepth = Math.min(secretDepth, depth)
      return token
    })
    return hidden.replace(JSON_TOKENS, (token, _, colon?: string) =>
      colon ? token : this.#withoutEchoes(token),
    )
  }

  #withoutEchoes(text: string): string {
    let result = text
    for (const secret of this.#secrets) result = result.replaceAll(secret, REDACTED)
    return result
  }

  #isSecret(name: string): boolean {
    return isSecretName(name) || this.#names.includes(name.toLowerCase())
  }

  #hide = (value: string): string => {
    if (value.length >= MIN_ECHO_LENGTH) this.#secrets.add(value).add(decodeField(value))
    return REDACTED
  }
}
