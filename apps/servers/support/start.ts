// Starts each framework's app on loopback, and generates its client from the URL of its description.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  export interface ProvidedContext {
    fastapi: string
    django: string
    nest: string
    fastify: string
  }
}

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const COMMAND = join(ROOT, '../../packages/openapi-gen/bin/fetchtree.js')
const PYTHON = process.env.PYTHON ?? 'python3'

const APPS = [
  { name: 'fastapi', command: [PYTHON, '-B', 'main.py'], description: '/openapi.json' },
  { name: 'django', command: [PYTHON, '-B', 'main.py'], description: '/schema/' },
  { name: 'nest', command: [process.execPath, 'dist/main.js'], description: '/docs-json' },
  { name: 'fastify', command: [process.execPath, 'main.js'], description: '/openapi.json' },
] as const

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Resolves once an app answers. If it does not, the error holds what it printed. */
async function untilUp(app: ChildProcess, url: string): Promise<void> {
  let printed = ''
  for (const stream of [app.stdout, app.stderr]) {
    stream?.on('data', (text) => {
      printed += text
    })
  }
  for (let tries = 0; tries < 600 && app.exitCode === null; tries++) {
    if (await fetch(url).catch(() => false)) return
    await sleep(200)
  }
  throw new Error(`Nothing answers at ${url}:\n${printed}`)
}

export default async function start(project: TestProject): Promise<() => void> {
  const running: ChildProcess[] = []
  const stop = (): void => {
    for (const app of running) app.kill('SIGKILL')
  }
  const run = (args: string[], cwd: string) =>
    execFileSync(process.execPath, args, { cwd, stdio: 'inherit' })
  try {
    run([join(ROOT, 'node_modules/@nestjs/cli/bin/nest.js'), 'build'], join(ROOT, 'nest'))
    for (const { name, command, description } of APPS) {
      const [cwd, port] = [join(ROOT, name), await freePort()]
      const app = spawn(command[0], command.slice(1), {
        cwd,
        env: { ...process.env, PORT: `${port}` },
      })
      running.push(app)
      const url = `http://127.0.0.1:${port}`
      await untilUp(app, url + description)
      run([COMMAND, 'generate', '-i', url + description, '-o', 'api', '--quiet'], cwd)
      project.provide(name, url)
    }
  } catch (error) {
    stop()
    throw error
  }
  return stop
}
