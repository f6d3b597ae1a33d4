// These run the built command in a child process.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  BIN,
  description,
  node,
  object,
  ok,
  project,
  read,
  ref,
  STRING,
  sendJson,
  serve,
  write,
} from './support.ts'

const pets = description(
  {
    '/pets/{id}': {
      get: {
        operationId: 'getPet',
        parameters: [{ name: 'id', in: 'path', schema: STRING }],
        ...ok(ref('Pet')),
      },
    },
  },
  { Pet: object({ name: STRING }) },
)
const FOUR = ['api.ts', 'auth.ts', 'index.ts', 'models.ts']
const GENERATE = 'generate -i api.json -o out'

function setUp(files: Record<string, unknown> = {}) {
  const cwd = project({ 'api.json': pets, ...files })
  const run = (line: string, options = {}, ...more: string[]) =>
    node([BIN, ...line.split(' '), ...more], { cwd, ...options })
  const list = (folder = 'out') => readdirSync(join(cwd, folder)).sort()
  const snapshot = () =>
    list().map((name) => [name, read(cwd, 'out', name), statSync(join(cwd, 'out', name)).mtimeMs])
  return { cwd, run, list, snapshot }
}

describe('a run', () => {
  it('ends with a summary and a first call, and leaves unchanged files untouched', async () => {
    const { run, list, snapshot } = setUp()
    const { code, stdout } = await run(`${GENERATE} --runtime-import not-installed`)
    expect([code, list()]).toEqual([0, FOUR])
    expect(stdout).toMatch(
      /1 operation, 1 model in out[\s\S]*Still to install: not-installed\n[\s\S]*await client\.pets\.\$id\.GET\(\{ params: \{ id: 'id' \} \}\)/,
    )
    const before = snapshot()
    expect(await run(`${GENERATE} --runtime-import not-installed --quiet`)).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    })
    expect(snapshot()).toEqual(before)
  })

  it('gives the same bytes from a file, standard input and a private URL', async () => {
    const { cwd, run } = setUp()
    const server = await serve(({ headers }, response) =>
      sendJson(
        response,
        { ...pets, servers: [{ url: 'https://a.test' }] },
        headers['x-key'] === 'a: b' ? 200 : 401,
      ),
    )
    await run(GENERATE)
    await run('generate -i - -o piped', { input: JSON.stringify(pets) })
    expect((await run(`generate -i ${server.url} -o fetched`)).stderr).toContain('--header')
    await run(`generate -i ${server.url} -o fetched`, {}, '-H', 'X-Key: a: b')
    expect(read(cwd, 'piped/api.ts')).toBe(read(cwd, 'out/api.ts'))
    expect(read(cwd, 'fetched/models.ts')).toBe(read(cwd, 'out/models.ts'))
  })

  it('fails with a place and no stack, and leaves earlier output as it was', async () => {
    const { cwd, run, snapshot } = setUp()
    await run(GENERATE)
    const before = snapshot()
    write(cwd, { 'api.json': description({}, { A: ref('Gone\x1b[2J') }) })
    const { code, stderr } = await run(GENERATE)
    expect(stderr).toMatch(/^error api\.json:\d+:\d+: cannot resolve \$ref/)
    expect([code, stderr.includes('\x1b'), /\n +at /.test(stderr), snapshot()]).toEqual([
      1,
      false,
      false,
      before,
    ])
  })

  it('groups warnings by kind, and fails on them with --strict', async () => {
    const { cwd, run } = setUp({
      'api.json': description(
        {},
        Object.fromEntries([...'ABCDE'].map((name) => [name, { enum: [] }])),
      ),
    })
    expect([(await run(`${GENERATE} --strict`)).code, existsSync(join(cwd, 'out'))]).toEqual([
      1,
      false,
    ])
    expect(await run(GENERATE)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(
        /^warning empty-enum: .*\n( {2}api\.json#.*\n){3} {2}and 2 more\n$/,
      ),
    })
    expect((await run(`${GENERATE} --verbose`)).stderr).toContain('schemas/E/enum')
  })

  it('lists every fault that --lint finds', async () => {
    const faulty = Object.fromEntries([...'ABCDE'].map((name) => [name, { tpye: 'string' }]))
    const { code, stderr } = await setUp({ 'api.json': description({}, faulty) }).run(
      `${GENERATE} --lint`,
    )
    expect([code, stderr.match(/api\.json:\d+:\d+ .*tpye/g)?.length]).toEqual([0, 5])
  })

  it('uses colour only where it is wanted', async () => {
    const { run } = setUp()
    const outputs = [
      await run(GENERATE, { env: { FORCE_COLOR: '1' } }),
      await run(GENERATE, { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }),
    ]
    expect(outputs.map(({ stdout }) => stdout.includes('\x1b['))).toEqual([true, false])
  })

  it.each([
    ['generate --ouput x', 'Did you mean "--output"?'],
    ['generat', 'Did you mean "generate"?'],
    ['generate -i -o out', '--input needs a value'],
    ['generate -o out', 'No input'],
    ['generate -i gone.json -o out', 'gone.json does not exist'],
    ['generate -i api.json -o api.json', 'Cannot use'],
    [`${GENERATE} --int64 long`, 'must be one of number, bigint'],
    [`${GENERATE} --no-validation --dates`, 'needs schemas'],
    [`${GENERATE} --no-validation --int64 bigint`, 'cannot go with --int64 bigint'],
    [`${GENERATE} --models-only --mocks`, 'needs the client'],
    [`${GENERATE} --include tag:none`, 'matches no operation'],
  ])('explains "%s"', async (line, message) => {
    expect(await setUp().run(line)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    })
  })

  const info = {
    name: 'Pets',
    schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json',
  }
  it.each([
    { info, item: [] },
    { collection: { info, item: [] } },
    { name: 'Pets', order: [], requests: [] },
  ])('names a Postman collection as one (%#)', async (collection) => {
    const { stderr } = await setUp({ 'api.json': collection }).run(GENERATE)
    expect(stderr).toMatch(/api\.json:1:1: this is a Postman collection.*Convert it/)
  })

  it('says what to do when it was installed without its build', async () => {
    const cwd = project({ 'bin/fetchtree.mjs': read(BIN) })
    expect(await node(['bin/fetchtree.mjs', 'init'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error fetchtree is not built.*npm run tarballs/s),
    })
  })

  it('shows its help and its version', async () => {
    const { run } = setUp()
    expect((await run('generate --help')).stdout).toMatch(/Examples[\s\S]*--used-in <glob>/)
    expect((await run('--version')).stdout.trim()).toBe(
      JSON.parse(read(BIN, '../../package.json')).version,
    )
  })
})

describe('the output directory', () => {
  it('keeps what we did not generate, and loses what we no longer do', async () => {
    const { cwd, run, list } = setUp({ 'out/index.ts': 'mine', 'out/notes.ts': 'mine' })
    expect(await run(GENERATE)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/index\.ts.*--force/),
    })
    expect([list(), read(cwd, 'out/index.ts')]).toEqual([['index.ts', 'notes.ts'], 'mine'])
    await run(`${GENERATE} --force --mocks`)
    write(cwd, { 'out/auth.ts': 'mine' })
    await run(`${GENERATE} --models-only`)
    expect(list()).toEqual(['auth.ts', 'index.ts', 'models.ts', 'notes.ts'])
  })

  it('is left alone when a folder stands in the place of a file', async () => {
    const { cwd, run, list } = setUp()
    mkdirSync(join(cwd, 'out/index.ts'), { recursive: true })
    expect([(await run(`${GENERATE} --force`)).code, list()]).toEqual([1, ['index.ts']])
  })

  const renamed = { ...pets, info: { title: 'Renamed' } }
  const twoApis = (second: string) => `import { mkdirSync, rmSync } from 'node:fs'
    export default [{ input: 'api.json', output: 'out' }, { input: 'api.json', output: 'new/second', ${second} }]`

  it('keeps a working client when "paths" is misspelt', async () => {
    const { cwd, run, snapshot } = setUp()
    await run(GENERATE)
    const before = snapshot()
    write(cwd, { 'api.json': { ...pets, paths: undefined, Paths: pets.paths } })
    const { code, stderr } = await run(GENERATE)
    expect([code, stderr, snapshot()]).toEqual([1, expect.stringContaining('"Paths"'), before])
  })

  it('is not written when a later API of the config fails', async () => {
    const { cwd, run, snapshot } = setUp()
    await run(GENERATE)
    const before = snapshot()
    write(cwd, { 'api.json': renamed, 'fetchtree.config.ts': twoApis("include: 'nothing'") })
    const { code, stdout } = await run('generate')
    expect([code, stdout, snapshot()]).toEqual([
      1,
      expect.stringContaining('Nothing was written to out'),
      before,
    ])
  })

  it('is put back when its last file cannot be replaced', async () => {
    const { cwd, run, list } = setUp()
    await run(`${GENERATE} --models-only`)
    const models = read(cwd, 'out/models.ts')
    // The hook runs after the first API has looked at its files, and before any is written.
    const hook =
      "patch() { rmSync('out/index.ts'); mkdirSync('out/index.ts/folder', { recursive: true }) }"
    write(cwd, { 'api.json': renamed, 'fetchtree.config.ts': twoApis(hook) })
    expect(await run('generate')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Cannot write to out: .*rename.*index\.ts'\n$/),
    })
    expect([list(), read(cwd, 'out/models.ts'), existsSync(join(cwd, 'new'))]).toEqual([
      ['index.ts', 'models.ts'],
      models,
      false,
    ])
  })

  it.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
    'is finished when %s comes between two files, and the command then ends by it',
    async (signal) => {
      const { cwd, run, list } = setUp({
        'interrupt.mjs': `import fs from 'node:fs'
          import { syncBuiltinESMExports } from 'node:module'
          const { renameSync } = fs
          fs.renameSync = fs.promises.rename = (...paths) => {
            renameSync(...paths)
            process.kill(process.pid, '${signal}')
          }
          syncBuiltinESMExports()`,
      })
      await run(GENERATE)
      write(cwd, { 'api.json': renamed })
      const child = spawn(
        process.execPath,
        ['--import', './interrupt.mjs', BIN, ...GENERATE.split(' ')],
        { cwd },
      )
      expect(await once(child, 'exit')).toEqual([null, signal])
      expect(list()).toEqual(FOUR)
      expect(FOUR.filter((name) => !read(cwd, 'out', name).includes('Renamed'))).toEqual([])
    },
  )

  it('is only compared with --check', async () => {
    const { cwd, run, snapshot } = setUp()
    expect([(await run(`${GENERATE} --check`)).code, existsSync(join(cwd, 'out'))]).toEqual([
      1,
      false,
    ])
    await run(GENERATE)
    write(cwd, { 'out/api.ts': read(cwd, 'out/api.ts').replaceAll('\n', '\r\n') })
    expect((await run(`${GENERATE} --check`)).code).toBe(0)
    write(cwd, { 'api.json': { ...pets, components: { schemas: { Pet: { type: 'integer' } } } } })
    const before = snapshot()
    expect(await run(`${GENERATE} --check`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/stale.*\n +out.models\.ts\n$/),
    })
    expect(snapshot()).toEqual(before)
  })

  it('is compiled first with --typecheck, whatever the pragma says', async () => {
    const { cwd, run } = setUp()
    const failed = await run(
      `${GENERATE} --typecheck --ts-nocheck always --runtime-import not-installed`,
    )
    expect([failed.code, existsSync(join(cwd, 'out'))]).toEqual([1, false])
    expect(failed.stderr).toMatch(/api\.ts\(\d+,\d+\).*not-installed/)
    expect((await run(`${GENERATE} --typecheck`)).code).toBe(0)
  })
})

describe('the config file', () => {
  const config = (value: string) =>
    `import { defineConfig } from '@fetchtree/openapi-gen'\nconst name: string = 'renamed'\nexport default defineConfig(${value})`
  const two = config(`[
    { name: 'one', input: '../api.json', output: '../out', mocks: true, operationName: ({ method }) => name + method,
      patch(document: any) { document.components.schemas.Added = { type: 'string' } } },
    { name: 'two', input: '../api.json', output: '../second', modelsOnly: true },
  ]`)

  it('gives several APIs and hooks, with paths from the file, and flags win', async () => {
    const { cwd, run, list } = setUp({ 'config/fetchtree.config.ts': two })
    expect((await run('generate', { cwd: join(cwd, 'config') })).code).toBe(0)
    expect([list(), list('second')]).toEqual([
      [...FOUR, 'mocks.ts'].sort(),
      ['index.ts', 'models.ts'],
    ])
    expect(Object.keys(await import(join(cwd, 'out/index.ts')))).toEqual(
      expect.arrayContaining(['renamedGET', 'Added']),
    )
    await run('generate -c config/fetchtree.config.ts --api one --no-mocks')
    expect(list()).toEqual(FOUR)
    expect((await run('generate -c config/fetchtree.config.ts -o elsewhere')).stderr).toContain(
      '--api',
    )
  })

  it.each([
    [
      "{ input: 'api.json', ouptut: 'out' }",
      /Unknown option "ouptut" in fetchtree\.config\.ts\. Did you mean "output"\?/,
    ],
    ["{ input: 'api.json', output: 'out', dates: 'yes' }", /"dates".*true or false/],
    ["[{ input: 'a', output: 'out' }, { input: 'b', output: './out' }]", /Two APIs/],
    [
      "{ input: 'api.json', output: 'out', patch() { throw new Error('oops') } }",
      /patch hook failed: oops/,
    ],
    ['{', /Cannot load fetchtree\.config\.ts/],
  ])('refuses %s', async (value, message) => {
    expect(await setUp({ 'fetchtree.config.ts': config(value) }).run('generate')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    })
  })
})

const until = (check: () => void) => vi.waitFor(check, 30_000)

async function startWatching(cwd: string) {
  const child = spawn(process.execPath, [BIN, 'generate', '--watch'], { cwd })
  onTestFinished(() => void child.kill())
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      printed += chunk
    })
  }
  await until(() => expect(printed).toContain('Watching'))
  return { child, printed: () => printed }
}

it('watches all that the config imports, of any kind, and leaves no process behind', async () => {
  const { cwd } = setUp({
    'fetchtree.config.ts': `import { parts } from './config/parts.js'
      export default { input: 'api.json', output: 'out', operationName: () => parts.join('') }`,
    'config/parts.ts': `import b from './b.mjs'\nimport c from './c.json'\nexport const parts = ['a1', b, c.part]`,
    'config/b.mjs': "export default 'b1'",
    'config/c.json': { part: 'c1' },
  })
  const { child, printed } = await startWatching(cwd)
  const named = (name: string) => until(() => expect(read(cwd, 'out/api.ts')).toContain(name))
  write(cwd, { 'config/c.json': { part: 'c2' } })
  await named('a1b1c2')
  write(cwd, { 'config/b.mjs': "export { default } from './later.mjs'" })
  await until(() => expect(printed()).toContain('Cannot load'))
  write(cwd, { 'config/later.mjs': "export default 'b2'" })
  await named('a1b2c2')
  write(cwd, { 'config/parts.ts': "export const parts = ['last']" })
  await named('const last')
  // The streams close only when every process that holds them has ended.
  child.kill('SIGKILL')
  await once(child, 'close')
})

it('watches referenced files and the config, and survives a broken save', async () => {
  const config = (more = '') => `export default { input: 'api.json', output: 'out', ${more} }`
  const { cwd, list } = setUp({
    'api.json': description({}, { Pet: { $ref: 'pet.yaml' } }),
    'pet.yaml': 'const: first',
    'fetchtree.config.ts': config(),
  })
  const { printed } = await startWatching(cwd)
  const untouched = statSync(join(cwd, 'out/auth.ts')).mtimeMs
  write(cwd, { 'pet.yaml': 'const: [broken' })
  await until(() => expect(printed()).toMatch(/pet\.yaml:\d+:\d+: invalid YAML/))
  expect(read(cwd, 'out/models.ts')).toContain('first')
  write(cwd, { 'pet.yaml': 'const: second' })
  await until(() => expect(read(cwd, 'out/models.ts')).toContain('second'))
  rmSync(join(cwd, 'fetchtree.config.ts'))
  await until(() => expect(printed()).toContain('Cannot load'))
  write(cwd, { 'fetchtree.config.ts': config('mocks: true') })
  await until(() => expect(list()).toContain('mocks.ts'))
  expect(statSync(join(cwd, 'out/auth.ts')).mtimeMs).toBe(untouched)
})

it('notices a new file in a new folder of --used-in, and its removal', async () => {
  const { cwd } = setUp({
    'src/client.ts': "import { createClient } from '../out'\nexport const client = createClient()",
    'fetchtree.config.ts':
      "export default { input: 'api.json', output: 'out', usedIn: 'src/**/*.ts' }",
  })
  const { printed } = await startWatching(cwd)
  const inUse = () => printed().match(/\d+(?= in use)/g)
  write(cwd, { 'src/.server/pet.ts': "import { client } from '../client'\nclient.pets.$id.GET" })
  await until(() => expect(inUse()).toEqual(['0', '1']))
  rmSync(join(cwd, 'src/.server'), { recursive: true })
  await until(() => expect(inUse()?.at(-1)).toBe('0'))
})
