import type { Server } from '../ir/api.ts'
import { asArray, asObject, asText, isObject, type JsonObject } from '../json.ts'
import { docsOf, type Reader } from './reader.ts'
import { serversOfHost } from './swagger.ts'

/** Gathers the servers of a description and of its operations. */
export class Servers {
  readonly #byUrl = new Map<string, Server>()
  readonly #reader: Reader

  constructor(reader: Reader) {
    this.#reader = reader
    const listed = reader.isSwagger
      ? serversOfHost(reader)
      : asArray(reader.root.servers).filter(isObject)
    for (const raw of listed.length ? listed : [{ url: '/' }]) this.#add(raw, true)
  }

  get all(): Server[] {
    return [...this.#byUrl.values()]
  }

  /** The server of an operation or a path, unless it also offers the API's default one. */
  own(listed: unknown): string | undefined {
    const servers = asArray(listed).filter(isObject)
    const [defaultUrl] = this.#byUrl.keys()
    if (!servers[0] || servers.some((raw) => this.#urlOf(raw) === defaultUrl)) return undefined
    return this.#add(servers[0], false)
  }

  #urlOf(raw: JsonObject): string {
    const written = asText(raw.url)?.trim() ?? '/'
    const source = this.#reader.description.root.url
    let url = written
    if (/^(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?(\/|$)/.test(written) && !/^v\d/.test(written)) {
      this.#reader.warnings.add('schemeless-server', raw, 'url')
      url = `https://${written}`
    } else if (written.startsWith('//')) {
      url = (source.protocol === 'http:' ? 'http:' : 'https:') + written
    } else if (source.protocol !== 'file:' && !/^(\w+:|\{)/.test(written)) {
      // A relative URL is relative to where the description was served.
      url = new URL(written || '.', source).href.replaceAll('%7B', '{').replaceAll('%7D', '}')
    }
    return url.replace(/\/+$/, '')
  }

  #add(raw: JsonObject, isRoot: boolean): string {
    const url = this.#urlOf(raw)
    const names = new Set([...url.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name as string))
    const declared = new Map(Object.entries(asObject(raw.variables)))
    const variables = [...names].map((name) => {
      const variable = asObject(declared.get(name))
      const values = asArray(variable.enum).map(String)
      const fallback = variable.default === undefined ? values[0] : String(variable.default)
      return { name, default: fallback, values, docs: docsOf(variable) }
    })
    if (!this.#byUrl.has(url)) this.#byUrl.set(url, { url, isRoot, variables })
    return url
  }
}
