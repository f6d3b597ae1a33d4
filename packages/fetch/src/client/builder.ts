import type { ResponseEntries } from '../contracts/call.ts'
import type { Definition } from '../contracts/definition.ts'
import type { FetchErrorHandler, RequestHandler, UnknownErrorHandler } from '../contracts/hooks.ts'
import type { MiddlewareList } from '../contracts/middleware.ts'
import type { HeaderValues, RouterConfig } from '../contracts/options.ts'
import type { OperationInfo } from '../contracts/route.ts'
import type { JsonCodec, ParameterStyles } from '../contracts/style.ts'
import type { Validator } from '../contracts/validator.ts'
import { rootInfo } from './node.ts'
import type { Leaf } from './types/builder.ts'
import { createUnit } from './unit.ts'

/** The fields that each `def_*` call adds to. */
type ListField = {
  [Field in keyof Definition]-?: Required<Definition>[Field] extends unknown[] ? Field : never
}[keyof Definition]

/** What a builder does. The `Builder` interface has its types and its documentation. */
export class RouteBuilder {
  declare readonly '~define': () => Definition

  constructor(definition: Definition) {
    this['~define'] = () => definition
  }

  def_method(method: string): RouteBuilder {
    return this.with({ method })
  }

  def_url(url: string): RouteBuilder {
    return this.with({ url })
  }

  def_operation(operation: OperationInfo): RouteBuilder {
    return this.with({ operation })
  }

  def_json(json: JsonCodec = JSON): RouteBuilder {
    return this.with({ json })
  }

  def_params(validator?: Validator, styles?: ParameterStyles): RouteBuilder {
    return this.with({ params: { validator, styles } })
  }

  def_searchparams(validator?: Validator, styles?: ParameterStyles): RouteBuilder {
    return this.with({ query: { validator, styles } })
  }

  def_headers(validator?: Validator, styles?: ParameterStyles): RouteBuilder {
    return this.with({ headers: { validator, styles } })
  }

  def_cookies(validator?: Validator, styles?: ParameterStyles): RouteBuilder {
    return this.with({ cookies: { validator, styles } })
  }

  def_body(body: Definition['body']): RouteBuilder {
    return this.with({ body })
  }

  def_response(response: Definition['response']): RouteBuilder {
    return this.with({ response })
  }

  def_response_headers(responseHeaders: Definition['responseHeaders']): RouteBuilder {
    return this.with({ responseHeaders })
  }

  def_query_mode(queryMode: Definition['queryMode']): RouteBuilder {
    return this.with({ queryMode })
  }

  def_errors(entries: ResponseEntries): RouteBuilder {
    return this.adding('errors', entries)
  }

  def_request_handler(handler: RequestHandler): RouteBuilder {
    return this.adding('requestHandlers', handler)
  }

  def_fetch_err_handler(handler: FetchErrorHandler): RouteBuilder {
    return this.adding('fetchErrorHandlers', handler)
  }

  def_unknown_err_handler(handler: UnknownErrorHandler): RouteBuilder {
    return this.adding('unknownErrorHandlers', handler)
  }

  def_final_handler(handler: () => unknown): RouteBuilder {
    return this.adding('finalHandlers', handler)
  }

  def_middleware(...middleware: MiddlewareList[]): RouteBuilder {
    return this.adding('middleware', ...middleware)
  }

  def_default_headers(headers: HeaderValues): RouteBuilder {
    return this.adding('defaultHeaders', headers)
  }

  def_default_timeout(timeout: number): RouteBuilder {
    return this.withInit({ timeout })
  }

  def_default_cache(cache: RequestCache): RouteBuilder {
    return this.withInit({ cache })
  }

  def_default_credentials(credentials: RequestCredentials): RouteBuilder {
    return this.withInit({ credentials })
  }

  def_default_mode(mode: RequestMode): RouteBuilder {
    return this.withInit({ mode })
  }

  def_default_redirect(redirect: RequestRedirect): RouteBuilder {
    return this.withInit({ redirect })
  }

  def_default_referrer(referrer: string): RouteBuilder {
    return this.withInit({ referrer })
  }

  def_default_referrer_policy(referrerPolicy: ReferrerPolicy): RouteBuilder {
    return this.withInit({ referrerPolicy })
  }

  def_default_integrity(integrity: string): RouteBuilder {
    return this.withInit({ integrity })
  }

  def_default_keepalive(keepalive: boolean): RouteBuilder {
    return this.withInit({ keepalive })
  }

  def_default_priority(priority: RequestPriority): RouteBuilder {
    return this.withInit({ priority })
  }

  build(config: RouterConfig = {}): unknown {
    return createUnit(this['~define'], rootInfo(config))
  }

  private with(change: Definition): RouteBuilder {
    return new RouteBuilder({ ...this['~define'](), ...change })
  }

  private withInit(change: Definition['init']): RouteBuilder {
    return this.with({ init: { ...this['~define']().init, ...change } })
  }

  private adding<Field extends ListField>(
    field: Field,
    ...items: Required<Definition>[Field]
  ): RouteBuilder {
    return this.with({ [field]: [...(this['~define']()[field] ?? []), ...items] })
  }
}

/** Makes a leaf whose builder, with its schemas, is made on the first call and then kept. */
export function lazy<Types>(create: () => Pick<Leaf, '~define'>): Leaf<Types> {
  let definition: Definition | undefined
  return { '~define': () => (definition ??= create()['~define']()) } as Leaf<Types>
}
