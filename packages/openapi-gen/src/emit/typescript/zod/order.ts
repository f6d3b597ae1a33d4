import type { Model } from '../../../ir/api.ts'
import { postOrder } from '../../../ir/graph.ts'
import { type ObjectSchema, type Schema, UNKNOWN } from '../../../ir/schema.ts'
import { referencesOf } from '../../../ir/walk.ts'
import type { Plan } from '../plan.ts'
import { hasChecks, isZodObject } from './composition.ts'

/** Whether a model's shape is built on first use, and so may refer to models that come later. */
export function isLazy(schema: Schema, plan: Plan): schema is ObjectSchema {
  // `z.compile` takes a shape that is not built yet for a cycle, and gives up.
  return isZodObject(schema, plan) && !hasChecks(schema) && !plan.options.compile
}

/** The models, each after those that its zod schema needs as soon as it is declared. */
export function declarationOrder(plan: Plan): Model[] {
  const modelOf = (id: string) => plan.api.models.get(id) as Model
  const needsFirst = (id: string): string[] => {
    const { schema } = modelOf(id)
    return referencesOf(isLazy(schema, plan) ? (schema.additional ?? UNKNOWN) : schema)
  }
  return postOrder(plan.api.models.keys(), needsFirst).map(modelOf)
}
