// Which keys the zod schemas of one object declare.
import { type Layer, subschemasOf } from '../../compat/composition/layers.ts'
import { own } from '../../request/values.ts'
import type { ZodDefinition, ZodSchema } from '../../zod/internals.ts'

const typeOf = (schema: object | undefined): string | undefined =>
  (schema as ZodSchema | undefined)?._zod.def.type

/** Whether an object's description gives a schema to the keys that it does not list. */
function hasRestSchema({ catchall }: ZodDefinition): boolean {
  if (catchall?._zod.def['~role'] === 'allowed') return true
  return catchall !== undefined && !['unknown', 'never'].includes(typeOf(catchall) ?? '')
}

function declares(def: ZodDefinition, key: string): boolean {
  const listed = own(def.shape, key) ?? def.valueType
  if (listed) return listed._zod.def['~role'] !== 'unlisted'
  const checks = subschemasOf(def)
  const isAllowed = (schema: object | undefined) => schema && typeOf(schema) !== 'never'
  const isInCheck = checks.some(({ ofProperty, otherProperties, judgesAllKeys }) => {
    const schemas = ofProperty?.(key)
    if (!schemas) return isAllowed(otherProperties)
    return judgesAllKeys ? schemas.some(isAllowed) : true
  })
  return isInCheck || (hasRestSchema(def) && !checks.some(({ judgesAllKeys }) => judgesAllKeys))
}

function definitionsOf(layers: readonly Layer[]): ZodDefinition[] {
  return layers.flatMap(({ schemas }) => schemas).map(({ _zod }) => _zod.def)
}

/** Whether any schema in these layers declares a key. */
export function isDeclared(layers: readonly Layer[], key: string): boolean {
  return layers.some(({ schemas }) => schemas.some(({ _zod }) => declares(_zod.def, key)))
}

/** Whether an object's schema says which keys it has. One that does not is a map. */
function listsKeys(def: ZodDefinition): boolean {
  return (
    typeOf(def.catchall) !== 'unknown' ||
    def['~hidden'] !== undefined ||
    Object.keys(def.shape ?? {}).length > 0 ||
    subschemasOf(def).some(({ ofProperty, otherProperties }) => ofProperty ?? otherProperties)
  )
}

/** Whether an object is free-form, so that all its keys stay. */
export function isFreeForm(layers: readonly Layer[]): boolean {
  const objectsIn = (roles: Layer['role'][]) =>
    definitionsOf(layers.filter(({ role }) => roles.includes(role))).filter(
      ({ type }) => type === 'object',
    )
  // A `then` only adds keys to an object, unless it alone says that the value is one.
  const models = objectsIn(['model'])
  const objects = models.length > 0 ? models : objectsIn(['active', 'optional'])
  const isBareMap = (def: ZodDefinition) => !listsKeys(def) && !def.checks?.length
  return !objects.some(listsKeys) || objects.some(isBareMap)
}

/** Whether a schema passes every value. */
export function isUntyped({ _zod: { def } }: ZodSchema): boolean {
  return def.innerType ? isUntyped(def.innerType) : def.type === 'unknown' || def.type === 'any'
}
