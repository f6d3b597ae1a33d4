// What Python and Go share with TypeScript. None of this needs their tools.
import { spawn } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { type GenerateOptions, generate } from '../../src/index.ts'
import {
  BIN,
  description,
  json,
  node,
  object,
  ok,
  project,
  read,
  ref,
  STRING,
  write,
} from '../support.ts'
import { shop } from './shop.ts'

const FILES = { python: 'models.py', go: 'models.go' } as const

const store = description(
  {
    '/pets': {
      get: { operationId: 'listPets', tags: ['pets'], ...ok(object({ pet: ref('pet') })) },
    },
    '/orders': { get: { operationId: 'listOrders', requestBody: json(STRING), ...ok(ref('Pet')) } },
  },
  { Pet: object({ size: { enum: ['s', 'm'] } }), pet: object({ size: { enum: ['l', 'xl'] } }) },
)

function setUp(files: Record<string, unknown> = {}) {
  const cwd = project({ 'api.json': store, ...files })
  const run = (line: string) => node([BIN, ...line.split(' ')], { cwd })
  const list = (folder = 'out') => readdirSync(join(cwd, folder)).sort()
  return { cwd, run, list }
}

const configOf = (config: unknown) => ({
  'fetchtree.config.ts': `export default ${JSON.stringify(config)}`,
})

describe.each(['python', 'go'] as const)('--language %s', (language) => {
  const file = FILES[language]
  const GENERATE = `generate -i api.json -o out --language ${language}`
  const print = async (input: object, options: Partial<GenerateOptions> = {}) => {
    const output = project()
    await generate({ input, output, language, ...options })
    return read(output, file)
  }
  const typesIn = (code: string) =>
    code.match(/(?<=^type )[A-Z]\w*|(?<=^class )\w+(?=\((?!StrEnum))|^\w+(?=: TypeAlias)/gm)!.sort()

  it('writes one file, leaves those of other languages, and tells when it is stale', async () => {
    const { cwd, run, list } = setUp()
    await run('generate -i api.json -o out --models-only')
    const { stdout, stderr } = await run(`${GENERATE} --strict`)
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/^. Test 1: 5 models in out .*\n$/),
      '',
    ])
    expect(list()).toEqual(['index.ts', file, 'models.ts'].sort())
    await run('generate -i api.json -o out --models-only')
    expect((await run(`${GENERATE} --check`)).code).toBe(0)
    const before = read(cwd, 'out', file)
    write(cwd, { 'api.json': shop })
    expect(await run(`${GENERATE} --check`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(join('out', file)),
    })
    write(cwd, { 'api.json': description({}, { Pet: ref('Missing') }) })
    expect((await run(GENERATE)).stderr).toMatch(/api\.json:\d+:\d+/)
    expect(read(cwd, 'out', file)).toBe(before)
  })

  it('overwrites a file of the user’s only by force', async () => {
    const output = project({ [file]: '# mine' })
    await expect(generate({ input: store, output, language })).rejects.toThrow('Not generated')
    expect(read(output, file)).toBe('# mine')
    await generate({ input: store, output, language, force: true })
    expect((await generate({ input: shop, output, language })).changed).toEqual([
      join(output, file),
    ])
  })

  it('knows its file again after a formatter has put a licence first', async () => {
    const licence = language === 'go' ? '// MIT\n\n' : '# MIT\n'
    const options = { output: project(), language, format: (code: string) => licence + code }
    await generate({ input: store, ...options })
    await generate({ input: shop, ...options })
    expect(read(options.output, file).startsWith(licence)).toBe(true)
  })

  it('keeps every name under a filter', async () => {
    const kept = await print(store, { include: 'tag:pets' })
    expect(typesIn(kept)).toEqual(['ListPetsResponse', 'Pet2', 'Pet2Size'])
    expect(typesIn(await print(store, { exclude: 'id:listPets' }))).toEqual(['Pet', 'PetSize'])
  })

  it('keeps every name in another order, and beside a new model', async () => {
    const reversed = (value: any): any => {
      if (typeof value !== 'object' || value === null) return value
      if (Array.isArray(value)) return value.map(reversed)
      const entries = Object.entries(value).map(([key, member]) => [
        key,
        ['oneOf', 'anyOf'].includes(key) ? reversed(member).reverse() : reversed(member),
      ])
      return Object.fromEntries(entries.reverse())
    }
    const names = typesIn(await print(shop))
    expect(typesIn(await print(reversed(shop)))).toEqual(names)
    const Atlas = { allOf: [ref('Book'), object({ maps: STRING })] }
    const schemas = { Atlas, ...shop.components.schemas }
    const grown = typesIn(await print({ ...shop, components: { schemas } }))
    expect(grown).toEqual([...names, 'Atlas'].sort())
  })

  it('gives the same constant to the same value in another order', async () => {
    const constantsOf = async (values: string[]) =>
      (await print(description({}, { Size: { enum: values } }))).match(/\w+(?= +(Size )?= "m")/)![0]
    expect(await constantsOf(['M', 'm'])).toBe(await constantsOf(['m', 'M']))
  })

  it('gives a listed model its name before any part, and takes overlays and hooks', async () => {
    const actions = [{ target: '$.components.schemas', update: { PetSize: STRING } }]
    const directory = project({
      'more.json': { overlay: '1.0.0', info: { title: 'More', version: '1' }, actions },
    })
    const code = await print(store, {
      overlay: join(directory, 'more.json'),
      operationName: ({ path }) => `all ${path}`,
    })
    expect(typesIn(code)).toEqual([
      'AllPetsResponse',
      'Pet',
      'Pet2',
      'Pet2Size',
      'PetSize',
      'PetSize2',
    ])
    expect(code).toMatch(/^(type PetSize = string|PetSize: TypeAlias = str)$/m)
  })

  it.each<[Partial<GenerateOptions>, string]>([
    [{ usedIn: 'src/**' }, '--used-in'],
    [{ unknownKeys: 'keep' }, '--unknown-keys keep'],
    [{ openEnums: true }, '--open-enums'],
    [{ formats: 'off' }, '--formats off'],
    [{ dates: true }, '--dates'],
    [{ int64: 'bigint' }, '--int64 bigint'],
    [{ validation: false }, '--no-validation'],
    [{ responseValidation: 'warn' }, '--response-validation warn'],
    [{ zod: 'mini' }, '--zod mini'],
    [{ describe: true }, '--describe'],
    [{ compile: true }, '--compile'],
    [{ mocks: true }, '--mocks'],
    [{ tsNocheck: 'never' }, '--ts-nocheck never'],
    [{ importExtension: '.js' }, '--import-extension .js'],
    [{ runtimeImport: 'x' }, '--runtime-import'],
    [{ typecheck: true }, '--typecheck'],
    [{ codecs: { a: { from: 'a', name: 'a' } } }, 'codecs'],
  ])('refuses %j', async (options, flag) => {
    await expect(print(store, options)).rejects.toThrow(
      `${flag} has no meaning for --language ${language}. It is only for typescript.`,
    )
  })

  it('takes the switches that ask for nothing more', async () => {
    expect(await print(store, { dates: false, modelsOnly: true })).toBe(await print(store))
  })

  it('sets a project up with init', async () => {
    const { run, list } = setUp()
    expect((await run(`init api.json -o out --language ${language}`)).code).toBe(0)
    expect([(await run('generate --check')).code, list()]).toEqual([0, [file]])
  })
})

it('names the package of Go, and refuses what is no name or not for Go', async () => {
  const output = project()
  const options = { input: store, output, language: 'go' } as const
  await generate({ ...options, goPackage: 'shop_v1' })
  for (const goPackage of ['type', 'my-api', '1st', '_', 'a_test', 'a\nimport "os"'])
    await expect(generate({ ...options, goPackage })).rejects.toThrow('--go-package must be a name')
  expect(read(output, 'models.go')).toMatch(
    /^\/\/ Code generated .* DO NOT EDIT\.\n\npackage shop_v1\n/,
  )
  for (const language of ['python', 'typescript'] as const)
    await expect(generate({ ...options, language, goPackage: 'types' })).rejects.toThrow(
      `--go-package has no meaning for --language ${language}. It is only for go.`,
    )
})

describe('a config', () => {
  const team = [
    { input: 'api.json', output: 'web', dates: true },
    { input: 'api.json', output: 'out', language: 'python' },
    { input: 'api.json', output: 'out', language: 'go' },
  ]

  it('lists an output for each language, of which --language picks one', async () => {
    const { cwd, run, list } = setUp(configOf(team))
    await run('generate --language go')
    expect([list(), existsSync(join(cwd, 'web'))]).toEqual([['models.go'], false])
    await run('generate')
    expect([list(), list('web').length]).toEqual([['models.go', 'models.py'], 4])
  })

  it('writes none if one has an option of another language', async () => {
    const { cwd, run } = setUp(configOf([team[1], { ...team[2], mocks: true }]))
    expect((await run('generate')).stderr).toContain('--mocks has no meaning for --language go')
    expect(existsSync(join(cwd, 'out'))).toBe(false)
  })

  it('lends its input and filter to a language that it does not list', async () => {
    const { cwd, run } = setUp(configOf({ ...team[0], include: 'tag:pets' }))
    expect((await run('generate --language python -o out')).code).toBe(0)
    expect(read(cwd, 'out/models.py')).not.toContain('class Pet(')
  })

  it('learns once for the outputs of one description', async () => {
    const entry = {
      request: { method: 'GET', url: 'https://shop.test/orders', headers: [] },
      response: {
        status: 200,
        headers: [],
        content: { mimeType: 'application/json', text: '{"size":null}' },
      },
    }
    const { cwd, run } = setUp({
      ...configOf(team.map((api) => ({ ...api, overlay: 'fixes.yaml' }))),
      'traffic.har': { log: { entries: [entry] } },
    })
    expect((await run('learn --traffic traffic.har')).code).toBe(0)
    await run('generate')
    expect(read(cwd, 'out/models.go')).toContain('NullFields')
  })

  it('is watched in every language', async () => {
    const { cwd } = setUp(configOf(team))
    const child = spawn(process.execPath, [BIN, 'generate', '--watch'], { cwd })
    onTestFinished(() => void child.kill())
    const untilBothHave = (name: string) =>
      vi.waitFor(() => {
        for (const file of Object.values(FILES)) expect(read(cwd, 'out', file)).toContain(name)
      }, 60_000)
    await untilBothHave('PetSize')
    write(cwd, { 'api.json': description({}, { Later: STRING }) })
    await untilBothHave('Later')
  })
})
