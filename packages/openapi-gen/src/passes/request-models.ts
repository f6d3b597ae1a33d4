import type { Api, Model } from '../ir/api.ts'
import { isAnything } from '../ir/build.ts'
import { modelsHolding } from '../ir/reach.ts'
import { type ObjectSchema, type Schema, UNKNOWN } from '../ir/schema.ts'
import { type Mapper, mapOperation, mapParts, patch, rewriter } from '../ir/walk.ts'

/** How requests and responses are to differ beside `readOnly` and `writeOnly`. */
export interface VariantOptions {
  openEnums: boolean
  rejectsUnknownKeys: boolean
}

const inputId = (id: string): string => `${id}:input`

/** A single value is a constant or a tag, which no server adds to. */
const isOpenable = (schema: Schema): boolean => schema.kind === 'enum' && schema.values.length > 1

const hasOneWayProperty = (schema: Schema): boolean =>
  schema.kind === 'object' &&
  schema.properties.some(({ readOnly, writeOnly }) => readOnly !== writeOnly)

/** An object less the properties that are meant for the other direction. */
function without(
  flag: 'readOnly' | 'writeOnly',
  object: ObjectSchema,
  options: VariantOptions,
): ObjectSchema {
  const isForeign = ({ readOnly, writeOnly }: ObjectSchema['properties'][number]) =>
    readOnly !== writeOnly && (flag === 'readOnly' ? readOnly : writeOnly)
  if (!object.properties.some(isForeign)) return object
  // A value that came from the server may be sent back as it is.
  const isGuarded = object.additional ? !isAnything(object.additional) : options.rejectsUnknownKeys
  // An object with no properties left would pass for a free-form one.
  const isEmptied = object.properties.every(isForeign)
  const properties = object.properties.flatMap((property) => {
    if (!isForeign(property)) return [property]
    return isGuarded || isEmptied
      ? [{ name: property.name, schema: UNKNOWN, required: false, hidden: true }]
      : []
  })
  return { ...object, properties }
}

/** Opens the enums of a schema, but not those in its checks, where that would change a verdict. */
function opener(): Mapper {
  const done = new Map<Schema, Schema>()
  const open: Mapper = (schema) => {
    const result =
      done.get(schema) ?? (isOpenable(schema) ? { ...schema, open: true } : mapParts(schema, open))
    done.set(schema, result)
    return result
  }
  return open
}

/** Gives each model that needs one a request shape of its own, and points requests at those. */
export function splitVariants(api: Api, options: VariantOptions): Api {
  const differs = (schema: Schema) =>
    hasOneWayProperty(schema) || (options.openEnums && isOpenable(schema))
  const twoFaced = modelsHolding(differs, api.models)
  const toRequest = rewriter((schema) => {
    if (schema.kind === 'ref' && twoFaced.has(schema.id))
      return { ...schema, id: inputId(schema.id) }
    if (schema.kind !== 'object') return schema
    const base =
      schema.base !== undefined && twoFaced.has(schema.base) ? inputId(schema.base) : schema.base
    return patch(without('readOnly', schema, options), { base })
  })
  const withoutSecrets = rewriter((schema) =>
    schema.kind === 'object' ? without('writeOnly', schema, options) : schema,
  )
  const open = options.openEnums ? opener() : undefined
  const toResponse: Mapper = (schema) => open?.(withoutSecrets(schema)) ?? withoutSecrets(schema)

  const models = new Map<string, Model>()
  for (const [id, model] of api.models) {
    models.set(id, patch(model, { schema: toResponse(model.schema) }))
    if (!twoFaced.has(id)) continue
    const input = {
      ...model,
      id: inputId(id),
      inputOf: id,
      schema: toRequest(model.schema),
      constants: undefined,
    }
    models.set(input.id, input)
  }
  return {
    ...api,
    models,
    operations: api.operations.map((operation) => mapOperation(operation, toRequest, toResponse)),
  }
}
