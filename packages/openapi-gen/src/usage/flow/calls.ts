import { ts } from 'ts-morph'
import { assignToMember } from './classes.ts'
import type { Flow } from './flow.ts'
import {
  declarationOf,
  importSourceOf,
  isConst,
  resolveAlias,
  symbolOf,
  unwrapped,
} from './syntax.ts'
import { CALL, prependStep, takeStep, type Value } from './value.ts'

type Call = ts.CallExpression | ts.NewExpression
type Implementation = ts.FunctionLikeDeclaration & { body: ts.Node }

const isImplementation = (node: ts.Node | undefined): node is Implementation =>
  node !== undefined && ts.isFunctionLike(node) && 'body' in node && node.body !== undefined

/** The name of the function that is called, if it is imported from a module that matches. */
export function libraryFunction({ checker }: Flow, call: Call, module: RegExp): string | undefined {
  const callee = call.expression
  const isMember = ts.isPropertyAccessExpression(callee)
  const name = isMember ? callee.expression : callee
  const imported = ts.isIdentifier(name) ? symbolOf(name, checker)?.declarations?.[0] : undefined
  if (!imported || !module.test(importSourceOf(imported) ?? '')) return undefined
  if (isMember) return callee.name.text
  return ts.isImportSpecifier(imported) ? (imported.propertyName ?? imported.name).text : undefined
}

export const REACT: RegExp = /^(react|preact\/(hooks|compat))$/

/** What a declaration runs when it is called, if that can never be anything else. */
function implementationOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isClassLike(declaration))
    return declaration.members.filter(ts.isConstructorDeclaration).find(isImplementation)
  if (!ts.isVariableDeclaration(declaration)) return declaration
  const { initializer } = declaration
  return initializer && isConst(declaration) ? unwrapped(initializer) : undefined
}

/** Every function that a call may run, if all of them are in the app. */
function calleesOf({ app, checker, references }: Flow, call: Call): Implementation[] | undefined {
  const callee = unwrapped(call.expression)
  if (isImplementation(callee)) return [callee]
  const symbol = checker.getSymbolAtLocation(callee)
  const declarations = (symbol && resolveAlias(symbol, checker).declarations) ?? []
  const found = declarations.map(implementationOf).find(isImplementation)
  if (!found || !app.fileOf(found)) return undefined
  if (!ts.isMethodDeclaration(found)) return ts.isAccessor(found) ? undefined : [found]
  // Any object with a method of that name may stand in for this one.
  const methods: readonly ts.Node[] = references.members.get(found.name.getText())
  const areAllMethods = methods.every((member) => member.kind === ts.SyntaxKind.MethodDeclaration)
  return areAllMethods ? [found, ...methods.filter(isImplementation)] : undefined
}

/** Whether a type says nothing of its value: `any`, or a type parameter. */
export function isUntyped({ checker }: Flow, type: ts.TypeNode | undefined): boolean {
  if (!type) return false
  return (
    type.kind === ts.SyntaxKind.AnyKeyword || checker.getTypeFromTypeNode(type).isTypeParameter()
  )
}

/** A parameter gets this value. */
export function bindParameter(
  flow: Flow,
  parameter: ts.ParameterDeclaration,
  value: Value,
): boolean {
  if (parameter.dotDotDotToken || isUntyped(flow, parameter.type)) return false
  const isField = ts.isParameterPropertyDeclaration(parameter, parameter.parent)
  return flow.bind(parameter.name, value) && (!isField || assignToMember(flow, parameter, value))
}

function passTo(flow: Flow, callee: Implementation, index: number, value: Value): boolean {
  const parameter = callee.parameters.filter(({ name }) => name.getText() !== 'this')[index]
  if (!parameter || /\barguments\b/.test(callee.body.getText())) return false
  return bindParameter(flow, parameter, value)
}

/** The value is an argument of a call. */
export function followArgument(flow: Flow, call: Call, index: number, value: Value): boolean {
  // `queryKey(client.users)` only reads where the branch is.
  if (libraryFunction(flow, call, /\/tanstack$/) === 'queryKey') return true
  // `useMemo(create)` gives what `create()` does.
  if (libraryFunction(flow, call, REACT) === 'useMemo') return followCall(flow, call, value)
  if (call.arguments?.slice(0, index).some(ts.isSpreadElement)) return false
  return calleesOf(flow, call)?.every((callee) => passTo(flow, callee, index, value)) ?? false
}

/** The value is called. */
export function followCall(flow: Flow, call: Call, value: Value): boolean {
  const result = takeStep(CALL, value)
  return result !== undefined && flow.evaluate(call, result)
}

/** The value is a promise, and this is its `then`. */
export function followThen(flow: Flow, then: ts.Expression, value: Value): boolean {
  const call = then.parent
  const [callback] = ts.isCallExpression(call) && call.expression === then ? call.arguments : []
  return isImplementation(callback) && passTo(flow, callback, 0, value)
}

/** The value is returned from the function around a node. */
export function followReturn(flow: Flow, node: ts.Node, value: Value): boolean {
  const owner = ts.findAncestor(node.parent, ts.isFunctionLike)
  if (!isImplementation(owner) || owner.asteriskToken) return false
  const returning = prependStep(CALL, value)
  if (ts.isArrowFunction(owner)) return flow.evaluate(owner, returning)
  // One with a name can also be called by that, which is not followed.
  if (ts.isFunctionExpression(owner)) return !owner.name && flow.evaluate(owner, returning)
  if (ts.isFunctionDeclaration(owner)) {
    const symbol = owner.name && symbolOf(owner.name, flow.checker)
    return flow.assign(declarationOf(symbol) ?? owner, returning)
  }
  if (!ts.isClassLike(owner.parent)) return false
  return assignToMember(flow, owner, ts.isGetAccessor(owner) ? value : returning)
}
