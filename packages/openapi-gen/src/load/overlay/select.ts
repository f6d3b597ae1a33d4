// https://www.rfc-editor.org/rfc/rfc9535
import { exec, type JsonValue, type Path } from 'jsonpath-rfc9535'
import { spendWork } from '../../budget.ts'
import { childOf, isContainer, type Node, type NodeTree } from './nodes.ts'

/** The key under which a later part of a query finds the nodes to go on from. */
const START = 'fetchtree start'

/** The library hands out keys as a normalized path spells them. */
function keyOf(step: Path[number]): string {
  const text = String(step)
  if (!text.includes('\\')) return text
  const asJson = text.replace(/\\.|"/g, (token) => ({ "\\'": "'", '"': '\\"' })[token] ?? token)
  return JSON.parse(`"${asJson}"`)
}

function keysMatching(query: string, root: unknown): string[][] {
  const paths: string[][] = []
  exec(root as JsonValue, query, (_, path) => {
    spendWork()
    paths.push(path.map(keyOf))
  })
  return paths
}

/** A query cut at each `..`, or nothing if one stands inside a filter. */
function splitAtDescendants(query: string): string[] | undefined {
  const parts: string[] = []
  let depth = 0
  let start = 0
  for (const { 0: token, index } of query.matchAll(/(["'])(?:\\.|(?!\1)[^\\])*\1|[[\]]|\.\./gs)) {
    if (token === '[') depth++
    if (token === ']') depth--
    if (token !== '..') continue
    if (depth > 0) return undefined
    parts.push(query.slice(start, index))
    start = index + token.length
  }
  return [...parts, query.slice(start)]
}

/** Makes a function that gives a node as data for the library. Members are made on demand. */
function viewer(tree: NodeTree): (node: Node) => unknown {
  const views = new Map<object, object>()
  const viewOf = (node: Node): unknown => {
    const { value } = node
    if (!isContainer(value) || views.has(value)) return views.get(Object(value)) ?? value
    const view = Array.isArray(value) ? [] : {}
    views.set(value, view)
    for (const key of tree.keysOf(node)) {
      const get = (): unknown => viewOf(tree.member(node, key) as Node)
      Object.defineProperty(view, key, { enumerable: true, get })
    }
    return view
  }
  return viewOf
}

/** References may form a cycle, in which the library's `..` would never end. So that step is ours. */
function selectAcrossFiles([first = '', ...rest]: string[], tree: NodeTree): Node[] {
  const viewOf = viewer(tree)
  const root = Object(viewOf(tree.top))
  const follow = (start: Node, keys: string[]): Node =>
    keys.reduce((node, key) => tree.member(node, key) as Node, start)

  let nodes = keysMatching(first.trimEnd(), root).map((keys) => follow(tree.top, keys))
  for (const part of rest) {
    const starts = tree.descendantsOf(nodes)
    Object.defineProperty(root, START, { configurable: true, value: starts.map(viewOf) })
    const query = `$['${START}'][*]${part.startsWith('[') ? '' : '.'}${part.trimEnd()}`
    nodes = keysMatching(query, root).map(([, index, ...keys]) =>
      follow(starts[Number(index)] as Node, keys),
    )
  }
  return nodes
}

/** The nodes that a JSONPath query selects, each once. Throws a `SyntaxError` for an invalid one. */
export function selectNodes(query: string, tree: NodeTree): Node[] {
  const parts = tree.hasOtherFiles ? splitAtDescendants(query) : undefined
  // Its parts may be valid though the whole is not.
  if (parts) keysMatching(query, null)
  const nodes = parts
    ? selectAcrossFiles(parts, tree)
    : keysMatching(query, tree.top.value).map((keys) => keys.reduce(childOf, tree.top))

  const seen = new Map<object | undefined, Set<string | undefined>>()
  return nodes.filter(({ slot }) => {
    const keys = seen.get(slot?.holder) ?? new Set()
    return !keys.has(slot?.key) && seen.set(slot?.holder, keys.add(slot?.key))
  })
}
