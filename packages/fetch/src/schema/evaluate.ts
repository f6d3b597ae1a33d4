// The one judge of wire values. It changes nothing and copies nothing.
import { memoize } from '../contracts/memoize.ts'
import { isDataObject, own } from '../request/values.ts'
import { addFault, brokenLimit, type Fault, wrongType } from './fault.ts'
import type { Evaluation, Literal, SchemaNode } from './node.ts'

/** What a caller may choose about an evaluation. */
export type EvaluationOptions = Partial<
  Pick<Evaluation, 'limit' | 'isLenient' | 'closesEnums' | 'ignoresUnknownKeys' | 'onObject'>
>

/** More issues help nobody, and a hostile value could have millions. */
const MAX_ISSUES = 100

/** A result is remembered if it took this many steps. A cheaper one is not worth its memory. */
const STEPS_WORTH_REMEMBERING = 64

/** How many values have been visited so far. Only differences matter. */
let steps = 0

/** Starts an evaluation. Its memory holds only as long as the values that it saw do not change. */
export function startEvaluation(options: EvaluationOptions = {}): Evaluation {
  // A spread would take longer than judging a small value.
  const { limit = MAX_ISSUES, isLenient, closesEnums, ignoresUnknownKeys, onObject } = options
  return { limit, isLenient, closesEnums, ignoresUnknownKeys, onObject, memo: undefined }
}

/** Whether an evaluation has found enough to stop. */
export function isOverLimit(sum: Fault | undefined, { limit, isLenient }: Evaluation): boolean {
  return sum !== undefined && (isLenient ? sum.typeErrors : sum.count) >= limit
}

/** The fault of a key that a closed object does not list. It is not in the type, so it is tolerable. */
export function unknownKey(): Fault {
  return brokenLimit('not a known key', { additionalProperties: false })
}

/** The fault of a whole number that has lost digits, which must not pass for an id in any mode. */
export function tooBig(): Fault {
  return wrongType('too big for a number: it needs format: int64, and --int64 bigint')
}

/**
 * Where several branches lead to one model, each level of a recursive value would multiply the
 * work. Remembering the results keeps it linear.
 */
function evaluateOnce(node: SchemaNode, value: unknown, evaluation: Evaluation): Fault | undefined {
  const known = evaluation.memo?.get(node)
  if (known?.has(value)) return known.get(value)
  const stepsBefore = steps
  const fault = evaluate(node, value, evaluation)
  if (steps - stepsBefore > STEPS_WORTH_REMEMBERING) {
    evaluation.memo ??= new Map()
    evaluation.memo.set(node, (evaluation.memo.get(node) ?? new Map()).set(value, fault))
  }
  return fault
}

function evaluateItems(
  node: SchemaNode,
  items: readonly unknown[],
  evaluation: Evaluation,
): Fault | undefined {
  let sum: Fault | undefined
  for (let index = 0; index < items.length && !isOverLimit(sum, evaluation); index++)
    sum = addFault(sum, evaluate(node, items[index], evaluation), index)
  return sum
}

/**
 * An object's properties, each node with the same fields in the same order. An engine reads objects
 * of one layout several times faster than objects of a dozen.
 */
const entriesOf = /* @__PURE__ */ memoize(({ properties = {} }: SchemaNode) =>
  Object.entries(properties).map(([key, node]) => {
    const { optional, nullable, type, ref, properties, additional, items, keywords } = node
    return {
      key,
      optional,
      nullable,
      type,
      enum: node.enum,
      ref,
      properties,
      additional,
      items,
      keywords,
    }
  }),
)

/** Most properties are absent, or are scalars with no rule. Those are not worth a call of `evaluate`. */
function passesAtOnce({ optional, type, keywords }: SchemaNode, value: unknown): boolean {
  if (value === undefined) return optional === true
  if (keywords) return false
  if (type === 'string') return typeof value === 'string'
  return type === 'boolean'
    ? typeof value === 'boolean'
    : type === 'integer' && Number.isSafeInteger(value)
}

function evaluateProperties(
  node: SchemaNode,
  object: Record<string, unknown>,
  evaluation: Evaluation,
): Fault | undefined {
  const { properties, additional } = node
  evaluation.onObject?.(object, node)
  let sum: Fault | undefined
  for (const property of entriesOf(node)) {
    const { key } = property
    let member = object[key]
    if (passesAtOnce(property, member)) continue
    // Every object inherits these, as it does `constructor`.
    if (typeof member === 'function' || key === '__proto__') member = own(object, key)
    let fault = evaluate(property, member, evaluation)
    if (!fault) continue
    if (member === null && property.optional && fault.typeErrors > 0) {
      const issue = { message: 'must not be null', ...fault.issue, mayBeAbsent: true }
      fault = { count: 1, typeErrors: 0, issue }
    }
    sum = addFault(sum, fault, key)
    if (isOverLimit(sum, evaluation)) return sum
  }
  if (!additional || (additional.type === 'never' && evaluation.ignoresUnknownKeys)) return sum

  for (const key of Object.keys(object)) {
    // JSON leaves out a property that is `undefined`.
    if (own(properties, key) || object[key] === undefined) continue
    const fault = evaluate(additional, object[key], evaluation)
    sum = addFault(sum, additional.type === 'never' ? unknownKey() : fault, key)
    if (isOverLimit(sum, evaluation)) break
  }
  return sum
}

function evaluateType(node: SchemaNode, value: unknown, evaluation: Evaluation): Fault | undefined {
  const { type } = node
  switch (type) {
    case undefined:
      if (node.ref) return evaluateOnce(node.ref, value, evaluation)
      if (!node.enum || node.enum.includes(value as Literal)) return undefined
      return wrongType('not one of the allowed values', node)
    case 'string':
      if (typeof value === 'string') return undefined
      break
    case 'boolean':
      if (typeof value === 'boolean') return undefined
      break
    case 'integer':
      if (Number.isSafeInteger(value)) return undefined
      if (Number.isInteger(value) || typeof value === 'bigint') return tooBig()
      if (Number.isFinite(value)) return brokenLimit('expected integer', node)
      break
    case 'number':
      if (Number.isFinite(value)) return undefined
      break
    case 'null':
      if (value === null) return undefined
      break
    case 'array':
      if (Array.isArray(value)) return node.items && evaluateItems(node.items, value, evaluation)
      break
    case 'object':
      if (isDataObject(value)) return evaluateProperties(node, value, evaluation)
      break
    case 'never':
      return wrongType('not allowed', node)
  }
  return wrongType(`expected ${type}`, node)
}

/** What is wrong with a wire value, or nothing if it is valid. */
export function evaluate(
  node: SchemaNode,
  value: unknown,
  evaluation: Evaluation = startEvaluation(),
): Fault | undefined {
  steps++
  if (value === undefined) return node.optional ? undefined : wrongType('missing', node)
  if (value === null && node.nullable) return undefined
  const fault = evaluateType(node, value, evaluation)
  const { keywords } = node
  if (!keywords || fault?.isWrongKind) return fault

  let sum = addFault(undefined, fault)
  for (const keyword of keywords) {
    if (isOverLimit(sum, evaluation)) break
    sum = addFault(sum, keyword.check(value, evaluation, node))
  }
  return sum
}

/** Whether a value has no issue at all, in any mode. It stops at the first. */
export function matches(node: SchemaNode, value: unknown, evaluation: Evaluation): boolean {
  if (!evaluation.quick) {
    const quick: Evaluation = { ...evaluation, limit: 1, isLenient: false, memo: undefined }
    quick.quick = quick
    evaluation.quick = quick
  }
  return evaluate(node, value, evaluation.quick) === undefined
}
