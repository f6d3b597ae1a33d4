import type { Operation, SecurityRequirement, SecurityScheme } from '../ir/api.ts'
import { spendWork } from '../shared/budget.ts'
import { asObject, asText, isObject, type JsonObject, memberOf } from '../shared/json.ts'
import { listAt } from './containers.ts'
import { isHttpToken } from './http-token.ts'
import { docsOf, type Reader } from './reader.ts'
import { hasReadableScopes, unreadSecurityTest } from './unread-security.ts'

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
  // Any other scheme is sent like a bearer token, but for those that have to answer a challenge.
  if (type === 'http' && isHttpToken(written) && !/^(digest|ntlm)$/i.test(written))
    return { ...common, kind: 'bearer', prefix: written }
  if (type === 'oauth2') return { ...common, kind: 'oauth2', ...oauth2Endpoints(raw) }
  if (type === 'openidconnect')
    return { ...common, kind: 'oauth2', discoveryUrl: asText(raw.openIdConnectUrl) }

  const parameter = asText(raw.name)?.trim()
  const location = asText(raw.in)?.trim().toLowerCase()
  if (type !== 'apikey' || parameter === undefined) return undefined
  const isSendable =
    location === 'query' ||
    ((location === 'header' || location === 'cookie') && isHttpToken(parameter))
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
  /** The `mutualTLS` schemes, which the connection takes care of. */
  readonly #clientCertificates = new Set<string>()
  /** Schemes behind a reference that cannot be followed. That is fatal only if one is needed. */
  readonly #unreadable = new Map<string, Error>()
  readonly #isUnread: (operation: JsonObject, pathItem: JsonObject) => boolean

  constructor(reader: Reader) {
    this.#reader = reader
    this.#isUnread = unreadSecurityTest(reader)
    this.#listed = reader.components('securitySchemes')
    for (const [name, value] of Object.entries(this.#listed)) {
      const raw = this.#follow(name, value)
      const scheme = raw && readScheme(name, raw)
      if (scheme) this.schemes.push(scheme)
      else if (raw?.type === 'mutualTLS') this.#clientCertificates.add(name)
      else reader.warnings.add('unsupported-scheme', this.#listed, name)
    }
  }

  /**
   * An operation's alternatives, or nothing if neither it nor the description names any. A client
   * sends what it can of them, but a server must ask for no less than was written.
   */
  requirementsOf(
    operation: JsonObject,
    pathItem: JsonObject,
  ): Pick<Operation, 'security' | 'serverSecurity'> {
    const reader = this.#reader
    const listed = alternativesOf(operation, reader) ?? alternativesOf(reader.root, reader)
    const read = listed?.map((alternative) => ({
      requirement: this.#readRequirement(alternative),
      isReadable: hasReadableScopes(alternative),
    }))
    const security = read?.map(({ requirement }) => this.#sendablePartOf(requirement))
    if (this.#isUnread(operation, pathItem)) return { security, serverSecurity: 'unreadable' }
    const readable = read?.filter(({ isReadable }) => isReadable)
    return { security, serverSecurity: readable?.map(({ requirement }) => requirement) }
  }

  #sendablePartOf(requirement: SecurityRequirement): SecurityRequirement {
    const sendable = requirement.filter(({ scheme }) => !this.#clientCertificates.has(scheme))
    // A certificate alone stays, since an empty alternative would mean that anyone may call.
    return sendable.length > 0 ? sendable : requirement
  }

  #readRequirement(alternative: JsonObject): SecurityRequirement {
    const { findings, warnings } = this.#reader
    return Object.entries(alternative).map(([scheme, scopes]) => {
      const names = [scopes ?? []].flat().map(String)
      spendWork(1 + names.length)
      const failure = this.#unreadable.get(scheme)
      if (failure) findings.defer(failure, alternative)
      if (memberOf(this.#listed, scheme) === undefined)
        warnings.add('undefined-scheme', alternative, scheme)
      if (scopes !== null && !Array.isArray(scopes))
        warnings.add('wrong-container', alternative, scheme)
      const hasScopes = typeof scopes === 'string' ? scopes !== '' : Array.isArray(scopes)
      return { scheme, scopes: hasScopes ? names : [] }
    })
  }

  /** A broken reference to a remote scheme is kept for later. Any other is reported as usual. */
  #follow(name: string, value: unknown): JsonObject | undefined {
    const reader = this.#reader
    if (!/^https?:/.test(String(asObject(value).$ref))) return reader.follow(value)
    return reader.follow(value, (failure) => this.#unreadable.set(name, failure))
  }
}
