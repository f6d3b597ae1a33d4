// Judge first, convert after: a value is judged in its wire form, whichever way it goes.
import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import { type EvaluationOptions, startEvaluation } from './evaluate.ts'
import { judge, judgeRequest, type Verdict, verdictOf } from './judge.ts'
import type { Direction, Evaluation, SchemaNode } from './node.ts'
import { type ReshapeOptions, reshape } from './reshape/reshape.ts'

/** Takes a verdict through a second pass, unless it is a refusal already. */
function reshaped(
  node: SchemaNode,
  verdict: Verdict,
  options: ReshapeOptions,
  evaluation: Evaluation,
): MaybePromise<Verdict> {
  if (verdict.issues) return verdict
  return andThen(reshape(node, verdict.value, options, evaluation), ({ value, fault }) =>
    verdictOf(value, fault, evaluation),
  )
}

/** Judges a wire value, and gives the app's value: converted, and with its unknown keys dealt with. */
export function decode(
  node: SchemaNode,
  wire: unknown,
  options?: EvaluationOptions,
): MaybePromise<Verdict> {
  const evaluation = startEvaluation(options)
  const verdict = judge(node, wire, evaluation)
  return reshaped(node, verdict, { direction: 'decode', keys: 'asDeclared' }, evaluation)
}

/** Converts an app's value, judges that, and gives it with its unknown keys dealt with. */
export function encode(
  node: SchemaNode,
  value: unknown,
  options?: EvaluationOptions,
): MaybePromise<Verdict> {
  const evaluation = startEvaluation(options)
  return andThen(reshaped(node, { value }, { direction: 'encode' }, evaluation), (wire) => {
    const verdict = wire.issues ? wire : judgeRequest(node, wire.value, options)
    return reshaped(node, verdict, { keys: 'asDeclared' }, evaluation)
  })
}

/** Converts a value without judging it, for when `validate` is `'warn'` or `'off'`. */
export function convert(
  node: SchemaNode,
  value: unknown,
  direction: Direction,
): MaybePromise<unknown> {
  // With no limit, the parts that fit are converted however many do not.
  const evaluation = startEvaluation({ limit: Infinity })
  return andThen(reshape(node, value, { direction }, evaluation), (converted) => converted.value)
}
