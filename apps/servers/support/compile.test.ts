import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

const ROOT = fileURLToPath(new URL('..', import.meta.url))

it('compiles the calls against the generated clients', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--pretty', 'false']
  expect(() => execFileSync(process.execPath, tsc, { cwd: ROOT, stdio: 'inherit' })).not.toThrow()
})

const FILES = ['fastapi', 'django', 'nest', 'fastify'].flatMap((name) => [
  `${name}/${name}.test.ts`,
  `${name}/mended.test.ts`,
])

it.each(FILES)('needs no cast in %s', (file) => {
  const text = readFileSync(ROOT + file, 'utf8')
  const casts: string[] = text.match(/@ts-\w+/g) ?? []
  const visit = (node: ts.Node): void => {
    const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node)
    if (isCast || node.kind === ts.SyntaxKind.AnyKeyword) casts.push(node.getText())
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('calls.ts', text, ts.ScriptTarget.Latest, true))
  expect(casts).toEqual([])
})
