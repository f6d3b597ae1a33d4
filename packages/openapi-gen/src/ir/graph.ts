/**
 * All that can be reached from the roots, each after what it leads to, except around a cycle. It
 * keeps its own stack, since a chain of references may be longer than the call stack allows.
 */
export function postOrder<Node>(
  roots: Iterable<Node>,
  next: (node: Node) => readonly Node[],
): Node[] {
  const order: Node[] = []
  const seen = new Set<Node>()
  const stack: { node: Node; rest: Iterator<Node> }[] = []
  const enter = (node: Node): void => {
    if (seen.has(node)) return
    seen.add(node)
    stack.push({ node, rest: next(node)[Symbol.iterator]() })
  }
  for (const root of roots) {
    enter(root)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const step = top.rest.next()
      if (!step.done) enter(step.value)
      else {
        order.push(top.node)
        stack.pop()
      }
    }
  }
  return order
}

/** The value that a map holds under a key. If it has none, one is made and stored. */
export function getOrInsert<Key, Value>(
  map: Pick<Map<Key, Value>, 'get'> & { set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  const known = map.get(key)
  if (known !== undefined) return known
  const value = create()
  map.set(key, value)
  return value
}

/** Adds a value to the list that a map holds under a key. */
export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}

/**
 * For each node that lies on a cycle, one node of those that it leads to and that lead back to it.
 * Two nodes get the same one exactly if they lead to each other. This is Kosaraju's algorithm.
 */
export function componentsOf<Node>(
  nodes: Iterable<Node>,
  next: (node: Node) => readonly Node[],
): Map<Node, Node> {
  const previous = new Map<Node, Node[]>()
  const order = postOrder(nodes, (node) => {
    const targets = next(node)
    for (const target of targets) addTo(previous, target, node)
    return targets
  })
  const placed = new Set<Node>()
  const components = new Map<Node, Node>()
  const unplacedBefore = (node: Node) =>
    previous.get(node)?.filter((other) => !placed.has(other)) ?? []
  for (const root of order.reverse()) {
    if (placed.has(root)) continue
    const isOnCycle = unplacedBefore(root).length > 0
    for (const member of postOrder([root], unplacedBefore)) {
      placed.add(member)
      if (isOnCycle) components.set(member, root)
    }
  }
  return components
}
