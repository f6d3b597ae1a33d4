import type { Api } from './api.ts'
import { addTo, postOrder } from './graph.ts'
import { type Schema, UNKNOWN } from './schema.ts'
import { referencesOf, visit } from './walk.ts'

/** The ids of the models that some schemas use, however deep. */
export function modelsUsedBy(schemas: readonly Schema[], models: Api['models']): Set<string> {
  const next = (id: string) => referencesOf(models.get(id)?.schema ?? UNKNOWN)
  return new Set(postOrder(schemas.flatMap(referencesOf), next))
}

/** The ids of the models that hold a matching node, or use a model that does. */
export function modelsHolding(
  matches: (node: Schema) => boolean,
  models: Api['models'],
): Set<string> {
  const users = new Map<string, string[]>()
  const holders: string[] = []
  for (const [id, { schema }] of models) {
    visit(schema, (node) => {
      if (matches(node)) holders.push(id)
      if (node.kind === 'ref') addTo(users, node.id, id)
    })
  }
  return new Set(postOrder(holders, (id) => users.get(id) ?? []))
}
