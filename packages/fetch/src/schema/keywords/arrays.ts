import { isBlob } from '../../request/host.ts'
import { evaluate, isOverLimit, matches } from '../evaluate.ts'
import { addFault, brokenLimit, type Fault, wrongType } from '../fault.ts'
import { createFingerprinter } from '../fingerprint.ts'
import type { Keyword, SchemaNode } from '../node.ts'
import { counted, limit } from './limit.ts'

/** `minItems`. */
export function minItems(count: number): Keyword {
  return limit(
    { minItems: count },
    `must have at least ${counted(count, 'item')}`,
    (value) => !Array.isArray(value) || value.length >= count,
  )
}

/** `maxItems`. */
export function maxItems(count: number): Keyword {
  return limit(
    { maxItems: count },
    `must have at most ${counted(count, 'item')}`,
    (value) => !Array.isArray(value) || value.length <= count,
  )
}

/** `prefixItems`, with the schema of the items that follow. Those that may be absent are `optional`. */
export function tuple(prefixItems: readonly SchemaNode[], items?: SchemaNode): Keyword {
  const schemaAt = (index: number) => prefixItems[index] ?? items
  const required = prefixItems.filter(({ optional }) => !optional).length
  return {
    schema: { prefixItems, items, minItems: required || undefined },
    membersOf(key) {
      const node = typeof key === 'number' ? schemaAt(key) : undefined
      return node && [node]
    },
    check(value, evaluation) {
      if (!Array.isArray(value)) return undefined
      if (items?.type === 'never' && value.length > prefixItems.length) {
        const { length } = prefixItems
        return wrongType(`must have at most ${counted(length, 'item')}`, { maxItems: length })
      }
      let sum: Fault | undefined
      for (let index = 0; index < Math.max(value.length, required); index++) {
        const node = schemaAt(index)
        if (!node || isOverLimit(sum, evaluation)) break
        sum = addFault(sum, evaluate(node, value[index], evaluation), index)
      }
      return sum
    },
  }
}

/** `uniqueItems`. */
export function uniqueItems(): Keyword {
  const schema = { uniqueItems: true }
  const repeat = brokenLimit('repeats an earlier item', schema)
  return {
    schema,
    check(value, evaluation) {
      if (!Array.isArray(value) || value.length < 2) return undefined
      evaluation.fingerprint ??= createFingerprinter()
      const seen = new Set<unknown>()
      let sum: Fault | undefined
      for (const [index, item] of value.entries()) {
        // Files have no JSON form to compare.
        const key = typeof item === 'object' && isBlob(item) ? item : evaluation.fingerprint(item)
        if (seen.has(key)) sum = addFault(sum, repeat, index)
        if (isOverLimit(sum, evaluation)) break
        seen.add(key)
      }
      return sum
    },
  }
}

/** `contains`, `minContains` and `maxContains`. */
export function contains(node: SchemaNode, min = 1, max?: number): Keyword {
  const schema = { contains: node, minContains: min === 1 ? undefined : min, maxContains: max }
  return {
    schema,
    check(value, evaluation) {
      if (!Array.isArray(value)) return undefined
      const { length } = value.filter((item) => matches(node, item, evaluation))
      if (length < min)
        return brokenLimit(`must have at least ${counted(min, 'matching item')}`, schema)
      if (max !== undefined && length > max)
        return brokenLimit(`must have at most ${counted(max, 'matching item')}`, schema)
      return undefined
    },
  }
}
