// What the type printer and the zod printer must agree on about an object or a tuple.
import { dereference, isAnything, unionOf } from '../../ir/build.ts'
import {
  type ArraySchema,
  NEVER,
  type ObjectSchema,
  type Property,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import type { Plan } from './plan.ts'

/** Whether zod would find a member of this name on every object. */
export const isInherited = ({ name }: Property): boolean => name in Object.prototype

/** What keys beyond the named ones may hold, if the type is to offer them. */
export function indexSchemaOf({
  properties,
  additional,
  patterns,
}: ObjectSchema): Schema | undefined {
  if (patterns) return unionOf([...patterns.map(({ schema }) => schema), additional ?? UNKNOWN])
  if (additional) return additional.kind === 'never' ? undefined : additional
  // Without a declared property, unknown keys are all that an object has.
  return properties.length === 0 ? UNKNOWN : undefined
}

/** Whether an object is printed as a plain `ZodObject`, with no pipe in front. */
export function isZodObject(schema: Schema, plan: Plan): schema is ObjectSchema {
  if (schema.kind !== 'object' || schema.properties.length === 0) return false
  if (schema.properties.some(({ name }) => name === '__proto__')) return false
  return !hasChecks(schema) || !checksWireValue(schema, plan)
}

/** Whether an object needs more than zod's own methods. */
export function hasChecks(schema: ObjectSchema): boolean {
  return Boolean(schema.checks ?? schema.patterns) || schema.properties.some(isInherited)
}

/** Whether checks must run before parsing, because parsing would convert or strip what they look at. */
export function checksWireValue(schema: Schema, plan: Plan): boolean {
  const isScalar = ['unknown', 'enum', 'boolean', 'null', 'string', 'number'].includes(schema.kind)
  return plan.converts(schema) || (plan.options.unknownKeys === 'strip' && !isScalar)
}

function narrows(own: Property, inherited: Property, plan: Plan): boolean {
  const [narrow, wide] = [own, inherited].map(({ schema }) =>
    dereference(schema, plan.api.models),
  ) as [Schema, Schema]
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
  a.schema === b.schema && a.required === b.required && a.hidden === b.hidden && a.docs === b.docs

/** The model that an object can be written as an extension of, and the properties that it adds. */
export function extensionOf(schema: ObjectSchema, plan: Plan): { base?: string; own: Property[] } {
  const whole = { own: schema.properties }
  const base =
    schema.base === undefined ? NEVER : (plan.api.models.get(schema.base)?.schema ?? NEVER)
  if (
    schema.base === undefined ||
    !isZodObject(base, plan) ||
    hasChecks(base) ||
    indexSchemaOf(base)
  )
    return whole

  const own = new Map(schema.properties.map((property) => [property.name, property]))
  for (const inherited of base.properties) {
    const property = own.get(inherited.name)
    if (!property || !narrows(property, inherited, plan)) return whole
    if (isSame(property, inherited)) own.delete(inherited.name)
  }
  return { base: schema.base, own: [...own.values()] }
}

/** A tuple's positions, each required or not, and the schema of what may follow them. */
export function tupleOf({ prefix, items, minItems = 0, maxItems = Infinity }: ArraySchema): {
  positions: { schema: Schema; required: boolean }[]
  rest: Schema | undefined
} {
  return {
    positions: prefix
      .slice(0, maxItems)
      .map((schema, index) => ({ schema, required: index < minItems })),
    rest: items.kind === 'never' || maxItems <= prefix.length ? undefined : items,
  }
}
