import type { Server } from '../ir/api.ts'
import { spendWork } from '../shared/budget.ts'
import { asArray, asObject, asText, isObject, type JsonObject, memberOf } from '../shared/json.ts'
import { listAt } from './containers.ts'
import { WORK_PER_PART, workForText } from './context.ts'
import { docsOf, type Reader } from './reader.ts'
import { serversOfHost } from './swagger.ts'

const STARTS_WITH_HOST = /^(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?(\/|$)/

/** The entries of a `servers` that is one server, or a map of them by name. */
function entriesOfMap(value: unknown): unknown[] | undefined {
  if (typeof value === 'string') return [value]
  if (!isObject(value)) return undefined
  return value.url === undefined ? Object.values(value) : [value]
}

/** The entries of a `servers` list. A bare URL stands for a server with that URL. */
function listServers(holder: JsonObject, reader: Reader): JsonObject[] {
  const { warnings } = reader
  return (listAt(holder, 'servers', reader, entriesOfMap) ?? []).flatMap((entry) => {
    if (isObject(entry)) return [entry]
    const isUrl = typeof entry === 'string' && /^\S*[/.:]\S*$/.test(entry.trim())
    warnings.add(isUrl ? 'wrong-container' : 'malformed-entry', holder, 'servers')
    return isUrl ? [warnings.derive({ url: entry }, holder, 'servers')] : []
  })
}

function urlOf(raw: JsonObject, { description, warnings }: Reader): string {
  // A fragment is never sent, and would swallow every path that is joined to it.
  const written = (asText(raw.url) ?? '/').replace(/#.*/s, '').trim()
  const source = description.root.url
  // `api.example.com/v1` starts with a host, while `v1.2/pets` is a relative URL.
  if (STARTS_WITH_HOST.test(written) && !/^v\d/.test(written)) {
    warnings.add('schemeless-server', raw, 'url')
    return `https://${written}`
  }
  if (written.startsWith('//')) return (source.protocol === 'http:' ? 'http:' : 'https:') + written
  // A relative URL starts from where the description was served. That URL's query may hold a token.
  const base = source.origin + source.pathname
  if (source.protocol === 'file:' || /^(\w+:|\{)/.test(written) || !URL.canParse(written, base))
    return written
  return new URL(written || '.', base).href.replaceAll('%7B', '{').replaceAll('%7D', '}')
}

function readServer(raw: JsonObject, isRoot: boolean, reader: Reader): Server {
  const url = urlOf(raw, reader).replace(/(?<!\/)\/+$/, '')
  const names = new Set([...url.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name))
  spendWork(WORK_PER_PART + workForText(url))
  const variables = [...names].map((name) => {
    const variable = asObject(memberOf(raw.variables, name))
    const values = asArray(variable.enum).map(String)
    spendWork(WORK_PER_PART + values.length)
    const fallback = variable.default === undefined ? values[0] : String(variable.default)
    return { name, default: fallback, values, docs: docsOf(variable) }
  })
  return { url, isRoot, variables }
}

/** The servers of the API as a whole. There is always one. */
export function readRootServers(reader: Reader): Server[] {
  const listed = reader.isSwagger ? serversOfHost(reader) : listServers(reader.root, reader)
  return (listed.length ? listed : [{ url: '/' }]).map((raw) => readServer(raw, true, reader))
}

/** The servers that an operation names, or else its path. */
export function readOwnServers(item: JsonObject, operation: JsonObject, reader: Reader): Server[] {
  const lists = [listServers(operation, reader), listServers(item, reader)]
  if (reader.isSwagger && operation.schemes) lists.push(serversOfHost(reader, operation))
  return (lists.find(({ length }) => length) ?? []).map((raw) => readServer(raw, false, reader))
}
