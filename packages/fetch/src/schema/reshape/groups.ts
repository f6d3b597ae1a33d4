// Finds the schemas that apply to one value, in the order in which they get to convert it.
import type { Conditional, Keyword, SchemaNode } from '../node.ts'

/**
 * How a schema bears on a value:
 * - `model`: it is one of the usual schemas, which the rule for unknown keys holds for
 * - `active`: it is the `then` or `else` that applies, which adds keys but never limits them
 * - `inactive`: it is the other one, which declares a key only if its value fits
 * - `condition`: it is an `if`, which declares and hides keys, and does nothing else
 * - `optional`: it converts what fits it, as for a property of the other direction
 */
export type Role = 'model' | 'active' | 'inactive' | 'condition' | 'optional'

/**
 * Schemas that all apply to one value, and together have one TypeScript type. A value's first group
 * holds the first branch of each union that it matches, and so its type. The other branches follow
 * in groups of their own, and decide only what the earlier ones leave open.
 */
export interface SchemaGroup {
  readonly role: Role
  readonly nodes: SchemaNode[]
  /** Set for a further branch of a union: the group counts only if the value matches this. */
  readonly branch?: SchemaNode
}

/** Whether a value must fit the schemas that have this role. */
export function isBinding(role: Role): boolean {
  return role === 'model' || role === 'active'
}

/**
 * A schema to try a value on. An app's value has to be encoded first, and that takes the schemas
 * that are known to apply as well as the candidate's own.
 */
export interface Candidate {
  node: SchemaNode
  encoders(): readonly SchemaGroup[]
  /** How many groups come before the candidate's own. */
  position: number
}

/** Tries the value at hand on schemas. */
export interface Matcher {
  matches(candidate: Candidate): boolean
  /** The same, but under `validate: 'lenient'` a tolerable issue is no hindrance. */
  admits(candidate: Candidate): boolean
  /** The first that the value matches without loss, else with the least, else the nearest. */
  best(candidates: readonly Candidate[]): SchemaNode | undefined
  /** The branch of a union that the value's tag names. */
  tagged(union: Keyword): SchemaNode | undefined
}

const isComposing = ({ schema, conditional }: Keyword): unknown =>
  schema.allOf ?? schema.anyOf ?? conditional

/** The one node behind some references, unless more than one applies. Most values have just one. */
export function soleNodeOf(groups: readonly SchemaGroup[], value: unknown): SchemaNode | undefined {
  const [group] = groups
  let node = groups.length === 1 && group?.nodes.length === 1 ? group.nodes[0] : undefined
  while (node?.ref && !node.keywords && !(node.nullable && value === null)) node = node.ref
  return node?.ref || node?.convertedAs || node?.keywords?.some(isComposing) ? undefined : node
}

/**
 * Adds to some groups all that they lead to, through references, unions, intersections and
 * conditions. Each node is listed once, however many ways lead to it. `settled` holds groups that
 * are complete, and `partial` the nodes that are already known to be in the first of `groups`.
 */
export function expandGroups(
  groups: readonly SchemaGroup[],
  value: unknown,
  matcher: Matcher,
  settled: readonly SchemaGroup[] = [],
  partial: readonly SchemaNode[] = [],
): SchemaGroup[] {
  const waiting = [...groups]
  const expanded = [...settled]
  const seen = new Set(partial)

  for (let group = waiting.shift(); group; group = waiting.shift()) {
    const { role, branch } = group
    const nodes = expanded.length === settled.length ? [...partial] : []
    /** These go ahead of the groups that are waiting already. */
    const following: SchemaGroup[] = []
    /** Branches wait until all that applies for sure is known, since that may encode the value. */
    const choices: Keyword[] = []

    const candidateOf = (node: SchemaNode, own: SchemaNode[] = [node]): Candidate => ({
      node,
      encoders: () => expandGroups([{ role, nodes: own }], value, matcher, expanded, nodes),
      position: expanded.length,
    })
    const follow = (wanted: Role, node: SchemaNode | undefined): void => {
      if (!node) return
      // A schema that need not hold cannot make its own subschemas hold.
      const next = isBinding(role) || wanted === 'condition' ? wanted : role
      const queue = isBinding(next) ? following : waiting
      queue.push({ role: next, nodes: [node] })
    }
    const add = (node: SchemaNode | undefined): void => {
      if (!node || seen.has(node)) return
      seen.add(node)
      nodes.push(node)
      if (node.nullable && value === null) return
      add(node.ref)
      follow('optional', node.convertedAs)
      for (const keyword of node.keywords ?? []) {
        keyword.schema.allOf?.forEach(add)
        if (keyword.schema.anyOf ?? keyword.conditional) choices.push(keyword)
      }
    }
    const chooseBranch = (branches: readonly SchemaNode[]): void => {
      const first = matcher.best(branches.map((node) => candidateOf(node)))
      add(first)
      for (const other of branches)
        if (other !== first) following.push({ role, nodes: [other], branch: other })
    }
    const chooseByCondition = ({ condition, whenTrue, whenFalse }: Conditional): void => {
      const isTrue = matcher.matches(candidateOf(condition, whenTrue ? [whenTrue] : []))
      follow('active', isTrue ? whenTrue : whenFalse)
      follow('inactive', isTrue ? whenFalse : whenTrue)
      follow('condition', condition)
    }

    if (branch && !matcher.admits(candidateOf(branch))) continue
    group.nodes.forEach(add)
    // The loop also takes the choices that a chosen branch brings.
    for (const choice of choices) {
      const { schema, conditional, branchOf } = choice
      const tagged = branchOf && matcher.tagged(choice)
      if (tagged) add(tagged)
      else if (conditional) chooseByCondition(conditional)
      else chooseBranch(schema.anyOf ?? [])
    }
    expanded.push({ role, nodes })
    waiting.unshift(...following)
  }
  return expanded
}
