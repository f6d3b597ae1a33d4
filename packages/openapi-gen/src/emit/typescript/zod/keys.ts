// How a zod object treats the keys that are not in its shape.
import { isAnything } from '../../../ir/build.ts'
import type { ObjectSchema, Property, Schema } from '../../../ir/schema.ts'
import { call, literal } from '../code.ts'
import type { Module } from '../module.ts'
import { isInherited } from '../objects.ts'
import type { EmitOptions, Plan } from '../plan.ts'

/**
 * A schema from the description, or else a mode of `--unknown-keys`. `allow` is `keep` that the
 * description asks for, and so outweighs the mode of another schema for the same value.
 */
export type Rest = Schema | EmitOptions['unknownKeys'] | 'allow'

/** Whether a check, not the zod object, has to tell an object's additional keys from the others. */
export function checksOwnKeys({ patterns, additional, properties }: ObjectSchema): boolean {
  return (
    patterns !== undefined ||
    (additional !== undefined && !isAnything(additional) && properties.some(isInherited))
  )
}

export function restOf(schema: ObjectSchema, { options }: Plan): Rest {
  const { additional, properties } = schema
  if (checksOwnKeys(schema) || (additional && isAnything(additional)))
    return options.unknownKeys === 'keep' ? 'keep' : 'allow'
  const isFreeForm = properties.every(({ undeclared }) => undeclared)
  return additional ?? (isFreeForm ? 'keep' : options.unknownKeys)
}

/** Whether a property stands in the shape. A hidden one does only to pass, or to be converted. */
export function isInShape(property: Property, object: ObjectSchema, plan: Plan): boolean {
  if (isInherited(property)) return false
  if (!property.hidden) return true
  const rest = restOf(object, plan)
  if (typeof rest === 'object' || rest === 'reject') return true
  return property.convertedAs !== undefined && plan.converts(property.convertedAs)
}

/** Marks a printed object with the properties that it hides, if it has any. */
export function withHidden(text: string, { properties }: ObjectSchema, module: Module): string {
  const names = properties.filter(({ hidden }) => hidden).map(({ name }) => name)
  return names.length ? call(module.helper('hiding'), literal(names), text) : text
}
