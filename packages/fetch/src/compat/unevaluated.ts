import { type Check, check, objectCheck, reportIssues, type Schema, tolerable } from './check.ts'

/** What one subschema evaluates, if it applies to the value. */
export interface Evaluator {
  /** It applies to a value that matches all of these. */
  when?: readonly Schema[]
  names?: readonly string[]
  patterns?: readonly RegExp[]
  /** How many of the first items it evaluates. */
  prefix?: number
  /** It evaluates the items that match this. */
  contains?: Schema
  /** It evaluates every property or item. */
  all?: boolean
}

function activeEvaluators(evaluators: readonly Evaluator[], value: unknown): Evaluator[] {
  return evaluators.filter(({ when = [] }) =>
    when.every((schema) => schema.safeParse(value).success),
  )
}

/**
 * `unevaluatedProperties` and `unevaluatedItems`, for where it depends on the value which
 * subschemas apply. https://json-schema.org/draft/2020-12/json-schema-core#section-11
 */
export const unevaluatedKeywords = {
  /** `unevaluatedProperties`. */
  properties: (schema: Schema, evaluators: readonly Evaluator[]): Check =>
    tolerable(
      objectCheck(
        (properties, report, value) => {
          const active = activeEvaluators(evaluators, value)
          for (const [name, member] of properties) {
            const isEvaluated = active.some(
              ({ all, names, patterns }) =>
                all || names?.includes(name) || patterns?.some((pattern) => pattern.test(name)),
            )
            if (!isEvaluated) reportIssues(schema, member, report, name)
          }
        },
        { otherProperties: schema },
      ),
    ),

  /** `unevaluatedItems`. */
  items: (schema: Schema, evaluators: readonly Evaluator[]): Check =>
    tolerable(
      check(
        (value, report) => {
          if (!Array.isArray(value)) return
          const active = activeEvaluators(evaluators, value)
          value.forEach((item, index) => {
            const isEvaluated = active.some(
              ({ all, prefix = 0, contains }) =>
                all || index < prefix || contains?.safeParse(item).success,
            )
            if (!isEvaluated) reportIssues(schema, item, report, index)
          })
        },
        { otherItems: schema },
      ),
    ),
}
