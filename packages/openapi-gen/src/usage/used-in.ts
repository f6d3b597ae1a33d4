import { relative } from 'node:path'
import type { ts } from 'ts-morph'
import { GenerateError, type Warning } from '../shared/problems.ts'
import { App } from './app/app.ts'
import { realPath } from './app/paths.ts'
import { searchApp } from './app/search.ts'
import { findBlindSpots } from './blind-spots.ts'
import { Flow } from './flow/flow.ts'
import { follow } from './flow/follow.ts'
import { References } from './flow/references.ts'
import { keepLookalikes, startAtExports, startAtTypes } from './flow/sources.ts'
import { outlineOf } from './outline.ts'

/** What to look through, and for which client. */
export interface UsageQuery {
  globs: readonly string[]
  /** What the globs are relative to. */
  cwd: string
  /** Where the client is generated. */
  directory: string
  /** The generated files, with every operation's types. */
  files: ReadonlyMap<string, Buffer>
  onFile?: ((path: string) => void) | undefined
  /** Given a function that lists the files of the search, so that a watcher can notice new ones. */
  onSearch?: ((list: () => string[]) => void) | undefined
}

/** The operations that an app may use. */
export interface Usage {
  names: ReadonlySet<string>
  warnings: Warning[]
}

const WARNINGS = {
  'unfollowed-use':
    'This use of the client cannot be followed, so every route below it keeps its code.',
  'unreadable-code':
    'This code may use any route, and cannot be read. So every route keeps its code.',
  'outside-used-in':
    'This file uses the client, but --used-in does not match it. Its routes are kept. Add it to the glob, or exclude it with a glob that starts with "!".',
}

function warning(kind: keyof typeof WARNINGS, places: readonly string[]): Warning[] {
  const sorted = [...new Set(places)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  return places.length ? [{ kind, message: WARNINGS[kind], places: sorted }] : []
}

/** Finds the operations that the files of an app use. In doubt, an operation counts as used. */
export function findUsage({ globs, cwd, files, onFile, onSearch, ...query }: UsageQuery): Usage {
  const directory = realPath(query.directory)
  const shown = globs.join(', ')
  const search = () => searchApp(globs, cwd, directory)
  onSearch?.(() => {
    const { matched, nearby } = search()
    return [...matched, ...nearby]
  })
  const { matched, nearby } = search()
  if (matched.length === 0) throw new GenerateError(`--used-in "${shown}" matches no file.`)

  const texts = new Map([...files].map(([name, bytes]) => [name, bytes.toString()]))
  const app = new App([...matched, ...nearby], directory, texts, onFile)
  const generated = (name: string) =>
    app.program.getSourceFile(`${directory}/${name}`) as ts.SourceFile
  const api = generated('api.ts')
  const outline = outlineOf(api)
  const flow = new Flow(app, new References(app, [api, generated('index.ts')]))
  startAtExports(flow, api, outline)
  startAtTypes(flow, outline)
  flow.run(follow)
  const blindSpots = findBlindSpots(app)
  if (blindSpots.length === 0) keepLookalikes(flow, outline)

  const nodes = [...flow.reached.keys(), ...flow.unfollowed.keys()]
  const users = new Set(nodes.flatMap((node) => app.fileOf(node)?.path ?? []))
  if (users.size === 0 && blindSpots.length === 0) {
    throw new GenerateError(
      `No file in --used-in "${shown}" uses the client in ${query.directory}. Check the glob, and that the tsconfig resolves the import.`,
    )
  }
  const unfollowed = [...flow.unfollowed.keys()].map((node) => app.placeOf(node))
  const outside = nearby.filter((path) => users.has(path)).map((path) => relative('.', path))
  return {
    names: blindSpots.length ? new Set(outline.routes.keys()) : flow.kept,
    warnings: [
      ...warning('unreadable-code', blindSpots),
      ...warning('unfollowed-use', unfollowed),
      ...warning('outside-used-in', outside),
    ],
  }
}
