import { dereference, isAnything } from '../../ir/build.ts'
import type { ObjectSchema, Property } from '../../ir/schema.ts'
import { indexSchemaOf } from './objects.ts'
import type { Plan } from './plan.ts'
import { hasChecks, isZodObject } from './zod/composition.ts'

/** Whether TypeScript lets an interface redeclare an inherited property like this. */
function narrows(own: Property, inherited: Property, plan: Plan): boolean {
  const narrow = dereference(own.schema, plan.api.models)
  const wide = dereference(inherited.schema, plan.api.models)
  if (own.hidden !== inherited.hidden || (inherited.required && !own.required)) return false
  if (narrow === wide || isAnything(wide)) return true
  if (narrow.kind !== 'enum' || narrow.open) return false
  if (wide.kind === 'enum') return narrow.values.every((value) => wide.values.includes(value))
  return (
    wide.kind === 'string' &&
    !plan.conversionOf(wide) &&
    narrow.values.every((value) => typeof value === 'string')
  )
}

const isSame = (a: Property, b: Property): boolean =>
  a.schema === b.schema &&
  a.convertedAs === b.convertedAs &&
  a.required === b.required &&
  a.hidden === b.hidden &&
  a.docs === b.docs

/** The model that an object can be written as an extension of, and the properties that it adds. */
export function extensionOf(schema: ObjectSchema, plan: Plan): { base?: string; own: Property[] } {
  const whole = { own: schema.properties }
  const [id] = schema.bases ?? []
  const base = id === undefined ? undefined : plan.api.models.get(id)?.schema
  if (!base || !isZodObject(base, plan) || hasChecks(base) || indexSchemaOf(base)) return whole

  const own = new Map(schema.properties.map((property) => [property.name, property]))
  for (const inherited of base.properties) {
    const property = own.get(inherited.name)
    if (!property || !narrows(property, inherited, plan)) return whole
    // The base's shape may lack a hidden property that this object has to let pass.
    const mustRepeat = property.hidden && schema.additional !== base.additional
    if (isSame(property, inherited) && !mustRepeat) own.delete(inherited.name)
  }
  return { base: id, own: [...own.values()] }
}
