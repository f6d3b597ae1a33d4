// Generated values go from a generated client to its handler and back, and must arrive equal.
import { createHandler } from '@fetchtree/fetch/server'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { build, collect, description, INTEGER, json, object, ok, STRING } from './support.ts'

const RUNS = { seed: 16, numRuns: 40 }
const list = (items: object) => ({ type: 'array', items })
const FILE = { type: 'string', format: 'binary' }

const delimiters = fc.constantFrom(...',.;=&|[]/?#%+" \\', '%20', '%2C', '1', 'true', 'é', '😀')
const text = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.oneof(delimiters, fc.constant('a')) }),
)
// A header holds no other characters, and loses the space around an item.
const headerText = fc.string({ minLength: 1 }).map((each) => each.trim() || 'a')
const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0)
const record = <Model>(model: { [Key in keyof Model]: fc.Arbitrary<Model[Key]> }) =>
  fc.record(model, { noNullPrototype: true })

const KINDS = {
  scalar: { schema: STRING, values: (each: fc.Arbitrary<string>) => each },
  array: {
    schema: list(STRING),
    values: (each: fc.Arbitrary<string>) => fc.array(each, { minLength: 1, maxLength: 4 }),
  },
  object: {
    schema: object({ R: INTEGER, G: { type: 'number' }, B: STRING, A: { type: 'boolean' } }),
    values: (B: fc.Arbitrary<string>) => record({ R: fc.integer(), G: double, B, A: fc.boolean() }),
  },
}
type Kind = keyof typeof KINDS

/** The rows of https://spec.openapis.org/oas/v3.2.0#style-examples */
const rowsOf = (location: string, style: string, explodes: boolean[], kinds = Object.keys(KINDS)) =>
  explodes.flatMap((explode) =>
    kinds.map((kind) => ({ location, style, explode, kind: kind as Kind })),
  )
const TABLE = [
  ...['matrix', 'label', 'simple'].flatMap((style) => rowsOf('path', style, [false, true])),
  ...rowsOf('header', 'simple', [false, true]),
  ...rowsOf('query', 'form', [false, true]),
  ...rowsOf('query', 'spaceDelimited', [false], ['array', 'object']),
  ...rowsOf('query', 'pipeDelimited', [false], ['array', 'object']),
  ...rowsOf('query', 'deepObject', [true], ['object']),
]
const ROWS = [...TABLE, ...rowsOf('cookie', 'form', [false, true])].map((row, id) => ({
  ...row,
  id,
}))
const PARTS: Record<string, string> = {
  path: 'params',
  query: 'query',
  header: 'headers',
  cookie: 'cookies',
}

const Entry = object({ name: STRING, at: { type: 'string', format: 'date-time' } }, 'name', 'at')
const fields = {
  name: STRING,
  id: { type: 'integer', format: 'int64' },
  ratio: { type: 'number' },
  on: { type: 'boolean' },
  tags: list(STRING),
  entry: Entry,
  entries: list(Entry),
}
const Form = object(fields, ...Object.keys(fields))
const date = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })
const entry = record({ name: text, at: date })
const formFields = {
  name: text,
  id: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  ratio: double,
  on: fc.boolean(),
  tags: fc.array(text, { maxLength: 3 }),
  entry,
  entries: fc.array(entry, { maxLength: 3 }),
}
const bytes = fc.oneof(fc.uint8Array(), fc.constant(new TextEncoder().encode('\r\n--\r\n\r\n')))
const file = fc
  .tuple(
    bytes,
    fc.constantFrom('a.png', 'ü "b";.txt', 'c\\d'),
    fc.constantFrom('image/png', 'application/json'),
  )
  .map(([content, name, type]) => new File([content as Uint8Array<ArrayBuffer>], name, { type }))

const content = (type: string, schema: object, key = 'schema') => ({
  content: { [type]: { [key]: schema } },
})
const BODIES: Record<string, [request: object, response: object, values: fc.Arbitrary<unknown>]> = {
  json: [json(Form), json(Form), record(formFields)],
  form: [content('application/x-www-form-urlencoded', Form), json(Form), record(formFields)],
  multipart: [
    content(
      'multipart/form-data',
      object(
        {
          ...fields,
          file: FILE,
          files: list(FILE),
          docs: list(object({ page: INTEGER, scan: FILE })),
        },
        ...Object.keys(fields),
        'files',
        'docs',
      ),
    ),
    json(Form),
    record({
      ...formFields,
      file,
      files: fc.array(file, { maxLength: 2 }),
      docs: fc.array(record({ page: fc.nat(), scan: file }), { maxLength: 2 }),
    }),
  ],
  text: [content('text/plain', STRING), content('text/plain', STRING), text],
  binary: [
    content('application/octet-stream', FILE),
    content('application/octet-stream', FILE),
    bytes.map(
      (each) => new Blob([each as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }),
    ),
  ],
  lines: [
    content('application/jsonl', Entry, 'itemSchema'),
    content('application/jsonl', Entry, 'itemSchema'),
    fc.array(entry),
  ],
  events: [json(list(Entry)), content('text/event-stream', Entry), fc.array(entry)],
}

/** A value with its files as plain data, so that it can be compared. */
async function comparable(value: any): Promise<unknown> {
  if (value instanceof Blob)
    return [(value as File).name, value.type, new Uint8Array(await value.arrayBuffer())]
  if (Array.isArray(value)) return Promise.all(value.map(comparable))
  if (typeof value !== 'object' || value instanceof Date) return value
  const entries = Object.entries(value).map(async ([key, each]) => [key, await comparable(each)])
  return Object.fromEntries(await Promise.all(entries))
}

const withoutFiles = ({ file, files, docs, ...rest }: any) => rest

describe.each([
  { zod: 'classic' },
  { zod: 'mini', compile: true, unknownKeys: 'reject' },
  { validator: 'builtin' },
] as const)('with %j', (options) => {
  let client: any
  let received: unknown

  beforeAll(async () => {
    const paths = Object.fromEntries([
      ...ROWS.map(({ id, location, style, explode, kind }) => {
        const { schema } = KINDS[kind]
        const parameter = { name: 'color', in: location, required: true, style, explode, schema }
        const path = `/row${id}${location === 'path' ? '/{color}' : ''}`
        return [path, { get: { parameters: [parameter], ...ok(object({ color: schema })) } }]
      }),
      ...Object.entries(BODIES).map(([name, [request, response]]) => [
        `/${name}`,
        { post: { requestBody: { required: true, ...request }, responses: { 200: response } } },
      ]),
    ])
    const input = description(paths, {}, { openapi: '3.2.0' })
    const { exports } = await build(input, { dates: true, int64: 'bigint', ...options })
    const rowHandlers = ROWS.map(({ id, location }) => {
      const GET = (given: any) => {
        received = given[PARTS[location]!]
        return { status: 200, body: received }
      }
      return [`row${id}`, location === 'path' ? { $color: { GET } } : { GET }]
    })
    const bodyHandlers = Object.keys(BODIES).map((name) => {
      const POST = ({ body }: any) => {
        received = body
        if (name === 'events') return { status: 200, body: body.map((data: unknown) => ({ data })) }
        return { status: 200, body: name === 'multipart' ? withoutFiles(body) : body }
      }
      return [name, { POST }]
    })
    const handlers = Object.fromEntries([...rowHandlers, ...bodyHandlers])
    client = exports.createClient({ fetch: createHandler(exports.api, handlers) })
  })

  it('has all the rows of the style table', () => expect(TABLE).toHaveLength(35))

  it.each(ROWS)('$location $style explode=$explode $kind', ({ id, location, kind }) => {
    const unit = (client[`row${id}`].$color ?? client[`row${id}`]).GET
    // A cookie has no escape for `%`, so a value that looks like an escape cannot be told from one.
    const cookieText = text.filter((each) => !/%[\da-f]{2}/i.test(each))
    const texts = location === 'header' ? headerText : location === 'cookie' ? cookieText : text
    const property = fc.asyncProperty(
      KINDS[kind].values(texts) as fc.Arbitrary<unknown>,
      async (color) => {
        received = undefined
        const result = await unit.safe({ [PARTS[location]!]: { color } })
        // The client refuses what a style cannot spell, such as an item that holds its delimiter.
        fc.pre(result.status !== undefined || result.error.name !== 'FetchValidationError')
        expect(received).toEqual({ color })
        expect(result.data).toEqual({ color })
      },
    )
    return fc.assert(property, RUNS)
  })

  it.each(Object.keys(BODIES))('a %s body', (name) => {
    const property = fc.asyncProperty(BODIES[name]![2], async (body) => {
      let result = await client[name].POST({ body })
      if (name === 'lines') result = await collect(result)
      if (name === 'events') result = (await collect<any>(result)).map(({ data }) => data)
      expect(await comparable(received)).toEqual(await comparable(body))
      expect(await comparable(result)).toEqual(
        await comparable(name === 'multipart' ? withoutFiles(body) : body),
      )
    })
    return fc.assert(property, RUNS)
  })
})
