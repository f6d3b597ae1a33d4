import { splitTemplate } from '../../request/path.ts'
import { decodeField, parseQuery } from '../../request/text.ts'
import { basicCredentials } from '../../response/reason.ts'
import type { AddedCredential } from '../call-state.ts'
import { isSecretName, mayNameSecret } from './secret-names.ts'
import type { HarEntry, HarPair } from './types.ts'

/** Stands for a value that was left out. `fetchtree learn` knows it, and learns nothing from it. */
export const REDACTED = '[redacted]'

/** In a query or a form, these are credentials too. In JSON they are mostly plain data. */
const SECRET_PARAMETER = /^(code|sig|app_?id)$/i

/** Any other header may hold a key, whatever its name. */
const HARMLESS_HEADER = /^(accept(-.*)?|content-(type|length|language|encoding)|cache-control)$/

/** A string, with the colon that makes it a key, or a bracket. */
const JSON_TOKENS = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")(\s*:)?|[[\]{}]/g

/** A secret is looked for in other text only from this length: a shorter one would match by chance. */
const MIN_ECHO_LENGTH = 8

/** A parameter in a URL that stands inside some text. */
const URL_PARAMETER = /([?&]([^=&#\s]+)=)[^&#\s]+/g

/** Whether text is too unusual to be a name or a word of the data by chance. */
const isDistinctive = (text: string): boolean =>
  text.length >= 16 && /\d/.test(text) && /[a-z]/i.test(text)

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

function without(secrets: Iterable<string>, text: string): string {
  let result = text
  for (const secret of secrets) result = result.replaceAll(secret, REDACTED)
  return result
}

/** A JSON string as its text. Some servers escape even plain letters. */
function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted)
  } catch {
    return quoted.slice(1, -1)
  }
}

/** Takes the credentials out of one entry. */
export class Redactor {
  readonly #names: string[]
  /** A server may send any of these back. */
  readonly #secrets = new Set<string>()

  constructor(names: readonly string[]) {
    this.#names = names.map((name) => name.toLowerCase())
  }

  /** Learns what `auth` has added, so that it is found under any name and wherever it is echoed. */
  addCredentials(credentials: readonly AddedCredential[]): void {
    for (const { in: location, name, value } of credentials) {
      if (location === 'query') this.#names.push(name.toLowerCase())
      // A header may start with the name of its scheme.
      this.#hide(value)
      this.#hide(value.slice(value.indexOf(' ') + 1))
      basicCredentials(value).forEach(this.#hide)
    }
  }

  headers(headers: Headers): HarPair[] {
    return [...headers].map(([name, value]) => {
      if (this.#isSecret(name)) value.split(/[\s;=]/).forEach(this.#hide)
      return { name, value: HARMLESS_HEADER.test(name) ? value : REDACTED }
    })
  }

  /** A field of a query or a form. */
  field(name: string, value: string): HarPair {
    return { name, value: this.#isSecretParameter(name) ? this.#hide(value) : this.#text(value) }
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

  /** `template` is the route's path, which gives its parameters their names. */
  url(url: string, template: string): string {
    const [, location = '', query] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? []
    const search = query ? `?${this.query(query)}` : ''
    const segments = this.#path(location.replace(/\/\/[^/]*@/, '//'), template).split('/')
    return segments.map((text) => (this.#secrets.has(text) ? REDACTED : text)).join('/') + search
  }

  /** JSON, or a stream of it. It is not parsed, so that large integers keep their digits. */
  json(text: string): string {
    let depth = 0
    /** The depth of the object whose current member is a secret. */
    let secretDepth = Infinity
    /** Whether that member is surely one. A `key` or a `sort_key` may hold a word that is all over the data. */
    let isSure = false
    const hidden = text.replace(JSON_TOKENS, (token, quoted?: string, colon?: string) => {
      if (!quoted) depth += '[{'.includes(token) ? 1 : -1
      // The secret member ends with its object, or at that object's next key.
      if (depth < secretDepth || (colon && depth === secretDepth)) secretDepth = Infinity
      if (!quoted || (!colon && depth < secretDepth)) return token
      const content = unquote(quoted)
      if (!colon) return `"${isSure || isDistinctive(content) ? this.#hide(content) : REDACTED}"`
      if (secretDepth === Infinity && this.#isSecret(content)) {
        secretDepth = depth
        isSure = isSecretName(content) || this.#names.includes(content.toLowerCase())
      }
      return token
    })
    return hidden.replace(JSON_TOKENS, (token, quoted?: string, colon?: string) => {
      if (!quoted || colon) return token
      const content = unquote(quoted)
      const kept = this.#text(content)
      return kept === content ? token : JSON.stringify(kept)
    })
  }

  /** An entry with no trace of any distinctive secret, be it in a key, an event's text or the status line. */
  entry(entry: HarEntry): HarEntry {
    const secrets = [...this.#secrets].filter(isDistinctive)
    if (secrets.length === 0) return entry
    return JSON.parse(JSON.stringify(entry), (_, value) =>
      typeof value === 'string' ? without(secrets, value) : value,
    )
  }

  /** The text of a field that is no secret itself. It may hold JSON, a URL or an echo. */
  #text(text: string): string {
    if (/^\s*[[{]/.test(text)) return without(this.#secrets, this.json(text))
    const withoutParameters = text.replace(URL_PARAMETER, (pair, start: string, name: string) =>
      this.#isSecretParameter(decodeField(name)) ? start + REDACTED : pair,
    )
    return without(this.#secrets, withoutParameters)
  }

  /** A URL without its query, less the path parameters that are named like a secret. */
  #path(location: string, template: string): string {
    const pieces = splitTemplate(template.replace(/[?#].*/s, ''))
    const isSecretAt = (index: number) => index % 2 === 1 && this.#isSecret(pieces[index] ?? '')
    if (!pieces.some((_, index) => isSecretAt(index))) return location

    // A value holds no slash, unless its style lets it span segments.
    for (const value of ['[^/]*', '.*']) {
      const groups = pieces.map((piece, index) => (index % 2 ? value : escapeRegExp(piece)))
      const [, start, ...found] = new RegExp(`^(.*?)(${groups.join(')(')})$`).exec(location) ?? []
      if (start === undefined) continue
      return (
        start + found.map((text, index) => (isSecretAt(index) ? this.#hide(text) : text)).join('')
      )
    }
    return location
  }

  /** In `user[password]`, each part is a name. */
  #isSecretParameter(name: string): boolean {
    const parts = [name, ...name.split(/[[\]]/)]
    return SECRET_PARAMETER.test(name) || parts.some((part) => this.#isSecret(part))
  }

  #isSecret(name: string): boolean {
    return mayNameSecret(name) || this.#names.includes(name.toLowerCase())
  }

  #hide = (value: string): string => {
    if (value.length < MIN_ECHO_LENGTH) return REDACTED
    const escaped = value.replace(/[!-~]+/g, encodeURIComponent)
    this.#secrets.add(value).add(decodeField(value)).add(escaped)
    return REDACTED
  }
}
