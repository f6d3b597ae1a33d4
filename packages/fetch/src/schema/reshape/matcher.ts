import { getOrCreate } from '../../contracts/memoize.ts'
import { isDataObject } from '../../request/values.ts'
import { evaluate, matches } from '../evaluate.ts'
import { addFault, byDistance, type Fault } from '../fault.ts'
import type { Converted, Evaluation, SchemaNode } from '../node.ts'
import type { Candidate, Matcher, SchemaGroup } from './groups.ts'

/** Whether an object lacks a required property. That rules a branch out, however it is encoded. */
function lacksProperty(node: SchemaNode, value: unknown): boolean {
  const { ref, properties } = node
  if (ref) return lacksProperty(ref, value)
  if (!properties || !isDataObject(value) || 'toJSON' in value) return false
  for (const key in properties)
    if (!properties[key]?.optional && value[key] === undefined) return true
  return false
}

interface MatcherHooks {
  /** For an app's value: the wire form that it would have under some groups, which a schema can judge. */
  encode?: (groups: readonly SchemaGroup[]) => Converted
  /** Is told that the branches of a union have to be ranked, since none matches exactly. */
  onMismatch?: () => void
}

/** Takes every branch of a union to match, without trying any. */
export function admittingAll(matcher: Matcher): Matcher {
  return { ...matcher, best: () => undefined, admits: () => true }
}

/** Makes the matcher for one value. */
export function createMatcher(
  value: unknown,
  evaluation: Evaluation,
  { encode, onMismatch }: MatcherHooks = {},
): Matcher {
  /** By position and node. Unions within unions would repeat a trial exponentially. */
  const trials: Map<object, Converted>[] = []
  const wireFor = ({ node, encoders, position }: Candidate): Converted => {
    if (!encode) return { value }
    const known = trials[position] ?? new Map()
    trials[position] = known
    return getOrCreate(known, node, () => encode(encoders()))
  }
  const isMatch = (candidate: Candidate): boolean => {
    if (encode && lacksProperty(candidate.node, value)) return false
    const wire = wireFor(candidate)
    return !wire.fault && matches(candidate.node, wire.value, evaluation)
  }
  const faultOf = (candidate: Candidate): Fault | undefined => {
    const wire = wireFor(candidate)
    return addFault(
      addFault(undefined, wire.fault),
      evaluate(candidate.node, wire.value, evaluation),
    )
  }

  return {
    matches: isMatch,
    tagged: (union) => union.branchOf?.(value),
    admits: (candidate) =>
      isMatch(candidate) || (evaluation.isLenient === true && !faultOf(candidate)?.typeErrors),
    best(candidates) {
      const exact = candidates.find((candidate) => isMatch(candidate) && !wireFor(candidate).losses)
      if (exact) return exact.node
      onMismatch?.()
      const ranked = candidates.map((candidate) => ({
        node: candidate.node,
        fault: faultOf(candidate),
        losses: wireFor(candidate).losses ?? 0,
      }))
      ranked.sort((a, b) => byDistance(a.fault, b.fault) || a.losses - b.losses)
      return ranked[0]?.node
    },
  }
}
