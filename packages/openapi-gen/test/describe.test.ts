import { Ajv } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import * as z from 'zod'
import { createValidator } from '../src/ir/validator.ts'
import { models, valueNear } from './options/arbitraries.ts'
import {
  build,
  conformanceRows,
  description,
  INTEGER,
  json,
  object,
  ref,
  STRING,
} from './support.ts'

const accepts = createValidator()
const formats = Object.fromEntries(
  ['date', 'date-time'].map((name) => [
    name,
    (text: string) => accepts({ kind: 'string', format: name }, text),
  ]),
)
const SETTINGS = { strict: false, logger: false, ownProperties: true, formats } as const
const ajv = new Ajv2020(SETTINGS)
const validatorOf = (schema: z.ZodType, io: 'input' | 'output' = 'output') =>
  ajv.compile(z.toJSONSchema(schema, { io }))

const AT = { ...STRING, format: 'date-time', default: '2025-03-01T10:00:00Z' }
const FIELDS = {
  title: { ...STRING, description: 'As printed', maxLength: 80, examples: ['Emma'] },
  copies: { ...INTEGER, format: 'int64', minimum: 0, default: 1, deprecated: true },
  at: { ...AT, description: 'When', examples: ['2025-01-01T00:00:00Z'] },
  day: { ...STRING, format: 'date', pattern: '^2' },
  notes: { type: 'array', items: { ...STRING, description: 'A note' } },
  size: {
    anyOf: [
      { ...STRING, title: 'Named' },
      { type: 'number', title: 'In cm' },
    ],
  },
  price: { ...STRING, format: 'decimal' },
  tags: { type: 'array', items: STRING, uniqueItems: true, contains: { ...STRING, const: 'a' } },
}
const SCHEMAS = {
  Author: { ...object({ name: STRING }), title: 'Author', description: 'A person' },
  Book: {
    ...object(
      {
        ...FIELDS,
        added: { ...AT, readOnly: true },
        author: ref('Author'),
        editor: { ...ref('Author'), description: 'Who edited it', examples: [{}] },
      },
      'title',
    ),
    description: 'A book',
    examples: [{ title: 'Emma' }],
  },
  Shelf: { ...object({ below: ref('Shelf'), a: STRING }), dependentRequired: { a: ['below'] } },
}
const PATHS = {
  '/books': {
    post: {
      operationId: 'addBook',
      parameters: [
        { name: 'since', in: 'query', description: 'From when', example: 'x', schema: AT },
      ],
      requestBody: json(object({ note: { ...STRING, description: 'Why' } })),
    },
  },
}
const CODEC = `import * as z from 'zod'
export const cents: z.ZodType<bigint, string> = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String })`

describe.each([
  { zod: 'classic' },
  { zod: 'classic', dates: true, int64: 'bigint', compile: true },
  { zod: 'mini', dates: true, int64: 'bigint', unknownKeys: 'strip' },
] as const)('with %j', (options) => {
  let exports: any
  beforeAll(async () => {
    const codecs = 'dates' in options ? { decimal: { from: '#money', name: 'cents' } } : {}
    const files = { 'money.ts': CODEC, 'package.json': { imports: { '#money': './money.ts' } } }
    const input = description(PATHS, SCHEMAS)
    ;({ exports } = await build(input, { ...options, codecs, describe: true }, '', files))
  })

  it.each(['output', 'input'] as const)('keeps what the description says, for the %s', (io) => {
    const book = z.toJSONSchema(exports.BookInput, { io })
    expect(book).toMatchObject({
      description: 'A book',
      examples: [{ title: 'Emma' }],
      required: ['title'],
      properties: {
        ...FIELDS,
        author: { title: 'Author', description: 'A person' },
        editor: { description: 'Who edited it', examples: [{}], properties: { name: STRING } },
      },
    })
    expect(book.properties!.at).toEqual(FIELDS.at)
    expect(book.properties).not.toHaveProperty('added')
  })

  it('keeps it in schemas that are made from a model', () => {
    const form = z.core.util.pick(exports.BookInput, { at: true, tags: true })
    const at = exports.Book.shape.at.def.innerType.check(z.describe('Mine'))
    expect(z.toJSONSchema(z.object({ form, at })).properties).toMatchObject({
      form: { properties: { at: FIELDS.at, tags: FIELDS.tags } },
      at: { ...STRING, format: 'date-time', description: 'Mine' },
    })
  })

  it('describes an operation', () => {
    const { query, body } = exports.schemasOf(exports.addBook)
    expect(z.toJSONSchema(z.object({ query, body })).properties).toMatchObject({
      query: { properties: { since: { ...AT, description: 'From when', examples: ['x'] } } },
      body: { properties: { note: { ...STRING, description: 'Why' } } },
    })
  })

  it('spells a dependency as draft 7 does, through a cycle', () => {
    const validate = new Ajv(SETTINGS).compile(z.toJSONSchema(exports.Shelf, { target: 'draft-7' }))
    expect([validate({ below: {} }), validate({ below: { a: '' } })]).toEqual([true, false])
  })

  it('fills in no default', () => {
    expect(exports.BookInput.parse({ title: 'Emma' })).toEqual({ title: 'Emma' })
  })
})

const cases = conformanceRows('json-schema-cases.json')
it.skipIf(cases.length === 0)('keeps every keyword of the JSON Schema suite', async () => {
  const schemas = Object.fromEntries(cases.map(({ name, schema }) => [name, schema]))
  const { exports } = await build(description({}, schemas), { describe: true })
  const wrong = cases.flatMap(({ name, schema, tests }) => {
    const validate = validatorOf(exports[name])
    // Ajv overlooks a property named `__proto__`, in the suite's own schema too.
    const isWrong = ({ data, valid }: any) =>
      exports[name].safeParse(data).success !== valid ||
      (validate(data) !== valid && ajv.validate(schema, data) === valid)
    return tests.filter(isWrong).map(({ data }: any) => `${name} ${JSON.stringify(data)}`)
  })
  expect(wrong).toEqual([])
})

it.each([
  {},
  { dates: true, int64: 'bigint', zod: 'mini' },
  { dates: true, unknownKeys: 'reject' },
] as const)('gives the verdicts of random compositions, with %j', async (options) => {
  const seed = Number(process.env.SEED ?? 1)
  const [schemas] = fc.sample(fc.noBias(models(8)), { seed, numRuns: 1 }) as [any]
  const input = description({}, schemas)
  const { exports } = await build(input, { ...options, describe: true })
  const verdicts = Object.keys(schemas).flatMap((name) => {
    const validators = [validatorOf(exports[name]), validatorOf(exports[name], 'input')]
    return fc.sample(valueNear(schemas[name], schemas), { seed, numRuns: 20 }).flatMap((value) =>
      validators.map((validate) => ({
        name,
        value,
        byAjv: validate(value),
        byZod: exports[name].safeParse(value).success,
      })),
    )
  })
  // Under `reject`, the JSON Schema lets unknown keys pass where schemas overlap, and elsewhere has
  // no place for a `writeOnly` property.
  const isWrong = ({ value, byAjv, byZod }: (typeof verdicts)[number]) =>
    'unknownKeys' in options
      ? byZod && !byAjv && !JSON.stringify(value).includes('secret')
      : byZod !== byAjv
  expect(verdicts.filter(isWrong).slice(0, 1)).toEqual([])
  expect(new Set(verdicts.map(({ byAjv }) => byAjv)).size).toBe(2)
})
