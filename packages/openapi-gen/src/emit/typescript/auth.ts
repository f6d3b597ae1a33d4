import type { SecurityScheme } from '../../ir/api.ts'
import {
  access,
  block,
  call,
  indent,
  literal,
  optionsLiteral,
  quote,
  typeKey,
  valueKey,
} from './code.ts'
import { comment } from './comment.ts'
import { type FileText, Module } from './module.ts'
import type { Plan } from './plan.ts'

const CREDENTIALS = {
  basic: 'BasicCredentials',
  bearer: 'BearerCredentials',
  apiKey: 'ApiKeyCredentials',
  oauth2: 'OAuth2Credentials',
} as const

function settingsOf(scheme: SecurityScheme): string | undefined {
  if (scheme.kind === 'bearer') return scheme.prefix === 'Bearer' ? undefined : quote(scheme.prefix)
  if (scheme.kind === 'apiKey') return literal({ in: scheme.location, name: scheme.parameter })
  if (scheme.kind === 'basic') return undefined
  const { tokenUrl, refreshUrl, passwordUrl, discoveryUrl } = scheme
  return optionsLiteral({
    tokenUrl: tokenUrl && quote(tokenUrl),
    refreshUrl: refreshUrl && quote(refreshUrl),
    passwordUrl: passwordUrl && quote(passwordUrl),
    discoveryUrl: discoveryUrl && quote(discoveryUrl),
  })
}

/** Where a server finds a scheme's credentials. */
function placementOf(scheme: SecurityScheme): Record<string, string> {
  const { kind: type } = scheme
  if (type === 'apiKey') return { type, in: scheme.location, name: scheme.parameter }
  return type === 'bearer' && scheme.prefix !== 'Bearer'
    ? { type, prefix: scheme.prefix }
    : { type }
}

/** What a client's router tells a server of the API as a whole. */
export function printApiInfo({ api, options }: Plan): string {
  const schemes = api.schemes.map((scheme) => [scheme.name, placementOf(scheme)])
  const info = literal({
    ...(schemes.length > 0 && { schemes: Object.fromEntries(schemes) }),
    ...(!options.validation && { isUnchecked: true }),
    ...(options.validator === 'builtin' && { hasNodes: true }),
  })
  // Under a name such as `toString`, the compiler would widen a scheme's `type` to `string`.
  return schemes.length > 0 ? `${info} as const` : info
}

/** Prints `auth.ts`. */
export function printAuth(plan: Plan): FileText {
  const module = new Module(plan)
  const { schemes } = plan.api
  const result = `${module.runtime('Middleware')}[]`
  if (schemes.length === 0) {
    return module.print([
      '/** The description has no security schemes. Send any credentials with `headers` or middleware. */\nexport type AuthConfig = Record<string, never>',
      `/** There is nothing to add to a request. */\nexport const createAuthMiddleware: (config: AuthConfig) => ${result} = () => []`,
    ])
  }
  const members = schemes.map(
    ({ name, kind, docs }) =>
      `${comment(docs)}${typeKey(name)}?: ${module.runtime(CREDENTIALS[kind])} | undefined`,
  )
  const entries = schemes.map(
    (scheme) =>
      `${valueKey(scheme.name)}: ${call(module.runtime(`${scheme.kind}Auth`), `config${access(scheme.name)}`, settingsOf(scheme))}`,
  )
  const middleware = call(module.runtime('authMiddleware'), block('{', entries, '}', ','))
  return module.print([
    `/** Credentials, by the name of their security scheme. */\nexport interface AuthConfig ${block('{', members, '}')}`,
    `/** Sends each operation the credentials that it asks for. */
export function createAuthMiddleware(config: AuthConfig): ${result} {
${indent(`return ${block('[', [middleware], ']', ',')}`)}
}`,
  ])
}
