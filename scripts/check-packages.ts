// Checks the packages as a user gets them: packed, or installed from this repository's last commit.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const EXAMPLE = join(ROOT, 'examples/generated-client')
const scratch = mkdtempSync(join(tmpdir(), 'fetchtree-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const TOOLS = [
  'publint@0.3.25',
  '@arethetypeswrong/cli@0.18.5',
  'node@24.21.0',
  'bun@1.5.0',
  'deno@2.9.6',
]
const COMPILER = ['typescript@5.9', '@types/node@20']

// What `npm run` sets would make the npm in each project act on this repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(local_prefix|prefix))/i.test(name),
  ),
)

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string }
    console.error(`Failed: ${command} ${args.join(' ')}\n${stdout}${stderr}`)
    process.exit(1)
  }
}

function report(label: string, output: string, expected: string): void {
  if (!output.includes(expected)) throw new Error(`${label}: expected "${expected}" in:\n${output}`)
  console.log(`ok ${label}`)
}

function createProject(name: string, ...packages: string[]): string {
  const directory = join(scratch, name)
  mkdirSync(directory)
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  run(directory, 'npm', 'install', ...packages)
  return directory
}

/** Generates a client in a project and compiles it, with the smoke scripts that use it. */
function generateAndCompile(
  project: string,
  runtime: string,
  scripts: string[],
  ...flags: string[]
): void {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', skipLibCheck: true }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const server = readFileSync(join(EXAMPLE, 'src/server.ts'), 'utf8')
  writeFileSync(join(project, 'server.ts'), server.replace('generated/models', '$&.js'))
  for (const script of scripts) {
    const source = readFileSync(join(ROOT, 'scripts/smoke', script), 'utf8')
    writeFileSync(join(project, script), source.replaceAll('@fetchtree/fetch', runtime))
  }
  run(
    project,
    'npx',
    'fetchtree',
    'generate',
    '-i',
    join(EXAMPLE, 'openapi.yaml'),
    '-o',
    'generated',
    ...flags,
  )
  run(project, 'npx', 'tsc')
}

const tools = createProject('tools', ...TOOLS)
const tool = (name: string): string => join(tools, 'node_modules/.bin', name)

const tarballs = ['fetch', 'openapi-gen'].map((name) => {
  const packed = run(
    join(ROOT, 'packages', name),
    'npm',
    'pack',
    '--silent',
    '--pack-destination',
    scratch,
  )
  const tarball = join(scratch, packed.trim())
  run(scratch, tool('publint'), '--strict', tarball)
  run(scratch, tool('attw'), tarball, '--profile', name === 'fetch' ? 'strict' : 'esm-only')
  const listing = run(scratch, 'tar', 'tzf', tarball)
  report(`${name} passes publint and attw, and has its README`, listing, 'package/README.md')
  report(`${name} has its licence`, listing, 'package/LICENSE')
  return tarball
})

const packed = createProject('packed', ...tarballs, ...COMPILER, 'zod@4', 'msw@3')
generateAndCompile(packed, '@fetchtree/fetch', ['call.ts', 'mock.ts'], '--mocks')
const runtimes = [
  [process.execPath],
  [tool('node')],
  [tool('bun')],
  [tool('deno'), 'run', '--allow-net', '--allow-env'],
]
for (const [command = '', ...args] of runtimes) {
  const version = run(packed, command, '--version').split('\n')[0]
  report(
    `tarballs: generate, compile and call on ${command.split('/').at(-1)} ${version}`,
    run(packed, command, ...args, 'call.js'),
    'called',
  )
}
report('tarballs: mocks on msw 3', run(packed, tool('node'), 'mock.js'), 'mocked')
const required =
  "console.log(typeof require('@fetchtree/fetch').f.router, typeof require('@fetchtree/fetch/tanstack').queryKey)"
report(
  'tarballs: require',
  run(packed, process.execPath, '--input-type=commonjs', '-e', required),
  'function function',
)

const cloned = createProject('cloned', `git+${pathToFileURL(ROOT)}`, ...COMPILER)
const config =
  "import { defineConfig } from 'fetchtree/openapi-gen'\nexport default defineConfig({ strict: true })"
writeFileSync(join(cloned, 'fetchtree.config.ts'), config)
generateAndCompile(cloned, 'fetchtree', ['call.ts'])
report(
  'repository: install, generate, compile and call',
  run(cloned, process.execPath, 'call.js'),
  'called',
)
