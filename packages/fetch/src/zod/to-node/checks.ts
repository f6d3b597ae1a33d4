// The checks of a zod schema, as keywords.
import { evaluate, unknownKey } from '../../schema/evaluate.ts'
import { addFault, type Fault } from '../../schema/fault.ts'
import { allOf, dependentSchema, ifThenElse } from '../../schema/keywords/composition.ts'
import { propertyNames } from '../../schema/keywords/objects.ts'
import { checkProperties } from '../../schema/keywords/properties.ts'
import { unevaluatedItems, unevaluatedProperties } from '../../schema/keywords/unevaluated.ts'
import type { Keyword, SchemaNode } from '../../schema/node.ts'
import type { Subschemas, ZodCheck, ZodDefinition, ZodSchema } from '../internals.ts'
import { askCheck } from './ask.ts'

type NodeOf = (schema: ZodSchema) => SchemaNode

/** The keyword for a check that gives schemas to some properties. */
function propertiesKeyword(
  { ofProperty, ofAnyProperty = [], judgesAllKeys }: Subschemas<ZodSchema>,
  nodeOf: NodeOf,
): Keyword {
  const membersOf = (key: string | number): SchemaNode[] | undefined => {
    const nodes = typeof key === 'string' ? ofProperty?.(key)?.map(nodeOf) : undefined
    // Patterns give an empty list for a key that none of them matches.
    return judgesAllKeys && nodes?.length === 0 ? undefined : nodes
  }
  // The keys do not matter, since only searches read this.
  const patternProperties = { ...ofAnyProperty.map(nodeOf) }
  return {
    schema: { patternProperties },
    membersOf,
    check: (value, evaluation) =>
      checkProperties(value, evaluation, (key, member) => {
        let sum: Fault | undefined
        for (const node of membersOf(key) ?? [])
          sum = addFault(
            sum,
            node.type === 'never' ? unknownKey() : evaluate(node, member, evaluation),
          )
        return sum
      }),
  }
}

/** The keywords for a check of a stored client. */
function storedKeywordsOf(check: ZodCheck, nodeOf: NodeOf): Keyword[] {
  const { subschemas = {} } = check
  const { condition, whenTrue, whenFalse, otherProperties, otherItems } = subschemas
  const then = whenTrue && nodeOf(whenTrue)
  if (typeof condition === 'string') return [dependentSchema(condition, then ?? {})]
  if (condition) return [ifThenElse(nodeOf(condition), then, whenFalse && nodeOf(whenFalse))]
  if (then) return [allOf([then])]
  if (subschemas.propertyNames) return [propertyNames(nodeOf(subschemas.propertyNames))]
  if (otherProperties) return [unevaluatedProperties(nodeOf(otherProperties))]
  if (otherItems) return [unevaluatedItems(nodeOf(otherItems))]
  if (!subschemas.ofProperty) return [askCheck(check)]
  const properties = propertiesKeyword(subschemas, nodeOf)
  // Only the check knows which properties are required.
  return subschemas.judgesAllKeys ? [properties] : [properties, askCheck(check)]
}

/** The keywords that a schema's checks stand for, and whether it has others, which only zod can run. */
export function keywordsOfChecks(
  definition: ZodDefinition,
  nodeOf: NodeOf,
): { keywords: Keyword[]; needsZod: boolean } {
  const { type, checks = [], '~node': whole } = definition
  // A schema repeats its own node in a check, for the schemas that are derived from it.
  const isNew = ({ schema }: Keyword): boolean => !whole || schema.allOf?.[0] !== whole
  const keywords: Keyword[] = []
  let needsZod = false
  for (const { _zod } of checks) {
    const { check, def } = _zod
    if (!check) continue
    const limitsItems = /^(array|tuple)$/.test(type) && /length/.test(def.check ?? '')
    if (check['~keywords']) keywords.push(...check['~keywords'].filter(isNew))
    else if ('subschemas' in check) keywords.push(...storedKeywordsOf(check, nodeOf))
    else if (limitsItems) keywords.push(askCheck(check))
    else needsZod = true
  }
  return { keywords, needsZod }
}
