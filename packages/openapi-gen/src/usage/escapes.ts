import { ts } from 'ts-morph'

/** What judging a use needs to know. */
export interface UseContext {
  checker: ts.TypeChecker
  /** Whether a declaration is in a file that we scan, so that uses inside it are seen. */
  isScanned(node: ts.Node): boolean
  /** Whether a type is a part of the client, so that later uses of such a value are seen. */
  isFollowable(type: ts.Type | undefined): boolean
}

function isFollowedArgument(
  argument: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
  context: UseContext,
): boolean {
  const signature = context.checker.getResolvedSignature(call)?.declaration
  if (!signature || ts.isJSDocSignature(signature)) return false
  // `queryKey(client.users)` only reads where the branch is.
  if (signature.name?.getText() === 'queryKey' && !context.isScanned(signature)) return true
  const parameter = signature.parameters[call.arguments?.indexOf(argument) ?? -1]
  const hasBody = 'body' in signature && signature.body !== undefined
  return (
    Boolean(parameter) &&
    hasBody &&
    context.isScanned(signature) &&
    context.isFollowable(context.checker.getTypeAtLocation(parameter as ts.Node))
  )
}

function isFollowedResult(node: ts.Node, context: UseContext): boolean {
  const owner = ts.findAncestor(node.parent, ts.isFunctionLike)
  const signature = owner && context.checker.getSignatureFromDeclaration(owner)
  const returned = signature && context.checker.getAwaitedType(signature.getReturnType())
  if (!owner || !context.isFollowable(returned)) return false
  // A function that is handed to other code returns there. We see that only in the call's result.
  if (ts.isCallExpression(owner.parent))
    return context.isFollowable(context.checker.getTypeAtLocation(owner.parent))
  return (
    !ts.isObjectLiteralExpression(owner.parent) &&
    !ts.isPropertyAssignment(owner.parent) &&
    !ts.isJsxExpression(owner.parent)
  )
}

/**
 * Whether all that can happen to a branch after this use will be seen elsewhere: the use picks one
 * key, or the value goes on under the same type in code that we scan.
 */
export function isFollowed(node: ts.Expression, context: UseContext): boolean {
  const { parent } = node
  const keepsType = (target: ts.Node): boolean =>
    context.isFollowable(context.checker.getTypeAtLocation(target))

  if (ts.isPropertyAccessExpression(parent)) return true
  if (ts.isElementAccessExpression(parent))
    return context.checker.getTypeAtLocation(parent.argumentExpression).isStringLiteral()
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent)
  ) {
    // Without an annotation, the name or the pattern has the value's own type.
    const annotation = 'type' in parent ? parent.type : undefined
    return !annotation || keepsType(annotation)
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return isFollowedArgument(node, parent, context)
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return isFollowedResult(node, context)
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText()
    if (/^[!=]==?$/.test(operator) || (operator === '&&' && parent.left === node)) return true
    if (operator.endsWith('='))
      return (
        !ts.isObjectLiteralExpression(parent.left) &&
        (parent.left === node || keepsType(parent.left))
      )
    return keepsType(parent)
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === node || keepsType(parent)
  if (isWrapper(parent)) return keepsType(parent)
  return (
    ts.isExpressionStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isExportAssignment(parent)
  )
}

/** Whether a node is an expression that only passes its operand on. */
export function isWrapper(node: ts.Node): node is ts.Expression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
}
