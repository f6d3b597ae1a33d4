import { rethrowControlFlow } from '../contracts/errors.ts'
import type { RouteContext } from '../contracts/route.ts'
import { RequestError, type ServerPhase } from './errors.ts'
import { Input } from './handler-input.ts'
import type { HandlerOptions } from './options.ts'
import { problemFor } from './problem.ts'
import { isResponse, type WireReply } from './reply/response.ts'
import type { StreamHooks } from './reply/streams.ts'
import { isNotImplemented } from './routes.ts'
import type { RouteTable } from './routing/table.ts'
import { type Target, targetOf } from './routing/target.ts'
import type { ServedRoute } from './served-route.ts'

/** The options, less their types. */
export type AnyOptions = HandlerOptions<unknown, unknown>

function noRoute(
  table: RouteTable<ServedRoute>,
  target: Target,
  { headers }: Request,
): RequestError {
  const allow = table.methodsOf(target, headers).join(', ')
  return allow
    ? new RequestError(405, `This path takes only ${allow}`, { headers: { allow } })
    : new RequestError(404, 'No route has this path')
}

/** One request on its way to a response. */
export class Exchange {
  phase: ServerPhase = 'route'
  readonly request: Request
  readonly #options: AnyOptions
  #route: RouteContext | undefined
  #context: unknown
  #disconnect: AbortController | undefined

  constructor(request: Request, options: AnyOptions) {
    this.request = request
    this.#options = options
  }

  /** Resolves to a response whatever happens, but for what Next.js throws to steer a request. */
  async run(table: RouteTable<ServedRoute>, host: unknown[]): Promise<Response> {
    const request = this.request
    try {
      const target = targetOf(request.url)
      const match = table.find(request.method, target, request.headers)
      if (!match) throw noRoute(table, target, request)
      const { endpoint, handler, guard } = match.route
      const { route } = endpoint
      this.#route = route

      this.phase = 'context'
      if (this.#options.context) this.#context = await this.#options.context(request, ...host)
      const context = this.#context

      this.phase = 'authenticate'
      const auth = guard && (await guard(request, target.search, context))
      if (auth && isResponse(auth)) return auth
      if (isNotImplemented(handler)) return handler({}) as Response

      const input = new Input(request, route, context, auth, this)
      await match.route.readInput(input, match.params, target.search, this)

      this.phase = 'handler'
      const reply = await handler(input)
      if (isResponse(reply)) return reply

      this.phase = 'response'
      return await match.route.replies.respond(reply as WireReply, this)
    } catch (error) {
      rethrowControlFlow(error)
      return (await this.#report(error)) ?? problemFor(error)
    }
  }

  /** Made only on demand, since a signal costs more than all the rest of a small request. */
  signal(): AbortSignal {
    if (!this.#disconnect) {
      const disconnect = new AbortController()
      this.#disconnect = disconnect
      const { signal } = this.request
      if (signal.aborted) disconnect.abort()
      else signal.addEventListener('abort', () => disconnect.abort(), { once: true })
    }
    return this.#disconnect.signal
  }

  streamHooks(): StreamHooks {
    return {
      signal: this.signal(),
      onDisconnect: () => this.#disconnect?.abort(),
      onError: async (error) => {
        this.phase = 'stream'
        await this.#report(error).catch(() => {})
        return new Error('The stream failed')
      },
    }
  }

  /** Tells `onError`, and resolves to its response if it has one. */
  async #report(error: unknown): Promise<Response | undefined> {
    try {
      const response = await this.#options.onError?.({
        error,
        phase: this.phase,
        status: error instanceof RequestError ? error.status : 500,
        request: this.request,
        route: this.#route,
        context: this.#context,
      })
      return isResponse(response) ? response : undefined
    } catch (failure) {
      rethrowControlFlow(failure)
      return problemFor(undefined)
    }
  }
}
