// The default output, where zod alone cannot do the job and a model calls the evaluator.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { type GenerateOptions, generate } from '../src/index.ts'
import { build, description, INTEGER, object, ok, project, read, ref, STRING } from './support.ts'

const branchesOf = (name: string) =>
  ['title', 'url', 'code'].map((key) => object({ [key]: STRING, child: ref(name) }, key))

const RECURSIVE = {
  Union: { anyOf: branchesOf('Union') },
  Unevaluated: { oneOf: branchesOf('Unevaluated'), unevaluatedProperties: false },
  Condition: Object.fromEntries([
    ...Object.entries(object({ code: STRING, child: ref('Condition') })),
    ['if', { required: ['code'] }],
    ['then', object({ child: ref('Condition') })],
  ]),
  AllAndAny: {
    allOf: [object({ child: ref('AllAndAny'), n: INTEGER })],
    anyOf: branchesOf('AllAndAny'),
  },
  Holder: object({ code: STRING, child: { anyOf: branchesOf('Holder') } }),
}

/** A chain of objects, and how often its innermost `code` has been read. */
function nest(depth: number, code: unknown) {
  const counter = { reads: 0 }
  let value: object = {
    get code() {
      counter.reads++
      return code
    },
  }
  for (let level = 0; level < depth; level++) value = { code: 'c', child: value }
  return { value, counter }
}

describe.each([{}, { zod: 'mini' }, { unknownKeys: 'strip' }] as const)('with %j', (options) => {
  it('reads a recursive value no more often for being deep', async () => {
    const { exports } = await build(description({}, RECURSIVE), options)
    for (const name of Object.keys(RECURSIVE)) {
      for (const code of ['c', 5]) {
        const [shallow, deep] = [nest(16, code), nest(30, code)].map(({ value, counter }) => {
          expect([name, exports[name].safeParse(value).success]).toEqual([name, code === 'c'])
          return counter.reads
        })
        expect([name, deep! <= 2 * shallow!]).toEqual([name, true])
      }
    }
  })
})

it('keeps such models zod’s own: their fields, their JSON Schema and their issues', async () => {
  const Tagged = {
    ...object({ name: { ...STRING, minLength: 2 }, secret: { ...STRING, writeOnly: true } }),
    patternProperties: { '^x-': INTEGER },
  }
  const { exports } = await build(description({}, { ...RECURSIVE, Tagged }))
  const { Holder, Union } = exports
  expect(Holder.pick({ code: true }).safeParse({ code: 'c', child: 5 }).success).toBe(true)
  expect(Holder.extend({ more: z.number() }).safeParse({ code: 'c' }).success).toBe(false)
  expect(z.toJSONSchema(Union).anyOf).toHaveLength(3)

  const wrong = { name: 'a', 'x-a': 'text' }
  const issues = [
    { code: 'too_small', path: ['name'], message: expect.stringContaining('>=2 characters') },
    { code: 'invalid_type', path: ['x-a'] },
  ]
  expect(exports.Tagged.safeParse(wrong).error.issues).toMatchObject(issues)
  const Extended = exports.Tagged.safeExtend({ more: z.number() })
  expect(
    [{ more: 1 }, { more: 1, 'x-a': '' }, {}].map((value) => Extended.safeParse(value).success),
  ).toEqual([true, false, false])
})

it('converts, strips and rejects in an object that holds such a recursion', async () => {
  const input = description(
    {},
    { Dated: object({ at: { ...STRING, format: 'date' }, child: { anyOf: branchesOf('Dated') } }) },
  )
  const parse = async (options: Partial<GenerateOptions>) =>
    (await build(input, options)).exports.Dated.safeParse({ at: '2025-03-01', more: 1 }).data
  expect(await parse({ dates: true })).toEqual({ at: new Date('2025-03-01'), more: 1 })
  expect(await parse({ unknownKeys: 'strip' })).toEqual({ at: '2025-03-01' })
  expect(await parse({ unknownKeys: 'reject' })).toBeUndefined()
})

it('refuses a key that a keyword rules out, even in an intersection', async () => {
  const base = { ...object({ a: STRING }), if: { required: ['a'] } }
  const withThen = (then: object) => ({ ...base, ...Object.fromEntries([['then', then]]) })
  const closed = {
    Unevaluated: { ...withThen(object({ b: INTEGER })), unevaluatedProperties: false },
    Then: withThen({ ...object({ a: STRING }), additionalProperties: false }),
  }
  const either = { anyOf: [object({ p: INTEGER }), object({ q: INTEGER })] }
  const { exports } = await build(
    description(
      {},
      {
        ...closed,
        WithUnevaluated: { allOf: [ref('Unevaluated'), either] },
        WithThen: { allOf: [ref('Then'), either] },
      },
    ),
  )
  for (const model of [exports.WithUnevaluated, exports.WithThen]) {
    expect(model.safeParse({ a: '' }).success).toBe(true)
    expect(model.safeParse({ a: '', p: 1 }).error?.issues).toMatchObject([{ path: ['p'] }])
  }
})

it.each([{}, { dates: true }])(
  'blames the child that a tag names, and not the parent, with %j',
  async (options) => {
    const Pet = { ...object({ kind: STRING }, 'kind'), discriminator: { propertyName: 'kind' } }
    const own = object({ born: { ...STRING, format: 'date' }, name: { ...STRING, minLength: 2 } })
    const Cat = { allOf: [ref('Pet'), { ...own, required: ['name'] }] }
    const { exports } = await build(description({}, { Pet, Cat }), options)
    const issuesOf = (value: object) => exports.Pet.safeParse(value).error.issues
    expect(issuesOf({ kind: 'Cat', name: 'a' })).toMatchObject([{ path: ['name'] }])
    expect(JSON.stringify(issuesOf({ kind: 'Cat' }))).toContain('"path":["name"]')
  },
)

it('reports a missing model with zod’s code for that', async () => {
  const { exports } = await build(description({}, { Holder: RECURSIVE.Holder }))
  const { issues } = z.object({ holder: exports.Holder }).safeParse({}).error!
  expect(issues).toMatchObject([{ code: 'invalid_type', path: ['holder'] }])
})

it('leaves a recursion that zod walks once to zod alone', async () => {
  const Json = {
    anyOf: [STRING, { type: 'array', items: ref('Json') }, object({ a: ref('Json') })],
  }
  const output = project()
  await generate({ input: description({}, { Json, Tree: object({ left: ref('Tree') }) }), output })
  expect(read(output, 'models.ts')).not.toContain('ft.model')
})

const EVERY_OPTION = {
  dates: true,
  int64: 'bigint',
  openEnums: true,
  unknownKeys: 'strip',
  codecs: { decimal: { from: './codec.ts', name: 'codec' } },
} as const

it.each([{}, EVERY_OPTION, { ...EVERY_OPTION, unknownKeys: 'reject', describe: true }] as const)(
  'touches none of zod’s private fields, with %j',
  async (options) => {
    const open = (values: string[]) => object({ kind: { enum: values } }, 'kind')
    const schemas = {
      ...RECURSIVE,
      Stepped: { ...INTEGER, format: 'int64', multipleOf: 2 },
      Map: { ...object({ a: STRING }), additionalProperties: true },
      Open: { oneOf: [open(['a', 'b']), open(['c', 'd'])] },
      Priced: object({ price: { ...STRING, format: 'decimal', readOnly: true } }),
    }
    const output = join(project(), 'api')
    await generate({
      input: description({ '/': { get: ok(ref('Open')) } }, schemas),
      output,
      ...options,
    })
    expect(readdirSync(output).filter((name) => read(output, name).includes('_zod'))).toEqual([])
  },
)

it('needs only zod for models by themselves, recursive or converted', async () => {
  const Dated = object({
    at: { ...STRING, format: 'date-time' },
    id: { ...INTEGER, format: 'int64', multipleOf: 2, readOnly: true },
  })
  const options = { modelsOnly: true, dates: true, int64: 'bigint', openEnums: true } as const
  const { exports, directory } = await build(
    description({}, { Union: RECURSIVE.Union, Dated }),
    options,
  )
  expect(read(directory, 'api/models.ts').match(/(?<=from ').*(?=')/g)).toEqual(['zod'])
  expect([4, 5].map((id) => exports.Dated.safeParse({ id }).data)).toEqual([{ id: 4n }, undefined])
})
