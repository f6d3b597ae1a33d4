// Every way to reach a route, in one app. Each case has a file and a group of routes of its own,
// which `GROUP` stands for.
import { beforeAll, describe, expect, it } from 'vitest'
import { runApp } from './apps.ts'

const IMPORTS = `import { api, bindOperations, type Client, createClient } from '../api/index'
import { no, yes } from '../flags'
`

/** The app calls exactly the routes that are kept, and gets no warning. */
const FOLLOWED: Record<string, string> = {
  conditional: 'for (const draft of [yes, no]) (draft ? api.GROUP.drafts : api.GROUP.posts).GET()',
  nullish: `const maybe = (on: boolean) => (on ? api.GROUP.drafts : undefined)
    for (const on of [yes, no]) (maybe(on) ?? api.GROUP.posts).GET()`,
  logical: 'for (const on of [yes, no]) ((on && api.GROUP.drafts) || api.GROUP.posts).GET()',
  reassigned: 'let branch = api.GROUP.drafts; branch.GET(); branch = api.GROUP.posts; branch.GET()',
  'lazy assignment': 'let branch; (branch ??= api.GROUP.posts).GET()',
  parameter: `const list = (branch: Client['GROUP']['posts']) => branch.GET()
    list(api.GROUP.drafts); list(api.GROUP.posts)`,
  'cast parameter': `function list(branch: unknown) { (branch as { GET(): void }).GET() }
    list(api.GROUP.drafts)`,
  'default parameter': '((branch: { GET(): unknown } = api.GROUP.drafts) => branch.GET())()',
  'destructured parameter': `function list(this: void, { GET }: { GET(): unknown }) { GET() }
    list(api.GROUP.posts)`,
  overload: `function list(branch: object): void
    function list(branch: { GET?(): unknown }) { branch.GET?.() }
    list(api.GROUP.posts)`,
  'cast field': `class Feed { private cast = api.GROUP.drafts as unknown as { GET(): void }; load() { this.cast.GET() } }
    new Feed().load()`,
  'parameter property': `class Feed { constructor(readonly given: { GET(): unknown }) {} }
    class Drafts extends Feed { constructor() { super(api.GROUP.drafts) } }
    new Drafts().given.GET(); const { given } = new Feed(api.GROUP.posts); given.GET()`,
  'assigned field and getter': `class Feed {
      #own?: { GET(): unknown }
      use(branch: { GET(): unknown }) { this.#own = branch }
      get current() { return this.#own }
    }
    const feed = new Feed(); feed.use(api.GROUP.posts); feed.current?.GET()`,
  'overridden method': `class Base { visit(_: object) {} }
    class Child extends Base { visit(branch: { GET?(): unknown }) { branch.GET?.() } }
    const base: Base = new Child(); base.visit(api.GROUP.drafts)`,
  destructuring: "const { GROUP: { drafts: { GET }, ['posts']: posts } } = api; GET(); posts.GET()",
  'constant key':
    "const KEY = 'posts'; enum Key { A = 'drafts' }; api.GROUP[KEY].GET(); api.GROUP[Key.A].GET()",
  'returned function': 'const make = () => () => api.GROUP.posts; make()().GET()',
  promise: `async function connect() { return createClient().GROUP }
    ;(await connect()).posts.GET(); connect().then(({ drafts }) => { drafts.GET() })`,
  'dynamic import': `const { api: late } = await import('../api/index'); late.GROUP.posts.GET()
    import('../api/api').then((module) => { module.createClient().GROUP.drafts.GET() })`,
  're-exports': `import fallback, { nested, renamed } from '../barrel'
    import * as barrel from '../barrel'
    for (const client of [0, 1]) (client ? renamed : nested.api).GROUP.posts.GET()
    fallback.GROUP.drafts.GET(); barrel.nested.createClient().GROUP.spare.GET()`,
  namespace: 'namespace Feeds { export const main = api.GROUP.posts }; Feeds.main.GET()',
  'route as a value': 'for (const route of [api.GROUP.posts.GET]) route.safe()',
  'bound operation': `import { getGROUP_TITLEPosts as list } from '../api/index'
    bindOperations({ list }).list()`,
  'TanStack Query': `import { queryKey, queryOptions } from '@fetchtree/fetch/tanstack'
    queryKey(api.GROUP)
    queryOptions(api.GROUP.posts.GET).queryFn({ signal: new AbortController().signal })`,
  'type only': 'type Unused = typeof api.GROUP.spare.GET; if (api.GROUP) api.GROUP.posts.GET()',
  'JavaScript.js': `class Feed { constructor(branch) { this.plain = branch } load() { this.plain.GET() } }
    function list(branch) { branch.GET() }
    new Feed(api.GROUP.drafts).load(); list(api.GROUP.posts)`,
  'require.cjs': `const { api } = require('../api/index'); api.GROUP.posts.GET()
    require('../api/api').createClient().GROUP.drafts.GET()`,
}

/** What is called is kept, and a warning names the file. */
const IN_DOUBT: Record<string, string> = {
  'computed key': "const key = yes ? 'drafts' : 'posts'; api.GROUP[key].GET()",
  'key that is cast': "const key = String('drafts') as 'posts'; api.GROUP[key].GET()",
  'computed method': "api.GROUP.drafts['get'.toUpperCase() as 'GET']()",
  any: "(api.GROUP as any)['dra' + 'fts'].GET()",
  generic: 'const same = <T>(value: T) => value; same(api.GROUP).drafts.GET()',
  spread: '({ ...api.GROUP }).drafts.GET()',
  rest: 'const { posts, ...others } = api.GROUP; others.drafts.GET()',
  'destructuring assignment': 'let drafts; ({ drafts } = api.GROUP); drafts.GET()',
  array: 'for (const branch of [api.GROUP.drafts, api.GROUP.posts]) branch.GET()',
  object: 'const holder: { of: { GET(): unknown } } = { of: api.GROUP.drafts }; holder.of.GET()',
  map: 'new Map().set(1, api.GROUP.drafts).get(1).GET()',
  'library function': 'for (const branch of Object.values(api.GROUP)) branch.GET()',
  'for in': 'for (const key in api.GROUP) Reflect.get(api.GROUP, key).GET()',
  'rest parameter': '((...all: { GET(): unknown }[]) => all[0]!.GET())(api.GROUP.drafts)',
  arguments: 'function list(_: object) { arguments[0].GET() }; list(api.GROUP.drafts)',
  'function that is replaced': `let list = (_: { GET(): unknown }) => {}
    list = (branch) => { branch.GET() }; list(api.GROUP.drafts)`,
  callback:
    'const run = (use: (branch: { GET(): unknown }) => void) => use(api.GROUP.drafts); run((branch) => branch.GET())',
  'function handed on': '[1].map(() => api.GROUP.drafts as { GET(): unknown })[0]!.GET()',
  'function called by call':
    'const pick = (): { GET(): unknown } => api.GROUP.drafts; pick.call(null).GET()',
  'function that returns itself': `function again(): unknown { return no ? again : api.GROUP.drafts }
    ;(again() as { GET(): unknown }).GET()`,
  generator:
    'function* all(): Generator<{ GET(): unknown }> { yield api.GROUP.drafts }; for (const branch of all()) branch.GET()',
  thrown: 'try { throw api.GROUP.drafts } catch (branch: any) { branch.GET() }',
  global: ';(globalThis as any).shared = api.GROUP.drafts; (globalThis as any).shared.GET()',
  'computed field': `class Feeds { first: unknown = api.GROUP.drafts; load(name: string) { (this as any)[name]['G' + 'ET']() } }
    new Feeds().load('first')`,
}

const cases = [...Object.entries(FOLLOWED), ...Object.entries(IN_DOUBT)].map(
  ([name, code], index) => {
    const extension = /\.\w+$/.exec(name)?.[0] ?? '.ts'
    const imports = { '.ts': IMPORTS, '.js': "import { api } from '../api/index'\n" }[extension]
    const text = code.replaceAll('GROUP_TITLE', `G${index}`).replaceAll('GROUP', `g${index}`)
    return {
      name,
      group: `g${index}`,
      file: `cases/g${index}${extension}`,
      text: (imports ?? '') + text,
    }
  },
)

let outcome: Awaited<ReturnType<typeof runApp>>
beforeAll(async () => {
  outcome = await runApp({
    groups: cases.map(({ group }) => group),
    files: {
      'src/main.ts': cases.map(({ file }) => `import './${file}'`).join('\n'),
      'src/flags.ts': 'export const yes: boolean = true\nexport const no: boolean = false',
      'src/barrel.ts': `import { createClient } from './api/index'
        export * as nested from './api/index'
        export { api as renamed } from './api/index'
        export default createClient()`,
      ...Object.fromEntries(cases.map(({ file, text }) => [`src/${file}`, text])),
    },
  })
})

function outcomeOf(name: string) {
  const { group, file } = cases.find((other) => other.name === name)!
  const own = (paths: string[]) => paths.filter((path) => path.startsWith(`/${group}/`))
  const called = own(outcome.called)
  expect(called).not.toEqual([])
  const warned = outcome.warned.filter((line) => line.startsWith(`unfollowed-use src/${file}:`))
  return { called, kept: own(outcome.kept), warned }
}

describe('--used-in', () => {
  it.each(Object.keys(FOLLOWED))('follows: %s', (name) => {
    const { called, kept, warned } = outcomeOf(name)
    expect({ kept, warned }).toEqual({ kept: called, warned: [] })
  })

  it.each(Object.keys(IN_DOUBT))('keeps and warns: %s', (name) => {
    const { called, kept, warned } = outcomeOf(name)
    expect(kept).toEqual(expect.arrayContaining(called))
    expect(warned).not.toEqual([])
  })
})
