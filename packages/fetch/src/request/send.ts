import type { Call } from '../call.ts'
import { FetchNetworkError, toFetchError } from '../errors.ts'
import { middleware, type Next } from '../middleware/compose.ts'
import { prepareRequest } from './prepare.ts'

/** Builds the call's request and sends it through its hooks and middleware. */
export async function sendRequest(call: Call): Promise<Response> {
  const { route, config, definition, input } = call
  const chain = [config.middleware ?? [], definition.middleware ?? []].flat(9)
  const transport = async (target: string | Request, init?: RequestInit): Promise<Response> => {
    try {
      return await (config.fetch ?? fetch)(target, init)
    } catch (cause) {
      throw new FetchNetworkError(route, cause)
    }
  }

  let url: string
  let init: RequestInit
  let request: Request | undefined
  try {
    ;[url, init] = await prepareRequest(call)
    // Making a Request costs more than all the rest of a call, so it waits for someone to need it.
    if (chain.length || definition.request_handler) request = new Request(url, init)
  } catch (cause) {
    throw toFetchError(route, cause)
  }
  if (!request) return transport(url, init)

  for (const handler of definition.request_handler ?? []) {
    request = (await handler({ request, queryOptions: input })) ?? request
  }
  const send: Next = (final) => {
    // A Request drops options it does not know, and passing any option resets its referrer.
    const extras: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(init)) {
      if (!(key in final) || /^referrer/.test(key)) extras[key] = value
    }
    // Node links a copied Request to its signal weakly, and loses aborts once a copy is collected.
    if (init.signal) extras.signal = AbortSignal.any([init.signal, final.signal])
    return transport(final, extras)
  }
  return middleware(chain)(request, send, {
    ...route,
    hasStreamBody: 'duplex' in init,
    fetch: transport,
  })
}
