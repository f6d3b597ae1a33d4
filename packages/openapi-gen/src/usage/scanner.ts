import { relative } from 'node:path'
import { ts } from 'ts-morph'
import { isFollowed, isWrapper, type UseContext } from './escapes.ts'
import type { Outline } from './outline.ts'

/** The operations that an app uses. */
export interface Usage {
  names: Set<string>
  /** Each `file:line:column` where a use could not be followed, so that its whole subtree was kept. */
  unfollowed: string[]
}

function isValue(node: ts.Node): node is ts.Expression {
  if (!ts.isIdentifier(node)) {
    return (
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isCallExpression(node) ||
      ts.isConditionalExpression(node) ||
      ts.isBinaryExpression(node) ||
      isWrapper(node)
    )
  }
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node }
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    (parent.name !== node && parent.propertyName !== node)
  )
}

/** Follows the client through the app by its types, which see through aliases, imports and hooks. */
export class Scanner implements UseContext {
  readonly usage: Usage = { names: new Set(), unfollowed: [] }
  readonly checker: ts.TypeChecker
  sawClient = false
  readonly #outline: Outline
  readonly #scanned: Set<ts.SourceFile>

  constructor(checker: ts.TypeChecker, outline: Outline, scanned: Set<ts.SourceFile>) {
    this.checker = checker
    this.#outline = outline
    this.#scanned = scanned
  }

  isScanned = (node: ts.Node): boolean => this.#scanned.has(node.getSourceFile())

  isFollowable = (type: ts.Type | undefined): boolean => {
    const present = type && this.checker.getNonNullableType(type)
    return (
      Boolean(present) &&
      (present?.isUnion() ? present.types : [present as ts.Type]).every(
        (member) => this.#namesBelow(member) !== undefined,
      )
    )
  }

  visit = (node: ts.Node): void => {
    if (
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
    )
      return
    if (ts.isObjectBindingPattern(node)) this.#destructuring(node)
    else if (isValue(node)) this.#expression(node)
    ts.forEachChild(node, this.visit)
  }

  #namesBelow(type: ts.Type): string[] | undefined {
    if (type.isUnionOrIntersection()) {
      const found = type.types
        .map((member) => this.#namesBelow(member))
        .filter((names) => names !== undefined)
      return found.length ? found.flat() : undefined
    }
    const [declaration] = type.symbol?.declarations ?? []
    return declaration && this.#outline.branches.get(declaration)
  }

  #use(symbol: ts.Symbol | undefined): void {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target?.declarations ?? []) {
      const name = this.#outline.leaves.get(declaration)
      if (name) this.usage.names.add(name)
    }
  }

  #keepAll(names: readonly string[] | undefined, node: ts.Node): void {
    if (!names) return
    for (const name of names) this.usage.names.add(name)
    const file = node.getSourceFile()
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart())
    this.usage.unfollowed.push(
      `${relative(process.cwd(), file.fileName)}:${line + 1}:${character + 1}`,
    )
  }

  #useKey(holder: ts.Type, key: string): void {
    this.#use(this.checker.getNonNullableType(holder).getProperty(key))
  }

  #destructuring(pattern: ts.ObjectBindingPattern): void {
    const type = this.checker.getTypeAtLocation(pattern)
    for (const element of pattern.elements) {
      const key = element.propertyName ?? element.name
      if (!element.dotDotDotToken && (ts.isIdentifier(key) || ts.isStringLiteral(key)))
        this.#useKey(type, key.text)
      else this.#keepAll(this.#namesBelow(type), element)
    }
  }

  #expression(node: ts.Expression): void {
    const { checker } = this
    if (ts.isElementAccessExpression(node)) {
      const key = checker.getTypeAtLocation(node.argumentExpression)
      if (key.isStringLiteral()) this.#useKey(checker.getTypeAtLocation(node.expression), key.value)
    } else if (ts.isShorthandPropertyAssignment(node.parent))
      this.#use(checker.getShorthandAssignmentValueSymbol(node.parent))
    else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      this.#use(checker.getSymbolAtLocation(node))

    const type = checker.getTypeAtLocation(node)
    const names = this.#namesBelow(type)
    this.sawClient ||= names !== undefined
    if (names && !isFollowed(node, this)) this.#keepAll(names, node)
  }
}
