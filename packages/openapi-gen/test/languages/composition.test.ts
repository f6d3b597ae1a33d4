// Random compositions, judged by Ajv, and shapes that could make a run endless.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { models, valueNear } from '../options/arbitraries.ts'
import { Reference } from '../options/reference.ts'
import { description, INTEGER, object, read, ref, STRING, write } from '../support.ts'
import { buildGo, buildPython, HAS_GO, HAS_PYTHON, listOf, mapOf, type Values } from './support.ts'

const [FIRST = 1, LAST = FIRST] = (process.env.SEEDS ?? '1-2').split('-').map(Number)
const SEEDS = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index)

/** Models, and values that are valid as responses. */
function casesOf(seed: number) {
  const [schemas] = fc.sample(models(10), { seed, numRuns: 1 }) as [Record<string, any>]
  const reference = new Reference(schemas, 'secret')
  const values: Values = {}
  for (const [name, schema] of Object.entries(schemas)) {
    const near = fc.sample(valueNear(schema, schemas), { seed, numRuns: 40 })
    const withoutSecret = JSON.parse(
      JSON.stringify(near, (key, value) => (key === 'secret' ? undefined : value)),
    )
    values[name] = withoutSecret.filter((value: unknown) => reference.accepts(name, value))
  }
  const samples = Object.entries(values).flatMap(([name, list]) =>
    list.map((value) => ({ name, value })),
  )
  expect(samples.length).toBeGreaterThan(50)
  return { input: description({}, schemas), reference, values, samples }
}

/** Judges by the types at run time. Unlike pyright on a literal, it lets other keys pass. */
const CONFORMS = `
import types
def conforms(value, hint):
    if isinstance(hint, (str, typing.ForwardRef)):
        return conforms(value, eval(getattr(hint, "__forward_arg__", hint), vars(models)))
    origin, args = typing.get_origin(hint), typing.get_args(hint)
    if hint is typing.Any: return True
    if hint is typing.Never: return False
    if hint is None: return value is None
    if origin is typing.NotRequired: return conforms(value, args[0])
    if origin in (typing.Union, types.UnionType): return any(conforms(value, arg) for arg in args)
    if origin is typing.Literal: return value in args
    if origin is list: return type(value) is list and all(conforms(item, args[0]) for item in value)
    if origin is dict: return type(value) is dict and all(conforms(item, args[1]) for item in value.values())
    if not typing.is_typeddict(hint): return type(value) is hint or (hint, type(value)) == (float, int)
    return type(value) is dict and hint.__required_keys__ <= value.keys() and all(
        conforms(value[key], member) for key, member in hint.__annotations__.items() if key in value)
`

/** A scalar as itself, where a time is its instant, and a collection as its kind. */
function leafAt(value: any, path: string) {
  const leaf = path
    .split('/')
    .slice(1)
    .reduce((holder, key) => holder?.[key], value)
  if (typeof leaf === 'object' && leaf !== null) return Array.isArray(leaf) ? '[]' : '{}'
  return /^\d.*T.*Z$/.test(leaf) ? Date.parse(leaf) : leaf
}

describe.each(SEEDS)('random schemas, seed %i', (seed) => {
  it.skipIf(!HAS_PYTHON)('have Python types that are true of every valid value', async () => {
    const { input, samples } = casesOf(seed)
    const python = await buildPython(input)
    await python.typecheck()
    const wrong = { name: 'M0', value: 5 }
    write(python.directory, { 'samples.json': [...samples, wrong] })
    const refused = await python.evaluate(`${CONFORMS}
samples = json.loads(read("samples.json"))
result = [sample for sample in samples if not conforms(sample["value"], sample["name"])]`)
    expect(refused).toEqual([wrong])
  })

  it.skipIf(!HAS_GO)('lose nothing in Go that a matching schema declares', async () => {
    const { input, reference, values, samples } = casesOf(seed)
    const back = await (await buildGo(input)).send(values)
    const changed = samples.flatMap(({ name, value }, index) => {
      if (back[index] instanceof Error) return { name, value, error: back[index].message }
      const paths = ['', ...reference.declaredPaths(name, value)]
      const lost = paths.filter((path) => leafAt(value, path) !== leafAt(back[index], path))
      return lost.length ? { name, value, lost } : []
    })
    expect(changed).toEqual([])
  })
})

it.skipIf(!HAS_PYTHON)(
  'gives pyright cycles through bases, aliases and odd keys that it can follow',
  async () => {
    const SIZE = 7
    const other = fc.nat(SIZE - 1)
    const member = fc.record({
      kind: fc.constantFrom(...Array(10).fill('object'), 'union', 'list'),
      bases: fc.array(other, { minLength: 1, maxLength: 2 }),
      links: fc.array(
        fc.tuple(other, fc.constantFrom('to', 'to', 'to', 'to', 'to', 'to', 'to', '@to')),
        { maxLength: 2 },
      ),
    })
    const family = fc.array(member, { minLength: SIZE, maxLength: SIZE })
    const schemas = fc
      .sample(fc.noBias(family), { seed: FIRST, numRuns: 150 })
      .flatMap((members, index) => {
        const at = (n: number) => ref(`F${index}M${n}`)
        return members.map(({ kind, bases, links }, n) => {
          // Mostly the one or two before it, which makes inheritance deep.
          const earlier = bases.map((base) => n - 1 - (base % 2))
          const parents = earlier.filter((base) => members[base]?.kind === 'object').map(at)
          const own = object({
            [`own${n}`]: INTEGER,
            ...Object.fromEntries(links.map(([to, key]) => [`${key}${n}_${to}`, at(to)])),
          })
          const alternatives = {
            union: { anyOf: [STRING, ...parents] },
            list: listOf(at(bases[0] ?? n)),
          }
          return [
            `F${index}M${n}`,
            kind === 'object'
              ? { allOf: [...parents, own] }
              : alternatives[kind as 'union' | 'list'],
          ] as const
        })
      })
    const python = await buildPython(description({}, Object.fromEntries(schemas)))
    const objects = schemas.filter(([, schema]) => 'allOf' in schema).map(([name]) => name)
    // A module that is checked before the models enters each cycle at another place.
    const entries = objects.toReversed().map((name) => `${name.toLowerCase()}: models.${name} = {}`)
    write(python.directory, { 'a_first.py': ['import models', ...entries, ''].join('\n') })
    await python.typecheck()
  },
)

describe('a property that only one of two merged members requires', () => {
  // Beside a union, the members are not merged until they become named types.
  const merged = (own: string[], branch: string[]) => ({
    allOf: [
      object({ id: INTEGER, note: STRING }, ...own),
      {
        oneOf: ['a', 'b'].map((key) =>
          object({ id: INTEGER, note: STRING, [key]: INTEGER }, key, ...branch),
        ),
      },
    ],
  })
  const input = description({}, { ByFirst: merged(['id'], []), BySecond: merged([], ['id']) })

  it.skipIf(!HAS_PYTHON)('is required in Python', async () => {
    const python = await buildPython(input)
    const forBoth = (value: object) => ({ ByFirst: [value], BySecond: [value] })
    await python.typecheck({ valid: forBoth({ id: 1, a: 2 }), mistyped: forBoth({ a: 2 }) })
  })

  it.skipIf(!HAS_GO)('is required in Go', async () => {
    const go = await buildGo(input)
    const lines = await go.run(`
      for _, text := range []string{\`{"id":1,"a":2}\`, \`{"a":2}\`} {
        var first types.ByFirst
        var second types.BySecond
        decode(text, &first)
        decode(text, &second)
        _, firstError := first.AsWithA()
        _, secondError := second.AsWithA()
        show(firstError, secondError)
      }`)
    const missing = expect.stringContaining('id is missing')
    expect(lines).toEqual([
      [null, null],
      [missing, missing],
    ])
  })
})

describe('long chains, dense cycles and wide products', () => {
  const range = (length: number) => Array.from({ length }, (_, index) => index)
  const child = (parent: string, properties: object) => ({
    allOf: [ref(parent), object(properties)],
  })
  const chain = (
    name: string,
    length: number,
    link: (next: string, n: number) => object,
    end: object,
  ) => range(length).map((n) => [`${name}${n}`, n < length - 1 ? link(`${name}${n + 1}`, n) : end])
  const either = (n: number) => ({
    oneOf: ['a', 'b'].map((side) => object({ [`${side}${n}`]: INTEGER }, `${side}${n}`)),
  })
  const schemas = Object.fromEntries([
    ...chain('Link', 1200, (next) => object({ next: ref(next) }), STRING),
    ...chain('Alias', 1200, ref, STRING),
    ...chain(
      'Heir',
      120,
      (next, n) => child(next, { [`p${n}`]: INTEGER }),
      object({ root: STRING }),
    ),
    ...range(6).map((n) => [
      `Knot${n}`,
      object(
        Object.fromEntries(range(6).map((m) => [`to${m}`, child(`Knot${m}`, { weight: INTEGER })])),
      ),
    ]),
    ['Left', object({ next: ref('Left'), left: INTEGER })],
    ['Right', object({ next: ref('Right'), right: INTEGER })],
    ['Both', { allOf: [ref('Left'), ref('Right')] }],
    ['Product', { allOf: range(20).map(either) }],
    [
      'Deep',
      range(60).reduce((inner, n) => (n % 2 ? listOf(inner) : mapOf(inner)), STRING as object),
    ],
  ])
  const input = description({}, schemas)
  const nested = (depth: number, wrap: (inner: object) => object) => range(depth).reduce(wrap, {})
  const values = {
    Link0: [{ next: { next: {} } }],
    Alias0: ['a'],
    Heir100: [{ root: '', p100: 1, p118: 2 }],
    Knot0: [{ to1: nested(12, (to1) => ({ to1, weight: 1 })) }],
    Both: [nested(12, (next) => ({ next, left: 1, right: 2 }))],
    Product: [Object.fromEntries(range(20).map((n) => [`${n % 3 ? 'a' : 'b'}${n}`, n]))],
    Deep: [[{ a: [] }]],
  }
  const limit = JSON.stringify(schemas).length * 20

  it.skipIf(!HAS_PYTHON)('stay small in Python', async () => {
    const python = await buildPython(input)
    expect(read(python.directory, 'models.py').length).toBeLessThan(limit)
    await python.typecheck({ valid: values, mistyped: { Both: [{ next: { right: 'x' } }] } })
  })

  it.skipIf(!HAS_GO)('stay small in Go, and lose nothing', async () => {
    const go = await buildGo(input)
    expect(read(go.directory, 'models.go').length).toBeLessThan(limit)
    const everyKey = Object.fromEntries(range(119).map((n) => [`p${n}`, n]))
    await go.expectRoundTrip({ ...values, Heir0: [{ ...everyKey, root: '' }] })
  })
})
