import type { Definition, Endpoint } from '../contracts/definition.ts'
import { withoutSecrets } from '../contracts/errors.ts'
import type { RouteContext, SecurityRequirement } from '../contracts/route.ts'
import { own } from '../request/values.ts'
import { type Credential, challengeOf, findSecrets, type ServerScheme } from './credentials.ts'
import { RequestError } from './errors.ts'
import { isGenerated } from './generated.ts'
import type { AuthenticateInput, HandlerOptions } from './options.ts'
import { isResponse } from './reply/response.ts'

/** Security schemes by name. */
export type Schemes = Readonly<Record<string, ServerScheme>>

/** Resolves to what `authenticate` returned, which may be a `Response`, or rejects with a 401. */
export type Guard = (request: Request, search: string, context: unknown) => Promise<unknown>

type Options = Pick<
  HandlerOptions<unknown, unknown>,
  'authenticate' | 'skipAuthentication' | 'unstatedSecurity'
>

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

const nameOf = ({ route }: Endpoint): string => `${route.method} ${withoutSecrets(route.path)}`

/** What a route says of its security, if anything. */
function securityOf({ definition, route }: Endpoint): Definition['serverSecurity'] {
  return definition.serverSecurity ?? route.security
}

/** Whether a route takes credentials, be they required or optional. */
function takesCredentials(endpoint: Endpoint): boolean {
  const security = securityOf(endpoint) ?? []
  return security === 'unreadable' || !security.every(isAnonymous)
}

function assertOptions({ authenticate, skipAuthentication, unstatedSecurity }: Options): void {
  if (authenticate && skipAuthentication)
    throw new TypeError('Give either authenticate or skipAuthentication, not both')
  if (unstatedSecurity !== undefined && !['guard', 'public'].includes(unstatedSecurity))
    throw new TypeError("unstatedSecurity must be 'guard' or 'public'")
}

function assertAuthenticate(endpoint: Endpoint, authenticate: unknown): asserts authenticate {
  if (typeof authenticate === 'function') return
  throw new TypeError(
    `${nameOf(endpoint)} needs credentials: give authenticate, or set skipAuthentication: true to let anyone in`,
  )
}

/** The guard of a route that states its security. Throws if the route would be left open. */
function statedGuard(
  endpoint: Endpoint,
  security: NonNullable<Definition['serverSecurity']>,
  schemes: Schemes,
  { authenticate }: Options,
): Guard | undefined {
  if (security === 'unreadable') {
    throw new TypeError(
      `The security of ${nameOf(endpoint)} cannot be read from its description. Write it on the operation or at the top, as in security: [{ scheme: [] }], by an overlay if need be, and generate again`,
    )
  }
  const alternatives = security.filter((alternative) => !isAnonymous(alternative))
  const isOptional = security.some(isAnonymous)
  if (alternatives.length === 0 || (isOptional && !authenticate)) return undefined
  assertAuthenticate(endpoint, authenticate)
  const unknown = alternatives.flatMap(Object.keys).find((name) => !own(schemes, name))
  if (unknown !== undefined) {
    throw new TypeError(
      `${nameOf(endpoint)} needs the security scheme "${unknown}": say in securitySchemes where its credentials are`,
    )
  }
  return guardOf(endpoint.route, alternatives, isOptional, schemes, authenticate)
}

/** The guard of a route that states nothing. It takes any scheme, and with none, asks about every request. */
function unstatedGuard(endpoint: Endpoint, schemes: Schemes, { authenticate }: Options): Guard {
  assertAuthenticate(endpoint, authenticate)
  const anyScheme = Object.keys(schemes).map((name) => ({ [name]: [] }))
  return guardOf(endpoint.route, anyScheme.length ? anyScheme : [{}], false, schemes, authenticate)
}

/** Whether the routes that state no security are guarded. */
function guardsUnstated(endpoints: readonly Endpoint[], options: Options): boolean {
  if (options.unstatedSecurity) return options.unstatedSecurity === 'guard'
  // Where no hand-written route asks for it, `authenticate` can only be meant for these.
  const isAskedFor = endpoints.some((each) => !isGenerated(each) && takesCredentials(each))
  return Boolean(options.authenticate) && !isAskedFor
}

/** The guard of each route that has one. Throws if a secured route would be left open. */
export function createGuards(
  endpoints: readonly Endpoint[],
  schemes: Schemes,
  options: Options,
): Map<Endpoint, Guard> {
  assertOptions(options)
  const guards = new Map<Endpoint, Guard>()
  if (options.skipAuthentication === true) return guards

  const isUnstatedGuarded = guardsUnstated(endpoints, options)
  const leftOpen: Endpoint[] = []
  for (const endpoint of endpoints) {
    const security = securityOf(endpoint)
    if (security !== undefined) {
      const guard = statedGuard(endpoint, security, schemes, options)
      if (guard) guards.set(endpoint, guard)
    } else if (isUnstatedGuarded) guards.set(endpoint, unstatedGuard(endpoint, schemes, options))
    else leftOpen.push(endpoint)
  }
  if (guards.size > 0 && leftOpen.length > 0 && !options.unstatedSecurity) {
    console.warn(
      `fetchtree: anyone can call these routes, which state no security: ${leftOpen.map(nameOf).join(', ')}. Give createHandler unstatedSecurity: 'guard' or 'public'.`,
    )
  }
  return guards
}
