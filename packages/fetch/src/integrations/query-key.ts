import { definitionAt, routeOf } from '../client/endpoint.ts'
import type { NodeInfo, UnitInfo } from '../client/node.ts'
import { withoutSecrets } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import { mergeHeaders } from '../request/headers.ts'
import { isInstance } from '../request/host.ts'
import { baseUrlOf } from '../request/path.ts'
import { parseQuery } from '../request/text.ts'
import { digest, grouped, toKeyData } from './key-data.ts'

/** A URL in which all that may be a credential is only a digest. */
function publicUrl(url: string): string {
  const bare = withoutSecrets(url)
  return bare === url ? url : `${bare}?${digest(url)}`
}

/** A query in one form, however it was given, so that a secret's name is found in each. */
function queryData(query: unknown): unknown {
  if (typeof query === 'string') {
    return grouped(parseQuery(query).map(({ name, value }) => [name, value]))
  }
  const isPairs = Array.isArray(query) || isInstance(query, 'URLSearchParams')
  return isPairs ? grouped(query as Iterable<[string, unknown]>) : query
}

function digestOfHeaders(...sources: unknown[]): string | undefined {
  const headers = mergeHeaders(...sources)
  return Object.keys(headers).length > 0 ? digest(headers) : undefined
}

/** What decides a call's answer, beside its place. */
function callData(info: UnitInfo, keys: readonly string[], input: CallInput): unknown {
  const definition = info.definition()
  const { method, path, server } = routeOf(definition)
  const place = routeOf(definitionAt(keys))
  const isAtItsPlace = method === place.method && path === place.path && !server
  const { params, query, body, contentType, accept, cookies } = input
  return toKeyData({
    // Two clients of one base URL may give the same keys to different routes.
    route: isAtItsPlace ? undefined : `${method} ${publicUrl((server ?? '') + path)}`,
    params,
    query: queryData(query),
    body,
    contentType,
    accept,
    headers: digestOfHeaders(
      ...(definition.defaultHeaders ?? []),
      input.options?.headers,
      input.headers,
    ),
    cookies: cookies ? digest(cookies) : undefined,
  })
}

/** The tree keys. A unit without a router has its URL and its method instead. */
function keysOf(info: NodeInfo | UnitInfo): readonly string[] {
  if (info.keys.length > 0 || !('unit' in info)) return info.keys
  const { method, path } = routeOf(info.definition())
  return [publicUrl(path), method]
}

/**
 * The base URL, the tree keys, and for a call, what decides its answer. Keys get logged and
 * persisted, so headers, cookies and values named like a secret are there only as a digest.
 */
export function keyOf(info: NodeInfo | UnitInfo, input?: CallInput): unknown[] {
  const { config } = info
  const base = config.cacheKey ?? publicUrl(baseUrlOf(config).replace(/\/$/, ''))
  const keys = keysOf(info)
  return input && 'unit' in info ? [base, ...keys, callData(info, keys, input)] : [base, ...keys]
}
