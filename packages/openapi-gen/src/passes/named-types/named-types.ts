import type { Api, Operation } from '../../ir/api.ts'
import type { NamedTypes } from '../../ir/named-types.ts'
import { bodyModelsOf } from './bodies.ts'
import { hoistInlineTypes } from './hoist.ts'

/** Gives a name to each type of `whole`. `selected` is the part of it that a filter has left. */
export function toNamedTypes(
  whole: Api,
  selected: Api,
  nameOf: (operation: Operation) => string,
): NamedTypes {
  const { ofOperations, ofPayloads } = bodyModelsOf(whole, nameOf)
  const models = new Map(whole.models)
  for (const model of [...ofOperations.values(), ofPayloads].flat()) models.set(model.id, model)
  const bodies = [
    ...selected.operations.flatMap((operation) => ofOperations.get(operation) ?? []),
    ...(selected.payloads.length ? ofPayloads : []),
  ]
  return {
    title: [whole.title, whole.version].filter(Boolean).join(' '),
    models: hoistInlineTypes(models),
    roots: [...selected.models.keys(), ...bodies.map(({ id }) => id)],
  }
}
