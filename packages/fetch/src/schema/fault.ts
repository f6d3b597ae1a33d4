// What the evaluator finds. A valid value has no fault, so it costs no path and no list. A fault
// holds its members' faults as they are, and becomes a list of issues only at the end.
import type { Issue } from '../contracts/errors.ts'

/** One thing that is wrong with a value, or several. */
export interface Fault {
  /** How many issues it holds. */
  count: number
  /** How many of them make the value's TypeScript type false. A broken limit does not. */
  typeErrors: number
  /** The value is not even of the right kind, so another branch of a union was likely meant. */
  isWrongKind?: boolean | undefined
  /** The faults that it is made of, each with its key unless it is about the value itself. */
  parts?: [fault: Fault, key: PropertyKey | undefined][]
  /** Set for a union that no branch matches: the number of the nearest, whose faults these are. */
  branch?: number
  /** Set in place of `parts`. */
  issue?: Omit<NodeIssue, 'path' | 'isTolerable'>
}

/** One mismatch between a value and a node. */
export interface NodeIssue extends Issue {
  /** The value's TypeScript type is still true, so `validate: 'lenient'` lets it pass. */
  isTolerable: boolean
  /** The value is a `null` in a property that may be absent. */
  mayBeAbsent?: boolean
  /** Set if it is in the nearest branch of a union, counted from 1. */
  branch?: number | undefined
  /** The node that the value breaks, or the keyword as JSON Schema spells it. */
  schema?: object | undefined
  /** What a codec threw. */
  cause?: unknown
}

/** The fault of a value whose TypeScript type is false. */
export function wrongType(message: string, schema?: object): Fault {
  return { count: 1, typeErrors: 1, isWrongKind: true, issue: { message, schema } }
}

/** The fault of a value whose TypeScript type is still true. */
export function brokenLimit(message: string, schema?: object): Fault {
  return { count: 1, typeErrors: 0, issue: { message, schema } }
}

/** The same issues, for a keyword that the value's type does not show. */
export function tolerable(fault: Fault | undefined): Fault | undefined {
  return fault && { count: fault.count, typeErrors: 0, parts: [[fault, undefined]] }
}

/** Adds a fault to a sum of faults. The sum is changed, so it must come from this function. */
export function addFault(
  sum: Fault | undefined,
  fault: Fault | undefined,
  key?: PropertyKey,
): Fault | undefined {
  if (!fault) return sum
  sum ??= { count: 0, typeErrors: 0, parts: [] }
  sum.count += fault.count
  sum.typeErrors += fault.typeErrors
  sum.isWrongKind ||= key === undefined && fault.isWrongKind
  sum.parts?.push([fault, key])
  return sum
}

/** Sorts the faults of a union's branches, so that the branch nearest to the value comes first. */
export function byDistance(first: Fault | undefined, second: Fault | undefined): number {
  const difference = (field: 'isWrongKind' | 'typeErrors' | 'count'): number =>
    Number(first?.[field] ?? 0) - Number(second?.[field] ?? 0)
  return difference('isWrongKind') || difference('typeErrors') || difference('count')
}

/** A fault's issues, with their paths. Under `isLenient`, the tolerable ones are left out. */
export function issuesOf(root: Fault | undefined, isLenient?: boolean): NodeIssue[] {
  const issues: NodeIssue[] = []
  // Two schemas for one value may share a fault, which would double the issues at each level.
  // One that was tolerated where it was first seen may not be so in the other place.
  const seen = new Map<Fault, boolean>()
  const collect = (
    fault: Fault,
    path: PropertyKey[],
    isInTolerable: boolean,
    outerBranch?: number,
  ): void => {
    const { issue, parts, typeErrors, branch = outerBranch } = fault
    const isTolerable = isInTolerable || typeErrors === 0
    if (issue && (!isLenient || !isTolerable || issue.mayBeAbsent))
      issues.push({ ...issue, path, isTolerable, ...(branch && { branch }) })
    if (!parts || seen.get(fault) === false || seen.get(fault) === isTolerable) return
    seen.set(fault, isTolerable)
    for (const [part, key] of parts)
      collect(part, key === undefined ? path : [...path, key], isTolerable, branch)
  }
  if (root) collect(root, [], false)
  return issues
}
