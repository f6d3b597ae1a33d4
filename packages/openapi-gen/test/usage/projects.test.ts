// How --used-in finds an app's files, and follows the imports between them.
import { describe, expect, it } from 'vitest'
import { generate } from '../../src/index.ts'
import { failure, write } from '../support.ts'
import { type AppSetUp, generateFor, routesOf, runApp } from './apps.ts'

const ALL = routesOf('blog')
const DRAFTS = ['/blog/drafts']

/** No key of the route is written out here, so only following the client can find it. */
const callsDrafts = (from: string) => `import { feed } from '${from}'\nfeed.GET()`
const exportsDrafts = (from: string) =>
  `import { api } from '${from}'\nexport const feed = api.blog.drafts as { GET(): unknown }`
const paths = (aliases: object, rest = {}) => ({ compilerOptions: { paths: aliases }, ...rest })

const MONOREPO = {
  output: 'packages/api/src/generated',
  globs: ['apps/web/src/**/*.ts'],
  entry: 'apps/web/src/main.ts',
  links: { 'node_modules/@acme/api': 'packages/api' },
}

const apiPackage = (exports: unknown, compilerOptions = {}) => ({
  'packages/api/package.json': { name: '@acme/api', type: 'module', exports },
  'packages/api/tsconfig.json': { compilerOptions },
  'apps/web/src/main.ts': callsDrafts('@acme/api'),
})

it.each<[string, AppSetUp]>([
  [
    'an alias of the app’s own tsconfig, which the output’s has too',
    {
      ...MONOREPO,
      files: {
        ...apiPackage('./src/generated/index.ts', { paths: { '@/*': ['./src/*'] } }),
        'packages/api/src/client.ts': 'export const feed = { GET() {} }',
        'apps/web/tsconfig.json': paths({ '@/*': ['./src/*'] }),
        'apps/web/src/client.ts': exportsDrafts('@acme/api'),
        'apps/web/src/main.ts': callsDrafts('@/client'),
      },
    },
  ],
  [
    'project references, to a file outside the glob',
    {
      alias: { '~/client': 'lib/client.ts' },
      files: {
        'tsconfig.json': { files: [], references: [{ path: 'node.json' }, { path: 'app.json' }] },
        'node.json': paths({ '~/*': ['./tools/*'] }, { include: ['tools'] }),
        'app.json': paths({ '~/*': ['./lib/*'] }, { include: ['src'] }),
        'tools/client.ts': 'export const feed = { GET() {} }',
        'lib/client.ts': exportsDrafts('../src/api'),
        'src/main.ts': callsDrafts('~/client'),
      },
    },
  ],
  [
    'a workspace package that is not built yet',
    {
      ...MONOREPO,
      files: {
        ...apiPackage({ types: './lib/main.d.ts', default: './lib/main.js' }, { outDir: 'lib' }),
        'packages/api/src/main.ts': exportsDrafts('./generated'),
      },
      built: { 'packages/api/lib/main.js': "export * from '../src/main.ts'" },
    },
  ],
  [
    'a workspace package whose build is stale',
    {
      ...MONOREPO,
      files: {
        ...apiPackage('./dist/index.js'),
        'packages/api/src/index.ts': exportsDrafts('./generated'),
        'packages/api/dist/index.js': 'export const feed = {}',
        'packages/api/dist/index.d.ts': 'export declare const feed: { GET(): unknown }',
      },
      built: { 'packages/api/dist/index.js': "export * from '../src/index.ts'" },
    },
  ],
  [
    'JavaScript behind its declarations',
    {
      globs: ['src/main.ts'],
      files: {
        'src/client.js': "import { api } from './api'\nexport const feed = api.blog.drafts",
        'src/client.d.ts': 'export declare const feed: { GET(): unknown }',
        'src/main.ts': callsDrafts('./client.js'),
      },
    },
  ],
  [
    'a dot folder',
    {
      entry: 'src/.server/load.ts',
      files: {
        'src/client.ts': exportsDrafts('./api'),
        'src/.server/load.ts': callsDrafts('../client'),
      },
    },
  ],
  [
    'a name that a framework imports by itself',
    {
      entry: 'boot.ts',
      files: {
        'boot.ts': `import { feed } from './src/client'
          Object.assign(globalThis, { feed })
          await import('./src/page')`,
        'src/client.ts': exportsDrafts('./api'),
        'src/page.ts': 'feed.GET()',
      },
    },
  ],
  [
    'the type of a client that is handed in from outside',
    {
      entry: 'boot.ts',
      files: {
        'boot.ts':
          "import { api } from './src/api'\nimport { load } from './src/load'\nload({ api })",
        'src/load.ts': `import type { Client } from './api'
          export const load = (context: { api: Client }) => context.api.blog.drafts.GET()`,
      },
    },
  ],
  [
    'a computed import',
    {
      files: {
        'src/feeds/drafts.ts': exportsDrafts('../api'),
        'src/main.ts': `const name = 'drafts'\n;(await import(\`./feeds/\${name}.ts\`)).feed.GET()`,
      },
    },
  ],
])('follows %s', async (_, app) => {
  const { called, kept, warned } = await runApp(app)
  expect({ called, kept, warned }).toEqual({ called: DRAFTS, kept: DRAFTS, warned: [] })
})

it.each<[string, AppSetUp, string[], string]>([
  [
    'an alias that only the bundler knows',
    {
      alias: { '@/client': 'lib/client.ts' },
      files: {
        'lib/client.ts': exportsDrafts('../src/api'),
        'src/main.ts': callsDrafts('@/client'),
      },
    },
    ALL,
    'unreadable-code src/main.ts:1:22 (no tsconfig resolves @/client)',
  ],
  [
    'such an alias that looks like a package',
    {
      alias: { client: 'src/client.ts' },
      files: { 'src/client.ts': exportsDrafts('./api'), 'src/main.ts': callsDrafts('client') },
    },
    DRAFTS,
    'unfollowed-use src/main.ts:2:1',
  ],
  [
    'the client’s package, with no source for its entry',
    {
      ...MONOREPO,
      files: {
        ...apiPackage('./bundle.js'),
        'packages/api/src/a.ts': exportsDrafts('./generated'),
      },
      built: { 'packages/api/bundle.js': "export * from './src/a.ts'" },
    },
    ALL,
    'unreadable-code apps/web/src/main.ts:1:22 (found no source for @acme/api)',
  ],
  [
    'a global with no type',
    {
      entry: 'boot.ts',
      files: {
        'boot.ts':
          "import { api } from './src/api'\nglobalThis.$api = api\nawait import('./src/page')",
        'src/page.ts': '$api.blog.drafts.GET()',
      },
    },
    DRAFTS,
    'unfollowed-use src/page.ts:1:1',
  ],
  [
    'a file that the glob misses by its extension',
    {
      entry: 'src/page.tsx',
      globs: ['src/**/*.ts'],
      files: { 'src/client.ts': exportsDrafts('./api'), 'src/page.tsx': callsDrafts('./client') },
    },
    DRAFTS,
    'outside-used-in src/page.tsx',
  ],
])('keeps and warns for %s', async (_, app, expected, warning) => {
  const { called, kept, warned } = await runApp(app)
  expect({ called, kept, warned }).toEqual({ called: DRAFTS, kept: expected, warned: [warning] })
  const { message } = await failure(generateFor({ ...app, options: { strict: true } }))
  expect(message).toContain(`--strict, warnings are errors:\n\n${warning.split(' ')[0]}`)
})

describe('without running the app', () => {
  const main = "import { api } from './api'\napi.blog.drafts.GET()\n"

  it('is not put off by imports that cannot hold the client, nor by excluded files', async () => {
    const { kept, warned } = await generateFor({
      globs: ['src/**/*.ts', '!src/stories/**'],
      files: {
        // What the compiler made of an earlier main.ts.
        'src/main.js': 'anything.blog.posts.GET()',
        'src/modules.d.ts': "declare module '$app/state' { export const page: object }",
        'src/stories/All.vue': `<script setup>import { api } from '../api'</script><template>{{ api }}</template>`,
        'src/main.ts': `${main}import { page } from '$app/state'
          import { ref } from 'not-installed'
          import { api as billing } from './billing/not-generated-yet'
          import type { Props } from '@/types'
          import '@/styles.css'
          import 'virtual:icons'
          billing.invoices.GET(page, ref)`,
      },
    })
    expect({ kept, warned }).toEqual({ kept: DRAFTS, warned: [] })
  })

  it('follows React’s hooks', async () => {
    const { kept, warned } = await generateFor({
      files: {
        'src/page.tsx': `import React, { useMemo } from 'react'
          import { createClient } from './api'
          export function Page() {
            const client = useMemo(() => createClient(), [])
            React.useEffect(() => { client.blog.drafts.GET() }, [client])
            return <p />
          }`,
      },
    })
    expect({ kept, warned }).toEqual({ kept: DRAFTS, warned: [] })
  })

  it('keeps all that other markup imports', async () => {
    const { kept, warned } = await generateFor({
      files: {
        'src/client.ts': exportsDrafts('./api'),
        'src/page.astro': `---\n${callsDrafts('./client')}\n---\n<p />`,
      },
    })
    expect([kept, warned]).toEqual([
      DRAFTS,
      [expect.stringMatching(/^unfollowed-use src.page.astro:2/)],
    ])
  })

  it('keeps everything for a built copy of the client', async () => {
    const { kept, warned } = await generateFor({
      files: {
        'vendor/client.js': `import{f as a,operation as b}from"@fetchtree/fetch"
          export const feed=a.router("/",{GET:b({method:"GET",path:"/blog/drafts"})})`,
        'src/main.ts': callsDrafts('../vendor/client.js'),
      },
    })
    expect([kept, warned]).toEqual([ALL, [expect.stringContaining('a built client')]])
  })

  it('keeps everything for an installed package that depends on the client', async () => {
    const { kept, warned } = await generateFor({
      files: {
        'node_modules/hooks/package.json': { name: 'hooks', dependencies: { app: '*' } },
        'node_modules/hooks/index.js': '',
        'src/main.ts': `${main}import 'hooks'`,
      },
    })
    expect([kept, warned]).toEqual([ALL, [expect.stringContaining('found no source for hooks')]])
  })

  it('keeps what import.meta.glob may load, and no more', async () => {
    const { kept, warned } = await generateFor({
      files: {
        'src/feeds/drafts.ts': exportsDrafts('../api'),
        'src/main.ts': "import.meta.glob('./**/*.svg')\nimport.meta.glob(['/src/feeds/*.ts'])",
      },
    })
    expect([kept, warned]).toEqual([DRAFTS, ['unfollowed-use src/main.ts:2:1']])
  })

  it('keeps a tree that a server is made of, and a route whose schemas are read', async () => {
    const { kept } = await generateFor({
      groups: ['blog', 'shop'],
      files: {
        'src/main.ts': `import { createHandler } from '@fetchtree/fetch/server'
          import { api, schemasOf } from './api'
          createHandler(api.shop, {})
          schemasOf(api.blog.drafts.GET)`,
      },
    })
    expect(kept).toEqual([...DRAFTS, ...routesOf('shop')])
  })

  it('takes an API without operations', async () => {
    const { kept } = await generateFor({ groups: [], files: { 'src/main.ts': main } })
    expect(kept).toEqual([])
  })

  it('does not take its own mocks for a use', async () => {
    const { directory, options } = await generateFor({
      options: { mocks: true },
      files: { 'src/main.ts': `${main}api.blog.posts.GET()` },
    })
    write(directory, { 'src/main.ts': `${main}import './api/mocks'` })
    expect(await generate(options)).toMatchObject({
      usedOperations: 1,
      warnings: [],
    })
  })
})
