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

/** A slash between segments, as opposed to one in the name of a parameter. */
const SEPARATOR = /\/(?![^{]*\})/

/** The keys at which an operation could go, in order of preference. */
interface Places {
  /** Without a trailing slash, a query or a fragment: `/users/` is at `users`. */
  trimmed: string[]
  /** With them: `/users/` is at `users['/']`. */
  exact: string[]
  /** By the path as the description wrote it. */
  written: string[]
}

function placesOf({ path, writtenPath }: Operation, methods: ReadonlySet<string>): Places {
  const keysOf = (text: string): string[] =>
    text === ''
      ? []
      : text
          .slice(1)
          .split(SEPARATOR)
          .map((segment) => keyOf(segment, methods))
  const [route = '', suffix = ''] = path.split(/([?#].*)/s)
  const keys = keysOf(route)
  return {
    trimmed: keysOf(route.replace(/\/$/, '')),
    // A query or a fragment is one key with the last segment, whatever slashes it holds.
    exact: suffix ? [...keys.slice(0, -1), (route.split('/').at(-1) ?? '') + suffix] : keys,
    written: keysOf(writtenPath.replace(/^\/?/, '/')),
  }
}

/** Whether a path is sent as it is written, and has nothing to trim. */
function hasPlainPath({ path, writtenPath }: Operation): boolean {
  return path === writtenPath && (path === '/' || !/[?#]|\/$/.test(path))
}

/**
 * The tree keys of each operation, its method last. No two operations get the same: where several
 * want one place, that with a plain path gets it, and the others spell theirs out.
 */
export function placeOperations(operations: readonly Operation[]): Map<Operation, string[]> {
  const methods = new Set([...STANDARD_METHODS, ...operations.map(({ method }) => method)])
  const idOf = (keys: string[], { method }: Operation): string => JSON.stringify([...keys, method])
  const candidates = operations.map((operation) => ({ operation, ...placesOf(operation, methods) }))
  candidates.sort((a, b) => Number(hasPlainPath(b.operation)) - Number(hasPlainPath(a.operation)))

  const claims = new Map<string, number>()
  for (const { operation, trimmed } of candidates) {
    const id = idOf(trimmed, operation)
    claims.set(id, (claims.get(id) ?? 0) + 1)
  }
  const taken = new Set<string>()
  const placed = new Map<Operation, string[]>(operations.map((operation) => [operation, []]))
  for (const { operation, trimmed, exact, written } of candidates) {
    const isFree = (keys: string[]) => !taken.has(idOf(keys, operation))
    const mayTrim = hasPlainPath(operation) || claims.get(idOf(trimmed, operation)) === 1
    const spelledOut = operation.path === operation.writtenPath ? [exact] : []
    let keys = (mayTrim ? [trimmed, exact] : spelledOut).find(isFree) ?? written
    while (!isFree(keys)) keys = [...keys, '/']
    taken.add(idOf(keys, operation))
    placed.set(operation, [...keys, operation.method])
  }
  return placed
}

/** The tree of some operations, each at its keys. */
export function buildTree(
  operations: readonly Operation[],
  keys: ReadonlyMap<Operation, readonly string[]>,
): Branch {
  const root: Branch = { operations: new Map(), children: new Map() }
  for (const operation of operations) {
    let branch = root
    for (const key of keys.get(operation)?.slice(0, -1) ?? []) {
      const child = branch.children.get(key) ?? { operations: new Map(), children: new Map() }
      branch.children.set(key, child)
      branch = child
    }
    branch.operations.set(operation.method, operation)
  }
  return root
}
