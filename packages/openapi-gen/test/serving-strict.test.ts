// Under `strictReplies` a server sends the same, whichever options made its client tolerant.
import { createHandler, notImplemented } from '@fetchtree/fetch/server'
import fc from 'fast-check'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { build, description, INTEGER, json, object, ok, ref, STRING } from './support.ts'

const OPTIONS: any[] = [
  { openEnums: true },
  { openEnums: true, dates: true, int64: 'bigint', zod: 'mini', describe: true },
  { openEnums: true, unknownKeys: 'strip', dates: true },
  { openEnums: true, unknownKeys: 'reject', compile: true },
  { openEnums: true, validator: 'builtin', zod: 'none' },
  { openEnums: true, validator: 'builtin', unknownKeys: 'reject', dates: true, int64: 'bigint' },
]
const listOf = (items: object) => ({ type: 'array', items })
const closed = (schema: object) => ({ ...schema, additionalProperties: false })
const when = (condition: object, whenTrue: object, whenFalse?: object) =>
  Object.fromEntries(
    [
      ['if', condition],
      ['then', whenTrue],
      ['else', whenFalse],
    ].filter(([, each]) => each),
  )
const tag = (kind: string) => ({ kind: { const: kind } })
const hash = 'x'
const at = '2025-03-01T10:00:00.000Z'

const schemas = {
  State: { enum: ['open', 'closed'] },
  Row: object({ id: INTEGER, state: ref('State'), pin: { ...STRING, writeOnly: true } }),
  Admin: object({ ...tag('admin'), hash: STRING }, 'kind', 'hash'),
  Guest: object(tag('guest'), 'kind'),
  Tree: object({ state: ref('State'), children: listOf(ref('Tree')) }),
}

/** A schema, a row, and what is sent of it. */
const STRIPPED: Record<string, [schema: object, row: unknown, sent: unknown]> = {
  open: [listOf(ref('Row')), [{ id: 1, pin: 'x', hash }], [{ id: 1 }]],
  closed: [
    closed(object({ row: closed(object({ id: INTEGER })) })),
    { row: { id: 1, hash }, hash },
    { row: { id: 1 } },
  ],
  dated: [
    closed(object({ at: { ...STRING, format: 'date-time' } })),
    { at: new Date(at), hash },
    { at },
  ],
  hiddenOnly: [object({ pin: { ...STRING, writeOnly: true } }), { pin: 'x', hash }, {}],
  allowed: [
    { ...object({ id: INTEGER }), additionalProperties: true },
    { id: 1, more: { a: 1 } },
    { id: 1, more: { a: 1 } },
  ],
  freeForm: [
    object({ meta: { type: 'object' }, any: {} }),
    { meta: { a: 1 }, any: { b: 2 }, hash },
    { meta: { a: 1 }, any: { b: 2 } },
  ],
  map: [
    { type: 'object', additionalProperties: ref('Row') },
    { a: { id: 1, hash } },
    { a: { id: 1 } },
  ],
  tuple: [{ type: 'array', prefixItems: [ref('Row')] }, [{ hash }, { a: 1 }], [{}, { a: 1 }]],
  patterns: [
    { ...object({ id: INTEGER }), patternProperties: { '^x-': ref('Row') } },
    { id: 1, 'x-a': { hash }, hash },
    { id: 1, 'x-a': {} },
  ],
  closedPatterns: [
    closed({ type: 'object', patternProperties: { '^x-': INTEGER } }),
    { 'x-a': 1, hash },
    { 'x-a': 1 },
  ],
  allowedPatterns: [
    { type: 'object', patternProperties: { '^x-': INTEGER }, additionalProperties: true },
    { 'x-a': 1, more: 1 },
    { 'x-a': 1, more: 1 },
  ],
  tagged: [
    listOf({ oneOf: [ref('Admin'), ref('Guest')], discriminator: { propertyName: 'kind' } }),
    [
      { kind: 'guest', hash },
      { kind: 'admin', hash, more: 1 },
    ],
    [{ kind: 'guest' }, { kind: 'admin', hash }],
  ],
  closedBranches: [
    {
      oneOf: [
        closed(object({ a: INTEGER, hash: STRING }, 'a')),
        closed(object({ b: INTEGER }, 'b')),
      ],
    },
    { b: 1, hash },
    { b: 1 },
  ],
  bothBranches: [
    { anyOf: [object({ a: INTEGER }, 'a'), object({ b: INTEGER }, 'b')] },
    { a: 1, b: 2, hash },
    { a: 1, b: 2 },
  ],
  branchByEnum: [
    {
      anyOf: [
        object({ role: { enum: ['root', 'admin'] }, hash: STRING }, 'role'),
        object({ role: STRING }, 'role'),
      ],
    },
    { role: 'guest', hash },
    { role: 'guest' },
  ],
  intersection: [
    { allOf: [ref('Row'), { oneOf: [ref('Admin'), ref('Guest')] }] },
    { id: 1, kind: 'guest', hash },
    { id: 1, kind: 'guest' },
  ],
  unevaluated: [
    {
      ...object({ id: INTEGER }),
      oneOf: [ref('Admin'), ref('Guest')],
      unevaluatedProperties: false,
    },
    { id: 1, kind: 'guest', hash },
    { id: 1, kind: 'guest' },
  ],
  conditional: [
    {
      ...object({ id: INTEGER }),
      ...when(
        object({}, 'root'),
        object({ owner: object({ hash: STRING }) }),
        object({ owner: ref('Row') }),
      ),
    },
    { id: 1, owner: { id: 2, hash }, hash },
    { id: 1, owner: { id: 2 } },
  ],
  otherCondition: [
    { ...object({ id: INTEGER }), ...when(object({}, 'root'), object({ owner: ref('Row') })) },
    { owner: { id: 2, hash } },
    { owner: { id: 2 } },
  ],
  counted: [{ ...object({ id: INTEGER }), maxProperties: 1 }, { id: 1, hash }, { id: 1 }],
  inherited: [object({ constructor: STRING }), { constructor: 'a', hash }, { constructor: 'a' }],
  recursive: [
    ref('Tree'),
    { children: [{ children: [{ hash }], hash }] },
    { children: [{ children: [{}] }] },
  ],
}

/** A schema, a value that it lists, one that only an open enum takes, and where that is. */
const OPENED: Record<
  string,
  [schema: object, listed: unknown, unlisted: unknown, path: unknown[]]
> = {
  bare: [ref('State'), 'open', 'new', []],
  nullable: [listOf({ enum: [1, 2, null] }), [1, null], [3], [0]],
  mixed: [{ enum: ['a', 1] }, 1, 2, []],
  nested: [
    ref('Tree'),
    { children: [{ state: 'open' }] },
    { children: [{ state: 'new' }] },
    ['children', 0, 'state'],
  ],
  flags: [{ ...INTEGER, enum: [1, 2, 4], 'x-enumFlags': true }, 5, 8, []],
  either: [{ anyOf: [ref('State'), { enum: ['a', 'b'] }] }, 'b', 'new', []],
  openTag: [
    {
      oneOf: [
        object({ is: { enum: ['a', 'b'] } }, 'is'),
        object({ is: { enum: ['c', 'd'] } }, 'is'),
      ],
    },
    { is: 'd' },
    { is: 'new' },
    ['is'],
  ],
  names: [{ type: 'object', propertyNames: ref('State') }, { open: 1 }, { new: 1 }, ['new']],
  inPattern: [
    { type: 'object', patternProperties: { '^x': ref('State') } },
    { x: 'open' },
    { x: 'new' },
    ['x'],
  ],
}

const UNDESCRIBED = {
  '/statuses': {
    get: {
      responses: {
        200: {},
        404: {},
        409: json({}),
        410: { content: { 'image/png': {} } },
        default: {},
      },
    },
  },
  '/onlyErrors': { get: { responses: { 404: {} } } },
}

describe.each(OPTIONS)('with %j', (options) => {
  const GET = vi.fn()
  const onError = vi.fn()
  let exports: any
  const answer = (name: string, reply: object, strictReplies = true) => {
    GET.mockReturnValue({ status: 200, ...reply })
    return createHandler(exports.api[name], { GET } as any, { strictReplies, onError })(`/${name}`)
  }

  beforeAll(async () => {
    const rows = Object.entries({ ...STRIPPED, ...OPENED })
    const stream = (type: string, content: object) => ({
      get: { responses: { 200: { content: { [type]: content } } } },
    })
    const paths = {
      ...Object.fromEntries(rows.map(([name, [schema]]) => [`/${name}`, { get: ok(schema) }])),
      ...UNDESCRIBED,
      '/error': { get: { responses: { 204: {}, 409: json(ref('Row')) } } },
      '/lines': stream('application/jsonl', { itemSchema: ref('Row') }),
      '/events': stream('text/event-stream', { schema: ref('Row') }),
      '/text': stream('text/plain', { schema: ref('State') }),
    }
    ;({ exports } = await build(description(paths, schemas, { openapi: '3.2.0' }), options))
  })

  it.each(Object.keys(STRIPPED))('sends only the declared keys of %s', async (name) => {
    const [, body, sent] = STRIPPED[name]!
    const before = structuredClone(body)
    expect(await (await answer(name, { body })).json()).toEqual(sent)
    expect(body).toEqual(before)
  })

  it.each(Object.keys(OPENED))('sends only the listed values of %s', async (name) => {
    const [, listed, unlisted, path] = OPENED[name]!
    expect(await (await answer(name, { body: listed })).json()).toEqual(listed)
    expect((await answer(name, { body: unlisted }, false)).status).toBe(200)
    expect((await answer(name, { body: unlisted })).status).toBe(500)
    expect(onError.mock.lastCall![0]).toMatchObject({
      phase: 'response',
      error: { issues: [{ path }] },
    })
  })

  it('holds errors, streams and text to the same', async () => {
    const row = { id: 1, hash }
    const textOf = async (name: string, reply: object) => (await answer(name, reply)).text()
    expect(await textOf('error', { status: 409, body: row })).toBe('{"id":1}')
    expect(await textOf('lines', { body: [row] })).toBe('{"id":1}\n')
    expect(await textOf('events', { body: [{ data: row }] })).toBe('data: {"id":1}\n\n')
    await expect(textOf('lines', { body: [{ state: 'new' }] })).rejects.toThrow('The stream failed')
    expect((await answer('text', { body: 'new' })).status).toBe(500)
  })

  it.each([
    ['statuses', 200, { hash }, ''],
    ['statuses', 404, { hash }, ''],
    ['statuses', 503, 'trace', ''],
    ['onlyErrors', 200, { hash }, ''],
    ['statuses', 409, { any: 1 }, '{"any":1}'],
    ['statuses', 410, new Blob(['png']), 'png'],
  ])('sends a body for %s %i only if one is described', async (name, status, body, text) => {
    const response = await answer(name, { status, body })
    expect([response.status, await response.text()]).toEqual([status, text])
  })
})

it('does not start for a client that has no schemas to strip by', async () => {
  const { exports } = await build(description({ '/a': { get: ok() } }), { validation: false })
  const options = { allowUnchecked: true, strictReplies: true }
  expect(() => createHandler(exports.api, { a: notImplemented } as any, options)).toThrow(
    'strictReplies needs schemas',
  )
})

const MARK = 'S3CRET'

/** A schema, with a row that has a secret wherever none is declared, and what is to be sent of it. */
interface Case {
  schema: object
  row: unknown
  sent: unknown
}

const same = (schema: object, value: unknown): Case => ({ schema, row: value, sent: value })

/** The ways to write an object whose declared properties are those of `own`. */
const OBJECTS: ((own: object) => object)[] = [
  (own) => own,
  closed,
  (own) => ({ anyOf: [own, { type: 'null' }] }),
  (own) => ({ oneOf: [object({ hash: STRING, isAdmin: { const: true } }, 'isAdmin'), own] }),
  (own) => ({ anyOf: [closed(object({ hash: STRING, role: ref('State') }, 'role')), closed(own)] }),
  (own) => ({ allOf: [own, { anyOf: [object({ x: STRING }), object({ hash: STRING }, 'y')] }] }),
  (own) => ({ ...own, patternProperties: { '^x-': STRING } }),
  (own) => ({ ...own, ...when(object({}, 'z'), object({ y: STRING })) }),
  (own) => ({
    allOf: [own, object({ hash: { anyOf: [{ ...STRING, writeOnly: true }, { type: 'null' }] } })],
  }),
]

const { anyCase } = fc.letrec<{ anyCase: Case; objectCase: Case }>((tie) => ({
  anyCase: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(same(INTEGER, 1), same(ref('State'), 'open'), {
      schema: { ...STRING, format: 'date-time' },
      row: new Date(at),
      sent: at,
    }),
    { arbitrary: tie('objectCase'), weight: 4 },
    tie('anyCase').map(({ schema, row, sent }) => ({
      schema: listOf(schema),
      row: [row],
      sent: [sent],
    })),
    tie('anyCase').map(({ schema, row, sent }) => ({
      schema: { type: 'object', additionalProperties: schema },
      row: { k: row },
      sent: { k: sent },
    })),
  ),
  objectCase: fc
    .tuple(
      fc.constantFrom(...OBJECTS),
      tie('anyCase'),
      tie('anyCase'),
      fc.constantFrom(MARK, { pin: MARK }),
    )
    .map(([write, a, b, secret]) => ({
      schema: write(object({ a: a.schema, b: b.schema }, 'a')),
      row: { a: a.row, b: b.row, hash: MARK, other: secret },
      sent: { a: a.sent, b: b.sent },
    })),
}))

it.each(OPTIONS)('sends no secret of random rows, and all else, with %j', async (options) => {
  const cases = fc.sample(anyCase, { seed: 1, numRuns: 60 })
  const paths = cases.map(({ schema }, index) => [`/c${index}`, { get: ok(schema) }])
  const { exports } = await build(description(Object.fromEntries(paths), schemas), options)
  const handlers = cases.map(({ row }, index) => [
    `c${index}`,
    { GET: () => ({ status: 200, body: row }) },
  ])
  const handle = createHandler(exports.api, Object.fromEntries(handlers), { strictReplies: true })
  for (const [index, { schema, sent }] of cases.entries()) {
    const text = await (await handle(`/c${index}`)).text()
    expect(text, JSON.stringify(schema)).not.toContain(MARK)
    expect(JSON.parse(text), JSON.stringify(schema)).toEqual(sent)
  }
  expect(cases.filter(({ row }) => JSON.stringify(row).includes(MARK)).length).toBeGreaterThan(30)
})
