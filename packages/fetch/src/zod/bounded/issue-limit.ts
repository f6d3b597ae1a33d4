// zod lists every issue, and a megabyte of `[{},{},…]` has millions. Its own `abortEarly` stops
// neither in a record nor at a broken limit. Here, an array or an object that has failed skips its
// other members once the run has enough issues. So the verdict stays, and only the list is shorter.
import type { Run } from '../internals.ts'

/** How many issues a run collects before it stops looking for more. */
const MAX_ISSUES = 100

/** The `run` of an array or an object, which shows its issues so far to its members. */
export function containerRun(run: Run): Run {
  return (payload, context) => {
    const outer = context.container
    context.container = payload
    try {
      return run(payload, context)
    } finally {
      context.container = outer
    }
  }
}

/** The `run` of an item, a property or a whole value. If it has one issue too many, it ends the list. */
export function memberRun(run: Run): Run {
  return (payload, context) => {
    const { container, issueCount = 0, isMendable } = context
    // The container's list decides, since zod drops the issues of a member that may be absent.
    if (container?.issues.at(-1)?.isCutOff) container.aborted = true
    if (container?.aborted) return payload
    const result = run(payload, context)
    if (result instanceof Promise) return result

    // What failed inside a member that passes, such as a branch of a union, no longer counts.
    const countInside = context.issueCount ?? 0
    context.issueCount = issueCount
    if (result.issues.length === 0) return result
    const counted = result.issues.filter((issue) => !issue.mayBeAbsent && !isMendable?.(issue))
    if (counted.length === 0) return result

    context.issueCount = Math.max(countInside, issueCount + counted.length)
    if (context.issueCount > MAX_ISSUES) {
      const excess = new Set(counted.slice(MAX_ISSUES))
      result.issues = result.issues.filter((issue) => !issue.isCutOff && !excess.has(issue))
      // Without `continue`, no check or transform gets to see the members that were skipped.
      result.issues.push({
        code: 'custom',
        message: 'and maybe more',
        continue: false,
        isCutOff: true,
      })
    }
    return result
  }
}
