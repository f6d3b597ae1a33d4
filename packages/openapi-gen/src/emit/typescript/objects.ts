// What the type printer and the zod printer must agree on about an object.
import { unionOf } from '../../ir/build.ts'
import { type ObjectSchema, type Property, type Schema, UNKNOWN } from '../../ir/schema.ts'

/** Whether a property has a name such as `toString`, which zod would find on every object. */
export const shadowsPrototype = ({ name }: Property): boolean => name in Object.prototype

/** A zod object never copies this key to its result. */
export const hasProtoProperty = ({ properties }: ObjectSchema): boolean =>
  properties.some(({ name }) => name === '__proto__')

/** The properties that an object's type has. */
export const visibleProperties = ({ properties }: ObjectSchema): Property[] =>
  properties.filter(({ hidden }) => !hidden)

/** The values of an object's index signature, if its type has one. */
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
