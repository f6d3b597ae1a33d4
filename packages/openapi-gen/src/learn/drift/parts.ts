// The schema objects that all apply to one value are its parts: a schema, what it refers to, the
// members of its `allOf`, and the branch that is chosen from each union.

import type { Context } from '../../normalize/context.ts'
import { listedValues } from '../../normalize/schema/enums.ts'
import { hasType, type TypeName, typesOf } from '../../normalize/schema/types.ts'
import { asArray, asObject, isObject, type JsonObject, memberOf } from '../../shared/json.ts'

/**
 * A schema's parts, parents first, less those that are `known`. Unlike `Shapes.partsOf`, this keeps the
 * objects that are only a `$ref`, since an overlay may have to change them.
 */
export function partsOf(
  raw: unknown,
  { reader }: Context,
  known: readonly JsonObject[] = [],
): JsonObject[] {
  const seen = new Set(known)
  const parts: JsonObject[] = []
  const visit = (schema: unknown): void => {
    if (!isObject(schema) || seen.has(schema)) return
    seen.add(schema)
    if (typeof schema.$ref === 'string') visit(reader.target(schema))
    asArray(schema.allOf).forEach(visit)
    parts.push(schema)
  }
  visit(raw)
  return parts
}

/** The values that a part's `enum` or `const` lists. */
export function enumValuesOf(part: JsonObject, { reader }: Context): unknown[] | undefined {
  const { types, inferred } = typesOf(part, reader.warnings)
  return listedValues(part, inferred ? [] : types, reader.warnings)
}

export const declaredProperties = (part: JsonObject, { reader }: Context): JsonObject => {
  const declared = asObject(part.properties)
  return typeof declared.$ref === 'string' ? asObject(reader.follow(declared)) : declared
}

/** The schemas that some parts give a property. */
export function schemasOfProperty(
  parts: readonly JsonObject[],
  name: string,
  context: Context,
): JsonObject[] {
  return parts.map((part) => memberOf(declaredProperties(part, context), name)).filter(isObject)
}

export const hasUnion = ({ oneOf, anyOf }: JsonObject): boolean => Boolean(oneOf ?? anyOf)

export const isScalar = (value: unknown): boolean => typeof value !== 'object'

/** A part, and the types that it allows. */
interface TypedPart {
  part: JsonObject
  types: TypeName[]
}

/** The parts that allow no value of this type. A type that is only implied yields to a stated one. */
export function mistypedParts(
  parts: readonly JsonObject[],
  value: unknown,
  context: Context,
): TypedPart[] {
  const all = parts.map((part) => ({ part, ...typesOf(part, context.reader.warnings) }))
  const stated = all.filter(({ inferred }) => !inferred)
  const hasAlternatives = parts.some((part) => hasUnion(part) || enumValuesOf(part, context))
  const typed = stated.length || hasAlternatives ? stated : all.filter(({ types }) => types.length)
  const mistyped: TypedPart[] = typed.filter(
    ({ types }) => !types.some((type) => hasType(value, type)),
  )
  // A scalar can be added to an enum, which is no fault of type. But `enum: [null]` is a type, and
  // so is an enum of scalars to an object or a list.
  const canList = (listed: unknown[]): boolean =>
    listed.some((member) => member !== null && (isScalar(value) || !isScalar(member)))
  for (const { part, types } of all) {
    const listed = types.includes('array') ? undefined : enumValuesOf(part, context)
    if (listed && !canList(listed) && mistyped.every((other) => other.part !== part))
      mistyped.push({ part, types })
  }
  return mistyped
}

/** Whether a schema object has only documentation and extensions. */
export function isBlank(raw: unknown): boolean {
  const isAnnotation = (key: string) => /^(title|description|examples?|deprecated|x-.*)$/.test(key)
  return (
    raw === undefined || raw === true || (isObject(raw) && Object.keys(raw).every(isAnnotation))
  )
}
