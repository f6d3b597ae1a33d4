import type { Call } from '../client/call.ts'
import type { ParameterGroup } from '../client/definition.ts'
import type { Phase } from '../contracts/errors.ts'
import { isStream, writeBody } from './body.ts'
import { ignoringCase, mergeHeaders, serializeHeaders } from './headers.ts'
import { fillUrl, withQuery } from './path.ts'
import { toPairs } from './values.ts'

/** Validates a call's input, completes its `init`, and resolves to its URL. */
export async function prepareRequest(call: Call): Promise<string> {
  const { route, input, definition, headers } = call
  const init: RequestInit & { duplex?: 'half' } = call.init
  const checked = (phase: Phase, group: ParameterGroup | undefined, value: unknown) =>
    call.check(phase, group?.[0], value ?? {}) as Promise<object>

  // A validator may know only some of the path's parameters, and strip the others.
  const params = Object.assign(
    {},
    input.params,
    await checked('params', definition.params, input.params),
  ) as Record<string, unknown>
  const url = fillUrl(call.endpoint, params)

  const query = await checked('query', definition.searchparams, input.query)
  const search =
    Symbol.iterator in Object(query)
      ? String(new URLSearchParams(query as URLSearchParams))
      : toPairs(query, definition.searchparams?.[1]).join('&')

  if (definition.headers) {
    Object.assign(
      headers,
      mergeHeaders(await checked('headers', definition.headers, ignoringCase(headers))),
    )
  }
  const cookies = await checked('cookies', definition.cookies, input.cookies)
  for (const pair of toPairs(cookies, definition.cookies?.[1])) {
    headers.cookie = headers.cookie ? `${headers.cookie}; ${pair}` : pair
  }

  init.method = route.method
  init.body = await writeBody(call)
  if (isStream(init.body)) init.duplex = 'half'
  // Only `fetch` knows the boundary of a multipart body.
  if (init.body instanceof FormData) headers['content-type'] = null
  init.headers = serializeHeaders(route, headers, definition.headers?.[1])
  return call.url ?? withQuery(url, search)
}
