import type { ModelNode, RouterConfig } from '@fetchtree/fetch'
import { getResponse, type HttpHandler } from 'msw'

/** The exports of a generated client with its mocks. */
export interface Generated extends Record<string, unknown> {
  createClient(config: RouterConfig): object
  createHandlers(config: RouterConfig): HttpHandler[]
  /** Set under `--validator builtin`. */
  schemas?: Record<string, ModelNode>
}

interface UntypedUnit {
  safe(input: object): Promise<{ ok: boolean; data?: unknown; error?: Error }>
}

/** What is read here of a zod schema or check. */
interface ZodInternals {
  _zod: { def: { type?: string; shape?: object; getter?: () => unknown } }
  safeParse?: (value: unknown) => unknown
}

/** Every unit of a client, in the order of its tree. */
function unitsOf(branch: object): UntypedUnit[] {
  return Object.values(branch).flatMap((node) =>
    typeof node === 'function' ? [node] : unitsOf(node),
  )
}

/** Builds everything inside a zod schema that waits for first use. */
function buildLazyParts(schema: unknown, seen: Set<unknown>): void {
  const queue = [schema]
  for (const node of queue) {
    if (typeof node !== 'object' || node === null || seen.has(node)) continue
    seen.add(node)
    if (!('_zod' in node)) continue
    const {
      _zod: { def },
      safeParse,
    } = node as ZodInternals
    // Parsing an object makes zod check its shape and its discriminator.
    safeParse?.call(node, {})
    const inner = def.type === 'lazy' ? [def.getter?.()] : Object.values(def.shape ?? {})
    queue.push(...inner, ...Object.values(def).flat())
  }
}

/** What calling every operation against its mock gave. */
export interface Exercise {
  operations: number
  /** The messages of the calls whose mock the client refused. */
  refused: string[]
}

/** Builds every model and every leaf, and calls each operation against the generated mocks. */
export async function exercise(generated: Generated): Promise<Exercise> {
  const seen = new Set()
  for (const value of Object.values(generated)) buildLazyParts(value, seen)
  // Reading a node's `ref` builds it.
  for (const model of Object.values(generated.schemas ?? {})) void model.ref

  const baseUrl = 'http://mock.invalid'
  const handlers = generated.createHandlers({ baseUrl: () => baseUrl })
  const units = unitsOf(
    generated.createClient({
      baseUrl: () => baseUrl,
      validate: { request: 'off' },
      // Routes that share a URL are told apart by what their path has after its #.
      middleware: (request, next, { path }) => {
        for (const [name, value] of new URLSearchParams(path.split('#')[1]))
          if (value) request.headers.set(name, value)
        return next(request)
      },
      fetch: async (request) =>
        (await getResponse(handlers, request as Request)) ?? Response.error(),
    }),
  )
  const refused: string[] = []
  for (const unit of units) {
    const names = routeOf(unit).path.matchAll(/\{([^{}]+)\}/g)
    const result = await unit.safe({
      params: Object.fromEntries([...names].map(([, name]) => [name, 'x1'])),
    })
    try {
      if (result.error) throw result.error
      // A stream's items are checked only as they are read.
      if (Symbol.asyncIterator in Object(result.data))
        for await (const _ of result.data as AsyncIterable<unknown>);
    } catch (error) {
      refused.push((error as Error).message)
    }
  }
  return { operations: units.length, refused }
}

function routeOf(unit: object): { path: string } {
  return Reflect.get(unit, Symbol.for('fetchtree')).endpoint().route
}
