import type { Call } from '../contracts/call.ts'
import type { CallInput } from '../contracts/options.ts'
import { mergeHeaders } from '../request/headers.ts'
import { createDeadline } from './deadline.ts'
import type { ResolvedEndpoint } from './endpoint.ts'
import { createValidation } from './validation.ts'

/** Resolves the options of one call: the caller's over the builder's over the router's. */
export function startCall(endpoint: ResolvedEndpoint, input: CallInput, url?: string): Call {
  const { route, definition, config, legacy } = endpoint
  const init = { ...endpoint.init, ...input.options }
  const signal = input.signal ?? init.signal
  const deadline = createDeadline(route, input.timeout ?? endpoint.timeout, signal)
  if (deadline.signal) init.signal = deadline.signal

  return {
    route,
    definition: legacy.definition,
    endpoint: legacy,
    input,
    url,
    signal,
    init,
    json: definition.json,
    headers: mergeHeaders(
      route.accept && { accept: route.accept },
      config.headers,
      ...(definition.defaultHeaders ?? []),
      input.options?.headers,
      input.headers,
      input.accept && { accept: input.accept },
    ),
    within: deadline.within,
    ...createValidation(endpoint, input.validate),
  }
}
