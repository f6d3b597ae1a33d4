import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { answering, failure, serve } from '../../../test/support.ts'
import { decoded, encoded, f } from '../../index.ts'

/** What a lenient call makes of a response. */
async function receive(schema: any, body: unknown, config = {}) {
  const { url } = await answering(JSON.stringify(body), 'application/json')
  const route = f.builder().def_json().def_response(schema)
  const client = f.router({ baseUrl: url, validate: 'lenient', ...config }, { a: { GET: route } })
  return client.a.GET()
}

const SAME = Symbol('the value as it came')
const day = z.codec(z.iso.date(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString().slice(0, 10),
})
const Cat = z.object({ kind: z.literal('cat'), mail: z.email(), note: z.string().optional() })
const Dog = z.object({ kind: z.literal('dog'), age: z.int() })
const Tree: any = z.object({
  name: z.string().min(3),
  note: z.string().optional(),
  get children() {
    return z.array(Tree)
  },
})
const Chain: any = z.lazy(() => z.union([z.email(), z.object({ next: Chain })]))

describe('a response', () => {
  it.each<[string, any, unknown, unknown]>([
    ['a format', z.object({ mail: z.email(), site: z.url() }), { mail: '', site: '' }, SAME],
    ['a web address', z.httpUrl(), 'no URL', SAME],
    ['a limit on a large float', z.float32().max(5), 1e39, SAME],
    [
      'a limit beside a loose record',
      z.tuple([z.email(), z.looseRecord(z.email(), z.int())]),
      ['', { other: 'x' }],
      SAME,
    ],
    ['a pattern and a length', z.string().regex(/^x/).min(5).max(6), 'a', SAME],
    ['bounds', z.array(z.int().min(5).multipleOf(2)).min(3), [1, 2.5], SAME],
    ['a key too many', z.strictObject({ id: z.int() }), { id: 1, more: [2] }, SAME],
    ['a key of a record', z.record(z.uuid(), z.email()), { a: '' }, SAME],
    ['a key beside listed ones', z.record(z.enum(['a']), z.int()), { a: 1, b: 'x' }, SAME],
    ['an item of a tuple', z.tuple([z.email()], z.url()), ['', ''], SAME],
    ['a check that aborts', z.string().min(3, { abort: true }).toUpperCase(), 'a', 'A'],
    ['a check beside stripping', z.object({ a: z.email() }), { a: '', b: 1 }, { a: '' }],
    ['a branch', z.union([Dog, Cat]), { kind: 'cat', mail: '' }, SAME],
    ['a tagged branch', z.discriminatedUnion('kind', [Dog, Cat]), { kind: 'cat', mail: '' }, SAME],
    ['a lazy union', Chain, { next: { next: '' } }, SAME],
    [
      'zod/mini',
      mini.object({ a: mini.email(), b: mini.optional(mini.int()) }),
      { a: '', b: null },
      { a: '' },
    ],
    ['a compiled schema', z.compile(Cat), { kind: 'cat', mail: '' }, SAME],
    ['a check before a transform', z.email().transform((text) => `<${text}>`), 'a', '<a>'],
    ['an async schema', z.object({ a: z.email().refine(async () => true) }), { a: '' }, SAME],
    ['a time for a day', day, '2025-03-01T10:00:00Z', new Date('2025-03-01T10:00:00Z')],
    [
      'a wrapped codec',
      decoded(z.object({ day, a: z.email() })),
      { day: '2025-03-01', a: '' },
      { day: new Date('2025-03-01'), a: '' },
    ],
    ['a check beside a fallback', z.tuple([z.email(), z.int().max(5).catch(0)]), ['', 9], ['', 0]],
    [
      'an optional null',
      Cat,
      { kind: 'cat', mail: 'a@b.cc', note: null },
      { kind: 'cat', mail: 'a@b.cc' },
    ],
    ['a null with a default', z.object({ n: z.int().default(3) }), { n: null }, { n: 3 }],
    [
      'a null in a branch',
      z.array(z.union([Dog, Cat])),
      [{ kind: 'cat', mail: '', note: null }],
      [{ kind: 'cat', mail: '' }],
    ],
    [
      'a null that one side of an intersection would keep',
      z.intersection(z.object({ a: z.string().optional() }), z.looseObject({})),
      { a: null, b: null },
      { b: null },
    ],
    [
      'a null beside an allowed one',
      z.object({ a: z.string().nullish(), b: z.string().optional() }),
      { a: null, b: null },
      { a: null },
    ],
    [
      'nulls all the way down',
      Tree,
      { name: 'a', note: null, children: [{ name: 'b', note: null, children: [] }] },
      { name: 'a', children: [{ name: 'b', children: [] }] },
    ],
  ])('passes with %s', async (_, schema, body, expected) => {
    const strict = await failure(receive(schema, body, { validate: 'throw' }))
    expect(strict.name).toBe('FetchValidationError')
    expect(await receive(schema, body)).toStrictEqual(expected === SAME ? body : expected)
  })

  it.each<[string, any, unknown, string]>([
    ['a missing field', z.object({ a: z.email(), b: z.int() }), { a: '' }, 'response.b: missing'],
    ['a wrong type', z.object({ a: z.email(), b: z.int() }), { a: '', b: '1' }, 'response.b: '],
    ['an unlisted value', z.enum(['a', 'b']), 'c', 'Invalid option'],
    ['a required null', z.object({ a: z.string() }), { a: null }, 'received null'],
    ['a null for an item', z.array(z.string().optional()), [null], 'response.0: '],
    ['a tuple that is too long', z.tuple([z.int()]), [1, 2], 'Too big'],
    ['a template', z.templateLiteral(['id-', z.int()]), 'x', 'response: '],
    ['an id that has lost digits', z.int(), 2 ** 60, 'Too big'],
    ['a refinement', z.string().refine((text) => text === 'a', 'not a'), 'b', 'not a'],
    ['a date that is none', day, 'soon', 'Invalid ISO date'],
    ['a date that only Date takes', day, 'item 1', 'Invalid ISO date'],
    ['a day that does not exist', day, '2025-02-30', 'Invalid ISO date'],
    ['a transform to no number', z.string().regex(/^\d+$/).transform(Number), 'x', 'pattern'],
    ['a transform that throws', z.url().transform((text) => new URL(text)), '', 'Invalid URL'],
    ['another library', v.pipe(v.string(), v.email()), '', 'Invalid email'],
    [
      'a wrong type in a branch',
      z.union([Dog, Cat.extend({ age: z.int() })]),
      { kind: 'cat', mail: 'a@b.cc', age: 'x' },
      'response.age: ',
    ],
  ])('still fails with %s', async (_, schema, body, words) => {
    const error = await failure(receive(schema, body))
    expect(error.name).toBe('FetchValidationError')
    expect(error.message).toContain(words)
    expect(error.value).toEqual(body)
  })

  it('takes the branch that fits, or else the nearest, not the first that would now pass', async () => {
    const Either = z.union([
      z.strictObject({ a: z.int().optional() }),
      z.strictObject({ day, note: z.string().optional() }),
    ])
    const body = [
      { day: '2025-03-01' },
      { day: '2025-03-01', more: 1 },
      { day: '2025-03-01', note: null },
    ]
    const date = new Date('2025-03-01')
    expect(await receive(z.array(Either), body)).toEqual([
      { day: date },
      { day: date, more: 1 },
      { day: date },
    ])
  })

  it('goes on to the next branch when a transform throws', async () => {
    const Link = z.union([z.url().transform((text) => new URL(text)), z.string().max(1)])
    expect(await receive(Link, 'ab')).toBe('ab')
  })

  it('gives each default a value of its own', async () => {
    const Item = z.object({ mail: z.email(), tags: z.array(z.string()).default(() => []) })
    const [first, second]: any = await receive(z.array(Item), [{ mail: '' }, { mail: '' }])
    expect(first.tags).toEqual([])
    expect(first.tags).not.toBe(second.tags)
  })

  it('leaves the schema as strict as it was', async () => {
    await receive(Cat, { kind: 'cat', mail: '' })
    expect(Cat.safeParse({ kind: 'cat', mail: '' }).success).toBe(false)
  })

  it('tells onInvalid what it let pass, and nothing else', async () => {
    const seen: any[] = []
    const config = { onInvalid: (error: unknown) => seen.push(error) }
    const body = { kind: 'cat', mail: '', note: null }
    await receive(Cat, { kind: 'cat', mail: 'a@b.cc' }, config)
    await failure(receive(Cat, { kind: 'cat' }, config))
    await receive(Cat, body, config)
    expect(seen.map(({ issues }) => issues.map(({ path }: any) => path))).toEqual([
      [['mail'], ['note']],
    ])
    expect(seen[0].value).toEqual(body)
  })
})

describe('a request', () => {
  const route = f
    .builder()
    .def_json()
    .def_searchparams(z.object({ id: z.uuid() }))
    .def_headers(z.object({ 'x-mail': z.email() }))
    .def_body(encoded(z.strictObject({ day, name: z.string().min(3).optional() })))
  const input = { query: { id: 'eq.1' }, headers: { 'x-mail': 'none' } }
  const date = new Date('2025-03-01')

  it('is converted and sent in spite of formats, lengths and keys', async () => {
    const server = await serve()
    const client = f.router(server.url, { a: { PUT: route } })
    const body = { day: date, name: 'a', more: 1 }
    await client.a.PUT({ ...input, body, validate: { request: 'lenient' } })
    expect(server.last()).toMatchObject({ url: '/a?id=eq.1', headers: { 'x-mail': 'none' } })
    expect(JSON.parse(server.last().text)).toEqual({ day: '2025-03-01', name: 'a', more: 1 })
  })

  it('keeps refusing a null, which may mean "clear this field"', async () => {
    const server = await serve()
    const client = f.router({ baseUrl: server.url, validate: 'lenient' }, { a: { PUT: route } })
    const error = await failure(
      client.a.PUT({ ...input, body: { day: date, name: null as never } }),
    )
    expect(error.issues).toMatchObject([{ path: ['name'] }])
    expect(server.requests).toEqual([])
  })
})

it('names the remedies that are left, after the facts', async () => {
  const messageOf = async (validate: string) =>
    (await failure(receive(z.object({ a: z.int() }), {}, { validate }))).message
  const facts = 'GET /a: invalid response.a: missing; the server answered 200'
  expect(await messageOf('throw')).toBe(
    `${facts}. If the description is wrong, try validate: 'lenient', --overlay or fetchtree learn`,
  )
  expect(await messageOf('lenient')).toBe(
    `${facts}. If the description is wrong, try --overlay or fetchtree learn`,
  )
})

it.each([z.int(), z.int32(), z.number().int(), mini.uint32()])(
  'refuses an integer that has lost digits, whatever its issue holds',
  async (schema) => {
    const { _zod } = (schema._zod.def.checks?.[0] ?? schema) as any
    const { check } = _zod
    _zod.check = (payload: any) => {
      check(payload)
      for (const issue of payload.issues) delete issue.note
    }
    expect((await failure(receive(schema, 2 ** 60))).name).toBe('FetchValidationError')
  },
)

describe('a deep value', () => {
  const DEPTH = 30
  let calls = 0
  const level = mini.number().check(mini.refine(() => ++calls > 0))
  // A fresh object each time, since zod remembers what it has found for one that it has seen.
  const copied = (schema: any) => z.preprocess((value) => structuredClone(value), schema)
  const linkTo = (next: any) => z.object({ level, mail: z.email(), next: z.optional(next) })
  const Union: any = z.lazy(() => z.union([z.string(), linkTo(Union)]))
  const Pipe: any = z.lazy(() => z.looseObject({}).pipe(linkTo(Pipe)))
  const Both: any = z.lazy(() => z.union([z.string(), copied(linkTo(Both))]))

  it.each([
    ['unions', Union],
    ['pipes', Pipe],
    ['both', Both],
  ])('is run once strictly and once relaxed, through %s', async (_, schema) => {
    let value: object = { level: 0, mail: '' }
    for (let level = 1; level < DEPTH; level++) value = { level, mail: 'a@b.example', next: value }
    calls = 0
    expect(await receive(schema, value)).toEqual(value)
    expect(calls).toBe(2 * DEPTH)
  })
})
