// What the type printer and the zod printer must agree on about an object or a tuple.
import { unionOf } from '../../ir/build.ts'
import {
  type ArraySchema,
  type ObjectSchema,
  type Property,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'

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
