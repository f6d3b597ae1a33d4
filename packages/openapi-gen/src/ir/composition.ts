// The one walk through all that applies to the same value: references, unions and intersections.
import { spendWork } from '../shared/budget.ts'
import type { Model } from './api.ts'
import { postOrder } from './graph.ts'
import { type RefSchema, type Schema, UNKNOWN } from './schema.ts'

/** Looks behind a reference. */
export type Resolve = (reference: RefSchema) => Schema

/** The schemas that a schema is composed of. */
export type Operands = (schema: Schema) => readonly Schema[]

export function resolverOf(models: ReadonlyMap<string, Model>): Resolve {
  return ({ id }) => models.get(id)?.schema ?? UNKNOWN
}

/** A reference's target, the members of a union or an intersection, or what a tag narrows. */
export function operandsBy(resolve: Resolve): Operands {
  return (schema) => {
    if (schema.kind === 'ref') return [resolve(schema)]
    if (schema.kind === 'tagged') return [schema.schema]
    return schema.kind === 'union' || schema.kind === 'intersection' ? schema.members : []
  }
}

/** The schemas of `then`, `else` and `dependentSchemas`, which apply to some values only. */
export function conditionalBranchesOf({ checks = [] }: Schema): Schema[] {
  return checks.flatMap((check) => {
    if (check.kind === 'conditional') return [check.whenTrue, check.whenFalse]
    return check.kind === 'dependentSchema' ? [check.schema] : []
  })
}

/**
 * Makes a memoised fold: it computes a schema's summary from the summaries of its operands. Each
 * node is computed once and without recursion, so neither shared nodes nor a long chain need a limit
 * of their own. An operand that closes a cycle is left out.
 */
export function summarizer<Summary, Node = Schema>(
  operandsOf: (schema: Node) => readonly Node[],
  summarize: (schema: Node, operands: Summary[]) => Summary,
): (schema: Node) => Summary {
  const summaries = new Map<Node, Summary>()
  const unknownOperands = (schema: Node) =>
    operandsOf(schema).filter((operand) => !summaries.has(operand))
  return (root) => {
    for (const schema of summaries.has(root) ? [] : postOrder([root], unknownOperands)) {
      const operands = operandsOf(schema).filter((operand) => summaries.has(operand))
      spendWork(1 + operands.length)
      const operandSummaries = operands.map((operand) => summaries.get(operand) as Summary)
      summaries.set(schema, summarize(schema, operandSummaries))
    }
    return summaries.get(root) as Summary
  }
}

/** What a value may be. An enum counts as the types of its values. */
export type ValueKind = Exclude<Schema['kind'], 'ref' | 'union' | 'enum'>

/** The kinds that stand for an object, or for nothing more definite. */
export const OBJECT_KINDS: readonly ValueKind[] = ['object', 'tagged', 'intersection', 'unknown']

/** Makes a function that lists the kinds of a schema's alternatives. */
export function kindsReader(resolve: Resolve): (schema: Schema) => readonly ValueKind[] {
  return summarizer<readonly ValueKind[]>(operandsBy(resolve), (schema, operands) => {
    if (schema.kind === 'ref') return operands[0] ?? ['unknown']
    if (schema.kind === 'union') return [...new Set(operands.flat())]
    if (schema.kind !== 'enum') return [schema.kind]
    return [...new Set(schema.values.map((value) => typeof value as ValueKind))]
  })
}
