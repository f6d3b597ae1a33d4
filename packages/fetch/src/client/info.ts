// For helpers that are given a part of a client, such as `paginate` and `queryOptions`.

import type { CallInput } from '../contracts/options.ts'
import type { RouteContext } from '../contracts/route.ts'
import { routeOf } from './endpoint.ts'
import { type HelperCall, INFO, type NodeInfo, type UnitInfo } from './node.ts'

/** Where a branch or a unit sits in its router. */
export function nodeInfo(node: object): NodeInfo {
  const info = (node as { [INFO]?: NodeInfo } | undefined)?.[INFO]
  if (!info) throw new TypeError('Expected a part of a fetchtree client, such as client.users')
  return info
}

/** The inside of a unit. */
export function unitInfo(unit: object): UnitInfo {
  const info = (unit as { [INFO]?: UnitInfo } | undefined)?.[INFO]
  if (!info?.unit) throw new TypeError('Expected a fetchtree unit, such as client.users.GET')
  return info
}

/** A unit's method and path template. */
export function unitRoute(unit: object): RouteContext {
  return routeOf(unitInfo(unit).definition())
}

/**
 * Calls a unit, or the spy that a test has put in its place, so that it throws whatever its mode.
 * There is no response if a spy answered by itself.
 */
export async function callUnit(
  given: object,
  input: CallInput,
  url?: string,
): Promise<{ data: unknown; response: Response | undefined }> {
  const { unit, parent, keys } = unitInfo(given)
  const current = given === unit ? (parent?.[keys.at(-1) as string] ?? unit) : given
  const helperCall: HelperCall = { url }
  const argument = Object.defineProperty({ ...input }, INFO, { value: helperCall })
  const data = await (current as (input: CallInput) => unknown)(argument)

  const { outcome } = helperCall
  if (outcome && !outcome.ok && data === undefined) throw outcome.error
  return { data, response: outcome?.response }
}
