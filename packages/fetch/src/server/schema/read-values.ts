import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { memoize } from '../../contracts/memoize.ts'
import type { Validator } from '../../contracts/validator.ts'
import { describingNodeOf } from '../../zod/validators.ts'
import { shapeOfNode } from './node-shape.ts'
import { ANYTHING, type ExpectedShape } from './shape.ts'
import { readByTrial, type ValuesReader } from './trial.ts'
import { isSubsetOf, type ParseResult, validateWire } from './validate.ts'

/** What a validator expects, if it shows that. */
export const shapeOf: (validator: Validator) => ExpectedShape | undefined = /* @__PURE__ */ memoize(
  (validator) => {
    const node = describingNodeOf(validator)
    return node && shapeOfNode(node)
  },
)

/** The same shape, but a value that may be text is never taken for anything else. */
function preferringText(shape: ExpectedShape): ExpectedShape {
  return {
    ...shape,
    member: (key) => preferringText(shape.member(key)),
    accepts: (value) =>
      (typeof value === 'string' || !shape.kinds.has('string')) && shape.accepts(value),
  }
}

/** Reads named values that came as text, gives them the types that a validator expects, and validates them. */
export function readValues(
  validator: Validator | undefined,
  read: ValuesReader,
): MaybePromise<ParseResult> {
  if (!validator) return validateWire(validator, read(ANYTHING))
  const shape = shapeOf(validator)
  if (!shape) return readByTrial(validator, read)
  return andThen(validateWire(validator, read(shape)), (first) => {
    if (!first.issues) return first
    // `1` may be a number in one branch of a union, and text in the branch that was meant.
    const asText = read(preferringText(shape))
    if (isSubsetOf(asText, first.wire)) return first
    return andThen(validateWire(validator, asText), (second) => (second.issues ? first : second))
  })
}
