import type { Call } from '../contracts/call.ts'
import type { Endpoint, ParameterGroup } from '../contracts/definition.ts'

const argumentsOf = (value: unknown): unknown => value && [value]
const groupArguments = (group?: ParameterGroup): unknown => group && [group.validator, group.styles]

/** An endpoint in the shape that `Call` promises to users' writers and readers. */
export function toLegacyEndpoint(endpoint: Endpoint): Call['endpoint'] {
  const { definition } = endpoint
  const legacy = {
    ...definition,
    method: argumentsOf(definition.method),
    url: argumentsOf(definition.url),
    operation: argumentsOf(definition.operation),
    json: definition.json === JSON ? [] : argumentsOf(definition.json),
    params: groupArguments(definition.params),
    searchparams: groupArguments(definition.query),
    headers: groupArguments(definition.headers),
    cookies: groupArguments(definition.cookies),
    body: argumentsOf(definition.body),
    response: argumentsOf(definition.response),
    response_headers: argumentsOf(definition.responseHeaders),
    query_mode: argumentsOf(definition.queryMode),
    default_headers: definition.defaultHeaders,
    request_handler: definition.requestHandlers,
    fetch_err_handler: definition.fetchErrorHandlers,
    unknown_err_handler: definition.unknownErrorHandlers,
    final_handler: definition.finalHandlers,
  }
  return { ...endpoint, definition: legacy as Call['definition'] }
}
