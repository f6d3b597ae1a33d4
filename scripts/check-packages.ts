// Checks the packages as a user gets them: packed, or installed from this repository's last commit.
import { copyFileSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, delimiter, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createProject, env, expectOutput, run, scratch } from './projects.ts'

const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)))
const EXAMPLE = join(ROOT, 'examples/generated-client')
const NODE = process.execPath

const TOOLS = [
  'publint@0.3.25',
  '@arethetypeswrong/cli@0.18.5',
  'node@24.21.0',
  'deno@2.9.6',
  'bun@1.5.0',
  'pnpm@12.29.0',
  'yarn@1.22.22',
]
const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun']

const tools = createProject('tools')
run(tools, 'npm', 'install', ...TOOLS)
const tool = (name: string): string => join(tools, 'node_modules/.bin', name)

// Only the package managers go on the path, so that all else runs on this script's Node.
const managers = createProject('managers')
for (const name of MANAGERS.slice(1)) symlinkSync(tool(name), join(managers, name))
env.PATH = managers + delimiter + env.PATH

/** Sets a project up with `init`, and compiles its client with the smoke scripts that use it. */
function initAndCompile(
  project: string,
  manager: string,
  runtime: string,
  scripts: string[],
): void {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    skipLibCheck: true,
    typeRoots: [join(ROOT, 'node_modules/@types')],
    types: ['node'],
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  copyFileSync(join(EXAMPLE, 'openapi.yaml'), join(project, 'openapi.yaml'))
  const smoke = scripts.map((script) => join(ROOT, 'scripts/smoke', script))
  for (const path of [join(EXAMPLE, 'src/server.ts'), ...smoke]) {
    const source = readFileSync(path, 'utf8')
      .replaceAll('@fetchtree/fetch', runtime)
      .replace(/generated\/\w+(?=')/g, '$&.js')
    writeFileSync(join(project, basename(path)), source)
  }
  const mocks = scripts.includes('mock.ts') ? ['--mocks'] : []
  run(project, 'npx', 'fetchtree', 'init', '-o', 'generated', '--strict', ...mocks)
  expectOutput(
    `${manager} runs the script of init`,
    run(project, manager, 'run', 'generate'),
    'up to date',
  )
  run(project, NODE, join(ROOT, 'node_modules/typescript/bin/tsc'))
}

const folder = join(scratch, 'tarballs')
const printed = run(ROOT, NODE, 'scripts/tarballs.js', folder).split('\n')
for (const name of readdirSync(folder)) {
  const tarball = join(folder, name)
  run(scratch, tool('publint'), '--strict', tarball)
  run(
    scratch,
    tool('attw'),
    tarball,
    '--profile',
    name.includes('openapi-gen') ? 'esm-only' : 'strict',
  )
  const listing = run(scratch, 'tar', 'tzf', tarball)
  expectOutput(`${name} passes publint and attw, and has its README`, listing, 'package/README.md')
  expectOutput(`${name} has its licence`, listing, 'package/LICENSE')
}

for (const manager of MANAGERS) {
  const project = createProject(manager)
  const installLine = printed.find((line) => line.startsWith(`  ${manager} `))
  run(project, 'sh', '-c', installLine ?? 'false')
  // npm's project goes on to the checks below.
  if (manager === 'npm') run(project, 'npm', 'install', 'msw@3')
  const scripts = manager === 'npm' ? ['call.ts', 'mock.ts', 'serve.ts'] : ['call.ts']
  initAndCompile(project, manager, '@fetchtree/fetch', scripts)
  expectOutput(
    `tarballs on ${manager}: install, init, compile and call`,
    run(project, NODE, 'call.js'),
    'called',
  )
}

const packed = join(scratch, 'npm')
const runtimes = [
  [tool('node')],
  [tool('bun')],
  [tool('deno'), 'run', '--allow-net', '--allow-env'],
]
for (const [command = '', ...args] of runtimes) {
  const version = run(packed, command, '--version').split('\n')[0]
  const label = `tarballs: call on ${command.split('/').at(-1)} ${version}`
  expectOutput(label, run(packed, command, ...args, 'call.js'), 'called')
  // Node has no server of its own for a fetch handler.
  if (command !== tool('node'))
    expectOutput(
      label.replace('call', 'serve'),
      run(packed, command, ...args, 'serve.js'),
      'served',
    )
}
expectOutput('tarballs: mocks on msw 3', run(packed, tool('node'), 'mock.js'), 'mocked')
const required =
  "console.log(typeof require('@fetchtree/fetch').f.router, typeof require('@fetchtree/fetch/tanstack').queryKey, typeof require('@fetchtree/fetch/codegen').operation)"
expectOutput(
  'tarballs: require',
  run(packed, NODE, '--input-type=commonjs', '-e', required),
  'function function function',
)

const repository = `git+${pathToFileURL(ROOT)}`
for (const manager of ['npm', 'pnpm']) {
  const project = createProject(`${manager}-git`)
  // What Getting started tells users of pnpm to write.
  const allowed = `allowBuilds:\n  "fetchtree@${repository}": true\n`
  if (manager === 'pnpm') writeFileSync(join(project, 'pnpm-workspace.yaml'), allowed)
  run(project, manager, 'add', 'zod@4', repository)
  initAndCompile(project, manager, 'fetchtree', ['call.ts'])
  expectOutput(
    `git on ${manager}: install, init, compile and call`,
    run(project, NODE, 'call.js'),
    'called',
  )
}
