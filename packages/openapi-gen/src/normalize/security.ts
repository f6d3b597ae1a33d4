import type { SecurityRequirement, SecurityScheme } from '../ir/api.ts'
import { asArray, asObject, asText, isObject, type JsonObject, memberOf } from '../json.ts'
import { DescriptionError } from '../problems.ts'
import { docsOf, type Reader } from './reader.ts'

/** https://www.rfc-editor.org/rfc/rfc9110#name-tokens */
export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}

function oauth2Endpoints(raw: JsonObject): {
  tokenUrl: string | undefined
  refreshUrl: string | undefined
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
  return { tokenUrl, refreshUrl: refreshUrl === tokenUrl ? undefined : refreshUrl }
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

/** A description's security schemes, and what its operations ask of them. */
export class Security {
  readonly schemes: SecurityScheme[] = []
  readonly #reader: Reader
  readonly #listed: JsonObject
  /** Schemes that the connection takes care of, such as client certificates. */
  readonly #ambient = new Set<string>()
  /** Schemes behind a reference that cannot be followed. That is fatal only if one is needed. */
  readonly #unreadable = new Map<string, DescriptionError>()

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
    const listed = operation.security ?? this.#reader.root.security
    if (!Array.isArray(listed)) return undefined
    return listed.filter(isObject).map((alternative) =>
      Object.entries(alternative).flatMap(([scheme, scopes]) => {
        const flaw = this.#unreadable.get(scheme)
        if (flaw) throw flaw
        if (memberOf(this.#listed, scheme) === undefined)
          this.#reader.warnings.add('undefined-scheme', alternative, scheme)
        return this.#ambient.has(scheme) ? [] : [{ scheme, scopes: asArray(scopes).map(String) }]
      }),
    )
  }

  #follow(name: string, value: unknown): JsonObject | undefined {
    try {
      return this.#reader.follow(value)
    } catch (error) {
      const isRemote = /^https?:/.test(String(asObject(value).$ref))
      if (!(error instanceof DescriptionError) || !isRemote) throw error
      this.#unreadable.set(name, error)
      return undefined
    }
  }
}
