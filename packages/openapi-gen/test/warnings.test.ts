import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import { SCHEMA_WARNINGS } from '../src/normalize/schema/warning-kinds.ts'
import { WARNINGS } from '../src/normalize/warnings.ts'
import {
  description,
  failure,
  json,
  object,
  ok,
  project,
  ref,
  STRING,
  sendJson,
  serve,
} from './support.ts'

const run = (input: string | object, options = {}) =>
  generate({ input, output: project(), ...options })
const withGet = (get: object, rest = {}) => description({ '/a': { get } }, {}, rest)
const withParameter = (rest: object) =>
  withGet({ parameters: [{ name: 'q', in: 'query', ...rest }] })
const GET = '/paths/~1a/get'

/** For each kind, a description that has it alone, and its place. */
const CASES: Record<string, [input: object, pointer: string]> = {
  'malformed-entry': [withGet({ responses: { ok: {} } }), `${GET}/responses/ok`],
  'wrong-container': [withGet({ responses: [{ 200: {} }] }), `${GET}/responses`],
  'misspelt-key': [withGet({ paramters: [] }), `${GET}/paramters (did you mean "parameters"?)`],
  'nested-pointer': [
    description({}, { A: object({ a: STRING, b: ref('#/properties/a') }) }),
    '/components/schemas/A/properties/b/$ref',
  ],
  'undeclared-path-parameter': [
    description({ '/{id}': { get: {} } }),
    '/paths/~1{id}/get (parameter "id")',
  ],
  'misspelt-location': [withParameter({ in: 'Query' }), `${GET}/parameters/0/in (parameter "q")`],
  'unused-path-parameter': [withParameter({ in: 'path' }), `${GET} (parameter "q")`],
  'unsupported-style': [
    withParameter({ style: 'matrix' }),
    `${GET}/parameters/0/style (parameter "q")`,
  ],
  'body-on-get': [withGet({ requestBody: json(STRING) }), GET],
  'duplicate-operation-id': [
    description({ '/a': { put: { operationId: 'a' }, get: { operationId: 'a' } } }),
    `${GET}/operationId`,
  ],
  'unsupported-scheme': [
    withGet({}, { components: { securitySchemes: { old: { type: 'http', scheme: 'digest' } } } }),
    '/components/securitySchemes/old',
  ],
  'undefined-scheme': [withGet({ security: [{ key: [] }] }), `${GET}/security/0/key`],
  'schemeless-server': [withGet({}, { servers: [{ url: 'api.test/v1' }] }), '/servers/0/url'],
}

it.each(Object.keys(WARNINGS).filter((kind) => !(kind in SCHEMA_WARNINGS)))(
  'warns of %s at its place',
  async (kind) => {
    const [input, pointer] = CASES[kind]!
    expect((await run(input)).warnings).toMatchObject([{ kind, places: [`input#${pointer}`] }])
  },
)

describe('a description without operations', () => {
  const item = { get: ok() }
  const paths = { '/a': item }
  const components = { schemas: { A: STRING } }

  it.each<[object, RegExp]>([
    [{ Paths: paths }, /"Paths" is not a key.*Did you mean "paths"\?/],
    [{ pahts: paths, components }, /"pahts"/],
    [{ paths: {}, path: paths }, /"path"/],
    [{ endpoints: paths }, /"endpoints"/],
    [{ paths: null, ...paths }, /"\/a" must stand under "paths"/],
    [{ info: { paths } }, /"paths" must not stand under "info"/],
    [{ paths: 'paths.yaml' }, /"paths" must be a map/],
    [{ paths: { '/a': { gett: ok() } } }, /"gett".*"get"/],
    [{ paths: { $ref: 'gone.yaml' } }, /gone\.yaml does not exist/],
    [{ Components: components }, /"Components".*"components"/],
    [{ components: { schema: components.schemas } }, /"schema".*"schemas"/],
  ])('is refused if a slip has lost them: %j', async (rest, message) => {
    const error = await failure(run({ openapi: '3.1.0', ...rest }))
    expect([error.message, error.location.line > 2]).toEqual([expect.stringMatching(message), true])
  })

  it.each([
    { components },
    { components, paths: {}, 'x-paths': paths },
    { components, webhooks: { '/ping': { post: {} } } },
  ])('is generated otherwise: %j', async (rest) => {
    expect(await run({ openapi: '3.1.0', ...rest })).toMatchObject({ models: 1, warnings: [] })
  })
})

describe('lint', () => {
  const files = {
    'api.yaml': `openapi: 3.1
info: { title: T, version: '1' }
paths:
  /a/{id}:
    get:
      parameters:
        - { name: q, in: query, requird: true, schema: { $ref: 'urn:text' } }
      responses:
        200: { $ref: 'parts/ok.yaml' }
components:
  schemas:
    Text: { $id: 'urn:text', type: string }
  responses:
    Unused: { $ref: '#/nowhere' }
`,
    'parts/ok.yaml':
      'description: Fine\ncontent:\n  text/plain:\n    schema: { minLength: long }\n',
  }
  const faultsOf = ({ warnings }: any) =>
    Object.fromEntries(
      warnings
        .filter(({ kind }: any) => kind.startsWith('lint/'))
        .map(({ kind, places }: any) => [
          kind,
          places.map((place: string) => /\w+\.yaml:\d+/.exec(place)?.[0]),
        ]),
    )

  it('gives the line of each structural fault, in whichever file', async () => {
    const input = join(project(files), 'api.yaml')
    expect(faultsOf(await run(input))).toEqual({})
    const result = await run(input, { lint: true })
    expect(faultsOf(result)).toEqual({
      'lint/struct': ['api.yaml:7', 'ok.yaml:4'],
      'lint/path-parameters-defined': ['api.yaml:6'],
      'lint/no-unresolved-refs': ['api.yaml:14'],
    })
    expect(JSON.stringify(result.warnings)).toContain('Did you mean `required`?')
  })

  it('passes a valid description under --strict, and fails a faulty one', async () => {
    const options = { lint: true, strict: true }
    const parameters = [{ name: 'a', in: 'cookie', style: 'cookie', schema: STRING }]
    const get = { parameters, responses: { 200: { description: 'Fine' } } }
    const valid = description({ '/a': { get } }, { Any: true }, { openapi: '3.2.0' })
    expect((await run(valid, options)).warnings).toEqual([])
    expect((await failure(run({ ...valid, info: {} }, options))).message).toContain('`title`')
  })

  it('still reports when generating fails', async () => {
    const input = { ...withGet(ok(ref('Gone'))), info: {} }
    expect((await failure(run(input, { lint: true }))).message).toMatch(/Gone[\s\S]*`title`/)
  })

  it('says so when it cannot check', async () => {
    const loop = { $ref: '#/components/responses/Loop' }
    const input = withGet({}, { components: { responses: { Loop: loop } } })
    expect((await run(input, { lint: true })).warnings).toMatchObject([{ kind: 'lint/unchecked' }])
  })

  it('fetches nothing itself, and shows no token', async () => {
    const other = await serve()
    const example = { $ref: `${other.url}/example.json` }
    const media = { example, examples: { a: { externalValue: `${other.url}/a.json` } } }
    const responses = { 200: { content: { 'application/json': media } } }
    const home = await serve((_, response) =>
      sendJson(response, { ...withGet({ responses }), info: {} }),
    )
    const options = { lint: true, allowRemoteRefs: true }
    const { warnings } = await run(`${home.url}/api.json?token=s3cret`, options)
    expect([home.requests.length, other.requests.length]).toEqual([1, 0])
    expect(warnings.map(({ kind }) => kind)).toEqual(['lint/struct'])
    expect(JSON.stringify(warnings)).not.toContain('s3cret')
  })
})
