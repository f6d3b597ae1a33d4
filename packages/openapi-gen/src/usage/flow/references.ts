import { ts } from 'ts-morph'
import type { App } from '../app/app.ts'
import { isImportCall } from '../app/imports.ts'
import { isGlobImport, mayLoad } from './loaded-modules.ts'
import {
  type Access,
  declarationOf,
  importSourceOf,
  isAccess,
  isReference,
  keyOf,
  nameOf,
  resolveAlias,
  symbolOf,
} from './syntax.ts'

/** A list for each key. An item without a key is dropped. */
class MultiMap<Key, Item> {
  readonly #lists = new Map<Key | undefined, Item[]>()

  add(key: Key | undefined, item: Item): void {
    if (key === undefined) return
    const list = this.#lists.get(key)
    if (list) list.push(item)
    else this.#lists.set(key, [item])
  }

  get(key: Key | undefined): readonly Item[] {
    return this.#lists.get(key) ?? []
  }
}

/** Where the app reads each variable, module and property. */
export class References {
  /** The expressions that read a declaration, or load a module. */
  readonly readers = new MultiMap<ts.Node, ts.Expression>()
  /** The calls of `import.meta.glob` that may load a module. */
  readonly globs = new MultiMap<ts.Node, ts.Expression>()
  /** The modules that export a declaration, and the name that each gives it. */
  readonly exporters = new MultiMap<ts.Node, { module: ts.Node; name: string }>()
  /** Names that no code declares. A framework such as Nuxt imports them by itself. */
  readonly undeclared = new MultiMap<string, ts.Identifier>()
  /** Names whose import leads nowhere, by the name that is imported. */
  readonly unresolved = new MultiMap<string, ts.Identifier>()
  /** The reads of a property of any object, by its key. */
  readonly properties = new MultiMap<string, Access | ts.BindingElement>()
  /** The reads whose key is not known. */
  readonly computedProperties: (Access | ts.BindingElement)[] = []
  /** The members of all classes and object literals, by name. */
  readonly members = new MultiMap<string, ts.ClassElement | ts.ObjectLiteralElement>()
  /** Every expression and destructuring whose type may be a part of the client. */
  readonly typed: (ts.Expression | ts.ObjectBindingPattern)[] = []
  readonly #app: App
  readonly #checker: ts.TypeChecker
  readonly #modules: readonly ts.SourceFile[]

  constructor(app: App, generated: readonly ts.SourceFile[]) {
    this.#app = app
    this.#checker = app.program.getTypeChecker()
    const sources = [...app.files.values()].map(({ source }) => source)
    this.#modules = [...generated, ...sources]
    for (const module of this.#modules) this.#addExports(module)
    for (const source of sources) this.#visit(source)
  }

  #visit = (node: ts.Node): void => {
    const isType = ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)
    const isDeclaredType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
    const isImportOrExport = ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
    if (isType || isDeclaredType || isImportOrExport) return

    if (ts.isIdentifier(node) && isReference(node)) this.#addName(node)
    else if (isImportCall(node) || isGlobImport(node)) this.#addImportCall(node)
    else if (isAccess(node) || ts.isBindingElement(node)) this.#addProperty(node)
    else if (ts.isModuleDeclaration(node)) this.#addExports(node.name)
    else if ((ts.isClassElement(node) || ts.isObjectLiteralElement(node)) && node.name)
      this.members.add(nameOf(node.name, this.#checker), node)
    if (isAccess(node) || ts.isCallExpression(node) || ts.isObjectBindingPattern(node))
      this.typed.push(node)
    ts.forEachChild(node, this.#visit)
  }

  #addExports(node: ts.Node): void {
    const symbol = this.#checker.getSymbolAtLocation(node)
    const module = declarationOf(symbol)
    if (!symbol || !module) return
    for (const exported of this.#checker.getExportsOfModule(symbol)) {
      const declaration = declarationOf(resolveAlias(exported, this.#checker))
      this.exporters.add(declaration, { module, name: exported.name })
    }
  }

  #addName(name: ts.Identifier): void {
    this.typed.push(name)
    const symbol = symbolOf(name, this.#checker)
    const own = declarationOf(symbol)
    const target = symbol && declarationOf(resolveAlias(symbol, this.#checker))
    for (const declaration of new Set([own, target])) this.readers.add(declaration, name)
    if (!own || !this.#app.fileOf(own)) this.undeclared.add(name.text, name)
    else if (!target && ts.isImportSpecifier(own)) this.#addUnresolved(own, name)
  }

  #addUnresolved(imported: ts.ImportSpecifier, name: ts.Identifier): void {
    const text = importSourceOf(imported) ?? ''
    const path = this.#app.fileOf(name)?.path ?? ''
    // A file that is not there yet, such as the client of another API, exports nothing of ours.
    if (this.#app.resolver.hasKnownPlace(text, path) && !this.#app.moduleOf(text, path)) return
    this.unresolved.add((imported.propertyName ?? imported.name).text, name)
  }

  #addImportCall(call: ts.CallExpression): void {
    const [specifier] = call.arguments
    const importer = this.#app.fileOf(call)?.path
    if (!specifier || importer === undefined) return
    const isGlob = isGlobImport(call)
    if (ts.isStringLiteralLike(specifier) && !isGlob) {
      this.readers.add(this.#app.moduleOf(specifier.text, importer), call)
      return
    }
    const loaders = isGlob ? this.globs : this.readers
    for (const module of this.#modules) {
      const path = this.#app.fileOf(module)?.path ?? module.fileName
      if (mayLoad(specifier, importer, path)) loaders.add(module, call)
    }
  }

  #addProperty(node: Access | ts.BindingElement): void {
    if (ts.isArrayBindingPattern(node.parent)) return
    const key = keyOf(node, this.#checker)
    if (key === undefined) this.computedProperties.push(node)
    else this.properties.add(key, node)
  }
}
