// What happens before TypeSpec's compiler runs. apps/typespec tests the real one, on a newer Node.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { generate } from '../src/index.ts'
import { BIN, description, node, project, write } from './support.ts'

const MAIN = '// Orders\nimport "@typespec/http";\n\n@service\nnamespace Shop;\n'
const ALL = '@typespec/compiler @typespec/openapi3 @typespec/http @typespec/openapi'
const NPM_PROJECT = { 'package.json': {}, 'package-lock.json': {}, 'main.tsp': MAIN }

/** Packages that have a manifest and no code. */
function installed(manifests: Record<string, object>, folder = 'node_modules') {
  const all = { compiler: {}, openapi3: {}, http: {}, openapi: {}, ...manifests }
  return Object.fromEntries(
    Object.entries(all).map(([name, manifest]) => [
      `${folder}/@typespec/${name}/package.json`,
      { name: `@typespec/${name}`, version: '1.2.3', ...manifest },
    ]),
  )
}

async function failure(cwd: string, args = ['-i', 'main.tsp'], input?: string) {
  const { code, stderr } = await node([BIN, 'generate', ...args, '-o', 'api'], { cwd, input })
  expect(code).toBe(1)
  return stderr
}

const commandIn = (message: string) => message.trim().split('\n').at(-1)!.trim()

describe('a missing package', () => {
  it.each([
    ['package-lock.json', 'npm install -D'],
    ['pnpm-lock.yaml', 'pnpm add -D'],
    ['pnpm-workspace.yaml', 'pnpm add -D -w'],
    ['yarn.lock', 'yarn add -D'],
    ['bun.lock', 'bun add -D'],
  ])('gets the command for a project with %s', async (lockfile, command) => {
    const cwd = project({ 'package.json': {}, [lockfile]: '', 'main.tsp': MAIN })
    expect(commandIn(await failure(cwd))).toBe(`${command} ${ALL}`)
  })

  it('is the only one named', async () => {
    const { 'node_modules/@typespec/openapi3/package.json': _, ...others } = installed({})
    const message = await failure(project({ ...NPM_PROJECT, ...others }))
    expect(message).toContain('@typespec/openapi3 is not installed')
    expect(commandIn(message)).toBe('npm install -D @typespec/openapi3')
  })

  it('is looked for, and installed, in the project of the .tsp file', async () => {
    const root = project({
      'app/package.json': {},
      ...installed({}, 'app/node_modules'),
      'the spec/package.json': {},
      'the spec/src/main.tsp': MAIN,
      'yarn.lock': '',
    })
    const message = await failure(join(root, 'app'), ['-i', '../the spec/src/main.tsp'])
    expect(commandIn(message)).toBe(`cd '../the spec' && yarn add -D ${ALL}`)
  })

  it('is what a compiler before 1.0 counts as', async () => {
    const cwd = project({ ...NPM_PROJECT, ...installed({ compiler: { version: '0.60.0' } }) })
    const message = await failure(cwd)
    expect(message).toContain('TypeSpec 1.0 or later is needed, and @typespec/compiler is 0.60.0')
    expect(commandIn(message)).toMatch(/^npm install -D @typespec\/compiler@latest /)
  })
})

describe('too old a Node', () => {
  const needing = (name: string) =>
    project({ ...NPM_PROJECT, ...installed({ [name]: { engines: { node: '>=90.1' } } }) })

  it.each(['compiler', 'openapi3'])('is judged by the engines of %s', async (name) => {
    expect(await failure(needing(name))).toContain(
      `@typespec/${name} 1.2.3 needs Node >=90.1, and this is Node ${process.versions.node}`,
    )
  })

  it('gets the same command on a newer one, quoted for the shell', async () => {
    const args = ['-i', 'main.tsp#v1', '--include', "tag:Bob's $HOME *"]
    const cwd = needing('compiler')
    const command = commandIn(await failure(cwd, args))
    const printWords = `npx() { printf '%s\\n' "$@"; }; ${command}`
    const words = execFileSync('sh', ['-c', printWords], { cwd, encoding: 'utf8' })
    expect(words.trim().split('\n')).toEqual([
      '--yes',
      '--package',
      'node@90',
      '--',
      'node',
      BIN,
      'generate',
      ...args,
      '-o',
      'api',
    ])
  })

  it('has the command named as the project has it installed', async () => {
    const cwd = needing('compiler')
    write(cwd, { 'node_modules/.bin/fetchtree': '' })
    expect(commandIn(await failure(cwd))).toBe(
      'npx --yes --package node@90 -- fetchtree generate -i main.tsp -o api',
    )
  })

  it.each([
    ['-H', 'authorization: secret'],
    ['--header=authorization: secret'],
    ['--overlay', 'http://127.0.0.1/fixes.yaml?key=secret'],
  ])('does not repeat %s', async (...flags) => {
    const message = await failure(needing('compiler'), ['-i', 'main.tsp', ...flags])
    expect(message).not.toContain('secret')
    expect(commandIn(message)).toBe('npx --yes --package node@90 -- <the same command>')
  })
})

it('imports a compiler that is only ESM, with the emitter’s peers out of the project’s reach', async () => {
  const store = 'node_modules/.pnpm/store/node_modules'
  const compiler = { engines: { node: '>=18' }, exports: { '.': { import: './lib/main.mjs' } } }
  const cwd = project({
    ...NPM_PROJECT,
    ...installed({ compiler }, store),
    [`${store}/@typespec/compiler/lib/main.mjs`]: "throw new Error('it was imported')",
  })
  mkdirSync(join(cwd, 'node_modules/@typespec'))
  for (const name of ['@typespec/compiler', '@typespec/openapi3'])
    symlinkSync(join(cwd, store, name), join(cwd, 'node_modules', name))
  expect(await failure(cwd)).toContain('Cannot load @typespec/compiler 1.2.3: it was imported')
})

describe('TypeSpec that cannot be compiled where it is', () => {
  const REFUSAL = 'this is TypeSpec, which is compiled only as the input and from a local .tsp file'

  it('is refused on standard input', async () => {
    expect(await failure(project(), ['-i', '-'], MAIN)).toContain(`stdin:1:1: ${REFUSAL}`)
  })

  it('is refused at a URL', async () => {
    const server = createServer((_, response) => response.end(MAIN))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    const input = `http://127.0.0.1:${(server.address() as AddressInfo).port}/main.tsp`
    await expect(generate({ input, output: project() })).rejects.toThrow(`${input}:1:1: ${REFUSAL}`)
  })

  it('is refused behind a reference', async () => {
    const cwd = project({
      'openapi.json': description({}, { Pet: { $ref: 'pet.tsp' } }),
      'pet.tsp': '/** A pet */\nmodel Pet {}',
    })
    expect(await failure(cwd, ['-i', 'openapi.json'])).toContain(`pet.tsp:1:1: ${REFUSAL}`)
  })

  it('is reported missing before any package is', async () => {
    expect(await failure(project(), ['-i', 'main.tsp#v1'])).toBe('error main.tsp does not exist.\n')
  })
})

it('has init find each main.tsp, but no folder that one imports and nothing that one emitted', async () => {
  const cwd = project({
    'orders/main.tsp': MAIN,
    'orders/models/main.tsp': '',
    'tsp-output/schema/openapi.json': description(),
    'users/main.tsp': MAIN,
    'weather.json': description(),
  })
  const { stderr } = await node([BIN, 'init'], { cwd })
  expect(stderr).toMatch(
    /several.*\n {2}orders\/main.tsp\n {2}users\/main.tsp\n {2}weather.json\n$/,
  )
})
