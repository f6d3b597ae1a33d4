import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  build,
  collect,
  conformanceRows,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  ref,
  STRING,
  sendJson,
  serve,
} from './support.ts'

const param = (name: string, location: string, schema: unknown = STRING, rest = {}) => ({
  name,
  in: location,
  schema,
  ...rest,
})
const get = (...parameters: unknown[]) => ({ get: { parameters, ...ok() } })
const list = (items: unknown) => ({ type: 'array', items })

const rows = conformanceRows('parameter-styles.json')
it.skipIf(rows.length === 0)(
  'sends each row of the style table as the description says',
  async () => {
    const schemaOf = (value: unknown) =>
      typeof value === 'string'
        ? STRING
        : Array.isArray(value)
          ? list(STRING)
          : { additionalProperties: INTEGER }
    const paths = rows.map(({ style, explode, value, ...row }, index) => [
      `/r${index}${row.in === 'path' ? '/{color}' : ''}`,
      get(param('color', row.in, schemaOf(value), { style, explode })),
    ])
    const [{ exports }, server] = [
      await build(description(Object.fromEntries(paths))),
      await serve(),
    ]
    const client = exports.createClient({ baseUrl: server.url })
    for (const [index, { value, ...row }] of rows.entries()) {
      const branch = client[`r${index}`]
      await (branch.$color ?? branch).GET({
        [{ path: 'params', query: 'query', header: 'headers' }[row.in as 'path']]: { color: value },
      })
    }
    expect(
      server.requests.map(({ url, headers }) => headers.color ?? url.replace(/^\/r\d+./, '')),
    ).toEqual(rows.map(({ wire }) => wire))
  },
)

it('finds every path at its key, and sends it as written', async () => {
  const paths = {
    '/': get(),
    '/users/': { ...get(), post: ok() },
    '/users': get(),
    '/users/{user-id}': get(param('user-id', 'path')),
    '/users/{name}': get(),
    '/files/{name}.{ext}': get(),
    '/$metadata': get(),
    '/GET': get(),
    '/__proto__/then': get(),
    '/search?kind=code&q={q}': get(param('q', 'query')),
    '/#Action=Start': get(),
    '/tags/{id}#keys': get(),
    '/blob/{path}': get(
      param('path', 'path', STRING, { 'x-multi-segment': true }),
      param('gone', 'path'),
    ),
    '/v1/{name=shelves/*}:undo': get(param('name', 'path')),
    '/old/:id': get(param('id', 'path')),
    '/copy': { query: ok(), additionalOperations: { COPY: ok() } },
  }
  const [{ exports, warnings }, server] = [await build(description(paths)), await serve()]
  const client = exports.createClient({ baseUrl: server.url })
  const params = { 'user-id': 'u', name: 'a/b', ext: 'md', id: '1', path: 'x/y' }
  const expected: [string[], string][] = [
    [['GET'], '/'],
    [['users', 'GET'], '/users'],
    [['users', '/', 'GET'], '/users/'],
    [['users', 'POST'], '/users/'],
    [['users', '$user-id', 'GET'], '/users/u'],
    [['users', '$name', 'GET'], '/users/a%2Fb'],
    [['files', '{name}.{ext}', 'GET'], '/files/a%2Fb.md'],
    [['$$metadata', 'GET'], '/$metadata'],
    [['/GET', 'GET'], '/GET'],
    [['__proto__', 'then', 'GET'], '/__proto__/then'],
    [['search', 'GET'], '/search?kind=code'],
    [['#Action=Start', 'GET'], '/'],
    [['tags', '$id', 'GET'], '/tags/1'],
    [['blob', '$path', 'GET'], '/blob/x/y'],
    [['v1', '{name}:undo', 'GET'], '/v1/a/b:undo'],
    [['old', '$id', 'GET'], '/old/1'],
    [['copy', 'QUERY'], '/copy'],
    [['copy', 'COPY'], '/copy'],
  ]
  const fetch = async (url: string, { method }: RequestInit) => Response.json([method, url])
  const stubbed = exports.createClient({ baseUrl: '', fetch })
  for (const [keys, url] of expected)
    expect(await keys.reduce((node, key) => node[key], stubbed)({ params })).toEqual([
      keys.at(-1),
      url,
    ])
  await client.search.GET({ query: { q: 'a&b' } })
  expect(server.last().url).toBe('/search?kind=code&q=a%26b')
  expect(warnings).toEqual(['undeclared-path-parameter', 'unused-path-parameter'])
})

it('types, validates and sends parameters in every location', async () => {
  const paths = {
    '/items/{id}': {
      parameters: [
        param('id', 'path'),
        param('X-Version', 'header', INTEGER, { required: true }),
        param('limit', 'query'),
      ],
      get: {
        parameters: [
          param('id', 'path', INTEGER),
          { $ref: '#/components/parameters/Limit' },
          param('sid', ' Cookie'),
          param('Accept', 'header', STRING, { required: true }),
          param('next', 'query', STRING, { allowReserved: true }),
          { name: 'filter', in: 'query', ...json(object({ a: INTEGER })) },
        ],
        ...ok(),
      },
    },
    '/whole': get({ name: 'all', in: 'querystring', ...json(list(INTEGER)) }),
  }
  const { exports } = await build(
    description(
      paths,
      {},
      {
        components: { parameters: { Limit: param('limit', 'query', { ...INTEGER, maximum: 9 }) } },
      },
    ),
    {},
    `generated.createClient({ headers: { 'x-version': 1 } }).items.$id.GET({ params: { id: 1 } })
    generated.api.items.$id.GET({ params: { id: 1 }, headers: { 'X-Version': 1 }, query: { limit: undefined } })
    // @ts-expect-error the header is required
    generated.api.items.$id.GET({ params: { id: 1 } })
    // @ts-expect-error there is no body
    generated.api.whole.GET({ body: 1 })`,
  )
  const server = await serve()
  const client = exports.createClient({
    baseUrl: server.url,
    headers: new Headers({ 'x-version': '2' }),
  })
  await client.items.$id.GET({
    params: { id: 0 },
    query: { limit: 0, next: '/a?b', filter: { a: 1 } },
    cookies: { sid: 's' },
  })
  expect(server.last()).toMatchObject({
    url: '/items/0?limit=0&next=/a?b&filter=%7B%22a%22%3A1%7D',
    headers: { 'x-version': '2', cookie: 'sid=s', accept: 'application/json' },
  })
  expect(
    await failure(client.items.$id.GET({ params: { id: 1 }, query: { limit: 10 } })),
  ).toMatchObject({ phase: 'query', issues: [{ path: ['limit'] }] })
  await client.items.$id.GET({
    params: { id: 1 },
    query: { limit: null, filter: null },
    cookies: { sid: null },
  })
  expect([server.last().url, server.last().headers.cookie]).toEqual(['/items/1', undefined])
  await client.whole.GET({ query: { all: [1] } })
  expect(server.last().url).toBe('/whole?%5B1%5D')
})

it('sends a body in the media type of its operation, or the one that the caller chooses', async () => {
  const post = (content: object) => ({
    post: { requestBody: { required: true, content }, ...ok() },
  })
  const note = object({ text: STRING, meta: object({ tags: list(STRING) }) }, 'text')
  const paths = {
    '/either': post({
      'application/x-www-form-urlencoded': {
        schema: note,
        encoding: { meta: { style: 'deepObject' } },
      },
      'application/xml': { schema: note },
      'application/json': { schema: note },
    }),
    '/patch': post({ 'application/merge-patch+json': { schema: STRING } }),
    '/bytes': post({ 'image/png': {} }),
    '/upload': post({ 'multipart/form-data': { schema: ref('Upload') } }),
    '/inline': post({
      'application/json': { schema: object({ data: { ...STRING, format: 'binary' } }) },
    }),
  }
  const { exports } = await build(
    description(paths, {
      Upload: object({
        files: list({ ...STRING, format: 'binary' }),
        sheet: { contentMediaType: 'text/csv' },
      }),
    }),
    {},
    `expectTypeOf<generated.UploadModel['files']>().toEqualTypeOf<Blob[] | undefined>()
    generated.api.inline.POST({ body: { data: 'text in JSON' } })
    generated.api.either.POST({ contentType: 'application/xml', body: '<a/>' })
    // @ts-expect-error JSON is the default
    generated.api.either.POST({ body: '<a/>' })`,
  )
  const server = await serve()
  const client = exports.createClient({ baseUrl: server.url })
  const body = { text: 'a', meta: { tags: ['x'] } }
  await client.either.POST({ body })
  await client.either.POST({ body, contentType: 'application/x-www-form-urlencoded' })
  await client.patch.POST({ body: '' })
  await client.bytes.POST({ body: new Blob(['png']).stream() })
  expect(server.requests.map(({ headers, text }) => [headers['content-type'], text])).toEqual([
    ['application/json', '{"text":"a","meta":{"tags":["x"]}}'],
    ['application/x-www-form-urlencoded', 'text=a&meta%5Btags%5D%5B0%5D=x'],
    ['application/merge-patch+json', '""'],
    ['image/png', 'png'],
  ])
  await client.upload.POST({
    body: { files: [new File(['1'], 'a'), new File(['2'], 'b')], sheet: new Blob(['c']) },
  })
  const form = await new Response(server.last().text, {
    headers: server.last().headers as any,
  }).formData()
  expect([...form].map(([name, file]: any) => `${name} ${file.name} ${file.type}`)).toEqual([
    'files a application/octet-stream',
    'files b application/octet-stream',
    'sheet blob text/csv',
  ])
  expect((await failure(client.either.POST({}))).phase).toBe('body')
})

it('types and reads each response by its status and its real content type', async () => {
  const responses = {
    200: {
      content: {
        'application/xml': { schema: ref('Item') },
        'application/json': { schema: ref('Item') },
        'text/csv': { schema: STRING },
      },
      headers: { 'X-Total': { schema: INTEGER } },
    },
    201: json(INTEGER),
    204: { description: 'none' },
    404: { $ref: '#/components/responses/Missing' },
    410: { description: 'gone' },
    '4xx': json(object({ reason: STRING }, 'reason')),
  }
  const paths = {
    '/a': { get: { responses } },
    '/file': { get: { responses: { default: { content: { 'application/pdf': {} } } } } },
  }
  const { exports } = await build(
    description(
      paths,
      { Item: object({ id: INTEGER }, 'id') },
      { components: { responses: { Missing: json(object({ what: STRING }, 'what')) } } },
    ),
    {},
    `import type { GetRouterConfig } from '@fetchtree/fetch'
    expectTypeOf<GetRouterConfig<generated.Client>>().toEqualTypeOf<{ a: { GET: generated.ItemModel | string | number | undefined }; file: { GET: Blob } }>()
    const result = await generated.api.a.GET.safe()
    if (result.ok) expectTypeOf(result.headers['X-Total']).toEqualTypeOf<number | undefined>()
    if (result.status === 201 && result.ok) expectTypeOf(result.data).toEqualTypeOf<number>()
    if (result.status === 404) expectTypeOf(result.error.data.what).toEqualTypeOf<string>()
    if (result.status === 422) expectTypeOf(result.error.data.reason).toEqualTypeOf<string>()`,
  )
  let answer: [number, string, string]
  const server = await serve((_, response) =>
    response.writeHead(answer[0], { 'content-type': answer[1], 'x-total': 3 }).end(answer[2]),
  )
  const client = exports.createClient({ baseUrl: server.url })
  const call = (status: number, body: string, type = 'application/json', unit = client.a.GET) => {
    answer = [status, type, body]
    return unit.safe()
  }
  expect(await call(200, '{"id":1}')).toMatchObject({ data: { id: 1 }, headers: { 'X-Total': 3 } })
  expect(server.last().headers.accept).toBe('application/json, text/csv;q=0.9')
  expect([
    (await call(200, '1', 'text/csv')).data,
    (await call(201, '1')).data,
    (await call(204, '')).ok,
  ]).toEqual(['1', 1, true])
  expect((await call(200, '1')).error.name).toBe('FetchValidationError')
  expect((await call(404, '{"what":"x"}')).error).toMatchObject({
    data: { what: 'x' },
    cause: undefined,
  })
  expect([(await call(410, '{}')).error.cause, (await call(422, '{}')).error.cause.name]).toEqual([
    undefined,
    'FetchValidationError',
  ])
  expect((await call(200, '{}', 'application/json', client.file.GET)).data).toBeInstanceOf(Blob)
})

it('reads streams as typed items', async () => {
  const stream = (type: string, media: object) => ({
    get: { responses: { 200: { content: { [type]: media } } } },
  })
  const itemSchema = {
    ...object({ event: STRING, data: STRING }, 'data'),
    oneOf: [
      { properties: { event: { const: 'note' } } },
      {
        properties: {
          event: { const: 'tick' },
          data: { contentMediaType: 'application/json', contentSchema: ref('Tick') },
        },
        required: ['event'],
      },
    ],
  }
  const paths = {
    '/lines': stream('application/jsonl', { itemSchema: ref('Tick') }),
    '/data': stream('text/event-stream', { schema: ref('Tick') }),
    '/items': stream('text/event-stream', { itemSchema }),
  }
  const { exports } = await build(
    description(paths, { Tick: object({ n: INTEGER }, 'n') }, { openapi: '3.2.0' }),
    {},
    `for await (const { n } of await generated.api.lines.GET()) expectTypeOf(n).toEqualTypeOf<number>()
    for await (const { data } of await generated.api.data.GET()) expectTypeOf(data.n).toEqualTypeOf<number>()
    for await (const item of await generated.api.items.GET()) if (item.event === 'tick') expectTypeOf(item.data.n).toEqualTypeOf<number>()`,
  )
  const bodies: any = {
    '/lines': '{"n":1}\n{"n":"x"}\n',
    '/data': 'data: {"n":1}\n\n',
    '/items': 'event: note\ndata: 1\n\nevent: tick\ndata: {"n":2}\n\n',
  }
  const server = await serve(({ url, headers }, response) =>
    response.writeHead(200, { 'content-type': headers.accept }).end(bodies[url]),
  )
  const client = exports.createClient({ baseUrl: server.url })
  expect((await failure(collect(await client.lines.GET()))).issues).toMatchObject([{ path: ['n'] }])
  expect(await collect(await client.data.GET())).toEqual([{ event: 'message', data: { n: 1 } }])
  expect(await collect(await client.items.GET())).toEqual([
    { event: 'note', data: '1' },
    { event: 'tick', data: { n: 2 } },
  ])
})

it('chooses the server of each operation', async () => {
  const servers = [
    {
      url: 'https://{region}.api.test/v1/',
      variables: { region: { default: 'eu', enum: ['eu', 'us'] } },
    },
  ]
  const paths = {
    '/a': get(),
    '/up': {
      ...get(),
      servers: [{ url: 'https://upload.test' }],
      put: { ...ok(), servers: [{ url: '/v2' }] },
    },
  }
  const { exports } = await build(
    description(paths, {}, { servers }),
    {},
    `// @ts-expect-error\ngenerated.createClient({ serverVariables: { region: 'mars' } })`,
  )
  const msw = setupServer(http.all('*', ({ request }) => HttpResponse.json(request.url)))
  msw.listen()
  onTestFinished(() => msw.close())
  const urls = (client: any) => Promise.all([client.a.GET(), client.up.GET(), client.up.PUT()])
  expect(await urls(exports.api)).toEqual([
    'https://eu.api.test/v1/a',
    'https://upload.test/up',
    'https://eu.api.test/v2/up',
  ])
  expect(
    await urls(
      exports.createClient({
        serverVariables: { region: 'us' },
        operationServers: { 'https://upload.test': 'https://own.test' },
      }),
    ),
  ).toEqual(['https://us.api.test/v1/a', 'https://own.test/up', 'https://us.api.test/v2/up'])
  expect(await urls(exports.createClient({ baseUrl: 'https://proxy.test' }))).toEqual([
    'https://proxy.test/a',
    'https://proxy.test/up',
    'https://proxy.test/v2/up',
  ])
})

it('sends each operation the credentials that it asks for', async () => {
  const issuer = await serve((_, response) => sendJson(response, { access_token: 'granted' }))
  const securitySchemes = {
    jwt: { type: 'http', scheme: 'Bearer' },
    login: { type: 'http', scheme: 'basic' },
    'api-key': { type: 'apiKey', in: 'query', name: 'key' },
    oauth: {
      type: 'oauth2',
      flows: { clientCredentials: { tokenUrl: 'https://issuer.test/token', scopes: {} } },
    },
    oidc: { type: 'openIdConnect', openIdConnectUrl: 'https://issuer.test/discovery' },
  }
  const secured = (...security: object[]) => ({ get: { security, parameters: [], ...ok() } })
  const paths = {
    '/inherited': get(),
    '/public': secured(),
    '/both': secured({ login: [], 'api-key': [] }),
    '/machine': secured({ oauth: ['read'] }),
    '/person': secured({ oidc: [] }),
  }
  const { exports } = await build(
    description(paths, {}, { security: [{ jwt: [] }], components: { securitySchemes } }),
    {},
    `// @ts-expect-error\ngenerated.createClient({ auth: { jwt: { value: '' } } })`,
  )
  const server = await serve()
  const auth = {
    jwt: { token: async () => 'j' },
    login: { username: 'u', password: 'p' },
    'api-key': { value: 'k' },
    oauth: { clientId: 'c', clientSecret: 's' },
    oidc: { accessToken: () => 'o' },
  }
  const redirected = (request: any) =>
    fetch(new Request(request.url.replace('https://issuer.test', issuer.url), request))
  const client = exports.createClient({ baseUrl: server.url, auth, fetch: redirected })
  for (const branch of Object.values<any>(client)) await branch.GET()
  expect(server.requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    ['/inherited', 'Bearer j'],
    ['/public', undefined],
    ['/both?key=k', 'Basic dTpw'],
    ['/machine', 'Bearer granted'],
    ['/person', 'Bearer o'],
  ])
  expect(issuer.last()).toMatchObject({
    url: '/token',
    text: 'grant_type=client_credentials&scope=read',
  })
  await exports.bindOperations({ one: exports.getInherited }, { baseUrl: server.url, auth }).one()
  expect(server.last()).toMatchObject({ url: '/inherited', headers: { authorization: 'Bearer j' } })
})

describe('Swagger 2.0', () => {
  it('reads bodies, forms, collection formats, the host and the security', async () => {
    const array = (name: string, location: string, collectionFormat?: string) => ({
      name,
      in: location,
      type: 'array',
      items: INTEGER,
      collectionFormat,
    })
    const pet = { $ref: '#/definitions/Pet' }
    const { exports } = await build({
      swagger: '2.0',
      host: 'old.test',
      basePath: '/v1',
      schemes: ['http', 'https'],
      securityDefinitions: { login: { type: 'basic' } },
      security: [{ login: [] }],
      parameters: { Pet: { name: 'pet', in: 'body', required: true, schema: pet } },
      definitions: { Pet: object({ name: { ...STRING, 'x-nullable': true } }, 'name') },
      paths: {
        '/pets': {
          get: {
            parameters: [
              array('c', 'query'),
              array('m', 'query', 'multi'),
              array('p', 'query', 'pipes'),
              array('s', 'query', 'ssv'),
              array('t', 'query', 'tsv'),
            ],
            responses: { 200: { schema: { type: 'file' } } },
          },
          post: {
            parameters: [{ $ref: '#/parameters/Pet' }],
            responses: { 200: { schema: pet, headers: { 'X-N': INTEGER } } },
          },
          put: {
            parameters: [
              array('ids', 'formData'),
              { name: 'n', in: 'formData', type: 'integer', required: true },
            ],
            responses: {},
          },
          patch: { parameters: [{ name: 'photo', in: 'formData', type: 'file' }], responses: {} },
        },
      },
    })
    const requests: Request[] = []
    const fetch = async (request: Request) =>
      requests.push(request) && Response.json({ name: null }, { headers: { 'x-n': '1' } })
    const { pets } = exports.createClient({
      fetch,
      auth: { login: { username: 'u', password: 'p' } },
    })
    expect(
      await pets.GET({ query: { c: [1, 2], m: [1, 2], p: [1, 2], s: [1, 2], t: [1, 2] } }),
    ).toBeInstanceOf(Blob)
    expect(await pets.POST.safe({ body: { name: 'a' } })).toMatchObject({
      data: { name: null },
      headers: { 'X-N': 1 },
    })
    await pets.PUT({ body: { ids: [1, 2], n: 0 } })
    await pets.PATCH({ body: { photo: new Blob(['x']) } })
    expect(requests[0]!.url).toBe('https://old.test/v1/pets?c=1,2&m=1&m=2&p=1%7C2&s=1%202&t=1%092')
    expect(requests[0]!.headers.get('authorization')).toBe('Basic dTpw')
    expect([await requests[1]!.text(), await requests[2]!.text()]).toEqual([
      '{"name":"a"}',
      'ids=1,2&n=0',
    ])
    expect((await requests[3]!.formData()).get('photo')).toBeInstanceOf(Blob)
    expect((await failure(pets.PUT({ body: {} }))).phase).toBe('body')
  })
})

it('makes models of webhook and callback payloads', async () => {
  const payload = (name: string) => ({
    post: { requestBody: json(object({ [name]: STRING }, name)) },
  })
  const paths = {
    '/watch': {
      post: { ...ok(), callbacks: { onChange: { '{$request.body#/url}': payload('change') } } },
    },
  }
  const { exports } = await build(
    description(paths, {}, { webhooks: { 'new-pet': payload('pet') } }),
  )
  expect(
    [exports.NewPetPayload, exports.OnChangePayload].map((model) => Object.keys(model.shape)),
  ).toEqual([['pet'], ['change']])
})
