// Where the client enters the app.
import { ts } from 'ts-morph'
import type { Outline, Part } from '../outline.ts'
import type { Flow } from './flow.ts'
import { declarationOf, holderOf, isAccess, keyOf, unwrapped } from './syntax.ts'
import { CALL, prependStep, valueAt } from './value.ts'

/** Starts the flow at the exports of the generated `api.ts`. */
export function startAtExports(flow: Flow, api: ts.SourceFile, { root, routes }: Outline): void {
  const values = new Map([...routes].map(([name, route]) => [name, valueAt(route)]))
  values.set('api', valueAt(root)).set('createClient', prependStep(CALL, valueAt(root)))
  const module = flow.checker.getSymbolAtLocation(api) as ts.Symbol
  for (const symbol of flow.checker.getExportsOfModule(module)) {
    const declaration = declarationOf(symbol)
    const value = values.get(symbol.name)
    if (declaration && value) flow.assign(declaration, value)
  }
}

/** Starts the flow at all that has the client's types, since code that we do not see may supply it. */
export function startAtTypes(flow: Flow, { declarations, routes }: Outline): void {
  const { checker, references } = flow
  const partsOf = (symbol: ts.Symbol | undefined): Part[] =>
    symbol?.declarations?.flatMap((declaration) => declarations.get(declaration) ?? []) ?? []
  const branchesOf = (type: ts.Type): Part[] =>
    type.isUnionOrIntersection() ? type.types.flatMap(branchesOf) : partsOf(type.getSymbol())

  for (const node of references.typed) {
    for (const branch of branchesOf(checker.getTypeAtLocation(node))) {
      if (ts.isObjectBindingPattern(node)) flow.bind(node, valueAt(branch))
      else flow.evaluate(node, valueAt(branch))
    }
  }
  // A type such as `Pick<Client['books'], 'GET'>` is no branch, but its keys are still ours.
  for (const method of methodsOf(routes)) {
    for (const read of references.properties.get(method)) {
      const holder = checker.getNonNullableType(checker.getTypeAtLocation(holderOf(read)))
      for (const part of partsOf(holder.getProperty(method))) flow.assignToRead(read, valueAt(part))
    }
  }
}

/**
 * The last resort, for a client that comes with no import and no type, such as a global. A read of
 * `something.books.GET` keeps each route whose keys may end that way.
 */
export function keepLookalikes(flow: Flow, { routes }: Outline): void {
  const alreadyKept = new Set(flow.kept)
  const unfollowedParts = [...flow.unfollowed.values()].flat()
  const unfollowed = new Set(unfollowedParts.flatMap((part) => part.operations))
  const methodReads = [...methodsOf(routes)].flatMap((key) => flow.references.properties.get(key))
  for (const read of methodReads) {
    const isUntyped = flow.checker.getTypeAtLocation(read).flags & ts.TypeFlags.Any
    if (!isUntyped || flow.reached.has(read)) continue
    const keys = keysOf(read, flow.checker)
    const alike = [...routes].filter(([, route]) => endAlike(keys, route.keys))
    // `props.branch.GET` is most likely a branch that could not be followed, and so is kept already.
    const isExplained = alike.some(([name]) => unfollowed.has(name))
    for (const [name, route] of alike) {
      const isSpelledOut = route.keys.length <= keys.length
      if (!alreadyKept.has(name) && (isSpelledOut || !isExplained))
        flow.giveUp(read, valueAt(route))
    }
  }
}

function methodsOf(routes: Outline['routes']): Set<string> {
  return new Set([...routes.values()].flatMap(({ keys }) => keys.slice(-1)))
}

/** The known keys at the end of a chain of reads. */
function keysOf(node: ts.Node, checker: ts.TypeChecker): string[] {
  if (!isAccess(node) && !ts.isBindingElement(node)) return []
  const key = keyOf(node, checker)
  return key === undefined ? [] : [...keysOf(unwrapped(holderOf(node)), checker), key]
}

/** Whether the shorter list is the end of the longer. */
function endAlike(first: readonly string[], second: readonly string[]): boolean {
  const length = Math.min(first.length, second.length)
  return first.slice(-length).every((key, index) => key === second.at(index - length))
}
