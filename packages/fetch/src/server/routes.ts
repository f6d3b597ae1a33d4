// Pairs the routes of a router with their handlers, at start-up.
import { nodeInfo, unitInfo } from '../client/info.ts'
import type { Endpoint } from '../contracts/definition.ts'
import { baseUrlOf, joinUrl, splitTemplate } from '../request/path.ts'
import { own } from '../request/values.ts'
import { ORIGIN_PATTERN, parseTemplate, type Template } from './routing/template.ts'

/** A handler, less its types. */
export type AnyHandler = (input: object) => unknown

/** A route with its handler. */
export interface HandledRoute {
  endpoint: Endpoint
  handler: AnyHandler
}

type Tree = Record<string, unknown>

/** Whether a handler is `notImplemented`, of this build or of the other module format's. */
export function isNotImplemented(handler: unknown): boolean {
  return typeof handler === 'function' && '~notImplemented' in handler
}

/** Every route below a branch, with its handler. */
export function pairRoutes(branch: object, handlers: unknown): HandledRoute[] {
  const { keys } = nodeInfo(branch)
  const nameOf = (key: string): string => [...keys, key].join('.')
  const isUnimplemented = isNotImplemented(handlers)
  const given = (isUnimplemented ? {} : (handlers ?? {})) as Tree

  // The types of a client under `--used-in` have all routes, and it has stubs for those that it lacks.
  for (const [key, handler] of Object.entries(given)) {
    if (!(key in branch) && (branch as Tree)[key] && !isNotImplemented(handler)) {
      throw new TypeError(
        `${nameOf(key)} has a handler, but was left out of this client by --used-in: generate it again`,
      )
    }
  }
  return Object.entries(branch).flatMap(([key, node]) => {
    // A class's methods are inherited, but a key such as `constructor` must not find Object's.
    const member = key in Object.prototype ? own(given, key) : given[key]
    const handler = isUnimplemented ? handlers : member
    if (typeof node !== 'function') return pairRoutes(node, handler)
    if (typeof handler !== 'function')
      throw new TypeError(`${nameOf(key)} has no handler: write one, or give notImplemented`)
    // A branch may be an instance of a class, whose methods need their `this`.
    const bound: AnyHandler = isNotImplemented(handler) ? handler : handler.bind(given)
    return { endpoint: unitInfo(node).endpoint(), handler: bound }
  })
}

/** A path below a base URL, with no origin. The base's query is a matter for clients. */
function pathBelow(baseUrl: string, path: string): string {
  return joinUrl(baseUrl.replace(ORIGIN_PATTERN, '').replace(/\?.*/s, '') || '/', path)
}

/** Where a route is served. */
export function templateOf(endpoint: Endpoint, basePath: string | undefined): Template {
  const { config, route } = endpoint
  const url = pathBelow(basePath ?? baseUrlOf(config, route), route.path)
  return parseTemplate(splitTemplate(url), endpoint)
}
