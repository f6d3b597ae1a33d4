import { toFetchError } from '../contracts/errors.ts'
import { prepareRequest } from '../request/prepare.ts'
import { receive } from '../response/decode.ts'
import type { Call } from './call.ts'
import { middleware, type Next } from './middleware.ts'

/** Builds the call's request and sends it through its hooks and middleware. */
export async function sendRequest(call: Call): Promise<Response> {
  const { route, definition, input, endpoint, init } = call
  const transport = (target: string | Request, options?: RequestInit): Promise<Response> =>
    receive(call, (endpoint.config.fetch ?? fetch)(target, options))

  let url: string
  let request: Request | undefined
  try {
    url = await prepareRequest(call)
    // Making a Request costs more than all the rest of a call, so it waits for someone to need it.
    if (endpoint.middleware[0] || definition.request_handler) request = new Request(url, init)
  } catch (cause) {
    throw toFetchError(route, cause)
  }
  if (!request) return await transport(url, init)

  for (const handler of definition.request_handler ?? []) {
    request = (await handler({ request, queryOptions: input })) ?? request
  }
  const send: Next = (final) => {
    // A Request drops options it does not know, and passing any option resets its referrer.
    const extras: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(init)) {
      if (!(key in final) || /referrer/.test(key)) extras[key] = value
    }
    // Node links a copied Request to its signal weakly, and loses aborts once a copy is collected.
    if (init.signal) extras.signal = AbortSignal.any([init.signal, final.signal])
    return transport(final, extras)
  }
  return middleware(endpoint.middleware)(request, send, {
    ...route,
    hasStreamBody: 'duplex' in init,
    fetch: transport,
  })
}
