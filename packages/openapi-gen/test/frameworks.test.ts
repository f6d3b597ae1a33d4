// What the description generators of popular frameworks write, each in its own way.
import { expect, it } from 'vitest'
import {
  answering,
  build,
  description,
  INTEGER,
  json,
  object,
  ok,
  ref,
  STRING,
  sendJson,
  serve,
} from './support.ts'

const echo = () => serve(({ text }, response) => sendJson(response, JSON.parse(text || '{}')))
const NULL = { type: 'null' }

it('FastAPI: nullable unions, -Input and -Output models, uploads and local $defs', async () => {
  const paths = {
    '/items/': {
      post: {
        operationId: 'create_item_items__post',
        parameters: [
          {
            name: 'q',
            in: 'query',
            schema: { anyOf: [{ type: 'array', items: STRING }, NULL], title: 'Q' },
          },
        ],
        requestBody: json(ref('Item-Input')),
        ...ok(ref('Item-Output')),
      },
      put: {
        requestBody: {
          content: { 'multipart/form-data': { schema: { allOf: [ref('Body_upload')] } } },
        },
        ...ok(),
      },
    },
  }
  const schemas = {
    'Item-Input': {
      ...object({ size: { $ref: '#/$defs/Size' } }),
      $defs: { Size: { enum: ['s'] } },
    },
    'Item-Output': object({ size: { anyOf: [STRING, NULL] } }),
    Body_upload: object(
      { file: { ...STRING, contentMediaType: 'application/octet-stream' } },
      'file',
    ),
  }
  const usage = `generated.api.items.PUT({ body: { file: new Blob() } })
    void ({ size: 's' } satisfies generated.ItemInputModel)`
  const [{ exports }, server] = [await build(description(paths, schemas), {}, usage), await echo()]
  const { createItemItemsPost } = exports
  const client = exports.bindOperations({ createItemItemsPost }, { baseUrl: server.url })
  expect(await client.createItemItemsPost({ query: { q: null }, body: { size: 's' } })).toEqual({
    size: 's',
  })
  expect(server.last().url).toBe('/items/')
})

it('NestJS: wrapped references, responses with no content, and security that is only listed', async () => {
  const paths = {
    '/cats': {
      post: {
        operationId: 'CatsController_create',
        requestBody: json(ref('Dto')),
        responses: { 201: { description: '' } },
      },
    },
  }
  const schemas = {
    Owner: object({ id: INTEGER }),
    Dto: object({ owner: { nullable: true, type: 'object', allOf: [ref('Owner')] } }),
  }
  const components = { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } }
  const usage = `expectTypeOf<generated.DtoModel['owner']>().toEqualTypeOf<generated.OwnerModel | null | undefined>()`
  const [{ exports }, server] = [
    await build(description(paths, schemas, { components }), {}, usage),
    await echo(),
  ]
  expect(
    await exports
      .createClient({ baseUrl: server.url, auth: { bearer: { token: 't' } } })
      .cats.POST({ body: { owner: null } }),
  ).toEqual({ owner: null })
  expect(server.last().headers.authorization).toBe('Bearer t')
})

it('springdoc: */* for JSON and for text, and an object that is the whole query', async () => {
  const any = (schema: unknown) => ({ responses: { 200: { content: { '*/*': { schema } } } } })
  const pageable = {
    name: 'pageable',
    in: 'query',
    schema: object({ page: INTEGER, sort: { type: 'array', items: STRING } }),
  }
  const paths = {
    '/page': { get: { parameters: [pageable], ...any(ref('Page«Pet»')) } },
    '/name': { get: any(STRING) },
  }
  const { exports } = await build(
    description(paths, { 'Page«Pet»': object({ total: INTEGER }) }),
    {},
    `expectTypeOf(await generated.api.page.GET()).toEqualTypeOf<generated.PagePetModel>()`,
  )
  const server = await answering('{"total":1}', 'application/json')
  const client = exports.createClient({ baseUrl: server.url })
  expect([
    await client.page.GET({ query: { pageable: { page: 0, sort: ['a', 'b'] } } }),
    await client.name.GET(),
  ]).toEqual([{ total: 1 }, '{"total":1}'])
  expect(server.requests[0]!.url).toBe('/page?page=0&sort=a&sort=b')
})

it('ASP.NET: one schema under many media types, closed children, and numbers that may be text', async () => {
  const under = (...types: string[]) => ({
    content: Object.fromEntries(
      types.map((type) => [type, { schema: ref('Shop.Models.Child`1') }]),
    ),
  })
  const paths = {
    '/a': {
      post: {
        requestBody: under('application/*+json', 'text/json', 'application/json'),
        responses: { 200: under('text/plain', 'application/json', 'text/json') },
      },
    },
  }
  const schemas = {
    Base: {
      ...object({ id: { type: ['integer', 'string'], pattern: '^\\d+$', format: 'int32' } }),
      additionalProperties: false,
    },
    'Shop.Models.Child`1': {
      allOf: [ref('Base')],
      ...object({ at: { ...STRING, format: 'date-time' } }),
      additionalProperties: false,
    },
  }
  const usage =
    'expectTypeOf(await generated.api.a.POST()).toEqualTypeOf<generated.ShopModelsChild1Model>()'
  const [{ exports }, server] = [await build(description(paths, schemas), {}, usage), await echo()]
  const body = { id: '7', at: '2024-01-01T00:00:00.1234567' }
  expect(await exports.createClient({ baseUrl: server.url }).a.POST({ body })).toEqual(body)
  expect(server.last().headers).toMatchObject({
    accept: 'application/json',
    'content-type': 'application/json',
  })
})

it('drf-spectacular: blank and null enums, and required fields that are read-only', async () => {
  const schemas = {
    SizeEnum: { ...STRING, enum: ['s', 'm'] },
    BlankEnum: { enum: [''] },
    NullEnum: { enum: [null] },
    Shirt: object(
      {
        id: { allOf: [ref('SizeEnum')], readOnly: true },
        size: { nullable: true, oneOf: [ref('SizeEnum'), ref('BlankEnum'), ref('NullEnum')] },
      },
      'id',
    ),
  }
  const { exports } = await build(
    description({}, schemas),
    {},
    `expectTypeOf<generated.ShirtInputModel['size']>().toEqualTypeOf<'s' | 'm' | '' | null | undefined>()`,
  )
  expect(['', null, 'x'].map((size) => exports.ShirtInput.safeParse({ size }).success)).toEqual([
    true,
    true,
    false,
  ])
  expect(exports.Shirt.safeParse({}).success).toBe(false)
})

it('swaggo: dotted names, and an envelope whose data each operation overrides', async () => {
  const definition = (name: string) => ({ $ref: `#/definitions/${name}` })
  const schema = {
    allOf: [
      definition('web.Result'),
      object({ data: { type: 'array', items: definition('model.User') } }),
    ],
  }
  const { exports } = await build(
    {
      swagger: '2.0',
      paths: { '/users': { get: { responses: { 200: { schema } } } } },
      definitions: {
        'web.Result': object({ code: INTEGER, data: { type: 'object' } }),
        'model.User': object({ id: INTEGER }),
      },
    },
    {},
    `expectTypeOf((await generated.api.users.GET()).data).toEqualTypeOf<generated.ModelUserModel[] | undefined>()`,
  )
  const server = await answering('{"data":[{"id":1}]}', 'application/json')
  expect(await exports.createClient({ baseUrl: server.url }).users.GET()).toEqual({
    data: [{ id: 1 }],
  })
})

it('grpc-gateway: resource names, dotted query keys, int64 as text and Any', async () => {
  const parameters = [
    {
      name: 'book.name',
      in: 'path',
      required: true,
      type: 'string',
      pattern: 'shelves/[^/]+/books/[^/]+',
    },
    { name: 'filter.minId', in: 'query', type: 'string', format: 'int64' },
  ]
  const { exports } = await build({
    swagger: '2.0',
    paths: {
      '/v1/{book.name}:move': {
        get: { parameters, responses: { 200: { schema: { $ref: '#/definitions/protobufAny' } } } },
      },
    },
    definitions: { protobufAny: { ...object({ '@type': STRING }), additionalProperties: {} } },
  })
  const server = await answering('{"@type":"a","b":1}', 'application/json')
  const unit = exports.createClient({ baseUrl: server.url }).v1['{book.name}:move'].GET
  expect(
    await unit({
      params: { 'book.name': 'shelves/1/books/2' },
      query: { 'filter.minId': '9007199254740993' },
    }),
  ).toEqual({ '@type': 'a', b: 1 })
  expect(server.last().url).toBe('/v1/shelves/1/books/2:move?filter.minId=9007199254740993')
})
