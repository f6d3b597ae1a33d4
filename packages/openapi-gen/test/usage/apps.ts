// Runs an app on the client that --used-in made for it, and notes what is called and what is kept.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import * as esbuild from 'esbuild'
import { compile as compileSvelte } from 'svelte/compiler'
import { compileScript, parse } from 'vue/compiler-sfc'
import { type GenerateOptions, generate } from '../../src/index.ts'
import { description, node, ok, project, write } from '../support.ts'

/** Each group has three branches of the same shape, so that types cannot tell them apart. */
export const routesOf = (group: string) =>
  ['drafts', 'posts', 'spare'].map((branch) => `/${group}/${branch}`)

export const inputOf = (groups: string[]) =>
  description(
    Object.fromEntries(groups.flatMap(routesOf).map((path) => [path, { get: ok() }])),
    {},
    { servers: [{ url: 'https://api.test' }] },
  )

const components: esbuild.Plugin = {
  name: 'components',
  setup(build) {
    build.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { filename: path })
      const { content } = compileScript(descriptor, { id: path, inlineTemplate: true })
      return { contents: content, loader: 'ts' }
    })
    build.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compileSvelte(readFileSync(path, 'utf8'), { generate: 'server' }).js.code,
    }))
  },
}

/** Answers every request itself, and prints its path. */
const PRELUDE = `globalThis.require = (await import('node:module')).createRequire(import.meta.url)
globalThis.fetch = async (request) => {
  console.log(new URL(request.url ?? request).pathname)
  return Response.json({})
}`

async function pathsCalledBy(entry: string, alias: Record<string, string> = {}) {
  const outfile = join(project(), 'main.mjs')
  await esbuild.build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: ['vue', 'svelte', 'zod', 'msw', '@fetchtree/*'],
    banner: { js: PRELUDE },
    plugins: [components],
    logLevel: 'silent',
    alias,
  })
  const { code, stdout, stderr } = await node([outfile])
  if (code !== 0) throw new Error(stderr)
  return [...new Set(stdout.split('\n').filter((line) => line.startsWith('/')))].sort()
}

export interface AppSetUp {
  files: Record<string, unknown>
  groups?: string[]
  entry?: string
  output?: string
  globs?: string[]
  /** Links, each to a folder of the project. */
  links?: Record<string, string>
  /** Aliases that only the bundler knows, each to a file of the project. */
  alias?: Record<string, string>
  /** What a build leaves, after the client has been generated. */
  built?: Record<string, string>
  options?: Partial<GenerateOptions>
}

export async function generateFor(app: AppSetUp) {
  const { groups = ['blog'], output = 'src/api', globs = ['src/**/*'] } = app
  const directory = project({ 'package.json': { name: 'app', type: 'module' }, ...app.files })
  for (const [link, target] of Object.entries(app.links ?? {})) {
    mkdirSync(dirname(join(directory, link)), { recursive: true })
    symlinkSync(join(directory, target), join(directory, link), 'junction')
  }
  const options = {
    input: inputOf(groups),
    output: join(directory, output),
    usedIn: globs.map((glob) => glob.replace(/^!?/, (not) => `${not}${directory}/`)),
    ...app.options,
  }
  const { warnings } = await generate(options)
  const client = await import(join(directory, output, 'index.ts'))
  const kept: string[] = []
  const fetch = async () => Response.json({})
  for (const path of groups.flatMap(routesOf)) {
    const [, group, branch] = path.split('/')
    const call = async () => client.createClient({ fetch })[group!][branch!].GET()
    await call().then(
      () => kept.push(path),
      (error) => {
        if (!/left out/.test(error.message)) throw error
      },
    )
  }
  const warned = warnings.flatMap(({ kind, places }) =>
    places.map((place) => `${kind} ${place.split(`${basename(directory)}/`)[1]}`),
  )
  return { directory, options, kept: kept.sort(), warned }
}

/** Fails if the app calls a route that was dropped. */
export async function runApp(app: AppSetUp) {
  const generated = await generateFor(app)
  const { directory } = generated
  write(directory, app.built ?? {})
  const alias = Object.entries(app.alias ?? {}).map(([name, path]) => [name, join(directory, path)])
  const entry = join(directory, app.entry ?? 'src/main.ts')
  return { ...generated, called: await pathsCalledBy(entry, Object.fromEntries(alias)) }
}
