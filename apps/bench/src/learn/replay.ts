// Replays recordings through a generated client, so that the verdicts are not those of `learn` itself.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FetchValidationError } from '@fetchtree/fetch'
import { generate } from '@fetchtree/openapi-gen'
import type { Generated } from '../corpus/exercise.ts'
import { CACHE, githubFile } from '../downloads.ts'
import { loadGenerated } from '../load.ts'
import { mustRun, type Run } from '../measure.ts'
import { emptyDirectory, OUR_COMMAND } from '../project.ts'
import { harOf, type Recording, textOf } from './recordings.ts'

/** An empty folder for one experiment. */
export function scratch(name: string): string {
  return emptyDirectory(CACHE, 'learn', name)
}

/** Runs the command on some calls. It writes `overlay.json` into the folder. */
export function learn(directory: string, recordings: readonly Recording[]): Run {
  writeFileSync(join(directory, 'traffic.har'), harOf(recordings))
  const flags = ['--traffic', 'traffic.har', '--overlay', 'overlay.json', '--verbose']
  return mustRun([OUR_COMMAND, 'learn', '-i', githubFile(), ...flags], directory)
}

export function actionsIn(directory: string): object[] {
  return JSON.parse(readFileSync(join(directory, 'overlay.json'), 'utf8')).actions
}

/** The paths at which a client refuses a call's response or JSON body. Nothing, if it has no such route. */
export type Replay = (recording: Recording) => Promise<string[] | undefined>

interface Route {
  method: string
  path: string
  unit: { safe(input: object): Promise<unknown> }
}

function routesOf(branch: object, path = ''): Route[] {
  return Object.entries(branch).flatMap(([key, node]) =>
    typeof node === 'function'
      ? [{ method: key, path: path || '/', unit: node }]
      : routesOf(node, `${path}/${key.replace(/^\$(.*)/, '{$1}')}`),
  )
}

/** Generates GitHub's client into a folder, with the overlay that is there if `isMended`. */
export async function replayer(directory: string, isMended: boolean): Promise<Replay> {
  const overlay = isMended ? [join(directory, 'overlay.json')] : []
  const output = join(directory, 'api')
  await generate({
    input: githubFile(),
    output,
    overlay,
    tsNocheck: 'never',
    importExtension: 'none',
  })
  const { createClient } = await loadGenerated<Generated>(output)
  let answer = new Response()
  let errors: FetchValidationError[] = []
  const onInvalid = (error: FetchValidationError) => errors.push(error)
  const client = createClient({ fetch: async () => answer, validate: 'warn', onInvalid })
  const routes = routesOf(client).map((route) => {
    // In GitHub's API, a last `{path}` or `{ref}` may hold slashes.
    const source = route.path.replace(/\{(path|ref)\}$/, '.*').replace(/\{[^}]+\}/g, '[^/]+')
    const literals = route.path.replace(/\{[^}]+\}/g, '').length
    return { ...route, literals, pattern: new RegExp(`^${source}$`) }
  })
  routes.sort((a, b) => b.literals - a.literals)

  return async (recording) => {
    const { method, url, status, type, requestBody } = recording
    const { pathname } = new URL(url)
    const route = routes.find((one) => one.method === method && one.pattern.test(pathname))
    if (!route || Math.floor(status / 100) === 3) return undefined
    const names = [...route.path.matchAll(/\{([^}]+)\}/g)]
    const params = Object.fromEntries(names.map(([, name]) => [name, 'x']))
    const body = status < 300 && typeof requestBody === 'object' && requestBody
    const headers: Record<string, string> = type ? { 'content-type': type } : {}
    answer = new Response(textOf(recording) || null, { status, headers })
    errors = []
    const { error } = Object(await route.unit.safe({ params, ...(body && { body }) }))
    // A body that cannot be read at all fails even under `warn`.
    if (error instanceof FetchValidationError) errors.push(error)
    return errors
      .filter(({ phase }) => phase === 'response' || (phase === 'body' && body))
      .flatMap(({ issues }) => issues.map(({ path }) => path.join('.')))
  }
}
