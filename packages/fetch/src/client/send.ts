import type { Call } from '../contracts/call.ts'
import { FetchError, toFetchError, toNetworkError } from '../contracts/errors.ts'
import type { Next } from '../contracts/middleware.ts'
import { isStream } from '../request/host.ts'
import { isAbsolute } from '../request/path.ts'
import { prepareRequest } from '../request/prepare.ts'
import { anySignal } from '../request/signals.ts'
import { receive } from '../response/decode.ts'
import type { SentRequest } from '../response/reason.ts'
import type { ResolvedEndpoint } from './endpoint.ts'
import { keepAlive, middleware } from './middleware.ts'
import { fetchRequest, type HostOptions } from './transport.ts'

/** Sends a request through the route's request handlers and middleware. */
async function sendThrough(
  first: Request,
  call: Call,
  endpoint: ResolvedEndpoint,
  sent: SentRequest[],
): Promise<Response> {
  const { route, input } = call
  const { body, headers, method, signal, ...options } = call.init as HostOptions
  const hasStreamBody = isStream(body)

  const transport = (
    request: Request,
    given: HostOptions,
    isStreamed: boolean,
  ): Promise<Response> => {
    // Each option is read from the Request, where middleware may have changed it. One that a
    // Request does not keep, such as `dispatcher`, goes as it was given.
    const merged = { ...given }
    for (const name in options) merged[name] = request[name as keyof Request] ?? given[name]
    sent.push(request)
    const send = endpoint.config.fetch ?? fetch
    return keepAlive(request, receive(call, fetchRequest(send, request, merged, isStreamed)))
  }
  // The call's signal is passed again, since middleware may have copied a Request without it.
  const sendFinal: Next = (request) =>
    transport(
      request,
      { ...options, ...(signal && { signal: anySignal([signal, request.signal]) }) },
      hasStreamBody,
    )
  // How the call may be cached says nothing of another request, such as one for a token.
  const sendOwn: Next = (request) =>
    transport(request, { ...options, next: undefined, cf: undefined }, false)

  let request = first
  // Each may follow the signal of the one before, so all are kept.
  const handled = [request]
  for (const handler of endpoint.definition.requestHandlers ?? []) {
    request = (await handler({ request, queryOptions: input })) ?? request
    handled.push(request)
  }
  const context = { ...route, baseUrl: endpoint.baseUrl, hasStreamBody, fetch: sendOwn }
  const chain = middleware(endpoint.middleware, input.middleware ?? [])
  return keepAlive(handled, chain(request, sendFinal, context))
}

/** Builds the call's request and sends it. Each request that goes out is added to `sent`. */
export async function sendRequest(
  call: Call,
  endpoint: ResolvedEndpoint,
  sent: SentRequest[],
): Promise<Response> {
  const { route, input, init } = call
  const { config, definition } = endpoint
  const url = await prepareRequest(call, endpoint)
  sent.push({ url, headers: init.headers as Record<string, string> })
  const needsRequest =
    endpoint.middleware.length > 0 || input.middleware || definition.requestHandlers
  let request: Request
  try {
    // Making a Request costs more than all the rest of a call, so it waits for someone to need it.
    if (!needsRequest) return await (config.fetch ?? fetch)(url, init)
    // A Request needs an absolute URL, so a `fetch` from `createHandler` names an origin to use.
    const { origin = '' } = (config.fetch ?? {}) as { origin?: string }
    request = new Request(isAbsolute(url) ? url : origin + url, init)
  } catch (cause) {
    const error = needsRequest ? toFetchError(route, cause) : toNetworkError(route, cause)
    // Not checked beforehand, since a page has a base, and some frameworks' `fetch` has one too.
    const hasNoBase = /invalid URL/i.test(error.message) || !(config.fetch || globalThis.location)
    if (isAbsolute(url) || !hasNoBase) throw error
    throw new FetchError(route, 'outside a browser, baseUrl must be absolute', { cause })
  }
  return sendThrough(request, call, endpoint, sent)
}
