import type { MaybePromise } from '../contracts/maybe-promise.ts'
import type { RouteContext } from '../contracts/route.ts'
import type { Credential, ServerScheme } from './credentials.ts'
import type { ServerPhase } from './errors.ts'
import type { Limits } from './limits.ts'

/** What `authenticate` is given. */
export interface AuthenticateInput<Context = unknown> {
  /** The credentials of one security alternative, by the name of their scheme. */
  credentials: Readonly<Record<string, Credential | undefined>>
  request: Request
  route: RouteContext
  context: Context
}

/** What `onError` is given. */
export interface ErrorInput<Context = unknown> {
  /** A `RequestError` for a refusal, a `FetchValidationError` for a wrong reply, or what was thrown. */
  error: unknown
  phase: ServerPhase
  /** The status of the usual answer. */
  status: number
  request: Request
  /** The route, once it has been found. */
  route: RouteContext | undefined
  /** The context, once it has been made. */
  context: Context | undefined
}

/** What `createHandler` takes beside the router and its handlers. */
export interface HandlerOptions<
  Context = unknown,
  Auth = unknown,
  Host extends unknown[] = unknown[],
> {
  /**
   * Makes each request's `context`. It also gets what the host passes after the request.
   * @example context: (_request: Request, env: Env) => ({ db: env.DB })
   */
  context?: ((request: Request, ...host: Host) => MaybePromise<Context>) | undefined
  /**
   * Is asked about each security alternative whose credentials a request has, until it accepts one.
   * What it returns reaches the handler as `auth`. Anything falsy refuses with a 401, and a
   * `Response` refuses with itself.
   * @example authenticate: ({ credentials }: AuthenticateInput) => findUser(credentials.session?.token)
   */
  authenticate?:
    | ((
        input: AuthenticateInput<Context>,
      ) => MaybePromise<Auth | Response | undefined | null | false>)
    | undefined
  /**
   * Lets anyone call the secured routes, as behind a gateway that has checked them.
   * @default false
   */
  skipAuthentication?: boolean | undefined
  /**
   * Whether `authenticate` guards the routes that state no security, or anyone may call them.
   * @default 'guard' if there is an `authenticate` that no hand-written route asks for. Otherwise
   * 'public', with a warning at start-up if other routes are guarded
   */
  unstatedSecurity?: 'guard' | 'public' | undefined
  /**
   * Where the credentials of each scheme are. A generated client knows that by itself.
   * @example securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } }
   */
  securitySchemes?: Readonly<Record<string, ServerScheme>> | undefined
  /**
   * Sends only what a route describes, however tolerant its schemas are for a client. Undeclared
   * keys are stripped, a value that an open enum does not list is a 500, and a status with no
   * described body sends none.
   * @default true for the routes of a client that was generated with `--validator builtin`, else false
   */
  strictReplies?: boolean | undefined
  /**
   * Gets every refusal and every failure, and may return the response to send. Nothing is logged
   * without it.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: it may have no return statement
  onError?: ((input: ErrorInput<Context>) => MaybePromise<Response | undefined | void>) | undefined
  /**
   * The path before every route. Give `''` where a framework has taken that off already.
   * @default the path of the router's base URL
   */
  basePath?: string | undefined
  limits?: Partial<Limits> | undefined
  /** An OpenAPI description, as an object or as JSON or YAML text, to serve to anyone. */
  description?: object | string | undefined
  /**
   * Where `description` is served, below the base path.
   * @default '/openapi.json', or '/openapi.yaml' for YAML
   */
  descriptionPath?: string | undefined
  /**
   * Serves a client that was generated with `--no-validation`, or by a version that had no server.
   * The first has no schemas, so nothing is checked and parameters stay text. With either,
   * `readOnly` and `writeOnly` properties pass.
   * @default false
   */
  allowUnchecked?: boolean | undefined
}
