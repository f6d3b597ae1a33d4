import type { Operation } from '../../ir/api.ts'
import { STANDARD_METHODS } from '../../ir/methods.ts'

/** One level of the client: operations by method, and deeper levels by key. */
export interface Branch {
  operations: Map<string, Operation>
  children: Map<string, Branch>
}

function keyOf(segment: string, methods: ReadonlySet<string>): string {
  const parameter = /^\{([^{}$][^{}]*)\}$/.exec(segment)?.[1]
  if (parameter !== undefined) return `$${parameter}`
  if (segment.startsWith('$')) return `$${segment}`
  return segment === '' || methods.has(segment) ? `/${segment}` : segment
}

/** The places where an operation could go, the tidiest first. */
function placesOf({ path, writtenPath }: Operation, methods: ReadonlySet<string>): string[][] {
  const keysOf = (text: string): string[] =>
    text === ''
      ? []
      : text
          .slice(1)
          .split(/\/(?![^{]*\})/)
          .map((segment) => keyOf(segment, methods))
  const [route = '', suffix = ''] = path.split(/([?#].*)/s)
  const trimmed = keysOf(route.replace(/\/$/, ''))
  const exact = keysOf(route)
  // A query or a fragment is one key with the last segment, whatever slashes it holds.
  const whole = [...exact.slice(0, -1), (route.split('/').at(-1) ?? '') + suffix]
  return [trimmed, ...(suffix ? [whole] : [exact]), keysOf(writtenPath.replace(/^\/?/, '/'))]
}

/** The tree keys of each operation, its method last. No two operations get the same. */
export function placeOperations(operations: readonly Operation[]): Map<Operation, string[]> {
  const methods = new Set([...STANDARD_METHODS, ...operations.map(({ method }) => method)])
  const candidates = operations.map((operation) => ({
    operation,
    places: placesOf(operation, methods),
  }))
  const idOf = (keys: string[], { method }: Operation): string => JSON.stringify([...keys, method])
  const isTidy = ({ path, writtenPath }: Operation): boolean =>
    path === writtenPath && (path === '/' || !/[?#]|\/$/.test(path))

  const rivals = new Map<string, number>()
  for (const { operation, places } of candidates) {
    const id = idOf(places[0] ?? [], operation)
    rivals.set(id, (rivals.get(id) ?? 0) + 1)
  }
  const taken = new Set<string>()
  const placed = new Map<Operation, string[]>()
  for (const { operation, places } of candidates.sort(
    (a, b) => Number(isTidy(b.operation)) - Number(isTidy(a.operation)),
  )) {
    const isContested =
      !isTidy(operation) && (rivals.get(idOf(places[0] ?? [], operation)) ?? 0) > 1
    const open = isContested
      ? places.slice(operation.path === operation.writtenPath ? 1 : 2)
      : places
    let keys = open.find((place) => !taken.has(idOf(place, operation))) ?? (open.at(-1) as string[])
    while (taken.has(idOf(keys, operation))) keys = [...keys, '/']
    taken.add(idOf(keys, operation))
    placed.set(operation, [...keys, operation.method])
  }
  return new Map(operations.map((operation) => [operation, placed.get(operation) as string[]]))
}

/** The tree of some operations, each at its keys. */
export function buildTree(placed: Iterable<readonly [Operation, readonly string[]]>): Branch {
  const root: Branch = { operations: new Map(), children: new Map() }
  for (const [operation, keys] of placed) {
    let branch = root
    for (const key of keys.slice(0, -1)) {
      const child = branch.children.get(key) ?? { operations: new Map(), children: new Map() }
      branch.children.set(key, child)
      branch = child
    }
    branch.operations.set(operation.method, operation)
  }
  return root
}
