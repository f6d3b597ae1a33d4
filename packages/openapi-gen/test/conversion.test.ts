// A value is judged as it is on the wire, and only then converted and stripped.
import { join } from 'node:path'
import { setupServer } from 'msw/node'
import { describe, expect, it, onTestFinished } from 'vitest'
import * as z from 'zod'
import { mock } from '../../fetch/src/integrations/msw.ts'
import {
  build,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  project,
  ref,
  STRING,
  serve,
} from './support.ts'

const DAY = { ...STRING, format: 'date' }
const MOMENT = { ...STRING, format: 'date-time' }
const ID = { ...INTEGER, format: 'int64' }
const DECIMAL = { ...STRING, format: 'decimal' }
const MODES = ['throw', 'warn', 'off']
const when = (condition: object, whenTrue: object, whenFalse?: object) =>
  Object.fromEntries([
    ['if', condition],
    ['then', whenTrue],
    ['else', whenFalse],
  ])

/** The option that maps `decimal` to a codec with these arguments. */
function decimalAs(type: string, args: string) {
  const source = `import * as z from 'zod'\nexport const codec: ${type} = z.codec(${args})`
  return { codecs: { decimal: { from: join(project({ 'c.ts': source }), 'c.ts'), name: 'codec' } } }
}
const NUMBERS = 'z.ZodCodec<z.ZodNumber, z.ZodNumber>'
const TEXT_TO_NUMBER = 'z.ZodCodec<z.ZodString, z.ZodNumber>'
const cents = (prefix = '') =>
  decimalAs(
    TEXT_TO_NUMBER,
    `z.string(), z.number(), { decode: ${prefix}(text) => Number(text) / 100, encode: ${prefix}(amount) => String(amount * 100) }`,
  )

/** A client in which each schema can be received from a server, and sent to it. */
async function connect(schemas: object | string, options = {}, usage = '') {
  const names = typeof schemas === 'string' ? ['T'] : Object.keys(schemas)
  const paths = Object.fromEntries(
    names.map((name) => [
      `/${name}`,
      { get: ok(ref(name)), put: { requestBody: json(ref(name)) } },
    ]),
  )
  const text = JSON.stringify(description(paths, { T: 'HERE' })).replace('"HERE"', String(schemas))
  const input =
    typeof schemas === 'string'
      ? join(project({ 'api.json': text }), 'api.json')
      : description(paths, schemas)
  const { exports } = await build(input, options, usage)
  let reply = ''
  const server = await serve(({ method }, response) =>
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(method === 'GET' ? reply : '{}'),
  )
  const client = exports.createClient({ baseUrl: server.url, onInvalid() {} })
  return {
    exports,
    receive(wire: unknown, validate = 'throw', name = 'T') {
      reply = typeof wire === 'string' ? wire : JSON.stringify(wire)
      return client[name].GET({ validate })
    },
    async send(body: unknown, validate = 'throw', name = 'T') {
      await client[name].PUT({ body, validate })
      const { text } = server.last()
      return typeof schemas === 'string' ? text : JSON.parse(text)
    },
  }
}

describe('a codec', () => {
  const payments = {
    Base: object({ amount: DECIMAL }, 'amount'),
    Card: { allOf: [ref('Base'), object({ last4: STRING }, 'last4')] },
    Bank: { allOf: [ref('Base'), object({ iban: STRING }, 'iban')] },
    T: { allOf: [ref('Base'), { oneOf: [ref('Card'), ref('Bank')] }] },
  }
  const byHundred = `z.number(), z.number(), { decode: (n) => n / 100, encode: (n) => n * 100 }`

  it.each([
    ['takes text', () => cents(), '150'],
    ['is async', () => cents('async '), '150'],
    ['takes another type than described', () => decimalAs(NUMBERS, byHundred), 150],
  ])('runs once where two schemas lead to it, if it %s', async (_, options, amount) => {
    const { receive, send } = await connect(payments, options())
    for (const mode of MODES) {
      expect(await receive({ amount, iban: 'x' }, mode)).toEqual({ amount: 1.5, iban: 'x' })
      expect(await send({ amount: 1.5, iban: 'x' }, mode)).toEqual({ amount, iban: 'x' })
    }
    expect(await receive({ amount, iban: 5 }, 'warn')).toEqual({ amount: 1.5, iban: 5 })
    expect(await send({ amount: 1.5, iban: 5 }, 'off')).toEqual({ amount, iban: 5 })
    expect((await failure(send({ amount: true, iban: 'x' }))).issues).toMatchObject([
      { path: ['amount'] },
    ])
  })

  it('runs for a later branch, though an earlier one keeps another property as text', async () => {
    const T = { anyOf: [object({ a: STRING }), object({ a: DECIMAL, b: DECIMAL })] }
    const { receive, send } = await connect({ T }, cents())
    expect(await receive({ a: '100', b: '200' })).toEqual({ a: '100', b: 2 })
    expect(await send({ a: '100', b: 2 })).toEqual({ a: '100', b: '200' })
  })

  it('works in the typed mocks', async () => {
    const { exports } = await connect(payments, cents())
    const client = exports.createClient({ baseUrl: 'https://shop.test' })
    const bodies: unknown[] = []
    const server = setupServer(
      mock(client.T.GET, () => ({ status: 200, body: { amount: 1.5, iban: 'x' } }) as never),
      mock(client.T.PUT, ({ body }: any) => ({ status: bodies.push(body) && 200 }) as never),
    )
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
    await client.T.PUT({ body: await client.T.GET() })
    expect(bodies).toEqual([{ amount: 1.5, iban: 'x' }])
  })

  it('leaves the keywords beside its format in force', async () => {
    const { receive, send } = await connect(
      { T: object({ p: { ...DECIMAL, pattern: '^\\d+$' } }) },
      cents(),
    )
    expect((await failure(receive({ p: '-1' }))).issues).toMatchObject([{ path: ['p'] }])
    expect((await failure(send({ p: -1 }))).issues).toMatchObject([{ path: ['p'] }])
    expect(await receive({ p: '-100' }, 'warn')).toEqual({ p: -1 })
  })

  it('encodes a read-only property that is sent back', async () => {
    const T = object(
      { total: { ...DECIMAL, readOnly: true }, on: { ...DAY, readOnly: true } },
      'on',
    )
    const { receive, send } = await connect({ T }, { ...cents(), dates: true })
    const wire = { total: '150', on: '2025-03-01' }
    for (const mode of MODES) expect(await send(await receive(wire), mode)).toEqual(wire)
    expect(await send({ total: 'anything' })).toEqual({ total: 'anything' })
  })
})

it('strips a read-only property from a request, and encodes it wherever it stays', async () => {
  const T = object({ total: { ...DECIMAL, readOnly: true }, name: STRING })
  const schemas = {
    T,
    Open: { anyOf: [ref('T'), { type: 'object' }] },
    Closed: { anyOf: [ref('T'), object({ a: STRING })] },
  }
  const { send } = await connect(schemas, { ...cents(), unknownKeys: 'strip' })
  const body = { total: 1.5, name: 'a' }
  expect([await send(body), await send(body, 'throw', 'Closed')]).toEqual([
    { name: 'a' },
    { name: 'a' },
  ])
  for (const sent of [await send(body, 'off'), await send(body, 'throw', 'Open')])
    expect(sent).toEqual({ total: '150', name: 'a' })
})

describe('--dates', () => {
  const dates = { dates: true }

  it('sends a time where a day would cut it off', async () => {
    const { send } = await connect({ T: object({ at: { anyOf: [DAY, MOMENT] } }) }, dates)
    for (const mode of MODES) {
      expect(await send({ at: new Date('2025-03-01T10:30Z') }, mode)).toEqual({
        at: '2025-03-01T10:30:00.000Z',
      })
      expect(await send({ at: new Date('2025-03-01') }, mode)).toEqual({ at: '2025-03-01' })
    }
  })

  it('reads odd times as they are meant, and gives the verdicts that text gets', async () => {
    const schemas = { T: object({ at: MOMENT, url: { ...STRING, format: 'uri' } }) }
    const [{ receive }, plain] = [await connect(schemas, dates), await connect(schemas)]
    for (const [at, meant] of [
      ['0001-01-01 00:00:00+00:00', '0001-01-01T00:00:00.000Z'],
      ['2016-12-31t23:59:60.5z', '2017-01-01T00:00:00.500Z'],
      ['2000-02-29T10:00-0130', '2000-02-29T11:30:00.000Z'],
      ['2024-02-29T10:00:00.123456789', '2024-02-29T10:00:00.123Z'],
    ]) {
      expect((await receive({ at })).at.toISOString()).toBe(meant)
      expect(await plain.receive({ at })).toEqual({ at })
    }
    for (const day of ['2025-02-30', '2025-02-29', '1900-02-29', '2025-04-31'])
      for (const read of [receive, plain.receive])
        expect((await failure(read({ at: `${day}T00:00:00Z` }))).phase).toBe('response')
    expect(await receive({ url: 'https://a.test/ ' })).toEqual({ url: 'https://a.test/ ' })
  })

  it('holds the text to its pattern, and sends a spelling that fits', async () => {
    const at = { ...MOMENT, pattern: '^[^.]+Z$' }
    const { receive, send } = await connect({ T: object({ at }) }, dates)
    expect((await failure(receive({ at: '2025-03-01T10:30:00.5Z' }))).phase).toBe('response')
    expect(await send({ at: new Date('2025-03-01T10:30Z') })).toEqual({
      at: '2025-03-01T10:30:00Z',
    })
  })

  it('converts under a name that every object inherits, and under a pattern', async () => {
    const T = { ...object({ valueOf: MOMENT }), patternProperties: { '^on': DAY } }
    const { receive, send } = await connect({ T }, dates)
    const wire = { valueOf: '2025-03-01T10:30:00.000Z', once: '2025-03-01', other: '2025-03-01' }
    const value = { ...wire, valueOf: new Date(wire.valueOf), once: new Date(wire.once) }
    for (const mode of MODES)
      expect([await receive(wire, mode), await send(value, mode)]).toEqual([value, wire])
  })

  it('keeps object models usable in forms', async () => {
    const Book = object({ title: STRING, out: { anyOf: [DAY, MOMENT] }, at: MOMENT }, 'title')
    const { exports } = await connect({ Book }, dates)
    const [Form, out] = [exports.Book.pick({ out: true }), new Date('2025-03-01')]
    expect([Form.parse({ out: '2025-03-01' }), Form.parse({ out })]).toEqual([{ out }, { out }])
    expect(z.encode(Form, { out })).toEqual({ out: '2025-03-01' })
    expect(exports.Book.shape.out.describe('A copy').parse('2025-03-01')).toEqual(out)
  })

  it('still runs the checks of a union in a request', async () => {
    const size = { anyOf: [STRING, INTEGER], not: { const: 0 } }
    const { send } = await connect({ T: object({ at: MOMENT, size }) }, dates)
    expect((await failure(send({ size: 0 }))).issues).toMatchObject([{ path: ['size'] }])
  })

  it('encodes unions within unions without trying every path', async () => {
    const branch = (name: string) => object({ [name]: DAY, next: ref('T') })
    const { send } = await connect({ T: { anyOf: [branch('a'), branch('b')] } }, dates)
    const nest = (day: unknown, depth = 40): object =>
      depth ? { a: day, next: nest(day, depth - 1) } : {}
    expect(await send(nest(new Date('2025-03-01')))).toEqual(nest('2025-03-01'))
  })
})

describe('--int64 bigint', () => {
  const bigint = { int64: 'bigint' }

  it('meets a branch’s const, and says so in the type', async () => {
    const oneOf = [1, 2].map((version) => object({ version: { const: version }, a: STRING }))
    const usage = `expectTypeOf<generated.TModel['version']>().toEqualTypeOf<1n | 2n>()`
    const { receive, send } = await connect(
      { T: { ...object({ version: ID }, 'version'), oneOf } },
      bigint,
      usage,
    )
    expect(await receive({ version: 1, a: 'x' })).toEqual({ version: 1n, a: 'x' })
    expect(await send({ version: 1n, a: 'x' })).toEqual({ version: 1, a: 'x' })
    expect((await failure(send({ version: 3n }))).phase).toBe('body')
  })

  const LARGE = `{"type":"object","properties":{
    "number":{"type":"number","format":"int64"},
    "plain":{"type":"integer","default":9223372036854775807},
    "listed":{"type":"integer","format":"int64","enum":[1,9007199254740993]},
    "bounded":{"type":"integer","format":"int64","minimum":999999999999999999,"multipleOf":3},
    "fixed":{"const":{"version":1.0}}}}`
  const VALID = [
    '{"number":9007199254740993}',
    '{"plain":9223372036854775807}',
    '{"listed":9007199254740993}',
    '{"bounded":999999999999999999}',
  ]

  it('keeps every digit of each number that the description shows to be large', async () => {
    const usage = `void ({ number: 1.5, plain: 2n, listed: 9007199254740993n } satisfies generated.TModel)`
    const { receive, send } = await connect(LARGE, bigint, usage)
    for (const wire of [...VALID, '{"number":1.5,"plain":1,"listed":1,"fixed":{"version":1}}'])
      expect(await send(await receive(wire))).toBe(wire)
    expect(await receive('{"plain":1,"fixed":{"version":1}}')).toEqual({
      plain: 1,
      fixed: { version: 1 },
    })
    for (const wire of [
      '{"listed":9007199254740992}',
      '{"bounded":999999999999999996}',
      '{"bounded":1000000000000000000}',
    ])
      expect((await failure(receive(wire))).phase).toBe('response')
  })

  it('is named by the error that such a number gets without it', async () => {
    const { receive } = await connect(LARGE)
    for (const wire of VALID)
      expect((await failure(receive(wire))).message).toContain('--int64 bigint')
  })
})

describe.each(['strip', 'reject'] as const)('--unknown-keys %s', (unknownKeys) => {
  const isCard = object({ kind: { const: 'card' } }, 'kind')
  const schemas = {
    Summary: object({ id: INTEGER }, 'id'),
    Full: object({ id: INTEGER, title: STRING, due: DAY, ref: ID }, 'id', 'title'),
    Overlapping: { anyOf: [ref('Summary'), ref('Full')] },
    OneOfTwo: {
      ...object({ email: STRING, phone: STRING, due: DAY }),
      anyOf: [{ required: ['email'] }, { required: ['phone'] }],
    },
    Optional: { ...object({ id: INTEGER }), oneOf: [object({ a: STRING }), object({ b: STRING })] },
    UnderThen: {
      ...object({ kind: STRING }),
      ...when(isCard, object({ last4: STRING, due: DAY }, 'last4')),
    },
    IsCard: isCard,
    Named: {
      ...object({ kind: STRING, last4: STRING, iban: STRING }),
      ...when(ref('IsCard'), { required: ['last4'] }, { required: ['iban'] }),
    },
    Open: {
      anyOf: [ref('Summary'), { ...object({ a: STRING }, 'a'), additionalProperties: true }],
    },
  }
  const due = '2025-03-01'
  const declared = {
    Overlapping: { id: 1, title: 'x', due, ref: 5 },
    OneOfTwo: { email: 'a', due },
    Optional: { id: 1, a: 'x', b: 'y' },
    UnderThen: { kind: 'card', last4: '1234', due },
    Named: { kind: 'card', last4: '1' },
  }
  const usage = `expectTypeOf<generated.UnderThenModel['last4']>().toEqualTypeOf<string | undefined>()`

  it.each([{}, { dates: true, int64: 'bigint' }, { dates: true, int64: 'bigint', compile: true }])(
    'spares what any matching schema declares, with %j',
    async (options) => {
      const { receive, send } = await connect(schemas, { unknownKeys, ...options }, usage)
      const expectUnknown = async (name: string, wire: object, extra: object) => {
        const call = receive({ ...wire, ...extra }, 'throw', name)
        if (unknownKeys === 'reject')
          expect((await failure(call)).message).toContain(Object.keys(extra)[0])
        else expect(await call).toEqual(await receive(wire, 'throw', name))
      }
      for (const [name, wire] of Object.entries<any>(declared)) {
        const value = { ...wire }
        if (options.dates && wire.due) value.due = new Date(due)
        if (options.int64 && wire.ref) value.ref = 5n
        expect(await receive(wire, 'throw', name)).toEqual(value)
        expect(await send(value, 'throw', name)).toEqual(wire)
        const call = receive({ ...wire, extra: 1 }, 'throw', name)
        if (unknownKeys === 'strip') expect(await call).toEqual(value)
        else expect((await failure(call)).message).toContain('extra')
      }
      // For another kind, `last4` is declared only as far as its type stays true.
      const cash = { kind: 'cash', last4: '1' }
      expect(await receive(cash, 'throw', 'UnderThen')).toEqual(cash)
      await expectUnknown('UnderThen', { kind: 'cash' }, { last4: 5 })
      expect(await receive({ id: 1, a: '', z: 1 }, 'throw', 'Open')).toEqual({ id: 1, a: '', z: 1 })
    },
  )
})

it('keeps the shape of an object with a condition under --unknown-keys reject', async () => {
  const T = {
    ...object({ kind: STRING }),
    ...when({ required: ['kind'] }, object({ size: INTEGER })),
  }
  const { exports } = await connect({ T }, { unknownKeys: 'reject' }, 'void generated.T.shape.size')
  expect(Object.keys(exports.T.shape)).toEqual(['kind', 'size'])
})

it('lets a sibling’s property overrule a conditional one in the type', async () => {
  const Conditional = {
    ...object({ a: STRING }),
    ...when({ required: ['a'] }, object({ x: { const: 'x' } })),
  }
  const T = {
    allOf: [
      ref('Conditional'),
      { anyOf: [object({ x: STRING }, 'x'), object({ y: STRING }, 'y')] },
    ],
  }
  const usage = `void ({ x: 'other' } satisfies generated.TModel)`
  const { receive } = await connect({ Conditional, T }, { unknownKeys: 'strip' }, usage)
  expect(await receive({ x: 'other' })).toEqual({ x: 'other' })
})

describe('--open-enums', () => {
  it('leaves the enums of conditions closed', async () => {
    const schemas = {
      Eu: { enum: ['DE', 'FR'] },
      InEu: object({ country: ref('Eu'), id: { ...STRING, readOnly: true } }, 'country', 'id'),
      T: {
        ...object({ country: STRING, vat: STRING, name: { ...STRING, not: ref('Eu') } }),
        ...when(ref('InEu'), { required: ['vat'] }),
      },
    }
    const { receive } = await connect(schemas, { openEnums: true })
    for (const wire of [{ country: 'US', id: '' }, { name: 'bob' }, { country: 'DE' }])
      expect(await receive(wire)).toEqual(wire)
    for (const wire of [{ country: 'DE', id: '' }, { name: 'DE' }])
      expect((await failure(receive(wire))).phase).toBe('response')
  })

  it.each([{}, { compile: true }])(
    'judges a listed tag by its own branch, with %j',
    async (options) => {
      const schemas = {
        Cat: object({ kind: { enum: ['cat', 'kitten'] }, lives: INTEGER }, 'kind'),
        Dog: {
          ...object({ kind: { enum: ['dog', 'puppy'] }, born: MOMENT }, 'kind'),
          nullable: true,
        },
        T: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      }
      const { receive } = await connect(schemas, { openEnums: true, ...options })
      expect((await failure(receive({ kind: 'dog', born: 7 }))).issues).toMatchObject([
        { path: ['born'] },
      ])
      expect([await receive({ kind: 'bird' }), await receive(null)]).toEqual([
        { kind: 'bird' },
        null,
      ])
    },
  )
})
