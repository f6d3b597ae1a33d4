import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { type GenerateOptions, generate } from '../src/index.ts'
import { load } from '../src/load/load.ts'
import {
  BIN,
  description,
  INTEGER,
  node,
  object,
  ok,
  project,
  read,
  ref,
  STRING,
  write,
} from './support.ts'

const overlayOf = (actions: unknown[], overlay = '1.1.0') => ({
  overlay,
  info: { title: 'Fixes', version: '1' },
  actions,
})

/** What some actions make of a document. */
async function applied(document: object, actions: unknown[], version?: string) {
  const directory = project({ 'fix.json': overlayOf(actions, version) })
  const overlay = join(directory, 'fix.json')
  const loaded = await load({ input: document, overlay, headers: {}, allowRemoteRefs: false })
  return loaded.root.value
}

/** Generates from `api.yaml` or `api.json` with the overlay `fix.yaml`, and loads the models. */
async function generated(files: Record<string, unknown>, options: Partial<GenerateOptions> = {}) {
  const directory = project(files)
  const { warnings } = await generate({
    input: join(directory, 'api.yaml' in files ? 'api.yaml' : 'api.json'),
    overlay: join(directory, 'fix.yaml'),
    output: join(directory, 'api'),
    ...options,
  })
  const models: any = await import(join(directory, 'api/models.ts'))
  const passes = (name: string, value: unknown) => models[name].safeParse(value).success
  const places = warnings.flatMap(({ kind, places }) =>
    places.map((place) => `${kind} ${place.replace(/^[^:#]*\//, '')}`),
  )
  return { passes, places }
}

describe('an action', () => {
  it.each<[string, object, object[], object]>([
    [
      'merges objects, joins lists and replaces plain values',
      { a: { b: 1, c: [1], d: { e: 1 } } },
      [{ target: '$.a', update: { b: 2, c: [2], d: { f: 1 }, g: null } }],
      { a: { b: 2, c: [1, 2], d: { e: 1, f: 1 }, g: null } },
    ],
    [
      'appends one item, or several',
      { a: [1] },
      [
        { target: '$.a', update: { b: 1 } },
        { target: '$.a', update: [2, 3] },
      ],
      { a: [1, { b: 1 }, 2, 3] },
    ],
    ['replaces a plain target', { a: [1, 2] }, [{ target: '$.a[*]', update: 0 }], { a: [0, 0] }],
    [
      'removes several items of one list, each once',
      { a: [1, 2, 3, 4, 5], b: 1 },
      [{ target: '$.a[?@ > 3, 0, 0, 4]', remove: true, update: 9 }],
      { a: [2, 3], b: 1 },
    ],
    [
      'selects by several conditions, and by an index in one',
      {
        a: [
          { x: 1, y: 1, z: [1] },
          { x: 1, y: 1 },
          { x: 1, z: [1] },
        ],
      },
      [{ target: '$.a[?@.x && @.y && @.z[0] == 1]', remove: true }],
      {
        a: [
          { x: 1, y: 1 },
          { x: 1, z: [1] },
        ],
      },
    ],
    [
      'moves by a copy and a removal',
      { a: { x: [1] }, b: { y: 1 } },
      [
        { target: '$.b', copy: '$.a' },
        { target: '$.a', remove: true },
      ],
      { b: { x: [1], y: 1 } },
    ],
    [
      'gives each target a value of its own',
      { a: {}, b: {} },
      [
        { target: '$.*', update: { c: { d: 1 } } },
        { target: '$.a.c.d', update: 2 },
      ],
      { a: { c: { d: 2 } }, b: { c: { d: 1 } } },
    ],
    [
      'reaches names that need escapes',
      { 'it\'s "a\\b"\n': { x: 1 } },
      [{ target: '$..x', update: 2 }],
      { 'it\'s "a\\b"\n': { x: 2 } },
    ],
    [
      'passes over an empty key',
      { a: { b: 1 } },
      [{ target: '$', update: { a: null } }],
      { a: { b: 1 } },
    ],
  ])('%s', async (_, document, actions, expected) => {
    expect(await applied(document, actions)).toEqual(expected)
  })

  it('treats `__proto__` as a name', async () => {
    const update = JSON.parse('{ "__proto__": { "polluted": true } }')
    expect(JSON.stringify(await applied({}, [{ target: '$', update }]))).toBe(
      JSON.stringify(update),
    )
    expect({}).not.toHaveProperty('polluted')
  })

  it('replaces a value of another kind under 1.0, which 1.1 forbids', async () => {
    const actions = [{ target: '$', update: { type: ['string', 'null'] } }]
    expect(await applied({ type: 'string' }, actions, '1.0.0')).toEqual(actions[0]!.update)
    await expect(applied({ type: 'string' }, actions)).rejects.toThrow(
      /fix.json:9:7: "type" is a plain value, so a list cannot be merged into it/,
    )
  })

  it.each<[object, RegExp]>([
    [{ target: '$.paths./a', remove: true }, /:9:7: .*not a valid JSONPath query: .*'\/'/],
    [{ target: '$', remove: true }, /:9:7: the root cannot be removed/],
    [{ target: '$', updat: {} }, /:10:7: an action has no field "updat". Did you mean "update"/],
    [{ target: '$', remove: 'yes' }, /:10:7: "remove" must be true or false/],
    [{ target: '$', copy: '$.*' }, /:10:7: this must select one value, not 2/],
    [{ target: '$', copy: '$.a', update: {} }, /:10:7: .*not both/],
    [{ update: {} }, /:8:5: an action must be an object with a "target"/],
  ])('is refused with its line: %j', async (action, message) => {
    await expect(applied({ a: {}, b: {} }, [action])).rejects.toThrow(message)
  })

  it('cannot grow a description without end', async () => {
    const actions = Array.from({ length: 40 }, () => ({ target: '$.x', copy: '$.x' }))
    const files = { 'api.json': description({}, {}, { x: [1] }), 'fix.yaml': overlayOf(actions) }
    await expect(generated(files)).rejects.toThrow(/fix.yaml:\d+:\d+: this takes the run past/)
  })
})

describe('in one file', () => {
  const API = `openapi: 3.0.3
info: { title: T, version: '1' }
paths: {}
components:
  schemas:
    A: &shared { type: object, required: [id] }
    B: *shared
    Id:
      type: integer
      format: int64
      enum: [1, 9007199254740993, 9007199254740995]
    Either:
      oneOf:
        - type: string
        - type: string
          pattern: '('
`
  const fix = (actions: string) =>
    `overlay: 1.0.0\ninfo: { title: F, version: '1' }\nactions:\n${actions}`

  it('changes one use of a YAML anchor, and keeps the digits of large integers', async () => {
    const { passes } = await generated(
      {
        'api.yaml': API,
        'fix.yaml': fix(`  - { target: $.components.schemas.A.required, remove: true }
  - { target: '$.components.schemas.Id.enum[0]', remove: true }
  - { target: $.components.schemas.Id.enum, update: [9223372036854775807] }`),
      },
      { int64: 'bigint' },
    )
    expect([passes('A', {}), passes('B', {})]).toEqual([true, false])
    const ids = [1n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 3n, 2n ** 63n - 1n]
    expect(ids.map((id) => passes('Id', id))).toEqual([false, false, true, true, true])
  })

  it('names the place where a fault is written, and the line of an action that does nothing', async () => {
    const { places } = await generated(
      {
        'api.yaml': API,
        'fix.yaml': fix(`  - { target: '$.components.schemas.Either.oneOf[0]', remove: true }
  - target: $.components.schemas.Gone
    update: { nullable: true }
  - { target: $.components.schemas.A, update: { type: object, required: [id] } }
  - target: $.components.schemas
    update:
      New: { type: strin }`),
      },
      { lint: true },
    )
    expect(places).toEqual([
      'unmatched-action fix.yaml:5:5 ($.components.schemas.Gone)',
      'needless-action fix.yaml:7:7 ($.components.schemas.A)',
      expect.stringMatching(/^lint\/struct fix.yaml:10:20 /),
      'unsupported-pattern api.yaml#/components/schemas/Either/oneOf/1/pattern',
      'unknown-type fix.yaml#/actions/3/update/New/type',
    ])
  })

  it('gives the real line of an error', async () => {
    const broken = API.replace("pattern: '('", "$ref: '#/nowhere'")
    const shifting = fix("  - { target: '$..oneOf[0]', remove: true }")
    await expect(generated({ 'api.yaml': broken, 'fix.yaml': shifting })).rejects.toThrow(
      'api.yaml:16:11: cannot resolve',
    )
    const breaking = fix("  - target: $.components.schemas.A\n    update:\n      $ref: '#/nowhere'")
    await expect(generated({ 'api.yaml': API, 'fix.yaml': breaking })).rejects.toThrow(
      'fix.yaml:6:7: cannot resolve',
    )
  })
})

describe('in many files', () => {
  const FILES = {
    'api.json': description(
      { '/pets': { $ref: 'paths/pets.json' } },
      { Pet: { $ref: 'pet.json' }, User: { $ref: 'user.json#/User' }, Name: STRING },
    ),
    'paths/pets.json': { get: ok({ $ref: '../pet.json' }) },
    'pet.json': object({ id: INTEGER, owner: { $ref: 'user.json#/User' } }, 'id'),
    'user.json': { User: object({ age: INTEGER, pet: { $ref: 'pet.json' } }, 'age') },
    'extra.json': { type: 'boolean' },
  }
  const mended = (actions: object[], rest = {}) =>
    generated({ ...FILES, 'fix.yaml': { ...overlayOf(actions), ...rest } })

  it.each([
    [{ target: '$.components.schemas.Pet.required' }, {}],
    [{ target: "$.paths['/pets'].get.responses.*.content.*.schema.required[0]" }, {}],
    [{ target: '$.components.schemas.User.properties.pet.required' }, {}],
    [{ target: "$.paths..required[?@ == 'id' && $.openapi]" }, {}],
    [{ target: '$.required', 'x-file': 'pet.json' }, {}],
    [{ target: '$.required' }, { extends: './pet.json' }],
  ])('reaches a schema by %j %j', async (action, rest) => {
    const { passes, places } = await mended([{ ...action, remove: true }], rest)
    expect([passes('Pet', {}), passes('User', {}), places]).toEqual([true, false, []])
  })

  it('keeps references true wherever they land, and loads new ones', async () => {
    const properties = {
      name: ref('Name'),
      isGood: { $ref: 'extra.json' },
      owner: { nullable: true },
    }
    const { passes } = await mended([
      { target: '$.components.schemas.Pet', update: { properties } },
    ])
    expect(passes('Pet', { id: 1, name: 'a', isGood: true, owner: null })).toBe(true)
    expect([{ name: 1 }, { isGood: 1 }].map((rest) => passes('Pet', { id: 1, ...rest }))).toEqual([
      false,
      false,
    ])
    expect(passes('User', null)).toBe(false)
  })

  it('warns of a file that the description no longer has', async () => {
    const { places } = await mended([{ target: '$', 'x-file': 'old.json', update: {} }])
    expect(places).toEqual([expect.stringMatching(/^unmatched-action fix.yaml:9:7/)])
  })
})

it('takes overlays from the config in order, and follows them under --check and --watch', async () => {
  const rename = (from: string, to: string) =>
    overlayOf([{ target: `$..enum[?@ == '${from}']`, update: to }])
  const cwd = project({
    'app/api.json': description({}, { Kind: { enum: ['first'] } }),
    'app/a.json': rename('first', 'second'),
    'app/b.json': rename('second', 'third'),
    'app/config.mjs':
      "export default { input: 'api.json', output: 'api', overlay: ['a.json', 'b.json'] }",
  })
  const args = [BIN, 'generate', '-c', 'app/config.mjs']
  expect(await node(args, { cwd })).toMatchObject({ code: 0, stderr: '' })
  write(cwd, { 'app/b.json': rename('second', 'fourth') })
  expect((await node([...args, '--check'], { cwd })).stderr).toContain('stale')

  const flags = ['-i', 'api.json', '-o', 'api', '--overlay', 'a.json', '--watch']
  const watcher = spawn(process.execPath, [BIN, 'generate', ...flags], { cwd: join(cwd, 'app') })
  const until = (text: string) =>
    vi.waitFor(() => expect(read(cwd, 'app/api/models.ts')).toContain(text), { timeout: 60_000 })
  try {
    await until('second')
    write(cwd, { 'app/a.json': rename('first', 'fifth') })
    await until('fifth')
  } finally {
    watcher.kill()
  }
})
