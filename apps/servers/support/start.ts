// Starts each framework's app on loopback, and generates its client from the URL of its description.
// It also records calls to each, learns from them, and generates a mended client.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { recordHar } from '@fetchtree/fetch'
import type { TestProject } from 'vitest/node'
import { fetchtree, type RecordCalls } from './learning.ts'

declare module 'vitest' {
  /** The URL of each app. */
  export interface ProvidedContext
    extends Record<App['name'] | `${App['name']} learning`, string> {}
}

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const PYTHON = process.env.PYTHON ?? 'python3'

const APPS = [
  { name: 'fastapi', command: [PYTHON, '-B', 'main.py'], description: '/openapi.json' },
  { name: 'django', command: [PYTHON, '-B', 'main.py'], description: '/schema/' },
  { name: 'nest', command: [process.execPath, 'dist/main.js'], description: '/docs-json' },
  { name: 'fastify', command: [process.execPath, 'main.js'], description: '/openapi.json' },
] as const

type App = (typeof APPS)[number]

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

/** Records an app's traffic with its first client, learns from it, and generates `api/mended`. */
async function mend(cwd: string, url: string, input: string): Promise<void> {
  const { record }: { record: RecordCalls } = await import(join(cwd, 'record.ts'))
  const recorder = recordHar()
  await record({ baseUrl: url, middleware: recorder, validate: 'off' })
  writeFileSync(join(cwd, 'api/traffic.har'), JSON.stringify(recorder.har()))
  const flags = ['-i', input, '--overlay', 'api/learned.yaml']
  fetchtree(['learn', ...flags, '--traffic', 'api/traffic.har', '--strict'], cwd)
  fetchtree(['generate', ...flags, '-o', 'api/mended'], cwd)
}

export default async function start(project: TestProject): Promise<() => void> {
  const running: ChildProcess[] = []
  const stop = (): void => {
    for (const app of running) app.kill('SIGKILL')
  }
  const launch = async ({ name, command, description }: App, instance: string): Promise<string> => {
    const port = await freePort()
    const env = { ...process.env, PORT: `${port}`, INSTANCE: instance }
    const app = spawn(command[0], command.slice(1), { cwd: join(ROOT, name), env })
    running.push(app)
    const url = `http://127.0.0.1:${port}`
    await untilUp(app, url + description)
    return url
  }
  try {
    const build = [join(ROOT, 'node_modules/@nestjs/cli/bin/nest.js'), 'build']
    execFileSync(process.execPath, build, { cwd: join(ROOT, 'nest'), stdio: 'inherit' })
    for (const app of APPS) {
      const cwd = join(ROOT, app.name)
      // Learning has an instance of its own, so that its calls leave no data for the other tests.
      const [url, learningUrl] = [await launch(app, 'plain'), await launch(app, 'learning')]
      rmSync(join(cwd, 'api'), { recursive: true, force: true })
      fetchtree(['generate', '-i', url + app.description, '-o', 'api'], cwd)
      await mend(cwd, learningUrl, url + app.description)
      project.provide(app.name, url)
      project.provide(`${app.name} learning`, learningUrl)
    }
  } catch (error) {
    stop()
    throw error
  }
  return stop
}
