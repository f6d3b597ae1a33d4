import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeTsconfig } from '../compiler.ts'
import { CACHE } from '../downloads.ts'
import { emptyDirectory, OUR_COMMAND } from '../project.ts'

export const PEERS: string = join(CACHE, 'peers')
export const NODE_VERSION = '24.21.0'
export const PEER_VERSIONS = {
  '@hey-api/openapi-ts': '0.99.0',
  orval: '8.48.0',
  'openapi-typescript': '7.13.0',
  'openapi-fetch': '0.17.0',
  ofetch: '1.5.1',
  ky: '2.2.0',
  typescript: '5.9.3',
  valibot: '1.6.0',
  vite: '8.4.6',
  zod: '4.6.7',
}

const PACKAGED_LIBRARIES = ['zod', 'zod/mini', 'valibot'] as const
export const LIBRARIES = [...PACKAGED_LIBRARIES, 'builtin'] as const
export type Library = (typeof LIBRARIES)[number]

/** A generator, set up to validate responses where it can. */
export interface Generator {
  /** The libraries that its output can validate with. */
  libraries: readonly Library[]
  /** Prepares a project, and returns the arguments with which Node generates into its `api/`. */
  setUp(project: string, input: string, library: Library): string[]
  /** Makes its output for GitHub usable, where it is not as generated. */
  mend?(project: string): void
  /** A module that exports the whole client. */
  everything: string
  /** An app that makes one call to GitHub. */
  oneCall: string
}

export const bin = (name: string): string => join(PEERS, 'node_modules/.bin', name)
const REPO = "{ owner: 'o', repo: 'r' }"

export function writeConfig(project: string, name: string, config: object): void {
  writeFileSync(join(project, name), `export default ${JSON.stringify(config)}`)
}

/** orval's client for GitHub imports a few schemas that it does not write. This adds stand-ins. */
function addMissingModels(project: string): void {
  const models = join(project, 'api/models')
  const declared = new Set(
    readdirSync(models).flatMap(
      (name) =>
        readFileSync(join(models, name), 'utf8').match(/(?<=^export (const|type) )\w+/gm) ?? [],
    ),
  )
  const imports = readFileSync(join(project, 'api/index.ts'), 'utf8').matchAll(
    /^import (?:type )?\{([^}]*)\} from '\.\/models[^']*'/gm,
  )
  const imported = new Set([...imports].flatMap(([, names]) => names?.match(/\w+/g) ?? []))
  for (const name of imported) {
    if (declared.has(name)) continue
    const standIn = `export const ${name} = { parse: (value: unknown) => value }\nexport type ${name} = unknown\n`
    appendFileSync(join(models, 'index.ts'), standIn)
  }
}

export const GENERATORS: Record<string, Generator> = {
  fetchtree: {
    libraries: ['zod', 'zod/mini', 'builtin'],
    setUp(_, input, library) {
      const flavour = library === 'zod/mini' ? 'mini' : 'classic'
      const flags = library === 'builtin' ? ['--validator', library] : ['--zod', flavour]
      return [OUR_COMMAND, 'generate', '-i', input, '-o', 'api', ...flags]
    },
    everything: "export * from './api/index'",
    oneCall: `import { bindOperations, reposGet } from './api/index'
      console.log((await bindOperations({ reposGet }).reposGet({ params: ${REPO} })).full_name)`,
  },
  'hey-api': {
    libraries: PACKAGED_LIBRARIES,
    setUp(project, input, library) {
      const plugins = [
        '@hey-api/client-fetch',
        '@hey-api/typescript',
        library === 'zod/mini' ? { name: 'zod', compatibilityVersion: 'mini' } : library,
        { name: '@hey-api/sdk', validator: true },
      ]
      writeConfig(project, 'openapi-ts.config.mjs', {
        input,
        output: 'api',
        plugins,
        logs: { file: false },
      })
      return [bin('openapi-ts')]
    },
    everything: "export * from './api/index'",
    oneCall: `import { reposGet } from './api/index'
      console.log((await reposGet({ path: ${REPO} })).data?.full_name)`,
  },
  orval: {
    libraries: PACKAGED_LIBRARIES,
    setUp(project, input, library) {
      // By default it inlines every reference, and on Stripe's cycles that takes over 4 GB.
      const reuse = { generateReusableSchemas: true }
      const zod = { ...reuse, variant: library === 'zod/mini' ? 'mini' : 'classic' }
      const output = {
        target: 'api/index.ts',
        client: 'fetch',
        schemas: { path: 'api/models', type: library.replace('/mini', '') },
        override: { fetch: { runtimeValidation: true }, zod, valibot: reuse },
      }
      writeConfig(project, 'orval.config.mjs', {
        api: { input: { target: input, unsafeDisableValidation: true }, output },
      })
      return [bin('orval'), '--config', 'orval.config.mjs']
    },
    mend: addMissingModels,
    everything: "export * from './api/index'",
    oneCall: `import { reposGet } from './api/index'
      console.log((await reposGet('o', 'r')).data)`,
  },
  'openapi-typescript': {
    libraries: [],
    setUp: (_, input) => [bin('openapi-typescript'), input, '-o', 'api/index.ts'],
    everything: "export { default } from 'openapi-fetch'",
    oneCall: `import createClient from 'openapi-fetch'
      import type { paths } from './api/index'
      console.log((await createClient<paths>().GET('/repos/{owner}/{repo}', { params: { path: ${REPO} } })).data?.full_name)`,
  },
}

/** An empty project, from which both the peers and our packages resolve. */
export function freshProject(...names: string[]): string {
  const project = emptyDirectory(PEERS, 'work', ...names)
  // The flag lets a bundler drop whole files, which favours output with a file for each schema.
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "sideEffects": false }')
  writeTsconfig(project)
  return project
}
