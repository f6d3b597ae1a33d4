// A writer and a reader of a user's own, which read every member of `Call`.
import { type BodyWriter, type Call, f, type ResponseReader } from '@fetchtree/fetch'
import * as z from 'zod'

function inspect({ route, input, url, init, json, signal, definition, endpoint }: Call) {
  return {
    route: [route.method, route.path, route.operationId],
    input: input.params,
    url,
    cache: init.cache,
    isJson: json === JSON,
    isAborted: signal?.aborted,
    definition: {
      method: definition.method?.[0],
      url: definition.url?.[0],
      operationId: definition.operation?.[0].operationId,
      json: definition.json,
      hasParams: Boolean(definition.params?.[0]),
      queryStyles: Object.keys(definition.searchparams?.[1] ?? {}),
      headers: definition.headers,
      cookies: definition.cookies,
      hasOwnWriter: definition.body?.[0] === writer,
      hasOwnReader: definition.response?.[0] === reader,
      responseHeaders: definition.response_headers?.[0](new Headers()),
      mode: definition.query_mode?.[0],
      errors: definition.errors?.flatMap(Object.keys),
      defaultHeaders: definition.default_headers,
      middleware: definition.middleware?.length,
      requestHandlers: definition.request_handler?.length,
      fetchErrorHandlers: definition.fetch_err_handler?.length,
      unknownErrorHandlers: definition.unknown_err_handler?.length,
      finalHandlers: definition.final_handler?.length,
      init: definition.init,
    },
    endpoint: {
      path: endpoint.route.path,
      mode: endpoint.definition.query_mode,
      validate: endpoint.config.validate,
      lastPieces: endpoint.pieces.slice(1),
      middleware: endpoint.middleware.length,
      timeout: endpoint.timeout,
      cache: endpoint.init.cache,
    },
  }
}

const writer: BodyWriter<string[]> = {
  mediaType: 'text/csv',
  async '~write'(value, { check, headers }) {
    const cells = (await check('body', z.array(z.string().trim()), value)) as string[]
    headers['content-type'] = `text/csv; tenant=${headers['x-tenant']}`
    return cells.join(',')
  },
}

const reader: ResponseReader<object> = {
  async '~read'(response, call) {
    const text = await call.within(() => response.text())
    return { text, canRefuse: typeof call.refuse === 'function', ...inspect(call) }
  },
}

export function sendRow(baseUrl: string, body: string[]): Promise<object | undefined> {
  const PUT = f
    .builder()
    .def_json()
    .def_operation({ operationId: 'putRow' })
    .def_params(z.object({ id: z.number() }))
    .def_searchparams(z.object({ at: z.number().optional() }), { at: () => [] })
    .def_body(writer)
    .def_response(reader)
    .def_response_headers(() => 'read')
    .def_query_mode('not_throw')
    .def_errors({ 404: null })
    .def_errors({ 409: null })
    .def_default_headers({ 'X-Tenant': 'acme' })
    .def_middleware((request, next) => next(request))
    .def_request_handler(() => {})
    .def_fetch_err_handler(() => {})
    .def_final_handler(() => {})
    .def_final_handler(() => {})
    .def_default_timeout(5000)
    .def_default_cache('no-store')
  const client = f.router({ baseUrl, validate: 'throw' }, { rows: { $id: { PUT } } })
  return client.rows.$id.PUT({ params: { id: 7 }, body, signal: new AbortController().signal })
}
