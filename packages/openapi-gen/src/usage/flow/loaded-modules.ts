// The modules that a call may load when it does not name one.
import { dirname, resolve } from 'node:path'
import { ts } from 'ts-morph'
import { SCRIPT } from '../app/paths.ts'

/** Whether a node is a call of Vite's `import.meta.glob`. */
export function isGlobImport(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    ts.isMetaProperty(node.expression.expression) &&
    node.expression.name.text === 'glob'
  )
}

/** A specifier as a glob, with `*` for whatever is computed. */
function globOf(specifier: ts.Expression): string {
  if (ts.isStringLiteralLike(specifier)) return specifier.text
  if (!ts.isTemplateExpression(specifier)) return '*'
  const { head, templateSpans } = specifier
  return [head, ...templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('*')
}

/** Whether a computed specifier, a glob or a list of globs may load a file, by folder and extension. */
export function mayLoad(specifier: ts.Expression, importer: string, path: string): boolean {
  if (ts.isArrayLiteralExpression(specifier))
    return specifier.elements.some((element) => mayLoad(element, importer, path))
  const glob = globOf(specifier)
  const extension = /\.\w+$/.exec(glob)?.[0] ?? ''
  // `./a.js` may stand for `a.ts`, so one script's extension is as good as another's.
  const hasExtension = SCRIPT.test(extension) ? SCRIPT.test(path) : path.endsWith(extension)
  if (glob.startsWith('!') || !hasExtension) return false
  // What comes before the first wildcard.
  const start = glob.replace(/[*?{[(].*/s, '')
  if (start.startsWith('.')) return resolve(path).startsWith(resolve(dirname(importer), start))
  // An alias or the project's root comes first, so only the folders after it are known.
  return path.includes(start.replace(/^[^/]*/, ''))
}
