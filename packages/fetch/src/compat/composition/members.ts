import { own } from '../../request/values.ts'
import { subschemasOf, type ZodDefinition, type ZodSchema } from '../../zod/internals.ts'
import { itemSchemaOf } from '../../zod/run.ts'
import type { Layer } from './layers.ts'
import { limitsUnknownKeys } from './wire.ts'

type Key = string | number

function declaredItemSchema(def: ZodDefinition, index: number): ZodSchema | undefined {
  const schema = itemSchemaOf(def, index)
  return schema && schema._zod.def.type !== 'unknown' ? schema : undefined
}

function declaredPropertySchema(def: ZodDefinition, name: string): ZodSchema | undefined {
  const declared = own(def.shape, name) ?? def.valueType
  if (declared?._zod.def['~role'] === 'unlisted') return undefined
  if (declared || !def.catchall) return declared
  // Keys are `unknown` where the description is silent, and `any` where it allows them.
  const { type } = def.catchall._zod.def
  return type === 'unknown' || type === 'never' ? undefined : def.catchall
}

/** Makes a function that turns a layer with this role into a model's. */
export function asModel(role: Layer['role']): (layer: Layer) => Layer {
  return (layer) => (layer.role === role ? { ...layer, role: 'model' } : layer)
}

/** The layers of one item or property of a value. None if no schema declares it. */
export function memberLayers(layers: readonly Layer[], key: Key): Layer[] {
  const found: Layer[] = []
  const others: Layer[] = []
  for (const { role, schemas } of layers) {
    const direct: ZodSchema[] = []
    const checked: Layer[] = []
    for (const { _zod } of schemas) {
      const { def } = _zod
      const schema =
        typeof key === 'number' ? declaredItemSchema(def, key) : declaredPropertySchema(def, key)
      const stripped = schema?._zod.def['~stripped']
      if (stripped) checked.push({ role: 'stripped', schemas: [stripped] })
      else if (schema) direct.push(schema)
      for (const { ofProperty, otherProperties, otherItems } of subschemasOf(def)) {
        const declared = typeof key === 'string' ? ofProperty?.(key) : undefined
        if (declared) checked.push({ role, schemas: declared })
        const other = typeof key === 'string' ? otherProperties : otherItems
        // Only the check knows which members it covers, so others need not fit.
        if (other && role !== 'inactive') others.push({ role: 'optional', schemas: [other] })
      }
    }
    if (direct.length) found.push({ role, schemas: direct })
    found.push(...checked)
  }
  const has = (role: Layer['role']) => found.some((layer) => layer.role === role)
  if (has('model')) return found.filter(({ role }) => role !== 'inactive')
  // What only a `then` declares is a model like any other.
  const active = found.filter(({ role }) => role !== 'inactive').map(asModel('active'))
  if (has('active') || has('optional')) return active
  return others.length ? [...others, ...active] : found
}

/** What becomes of the keys of an object that no layer declares. */
export function unknownKeyRule(layers: readonly Layer[]): 'keep' | 'strip' | 'reject' {
  const objects = layers
    .flatMap(({ role, schemas }) => (role === 'model' ? schemas : []))
    .map(({ _zod }) => _zod.def)
    .filter(({ type }) => type === 'object')
  const limiting = objects.find(limitsUnknownKeys)
  // A bare `type: object` is a map, whose keys are all that it has.
  const isMap = ({ shape = {}, catchall, checks }: ZodDefinition) =>
    catchall?._zod.def.type === 'unknown' && !checks?.length && Object.keys(shape).length === 0
  if (!limiting || objects.some(isMap)) return 'keep'
  return limiting.catchall ? 'reject' : 'strip'
}
