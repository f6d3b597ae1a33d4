import { ts } from 'ts-morph'

/** The declarations of a generated `api.ts`, each with the names of the operations that it leads to. */
export interface Outline {
  /** The `Client` interface and each type literal inside it. */
  branches: Map<ts.Node, string[]>
  /** Each method key of the tree, and each operation's own export. */
  leaves: Map<ts.Node, string>
}

/** Reads the tree back from the generated file, since its declarations are what the app's types point to. */
export function outlineOf(
  api: ts.SourceFile,
  index: ts.SourceFile,
  operationNames: ReadonlySet<string>,
): Outline {
  const outline: Outline = { branches: new Map(), leaves: new Map() }
  // A namespace import of either file leads to every operation.
  for (const file of [api, index]) outline.branches.set(file, [...operationNames])
  const readBranch = (branch: ts.InterfaceDeclaration | ts.TypeLiteralNode): string[] => {
    const names = branch.members.filter(ts.isPropertySignature).flatMap((member) => {
      if (member.type && ts.isTypeLiteralNode(member.type)) return readBranch(member.type)
      const query = (member.type as ts.TypeReferenceNode).typeArguments?.[0] as ts.TypeQueryNode
      outline.leaves.set(member, query.exprName.getText())
      return [query.exprName.getText()]
    })
    outline.branches.set(branch, names)
    return names
  }
  for (const statement of api.statements) {
    if (ts.isInterfaceDeclaration(statement) && statement.name.text === 'Client')
      readBranch(statement)
    for (const declaration of ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : []) {
      const name = declaration.name.getText()
      if (operationNames.has(name)) outline.leaves.set(declaration, name)
    }
  }
  return outline
}
