import { matches } from './evaluate.ts'
import type { Evaluation, SchemaNode } from './node.ts'

/**
 * The nodes that apply to a value: the root, and what it leads to through references, `allOf`, the
 * branches that the value matches, and conditions. Each is listed once.
 */
export function matchedNodes(
  root: SchemaNode,
  value: unknown,
  evaluation: Evaluation,
): SchemaNode[] {
  const isMatched = (node: SchemaNode): boolean => matches(node, value, evaluation)
  const found = new Set([root])
  const add = (node: SchemaNode | undefined): void => {
    if (node) found.add(node)
  }
  // The loop also takes what is added while it runs.
  for (const { ref, keywords = [] } of found) {
    add(ref)
    for (const { schema, conditional, branchOf } of keywords) {
      schema.allOf?.forEach(add)
      // Under `--open-enums` other branches may match too, but a listed tag still selects its own.
      const tagged = branchOf?.(value)
      if (tagged) add(tagged)
      else schema.anyOf?.filter(isMatched).forEach(add)
      if (!conditional) continue
      const { condition, whenTrue, whenFalse } = conditional
      const applied = isMatched(condition) ? [condition, whenTrue] : [whenFalse]
      applied.forEach(add)
    }
  }
  return [...found]
}
