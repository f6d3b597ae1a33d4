// `unevaluatedProperties` and `unevaluatedItems` apply to what no other subschema has evaluated. This
// finds what those subschemas evaluate, and for which values.
// https://json-schema.org/draft/2020-12/json-schema-core#section-11
import { spendWork } from '../shared/budget.ts'
import { isAnything, objectOf, withChecks } from './build.ts'
import { operandsBy, type Resolve } from './composition.ts'
import { type Pattern, type Schema, UNKNOWN } from './schema.ts'

export type UnevaluatedKeyword = 'unevaluatedProperties' | 'unevaluatedItems'

/** What some subschemas evaluate, in a value that matches all of `when`. */
export interface Evaluator {
  when: Schema[]
  names: string[]
  patterns: Pattern[]
  /** How many of the first items. */
  prefix: number
  /** The items that match this. */
  contains?: Schema | undefined
  /** Every property or item. */
  all: boolean
}

const evaluatorFor = (when: Schema[]): Evaluator => ({
  when,
  names: [],
  patterns: [],
  prefix: 0,
  all: false,
})

/** Each subschema that applies to some values only, with the schema that those values match. */
function branchesOf(schema: Schema): { condition: Schema; applied: Schema[] }[] {
  const members = schema.kind === 'union' ? [...schema.members, schema.fallback ?? []].flat() : []
  const conditional = (schema.checks ?? []).flatMap((check) => {
    if (check.kind === 'dependentSchema') {
      const condition = objectOf([{ name: check.trigger, schema: UNKNOWN, required: true }])
      return [{ condition, applied: [check.schema] }]
    }
    if (check.kind !== 'conditional') return []
    const opposite = withChecks(UNKNOWN, [{ kind: 'not', schema: check.condition }])
    return [
      { condition: check.condition, applied: [check.condition, check.whenTrue] },
      { condition: opposite, applied: [check.whenFalse] },
    ]
  })
  return [...members.map((member) => ({ condition: member, applied: [member] })), ...conditional]
}

function addProperties(evaluator: Evaluator, schema: Schema): void {
  if (schema.kind === 'tagged') evaluator.names.push(schema.property)
  if (schema.kind !== 'object') return
  for (const { name, undeclared, hidden } of schema.properties)
    if (!undeclared || hidden) evaluator.names.push(name)
  for (const { pattern } of schema.patterns ?? []) evaluator.patterns.push(pattern)
  evaluator.all ||= schema.additional !== undefined
}

function addItems(evaluator: Evaluator, schema: Schema): void {
  if (schema.kind !== 'array') return
  evaluator.prefix = Math.max(evaluator.prefix, schema.prefix.length)
  evaluator.all ||= !isAnything(schema.items)
}

/** What the subschemas of a schema evaluate, for the keyword in that schema's own checks. */
export function evaluatorsOf(
  host: Schema,
  keyword: UnevaluatedKeyword,
  resolve: Resolve,
): Evaluator[] {
  const operandsOf = operandsBy(resolve)
  const groups = [{ evaluator: evaluatorFor([]), schemas: new Set([host]) }]
  const byContains: Evaluator[] = []
  // Both loops also take what is added while they run.
  for (const { evaluator, schemas } of groups) {
    const { when } = evaluator
    for (const schema of schemas) {
      spendWork(10 + when.length)
      if (keyword === 'unevaluatedItems') addItems(evaluator, schema)
      else addProperties(evaluator, schema)
      for (const check of schema.checks ?? []) {
        evaluator.all ||= check.kind === keyword && schema !== host
        if (check.kind === 'contains' && keyword === 'unevaluatedItems')
          byContains.push({ ...evaluatorFor(when), contains: check.schema })
      }
      // A union's members apply to some values only, so each gets a group of its own.
      if (schema.kind !== 'union') for (const operand of operandsOf(schema)) schemas.add(operand)
      for (const { condition, applied } of branchesOf(schema))
        groups.push({ evaluator: evaluatorFor([...when, condition]), schemas: new Set(applied) })
    }
  }
  const evaluatesSome = ({ names, patterns, prefix, all }: Evaluator) =>
    all || names.length + patterns.length + prefix > 0
  return [...groups.map(({ evaluator }) => evaluator).filter(evaluatesSome), ...byContains]
}
