import { middleware } from '../../client/middleware.ts'
import { rethrowControlFlow } from '../../contracts/errors.ts'
import type { Middleware, MiddlewareContext, Next } from '../../contracts/middleware.ts'
import { draftOf } from '../../request/draft.ts'
import { own } from '../../request/values.ts'
import { discard } from '../../response/body.ts'
import { type AuthScheme, type Credential, isAuthorization } from './credential.ts'
import { setHeader } from './placement.ts'
import { sendGuarded } from './redirects.ts'

type Schemes = Readonly<Record<string, AuthScheme | undefined>>

/** No lower status is worth another try with the same credentials. */
const FIRST_TRANSIENT_STATUS = 408

/** The credentials of the first alternative whose every scheme has some. */
async function chooseCredentials(
  schemes: Schemes,
  url: string,
  context: MiddlewareContext,
): Promise<Credential[]> {
  const obtain = async (required: [name: string, scopes: readonly string[]][]) => {
    const credentials: (Credential | undefined)[] = []
    for (const [name, scopes] of required) {
      credentials.push(await own(schemes, name)?.({ url, scopes, context }))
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
  attempt: { credentials: Credential[] },
  next: Next,
  context: MiddlewareContext,
): Promise<Response> {
  const { credentials } = attempt
  if (credentials.length === 0) return next(request)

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
  return sendGuarded(draft, renewed, next, context)
}

/**
 * Sends each route the credentials that its `security` asks for, renews them once on a 401, and
 * keeps them from following a redirect to another origin.
 * @example authMiddleware({ session: bearerAuth({ token: () => store.token }) })
 */
export function authMiddleware(schemes: Schemes): Middleware {
  // `retry()` comes through here again, and by then another user may have signed in. So a call
  // keeps its `authorization` for as long as the server has not refused it.
  const earlierTries = new WeakMap<MiddlewareContext, { credentials: Credential[] }>()

  return middleware(async (request, next, context) => {
    const attempt = earlierTries.get(context) ?? {
      credentials: await chooseCredentials(schemes, request.url, context),
    }
    if (attempt.credentials.every(isAuthorization)) earlierTries.set(context, attempt)
    const response = await sendAuthorized(request, attempt, next, context)
    if (response.status < FIRST_TRANSIENT_STATUS) earlierTries.delete(context)
    return response
  })
}
