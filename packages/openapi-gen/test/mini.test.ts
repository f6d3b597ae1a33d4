import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  build,
  description,
  FLAVOURS,
  INTEGER,
  json,
  node,
  object,
  ok,
  ref,
  STRING,
} from './support.ts'

const format = (name: string) => ({ ...STRING, format: name })
const SCHEMAS = {
  Book: object(
    {
      title: { ...STRING, minLength: 1, maxLength: 3, pattern: '^[a-z]*$' },
      year: { ...INTEGER, minimum: 1, exclusiveMaximum: 9, multipleOf: 2, nullable: true },
      mail: format('email'),
      link: format('uri'),
      id: format('uuid'),
      day: format('date'),
      at: format('date-time'),
      tags: { type: 'array', items: { enum: ['a', 'b'] }, maxItems: 1, uniqueItems: true },
      counts: { ...object({ unit: STRING }), additionalProperties: INTEGER },
      sequel: ref('Book'),
      // A keyword beside a reference to the model that is being built.
      draft: { ...ref('Book'), not: { required: ['year'] } },
    },
    'title',
  ),
}
const PATHS = {
  '/books': {
    post: { operationId: 'addBook', requestBody: json(ref('Book')), ...ok(ref('Book')) },
  },
  '/count': { get: { operationId: 'count', ...ok(INTEGER) } },
}

const built: Record<string, Awaited<ReturnType<typeof build>>> = {}
beforeAll(async () => {
  for (const zod of FLAVOURS) built[zod] = await build(description(PATHS, SCHEMAS), { zod })
})

it.each([
  { title: '' },
  { title: 'ABCD' },
  { year: 0 },
  { year: 9 },
  { year: 1.5 },
  { mail: 'nobody' },
  { link: 'no where' },
  { id: '1' },
  { day: '2025-02-30' },
  { at: '2025-03-01' },
  { tags: ['a', 'a'] },
  { tags: ['c'] },
  { counts: { apples: '1' } },
  { sequel: {} },
  { draft: { title: 'a', year: 2 } },
])('refuses %j in the words of classic zod', (flaw) => {
  const [classic, mini] = FLAVOURS.map((zod) =>
    built[zod]!.exports.Book.safeParse({ title: 'a', ...flaw }).error.issues.map(
      ({ code, path, message }: any) => ({ code, path, message }),
    ),
  )
  expect(mini).toEqual(classic)
})

// Classic zod sets a locale and more for the whole process, so these run in one of their own.
describe('in a bundle', () => {
  // `count` uses no model, so its messages cannot come from `models.ts`.
  const CALL = `const client = bindOperations({ count }, { baseUrl: 'http://shop.test', fetch: async () => Response.json('7') })
    console.log((await client.count.safe()).error.issues[0].message)`
  const IMPORT = "import { bindOperations, count } from './api/index'"
  const GERMAN = "import { config } from 'zod/mini'\nimport { de } from 'zod/locales'\nconfig(de())"

  function bundle(contents: string) {
    const { directory } = built.mini!
    const outfile = join(directory, 'app.mjs')
    const stdin = { contents, resolveDir: directory }
    const { metafile } = buildSync({ stdin, outfile, bundle: true, format: 'esm', metafile: true })
    const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
    const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file)
    return { files, run: async () => (await node([outfile])).stdout }
  }

  it.each([
    ['English', `${IMPORT}\n${CALL}`, 'expected number, received string'],
    [
      'English for a model',
      "import { Book } from './api/models'\nconsole.log(Book.safeParse(1).error.message)",
      'expected object',
    ],
    ['a locale that is set later', `${IMPORT}\n${GERMAN}\n${CALL}`, 'erwartet Zahl'],
    [
      'a locale that was set earlier',
      `${GERMAN}\nconst { bindOperations, count } = await import('./api/index')\n${CALL}`,
      'erwartet Zahl',
    ],
  ])('gives messages in %s', async (_, app, words) => {
    expect(await bundle(app).run()).toContain(words)
  })

  it('refuses a body that holds itself', async () => {
    const app = `import { createClient } from './api/index'
      const body = { title: 'a' }
      body.sequel = body
      const client = createClient({ baseUrl: 'http://shop.test', fetch: async () => Response.json({}) })
      console.log(String((await client.books.POST.safe({ body })).error))`
    expect(await bundle(app).run()).toMatch(/^FetchValidationError: .*invalid body/)
  })

  it('has no classic zod, no JSON Schema and one locale', () => {
    const { files } = bundle("export * from './api/index'")
    expect(files.filter((file) => /classic|json-schema|locales|compile/.test(file))).toEqual([
      expect.stringMatching(/locales\/en\.js$/),
    ])
  })
})
