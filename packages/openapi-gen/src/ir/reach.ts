import type { Api } from './api.ts'
import { addTo, postOrder } from './graph.ts'
import { type Schema, UNKNOWN } from './schema.ts'
import { childrenOf, referencesOf, visit } from './walk.ts'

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

/** Makes a function that tells whether a schema holds a matching node, or uses a model that does. */
export function finderOf(
  matches: (node: Schema) => boolean,
  models: Api['models'],
): (schema: Schema) => boolean {
  const holders = modelsHolding(matches, models)
  const known = new Map<Schema, boolean>()
  const holds = (schema: Schema): boolean => {
    const found =
      known.get(schema) ??
      (matches(schema) ||
        (schema.kind === 'ref' && holders.has(schema.id)) ||
        childrenOf(schema).some(holds))
    known.set(schema, found)
    return found
  }
  return holds
}
