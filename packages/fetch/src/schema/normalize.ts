import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import type { EvaluationOptions } from './evaluate.ts'
import type { NodeIssue } from './fault.ts'
import { judgeRequest, type Verdict } from './judge.ts'
import type { SchemaNode } from './node.ts'
import { convert, decode, encode } from './parse.ts'
import { childrenOf, createSearch } from './search.ts'

const hasCustomConversion = /* @__PURE__ */ createSearch(
  ({ keywords }: SchemaNode) => keywords?.some(({ conversion }) => conversion?.isCustom),
  childrenOf,
)

/**
 * Adds the issues of a refused value's other parts. Encoding stops before it judges if a part cannot
 * be converted, and a form with an empty date must show the errors of its other fields too.
 */
function withOtherIssues(
  node: SchemaNode,
  value: unknown,
  issues: readonly NodeIssue[],
  options?: EvaluationOptions,
): MaybePromise<Verdict> {
  const placeOf = ({ path }: NodeIssue): string => JSON.stringify(path)
  const reported = new Set(issues.map(placeOf))
  return andThen(convert(node, value, 'encode'), (wire) => {
    const found = judgeRequest(node, wire, options).issues ?? []
    return { issues: [...issues, ...found.filter((issue) => !reported.has(placeOf(issue)))] }
  })
}

/**
 * Judges an app's value, and gives it as it would be after a trip over the wire. Where a wire value
 * cannot be mistaken for an app's, that passes too, so that a tool may answer in JSON.
 */
export function normalize(
  node: SchemaNode,
  value: unknown,
  options?: EvaluationOptions,
): MaybePromise<Verdict> {
  return andThen(encode(node, value, options), (wire): MaybePromise<Verdict> => {
    if (!wire.issues) return andThen(convert(node, wire.value, 'decode'), (value) => ({ value }))
    const refuse = () => withOtherIssues(node, value, wire.issues, options)
    if (hasCustomConversion(node)) return refuse()
    return andThen(decode(node, value, options), (decoded) => (decoded.issues ? refuse() : decoded))
  })
}
