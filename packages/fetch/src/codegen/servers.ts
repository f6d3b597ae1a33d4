import type { RouterConfig } from '../contracts/options.ts'
import type { RouteContext } from '../contracts/route.ts'
import { own } from '../request/values.ts'

/** The servers that a description names. */
export interface Servers {
  /** The URL templates of the API as a whole. The first is the default. */
  urls: readonly string[]
  /** The default of each variable, by template. */
  defaults?: Readonly<Record<string, Readonly<Record<string, string>>>>
}

/** How a client's config chooses among them. */
export interface ServerChoice<Variables = Record<string, string | undefined>> {
  /** Values for the variables in the description's server URLs. */
  serverVariables?: Variables | undefined
  /** Replaces the servers of operations that have their own, keyed as the description spells them. */
  operationServers?: Readonly<Record<string, string>> | undefined
}

const withoutFragment = (url: string): string => url.replace(/#.*/s, '')

const originOf = (url: string): string | undefined => /^\w+:\/\/[^/?#]*/.exec(url)?.[0]

/**
 * Chooses each route's base URL. An operation's own server wins, unless `baseUrl` is on an origin
 * that the description does not name: the calls and credentials meant for a proxy, a mock or a
 * staging copy must not reach production.
 */
export function selectServer(
  { urls, defaults }: Servers,
  {
    baseUrl,
    serverVariables,
    operationServers,
  }: Pick<RouterConfig, 'baseUrl'> & ServerChoice<object>,
): (route?: RouteContext) => string {
  if (typeof baseUrl === 'function') return baseUrl
  const fill = (template: string): string =>
    template.replace(/\{([^{}]+)\}/g, (placeholder, name: string, offset: number) => {
      const given = own(serverVariables as Record<string, string> | undefined, name)
      if (given === undefined) return own(own(defaults, template), name) ?? placeholder
      // A value may be a whole host or path. One that is part of a host name must not end it.
      const isInHostName =
        /:\/\/[^/]*$/.test(template.slice(0, offset)) &&
        /^[\w.-]/.test(template.slice(offset + placeholder.length))
      return String(given).replace(isInHostName ? /[?#@\\/:]/g : /[?#@\\]/g, encodeURIComponent)
    })

  const base = baseUrl ?? fill(urls[0] ?? '')
  const origins = urls.map((url) => originOf(fill(url))).filter(Boolean)
  const isOtherOrigin =
    baseUrl !== undefined && origins.length > 0 && !origins.includes(originOf(base))
  return (route) => {
    if (route?.server === undefined) return base
    // A fragment tells apart servers that differ only in the defaults of their variables.
    const replacement =
      own(operationServers, route.server) ?? own(operationServers, withoutFragment(route.server))
    if (replacement !== undefined) return replacement
    const server = withoutFragment(fill(route.server))
    if (originOf(server)) return isOtherOrigin ? base : server
    return `${originOf(base) ?? ''}/${server.replace(/^\.?\//, '')}`
  }
}
