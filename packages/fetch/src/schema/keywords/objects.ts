import { isDataObject, own } from '../../request/values.ts'
import { evaluate, unknownKey } from '../evaluate.ts'
import { addFault, type Fault, tolerable, wrongType } from '../fault.ts'
import type { Evaluation, Keyword, Pattern, SchemaNode } from '../node.ts'
import { counted, limit } from './limit.ts'
import { checkProperties, hasProperty, keysOf } from './properties.ts'

/** `minProperties`. */
export function minProperties(count: number): Keyword {
  return limit(
    { minProperties: count },
    `must have at least ${counted(count, 'key')}`,
    (value) => !isDataObject(value) || keysOf(value).length >= count,
  )
}

/** `maxProperties`. */
export function maxProperties(count: number): Keyword {
  return limit(
    { maxProperties: count },
    `must have at most ${counted(count, 'key')}`,
    (value) => !isDataObject(value) || keysOf(value).length <= count,
  )
}

/** `propertyNames`. */
export function propertyNames(node: SchemaNode): Keyword {
  return {
    schema: { propertyNames: node },
    check: (value, evaluation) =>
      checkProperties(value, evaluation, (key) => tolerable(evaluate(node, key, evaluation))),
  }
}

/** `dependentRequired`. */
export function dependentRequired(trigger: string, required: readonly string[]): Keyword {
  const missing = wrongType(`required when ${JSON.stringify(trigger)} is present`)
  return {
    schema: { dependentRequired: { [trigger]: required } },
    membersOf: (key) => (key === trigger || required.includes(key as string) ? [] : undefined),
    check(value) {
      if (!hasProperty(value, trigger)) return undefined
      let sum: Fault | undefined
      for (const name of required) if (!hasProperty(value, name)) sum = addFault(sum, missing, name)
      return sum
    },
  }
}

/** `patternProperties`, with the schema of the keys that neither they nor `properties` cover. */
export function patternProperties(
  patterns: readonly (readonly [Pattern, SchemaNode])[],
  additional?: SchemaNode,
): Keyword {
  const matching = (key: string): SchemaNode[] =>
    patterns.filter(([expression]) => expression.test(key)).map(([, node]) => node)

  const checkAdditional = (node: SchemaNode, member: unknown, evaluation: Evaluation) => {
    if (node.type === 'never' && evaluation.ignoresUnknownKeys) return undefined
    const fault = evaluate(node, member, evaluation)
    if (!fault?.typeErrors) return fault
    // The object's type has one index signature, so it lets any key hold what any pattern allows.
    const hasType = patterns.some(([, other]) => !evaluate(other, member, evaluation)?.typeErrors)
    if (!hasType) return fault
    return node.type === 'never' ? unknownKey() : tolerable(fault)
  }

  return {
    schema: {
      patternProperties: Object.fromEntries(patterns.map(([{ source }, node]) => [source, node])),
      additionalProperties: additional,
    },
    membersOf(key, { properties }) {
      if (typeof key === 'number') return undefined
      const nodes = matching(key)
      if (nodes.length > 0) return nodes
      return additional && !own(properties, key) ? [additional] : undefined
    },
    check: (value, evaluation, { properties }) =>
      checkProperties(value, evaluation, (key, member) => {
        const nodes = matching(key)
        if (additional && nodes.length === 0 && !own(properties, key))
          return checkAdditional(additional, member, evaluation)
        let sum: Fault | undefined
        for (const node of nodes) sum = addFault(sum, evaluate(node, member, evaluation))
        return sum
      }),
  }
}
