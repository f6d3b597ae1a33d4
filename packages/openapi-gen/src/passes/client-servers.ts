import type { Server } from '../ir/api.ts'

/** The variables to which a server gives another default than one with the same URL does. */
function overridesOf(server: Server, known: Server | undefined): Server['variables'] {
  return server.variables.filter((variable, index) => {
    const other = known?.variables[index]
    return other && variable.default !== undefined && variable.default !== other.default
  })
}

/** The servers that a client may call: those of the API, and the one of each operation that has any. */
export class ClientServers {
  readonly #byUrl = new Map<string, Server>()

  constructor(servers: readonly Server[]) {
    for (const server of servers)
      if (!this.#byUrl.has(server.url)) this.#byUrl.set(server.url, server)
  }

  get all(): Server[] {
    return [...this.#byUrl.values()]
  }

  /** The URL of an operation's first server, unless it also offers the API's default one. */
  choose(offered: readonly Server[]): string | undefined {
    const [defaultUrl] = this.#byUrl.keys()
    const servers = offered.map((server) => this.#disambiguate(server))
    const [first] = servers
    if (!first || servers.some(({ url }) => url === defaultUrl)) return undefined
    if (!this.#byUrl.has(first.url)) this.#byUrl.set(first.url, first)
    return first.url
  }

  /** Servers that differ only in defaults are told apart by a fragment: `//{host}#host=files`. */
  #disambiguate(server: Server): Server {
    const known = this.#byUrl.get(server.url)
    const overrides = overridesOf(server, known)
    if (overrides.length === 0) return server
    const pairs = overrides.map(({ name, default: value = '' }) => [name, value])
    const variables = server.variables.map((variable, index) => ({
      ...variable,
      default: variable.default ?? known?.variables[index]?.default,
    }))
    return { ...server, url: `${server.url}#${new URLSearchParams(pairs)}`, variables }
  }
}
