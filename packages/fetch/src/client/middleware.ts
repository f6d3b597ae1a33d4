import type { Middleware, MiddlewareFunction, MiddlewareList } from '../contracts/middleware.ts'

const requestsByBody = /* @__PURE__ */ new WeakMap<object, unknown>()

/**
 * Keeps a request from garbage collection until its response has been read. Node links a Request
 * to its signal weakly, so an abort would stop at any link of the chain that has been collected.
 */
export async function keepAlive(
  request: Request | Request[],
  pending: Promise<Response> | Response,
): Promise<Response> {
  const response = await pending
  const { body } = response
  if (body) requestsByBody.set(body, [request, requestsByBody.get(body)])
  return response
}

/** The functions in a list, in order. */
export function flattenMiddleware(list: MiddlewareList): MiddlewareFunction[] {
  return typeof list === 'function' ? [list] : list.flatMap(flattenMiddleware)
}

/** Makes a group that runs its members in onion order: the first sees the request first. */
export function middleware(...members: MiddlewareList[]): Middleware {
  const group: Middleware = (request, next, context) => {
    const layers = flattenMiddleware(members)
    const enter = async (depth: number, current: Request): Promise<Response> => {
      const layer = layers[depth]
      if (!layer) return next(current)
      return keepAlive(
        current,
        layer(current, (passed) => enter(depth + 1, passed), context),
      )
    }
    return enter(0, request)
  }
  group.use = (...added) => {
    members.push(added)
    return group
  }
  return group
}
