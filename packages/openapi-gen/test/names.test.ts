import fc from 'fast-check'
import { expect, it } from 'vitest'
import { build, description, json, object, ok, ref, STRING } from './support.ts'

const constant = (value: string) => ({ const: value })

it('gives each model a name of its own, whatever the order', async () => {
  const names = {
    'user-profile': 'UserProfile2',
    UserProfile: 'UserProfile',
    api_key: 'ApiKey',
    $special: '$Special',
    ORDER_STATUS: 'OrderStatus',
    '2fa': '_2fa',
    用户: '用户',
    '!!!': 'Schema',
    Client: 'ClientSchema',
    Object: 'ObjectSchema',
    class: 'Class',
    ['__proto__']: 'Proto',
    Date: 'Date',
    Blob: 'Blob',
    Math: 'Math',
    RegExp: 'RegExp',
    Pet: 'Pet',
    PetModel: 'PetModel',
  }
  const uses = object({
    id: { type: 'integer', format: 'int64' },
    at: { format: 'date' },
    file: { format: 'binary' },
    text: { pattern: '\\p{L}' },
  })
  const entries = [...Object.keys(names).map((name) => [name, constant(name)]), ['Uses', uses]]
  for (const order of [entries, entries.toReversed()]) {
    const { exports } = await build(
      description({}, Object.fromEntries(order)),
      { dates: true },
      `void ('Client' satisfies generated.ClientModel)`,
    )
    for (const [name, exported] of Object.entries(names))
      expect(exports[exported].parse(name)).toBe(name)
    expect(exports.Uses.parse({ at: '2024-01-01', file: new Blob(), text: 'é' }).at).toBeInstanceOf(
      Date,
    )
    expect(exports.Uses.safeParse({ id: 2 ** 60 }).success).toBe(false)
  }
})

it('gives each operation a name of its own', async () => {
  const ids: [string | undefined, string][] = [
    ['repos/get-content', 'reposGetContent'],
    ['HTTPProbe', 'httpProbe'],
    ['get_pet', 'getPet2'],
    ['getPet', 'getPet'],
    ['getPet', 'getPet3'],
    ['delete', 'deleteOperation'],
    ['createClient', 'createClientOperation'],
    ['f', 'fOperation'],
    ['3d', '_3d'],
    [undefined, 'getP9ById'],
  ]
  const paths = ids.map(([operationId], index) => [
    `/p${index}/{id}`,
    { get: { operationId, ...ok() } },
  ])
  const { exports, warnings } = await build(description(Object.fromEntries(paths)))
  const fetch = async (url: string) => Response.json(url)
  const urls = ids.map(([, name]) =>
    exports.bindOperations({ it: exports[name] }, { fetch }).it({ params: { id: 'x' } }),
  )
  expect((await Promise.all(urls)).toSorted()).toEqual(ids.map((_, index) => `/p${index}/x`))
  expect([await urls[0], await urls[5], await urls[9]]).toEqual(['/p0/x', '/p5/x', '/p9/x'])
  expect(warnings).toContain('duplicate-operation-id')
})

it('lets no text from a description become code', async () => {
  const ATTACK = 'globalThis.ran = 1'
  const pieces = [
    '*/',
    '/*',
    '//',
    "'",
    '"',
    '`',
    '\\',
    '${',
    '}',
    '{',
    '/',
    '\n',
    '\r',
    '\u2028',
    '\0',
    '\ud800',
    ';',
    ')',
    ']',
    '$&',
    '$`',
    '@ts-expect-error',
    '__proto__',
    'constructor',
    ATTACK,
  ]
  const text = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })), {
      minLength: 1,
      maxLength: 6,
    })
    .map((parts) => parts.join(''))
  const texts = [
    ...new Set([
      ...pieces,
      ...["'", '*/', '\n', '/', '`'].map((end) => `${end};${ATTACK};//`),
      ...fc.sample(text, { seed: 1, numRuns: 250 }),
    ]),
  ]
  const pointer = (name: string) =>
    name.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25')
  const words = (value: string) => ({
    summary: value,
    title: value,
    description: value,
    externalDocs: { url: value },
  })
  const each = (make: (value: string, index: number) => [string, unknown]) =>
    Object.fromEntries(texts.map(make))

  const schemas = {
    ...each((value) => [
      value,
      {
        ...words(value),
        ...object({ [value]: { ...words(value), ...STRING, pattern: value, default: value } }),
        patternProperties: { [value]: {} },
      },
    ]),
    ...each((value, index) => [
      `Enum${index}`,
      { enum: [value, 'other'], 'x-enum-varnames': [value], 'x-enum-descriptions': [value] },
    ]),
    ...each((value, index) => [
      `Union${index}`,
      {
        oneOf: [ref(pointer(value)), object({})],
        discriminator: { propertyName: value, mapping: { [value]: value } },
      },
    ]),
  }
  const paths = each((value, index) => [
    `/${index}/${value}`,
    {
      servers: [
        {
          url: value,
          variables: { [value]: { default: value, enum: [value], description: value } },
        },
      ],
      post: {
        ...words(value),
        operationId: value,
        security: [{ [value]: [value] }],
        parameters: ['query', 'header', 'cookie'].map((location) => ({
          name: value,
          in: location,
          ...words(value),
          schema: constant(value),
        })),
        requestBody: {
          description: value,
          content: {
            [`a/b;${value}`]: {},
            'multipart/form-data': { encoding: { [value]: { contentType: value } } },
          },
        },
        responses: {
          200: { ...json(constant(value)), headers: { [value]: { description: value } } },
          [value]: {},
        },
      },
    },
  ])
  const securitySchemes = each((value, index) => [
    value,
    [
      { type: 'apiKey', in: 'query', name: value },
      { type: 'http', scheme: value },
      { type: 'oauth2', flows: { password: { tokenUrl: value } } },
    ][index % 3],
  ])
  const info = { title: texts.join(''), version: `\n${ATTACK}` }
  const { exports, directory } = await build(
    description(paths, schemas, { info, components: { securitySchemes } }),
    { mocks: true },
  )

  const { createHandlers } = await import(`${directory}/api/mocks.ts`)
  expect(createHandlers({ baseUrl: () => 'http://a.test' })).toHaveLength(texts.length)
  for (const value of Object.values<any>(exports)) value.safeParse?.({})
  expect(texts.map((value, index) => exports[`Enum${index}`].parse(value))).toEqual(texts)
  expect(exports.createAuthMiddleware({})).toHaveLength(1)
  expect((globalThis as any).ran).toBeUndefined()
})
