import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import type { EvaluationOptions } from './evaluate.ts'
import type { Verdict } from './judge.ts'
import type { SchemaNode } from './node.ts'
import { convert, decode, encode } from './parse.ts'
import { childrenOf, createSearch } from './search.ts'

const hasCustomConversion = /* @__PURE__ */ createSearch(
  ({ keywords }: SchemaNode) => keywords?.some(({ conversion }) => conversion?.isCustom),
  childrenOf,
)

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
    if (hasCustomConversion(node)) return wire
    return andThen(decode(node, value, options), (decoded) => (decoded.issues ? wire : decoded))
  })
}
