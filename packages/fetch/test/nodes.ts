// Short ways to write schema nodes, and to read what the evaluator makes of a value.
import { expect, it } from 'vitest'
import { type EvaluationOptions, evaluate, startEvaluation } from '../src/schema/evaluate.ts'
import { issuesOf, type NodeIssue } from '../src/schema/fault.ts'
import type { Keyword, SchemaNode } from '../src/schema/node.ts'

export const STRING: SchemaNode = { type: 'string' }
export const INTEGER: SchemaNode = { type: 'integer' }
export const NEVER: SchemaNode = { type: 'never' }

export const having = (...keywords: Keyword[]): SchemaNode => ({ keywords })
export const optional = (node: SchemaNode): SchemaNode => ({ ...node, optional: true })
export const listOf = (items: SchemaNode): SchemaNode => ({ type: 'array', items })
export const object = (properties: SchemaNode['properties'], rest?: SchemaNode): SchemaNode => ({
  type: 'object',
  properties,
  ...rest,
})

/** Issues as `path: message`, with `~` before those that are tolerable. */
export function spelled(issues: readonly NodeIssue[] = []): string[] {
  return issues.map(({ path, message, isTolerable }) => {
    const place = path.length > 0 ? `${path.join('.')}: ` : ''
    return `${isTolerable ? '~' : ''}${place}${message}`
  })
}

export function issuesIn(node: SchemaNode, value: unknown, options?: EvaluationOptions): string[] {
  return spelled(issuesOf(evaluate(node, value, startEvaluation(options)), options?.isLenient))
}

/** A node, the values that pass it, and each value that does not, with its issues. */
export type Row = [node: SchemaNode, valid: unknown[], ...invalid: [unknown, ...string[]][]]

/** Declares a test for each row. */
export function checkNodes(table: Record<string, Row>): void {
  for (const [name, [node, valid, ...invalid]] of Object.entries(table)) {
    it(name, () => {
      const rows = [...valid.map((value) => [value]), ...invalid]
      expect(rows.map(([value]) => [value, ...issuesIn(node, value)])).toEqual(rows)
    })
  }
}
