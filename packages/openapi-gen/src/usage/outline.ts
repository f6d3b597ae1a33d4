import { ts } from 'ts-morph'

/** A branch of the client's tree, or one of its routes. */
export interface Part {
  /** The keys that lead to it from the root. */
  keys: readonly string[]
  /** None for a route. */
  children?: ReadonlyMap<string, Part>
  /** The names of the operations at or below it. */
  operations: readonly string[]
}

/** The tree of a generated client. */
export interface Outline {
  root: Part
  /** Each route, by the name of its operation. */
  routes: ReadonlyMap<string, Part>
  /** The part that each declaration of the `Client` interface stands for. */
  declarations: ReadonlyMap<ts.Node, Part>
}

/** Reads the tree back from the generated file, since its declarations are what the app's types point to. */
export function outlineOf(api: ts.SourceFile): Outline {
  const routes = new Map<string, Part>()
  const declarations = new Map<ts.Node, Part>()

  // A route is declared as `GET: UnitOf<typeof listBooks>`.
  const readRoute = (member: ts.PropertySignature, keys: string[]): Part => {
    const query = (member.type as ts.TypeReferenceNode).typeArguments?.[0] as ts.TypeQueryNode
    const name = query.exprName.getText()
    const route = { keys, operations: [name] }
    routes.set(name, route)
    declarations.set(member, route)
    return route
  }
  const readBranch = (node: ts.InterfaceDeclaration | ts.TypeLiteralNode, keys: string[]): Part => {
    const children = new Map<string, Part>()
    for (const member of node.members.filter(ts.isPropertySignature)) {
      const key = (member.name as ts.Identifier | ts.StringLiteral).text
      const child =
        member.type && ts.isTypeLiteralNode(member.type)
          ? readBranch(member.type, [...keys, key])
          : readRoute(member, [...keys, key])
      children.set(key, child)
    }
    const operations = [...children.values()].flatMap((child) => child.operations)
    const branch = { keys, children, operations }
    declarations.set(node, branch)
    return branch
  }
  const client = api.statements
    .filter(ts.isInterfaceDeclaration)
    .find(({ name }) => name.text === 'Client')
  // An API without operations has no such interface.
  const root = client ? readBranch(client, []) : { keys: [], children: new Map(), operations: [] }
  return { root, routes, declarations }
}
