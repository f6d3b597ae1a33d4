// zod tries each branch of a union on the whole value. Where two branches lead back to the same
// model, each level of a value doubles the work, so the evaluator judges such a model in zod's place.
import { OBJECT_KINDS } from '../../../ir/composition.ts'
import { componentsOf, getOrInsert } from '../../../ir/graph.ts'
import { type Schema, UNKNOWN } from '../../../ir/schema.ts'
import { childrenOf, referencesOf, visit } from '../../../ir/walk.ts'
import type { Plan } from '../plan.ts'

/** The schemas that zod may run on one and the same object or array. Each group is for one kind. */
function overlappingOperands(schema: Schema, plan: Plan): Schema[][] {
  if (schema.checks) {
    const inChecks = childrenOf({ kind: 'unknown', checks: schema.checks })
    const host = { ...schema, checks: undefined }
    return [[host, ...inChecks], ...overlappingOperands(host, plan)]
  }
  if (schema.kind === 'intersection') return [schema.members]
  if (schema.kind !== 'union') return []
  const { members, tag, fallback } = schema
  const picksOne = tag?.required.every(Boolean) && !tag.isOpen && !fallback
  if (picksOne) return []
  const branches = fallback ? [...members, fallback] : members
  return [OBJECT_KINDS, ['array', 'intersection', 'unknown']].map((kinds) =>
    branches.filter((branch) => plan.kindsOf(branch).some((kind) => kinds.includes(kind))),
  )
}

/** The ids of the models in which more than one schema for a value leads back to the model itself. */
export function findOverlappingRecursion(plan: Plan): Set<string> {
  const { models } = plan.api
  const componentOf = componentsOf(models.keys(), (id) =>
    referencesOf(models.get(id)?.schema ?? UNKNOWN),
  )
  const found = new Set<string>()
  for (const [id, model] of models) {
    const component = componentOf.get(id)
    if (component === undefined) continue
    const known = new Map<Schema, boolean>()
    const leadsBack = (schema: Schema): boolean =>
      getOrInsert(
        known,
        schema,
        () =>
          (schema.kind === 'ref' && componentOf.get(schema.id) === component) ||
          childrenOf(schema).some(leadsBack),
      )
    visit(model.schema, (schema) => {
      const groups = overlappingOperands(schema, plan)
      if (groups.some((operands) => operands.filter(leadsBack).length > 1)) found.add(id)
    })
  }
  return found
}
