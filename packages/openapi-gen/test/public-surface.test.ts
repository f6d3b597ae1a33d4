// A change to these snapshots is a change for users. Update them with `npm test -- -u`.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { helpText } from '../src/cli/help.ts'

/** An entry point's exports, and every declaration of ours that their types reach, without comments. */
function surfaceOf(entry: string): string {
  const path = fileURLToPath(new URL(entry, import.meta.url))
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(path)!)!,
  )
  const reached = new Set<ts.Node>()
  const reach = (symbol: ts.Symbol | undefined) => {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration
      const isOurs =
        statement.parent &&
        ts.isSourceFile(statement.parent) &&
        !statement.parent.fileName.includes('node_modules')
      if (!isOurs || reached.has(statement)) continue
      reached.add(statement)
      const visit = (node: ts.Node): void =>
        ts.isIdentifier(node)
          ? reach(checker.getSymbolAtLocation(node))
          : ts.forEachChild(node, visit)
      visit(statement)
    }
  }
  exported.forEach(reach)
  const printer = ts.createPrinter({ removeComments: true })
  const declarations = [...reached].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  )
  return `${exported
    .map(({ name }) => `export ${name}`)
    .sort()
    .join('\n')}\n\n${declarations.sort().join('\n')}\n`
}

it.each([
  ['fetch', '../../fetch/dist/index.d.mts'],
  ['fetch-codegen', '../../fetch/dist/codegen.d.mts'],
  ['fetch-server', '../../fetch/dist/server.d.mts'],
  ['fetch-tanstack', '../../fetch/dist/tanstack.d.mts'],
  ['fetch-msw', '../../fetch/dist/msw.d.mts'],
  ['fetch-zod', '../../fetch/dist/zod.d.mts'],
  ['fetch-zod-mini', '../../fetch/dist/zod-mini.d.mts'],
  ['openapi-gen', '../dist/index.d.mts'],
])('keeps the public types of %s', async (name, entry) => {
  await expect(surfaceOf(entry)).toMatchFileSnapshot(`../../../api/${name}.txt`)
})

it('keeps the flags of the command', async () => {
  await expect(`${helpText()}\n`).toMatchFileSnapshot('../../../api/flags.txt')
})
