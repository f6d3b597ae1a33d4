// Where a value goes from an expression. Only what is listed here is followed: anything else, and
// any syntax that comes later, keeps every route below the value.
import { ts } from 'ts-morph'
import {
  bindParameter,
  followArgument,
  followCall,
  followReturn,
  followThen,
  isUntyped,
  libraryFunction,
  REACT,
} from './calls.ts'
import { assignToMember, assignToProperty } from './classes.ts'
import type { Flow } from './flow.ts'
import { isAccess, isWrapper, unwrapped } from './syntax.ts'
import { takeStep, type Value } from './value.ts'

const COMPARISONS = ['==', '===', '!=', '!==']
const CHOICES = ['&&', '||', '??', ',']
/** The operators whose result is never their left operand, if that is an object. */
const DISCARDS_LEFT = ['&&', ',', '=']
const ASSIGNMENTS = ['=', '&&=', '||=', '??=']

function followOperand(flow: Flow, node: ts.Expression, value: Value): boolean {
  const binary = node.parent as ts.BinaryExpression
  const operator = binary.operatorToken.getText()
  const isLeft = binary.left === node
  if (COMPARISONS.includes(operator) || (isLeft && DISCARDS_LEFT.includes(operator))) return true
  if (CHOICES.includes(operator)) return flow.evaluate(binary, value)
  if (!ASSIGNMENTS.includes(operator)) return false
  flow.evaluate(binary, value)
  if (isLeft) return true
  const target = unwrapped(binary.left)
  if (ts.isIdentifier(target)) return flow.bind(target, value)
  return isAccess(target) && assignToProperty(flow, target, value)
}

/** Whether a node only asks if the value is there, or drops it. */
function isTest(node: ts.Node): boolean {
  return (
    ts.isExpressionStatement(node) ||
    ts.isIfStatement(node) ||
    ts.isWhileStatement(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node)
  )
}

/** Whether a node is the dependencies of a React hook, which are only compared. */
function isDependencyList(flow: Flow, node: ts.Node): boolean {
  const call = node.parent
  if (!ts.isCallExpression(call) || call.arguments[1] !== node) return false
  return /^use(Effect|LayoutEffect|Memo|Callback)$/.test(libraryFunction(flow, call, REACT) ?? '')
}

/** Passes the value of an expression on to its parent. `false` if it cannot be followed there. */
export function follow(flow: Flow, node: ts.Expression, value: Value): boolean {
  const { parent } = node
  if (isAccess(parent)) {
    if (parent.expression !== node) return false
    const isThen = ts.isPropertyAccessExpression(parent) && parent.name.text === 'then'
    // An API may have a path segment of that name.
    const isPromise = isThen && !takeStep('then', value)
    return isPromise ? followThen(flow, parent, value) : flow.read(parent, value)
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const index = parent.arguments?.indexOf(node) ?? -1
    return index < 0 ? followCall(flow, parent, value) : followArgument(flow, parent, index, value)
  }
  if (ts.isVariableDeclaration(parent))
    return !isUntyped(flow, parent.type) && flow.bind(parent.name, value)
  if (ts.isBindingElement(parent)) return flow.bind(parent.name, value)
  if (ts.isParameter(parent)) return bindParameter(flow, parent, value)
  if (ts.isPropertyDeclaration(parent)) return assignToMember(flow, parent, value)
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return followReturn(flow, node, value)
  if (ts.isBinaryExpression(parent)) return followOperand(flow, node, value)
  if (ts.isConditionalExpression(parent))
    return parent.condition === node || flow.evaluate(parent, value)
  if (ts.isExportAssignment(parent)) return !parent.isExportEquals && flow.assign(parent, value)
  if (ts.isArrayLiteralExpression(parent)) return isDependencyList(flow, parent)
  if (ts.isAssertionExpression(parent) && isUntyped(flow, parent.type)) return false
  return isWrapper(parent) ? flow.evaluate(parent, value) : isTest(parent)
}
