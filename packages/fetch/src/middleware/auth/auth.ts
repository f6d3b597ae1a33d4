import { middleware } from '../../client/middleware.ts'
import { rethrowControlFlow } from '../../contracts/errors.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import type { Middleware, MiddlewareContext, Next } from '../../contracts/middleware.ts'
import { draftOf } from '../../request/draft.ts'
import { own } from '../../request/values.ts'
import { discard } from '../../response/body.ts'
import { addedCredentials, retryCounts } from '../call-state.ts'
import { type AuthScheme, type Credential, isAuthorization } from './credential.ts'
import { setHeader } from './placement.ts'
import { sendGuarded } from './redirects.ts'

type Schemes = Readonly<Record<string, AuthScheme | undefined>>

/** No lower status is worth another try with the same credentials. */
const FIRST_TRANSIENT_STATUS = 408

/** What the tries of one call share, so that all are sent as one user. */
interface Attempt {
  /** What each scheme has given, by its name and the scopes. Another may have failed since. */
  readonly obtained: Map<string, Credential | undefined>
  credentials?: Credential[]
  /** The status of the latest try, if it got one. */
  status?: number | undefined
  /** How often `retry()` had sent the call again by the latest try. */
  retries?: number | undefined
}

/** The credentials of the first alternative whose every scheme has some. */
async function chooseCredentials(
  schemes: Schemes,
  url: string,
  context: MiddlewareContext,
  { obtained }: Attempt,
): Promise<Credential[]> {
  const obtain = async (required: [name: string, scopes: readonly string[]][]) => {
    const credentials: (Credential | undefined)[] = []
    for (const [name, scopes] of required) {
      const key = JSON.stringify([name, scopes])
      if (!obtained.has(key))
        obtained.set(key, await own(schemes, name)?.({ url, scopes, context }))
      credentials.push(obtained.get(key))
    }
    return credentials.filter((credential) => credential !== undefined)
  }
  // A route that says nothing of its security gets all there is.
  if (!context.security) return obtain(Object.keys(schemes).map((name) => [name, []]))

  for (const alternative of context.security) {
    const required = Object.entries(alternative)
    // An empty alternative only makes credentials optional: those that are given still go.
    if (required.length === 0 || !required.every(([name]) => own(schemes, name))) continue
    const credentials = await obtain(required)
    if (credentials.length === required.length) return credentials
  }
  return []
}

/** The credentials after a 401, or nothing if none could be renewed. */
async function renewAll(credentials: Credential[]): Promise<Credential[] | undefined> {
  const renewed = await Promise.all(
    // A failed renewal leaves the 401 as the call's answer.
    credentials.map(({ renew }) => renew?.().catch((error) => void rethrowControlFlow(error))),
  )
  return renewed.some(Boolean) ? credentials.map((old, index) => renewed[index] ?? old) : undefined
}

/** Sends a request with its credentials, and once more if it gets a 401 and they can be renewed. */
async function sendAuthorized(
  request: Request,
  attempt: Attempt,
  next: Next,
  context: MiddlewareContext,
): Promise<Response> {
  const { credentials = [] } = attempt
  if (credentials.length === 0) return next(request)
  const added = getOrCreate(addedCredentials, context, () => [])
  added.push(...credentials)

  if (credentials.every((credential) => !credential.renew && isAuthorization(credential))) {
    // It is sent only once, so its body, which may be a big file, need not be read.
    const copy = new Request(request)
    for (const credential of credentials) setHeader(copy.headers, credential, context)
    return next(copy)
  }

  const draft = await draftOf(request, context.hasStreamBody)
  const response = await sendGuarded(draft, credentials, next, context)
  if (response.status !== 401 || draft.headers.has('authorization')) return response
  if (response.url && new URL(response.url).origin !== new URL(request.url).origin) return response

  const renewed = await renewAll(credentials)
  if (!renewed || context.hasStreamBody) return response
  discard(response)
  attempt.credentials = renewed
  added.push(...renewed)
  return sendGuarded(draft, renewed, next, context)
}

/**
 * Sends each route the credentials that its `security` asks for, renews them once on a 401, and
 * keeps them from following a redirect to another origin.
 * @example authMiddleware({ session: bearerAuth({ token: () => store.token }) })
 */
export function authMiddleware(schemes: Schemes): Middleware {
  // A call may come through here again, and by then another user may have signed in. So it keeps
  // its credentials, unless the server has answered and the app's own middleware tries anew.
  const attempts = new WeakMap<MiddlewareContext, Attempt>()
  const attemptOf = (context: MiddlewareContext): Attempt => {
    const earlier = attempts.get(context)
    const isAnswered = (earlier?.status ?? Infinity) < FIRST_TRANSIENT_STATUS
    const retries = retryCounts.get(context)
    const keepsCredentials = earlier && (!isAnswered || retries !== earlier.retries)
    const attempt: Attempt = keepsCredentials ? earlier : { obtained: new Map() }
    attempt.status = undefined
    attempt.retries = retries
    attempts.set(context, attempt)
    return attempt
  }

  return middleware(async (request, next, context) => {
    const attempt = attemptOf(context)
    attempt.credentials ??= await chooseCredentials(schemes, request.url, context, attempt)
    const response = await sendAuthorized(request, attempt, next, context)
    attempt.status = response.status
    return response
  })
}
