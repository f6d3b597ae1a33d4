// Drops `readOnly` properties from requests and `writeOnly` ones from replies. Generated schemas
// name them, and a property is dropped if any branch that the value matches names it.
import type { Validator } from '../../contracts/validator.ts'
import { isStructured } from '../../request/values.ts'
import { startEvaluation } from '../../schema/evaluate.ts'
import { withoutKeys } from '../../schema/reshape/reshape.ts'
import { hasHidden } from '../../schema/search.ts'
import { describingNodeOf } from '../../zod/validators.ts'

/** Gives a wire value without the properties that are not meant for its direction. */
export type PropertyFilter = (validator: Validator | undefined, wire: unknown) => unknown

/** Drops the properties that a validator's schemas name as hidden. */
export const dropHidden: PropertyFilter = (validator, wire) => {
  const node = isStructured(wire) && describingNodeOf(validator)
  if (!node || !hasHidden(node)) return wire
  // A stray key must not get a value past the branch that hides a property.
  const evaluation = startEvaluation({ ignoresUnknownKeys: true })
  return withoutKeys(node, wire, { hides: true }, evaluation).value
}
