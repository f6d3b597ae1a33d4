// Questions about all that a zod schema holds, which its node does not answer.
import { tagOf } from '../request/host.ts'
import { createSearch, hasConversion } from '../schema/search.ts'
import { subschemasOf, type ZodDefinition, type ZodSchema } from './internals.ts'

function childrenOf({ _zod: { def, innerType } }: ZodSchema): ZodSchema[] {
  const inChecks = subschemasOf(def).flatMap((each) => [
    each.whenTrue,
    each.whenFalse,
    each.otherProperties,
    each.otherItems,
  ])
  return [
    innerType ?? def.innerType,
    def['~composed']?.schema,
    ...[def.left, def.right, def.in, def.out],
    ...[def.catchall, def.valueType, def.element, def.rest],
    ...(def.options ?? []),
    ...(def.items ?? []),
    ...Object.values(def.shape ?? {}),
    ...inChecks,
  ].flatMap((child) => child ?? [])
}

/** Makes a function that tells whether any part of a schema, however deep, passes a test. */
function searchFor(
  test: (def: ZodDefinition, schema: ZodSchema) => unknown,
): (schema: ZodSchema) => boolean {
  return createSearch((schema: ZodSchema) => test(schema._zod.def, schema), childrenOf)
}

/** Whether a schema has a codec, which can be run backwards. */
export const hasCodec = /* @__PURE__ */ searchFor((def) => def.reverseTransform)

/** Whether a schema has a transform, which cannot. */
export const hasTransform = /* @__PURE__ */ searchFor((def) => def.type === 'transform')

/** Whether a schema has either. One that the runtime judges is a codec too, but may only strip. */
export const mayTransform = /* @__PURE__ */ searchFor((def) => {
  if (def['~node']) return hasConversion(def['~node'])
  return def.type === 'transform' || (def.transform && !def['~composed'])
})

const isAsyncFunction = (value: unknown): boolean => tagOf(value) === 'AsyncFunction'

/**
 * Whether a schema has a function of the user's that may give a promise. A codec counts only if it is
 * declared `async`, so that those of dates and bigints keep zod's fast parser.
 */
export const mayBeAsync = /* @__PURE__ */ searchFor(
  ({ type, transform, reverseTransform, checks = [] }) =>
    type === 'transform' ||
    [transform, reverseTransform].some(isAsyncFunction) ||
    checks.some(({ _zod: { def, check } }) => def.check === 'custom' && !check?.['~keywords']),
)

const KEEPS_VALUE = /^(string|number|boolean|null|enum|literal|unknown|optional|nullable|union)$/

/** Whether a schema's output may differ from its input. */
export const mayChangeValue = /* @__PURE__ */ searchFor(
  ({ type, catchall, coerce, checks }) =>
    coerce || checks?.length || !(KEEPS_VALUE.test(type) || catchall),
)

const JSON_TYPES = /^(string|number|boolean|null|enum|optional|nullable|array|object|union)$/

/** Whether a schema's output may be more than the JSON data that it declares. */
export const mayPassNonJson = /* @__PURE__ */ searchFor(
  (def) => def['~node'] || !JSON_TYPES.test(def.type),
)

/** Whether a schema may let anything pass that it does not declare. A plain `z.object()` does not. */
export const mayBeTolerant = /* @__PURE__ */ searchFor(
  (def) =>
    (def.catchall ?? def['~listed'] ?? def['~node']) ||
    def.checks?.some(({ _zod: { check } }) => check?.subschemas ?? check?.['~keywords']),
)

const SCALAR_TYPE = /^(string|number|bigint|boolean|date|enum|literal|null|template_literal|file)$/

function isScalar({ _zod: { def } }: ZodSchema): boolean {
  const inner = def.innerType ?? def.in
  return inner ? isScalar(inner) : SCALAR_TYPE.test(def.type)
}

const hasStructuredPipe = /* @__PURE__ */ searchFor((def, schema) => {
  const isBareTransform = (child: ZodSchema) =>
    child._zod.def.type === 'transform' && child !== def.out
  return (def.in !== undefined && !isScalar(def.in)) || childrenOf(schema).some(isBareTransform)
})

/** Whether a schema transforms only scalars, so that each key of its output is one that it declares. */
export function transformsOnlyScalars(schema: ZodSchema): boolean {
  return schema._zod.def.type !== 'transform' && !hasStructuredPipe(schema)
}
