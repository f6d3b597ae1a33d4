// How a zod object treats the keys that are not in its shape.
import { isAnything } from '../../../ir/build.ts'
import type { ObjectSchema, Property, Schema } from '../../../ir/schema.ts'
import { call, literal } from '../code.ts'
import type { Module } from '../module.ts'
import { shadowsPrototype } from '../objects.ts'
import type { EmitOptions, Plan } from '../plan.ts'

/**
 * What an object does with other keys: a schema from the description, or a mode of `--unknown-keys`.
 * `allow` stands for `additionalProperties: true`. It keeps keys as `keep` does, and also where
 * another schema for the same value, or `strictReplies`, would strip or reject them.
 */
export type Rest = Schema | EmitOptions['unknownKeys'] | 'allow'

/** Whether a check, not the zod object, has to tell an object's additional keys from the others. */
function checksAdditionalKeys({ patterns, additional, properties }: ObjectSchema): boolean {
  return (
    patterns !== undefined ||
    (additional !== undefined && !isAnything(additional) && properties.some(shadowsPrototype))
  )
}

export function restOf(schema: ObjectSchema, { options }: Plan): Rest {
  const { additional, properties, checks } = schema
  const keepsKeys = options.unknownKeys === 'keep'
  if (checksAdditionalKeys(schema)) return keepsKeys ? 'keep' : 'allow'
  if (additional && isAnything(additional)) {
    const isBareMap = properties.length === 0 && !checks
    return keepsKeys && isBareMap ? 'keep' : 'allow'
  }
  const isFreeForm = properties.every(({ undeclared }) => undeclared)
  return additional ?? (isFreeForm ? 'keep' : options.unknownKeys)
}

/** Whether a property is in the zod shape. A hidden one is only if it would else be refused, or is converted. */
export function isInShape(property: Property, object: ObjectSchema, plan: Plan): boolean {
  if (shadowsPrototype(property)) return false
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
