import { getOrInsert } from '../../ir/graph.ts'
import type { Literal } from '../../ir/schema.ts'
import type { JsonObject } from '../../shared/json.ts'
import type { Direction, Judge } from '../judge.ts'
import { addValue, type InferredType } from '../mend/inferred-type.ts'
import { isSuccess } from '../traffic/exchange.ts'
import type { Call } from '../traffic/recording.ts'
import { type Fault, faultKeyOf, PASSED } from './fault.ts'
import { observeRequest } from './requests.ts'
import { observeResponse } from './responses.ts'

/** All the times that one fault was seen. */
export interface Finding {
  fault: Fault
  /** What all the offending values have in common. */
  inferred: InferredType
  /** The values that an enum lacks. `undefined` stands for those that may be private. */
  members: Set<Literal | undefined>
  calls: Record<Direction, Set<Call>>
}

/** How traffic differs from a description. */
export interface Drift {
  findings: Finding[]
  /** The calls that the client would refuse or mistype, each with a side that is at fault. */
  mismatches: Map<Call, Direction>
}

/** Judges every call, and gathers the faults by the change that would mend them. */
export function findDrift(
  calls: readonly Call[],
  judge: Judge,
  onProgress: (done: number) => void,
): Drift {
  const { warnings } = judge.context.reader
  const byHolder = new Map<object, Map<string, Finding>>()
  const add = (found: Fault, call: Call, direction: Direction): void => {
    const { values = [], ...rest } = found
    // Reading makes copies of some objects, such as the schema of a Swagger parameter.
    const fault = { ...rest, holder: warnings.originOf(found.holder) as JsonObject }
    const byKey = getOrInsert(byHolder, fault.holder, () => new Map())
    const finding = getOrInsert(byKey, faultKeyOf(fault), () => ({
      fault,
      inferred: {},
      members: new Set<Literal | undefined>(),
      calls: { request: new Set<Call>(), response: new Set<Call>() },
    }))
    for (const value of values) addValue(finding.inferred, value)
    if (fault.kind === 'unlisted') finding.members.add(fault.member)
    finding.calls[direction].add(call)
  }

  const mismatches = new Map<Call, Direction>()
  for (const [index, call] of calls.entries()) {
    // A request that the server refused shows nothing of what it takes.
    const request = isSuccess(call.exchange) ? observeRequest(call, judge) : PASSED
    const verdicts = [
      ['response', observeResponse(judge.route(call.route), call.exchange, judge)],
      ['request', request],
    ] as const
    for (const [direction, { isMismatch, faults }] of verdicts) {
      if (isMismatch) mismatches.set(call, direction)
      for (const fault of faults) add(fault, call, direction)
    }
    onProgress(index + 1)
  }
  return { findings: [...byHolder.values()].flatMap((byKey) => [...byKey.values()]), mismatches }
}
