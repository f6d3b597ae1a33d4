import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { MiddlewareFunction, RouterConfig } from '@fetchtree/fetch'

const COMMAND = fileURLToPath(
  new URL('../../../packages/openapi-gen/bin/fetchtree.js', import.meta.url),
)

export function fetchtree(args: string[], cwd: string): void {
  execFileSync(process.execPath, [COMMAND, ...args, '--quiet'], { cwd, stdio: 'inherit' })
}

/** Makes an app's typical calls with its first client. Each app's `record.ts` exports one. */
export type RecordCalls = (config: RouterConfig) => Promise<void>

/** Reads an endless stream as far as its first event, and ends it. */
export async function peek({ body }: Response): Promise<void> {
  for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? [])
    if (text.endsWith('}\n\n')) break
}

const countUnits = (branch: object): number =>
  Object.values(branch).reduce(
    (sum, node) => sum + (typeof node === 'function' ? 1 : countUnits(node)),
    0,
  )

/** Notes the routes that are called, so that a test can show that it has left none out. */
export function coverage(): {
  middleware: MiddlewareFunction
  countUncalled(client: object): number
} {
  const called = new Set<string>()
  return {
    middleware(request, next, { method, path }) {
      called.add(`${method} ${path}`)
      return next(request)
    },
    countUncalled: (client) => countUnits(client) - called.size,
  }
}
