// Which of the runtime's entries the output imports, under each name that the runtime can go by.
import { expect, it } from 'vitest'
import { build, description, object, ok, read, recorder, ref, STRING } from './support.ts'

const input = description(
  { '/pets': { get: ok(ref('Pet')) } },
  { Pet: object({ name: STRING }, 'name') },
)

const reexport = (entry = '') => `export * from '@fetchtree/fetch${entry}'`

/** An installed package that stands for the runtime, with these of its entries. */
function wrapper(...entries: string[]) {
  const exports: Record<string, string> = {}
  const files: Record<string, unknown> = {}
  for (const entry of ['', ...entries]) {
    const file = entry || '/index'
    exports[`.${entry}`] = `.${file}.js`
    files[`node_modules/wrapper${file}.js`] = reexport(entry)
    files[`node_modules/wrapper${file}.d.ts`] = reexport(entry)
  }
  files['node_modules/wrapper/package.json'] = { name: 'wrapper', type: 'module', exports }
  return files
}

/** What the output imports, apart from zod and its own files. */
function runtimeImportsIn(directory: string): string[] {
  const text = ['api.ts', 'auth.ts', 'models.ts'].map((name) => read(directory, 'api', name)).join()
  const specifiers = new Set(text.match(/(?<= from ')[^']+/g))
  return [...specifiers].filter((specifier) => !/^(zod|\.\/)/.test(specifier)).sort()
}

it.each<[string, string | undefined, object, string[]]>([
  [
    'its own name',
    undefined,
    {},
    ['@fetchtree/fetch', '@fetchtree/fetch/codegen', '@fetchtree/fetch/zod'],
  ],
  ['a file', '../shim', { 'shim.ts': reexport() }, ['../shim']],
  ['a package with one entry', 'wrapper', wrapper(), ['wrapper']],
  ['a package with /codegen', 'wrapper', wrapper('/codegen'), ['wrapper', 'wrapper/codegen']],
  ['a package with /zod alone, which may be anything', 'wrapper', wrapper('/zod'), ['wrapper']],
  [
    'a package with both',
    'wrapper',
    wrapper('/codegen', '/zod'),
    ['wrapper', 'wrapper/codegen', 'wrapper/zod'],
  ],
])('reaches the runtime through %s', async (_, runtimeImport, files, specifiers) => {
  const { exports, directory, result } = await build(input, { runtimeImport }, '', files)
  expect(runtimeImportsIn(directory)).toEqual(specifiers)
  expect(result.missingPackages).toEqual([])
  const { fetch } = recorder('{"name":"Rex"}')
  const client = exports.createClient({ baseUrl: 'https://pets.test', fetch })
  expect(await client.pets.GET()).toEqual({ name: 'Rex' })
})
