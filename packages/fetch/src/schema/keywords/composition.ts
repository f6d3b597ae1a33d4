// The keywords that apply further schemas to the same value.
import { isDataObject } from '../../request/values.ts'
import { evaluate, isOverLimit, matches } from '../evaluate.ts'
import { addFault, brokenLimit, byDistance, type Fault, wrongType } from '../fault.ts'
import type {
  Conditional,
  Evaluation,
  JsonKeywords,
  Keyword,
  Literal,
  SchemaNode,
} from '../node.ts'
import { limit } from './limit.ts'
import { hasProperty } from './properties.ts'

/** `allOf`. */
export function allOf(members: readonly SchemaNode[]): Keyword {
  return {
    schema: { allOf: members },
    check(value, evaluation) {
      let sum: Fault | undefined
      for (const member of members) {
        sum = addFault(sum, evaluate(member, value, evaluation))
        if (sum?.isWrongKind || isOverLimit(sum, evaluation)) break
      }
      return sum
    },
  }
}

const NO_BRANCH: Fault = /* @__PURE__ */ wrongType('matches none of the allowed schemas')

/** Whether a branch's own `not` refuses the value, as a discriminator's fallback does a listed tag. */
const isRuledOut = (fault: Fault | undefined): boolean | undefined =>
  fault?.parts?.some(
    ([{ issue }, key]) => key === undefined && issue?.schema && 'not' in issue.schema,
  )

/** A value that matches no branch has the issues of the one that it comes nearest to. */
function checkBranches(
  branches: readonly SchemaNode[],
  value: unknown,
  evaluation: Evaluation,
): Fault | undefined {
  for (const branch of branches) if (matches(branch, value, evaluation)) return undefined
  if (evaluation === evaluation.quick) return NO_BRANCH
  const faults = branches.map((branch) => evaluate(branch, value, evaluation))
  const ranked = faults.filter((fault) => !fault?.isWrongKind).sort(byDistance)
  // A lenient evaluation tolerates `not`, so there such a branch is as good as any.
  const nearest = ranked.find((fault) => evaluation.isLenient || !isRuledOut(fault)) ?? ranked[0]
  if (!nearest) return NO_BRANCH
  const { count, typeErrors } = nearest
  return { count, typeErrors, parts: [[nearest, undefined]], branch: faults.indexOf(nearest) + 1 }
}

/** `anyOf` and `oneOf`. A value may match more than one branch. */
export function anyOf(branches: readonly SchemaNode[]): Keyword {
  return {
    schema: { anyOf: branches },
    check: (value, evaluation) => checkBranches(branches, value, evaluation),
  }
}

/**
 * A union in which one property tells the branches apart. `tags` lists the values of each branch in
 * turn. Under `mayBeUntagged`, a value with no tag or with an unlisted one may match any branch.
 */
export function taggedUnion(
  property: string,
  tags: readonly (readonly Literal[])[],
  branches: readonly SchemaNode[],
  mayBeUntagged?: boolean,
): Keyword {
  const byTag = new Map<unknown, SchemaNode | undefined>()
  for (const [index, values] of tags.entries())
    for (const tag of values) byTag.set(tag, branches[index])
  const branchOf = (value: unknown) =>
    isDataObject(value) ? byTag.get(value[property]) : undefined
  const withAnyTag: SchemaNode = {
    type: 'object',
    properties: { [property]: { enum: tags.flat() } },
  }

  return {
    schema: { anyOf: branches },
    branchOf,
    check(value, evaluation) {
      const branch = branchOf(value)
      if (branch) return evaluate(branch, value, evaluation)
      if (mayBeUntagged) return checkBranches(branches, value, evaluation)
      return evaluate(withAnyTag, value, evaluation)
    },
  }
}

/** To pass more under `not` would be to refuse more. */
function exactOf(evaluation: Evaluation): Evaluation {
  if (!evaluation.ignoresUnknownKeys) return evaluation
  evaluation.exact ??= {
    ...evaluation,
    ignoresUnknownKeys: false,
    memo: undefined,
    quick: undefined,
  }
  return evaluation.exact
}

/** `not`. */
export function not(node: SchemaNode): Keyword {
  const schema = { not: node }
  const fault = brokenLimit('matches a schema that it must not match', schema)
  return {
    schema,
    check: (value, evaluation) => (matches(node, value, exactOf(evaluation)) ? fault : undefined),
  }
}

function conditionalKeyword(schema: JsonKeywords, conditional: Conditional): Keyword {
  const { condition, whenTrue, whenFalse } = conditional
  return {
    schema,
    conditional,
    check(value, evaluation) {
      const node = matches(condition, value, evaluation) ? whenTrue : whenFalse
      return node && evaluate(node, value, evaluation)
    },
  }
}

/** `if`, `then` and `else`. */
export function ifThenElse(
  condition: SchemaNode,
  whenTrue?: SchemaNode,
  whenFalse?: SchemaNode,
): Keyword {
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
  const schema = { if: condition, then: whenTrue, else: whenFalse }
  return conditionalKeyword(schema, { condition, whenTrue, whenFalse })
}

/** `dependentSchemas`. */
export function dependentSchema(trigger: string, node: SchemaNode): Keyword {
  const isPresent = limit({ required: [trigger] }, 'missing', (value) =>
    hasProperty(value, trigger),
  )
  return conditionalKeyword(
    { dependentSchemas: { [trigger]: node } },
    { condition: { keywords: [isPresent] }, whenTrue: node },
  )
}
