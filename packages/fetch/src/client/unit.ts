import type { Definition } from '../contracts/definition.ts'
import { toFetchError } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import { createEndpoint, definitionAt, type ResolvedEndpoint, routeOf } from './endpoint.ts'
import { type CallOutcome, execute } from './execute.ts'
import { type HelperCall, INFO, type NodeInfo, type UnitInfo } from './node.ts'

/** Makes the callable for one route. `define` runs on the first call. */
export function createUnit(define: () => Definition, place: NodeInfo): unknown {
  let definition: Definition | undefined
  let endpoint: ResolvedEndpoint | undefined

  const unwrap = (outcome: CallOutcome): unknown => {
    if (!outcome.ok && definition?.queryMode !== 'not_throw') throw outcome.error
    return outcome.data
  }
  const unit = async (input?: CallInput & { [INFO]?: HelperCall }): Promise<unknown> => {
    const helperCall = input?.[INFO]
    const outcome = await execute(info, input, helperCall)
    if (helperCall) helperCall.outcome = outcome
    return unwrap(outcome)
  }
  const info: UnitInfo = {
    ...place,
    unit,
    definition: () => (definition ??= define()),
    endpoint: () => (endpoint ??= createEndpoint(info.definition(), place.config)),
  }

  async function safe(input?: CallInput): Promise<unknown> {
    let outcome = await execute(info, input)
    const { response } = outcome
    let headers: unknown
    try {
      headers = response && definition?.responseHeaders?.(response.headers)
    } catch (error) {
      if (outcome.ok) outcome = { ok: false, error, response }
    }
    if (!outcome.ok) {
      const route = routeOf(definition ?? definitionAt(place.keys))
      outcome.error = toFetchError(route, outcome.error)
    }
    return { ...outcome, status: response?.status, headers }
  }

  // Not enumerable, so that logging a client shows no credential of its config.
  Object.defineProperty(unit, INFO, { value: info })
  return Object.assign(unit, {
    safe,
    raw: (input?: CallInput) => execute(info, input, { isRaw: true }).then(unwrap),
    query: (input?: CallInput & { path?: unknown; search?: unknown }) =>
      unit({ ...input, params: input?.path, query: input?.search }),
  })
}
