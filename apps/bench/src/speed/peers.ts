import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeTsconfig } from '../compiler.ts'
import { CACHE } from '../downloads.ts'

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
  zod: '4.6.7',
}

export const OUR_COMMAND: string = fileURLToPath(
  new URL('../../../../packages/openapi-gen/bin/fetchtree.js', import.meta.url),
)

/** A generator, set up to validate responses where it can. */
export interface Generator {
  /** Prepares a project, and returns the arguments with which Node generates into its `api/`. */
  setUp(project: string, input: string): string[]
  /** Makes its output for GitHub usable, where it is not as generated. */
  mend?(project: string): void
  /** A module that exports the whole client. */
  everything: string
  /** An app that makes one call to GitHub. */
  oneCall: string
}

const bin = (name: string): string => join(PEERS, 'node_modules/.bin', name)
const REPO = "{ owner: 'o', repo: 'r' }"

function writeConfig(project: string, name: string, config: object): void {
  writeFileSync(join(project, name), `export default ${JSON.stringify(config)}`)
}

export const GENERATORS: Record<string, Generator> = {
  fetchtree: {
    setUp: (_, input) => [OUR_COMMAND, 'generate', '-i', input, '-o', 'api'],
    everything: "export * from './api/index'",
    oneCall: `import { bindOperations, reposGet } from './api/index'
      console.log((await bindOperations({ reposGet }).reposGet({ params: ${REPO} })).full_name)`,
  },
  'hey-api': {
    setUp(project, input) {
      const plugins = [
        '@hey-api/client-fetch',
        '@hey-api/typescript',
        'zod',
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
    setUp(project, input) {
      const output = {
        target: 'api/index.ts',
        client: 'fetch',
        schemas: { path: 'api/models', type: 'zod' },
        override: { fetch: { runtimeValidation: true } },
      }
      writeConfig(project, 'orval.config.mjs', {
        api: { input: { target: input, unsafeDisableValidation: true }, output },
      })
      return [bin('orval'), '--config', 'orval.config.mjs']
    },
    // Its client imports a schema that it does not write.
    mend: (project) =>
      appendFileSync(
        join(project, 'api/models/index.ts'),
        'export const NoContentResponse = { parse: (value: unknown) => value }\nexport type NoContentResponse = unknown\nexport type NoContentResponseOutput = unknown\n',
      ),
    everything: "export * from './api/index'",
    oneCall: `import { reposGet } from './api/index'
      console.log((await reposGet('o', 'r')).data)`,
  },
  'openapi-typescript': {
    setUp: (_, input) => [bin('openapi-typescript'), input, '-o', 'api/index.ts'],
    everything: "export { default } from 'openapi-fetch'",
    oneCall: `import createClient from 'openapi-fetch'
      import type { paths } from './api/index'
      console.log((await createClient<paths>().GET('/repos/{owner}/{repo}', { params: { path: ${REPO} } })).data?.full_name)`,
  },
}

/** An empty project, from which both the peers and our packages resolve. */
export function freshProject(...names: string[]): string {
  const project = join(PEERS, 'work', ...names)
  rmSync(project, { recursive: true, force: true })
  mkdirSync(project, { recursive: true })
  // The flag lets a bundler drop whole files, which favours output with a file for each schema.
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "sideEffects": false }')
  writeTsconfig(project)
  return project
}
