import type { Validator } from '../../contracts/validator.ts'
import { ANYTHING, type Shape } from './shape.ts'
import { readByTrial, type ValuesReader } from './trial.ts'
import { judge, type Reading } from './validate.ts'
import { zodSchemaOf } from './zod-graph.ts'
import { zodShape } from './zod-shape.ts'

const shapes = /* @__PURE__ */ new WeakMap<Validator, Shape | undefined>()

/** What a validator expects, if it shows that. */
export function shapeOf(validator: Validator): Shape | undefined {
  if (!shapes.has(validator)) {
    const schema = zodSchemaOf(validator)
    shapes.set(validator, schema && zodShape(schema))
  }
  return shapes.get(validator)
}

/** Reads named values that came as text, gives them the types that a validator expects, and judges them. */
export function readValues(validator: Validator | undefined, read: ValuesReader): Promise<Reading> {
  if (!validator) return judge(validator, read(ANYTHING))
  const shape = shapeOf(validator)
  return shape ? judge(validator, read(shape)) : readByTrial(validator, read)
}
