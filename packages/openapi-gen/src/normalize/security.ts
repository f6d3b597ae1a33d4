import { spendWork } from '../budget.ts'
import type { SecurityRequirement, SecurityScheme } from '../ir/api.ts'
import { asObject, asText, isObject, type JsonObject, memberOf } from '../json.ts'
import { listAt } from './containers.ts'
import { docsOf, type Reader } from './reader.ts'

/** https://www.rfc-editor.org/rfc/rfc9110#name-tokens */
export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}

function oauth2Endpoints(raw: JsonObject): {
  tokenUrl: string | undefined
  refreshUrl: string | undefined
  passwordUrl: string | undefined
} {
  const { clientCredentials, authorizationCode, password, deviceAuthorization } = asObject(
    raw.flows,
  )
  // Swagger 2.0 has its one flow on the scheme itself.
  const userFlow = asObject(authorizationCode ?? password ?? deviceAuthorization ?? raw)
  const tokenUrl = asText(asObject(clientCredentials).tokenUrl) ?? asText(userFlow.tokenUrl)
  const refreshUrl =
    asText(userFlow.refreshUrl) ??
    asText(userFlow.tokenUrl) ??
    asText(asObject(clientCredentials).refreshUrl)
  const unlessSame = (url: string | undefined) => (url === tokenUrl ? undefined : url)
  const passwordUrl = unlessSame(asText(asObject(password).tokenUrl))
  return { tokenUrl, refreshUrl: unlessSame(refreshUrl), passwordUrl }
}

function readScheme(name: string, raw: JsonObject): SecurityScheme | undefined {
  const common = { name, docs: docsOf(raw) }
  const type = asText(raw.type)?.toLowerCase()
  const written = asText(raw.scheme) ?? ''
  const scheme = type === 'http' ? written.toLowerCase() : type
  if (scheme === 'basic') return { ...common, kind: 'basic' }
  if (scheme === 'bearer') return { ...common, kind: 'bearer', prefix: 'Bearer' }
  // A challenge has to be answered, which a fixed token cannot do.
  if (type === 'http' && isHeaderName(written) && !/^(digest|ntlm)$/i.test(written))
    return { ...common, kind: 'bearer', prefix: written }
  if (type === 'oauth2') return { ...common, kind: 'oauth2', ...oauth2Endpoints(raw) }
  if (type === 'openidconnect')
    return { ...common, kind: 'oauth2', discoveryUrl: asText(raw.openIdConnectUrl) }

  const parameter = asText(raw.name)?.trim()
  const location = asText(raw.in)?.trim().toLowerCase()
  if (type !== 'apikey' || parameter === undefined) return undefined
  const isSendable =
    location === 'query' ||
    ((location === 'header' || location === 'cookie') && isHeaderName(parameter))
  return isSendable ? { ...common, kind: 'apiKey', location, parameter } : undefined
}

/** The entries of a `security` list. A bare name stands for that scheme, with no scopes. */
function alternativesOf(holder: JsonObject, reader: Reader): JsonObject[] | undefined {
  const { warnings } = reader
  const asList = (value: unknown) => (isObject(value) || asText(value) ? [value] : undefined)
  return listAt(holder, 'security', reader, asList)?.flatMap((entry) => {
    spendWork()
    if (isObject(entry)) return [entry]
    const name = asText(entry)
    warnings.add(name ? 'wrong-container' : 'malformed-entry', holder, 'security')
    return name ? [warnings.derive({ [name]: [] }, holder, 'security')] : []
  })
}

/** A description's security schemes, and what its operations ask of them. */
export class Security {
  readonly schemes: SecurityScheme[] = []
  readonly #reader: Reader
  readonly #listed: JsonObject
  /** Schemes that the connection takes care of, such as client certificates. */
  readonly #ambient = new Set<string>()
  /** Schemes behind a reference that cannot be followed. That is fatal only if one is needed. */
  readonly #unreadable = new Map<string, Error>()

  constructor(reader: Reader) {
    this.#reader = reader
    this.#listed = reader.components('securitySchemes')
    for (const [name, value] of Object.entries(this.#listed)) {
      const raw = this.#follow(name, value)
      const scheme = raw && readScheme(name, raw)
      if (scheme) this.schemes.push(scheme)
      else if (raw?.type === 'mutualTLS') this.#ambient.add(name)
      else reader.warnings.add('unsupported-scheme', this.#listed, name)
    }
  }

  /** An operation's alternatives, or nothing if neither it nor the description names any. */
  requirementsOf(operation: JsonObject): SecurityRequirement[] | undefined {
    const reader = this.#reader
    const listed = alternativesOf(operation, reader) ?? alternativesOf(reader.root, reader)
    return listed?.map((alternative) =>
      Object.entries(alternative).flatMap(([scheme, scopes]) => {
        const names = [scopes ?? []].flat().map(String)
        spendWork(1 + names.length)
        const failure = this.#unreadable.get(scheme)
        if (failure) reader.findings.defer(failure, alternative)
        if (memberOf(this.#listed, scheme) === undefined)
          reader.warnings.add('undefined-scheme', alternative, scheme)
        if (scopes !== null && !Array.isArray(scopes))
          reader.warnings.add('wrong-container', alternative, scheme)
        const isNamed = typeof scopes === 'string' ? scopes !== '' : Array.isArray(scopes)
        // By itself it stays, since an empty alternative would say that anyone may call.
        const isImplied =
          this.#ambient.has(scheme) &&
          Object.keys(alternative).some((name) => !this.#ambient.has(name))
        return isImplied ? [] : [{ scheme, scopes: isNamed ? names : [] }]
      }),
    )
  }

  #follow(name: string, value: unknown): JsonObject | undefined {
    const reader = this.#reader
    if (!/^https?:/.test(String(asObject(value).$ref))) return reader.follow(value)
    return reader.follow(value, (failure) => this.#unreadable.set(name, failure))
  }
}
