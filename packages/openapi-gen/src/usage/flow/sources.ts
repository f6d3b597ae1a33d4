// Where the client enters the app.
import { ts } from 'ts-morph'
import type { Outline, Part } from '../outline.ts'
import type { Flow } from './flow.ts'
import { type Access, declarationOf, isAccess, keyOf, unwrapped } from './syntax.ts'
import { behind, CALL, valueAt } from './value.ts'

/** The exports of the generated `api.ts`. */
export function startAtExports(flow: Flow, api: ts.SourceFile, { root, routes }: Outline): void {
  const values = new Map([...routes].map(([name, route]) => [name, valueAt(route)]))
  values.set('api', valueAt(root)).set('createClient', behind(CALL, valueAt(root)))
  const module = flow.checker.getSymbolAtLocation(api) as ts.Symbol
  for (const symbol of flow.checker.getExportsOfModule(module)) {
    const [declaration, value] = [declarationOf(symbol), values.get(symbol.name)]
    if (declaration && value) flow.hold(declaration, value)
  }
}

/** What has the client's types, for an app that is handed a client by code that we do not see. */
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
      for (const part of partsOf(holder.getProperty(method))) flow.deliver(read, valueAt(part))
    }
  }
}

/**
 * The last resort, for a client that comes with no import and no type, such as a global. A read of
 * `something.books.GET` keeps each route whose keys may end that way.
 */
export function keepLookalikes(flow: Flow, { routes }: Outline): void {
  const known = new Set(flow.kept)
  const lost = new Set([...flow.unfollowed.values()].flat().flatMap((part) => part.operations))
  for (const read of [...methodsOf(routes)].flatMap((key) => flow.references.properties.get(key))) {
    const isUntyped = flow.checker.getTypeAtLocation(read).flags & ts.TypeFlags.Any
    if (!isUntyped || flow.reached.has(read)) continue
    const keys = keysOf(read, flow.checker)
    const alike = [...routes].filter(([, route]) => endAlike(keys, route.keys))
    // `props.branch.GET` is most likely a branch that was lost from sight, and is kept already.
    const isExplained = alike.some(([name]) => lost.has(name))
    for (const [name, route] of alike) {
      const isSpelledOut = route.keys.length <= keys.length
      if (!known.has(name) && (isSpelledOut || !isExplained)) flow.giveUp(read, valueAt(route))
    }
  }
}

function methodsOf(routes: Outline['routes']): Set<string> {
  return new Set([...routes.values()].flatMap(({ keys }) => keys.slice(-1)))
}

function holderOf(read: Access | ts.BindingElement): ts.Node {
  return isAccess(read) ? read.expression : read.parent
}

/** The known keys at the end of a chain of reads. */
function keysOf(node: ts.Node, checker: ts.TypeChecker): string[] {
  if (!isAccess(node) && !ts.isBindingElement(node)) return []
  const key = keyOf(node, checker)
  return key === undefined ? [] : [...keysOf(unwrapped(holderOf(node)), checker), key]
}

function endAlike(first: readonly string[], second: readonly string[]): boolean {
  const length = Math.min(first.length, second.length)
  return first.slice(-length).every((key, index) => key === second.at(index - length))
}
