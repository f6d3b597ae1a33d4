// Code that may use any route, since we cannot see into it.
import { relative } from 'node:path'
import type { ts } from 'ts-morph'
import type { App, AppFile } from './app/app.ts'

/** A package's name, or a name with a scheme such as `node:`. Anything else is a path or an alias. */
const PACKAGE = /^(@[\w.-]+\/)?\w/
const ASSET =
  /\.(css|s[ac]ss|less|styl|json|svg|png|jpe?g|gif|webp|avif|ico|woff2?|md|txt|wasm)(\?|$)/

/** What is left of a generated client after a build, even a minified one. */
const CLIENT_TRACES = [
  /fetchtree/,
  /\bwithDroppedRoutes\b|\(\s*\{\s*method: ?["'`]\w+["'`],\s*path: ?["'`]/,
]

/** Why an import may lead to code that uses the client unseen, if it may. */
function importProblem(
  app: App,
  specifier: ts.StringLiteralLike,
  importer: string,
): string | undefined {
  const { text } = specifier
  const target = app.resolver.resolve(text, importer)
  if (ASSET.test(text) || target?.isLibrary === false) return undefined
  if (app.resolver.mayHoldClient(text, importer)) return `found no source for ${text}`
  if (target || PACKAGE.test(text) || app.resolver.hasKnownPlace(text, importer)) return undefined
  const isDeclared = app.program.getTypeChecker().getSymbolAtLocation(specifier) !== undefined
  return isDeclared ? undefined : `no tsconfig resolves ${text}`
}

function blindSpotsOf(app: App, { path, source, script, imports }: AppFile): string[] {
  const name = relative('.', path)
  const isBuiltClient =
    /\.[cm]?js$/.test(path) && CLIENT_TRACES.every((trace) => trace.test(source.text))
  return [
    ...(isBuiltClient ? [`${name} (a built client whose source was not found)`] : []),
    ...(script?.unreadable ?? []).map(
      (offset) => `${name}:${script?.placeInSource(offset)} (cannot be parsed)`,
    ),
    ...imports.flatMap((specifier) => {
      const problem = importProblem(app, specifier, path)
      return problem ? [`${app.placeOf(specifier)} (${problem})`] : []
    }),
  ]
}

/** The place of each blind spot, with its cause. */
export function findBlindSpots(app: App): string[] {
  return [...app.files.values()].flatMap((file) => blindSpotsOf(app, file))
}
