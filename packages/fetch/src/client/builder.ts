import type { Definition } from '../contracts/definition.ts'
import type { FetchErrorHandler, RequestHandler, UnknownErrorHandler } from '../contracts/hooks.ts'
import type { MiddlewareList } from '../contracts/middleware.ts'
import type { HeaderValues, RouterConfig } from '../contracts/options.ts'
import type { OperationInfo } from '../contracts/route.ts'
import { presentEntries } from '../request/values.ts'
import { rootInfo } from './node.ts'
import { ShapeBuilder } from './shape-builder.ts'
import { createUnit } from './unit.ts'

/** What a builder does. The `Builder` interface has its types and its documentation. */
export class RouteBuilder extends ShapeBuilder {
  def_method(method: string): this {
    return this.with({ method })
  }

  def_url(url: string): this {
    return this.with({ url })
  }

  def_operation(operation: OperationInfo): this {
    // An `undefined` says nothing, so it must not erase the base's `security`.
    const stated = Object.fromEntries(presentEntries(operation))
    return this.with({ operation: { ...this['~define']().operation, ...stated } })
  }

  def_query_mode(queryMode: Definition['queryMode']): this {
    return this.with({ queryMode })
  }

  def_request_handler(handler: RequestHandler): this {
    return this.append('requestHandlers', handler)
  }

  def_fetch_err_handler(handler: FetchErrorHandler): this {
    return this.append('fetchErrorHandlers', handler)
  }

  def_unknown_err_handler(handler: UnknownErrorHandler): this {
    return this.append('unknownErrorHandlers', handler)
  }

  def_final_handler(handler: () => unknown): this {
    return this.append('finalHandlers', handler)
  }

  def_middleware(...middleware: MiddlewareList[]): this {
    return this.append('middleware', ...middleware)
  }

  def_default_headers(headers: HeaderValues): this {
    return this.append('defaultHeaders', headers)
  }

  def_default_timeout(timeout: number): this {
    return this.withInit({ timeout })
  }

  def_default_cache(cache: RequestCache): this {
    return this.withInit({ cache })
  }

  def_default_credentials(credentials: RequestCredentials): this {
    return this.withInit({ credentials })
  }

  def_default_mode(mode: RequestMode): this {
    return this.withInit({ mode })
  }

  def_default_redirect(redirect: RequestRedirect): this {
    return this.withInit({ redirect })
  }

  def_default_referrer(referrer: string): this {
    return this.withInit({ referrer })
  }

  def_default_referrer_policy(referrerPolicy: ReferrerPolicy): this {
    return this.withInit({ referrerPolicy })
  }

  def_default_integrity(integrity: string): this {
    return this.withInit({ integrity })
  }

  def_default_keepalive(keepalive: boolean): this {
    return this.withInit({ keepalive })
  }

  def_default_priority(priority: RequestPriority): this {
    return this.withInit({ priority })
  }

  build(config: RouterConfig = {}): unknown {
    return createUnit(this['~define'], rootInfo(config))
  }

  private withInit(change: Definition['init']): this {
    return this.with({ init: { ...this['~define']().init, ...change } })
  }
}
