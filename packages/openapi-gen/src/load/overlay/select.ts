// https://www.rfc-editor.org/rfc/rfc9535
import { JSONPathEnvironment, JSONPathNode, type JSONValue, TokenKind } from 'json-p3'
import { spendWork } from '../../shared/budget.ts'
import { LIMITS } from '../limits.ts'
import { isContainer, type Node, type NodeTree } from './nodes.ts'

const JSON_PATH = new JSONPathEnvironment({ maxRecursionDepth: LIMITS.nesting })

/** Makes a function that gives a node as data for the library. Members are made on demand. */
function viewer(tree: NodeTree): (node: Node) => JSONValue {
  const views = new Map<object, JSONValue>()
  const viewOf = (node: Node): JSONValue => {
    const { value } = node
    if (!tree.hasOtherFiles || !isContainer(value)) return value as JSONValue
    if (views.has(value)) return views.get(value)
    const view = Array.isArray(value) ? [] : {}
    views.set(value, view)
    for (const key of tree.keysOf(node)) {
      const get = (): JSONValue => viewOf(tree.member(node, key) as Node)
      Object.defineProperty(view, key, { enumerable: true, get })
    }
    return view
  }
  return viewOf
}

/** Several selectors, or several references, may lead to one place. */
function distinct(nodes: readonly Node[]): Node[] {
  const seen = new Map<object | undefined, Set<string | undefined>>()
  return nodes.filter(({ slot }) => {
    const keys = seen.get(slot?.holder) ?? new Set()
    if (keys.has(slot?.key)) return false
    seen.set(slot?.holder, keys.add(slot?.key))
    return true
  })
}

/**
 * The nodes that a JSONPath query selects, each once. The library judges each selector, but the walk
 * is ours: references may form a cycle, in which its `..` would never end.
 */
export function selectNodes(query: string, tree: NodeTree): Node[] {
  const viewOf = viewer(tree)
  const root = viewOf(tree.top)
  let nodes = [tree.top]
  for (const { token, selectors } of JSON_PATH.compile(query).segments) {
    const starts = token.kind === TokenKind.DDOT ? tree.descendantsOf(nodes) : nodes
    const selected = starts.flatMap((start) =>
      selectors
        .flatMap((selector) => selector.resolve(new JSONPathNode(viewOf(start), [], root)))
        .map(({ location: [key] }) => tree.member(start, String(key)) as Node),
    )
    spendWork(Math.floor(selected.length / 8))
    nodes = distinct(selected)
  }
  return nodes
}
