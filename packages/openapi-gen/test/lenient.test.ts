import { join } from 'node:path'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { generate } from '../src/index.ts'
import { models, valueNear } from './options/arbitraries.ts'
import { Reference } from './options/reference.ts'
import {
  build,
  description,
  failure,
  INTEGER,
  json,
  object,
  ok,
  project,
  recorder,
  ref,
  STRING,
} from './support.ts'

const EMAIL = { ...STRING, format: 'email' }
const DAY = { ...STRING, format: 'date' }
const closed = (schema: object) => ({ ...schema, additionalProperties: false })

/** A route for each schema, which answers with it and takes it. */
function routesFor(schemas: Record<string, unknown>) {
  const paths = Object.keys(schemas).map((name) => [
    `/${name}`,
    { get: ok(ref(name)), put: { requestBody: json(ref(name)), responses: { 204: {} } } },
  ])
  return description(Object.fromEntries(paths), schemas)
}

function answered(exports: any, body: unknown, config = {}) {
  const { fetch } = recorder(typeof body === 'string' ? body : JSON.stringify(body))
  return exports.createClient({ baseUrl: 'http://shop.test', fetch, ...config })
}

describe.each([
  {},
  { unknownKeys: 'reject', compile: true },
  { dates: true, int64: 'bigint', unknownKeys: 'strip' },
  { dates: true, int64: 'bigint', unknownKeys: 'reject', openEnums: true, compile: true },
  { dates: true, int64: 'bigint', zod: 'mini' },
  { validator: 'builtin' },
  { validator: 'builtin', dates: true, int64: 'bigint', unknownKeys: 'reject', zod: 'none' },
] as const)('a lenient client with %j', (options: any) => {
  const schemas = {
    Person: closed(object({ mail: EMAIL, note: STRING, day: DAY }, 'mail')),
    Blank: object({ mail: { oneOf: [EMAIL, { ...STRING, maxLength: 0 }] } }),
    Either: { anyOf: [closed(object({ size: INTEGER })), ref('Person')] },
    Both: {
      allOf: [
        { anyOf: [STRING, ref('Person')] },
        { anyOf: [object({ mail: STRING }), object({ x: STRING })] },
      ],
    },
    DayOrWord: { anyOf: [DAY, { ...STRING, maxLength: 1 }] },
    Id: { ...INTEGER, format: 'int64', minimum: 1 },
    Tags: { type: 'array', items: STRING, uniqueItems: true, contains: { const: 'x' } },
    Scores: closed({ type: 'object', patternProperties: { '^x-': { ...INTEGER, minimum: 1 } } }),
    Odd: {
      ...object({ constructor: EMAIL }),
      minProperties: 2,
      not: { required: ['constructor'] },
    },
    Card: {
      ...object({ kind: STRING }),
      ...Object.fromEntries([
        ['if', object({ kind: { ...STRING, pattern: '^card' } })],
        ['then', object({ last4: { ...STRING, minLength: 4 }, note: STRING })],
      ]),
    },
  }
  const day = (text: string) => (options.dates ? new Date(text) : text)
  const id = (value: number) => (options.int64 ? BigInt(value) : value)
  let exports: any
  beforeAll(async () => {
    ;({ exports } = await build(routesFor(schemas), { ...options, responseValidation: 'lenient' }))
  })
  const receive = (name: string, body: unknown) =>
    answered(exports, JSON.stringify(body))[name].GET()

  it('passes what leaves the type true, and still converts it', async () => {
    const sent = { mail: '', note: null, day: '2025-03-01' }
    const person = { mail: '', day: day('2025-03-01') }
    expect(await receive('Person', { ...sent, more: 1 })).toStrictEqual({ ...person, more: 1 })
    expect(await receive('Either', sent)).toStrictEqual(person)
    expect(await receive('Both', sent)).toStrictEqual(person)
    expect(await receive('Blank', { mail: 'none' })).toEqual({ mail: 'none' })
    expect(await receive('DayOrWord', 'soon')).toBe('soon')
    expect(await receive('Id', 0)).toBe(id(0))
    expect(await receive('Tags', ['a', 'a'])).toEqual(['a', 'a'])
    expect(await receive('Scores', { 'x-a': 0, b: 2 })).toEqual({ 'x-a': 0, b: 2 })
    expect(await receive('Odd', { constructor: '' })).toEqual({ constructor: '' })
    const card = { kind: 'card', last4: '1' }
    expect(await receive('Card', { ...card, note: null })).toStrictEqual(card)
    const late = '2025-03-01T10:00:00Z'
    expect(await receive('Person', { mail: '', day: late })).toEqual({ mail: '', day: day(late) })
  })

  it('refuses what would make the type false', async () => {
    const wrong: [string, unknown][] = [
      ['Person', {}],
      ['Person', { mail: null }],
      ['Person', { mail: '', note: 5 }],
      ['Tags', [1]],
      ['Scores', { b: 'two' }],
      ['Odd', { constructor: 5 }],
      ['Card', { kind: 'card', last4: 1234 }],
      options.int64 ? ['Id', 0.5] : ['Id', 2 ** 60],
      ['Person', { mail: '', day: options.dates ? '2025-02-30' : 5 }],
    ]
    for (const [name, body] of wrong)
      expect([name, (await failure(receive(name, body))).name]).toEqual([
        name,
        'FetchValidationError',
      ])
  })

  it('is strict with requests until it is told otherwise', async () => {
    const { fetch, sent } = recorder()
    const put = (validate?: unknown) =>
      exports
        .createClient({ baseUrl: 'http://shop.test', fetch, validate })
        .Either.PUT.safe({ body: { mail: '', day: day('2025-03-01') } })
    expect((await put()).error.phase).toBe('body')
    await put({ request: 'lenient' })
    expect(sent.map(({ body }) => JSON.parse(body))).toEqual([{ mail: '', day: '2025-03-01' }])
  })
})

it.each(['lenient', 'warn'] as const)('makes %s the default, for responses only', async (mode) => {
  const { exports } = await build(routesFor({ Mail: EMAIL }), { responseValidation: mode })
  const passes = async (body: string, validate?: unknown) =>
    (await answered(exports, body, { validate, onInvalid() {} }).Mail.GET.safe()).ok
  expect(await passes('""')).toBe(true)
  expect(await passes('5')).toBe(mode === 'warn')
  expect(await passes('""', { request: 'off' })).toBe(true)
  expect(await passes('""', { response: 'throw' })).toBe(false)
  expect(await passes('""', 'throw')).toBe(false)
})

/** A schema less all that its TypeScript type does not say. A condition stays as it is. */
function typeOnly(schema: any, { dates, int64 }: any): any {
  if (Array.isArray(schema)) return schema.map((item) => typeOnly(item, { dates, int64 }))
  if (typeof schema !== 'object' || schema === null) return schema
  const { pattern, minimum, uniqueItems, not, format, ...rest } = schema
  const entries = Object.entries(rest).map(([key, member]) => [
    key,
    key === 'if'
      ? JSON.parse(JSON.stringify(member).replaceAll('schemas/M', 'schemas/StrictM'))
      : typeOnly(member, { dates, int64 }),
  ])
  const result = Object.fromEntries(entries)
  if (rest.type === 'integer' && !(int64 && format === 'int64')) result.type = 'number'
  if (dates && /^date/.test(format)) result.pattern = '^\\d{4}-'
  return result
}

// For a longer run: SEEDS=1-50 npm test -- test/lenient
const [FIRST = 1, LAST = FIRST] = (process.env.SEEDS ?? '1').split('-').map(Number)
it.each(Array.from({ length: LAST - FIRST + 1 }, (_, at) => FIRST + at))(
  'agrees with Ajv on random compositions, judged by their types alone (seed %i)',
  async (seed) => {
    const [schemas] = fc.sample(fc.noBias(models(8)), { seed, numRuns: 1 }) as [any]
    const strict = Object.entries(schemas).map(([name, schema]) => [
      `Strict${name}`,
      JSON.parse(JSON.stringify(schema).replaceAll('schemas/M', 'schemas/StrictM')),
    ])
    const directory = project()
    const conversions = { dates: true, int64: 'bigint' } as const
    let tolerated = 0
    for (const [index, options] of [
      {},
      conversions,
      { unknownKeys: 'strip' },
      { ...conversions, unknownKeys: 'reject' },
      { validator: 'builtin' },
      { ...conversions, unknownKeys: 'reject', validator: 'builtin' },
    ].entries()) {
      const output = join(directory, `api${index}`)
      await generate({ input: routesFor(schemas), output, ...(options as object) })
      const exports = await import(join(output, 'index.ts'))
      const types = { ...typeOnly(schemas, options), ...Object.fromEntries(strict) }
      const reference = new Reference(types, 'secret')
      for (const name of Object.keys(schemas)) {
        for (const wire of fc.sample(valueNear(schemas[name], schemas), { seed, numRuns: 25 })) {
          const route = answered(exports, wire)[name].GET
          const [usual, lenient] = [await route.safe(), await route.safe({ validate: 'lenient' })]
          const trial = { options, name, wire, schema: JSON.stringify(schemas[name]) }
          if (usual.ok) expect(lenient.data).toStrictEqual(usual.data)
          else
            expect({ ...trial, ok: lenient.ok }).toEqual({
              ...trial,
              ok: reference.accepts(name, wire),
            })
          if (lenient.ok && !usual.ok) tolerated++
        }
      }
    }
    expect(tolerated).toBeGreaterThan(10)
  },
)
