// A JSON body that is written inside an operation becomes a model, since there is no client to hold
// its type.
import type { Api, Body, Content, Model, Operation } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import type { Schema } from '../../ir/schema.ts'
import { compareText } from '../../shared/text.ts'

const JSON_FORMATS: readonly (Body | Content)['format'][] = ['json', 'lines', 'eventData']

/** The models of an API's bodies. */
export interface BodyModels {
  ofOperations: Map<Operation, Model[]>
  ofPayloads: Model[]
}

/** Makes a model of each JSON body that is not one already. `nameOf` gives words for an operation. */
export function bodyModelsOf(api: Api, nameOf: (operation: Operation) => string): BodyModels {
  let count = 0
  const modelsOf = (bodies: readonly (Body | Content)[], title: string): Model[] => {
    const schemas = bodies.flatMap(({ format, schema }) =>
      JSON_FORMATS.includes(format) ? schema : [],
    )
    const isInline = (schema: Schema) => !['ref', 'unknown'].includes(splitNull(schema)[0].kind)
    return [...new Set(schemas)]
      .filter(isInline)
      .map((schema) => ({ id: `body ${count++}`, title, isListed: false, schema }))
  }
  const ofOperation = (operation: Operation): Model[] => {
    const name = nameOf(operation)
    const [main] = operation.successes
      .filter(({ contents }) => contents.length > 0)
      .sort((a, b) => compareText(a.status, b.status))
    const responses = [...operation.successes, ...operation.errors].flatMap((response) =>
      modelsOf(response.contents, `${name} response ${response === main ? '' : response.status}`),
    )
    return [...modelsOf(operation.bodies, `${name} request`), ...responses]
  }
  return {
    ofOperations: new Map(api.operations.map((operation) => [operation, ofOperation(operation)])),
    ofPayloads: api.payloads.flatMap((payload) => modelsOf([payload], `${payload.title} payload`)),
  }
}
