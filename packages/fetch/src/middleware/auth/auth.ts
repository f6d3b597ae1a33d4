import { type Middleware, type MiddlewareContext, middleware } from '../../client/middleware.ts'
import { own } from '../../request/values.ts'
import { discard, draftOf } from '../messages.ts'
import { type AuthScheme, type Credential, isAuthorization } from './credential.ts'
import { setHeader } from './placement.ts'
import { sendGuarded } from './redirects.ts'

type Schemes = Readonly<Record<string, AuthScheme | undefined>>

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
  // A failed renewal leaves the 401 as the call's answer.
  const renewed = await Promise.all(
    credentials.map(({ renew }) => renew?.().catch(() => undefined)),
  )
  return renewed.some(Boolean) ? credentials.map((old, index) => renewed[index] ?? old) : undefined
}

/**
 * Sends each route the credentials that its `security` asks for, renews them once on a 401, and
 * keeps them from following a redirect to another origin.
 * @example authMiddleware({ session: bearerAuth({ token: () => store.token }) })
 */
export function authMiddleware(schemes: Schemes): Middleware {
  return middleware(async (request, next, context) => {
    const credentials = await chooseCredentials(schemes, request.url, context)
    if (credentials.length === 0) return next(request)

    if (!credentials.some((credential) => credential.renew || !isAuthorization(credential))) {
      // It is sent only once, so its body, which may be a big file, need not be read.
      const copy = new Request(request)
      for (const credential of credentials) setHeader(copy.headers, credential, context)
      return next(copy)
    }

    const draft = await draftOf(request, context.hasStreamBody)
    const response = await sendGuarded(draft, credentials, request, next, context)
    const isForeign = response.url && new URL(response.url).origin !== new URL(request.url).origin
    if (response.status !== 401 || isForeign || draft.headers.has('authorization')) return response

    const renewed = await renewAll(credentials)
    if (!renewed || context.hasStreamBody) return response
    discard(response)
    return sendGuarded(draft, renewed, request, next, context)
  })
}
