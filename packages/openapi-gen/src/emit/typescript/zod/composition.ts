// zod converts and strips while it judges, which is right as long as one schema applies to each
// value. Where several do, the runtime's evaluator takes over.
import { dereference, splitNull } from '../../../ir/build.ts'
import type { Check, ObjectSchema, Schema, UnionSchema } from '../../../ir/schema.ts'
import { hasProtoProperty, shadowsPrototype } from '../objects.ts'
import { convertsValues, type Plan } from '../plan.ts'

/** The checks that declare no property, so that `--unknown-keys reject` needs nothing of them. */
const PLAIN_CHECKS: Check['kind'][] = ['uniqueItems', 'propertyCount', 'equalsOneOf', 'flags']

/** Whether an object needs more than zod's own methods. */
export function hasChecks(schema: ObjectSchema): boolean {
  return Boolean(schema.checks ?? schema.patterns) || schema.properties.some(shadowsPrototype)
}

/** Whether parsing changes a value, and so what a check would see of it. */
function changesValues(schema: Schema, plan: Plan): boolean {
  return plan.options.unknownKeys === 'strip' ? plan.reshapes(schema) : plan.converts(schema)
}

/** Whether an object is printed as a `ZodObject`. */
export function isZodObject(schema: Schema, plan: Plan): schema is ObjectSchema {
  if (schema.kind !== 'object' || schema.properties.length === 0) return false
  if (hasProtoProperty(schema)) return false
  return !hasChecks(schema) || !changesValues(schema, plan)
}

/** Whether zod can read a closed tag off a member of a union, which it can off a plain object. */
export function hasReadableTag(member: Schema, property: string, plan: Plan): boolean {
  const { models } = plan.api
  // Behind an alias, a plain object has lost the type that `discriminatedUnion` asks for.
  const target = member.kind === 'ref' && !member.checks ? models.get(member.id)?.schema : member
  if (!target || !isZodObject(target, plan)) return false
  const own = target.properties.find(({ name }) => name === property)
  const tag = own && dereference(own.schema, models)
  return tag?.kind === 'enum' && !tag.open
}

/**
 * Whether the member that zod picks is the only one that could change the value: the members have
 * required tags, or all but one array or object are plain scalars.
 */
function hasSeparateMembers({ tag, members, fallback }: UnionSchema, plan: Plan): boolean {
  if (fallback) return false
  if (tag) {
    const areReadable = members.every((member) => hasReadableTag(member, tag.property, plan))
    return areReadable && tag.required.every(Boolean)
  }
  const isStructured = (kind: string) => kind === 'object' || kind === 'array'
  const isScalar = (kind: string) => ['string', 'number', 'boolean', 'null'].includes(kind)
  const isPlainScalar = (member: Schema) =>
    !plan.reshapes(member) && plan.kindsOf(member).every(isScalar)
  const [other, ...more] = members.filter((member) => !isPlainScalar(member))
  return more.length === 0 && (!other || plan.kindsOf(other).every(isStructured))
}

/** Whether a schema must be judged as a whole before any part of the value is converted or stripped. */
export function needsJudgingFirst(schema: Schema, plan: Plan): boolean {
  // The model is to take the app's values, where the user's codec takes the wire's.
  if (plan.options.validator === 'builtin' && typeof plan.conversionOf(schema) === 'object')
    return true
  // When zod encodes, it drops what the checks of a union find.
  const mayBeUnion = schema.kind === 'union' || schema.kind === 'ref'
  if (schema.checks && mayBeUnion && convertsValues(plan.options)) return true
  if (!plan.reshapes(schema)) return false
  if (schema.kind === 'object' && (schema.patterns || schema.properties.some(shadowsPrototype)))
    return true
  if (schema.checks?.some(({ kind }) => !PLAIN_CHECKS.includes(kind))) return true
  if (schema.checks && changesValues(schema, plan)) return true
  if (schema.kind !== 'union') return schema.kind === 'intersection' || schema.kind === 'tagged'
  const [, isNullable] = splitNull({ ...schema, checks: undefined })
  return !isNullable && !hasSeparateMembers(schema, plan)
}

/** Whether a keyword depends on the rest of its schema, so that the evaluator has to judge it all. */
export function needsWholeNode(schema: Schema, plan: Plan): boolean {
  const hasKeyRules =
    schema.kind === 'object' && (schema.patterns || schema.properties.some(shadowsPrototype))
  if (hasKeyRules || schema.checks?.some(({ kind }) => kind.startsWith('unevaluated'))) return true
  return needsJudgingFirst(schema, plan)
}
