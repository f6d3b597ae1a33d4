// These apply to the members that no other schema for the value has evaluated.
// https://json-schema.org/draft/2020-12/json-schema-core#section-11
import { isDataObject, own } from '../../request/values.ts'
import { evaluate, isOverLimit, matches, unknownKey } from '../evaluate.ts'
import { addFault, type Fault, tolerable } from '../fault.ts'
import { matchedNodes } from '../matched.ts'
import type { Evaluation, Keyword, SchemaNode } from '../node.ts'
import { checkProperties } from './properties.ts'

function evaluatesProperty(node: SchemaNode, key: string, host: SchemaNode): boolean {
  const property = own(node.properties, key)
  if (node.additional || (property && !property.undeclared)) return true
  return (node.keywords ?? []).some(
    (keyword) =>
      keyword.membersOf?.(key, node)?.length ||
      (keyword.schema.unevaluatedProperties && node !== host),
  )
}

/** `unevaluatedProperties`. */
export function unevaluatedProperties(node: SchemaNode): Keyword {
  return {
    schema: { unevaluatedProperties: node },
    check(value, evaluation, host) {
      if (!isDataObject(value) || (node.type === 'never' && evaluation.ignoresUnknownKeys))
        return undefined
      const matched = matchedNodes(host, value, evaluation)
      return checkProperties(value, evaluation, (key, member) => {
        if (matched.some((other) => evaluatesProperty(other, key, host))) return undefined
        return node.type === 'never' ? unknownKey() : tolerable(evaluate(node, member, evaluation))
      })
    },
  }
}

function evaluatesItem(
  node: SchemaNode,
  [index, item]: [number, unknown],
  host: SchemaNode,
  evaluation: Evaluation,
): boolean {
  if (node.items) return true
  return (node.keywords ?? []).some(
    ({ schema, membersOf }) =>
      membersOf?.(index, node) ||
      (schema.contains && matches(schema.contains, item, evaluation)) ||
      (schema.unevaluatedItems && node !== host),
  )
}

/** `unevaluatedItems`. */
export function unevaluatedItems(node: SchemaNode): Keyword {
  return {
    schema: { unevaluatedItems: node },
    check(value, evaluation, host) {
      if (!Array.isArray(value)) return undefined
      const matched = matchedNodes(host, value, evaluation)
      let sum: Fault | undefined
      for (const entry of value.entries()) {
        if (matched.some((other) => evaluatesItem(other, entry, host, evaluation))) continue
        const [index, item] = entry
        sum = addFault(sum, tolerable(evaluate(node, item, evaluation)), index)
        if (isOverLimit(sum, evaluation)) break
      }
      return sum
    },
  }
}
