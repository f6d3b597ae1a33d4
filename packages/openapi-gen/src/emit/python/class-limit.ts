// pyright gives up on a module that binds more than 30,720 names or annotations, those in class
// bodies included. In the functional form, a type counts the same however many members it has.
import type { Model } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'

const MAX_BINDINGS = 30_000

/** What an alias or a call counts. */
const STATEMENT = 2

/** What a model counts in the functional form, and how much more as a class. */
function bindingsOf(model: Model): { functional: number; extra: number } {
  const [schema, isNullable] = splitNull(model.schema)
  if (schema.kind === 'enum') return { functional: 2 * STATEMENT, extra: schema.values.length }
  if (schema.kind !== 'object') return { functional: STATEMENT, extra: 0 }
  return { functional: (isNullable ? 2 : 1) * STATEMENT, extra: schema.properties.length }
}

/** The models that can be classes. If not all can, those that the description names come first. */
export function chooseClasses(models: readonly Model[]): Set<Model> {
  let spare = models.reduce((rest, model) => rest - bindingsOf(model).functional, MAX_BINDINGS)
  const classes = new Set<Model>()
  for (const model of models.toSorted((a, b) => Number(b.isListed) - Number(a.isListed))) {
    spare -= bindingsOf(model).extra
    if (spare < 0) break
    classes.add(model)
  }
  return classes
}
