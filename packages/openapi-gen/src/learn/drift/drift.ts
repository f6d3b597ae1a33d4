import type { Literal } from '../../ir/schema.ts'
import type { JsonObject } from '../../json.ts'
import type { Direction, Judge } from '../judge.ts'
import { addValue, type Shape } from '../mend/shape.ts'
import type { Call } from '../traffic/calls.ts'
import { isSuccess } from '../traffic/exchange.ts'
import { type Fault, idOf, PASSED } from './fault.ts'
import { observeRequest } from './requests.ts'
import { observeResponse } from './responses.ts'

/** All the times that one fault was seen. */
export interface Finding {
  fault: Fault
  /** Of all its values. */
  shape: Shape
  /** The values that an enum lacks. `undefined` stands for those that may be private. */
  members: Set<Literal | undefined>
  calls: Record<Direction, Set<Call>>
}

/** How traffic differs from a description. */
export interface Drift {
  findings: Finding[]
  /** The calls that the client would refuse or mistype, each with a side that is at fault. */
  misfits: Map<Call, Direction>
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
    const byId = byHolder.get(fault.holder) ?? new Map<string, Finding>()
    const finding: Finding = byId.get(idOf(fault)) ?? {
      fault,
      shape: {},
      members: new Set(),
      calls: { request: new Set(), response: new Set() },
    }
    byHolder.set(fault.holder, byId.set(idOf(fault), finding))
    for (const value of values) addValue(finding.shape, value)
    if (fault.kind === 'unlisted') finding.members.add(fault.member)
    finding.calls[direction].add(call)
  }

  const misfits = new Map<Call, Direction>()
  for (const [index, call] of calls.entries()) {
    // A request that the server refused shows nothing of what it takes.
    const request = isSuccess(call.exchange) ? observeRequest(call, judge) : PASSED
    const outcomes = [
      ['response', observeResponse(judge.route(call.route), call.exchange, judge)],
      ['request', request],
    ] as const
    for (const [direction, { isMisfit, faults }] of outcomes) {
      if (isMisfit) misfits.set(call, direction)
      for (const fault of faults) add(fault, call, direction)
    }
    onProgress(index + 1)
  }
  return { findings: [...byHolder.values()].flatMap((byId) => [...byId.values()]), misfits }
}
