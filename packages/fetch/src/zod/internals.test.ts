// Each private field of zod that this folder relies on, in the installed zod and in the oldest that
// package.json allows. To rely on another, add a row.
import { describe, expect, it } from 'vitest'
import * as classic from 'zod'
import * as mini from 'zod/mini'
import * as oldestClassic from 'zod-oldest'
import * as oldestMini from 'zod-oldest/mini'

const FUNCTION = expect.any(Function)

describe.each<[string, any]>([
  ['zod', classic],
  ['zod/mini', mini],
  ['the oldest zod', oldestClassic],
  ['the oldest zod/mini', oldestMini],
])('%s', (_, z) => {
  const text = z.string()
  const number = z.number()
  const cat = z.object({ kind: z.literal('cat') })
  const tagged = z.discriminatedUnion('kind', [cat], { unionFallback: true })
  const codec = z.codec(text, number, { decode: Number, encode: String })
  const lazy = z.lazy(() => text)
  const run = (schema: any, value: unknown, context = {}) =>
    schema._zod.run({ value, issues: [] }, { async: false, ...context })

  it.each<[path: string, schema: any, expected: unknown]>([
    ['constr', text, FUNCTION],
    ['run', text, FUNCTION],
    ['parse', text, FUNCTION],
    ['check', z.email(), FUNCTION],
    ['optin', z.optional(text), 'optional'],
    ['propValues.kind', cat, new Set(['cat'])],
    ['values', z.enum(['a']), new Set(['a'])],
    ['innerType', lazy, text],
    ['bag.Class', z.instanceof(Blob), Blob],
    ['bag.validator', z.compile(cat), FUNCTION],
    ['run.__originalRun', z.compile(cat), FUNCTION],
    ['def.type', text, 'string'],
    ['def.type', z.never(), 'never'],
    ['def.type', z.catch(text, ''), 'catch'],
    ['def.type', z.transform(String), 'transform'],
    ['def.checks.0._zod.check', number.check(z.gte(1)), FUNCTION],
    ['def.check', z.gte(1), 'greater_than'],
    ['def.check', z.lte(1), 'less_than'],
    ['def.check', z.multipleOf(2), 'multiple_of'],
    ['def.check', z.refine(Boolean), 'custom'],
    ['def.check', z.property('length', number), 'property'],
    ['def.format', z.float32(), 'float32'],
    ['def.getter', lazy, FUNCTION],
    ['def.innerType', z.optional(text), text],
    ['def.shape.a', z.object({ a: text }), text],
    ['def.catchall._zod.def.type', z.strictObject({}), 'never'],
    ['def.keyType', z.record(text, number), text],
    ['def.valueType', z.record(text, number), number],
    ['def.mode', z.looseRecord(text, number), 'loose'],
    ['def.element', z.array(text), text],
    ['def.items.0', z.tuple([text], number), text],
    ['def.rest', z.tuple([text], number), number],
    ['def.options.0', tagged, cat],
    ['def.discriminator', tagged, 'kind'],
    ['def.unionFallback', tagged, true],
    ['def.inclusive', z.xor([text, number]), false],
    ['def.coerce', z.coerce.number(), true],
    ['def.left', z.intersection(text, number), text],
    ['def.right', z.intersection(text, number), number],
    ['def.in', codec, text],
    ['def.out', codec, number],
    ['def.transform', codec, Number],
    ['def.reverseTransform', codec, String],
  ])('has _zod.%s', (path, schema, expected) => {
    expect(schema._zod).toHaveProperty(path, expected)
  })

  it.each<[behaviour: string, observe: () => unknown, expected: unknown]>([
    ['runs backwards', () => run(codec, 1, { direction: 'backward' }).value, '1'],
    ['marks a codec that has stopped', () => run(codec, 1).aborted, true],
    [
      'makes `run` of `parse` where there is no check',
      () => text._zod.run === text._zod.parse,
      true,
    ],
    [
      'keeps what a lazy schema stands for under one key',
      () => Object.keys(lazy._zod.def).filter((key) => lazy._zod.def[key] === lazy._zod.innerType),
      ['_cachedInner'],
    ],
    [
      'gives a compiled schema a symbol for a refusal',
      () => [{ kind: 'cat' }, {}].map((value) => typeof z.compile(cat)._zod.bag.validator(value)),
      ['boolean', 'symbol'],
    ],
    [
      'says what an issue is about',
      () => run(z.array(z.date()), ['a']).issues,
      [expect.objectContaining({ expected: 'date', input: 'a', path: [0] })],
    ],
    [
      'lists unknown keys, and goes on',
      () => run(z.strictObject({}), { a: 1 }).issues,
      [expect.objectContaining({ code: 'unrecognized_keys', keys: ['a'], continue: true })],
    ],
    [
      'names a refused key',
      () => run(z.record(z.uuid(), number), { a: 1 }).issues,
      [expect.objectContaining({ code: 'invalid_key', path: ['a'] })],
    ],
    [
      'lets a schema write its own JSON Schema',
      () => {
        const schema = z.unknown()
        schema._zod.processJSONSchema = (_: unknown, json: any) =>
          Object.assign(json, { title: 'a' })
        return z.toJSONSchema(schema).title
      },
      'a',
    ],
    [
      'picks a branch by the values that its tag is given',
      () => {
        const kind = z.unknown()
        Object.assign(kind._zod, { values: new Set(['dog']) })
        return z.discriminatedUnion('kind', [cat, z.object({ kind })]).safeParse({ kind: 'dog' })
          .success
      },
      true,
    ],
    [
      'keeps a mark on a definition through `extend`',
      () => {
        const object = z.object({})
        object._zod.def['~hidden'] = ['a']
        return z.core.util.extend(object, { b: text })._zod.def['~hidden']
      },
      ['a'],
    ],
    [
      'lists the issues of each branch',
      () => run(z.union([text, cat]), 1).issues[0].errors.length,
      2,
    ],
  ])('%s', (_, observe, expected) => {
    expect(observe()).toEqual(expected)
  })
})
