import type { Validator } from '../../contracts/validator.ts'
import type { MaybePromise } from '../../contracts/zod.ts'
import { remember } from './remember.ts'
import { ANYTHING, type Shape } from './shape.ts'
import { readByTrial, type ValuesReader } from './trial.ts'
import { judge, type Reading } from './validate.ts'
import { zodSchemaOf } from './zod-graph.ts'
import { zodShape } from './zod-shape.ts'

/** What a validator expects, if it shows that. */
export const shapeOf: (validator: Validator) => Shape | undefined = /* @__PURE__ */ remember(
  (validator) => {
    const schema = zodSchemaOf(validator)
    return schema && zodShape(schema)
  },
)

/** Reads named values that came as text, gives them the types that a validator expects, and judges them. */
export function readValues(
  validator: Validator | undefined,
  read: ValuesReader,
): MaybePromise<Reading> {
  if (!validator) return judge(validator, read(ANYTHING))
  const shape = shapeOf(validator)
  return shape ? judge(validator, read(shape)) : readByTrial(validator, read)
}
