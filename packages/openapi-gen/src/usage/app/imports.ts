import { ts } from 'ts-morph'

/** Whether a node is a call of `import` or `require`. */
export function isImportCall(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node)) return false
  const callee = node.expression
  return (
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && callee.text === 'require')
  )
}

function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (isImportCall(node)) return node.arguments[0]
  if (ts.isExternalModuleReference(node)) return node.expression
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier
  if (!ts.isImportDeclaration(node)) return undefined
  const isTypeOnly = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
  return isTypeOnly ? undefined : node.moduleSpecifier
}

/** The specifiers of a file's imports that load code. */
export function importsOf(file: ts.SourceFile): ts.StringLiteralLike[] {
  const imports: ts.StringLiteralLike[] = []
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier)) imports.push(specifier)
    ts.forEachChild(node, visit)
  }
  visit(file)
  return imports
}
