// Questions about all that a node holds, whatever the value.
import type { JsonKeywords, SchemaNode } from './node.ts'

/** The keywords of JSON Schema that hold one subschema, a list of them, or one for each name. */
const HOLDS_ONE =
  /^(not|if|then|else|items|contains|propertyNames|additionalProperties|unevaluated\w+)$/
const HOLDS_LIST = /^(allOf|anyOf|prefixItems)$/
const HOLDS_MAP = /^(properties|patternProperties|dependentSchemas)$/

/** A copy of some keywords with each subschema replaced. Those that are not set are left out. */
export function mapSubschemas(
  keywords: JsonKeywords,
  map: (node: SchemaNode) => unknown,
): Record<string, unknown> {
  const mapped: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(keywords)) {
    if (value === undefined) continue
    if (HOLDS_ONE.test(name)) mapped[name] = map(value as SchemaNode)
    else if (HOLDS_LIST.test(name)) mapped[name] = (value as SchemaNode[]).map((node) => map(node))
    else if (HOLDS_MAP.test(name)) {
      const entries = Object.entries(value as Record<string, SchemaNode>)
      mapped[name] = Object.fromEntries(entries.map(([key, node]) => [key, map(node)]))
    } else mapped[name] = value
  }
  return mapped
}

/** The nodes directly inside a node. */
export function childrenOf(node: SchemaNode): SchemaNode[] {
  const { ref, additional, items, convertedAs, properties = {}, keywords = [] } = node
  const children = [ref, additional, items, convertedAs, ...Object.values(properties)]
  for (const { schema } of keywords) mapSubschemas(schema, (child) => children.push(child))
  return children.filter((child) => child !== undefined)
}

/** Makes a function that tells whether a node, or any node below it, passes a test. */
export function createSearch<Node extends object = SchemaNode>(
  test: (node: Node) => unknown,
  next: (node: Node) => readonly Node[],
): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>()
  const search = (root: Node): boolean => {
    const reached = new Set([root])
    for (const node of reached) {
      const verdict = known.get(node)
      if (verdict ?? test(node)) {
        known.set(root, true)
        return true
      }
      if (verdict === undefined) for (const child of next(node)) reached.add(child)
    }
    for (const node of reached) known.set(node, false)
    return false
  }
  return (node) => known.get(node) ?? search(node)
}

/** Whether any part of a node's values differs between the wire and the app. */
export const hasConversion: (node: SchemaNode) => boolean = /* @__PURE__ */ createSearch(
  ({ keywords }: SchemaNode) => keywords?.some(({ conversion }) => conversion),
  childrenOf,
)

/** Whether unknown keys are stripped or rejected anywhere in a node's values. */
export const hasKeyRule: (node: SchemaNode) => boolean = /* @__PURE__ */ createSearch(
  ({ unknownKeys }: SchemaNode) => unknownKeys,
  childrenOf,
)

/** Whether a node has a property that is meant for the other direction, at any depth. */
export const hasHidden: (node: SchemaNode) => boolean = /* @__PURE__ */ createSearch(
  ({ hidden }: SchemaNode) => hidden,
  childrenOf,
)

/** Whether a node has an enum that `--open-enums` has opened, at any depth. */
export const hasOpenEnum: (node: SchemaNode) => boolean = /* @__PURE__ */ createSearch(
  ({ keywords }: SchemaNode) => keywords?.some(({ isOpenEnum }) => isOpenEnum),
  childrenOf,
)

/** Whether a node says nothing of its values. */
export function takesAnything({ ref, type, enum: values, keywords }: SchemaNode): boolean {
  return !(type ?? values ?? keywords) && (!ref || takesAnything(ref))
}
