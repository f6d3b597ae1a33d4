// The evaluator's findings, in the form of a Standard Schema's result.
import { isDataObject } from '../request/values.ts'
import { type EvaluationOptions, evaluate, startEvaluation } from './evaluate.ts'
import { type Fault, issuesOf, type NodeIssue } from './fault.ts'
import type { Evaluation, SchemaNode } from './node.ts'

/** A value that has passed, or the issues for which it has not. */
export type Verdict<Value = unknown> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly NodeIssue[] }

/** The verdict on a value that has this fault, or none. */
export function verdictOf(
  value: unknown,
  fault: Fault | undefined,
  evaluation: Evaluation,
): Verdict {
  const issues = fault ? issuesOf(fault, evaluation.isLenient) : []
  if (issues.length === 0) return { value }
  // A lenient call needs every `null` that it may leave out.
  return { issues: evaluation.isLenient ? issues : issues.slice(0, evaluation.limit) }
}

/** Judges a wire value. One that passes is given back as it is. */
export function judge(node: SchemaNode, value: unknown, evaluation: Evaluation): Verdict {
  return verdictOf(value, evaluate(node, value, evaluation), evaluation)
}

const isPlain = (object: object): boolean => Object.getPrototypeOf(object) === Object.prototype

/** A copy of a value in which each of these instances is a plain object, with those keys too. */
function withoutInstances(value: unknown, instances: Map<unknown, string[]>): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutInstances(item, instances))
  const inherited = instances.get(value)
  if (!isDataObject(value) || !(inherited || isPlain(value))) return value
  const keys = [...Object.keys(value), ...(inherited ?? [])]
  return Object.fromEntries(keys.map((key) => [key, withoutInstances(value[key], instances)]))
}

/**
 * Judges a value that the app has made. An instance of a class may have getters and a `toJSON`, so
 * it is given back as a plain object: what is sent must be what was judged.
 */
export function judgeRequest(
  node: SchemaNode,
  value: unknown,
  options?: EvaluationOptions,
): Verdict {
  const instances = new Map<unknown, string[]>()
  const onObject = (object: object, { properties = {} }: SchemaNode): void => {
    if (isPlain(object)) return
    const keys = Object.keys(properties).filter(
      (key) => key in object && !(key in Object.prototype),
    )
    instances.set(object, [...(instances.get(object) ?? []), ...keys])
  }
  const verdict = judge(node, value, startEvaluation({ ...options, onObject }))
  if (verdict.issues || instances.size === 0) return verdict
  return { value: withoutInstances(value, instances) }
}
