import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import type { GenerateOptions } from '../../src/index.ts'
import { compile, INTEGER, object, project, ref, STRING } from '../support.ts'
import { answeringWith, clientOf, entry, har, learned, learnIn, VERSIONS } from './support.ts'

/** A schema, the values that it is wrong about, and values that it must still refuse afterwards. */
type Case = [schema: unknown, seen: unknown[], refused: unknown[]]

const tagged = (kind: string, name: string) =>
  object({ kind: { enum: [kind] }, [name]: INTEGER }, 'kind', name)
const closed = (properties: object) => ({ ...object(properties), additionalProperties: false })
const ODD = 'it\'s a "b\\c" [0]'

const MODELS = {
  User: object({ id: INTEGER, name: STRING, mail: STRING }, 'id', 'name', 'mail'),
  Shared: object({ id: INTEGER, note: STRING }, 'id', 'note'),
  Base: object({ id: INTEGER, made: STRING }, 'id', 'made'),
  Cat: object({ kind: STRING, lives: INTEGER }, 'kind', 'lives'),
  Dog: object({ kind: STRING, tricks: INTEGER }, 'kind', 'tricks'),
  Shape: {
    ...object({ kind: STRING }, 'kind'),
    discriminator: { propertyName: 'kind', mapping: { circle: '#/components/schemas/Circle' } },
  },
  Circle: { allOf: [ref('Shape'), object({ radius: INTEGER, x: INTEGER }, 'radius', 'x')] },
  Tree: object({ size: INTEGER, children: { type: 'array', items: ref('Tree') } }, 'size'),
}
const user = { id: 1, name: 'a', mail: 'b' }

const CASES: Record<string, Case> = {
  optional: [object({ a: STRING, b: STRING }, 'a', 'b'), [{ a: '' }], [{ b: '' }, { a: '', b: 1 }]],
  nullable: [
    object({ a: STRING, b: STRING }, 'a'),
    [{ a: null }],
    [{}, { a: 1 }, { a: '', b: null }],
  ],
  nullableEnum: [{ type: 'string', enum: ['a'] }, [null], ['b']],
  nullableConst: [{ const: 'a' }, [null], ['b']],
  nullableReference: [
    object({ a: ref('User'), b: ref('User') }),
    [{ a: null }],
    [{ a: {} }, { b: null }],
  ],
  nullableUnion: [{ oneOf: [STRING, INTEGER] }, [null], [true]],
  enum: [{ type: 'string', enum: ['a'] }, ['b', 'c'], ['d', null]],
  const: [{ const: 1 }, [2], [3]],
  enumOfOtherType: [{ type: 'string', enum: ['a'] }, [5], ['5', 6]],
  onlyNull: [{ enum: [null] }, ['private', null], [1]],
  enumOfData: [{ enum: ['a'] }, ['ada@example.test'], [1]],
  fraction: [{ type: 'integer', format: 'int32', minimum: 0 }, [1.5], ['1', -1]],
  secondType: [{ type: 'string', maxLength: 2 }, [1, true], ['abc', 1.5, {}]],
  javaObject: [
    { type: 'object', additionalProperties: { type: 'object' } },
    [{ a: 'x', b: 1, c: {} }],
    [{ a: true }],
  ],
  idForModel: [
    object({ a: ref('User'), b: ref('User') }),
    [{ a: 7 }, { a: user }],
    [{ a: {} }, { b: 7 }],
  ],
  unrelated: [
    object({ a: ref('User'), b: ref('User') }),
    [{ a: { other: 1 } }],
    [{ a: {} }, { b: { other: 1 } }],
  ],
  objectForList: [{ type: 'array', items: INTEGER }, [{ total: 1 }, [1]], [['a'], { total: 'a' }]],
  format: [{ type: 'string', format: 'email', maxLength: 3 }, [''], ['long', 1]],
  pattern: [{ type: 'string', pattern: '^a', minLength: 2 }, ['bb'], ['a']],
  bound: [{ type: 'integer', minimum: 1, maximum: 5 }, [9], [0]],
  items: [{ type: 'array', items: STRING, minItems: 1, uniqueItems: true }, [[]], [['a', 'a']]],
  closed: [closed({ a: INTEGER }), [{ a: 1, b: 'x' }], [{ c: 1 }, { b: 1 }]],
  closedWithData: [closed({ a: STRING }), [{ 'ada@example.test': 1 }], [{ b: 'x' }]],
  closedMembers: [
    { allOf: [closed({ a: STRING }), object({ b: STRING })] },
    [{ b: '', c: 1 }],
    [{ d: 1 }],
  ],
  forbidden: [object({ a: false }), [{ a: 1 }], [{ a: 'x' }]],
  shared: [{ type: 'array', items: ref('Shared') }, [[{ id: 1 }]], [[{}]]],
  inherited: [
    { allOf: [ref('Base'), { required: ['made', 'x'] }] },
    [{ id: 1, x: 1 }],
    [{ id: 1 }, { x: 1 }],
  ],
  writeOnly: [object({ a: { ...STRING, writeOnly: true }, b: STRING }, 'a', 'b'), [{}], [{ b: 1 }]],
  oddName: [
    object({ [ODD]: STRING, constructor: STRING, a: STRING }, ODD, 'a'),
    [{ a: '' }, { [ODD]: null, a: '' }],
    [{}],
  ],
  nearestByTag: [
    { oneOf: [tagged('a', 'x'), tagged('b', 'y')] },
    [{ kind: 'b', x: 1 }],
    [{ kind: 'a' }],
  ],
  nearestByKeys: [
    {
      anyOf: [
        object({ a: STRING }, 'a'),
        object({ b: STRING, c: STRING, d: STRING }, 'b', 'c', 'd'),
      ],
    },
    [{ b: '', c: '' }],
    [{}, { b: '' }],
  ],
  newTag: [
    { oneOf: [tagged('a', 'x'), tagged('b', 'y')] },
    [{ kind: 'c', z: 1 }],
    [{ kind: 'a' }, { kind: 'b' }, { kind: 'c' }],
  ],
  newConstant: [{ oneOf: [{ const: 'a' }, { const: 'b' }] }, ['c'], ['d']],
  newKind: [{ oneOf: [STRING, ref('User')] }, [[1]], [['a'], {}, 1]],
  blankOrEmail: [
    { oneOf: [{ enum: [''] }, { type: 'string', format: 'email', maxLength: 5 }] },
    ['x'],
    ['longer'],
  ],
  discriminated: [
    { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
    [
      { kind: 'Dog', lives: 1 },
      { kind: 'Bird', wings: 2 },
    ],
    [{ kind: 'Cat' }, { kind: 'Bird' }, { kind: 'Fish' }],
  ],
  parent: [
    ref('Shape'),
    [{ kind: 'circle', x: 1 }, { kind: 'square' }],
    [{ kind: 'circle' }, { kind: 'star' }],
  ],
  otherTag: [ref('Circle'), [{ kind: 'disc', radius: 1, x: 1 }], [{ kind: 'disc' }]],
  mistypedEnum: [{ type: 'string', enum: [true] }, [true], [false]],
  recursive: [ref('Tree'), [{ size: 1, children: [{ size: null }] }], [{ children: [] }]],
  conditional: [
    {
      ...object({ a: INTEGER }),
      if: { required: ['a'] },
      ...Object.fromEntries([['then', { required: ['b', 'c'] }]]),
    },
    [{ a: 1, b: 1 }],
    [{ a: 1 }],
  ],
  oddKeys: [
    {},
    [JSON.parse('{"<<": {"a": 1}, "$ref": "", "toString": 1, "__proto__": 1, "null": 1}')],
    [{}],
  ],
  blank: [
    {},
    [
      { id: 1, at: null, tags: [] },
      { id: 2, at: 'x', tags: ['a'], more: 1.5 },
    ],
    [
      { at: null, tags: [] },
      { id: 1, at: 1, tags: [] },
      { id: 1, at: null, tags: [1] },
    ],
  ],
}

describe.each(VERSIONS)('in OpenAPI %s', (version) => {
  const cases = Object.entries(CASES)
  let run: Awaited<ReturnType<typeof learned>>
  beforeAll(async () => {
    const responses = Object.fromEntries(cases.map(([name, [schema]]) => [name, schema]))
    const entries = cases.flatMap(([name, [, seen]]) =>
      seen.map((value) => entry(`GET /${name}`, value)),
    )
    run = await learned(answeringWith(version, responses, MODELS), entries)
  })

  it.each(cases)('mends %s, and no more', async (name, [, seen, refused]) => {
    const verdicts = (values: unknown[]) =>
      Promise.all(values.map(async (value) => [value, await run.takes(`GET /${name}`, value)]))
    expect(await verdicts(seen)).toEqual(seen.map((value) => [value, true]))
    expect(await verdicts(refused)).toEqual(refused.map((value) => [value, false]))
  })

  it('changes the shared component, in that version’s words, and says why', async () => {
    expect(run.actions).toContainEqual({
      target: `$.${version === '2.0' ? 'definitions' : 'components.schemas'}.Shared.required[?@ == 'note']`,
      description: '`note` was missing in 1 response of GET /shared, so it is optional.',
      remove: true,
    })
    const spellings = [/x-nullable/, / nullable: /, /type: 'null'/].map((text) =>
      text.test(run.text),
    )
    expect(spellings).toEqual(VERSIONS.map((other) => other === version))
    expect(run.result.mismatchesAfter.size).toBe(0)
    await compile(run.directory)
  })
})

it('sees that a fraction is no combination of flags, though one flag has every bit', async () => {
  const rights = { type: 'integer', enum: [1, 2, -1], 'x-enumFlags': true }
  const { result, takes } = await learned(answeringWith('3.1.0', { rights }), [
    entry('GET /rights', 3),
    entry('GET /rights', 1.5),
  ])
  expect([...result.mismatchesBefore.keys()].map((call) => call.entry)).toEqual(['entry 2'])
  expect([await takes('GET /rights', 3), await takes('GET /rights', 1.5)]).toEqual([true, true])
})

it.each<[Partial<GenerateOptions>, string[]]>([
  [{}, ['large', 'format', 'date', 'enum']],
  [{ formats: 'off', openEnums: true, int64: 'bigint' }, []],
  [{ formats: 'off', dates: true, unknownKeys: 'reject' }, ['large', 'date', 'enum', 'keys']],
])('judges as a client with %j does', async (options, mismatches) => {
  const cases = {
    large: [{ type: 'integer', format: 'int64' }, 2 ** 60],
    format: [{ type: 'string', format: 'uri' }, ''],
    date: [{ type: 'string', format: 'date' }, ''],
    enum: [{ enum: ['a', 'b'] }, 'c'],
    keys: [object({ a: STRING }), { b: 1 }],
  }
  const all = Object.entries(cases)
  const document = answeringWith(
    '3.1.0',
    Object.fromEntries(all.map(([name, [schema]]) => [name, schema])),
  )
  const { result, takes, summary } = await learned(
    document,
    all.map(([name, [, value]]) => entry(`GET /${name}`, value)),
    options,
  )
  expect([...result.mismatchesBefore.keys()].map(({ route }) => route.slice(5))).toEqual(mismatches)
  // Widening the type would round an id, so only the option can help.
  const needsOption = mismatches.includes('large')
  expect(summary.includes('needs --int64 bigint')).toBe(needsOption)
  for (const [name, [, value]] of all)
    expect(await takes(`GET /${name}`, value)).toBe(name !== 'large' || !needsOption)
})

describe('for any schema and values', () => {
  const name = fc.constantFrom('a', 'b', 'c')
  const scalar = fc.constantFrom<unknown>('', 'x', 'y', 0, 7, 1.5, true, null)
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(name, tie('value'), { noNullPrototype: true }),
    ),
  }))
  const leaf = fc.constantFrom<object>(
    STRING,
    INTEGER,
    { type: 'boolean' },
    { type: 'string', format: 'uuid', minLength: 1 },
    { type: 'number', minimum: 1 },
    { enum: ['x', 1] },
    { type: 'string', enum: ['y'], nullable: true },
    { const: 'x' },
    { maxLength: 0 },
    ref('Model'),
  )
  const { schema } = fc.letrec<{ schema: object; record: object }>((tie) => ({
    record: fc.record(
      {
        type: fc.constant('object'),
        properties: fc.dictionary(name, tie('schema')),
        required: fc.uniqueArray(name),
        additionalProperties: fc.oneof(fc.constant(false), leaf),
      },
      { requiredKeys: ['properties'] },
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      leaf,
      tie('record'),
      fc.record({ type: fc.constant('array'), items: tie('schema') }),
      fc.record({ oneOf: fc.array(tie('schema'), { minLength: 2, maxLength: 3 }) }),
      fc.record({
        allOf: fc.tuple(fc.oneof(tie('record'), fc.constant(ref('Model'))), tie('record')),
      }),
    ),
  }))

  it.each(VERSIONS)(
    'agrees with the client of OpenAPI %s, which then takes them all',
    async (version) => {
      const seed = Number(process.env.SEED ?? 1) + VERSIONS.indexOf(version)
      const cases = fc.sample(fc.tuple(schema, fc.array(value, { minLength: 1, maxLength: 3 })), {
        seed,
        numRuns: 150,
      })
      // Each case has a model of its own, so that no mend helps another.
      const responses = cases.map(([raw], at) => [
        `c${at}`,
        JSON.parse(JSON.stringify(raw).replaceAll('/Model', `/M${at}`)),
      ])
      const models = cases.map((_, at) => [`M${at}`, object({ a: INTEGER, b: STRING }, 'a')])
      const calls = cases.flatMap(([, values], at) =>
        values.map((body) => ({ call: `GET /c${at}`, body })),
      )
      const directory = project({
        'api.json': answeringWith(
          version,
          Object.fromEntries(responses),
          Object.fromEntries(models),
        ),
        'traffic.har': har(calls.map(({ call, body }) => entry(call, body))),
      })
      const { result, settings } = await learnIn(directory)
      const refusedBy = async (overlay: GenerateOptions['overlay'], output: string) => {
        const { takes } = await clientOf({ ...settings, overlay, output: `${directory}/${output}` })
        const verdicts = await Promise.all(calls.map(({ call, body }) => takes(call, body)))
        return calls.flatMap(({ call, body }, at) =>
          verdicts[at]
            ? []
            : [[`entry ${at + 1}`, JSON.stringify([cases[Number(call.slice(6))]![0], body])]],
        )
      }
      const mismatches = [...result.mismatchesBefore.keys()].map((call) => call.entry)
      expect(await refusedBy(settings.overlay, 'after')).toEqual([])
      expect((await refusedBy([], 'before')).map(([number]) => number)).toEqual(mismatches)
    },
  )
})
