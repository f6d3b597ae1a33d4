import { ts } from 'ts-morph'

/** Whether a node is an expression that only passes its operand on. */
export function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  )
}

export function unwrapped(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node
}

/** Whether an identifier reads a variable, as opposed to declaring one or naming a property. */
export function isReference(node: ts.Identifier): boolean {
  const parent: ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node } = node.parent
  if (ts.isShorthandPropertyAssignment(parent)) return true
  return ![parent.name, parent.propertyName, parent.label].includes(node)
}

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
}

/** The object that a key is read from, or the pattern that destructures it. */
export function holderOf(read: Access | ts.BindingElement): ts.Node {
  return isAccess(read) ? read.expression : read.parent
}

/** Whether a declaration is that of a `const`. */
export function isConst(node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0
  )
}

/** The specifier of the import statement that declares a name, if one does. */
export function importSourceOf(declaration: ts.Node): string | undefined {
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier
  return specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined
}

/** The text of a key that is written out or is a constant. Its type is no proof: a cast can lie. */
function constantText(node: ts.Node, checker: ts.TypeChecker, seen: ts.Node[]): string | undefined {
  const value = unwrapped(node)
  if (ts.isStringLiteralLike(value) || ts.isNumericLiteral(value)) return value.text
  const symbol = checker.getSymbolAtLocation(value)
  const declaration = symbol && resolveAlias(symbol, checker).valueDeclaration
  if (!declaration || seen.includes(declaration)) return undefined
  const isConstant = ts.isEnumMember(declaration) || isConst(declaration)
  if (!isConstant || !declaration.initializer) return undefined
  return constantText(declaration.initializer, checker, [...seen, declaration])
}

/** The text of a property's name, unless it is computed at run time. */
export function nameOf(name: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (ts.isMemberName(name)) return name.text
  return constantText(ts.isComputedPropertyName(name) ? name.expression : name, checker, [])
}

/** The key that an access or a part of a destructuring reads, unless it is computed or a rest. */
export function keyOf(
  node: Access | ts.BindingElement,
  checker: ts.TypeChecker,
): string | undefined {
  if (ts.isElementAccessExpression(node)) return constantText(node.argumentExpression, checker, [])
  if (ts.isPropertyAccessExpression(node)) return node.name.text
  return node.dotDotDotToken ? undefined : nameOf(node.propertyName ?? node.name, checker)
}

/** What an import or a re-export stands for in the end. */
export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** The variable, function, class or import that a name stands for where it is written. */
export function symbolOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  return checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
}

/** The one node that stands for a symbol. */
export function declarationOf(symbol: ts.Symbol | undefined): ts.Node | undefined {
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0]
}
