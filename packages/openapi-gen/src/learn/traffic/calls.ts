import { addTo } from '../../ir/graph.ts'
import { similarityOfResponse } from '../drift/contents.ts'
import { hasFittingPath } from '../drift/parameters.ts'
import { type Judge, routeNameOf } from '../judge.ts'
import { chooseBases } from './bases.ts'
import type { Call, Entry, Recording } from './recording.ts'
import type { Match } from './routes.ts'

/** All that has been read. */
export interface Traffic {
  calls: Call[]
  /** For each masked method and path that no operation has, its entries. */
  unmatched: Map<string, string[]>
  /** How many entries were pages, assets, preflights, redirects, or got no answer. */
  ignored: number
  /** How many went to hosts that do not seem to serve the API. */
  elsewhere: number
}

/** Sorts recorded entries into calls and the rest. A mended description may recognise more of them. */
export function findCalls(recordings: readonly Recording[], judge: Judge): Traffic {
  const similarityOf = ({ exchange }: Entry, { operation }: Match): number =>
    exchange ? similarityOfResponse(judge.route(routeNameOf(operation)), exchange, judge) : 0
  const callOf = (entry: Entry, match: Match | undefined): Call | undefined => {
    const { exchange, name } = entry
    if (!exchange || !match) return undefined
    const route = routeNameOf(match.operation)
    const call = { exchange, route, pathParameters: match.parameters, entry: name }
    // An undescribed `/pets/count` is no call of `/pets/{id}`, and must not change what a pet is.
    const isSure = match.literals > 0 && hasFittingPath(call, judge)
    return isSure || similarityOf(entry, match) >= 0 ? call : undefined
  }

  const traffic: Traffic = { calls: [], unmatched: new Map(), ignored: 0, elsewhere: 0 }
  for (const { entries, ignored } of recordings) {
    const bases = chooseBases(entries, judge.api.servers, similarityOf)
    traffic.ignored += ignored
    for (const entry of entries) {
      const keys = bases.get(entry.host)
      const [match] = keys?.flatMap((key) => entry.matches.get(key) ?? []) ?? []
      const call = callOf(entry, match)
      if (call) traffic.calls.push(call)
      else if (bases.size > 0 && !keys) traffic.elsewhere++
      else addTo(traffic.unmatched, entry.masked, entry.name)
    }
  }
  return traffic
}
