import type { RouteContext, SecurityRequirement } from '../contracts/route.ts'
import { own } from '../request/values.ts'
import { type Credential, challengeOf, findSecrets, type ServerScheme } from './credentials.ts'
import { RequestError } from './errors.ts'
import type { AuthenticateInput, HandlerOptions } from './options.ts'
import { isResponse } from './reply/response.ts'

/** Security schemes by name. */
export type Schemes = Readonly<Record<string, ServerScheme>>

/** Resolves to what `authenticate` returned, which may be a `Response`, or rejects with a 401. */
export type Guard = (request: Request, search: string, context: unknown) => Promise<unknown>

type Options = Pick<HandlerOptions<unknown, unknown>, 'authenticate' | 'skipAuthentication'>

const isAnonymous = (alternative: SecurityRequirement): boolean =>
  Object.keys(alternative).length === 0

/** The credentials of an alternative, if the request has all of them. */
function credentialsOf(
  alternative: SecurityRequirement,
  schemes: Schemes,
  { headers }: Request,
  search: string,
): Record<string, Credential> | undefined {
  const entries = Object.entries(alternative).map(([name, scopes]) => {
    const secrets = findSecrets(schemes[name] as ServerScheme, headers, search)
    return [name, secrets && { ...secrets, scopes }]
  })
  return entries.every(([, credential]) => credential) ? Object.fromEntries(entries) : undefined
}

function guardOf(
  route: RouteContext,
  alternatives: readonly SecurityRequirement[],
  isOptional: boolean,
  schemes: Schemes,
  authenticate: (input: AuthenticateInput<unknown>) => unknown,
): Guard {
  const names = alternatives.flatMap(Object.keys)
  const challenges = new Set(
    names.flatMap((name) => challengeOf(schemes[name] as ServerScheme) ?? []),
  )
  const headers = challenges.size ? { 'www-authenticate': [...challenges].join(', ') } : undefined

  return async (request, search, context) => {
    let refusal: Response | undefined
    let hasCredentials = false
    for (const alternative of alternatives) {
      const credentials = credentialsOf(alternative, schemes, request, search)
      if (!credentials) continue
      hasCredentials ||= Object.values(credentials).some(({ type }) => type !== 'custom')
      const result = await authenticate({ credentials, request, route, context })
      if (isResponse(result)) refusal ??= result
      else if (result) return result
    }
    // Wrong credentials are refused even where none are needed, so that the client renews them.
    if (refusal || (isOptional && !hasCredentials)) return refusal
    const reason = hasCredentials ? 'The credentials were refused' : 'Credentials are needed'
    throw new RequestError(401, reason, { headers })
  }
}

/** Makes a function that gives a route its guard, and throws if the route would be left open. */
export function guardsFor(
  routes: readonly RouteContext[],
  schemes: Schemes,
  { authenticate, skipAuthentication }: Options,
): (route: RouteContext) => Guard | undefined {
  if (authenticate && skipAuthentication)
    throw new TypeError('Give either authenticate or skipAuthentication, not both')
  // Where no route says what it needs, `authenticate` can only be meant for all of them.
  const isSecurityUndeclared = routes.every(({ security }) => !security)
  const anyScheme = Object.keys(schemes).map((name) => ({ [name]: [] }))

  return (route) => {
    if (isSecurityUndeclared && authenticate)
      return guardOf(route, anyScheme.length ? anyScheme : [{}], false, schemes, authenticate)
    const { security = [], method, path } = route
    const alternatives = security.filter((alternative) => !isAnonymous(alternative))
    const isOptional = security.some(isAnonymous)
    if (alternatives.length === 0 || skipAuthentication === true) return undefined
    if (typeof authenticate !== 'function') {
      if (isOptional) return undefined
      throw new TypeError(
        `${method} ${path} needs credentials: give authenticate, or set skipAuthentication: true to let anyone in`,
      )
    }
    const unknown = alternatives.flatMap(Object.keys).find((name) => !own(schemes, name))
    if (unknown !== undefined) {
      throw new TypeError(
        `${method} ${path} needs the security scheme "${unknown}": say in securitySchemes where its credentials are`,
      )
    }
    return guardOf(route, alternatives, isOptional, schemes, authenticate)
  }
}
