import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { GenerateError, generate } from '../src/index.ts'
import {
  build,
  description,
  failure,
  object,
  project,
  read,
  ref,
  STRING,
  sendJson,
  serve,
} from './support.ts'

/** The output for a project whose first file is the description. */
async function outputOf(files: Record<string, unknown>, options = {}) {
  const directory = project(files)
  await generate({
    input: join(directory, Object.keys(files)[0]!),
    output: join(directory, 'api'),
    ...options,
  })
  return read(directory, 'api/models.ts') + read(directory, 'api/api.ts')
}

async function errorOf(files: Record<string, unknown>, options = {}) {
  const error = await failure(outputOf(files, options))
  expect(error).toBeInstanceOf(GenerateError)
  return error
}

describe('files as people save them', () => {
  const version = {
    type: 'string',
    enum: ['1.0', '2024-01-01', '007', 'no'],
    description: 'Café €',
  }
  const properties = { version, '1.10': { type: 'number', maximum: 1.5 } }
  const clean = description(
    { '/a': { get: { responses: { 200: { description: 'ok' } } } } },
    { A: { properties }, B: { properties, nullable: true } },
    { openapi: '3.0', info: { title: 'T', version: '1.10' } },
  )
  const text = JSON.stringify(clean, null, 2)
  const yaml = `openapi: 3.0
info: { title: T, version: 1.10 }
paths:
  /a:
    get:
      responses:
        200: { description: ok }
components:
  schemas:
    A: &shared
      properties:
        version: { type: string, enum: [1.0, 2024-01-01, 007, no], description: Café € }
        1.10: { type: number, maximum: 1.50 }
    B:
      <<: *shared
      nullable: true
`
  const legacy = Buffer.from(text.replaceAll('€', '\x80'), 'latin1')

  it.each<[string, unknown, object?]>([
    ['bom.json', `\uFEFF${text}`],
    ['utf16le.json', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['utf16be-without-bom.json', Buffer.from(text, 'utf16le').swap16()],
    ['legacy.json', legacy, { encoding: 'windows-1252' }],
    ['json.yaml', text],
    ['anchors.yaml', yaml],
    ['crlf-yaml.json', yaml.replaceAll('\n', '\r\n')],
  ])('reads %s as the clean file', async (name, content, options) => {
    expect(await outputOf({ [name]: content }, options)).toBe(
      await outputOf({ 'clean.json': text }),
    )
  })

  it.each<[unknown, RegExp]>([
    [legacy, /a:\d+:\d+: this is not valid UTF-8.*--encoding/],
    [gzipSync(text), /compressed/],
    ['  \n', /is empty/],
    ['<!doctype html>', /a:1:1: this is HTML/],
    ['{\n  "openapi": "3.1.0",\n}', /a:3:1: invalid JSON/],
    ['openapi: 3.1.0\npaths:\n  a: [\n b: 1', /a:\d+:\d+: invalid YAML/],
    ['openapi: 3.1.0\n---\nopenapi: 3.1.0', /a:2:1: .*several YAML documents/],
    ['// Mine\n{ "openapi": "3.1.0" }', /a:1:1: invalid JSON: invalid comment/],
    ['```yaml\nopenapi: 3.1.0\n```', /a:1:1: this is a Markdown code fence/],
    ['openapi:\u00a03.1.0\ninfo: {}', /invalid YAML.*no-break space/],
    ['{ "name": "a package" }', /a:1:1: this is not an OpenAPI description/],
    ['just some words', /a:1:1: this is not an OpenAPI description/],
    ['info: {}\nopenapi: 4.0.0', /a:2:1: version 4.0.0 is not supported/],
  ])('names what is wrong with case %#', async (content, message) => {
    expect((await errorOf({ a: content })).message).toMatch(message)
  })
})

it('keeps the spelling of a YAML number where text is meant, and not inside data', async () => {
  const yaml = `openapi: 3.1.0
servers: [{ url: 'https://api.test/{version}', variables: { version: { default: 1.0, enum: [1.0, 1.10] } } }]
paths: { /a: { get: {} } }
components:
  schemas:
    Fixed: { const: { version: 1.0, type: string, default: 2.0 } }
`
  const { exports } = await build(join(project({ 'api.yaml': yaml }), 'api.yaml'))
  expect(exports.Fixed.safeParse({ version: 1, type: 'string', default: 2 }).success).toBe(true)
  const fetch = async (url: string) => Response.json(url)
  expect(await exports.createClient({ fetch }).a.GET()).toBe('https://api.test/1.0/a')
})

describe('references', () => {
  const files = {
    'root.yaml': `openapi: 3.1.0
paths:
  /pets: { $ref: 'paths/pets.yaml' }
components:
  schemas:
    Animal: { $ref: './models/pet.json' }
    Sample: { enum: [{ $ref: missing.json }], example: { $ref: missing.json } }
`,
    'paths/pets.yaml': `get:
  responses:
    200: { content: { application/json: { schema: { $ref: '../models/pet.json' } } } }
`,
    'models/pet.json': {
      ...object({
        owner: { $ref: 'my%20people.yaml#/definitions/Owner' },
        tag: { $ref: '#/$defs/tag' },
      }),
      $defs: { tag: STRING },
    },
    'models/my people.yaml': `definitions:
  Owner:
    properties:
      pet: { $ref: pet.json }
      best: { $ref: 'pet.json#/properties/tag' }
`,
  }

  it('follows them across files, in cycles and into the middle of a schema', async () => {
    const { exports } = await build(
      join(project(files), 'root.yaml'),
      {},
      'expectTypeOf(await generated.api.pets.GET()).toEqualTypeOf<generated.AnimalModel>()',
    )
    expect(exports.Owner.safeParse({ pet: { owner: { best: 1 } } }).error.issues).toMatchObject([
      { path: ['pet', 'owner', 'best'] },
    ])
    expect(exports.Sample.parse({ $ref: 'missing.json' })).toEqual({ $ref: 'missing.json' })
  })

  it('shows a broken one in the file that holds it', async () => {
    const error = await errorOf({
      ...files,
      'models/my people.yaml': "definitions:\n  Owner:\n    items:\n      $ref: '#/nowhere'\n",
    })
    expect(error.location).toEqual({
      file: expect.stringMatching(/my people\.yaml$/),
      line: 4,
      column: 7,
    })
    expect(error.message).toMatch(
      /cannot resolve \$ref "#\/nowhere"[\s\S]*> 4 \| +\$ref: '#\/nowhere'\n +\| {7}\^/,
    )
  })

  it.each<[object, RegExp]>([
    [{ A: { $ref: 'gone.json' } }, /gone\.json does not exist/],
    [{ A: ref('B'), B: ref('A') }, /leads back to itself/],
    [{ A: { $ref: '#/info/title' } }, /does not lead to a schema/],
    [{ A: ref('constructor') }, /cannot resolve/],
  ])('refuses %j', async (schemas, message) => {
    expect((await errorOf({ a: description({}, schemas) })).message).toMatch(message)
  })
})

describe('a remote description', () => {
  const host = (documents: Record<string, unknown>) =>
    serve(({ url }, response) =>
      url in documents ? sendJson(response, documents[url]) : response.writeHead(404).end(),
    )
  const run = (input: string, options = {}) =>
    generate({ input, output: project(), headers: { 'x-key': 's3cret' }, ...options })

  it('gets the headers on its own origin only, and reaches another only when allowed', async () => {
    const other = await host({ '/b.json': STRING })
    const home = await host({
      '/root.json': description({}, { A: { $ref: 'a.json' }, B: { $ref: `${other.url}/b.json` } }),
      '/a.json': STRING,
    })
    expect((await failure(run(`${home.url}/root.json`))).message).toContain('--allow-remote-refs')
    expect(other.requests).toEqual([])
    expect((await run(`${home.url}/root.json`, { allowRemoteRefs: true })).models).toBe(2)
    expect(new Set(home.requests.map(({ headers }) => headers['x-key']))).toEqual(
      new Set(['s3cret']),
    )
    expect(other.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined])
  })

  it('is followed through a redirect without the headers, and its servers are relative to it', async () => {
    const other = await host({
      '/docs/a.json': STRING,
      '/docs/root.json': description(
        { '/a': { get: {} } },
        { A: { $ref: 'a.json' } },
        { servers: [{ url: '../v1' }] },
      ),
    })
    const home = await serve((_, response) =>
      response.writeHead(302, { location: `${other.url}/docs/root.json` }).end(),
    )
    const { exports } = await build(home.url, { headers: { 'x-key': 's3cret' } })
    expect(other.last().headers['x-key']).toBeUndefined()
    expect(
      await exports.createClient({ fetch: async (url: string) => Response.json(url) }).a.GET(),
    ).toBe(`${other.url}/v1/a`)
  })

  it('cannot read a local file', async () => {
    const local = pathToFileURL(join(project({ 'private.json': STRING }), 'private.json')).href
    const home = await host({ '/root.json': description({}, { A: { $ref: local } }) })
    expect(
      (await failure(run(`${home.url}/root.json`, { allowRemoteRefs: true }))).message,
    ).toContain('may not refer to local files')
  })

  it('is named without its credentials', async () => {
    const home = await host({})
    const { message } = await failure(
      run(`${home.url.replace('//', '//me:s3cret@')}/root.json?token=s3cret`),
    )
    expect(message).toBe(`${home.url}/root.json answered 404.`)
    expect(home.last().headers.authorization).toBe(`Basic ${btoa('me:s3cret')}`)
  })
})

describe('limits', () => {
  const laughs = Array.from(
    { length: 12 },
    (_, level) => `x-${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`,
  )
  it.each([
    [`openapi: 3.1.0\nx-0: &a0 ha\n${laughs.join('\n')}`, /aliases expand to more than the limit/],
    ['openapi: 3.1.0\nx: &a [*a]', /alias/],
    [`{"openapi":"3.1.0","x":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, /deeper than the limit/],
    [`openapi: 3.1.0\nx: ${'['.repeat(50_000)}${']'.repeat(50_000)}`, /nesting/],
  ])('refuses case %#', async (content, message) => {
    expect((await errorOf({ a: content })).message).toMatch(message)
  })

  it('gets past a pattern that would backtrack for ever', async () => {
    const slow = { type: 'string', pattern: '^(a|aa)+$', enum: [`${'a'.repeat(60)}!`, 'a'] }
    const { exports } = await build(description({}, { Slow: slow }))
    expect(exports.Slow.parse('a')).toBe('a')
  })
})
