import type { Call } from '../call.ts'
import type { ParameterGroup } from '../definition.ts'
import type { Phase } from '../errors.ts'
import type { RouteContext } from '../middleware/compose.ts'
import type { RouterConfig } from '../options.ts'
import { isStream, writeBody } from './body.ts'
import { ignoringCase, mergeHeaders, serializeHeaders } from './headers.ts'
import { fillPath, joinUrl } from './path.ts'
import { toPairs } from './values.ts'

/** The base URL of one route, or without a route, of the router as a whole. */
export function baseUrlOf({ baseUrl = '' }: RouterConfig, route?: RouteContext): string {
  return typeof baseUrl === 'function' ? baseUrl(route) : baseUrl
}

/** Validates a call's input and turns it into the arguments of `fetch`. */
export async function prepareRequest(call: Call): Promise<[url: string, init: RequestInit]> {
  const { route, input, definition, headers } = call
  const checked = (phase: Phase, group: ParameterGroup | undefined, value: unknown) =>
    call.check(phase, group?.[0], value ?? {}) as Promise<object>

  // A validator may know only some of the path's parameters, and strip the others.
  const params = {
    ...(input.params as object),
    ...(await checked('params', definition.params, input.params)),
  }
  const path = fillPath(route, params, definition.params?.[1])

  const query = await checked('query', definition.searchparams, input.query)
  const search =
    Symbol.iterator in Object(query)
      ? String(new URLSearchParams(query as URLSearchParams))
      : toPairs(query, definition.searchparams?.[1]).join('&')

  if (definition.headers) {
    const valid = await checked('headers', definition.headers, ignoringCase(headers))
    Object.assign(headers, mergeHeaders(valid))
  }
  const cookies = await checked('cookies', definition.cookies, input.cookies)
  headers.cookie =
    [headers.cookie, ...toPairs(cookies, definition.cookies?.[1])].filter(Boolean).join('; ') ||
    null

  const body = await writeBody(call)
  // Only `fetch` knows the boundary of a multipart body.
  if (body instanceof FormData) headers['content-type'] = null

  return [
    call.url ?? joinUrl(baseUrlOf(call.config, route), path, search),
    {
      ...call.init,
      method: route.method,
      headers: serializeHeaders(route, headers, definition.headers?.[1]),
      body: body ?? null,
      ...(isStream(body) && { duplex: 'half' }),
    },
  ]
}
