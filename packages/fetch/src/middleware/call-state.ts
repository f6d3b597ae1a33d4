// What our middleware tell each other of a call. Each goes by its context, which all tries share.
import type { MiddlewareContext } from '../contracts/middleware.ts'

/** How often `retry()` has sent a call again. Such a try must keep its credentials. */
export const retryCounts: WeakMap<MiddlewareContext, number> = /* @__PURE__ */ new WeakMap()

/** A credential as it stands in a request. */
export interface AddedCredential {
  in: 'header' | 'query' | 'cookie'
  name: string
  value: string
}

/** The credentials that `auth` has added to a call, which `recordHar` must leave out. */
export const addedCredentials: WeakMap<MiddlewareContext, AddedCredential[]> =
  /* @__PURE__ */ new WeakMap()
