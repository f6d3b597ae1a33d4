import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as current from 'zod'
import * as mini from 'zod/mini'
import * as oldest from 'zod-oldest'
import { failure } from '../../../test/support.ts'
import { decoded, encoded, f, formStyle, jsonLinesBody, urlencodedBody } from '../../index.ts'
import { createHandler } from '../../server/index.ts'
import { bounded as boundedForServer } from '../../server/schema/bounded.ts'
import { bounded } from './bounded.ts'

const COUNT = 5000
const base = f.builder().def_json()
const many = (item: unknown, length = COUNT) => Array.from({ length }, () => structuredClone(item))
const keyed = (item: unknown) => Object.fromEntries(many(item).map((each, at) => [`k${at}`, each]))
const tree = (depth: number): object =>
  depth ? { n: 0, l: tree(depth - 1), r: tree(depth - 1) } : {}

/** What a server answers, and what its handler got. */
async function send(route: any, body: string, type = 'application/json', query = '') {
  let received: any
  const POST = (input: any) => {
    received = input.body
    return new Response()
  }
  const handle = createHandler(f.router('', { POST: route }) as any, { POST } as any)
  const response = await handle(`/${query}`, {
    method: 'POST',
    headers: { 'content-type': type },
    body,
  })
  const text = await response.text()
  return {
    status: response.status,
    bytes: Buffer.byteLength(text),
    received,
    ...JSON.parse(text || '{}'),
  }
}

const post = (schema: any, body: unknown) => send(base.def_body(schema), JSON.stringify(body))

function receive(schema: any, body: unknown, validate: 'throw' | 'lenient' = 'throw') {
  const config = { baseUrl: 'http://localhost', validate, fetch: async () => Response.json(body) }
  return f.router(config, { GET: base.def_response(schema) }).GET()
}

describe.each([
  ['the installed zod', current],
  ['the oldest zod', oldest as unknown as typeof current],
])('%s', (_, z) => {
  let calls = 0
  /** Refuses 0 with an issue after which zod goes on, as it does after a broken limit. */
  const counted = z.number().refine((number) => ++calls && number > 0)
  const Row = z.object({ n: counted })
  const Tree: any = z.lazy(() => z.object({ n: counted, l: Tree.optional(), r: Tree.optional() }))
  const Nested: any = z.lazy(() => z.union([z.string(), z.array(Nested), Row]))
  const withCalls = async <Result>(run: () => Promise<Result>) => {
    calls = 0
    return { result: await run(), calls }
  }

  describe.each<[string, any, unknown]>([
    ['items', z.array(counted), many(0)],
    ['items in zod/mini', mini.array(mini.object({ n: counted })), many({ n: 0 })],
    ['items of a compiled schema', z.compile(z.array(Row)), many({ n: 0 })],
    ['a record', z.record(z.string(), counted), keyed(0)],
    ['other properties', z.object({}).catchall(counted), keyed(0)],
    ['the rest of a tuple', z.tuple([counted], counted), many(0)],
    ['unions', z.array(z.union([Row, z.string()])), many({ n: 0 })],
    ['nested unions', Nested, many(many({ n: 0 }, 70), 70)],
    ['a tree', Tree, tree(12)],
    ['an intersection', z.array(counted).and(z.array(counted)), many(0)],
    ['a transform', z.array(counted).transform((items) => ({ items })), many(0)],
    [
      'JSON in text',
      z
        .string()
        .transform((text) => JSON.parse(text))
        .pipe(z.array(counted)),
      JSON.stringify(many(0, 9000)),
    ],
  ])('thousands of faults in %s', (_, schema, body) => {
    it.each([schema, encoded(schema)])('stop a server after a few', async (validator) => {
      const { result, calls } = await withCalls(() => post(validator, body))
      expect(result.status).toBe(400)
      expect(calls).toBeLessThan(250)
    })

    it.each([
      ['throw', schema],
      ['throw', decoded(schema)],
      ['lenient', schema],
      ['lenient', decoded(schema)],
    ] as const)('stop a client under %s', async (mode, validator) => {
      const { result, calls } = await withCalls(() => failure(receive(validator, body, mode)))
      expect(result.name).toBe('FetchValidationError')
      expect(result.issues.length).toBeLessThan(110)
      expect(calls).toBeLessThan(500)
    })
  })

  const List = z.object({ a: z.array(counted) })
  it.each<[string, unknown, string, string, string?]>([
    [
      'JSON Lines',
      base.def_body(jsonLinesBody(z.array(counted))),
      many(0).join('\n'),
      'application/jsonl',
    ],
    [
      'a form',
      base.def_body(urlencodedBody(List, { styles: { a: formStyle({ explode: false }) } })),
      `a=${many(0)}`,
      'application/x-www-form-urlencoded',
    ],
    ['a query', base.def_searchparams(List), '', 'application/json', `?${many('a=0').join('&')}`],
  ])('stops in %s', async (_, route, body, type, query) => {
    const { result, calls } = await withCalls(() => send(route, body, type, query))
    expect(result.issues).toHaveLength(100)
    expect(calls).toBeLessThan(250)
  })

  it('finds all the faults of a small body, and a few that lie far apart in a large one', async () => {
    expect((await post(z.array(counted), many(0, 500))).detail).toMatch('(500 issues)')
    const { issues } = await post(z.array(counted), [0, ...many(1), 0])
    expect(issues.map(({ path }: any) => path)).toEqual([[0], [COUNT + 1]])
  })

  it('does not count the branches that a valid item has failed', async () => {
    const schema = z.array(z.union([Row, z.object({ m: z.int() })]))
    expect((await post(schema, [{}, ...many({ m: 1 }), {}, {}])).issues).toHaveLength(3)
  })

  it('shows no skipped item to a refinement or a transform', async () => {
    const rows = z.array(z.strictObject({ name: z.string() }))
    const names = (all: { name: string }[]) => all.map(({ name }) => name.trim())
    const body = [...many({ name: '', more: 1 }), null]
    expect((await post(rows.refine(names), body)).status).toBe(400)
    expect((await post(rows.transform(names), body)).status).toBe(400)
  })

  it('refuses more keys than a function can take as arguments', async () => {
    const keys = Array.from({ length: 140_000 }, (_, at) => [at, 0])
    const schema = z.array(z.record(z.uuid(), z.int()))
    const { issues } = await failure(receive(schema, [Object.fromEntries(keys)]))
    expect(issues).toHaveLength(101)
  })

  it.each<[string, any, (date: Date) => unknown]>([
    ['items', z.date(), (date) => date],
    ['branches', z.union([z.object({ at: z.date() }), z.string()]), (at) => ({ at })],
  ])('still revives thousands of dates in %s', async (_, item, wrap) => {
    const body = many(wrap(new Date(0)))
    expect((await post(z.array(item), body)).received).toEqual(body)
  })

  it('still reads thousands of nulls as absent, in one more run', async () => {
    const schema = z.array(Row.extend({ note: z.string().optional() }))
    const body = many({ n: 1, note: null })
    const { result, calls } = await withCalls(() => receive(schema, body, 'lenient'))
    expect(result).toEqual(many({ n: 1 }))
    expect(calls).toBeLessThan(2 * COUNT + 250)
  })

  it('gives the verdict and the output of the schema itself', () => {
    const leaves = [z.int(), z.int().min(1), z.string(), z.unknown(), z.int().default(1)]
    const { schema } = fc.letrec<{ schema: current.ZodType }>((tie) => {
      const inner = tie('schema')
      const pair = fc.tuple(inner, inner)
      return {
        schema: fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(...leaves),
          inner.map((each) => z.array(each)),
          inner.map((each) => z.record(z.string().regex(/^[ak]/), each)),
          inner.map((each) => z.strictObject({ a: each })),
          inner.map((each) => z.object({ a: each.optional() })),
          inner.map((each) => each.catch(0)),
          pair.map(([a, rest]) => z.object({ a }).catchall(rest)),
          pair.map(([first, rest]) => z.tuple([first], rest)),
          pair.map((options) => z.union(options)),
          pair.map(([left, right]) => z.intersection(left, right)),
        ),
      }
    })
    const spread = (item: unknown) => many(item, 150)
    const named = (item: unknown, start: string) =>
      Object.fromEntries(spread(item).map((each, at) => [start + at, each]))
    const scalar = fc.constantFrom<unknown>(0, 1, 'a', {}, [], { a: 1 }, [0])
    const holderOf = (inner: fc.Arbitrary<unknown>) =>
      fc.oneof(
        fc.tuple(inner, scalar).map(([last, item]) => [...spread(item), last]),
        fc
          .tuple(inner, scalar, fc.constantFrom('k', 'x'))
          .map(([a, item, start]) => ({ ...named(item, start), a })),
        inner.map((a) => ({ a })),
      )
    const outcome = (each: current.ZodType, value: unknown) => {
      try {
        const { success, data } = each.safeParse(value)
        return { success, data }
      } catch {
        // zod throws where the outputs of an intersection's sides disagree.
        return { success: false, data: undefined }
      }
    }
    const large = many(0)
    const property = fc.property(
      schema,
      holderOf(fc.oneof(scalar, holderOf(scalar))),
      (each, value) => {
        for (const bound of [bounded, boundedForServer])
          expect(outcome(bound(each, large), value)).toEqual(outcome(each, value))
      },
    )
    fc.assert(property, { seed: 1, numRuns: 1500 })
  })

  it('joins an intersection without searching a list of keys for each key', async () => {
    const { indexOf, includes } = Array.prototype
    let searched = 0
    const counting = (search: typeof indexOf | typeof includes) =>
      function (this: unknown[], item: unknown, from?: number) {
        searched += this.length
        return search.call(this, item, from)
      }
    Object.assign(Array.prototype, { indexOf: counting(indexOf), includes: counting(includes) })
    try {
      const [open, closed] = [z.looseObject({}), z.strictObject({})]
      expect((await post(open.and(open), keyed(0))).received).toEqual(keyed(0))
      expect((await post(closed.and(closed), keyed(0))).status).toBe(400)
    } finally {
      Object.assign(Array.prototype, { indexOf, includes })
    }
    expect(searched).toBeLessThan(20 * COUNT)
  })
})

describe('a refusal', () => {
  const z = current
  const long = '\u0001'.repeat(100_000)
  const throwing = (issue: object) => () => {
    throw { issues: many(issue, 100) }
  }
  it.each<[string, unknown, unknown]>([
    ['a long key', z.record(z.string(), z.array(z.string())), { [long]: many(1, 100) }],
    ['a long key in Valibot', v.record(v.string(), v.array(v.string())), { [long]: many(1, 100) }],
    ['unknown keys', z.strictObject({}), { ...keyed(0), [long]: 0 }],
    ['long messages', throwing({ message: '€'.repeat(100_000) }), {}],
    ['long paths', throwing({ message: long, path: many('\u0001'.repeat(400), 200) }), {}],
  ])('stays short with %s', async (_, validator, body) => {
    const { status, bytes, issues } = await post(validator, body)
    expect(status).toBe(400)
    expect(issues).not.toHaveLength(0)
    expect(bytes).toBeLessThan(64_000)
    expect((await failure(receive(validator, body))).message.length).toBeLessThan(1200)
  })
})
