import { FetchResponseError, toFetchError } from '../contracts/errors.ts'
import type { CallInput, RouterConfig } from '../contracts/options.ts'
import { readFailure, readSuccess } from '../response/read.ts'
import { type Call, startCall } from './call.ts'
import type { Definition } from './definition.ts'
import { createEndpoint, type Endpoint } from './endpoint.ts'
import { sendRequest } from './send.ts'

/** How a call ended, before a call form turns that into a value or an exception. */
export type Outcome = { response?: Response | undefined } & (
  | { ok: true; data: unknown }
  | { ok: false; data?: undefined; error: unknown }
)

/** Where a branch or a unit sits in its router. */
export interface NodeInfo {
  readonly config: RouterConfig
  /** The tree keys that lead to it. */
  readonly keys: readonly string[]
}

/** What integrations can know of a unit and do with it. */
export interface UnitInfo extends NodeInfo {
  /** Builds the route if it is lazy. */
  endpoint(): Endpoint
  /** Makes a call, hooks included, to `url` if given. Rejects only on the caller's abort. */
  run(input?: CallInput, read?: typeof readSuccess, url?: string): Promise<Outcome>
}

/** The key of a branch's `NodeInfo` and a unit's `UnitInfo`. Shared by the ESM and CJS builds. */
export const INFO: unique symbol = /* @__PURE__ */ Symbol.for('fetchtree')

async function execute(
  build: () => Endpoint,
  input: CallInput = {},
  read = readSuccess,
  url?: string,
): Promise<Outcome> {
  const endpoint = build()
  const { definition } = endpoint
  let signal: Call['signal']
  let response: Response | undefined
  try {
    try {
      const call = startCall(endpoint, input, url)
      signal = call.signal
      const data = await call.within(async () => {
        const received = await sendRequest(call)
        if (!received.ok) throw await readFailure(received, call)
        response = received
        return await read(received, call)
      })
      return { ok: true, data, response }
    } catch (error) {
      if (error instanceof FetchResponseError) {
        response = error.response
        for (const handler of definition.fetch_err_handler ?? []) {
          await handler({ error, status: error.status })
        }
      } else {
        for (const handler of definition.unknown_err_handler ?? []) await handler({ error })
      }
      throw error
    } finally {
      for (const handler of definition.final_handler ?? []) await handler()
    }
  } catch (error) {
    if (signal?.aborted && error === signal.reason) throw error
    return { ok: false, error, response }
  }
}

/** Makes the callable for one route. `define` runs on the first call. */
export function createUnit(
  define: () => Definition,
  config: RouterConfig,
  keys: readonly string[],
): unknown {
  let built: Endpoint | undefined
  const endpoint = (): Endpoint => (built ??= createEndpoint(define(), config))
  const run: UnitInfo['run'] = (...args) => execute(endpoint, ...args)

  const unwrap = (outcome: Outcome): unknown => {
    if (!outcome.ok && built?.definition.query_mode?.[0] !== 'not_throw') throw outcome.error
    return outcome.data
  }
  const unit = (input?: CallInput) => run(input).then(unwrap)

  return Object.assign(unit, {
    [INFO]: { config, keys, endpoint, run } satisfies UnitInfo,
    query: (input?: CallInput & { path?: unknown; search?: unknown }) =>
      unit({ ...input, params: input?.path, query: input?.search }),
    raw: (input?: CallInput) => run(input, (response) => response).then(unwrap),
    async safe(input?: CallInput) {
      const outcome = await run(input)
      const { route, definition } = endpoint()
      if (!outcome.ok) outcome.error = toFetchError(route, outcome.error)
      const { response } = outcome
      const headers = response && definition.response_headers?.[0](response.headers)
      return { ...outcome, status: response?.status, headers }
    },
  })
}
