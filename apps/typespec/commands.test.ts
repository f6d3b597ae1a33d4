import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { BIN, failure, fetchtree, project, read, run, SERVICE, write } from './support.ts'

const SERVICES = `import "@typespec/http";
import "@typespec/versioning";
using Http;
using Versioning;

@service(#{ title: "Shop" })
@versioned(Versions)
namespace Shop {
  enum Versions { v9: "9.0", v10: "10.0" }
  @route("/orders") op orders(): string;
  @added(Versions.v10) @route("/carts") op carts(): string;
}

@service(#{ title: "Billing" })
namespace Company.Billing {
  @route("/invoices") op invoices(): string;
}`

const PETS = `${SERVICE}model Pet { name: string; age: int32 }
@route("/pet") op pet(): Pet;
@route("/admin") @tag("admin") op admin(): void;`

it('takes the service and the version that an input names, or else the last version', async () => {
  const inputs = ['Shop', 'Shop@9.0', '9.0', 'Company.Billing'].map((selector, index) => ({
    input: `main.tsp#${selector}`,
    output: `api/${index}`,
  }))
  const cwd = project({
    'spec/main.tsp': SERVICES,
    'spec/fetchtree.config.ts': `export default ${JSON.stringify(inputs)}`,
  })
  const { stdout } = await fetchtree(cwd, 'generate', '--config', 'spec/fetchtree.config.ts')
  expect(stdout.match(/(?<=✓ ).* operations?/g)).toEqual([
    'Shop 10.0: 2 operations',
    'Shop 9.0: 1 operation',
    'Shop 9.0: 1 operation',
    'Billing 0.0.0: 1 operation',
  ])
})

it.each([
  ['main.tsp', 'has several services, and a client is for one'],
  ['main.tsp#Shop@8', 'has no service or version "Shop@8"'],
])('lists the choices for %s', async (input, problem) => {
  expect(await failure(project({ 'main.tsp': SERVICES }), '-i', input)).toBe(
    `error main.tsp ${problem}. Name one of these as the input:
  main.tsp#Shop@9.0
  main.tsp#Shop@10.0
  main.tsp#Company.Billing
`,
  )
})

it('has init find main.tsp, and --check see it change', async () => {
  const cwd = project({ 'spec/main.tsp': PETS })
  expect((await fetchtree(cwd, 'init')).stdout).toContain('2 operations')
  expect(read(cwd, 'fetchtree.config.ts')).toContain("input: 'spec/main.tsp'")
  const check = () => fetchtree(cwd, 'generate', '--check')
  expect(await check()).toMatchObject({ code: 0, stderr: '' })
  write(cwd, { 'spec/main.tsp': PETS.replace('int32', 'string') })
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('stale') })
})

it('learns an overlay, and applies it along with a patch and a filter', async () => {
  const entry = {
    request: { method: 'GET', url: 'http://127.0.0.1/pet', headers: [] },
    response: {
      status: 200,
      headers: [{ name: 'content-type', value: 'application/json' }],
      content: { mimeType: 'application/json', text: '{"name":null,"age":1}' },
    },
  }
  const cwd = project({
    'main.tsp': PETS,
    'traffic.har': JSON.stringify({ log: { entries: [entry] } }),
    'fetchtree.config.ts': `export default {
      input: 'main.tsp', output: 'api', overlay: 'fixes.yaml', exclude: 'tag:admin',
      patch(document) { document.components.schemas.Pet.properties.age.maximum = 30 },
    }`,
  })
  expect((await fetchtree(cwd, 'learn', '--traffic', 'traffic.har')).stdout).toContain('Added 1')
  expect((await fetchtree(cwd, 'generate')).stdout).toContain('1 operation,')
  const { Pet } = await import(join(cwd, 'api/index.ts'))
  const accepts = (age: number) => Pet.safeParse({ name: null, age }).success
  expect([1, 31].map(accepts)).toEqual([true, false])
})

it('watches imports, also those that are missing or broken, and tspconfig.yaml', async () => {
  const cwd = project({ 'main.tsp': 'import "./models/pet.tsp";' })
  const args = [BIN, 'generate', '-i', 'main.tsp', '-o', 'api', '--watch']
  const watcher = spawn(process.execPath, args, { cwd })
  onTestFinished(async () => {
    watcher.kill()
    await once(watcher, 'exit')
  })
  let printed = ''
  for (const stream of [watcher.stdout, watcher.stderr]) {
    stream.on('data', (text) => {
      printed += text
    })
  }
  const change = (files: Record<string, string>, expected: string) => {
    printed = ''
    write(cwd, files)
    return vi.waitFor(() => expect(printed).toContain(expected), { timeout: 60_000 })
  }
  const decorator = (message: string) => `export function $check(context, target) {
    context.program.reportDiagnostic({ code: 'own', severity: 'warning', message: '${message}', target })
  }`

  await change({}, 'import "./models/pet.tsp"')
  await change({ 'models/pet.tsp': 'model Pet { name: strin }' }, 'models/pet.tsp:1:19')
  await change({ 'models/pet.tsp': 'model Pet { name: string }' }, '1 model')
  await change(
    { 'more.tsp': 'model More {}', 'tspconfig.yaml': 'imports: [./more.tsp]' },
    '2 models',
  )
  await change({ 'more.tsp': 'import "a-typespec-library";' }, 'npm install -D a-typespec-library')
  const library = {
    'node_modules/a-typespec-library/main.tsp': 'model A {} model B {}',
    'node_modules/a-typespec-library/package.json': '{ "tspMain": "main.tsp" }',
  }
  await change(library, '3 models')
  const decorated = 'import "./check.js";\n@check model More {}'
  await change({ 'check.js': decorator('first'), 'more.tsp': decorated }, 'more.tsp:2:14 (first)')
  await change({ 'check.js': decorator('second') }, 'more.tsp:2:14 (second)')
})

// The Node that npm was started with, as opposed to this app's own.
const OUTER_NODE = process.env.npm_node_execpath ?? process.execPath
const outerVersion = execFileSync(OUTER_NODE, ['-p', 'process.versions.node'], { encoding: 'utf8' })

it.runIf(Number.parseInt(outerVersion, 10) < 22)(
  'gives too old a Node a command that works',
  async () => {
    const cwd = project({ 'main.tsp': PETS })
    const { stderr } = await run(cwd, OUTER_NODE, BIN, 'generate', '-i', 'main.tsp', '-o', 'api')
    expect(stderr).toMatch(/^error @typespec\/compiler \S+ needs Node >=22/)
    const { stdout } = await run(cwd, 'sh', '-c', stderr.trim().split('\n').at(-1) as string)
    expect(stdout).toContain('2 operations')
  },
)
