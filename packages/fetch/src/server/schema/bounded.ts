import { explainIssue, type StandardIssue, valueAt } from '../../contracts/issues.ts'
import { awaited } from '../../zod/awaited.ts'
import { type Bound, createBound } from '../../zod/bounded/bounded.ts'
import { copyWithLinearIntersections } from '../../zod/bounded/intersection.ts'
import type { RawIssue } from '../../zod/internals.ts'
import { isDateText } from '../parameters/text.ts'

function expectsDate({ expected, errors = [] }: RawIssue): boolean {
  return expected === 'date' || expected === 'Date' || errors.flat().some(expectsDate)
}

/** Whether an issue is about the text of a date: the value itself, or a part of it in a union's nearest branch. */
function isAboutDateText(issue: RawIssue): boolean {
  const { input, errors } = issue
  if (isDateText(input)) return true
  if (!errors || !expectsDate(issue)) return false
  const branches = errors as unknown as StandardIssue[][]
  return isDateText(valueAt(input, explainIssue({ message: '', errors: branches }, input).path))
}

const withIssueLimit = /* @__PURE__ */ createBound(copyWithLinearIntersections, {
  isMendable: isAboutDateText,
})

/**
 * Gives the validator to run a value on, so that no request can make it list issues without end.
 * Every refused date is listed all the same, since each is then tried as a `Date`.
 */
export const bounded: Bound = (validator, value) => awaited(withIssueLimit(validator, value))
