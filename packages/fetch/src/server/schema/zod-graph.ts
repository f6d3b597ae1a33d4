// Walks the schemas inside a zod schema.

import type { Subschemas } from '../../compat/check.ts'
import { subschemasOf } from '../../compat/composition/layers.ts'
import { modelOf } from '../../compat/composition/wire.ts'
import type { StandardSchema, Validator } from '../../contracts/validator.ts'
import type { ZodDefinition, ZodSchema } from '../../zod/internals.ts'

/** The schema inside `encoded()` or `decoded()`. Some libraries' own schemas have that key too. */
export function wrappedSchemaOf(validator: Validator): StandardSchema | undefined {
  return '~convert' in validator ? (validator as { schema?: StandardSchema }).schema : undefined
}

/** The zod schema that a validator is or wraps, if any. */
export function zodSchemaOf(validator: Validator | undefined): ZodSchema | undefined {
  const schema = validator && (wrappedSchemaOf(validator) ?? validator)
  return schema && '_zod' in schema ? (schema as unknown as ZodSchema) : undefined
}

/** Leaves out the places where a definition has no schema. */
export function present(schemas: readonly (ZodSchema | null | undefined)[]): ZodSchema[] {
  return schemas.flatMap((schema) => schema ?? [])
}

/** The models of some of the schemas in a definition's checks, which hold only their wire copies. */
export function inChecks(
  def: ZodDefinition,
  pick: (subschemas: Subschemas) => readonly (object | undefined)[],
): ZodSchema[] {
  return subschemasOf(def)
    .flatMap(pick)
    .flatMap((wire) => (wire ? modelOf(wire) : []))
}

/** The schemas that a schema may apply to the same value, but for the two sides of a pipe. */
export function branchesOf({ _zod: { def, innerType } }: ZodSchema): ZodSchema[] {
  return [
    ...present([innerType ?? def.innerType, def.left, def.right, def['~composed']?.schema]),
    ...(def.options ?? []),
    ...inChecks(def, ({ whenTrue, whenFalse }) => [whenTrue, whenFalse]),
  ]
}

function childrenOf(schema: ZodSchema): ZodSchema[] {
  const { def } = schema._zod
  return [
    ...branchesOf(schema),
    ...Object.values(def.shape ?? {}),
    ...(def.items ?? []),
    ...present([def.catchall, def.valueType, def.element, def.rest, def.in, def.out]),
    ...inChecks(def, ({ otherProperties, otherItems }) => [otherProperties, otherItems]),
  ]
}

const SCALAR_TYPE = /^(string|number|bigint|boolean|date|enum|literal|null|template_literal|file)$/

function isScalar({ _zod: { def } }: ZodSchema): boolean {
  const inner = def.innerType ?? def.in
  return inner ? isScalar(inner) : SCALAR_TYPE.test(def.type)
}

const hasStructuredPipe = /* @__PURE__ */ createSchemaSearch((def, schema) => {
  const isBareTransform = (child: ZodSchema) =>
    child._zod.def.type === 'transform' && child !== def.out
  return (def.in !== undefined && !isScalar(def.in)) || childrenOf(schema).some(isBareTransform)
})

/** Whether a schema transforms only scalars, so that each key of its output is one that it declares. */
export function transformsOnlyScalars(schema: ZodSchema): boolean {
  return schema._zod.def.type !== 'transform' && !hasStructuredPipe(schema)
}

/** Makes a function that tells whether any part of a schema, however deep, passes a test. */
export function createSchemaSearch(
  test: (def: ZodDefinition, schema: ZodSchema) => boolean,
): (schema: ZodSchema) => boolean {
  const known = new WeakMap<ZodSchema, boolean>()
  const search = (root: ZodSchema): boolean => {
    const reached = new Set([root])
    for (const schema of reached) {
      const verdict = known.get(schema)
      if (verdict ?? test(schema._zod.def, schema)) {
        known.set(root, true)
        return true
      }
      if (verdict === undefined) for (const child of childrenOf(schema)) reached.add(child)
    }
    for (const schema of reached) known.set(schema, false)
    return false
  }
  return (schema) => known.get(schema) ?? search(schema)
}
