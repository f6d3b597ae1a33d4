import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import * as runtime from '../../index.ts'
import { createHandler } from '../index.ts'

const { f } = runtime
const base = f.builder().def_json()
const rename = ({ id }: { id?: unknown }) => ({ key: id })
const toDate = z.string().transform((text) => new Date(text))
const Row = z.object({ id: z.int() })
const at = '2025-03-01T10:00:00.000Z'

function serve(route: any, POST: (input: any) => unknown, options: object = {}) {
  const onError = vi.fn()
  const router: any = f.router('', { rows: { POST: route } })
  const handle = createHandler(router, { rows: { POST } } as any, { onError, ...options })
  return { handle, error: () => onError.mock.lastCall?.[0].error }
}

/** What goes over the wire for a reply's body, or the error that `onError` gets. */
async function sent(entry: unknown, body: unknown, options?: object) {
  const route = base.def_response(entry as any)
  const { handle, error } = serve(route, () => ({ status: 200, body }), options)
  const response = await handle('/rows', { method: 'POST' })
  return response.ok ? response.json() : error()
}

/** What a handler gets for a request's body, or the error that `onError` gets. */
async function received(validator: unknown, body: unknown) {
  const POST = vi.fn((_: any) => ({ status: 200 }))
  const { handle, error } = serve(base.def_body(validator as any), POST)
  const headers = { 'content-type': 'application/json' }
  await handle('/rows', { method: 'POST', body: JSON.stringify(body), headers })
  return POST.mock.lastCall?.[0].body ?? error()
}

const throughFunction =
  (schema: any) =>
  async ({ json }: any) => {
    const result = await schema['~standard'].validate(await json())
    if (result.issues) throw result
    return result.value
  }

class Account {
  readonly #fields: unknown
  constructor(fields: unknown) {
    this.#fields = fields
  }
  fields() {
    return this.#fields
  }
}

const Admin = z.object({ kind: z.literal('admin'), hash: z.string() })
const Guest = z.object({ kind: z.literal('guest') })
const people = [
  { kind: 'guest', hash: 'x' },
  { kind: 'admin', hash: 'kept' },
]
const declaredPeople = [{ kind: 'guest' }, people[1]]
const relabel = ({ kind, hash }: any) => ({ is: kind, proof: hash })
const many = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index))
const bitsOf = (mix: number) =>
  Object.fromEntries(many(8, (bit) => [bit, 1]).filter((_, bit) => mix & (1 << bit)))
const upperKeys = (row: object) =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key.toUpperCase(), value]))
const scores = Object.fromEntries(many(3000, (index) => [`u${index}`, index]))

describe.each<[string, any, unknown, unknown]>([
  ['renames', Row.transform(rename), { id: 1, hash: 'x' }, { id: 1 }],
  ['renames an optional key', Row.partial().transform(rename), { id: 1, hash: 'x' }, { id: 1 }],
  [
    'stands beside a default',
    z.object({ at: toDate, size: z.int().default(20) }),
    { at, hash: 'x' },
    { at },
  ],
  [
    'adds a random id to an untyped value',
    z.object({ id: z.coerce.string() }).transform(({ id }) => ({ key: id, nonce: Math.random() })),
    { id: 1, hash: 'x' },
    { id: 1 },
  ],
  ['is asynchronous', Row.transform(async (row) => rename(row)), { id: 1, hash: 'x' }, { id: 1 }],
  ['makes a scalar', Row.transform(({ id }) => id), { id: 1, hash: 'x' }, { id: 1 }],
  [
    'makes an instance',
    Row.transform((row) => [new Account(row)]),
    { id: 1, hash: 'x' },
    { id: 1 },
  ],
  [
    'is nested',
    z.object({ rows: z.array(z.object({ owner: Row.transform(rename) })) }),
    { rows: [{ owner: { id: 1, hash: 'x' }, hash: 'x' }], hash: 'x' },
    { rows: [{ owner: { id: 1 } }] },
  ],
  [
    'changes the length of a list',
    z.array(Row).transform((rows) => rows.slice(1)),
    [
      { id: 1, hash: 'x' },
      { id: 2, hash: 'x' },
    ],
    [{ id: 1 }, { id: 2 }],
  ],
  [
    'drops what a loose object kept',
    z.looseObject({ id: z.int() }).transform(rename),
    { id: 1, hash: 'x' },
    { id: 1 },
  ],
  [
    'comes before the schema',
    z.preprocess((row: any) => ({ ...row, key: row.id }), z.object({ key: z.int() })),
    { id: 1, hash: 'x' },
    { id: 1 },
  ],
  [
    'adds a key that the value has too',
    z.object({ at: toDate }).transform((row) => ({ ...row, hash: String(Math.random()) })),
    { at, hash: 'x' },
    { at },
  ],
  [
    'gives another result each time',
    Row.transform(({ id }) => ({ key: id, nonce: Math.random() })),
    { id: 1, hash: 'x' },
    { id: 1 },
  ],
  ['follows a union', z.array(z.union([Admin, Guest]).transform(relabel)), people, declaredPeople],
  [
    'follows a union behind a loose object',
    z.array(
      z
        .looseObject({ kind: z.string() })
        .pipe(z.union([Admin, Guest]))
        .transform(relabel),
    ),
    people,
    declaredPeople,
  ],
  [
    'has no use for a declared key',
    z.object({ id: z.int(), on: z.boolean().default(true) }).transform(rename),
    { id: 1, on: true, hash: 'x' },
    { id: 1, on: true },
  ],
  [
    'moves a free-form value and a big map',
    z
      .object({ meta: z.unknown(), scores: z.record(z.string(), z.int()) })
      .transform(({ meta, scores }) => ({ parts: [meta, scores] })),
    { meta: { any: [{ thing: 1 }] }, scores, hash: 'x' },
    { meta: { any: [{ thing: 1 }] }, scores },
  ],
  [
    'works on a long list',
    z.array(z.object({ id: z.int(), at: toDate }).transform(rename)),
    many(5000, (id) => ({ id, at, hash: 'x' })),
    many(5000, (id) => ({ id, at })),
  ],
  [
    'works on rows with every mix of optional keys',
    v.array(
      v.pipe(
        v.object(Object.fromEntries(many(8, (bit) => [bit, v.optional(v.number())]))),
        v.transform((row) => Object.keys(row).join()),
      ),
    ),
    many(256, (mix) => ({ ...bitsOf(mix), hash: 'x' })),
    many(256, bitsOf),
  ],
  [
    'is Valibot’s',
    v.array(v.pipe(v.object({ id: v.number() }), v.transform(rename))),
    [{ id: 1, hash: 'x' }],
    [{ id: 1 }],
  ],
  [
    'is ArkType’s',
    type({ '+': 'delete', id: 'number' }).pipe(rename),
    { id: 1, hash: 'x' },
    { id: 1 },
  ],
])('a transform that %s', (_, schema, value, declared) => {
  it('lets only declared keys into a reply', async () => {
    expect(await sent(schema, value)).toEqual(declared)
    expect(await sent(schema, value, { strictReplies: true })).toEqual(declared)
    expect(await sent(throughFunction(schema), value)).toEqual(declared)
  })

  it('lets only declared keys reach a handler', async () => {
    expect(await received(schema, value)).toEqual(declared)
  })

  it('leaves a value without other keys as it is', async () => {
    expect([await sent(schema, declared), await received(schema, declared)]).toEqual([
      declared,
      declared,
    ])
  })
})

it.each([
  ['zod', z.object({ at: toDate, owner: Row.nullable().catch(null) })],
  [
    'Valibot',
    v.object({
      at: v.pipe(
        v.string(),
        v.transform((text) => new Date(text)),
      ),
      owner: v.fallback(v.nullable(v.object({ id: v.number() })), null),
    }),
  ],
])('takes nothing from an object that a fallback of %s replaces', async (_, schema) => {
  const value = { at, owner: { id: 'S3CRET', hash: 'S3CRET' } }
  for (const passed of [await sent(schema, value), await received(schema, value)]) {
    expect(passed.at).toBe(at)
    expect(JSON.stringify(passed)).not.toContain('S3CRET')
  }
})

it('strips an object at each place that has it, by the schema of that place', async () => {
  const Owner = z.union([Admin, Guest])
  const schema = z.object({ a: Owner, b: Guest.loose() }).transform(({ a, b }) => [a, b])
  const [shared] = people
  expect(await sent(schema, { a: shared, b: shared })).toEqual({ a: { kind: 'guest' }, b: shared })
})

it.each([
  ['zod', Row.transform(rename)],
  ['Valibot', v.pipe(v.object({ id: v.number() }), v.transform(rename))],
  ['a function', (values: unknown) => rename(Row.parse(values))],
])('strips a query, cookies, a form and a stream for %s', async (_, schema: any) => {
  const route = base
    .def_searchparams(schema)
    .def_cookies(schema)
    .def_body(runtime.urlencodedBody(schema))
    .def_response(runtime.jsonLines(schema))
  const POST = vi.fn((_: any) => ({ status: 200, body: [{ id: 4, hash: 'x' }] }))
  const response = await serve(route, POST).handle('/rows?id=1&isAdmin=1', {
    method: 'POST',
    headers: { cookie: 'id=2; isAdmin=1' },
    body: new URLSearchParams('id=3&isAdmin=1'),
  })
  const { query, cookies, body } = POST.mock.lastCall![0]
  expect([query, cookies, body]).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
  expect(await response.text()).toBe('{"id":4}\n')
})

it.each<[string, (body: any) => unknown]>([
  ['picks keys by hand', ({ id }) => ({ key: id })],
  ['clones its input', (body) => rename(structuredClone(body))],
])('strips a body for a function that %s', async (_, validator) => {
  expect(await received(validator, { id: 1, isAdmin: true })).toEqual({ id: 1 })
})

it('strips many rows whose keys are all renamed before a schema sees them', async () => {
  const schema = z.array(
    z
      .looseObject({ id: z.int() })
      .transform(upperKeys)
      .pipe(z.object({ ID: z.int(), NAME: z.string(), NOTE: z.unknown() })),
  )
  const rows = many(2000, (id) => ({ id, name: 'a', note: 'b' }))
  expect(
    await received(
      schema,
      rows.map((row) => ({ ...row, hash: 'x' })),
    ),
  ).toEqual(rows)
  expect(await sent(async ({ json }: any) => (await json()).map(upperKeys), rows)).toEqual(rows)
})

it('does not bring back an optional key that a transform only derives something from', async () => {
  const schema = Row.extend({ hash: z.string().optional() }).transform(({ hash, ...rest }) => ({
    ...rest,
    hasHash: Boolean(hash),
  }))
  expect(await sent(schema, { id: 1, hash: 'x' })).toEqual({ id: 1 })
})

it('strips JSON that a schema parses out of a string', async () => {
  const parsed = z.string().transform((text) => JSON.parse(text))
  const schema = z.object({ rows: parsed.pipe(z.array(Row)) })
  const value = { rows: '[{"id":1,"hash":"x"}]' }
  expect([await sent(schema, value), await received(schema, value)]).toEqual([
    { rows: '[{"id":1}]' },
    { rows: '[{"id":1}]' },
  ])
  expect(await received(schema, { rows: '[ {"id": 1} ]' })).toEqual({ rows: '[ {"id": 1} ]' })
})

describe('a function in def_response', () => {
  const row = { id: 1, hash: 'x' }

  it.each<[string, (context: any) => unknown]>([
    ['json', async ({ json }) => Row.parse(await json())],
    ['the response', async ({ response }) => Row.parse(await response.json())],
    ['a clone', async ({ response }) => Row.parse(await response.clone().json())],
    ['the text', async ({ response }) => Row.parse(JSON.parse(await response.text()))],
    ['json, for no result', async ({ json }) => void Row.parse(await json())],
    [
      'json, beside the headers',
      async ({ json, response }) => ({ row: Row.parse(await json()), headers: response.headers }),
    ],
    [
      'json, and changes it',
      async ({ json }) => {
        const data = await json()
        delete data.hash
        data.id *= 100
        return data
      },
    ],
  ])('strips what it reads from %s', async (_, handler) => {
    expect(await sent(handler, row)).toEqual({ id: 1 })
  })

  it.each<[string, (context: any) => unknown]>([
    ['passes it on', ({ json }) => json()],
    ['wraps it', async ({ json }) => ({ data: await json() })],
    ['gives its text', ({ response }) => response.text()],
    ['does not read it', ({ response }) => ({ status: response.status })],
  ])('leaves a body whole if it %s', async (_, handler) => {
    expect(await sent(handler, row)).toEqual(row)
  })

  describe.each([false, true])('written by hand, with strictReplies: %j', (strictReplies) => {
    const user = { name: 'bob', login: 'bob', count: 0 }
    const through = (use: (data: any) => unknown, body: unknown) =>
      sent(async ({ json }: any) => use(await json()), body, { strictReplies })

    it.each<[string, (data: any) => unknown, unknown]>([
      ['indexes rows', (rows) => new Map(rows.map((each: any) => [each.count, each])), [user]],
      [
        'sorts rows',
        (rows) => rows.sort((a: any, b: any) => b.name.localeCompare(a.name)),
        [user, user],
      ],
      ['filters rows', (rows) => rows.filter((each: any) => each.name), [user]],
      ['counts rows', (rows) => rows.length, [user]],
      ['looks for an error', (data) => data.error ?? data, user],
      ['makes a query', (data) => new URLSearchParams(data), user],
      ['fills private fields', ({ name, login, count }) => new Account([name, login, count]), user],
      ['uses a key for more than its result', ({ token: _, user }) => user, { token: 't', user }],
      [
        'falls back from key to key',
        ({ name, login, count }) => ({ label: name || login, n: count || 0 }),
        user,
      ],
      ['adds a nonce', ({ user }) => ({ owner: user, nonce: Math.random() }), { user }],
    ])('loses nothing if it %s', async (_, use, body) => {
      expect(await through(use, body)).toEqual(body)
    })

    it('sends what is left if it leaves a key out', async () => {
      expect(await through(({ hash: _, ...rest }) => rest, row)).toEqual({ id: 1 })
    })

    it('fails if a closure may read more later', async () => {
      const error = await through((data) => ({ id: data.id, later: () => data.hash }), row)
      expect(error.message).toContain('cannot tell which keys')
    })
  })

  it('keeps the envelope that it unwraps, and all of a long list of loose rows', async () => {
    const Page = z.object({ items: z.array(z.looseObject({ id: z.int() })), total: z.int() })
    const page = { items: many(2000, (id) => ({ id, more: id })), total: 1 }
    const unwrap = async ({ json }: any) => Page.parse(await json()).items
    expect(await sent(unwrap, { ...page, hash: 'x' })).toEqual(page)
  })

  it('gives HEAD the length of what is sent', async () => {
    const GET = base.def_response(async ({ json }) => Row.parse(await json()))
    const handle = createHandler(f.router('', { GET }), { GET: () => ({ status: 200, body: row }) })
    expect((await handle('/', { method: 'HEAD' })).headers.get('content-length')).toBe('8')
  })
})

it.each<[string, any, unknown]>([
  [
    'its output never repeats',
    z.looseObject({ id: z.int() }).transform(({ id }) => ({ key: id, nonce: Math.random() })),
    { id: 1, hash: 'x' },
  ],
  [
    'its output hides an object',
    z.object({ meta: z.unknown() }).transform((row) => [new Account(row)]),
    { meta: { hash: 'x' } },
  ],
  [
    'too many keys are in doubt',
    z.record(z.string(), z.int()).transform((all) => Object.values(all)),
    scores,
  ],
])('fails, and says what to write instead, if %s', async (_, schema, value) => {
  const advice = 'cannot tell which keys the validator strips. Give the route a plain schema'
  expect((await sent(schema, value)).message).toContain(`POST /rows: invalid response: ${advice}`)
  expect((await received(schema, value)).message).toContain(`POST /rows: invalid body: ${advice}`)
})

describe('strictReplies', () => {
  const strict = (entry: unknown, body: unknown) => sent(entry, body, { strictReplies: true })
  const Loose = z.looseObject({ id: z.int() })
  const day = z.codec(z.iso.date(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString().slice(0, 10),
  })
  const circular: any = { id: 1, hash: Buffer.from('x') }
  circular.self = circular

  it.each<[string, unknown]>([
    ['a loose zod object', Loose],
    ['a closed one', z.strictObject({ id: z.int() })],
    ['a lazy, optional one', z.lazy(() => Loose.optional())],
    ['a loose Valibot object', v.looseObject({ id: v.number() })],
    ['a closed one', v.strictObject({ id: v.number() })],
    ['ArkType', type({ id: 'number', 'name?': 'string' })],
    ['a type guard', f.guard((row: any): row is object => typeof row.id === 'number')],
    ['a function', async ({ json }: any) => Loose.parse(await json())],
  ])('strips a row for %s', async (_, entry) => {
    expect(await strict(entry, { id: 1, hash: 'x' })).toEqual({ id: 1 })
    expect(await strict(entry, { toJSON: () => ({ id: 1, hash: 'x' }) })).toEqual({ id: 1 })
  })

  it('strips what JSON could not hold', async () => {
    expect(await strict(z.array(Loose), [circular])).toEqual([{ id: 1 }])
  })

  it.each<[string, unknown]>([
    ['a record', z.record(z.string(), z.int())],
    ['an object without properties', z.looseObject({})],
    ['a typed rest', Row.catchall(z.int())],
    ['anything', z.unknown()],
    ['a Valibot record', v.record(v.string(), v.number())],
    ['a typed rest in Valibot', v.objectWithRest({ id: v.number() }, v.number())],
    ['an index signature in ArkType', type({ id: 'number', '[string]': 'number' })],
    ['unchecked()', runtime.unchecked()],
    ['anyResponse()', runtime.anyResponse()],
  ])('keeps all keys for %s', async (_, entry) => {
    expect(await strict(entry, { id: 1, other: 2 })).toEqual({ id: 1, other: 2 })
  })

  it.each([
    ['plain', (schema: z.ZodType) => schema],
    ['asynchronous', (schema: z.ZodType) => schema.refine(async () => true)],
  ])('goes by the %s branch that each value matches', async (_, wrap) => {
    const Person = z.union([wrap(Admin.loose()), wrap(Guest.loose())])
    expect(await strict(z.array(Person), people)).toEqual(declaredPeople)
  })

  it('strips around a codec, and inside one', async () => {
    const body = { day: new Date(at), hash: 'x' }
    expect(await strict(z.strictObject({ day }), body)).toEqual({ day: '2025-03-01' })
    const Boxed = z.codec(Loose, z.instanceof(Account), {
      decode: (row) => new Account(row),
      encode: (account) => account.fields() as { id: number },
    })
    expect(await strict(Boxed, new Account({ id: 1, hash: 'x' }))).toEqual({ id: 1 })
  })

  it('refuses a reply that fits only by the keys that go', async () => {
    const Full = z.looseObject({ id: z.int() }).refine((row) => Object.keys(row).length > 1)
    expect((await strict(Full, { id: 1, hash: 'x' })).name).toBe('FetchValidationError')
  })

  it.each<[string, any, number]>([
    ['no def_response', base, 200],
    ['a success with null', base.def_response(runtime.byStatus({ 202: null })), 202],
    ['an error with null', base.def_errors({ 404: null }), 404],
  ])('sends no body for %s', async (_, route, status) => {
    const reply = { status, body: { hash: 'x' }, headers: { 'x-id': 7 } }
    const { handle } = serve(route, () => reply, { strictReplies: true })
    const response = await handle('/rows', { method: 'POST' })
    expect([response.status, await response.text(), [...response.headers]]).toEqual([
      status,
      '',
      [['x-id', '7']],
    ])
  })
})
