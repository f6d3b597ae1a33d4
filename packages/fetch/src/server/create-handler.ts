import { nodeInfo } from '../client/info.ts'
import { isAbsolute } from '../request/path.ts'
import { descriptionRoute } from './description.ts'
import { type AnyOptions, Exchange } from './exchange.ts'
import { assertCheckable, assertHasSchemas, hasNodes } from './generated.ts'
import { resolveLimits } from './limits.ts'
import type { HandlerOptions } from './options.ts'
import { withoutBody } from './reply/response.ts'
import { type HandledRoute, pairRoutes, templateOf } from './routes.ts'
import { RouteTable } from './routing/table.ts'
import { createGuards, type Guard } from './security.ts'
import { ServedRoute } from './served-route.ts'
import type { FetchHandler, Handlers } from './types/handlers.ts'

const ORIGIN = 'http://localhost'

function createTable(
  router: object,
  handlers: unknown,
  options: AnyOptions,
): RouteTable<ServedRoute> {
  const { config } = nodeInfo(router)
  const { basePath, description, descriptionPath, allowUnchecked, securitySchemes } = options
  if (options.strictReplies) assertHasSchemas(config)
  const limits = resolveLimits(options.limits)
  const schemes = { ...config['~api']?.schemes, ...securitySchemes }
  const routes = pairRoutes(router, handlers)
  const endpoints = routes.map(({ endpoint }) => endpoint)
  if (allowUnchecked !== true) endpoints.forEach(assertCheckable)
  const guards = createGuards(endpoints, schemes, options)

  const table = new RouteTable<ServedRoute>()
  const add = (route: HandledRoute, guard?: Guard): void => {
    const template = templateOf(route.endpoint, basePath)
    const strictReplies = Boolean(options.strictReplies ?? hasNodes(route.endpoint))
    const served = new ServedRoute(route, { template, guard, limits, schemes, strictReplies })
    table.add(route.endpoint.route.method, template, served)
  }
  for (const route of routes) add(route, guards.get(route.endpoint))
  if (description !== undefined) add(descriptionRoute(description, descriptionPath, config))
  return table
}

/** Hosts pass things of their own after a request, such as a Worker's `env`. */
function isRequestInit(value: unknown): value is RequestInit {
  const { method, headers, body, signal } = (value ?? {}) as RequestInit
  return (method ?? headers ?? body ?? signal) !== undefined
}

function toRequest(input: string | URL | Request, init: unknown): Request {
  if (typeof input !== 'string' && 'method' in input)
    return isRequestInit(init) ? new Request(input, init) : input
  return new Request(isAbsolute(`${input}`) ? input : new URL(input, ORIGIN), init as RequestInit)
}

/**
 * Serves a router's routes. A request reaches its handler only if it fits the route, and a reply
 * leaves only if it does. Whatever is missing for that is an error here, at start-up.
 * @example
 * const handle = createHandler(api, {
 *   books: { $bookId: { GET: ({ params }) => ({ status: 200, body: find(params.bookId) }) } },
 * })
 * const response = await handle(request)
 */
export function createHandler<
  Router extends object,
  Context = unknown,
  Auth = unknown,
  Host extends unknown[] = unknown[],
>(
  router: Router,
  handlers: NoInfer<Handlers<Router, Context, Auth>>,
  options: HandlerOptions<Context, Auth, Host> = {},
): FetchHandler<Host> {
  const settings = { ...options } as AnyOptions
  const table = createTable(router, handlers, settings)
  const handle = async (input: string | URL | Request, ...host: unknown[]): Promise<Response> => {
    const request = toRequest(input, host[0])
    const response = await new Exchange(request, settings).run(table, host)
    return request.method === 'HEAD' ? withoutBody(response) : response
  }
  return Object.assign(handle, { origin: ORIGIN })
}
