// What our middleware tell each other of a call. Each goes by its context, which all tries share.
import type { MiddlewareContext } from '../contracts/middleware.ts'

/** The calls that `retry()` is sending again, which must keep their credentials. */
export const repeatedCalls: WeakSet<MiddlewareContext> = /* @__PURE__ */ new WeakSet()

/** A credential as it stands in a request. */
export interface AddedCredential {
  in: 'header' | 'query' | 'cookie'
  name: string
  value: string
}

/** The credentials that `auth` has added to a call, which `recordHar` must leave out. */
export const addedCredentials: WeakMap<MiddlewareContext, AddedCredential[]> =
  /* @__PURE__ */ new WeakMap()
