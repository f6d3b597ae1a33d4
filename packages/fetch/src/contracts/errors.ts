import type { RouteName } from './route.ts'

/** The part of a call that a validator looked at. */
export type Phase = 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'response'

/** One mismatch between a value and its validator. */
export interface Issue {
  /** The keys that lead from the value to the mismatch. Empty for the value itself. */
  path: PropertyKey[]
  message: string
}

/** A URL template less its query and its user and password, any of which may be a credential. */
export function withoutSecrets(url: string): string {
  return url.replace(/\?.*/s, '').replace(/\/\/[^/]*@/, '//')
}

/** The base of every error that a call raises. */
export class FetchError extends Error {
  override name = 'FetchError'

  /** `details` holds the `cause` and the fields of a subclass. */
  constructor(route: RouteName, reason: string, details?: Record<string, unknown>) {
    super(`${route.method} ${withoutSecrets(route.path)}: ${reason}`, details)
    Object.assign(this, details)
  }
}

/** The server answered with a status outside 2xx. */
export class FetchResponseError<Data = unknown, Status extends number = number> extends FetchError {
  override readonly name = 'FetchResponseError'
  declare readonly status: Status
  /** The decoded body. If it does not fit its schema it is raw, and `cause` says why. */
  declare readonly data: Data
  /** The response, with its body already read. */
  declare readonly response: Response
}

/** A request or a response did not fit its validator, or could not be decoded. */
export class FetchValidationError extends FetchError {
  override readonly name = 'FetchValidationError'
  declare readonly phase: Phase
  declare readonly issues: Issue[]
  /** The value that was refused. */
  declare readonly value: unknown
}

/** The call took longer than its `timeout`. */
export class FetchTimeoutError extends FetchError {
  override readonly name = 'FetchTimeoutError'
  /** The limit that was passed, in milliseconds. */
  declare readonly timeout: number
}

/** No response came, or the connection broke in the middle of its body. */
export class FetchNetworkError extends FetchError {
  override readonly name = 'FetchNetworkError'
}

/** Any failure but a status outside 2xx. Spelled out, so that `instanceof` and `name` narrow it. */
export type OtherFetchError =
  | FetchValidationError
  | FetchTimeoutError
  | FetchNetworkError
  | (FetchError & { readonly name: 'FetchError' })

/** A value that cannot be sent as it is. A call reports it as a `FetchValidationError`. */
export class UnsendableValueError extends TypeError {
  declare readonly issues: Issue[]

  constructor(path: PropertyKey[], message: string) {
    super(message)
    this.issues = [{ path, message }]
  }
}

/** What we read of a thrown value, which may be anything. */
export type Thrown = Record<string, unknown> | null | undefined

/**
 * Throws again what Next.js throws to steer a render: `redirect()`, `notFound()`, or its way out
 * of static rendering. These are not failures, so they must be neither wrapped nor swallowed.
 */
export function rethrowControlFlow(error: unknown): void {
  const { digest, code } = (error as Thrown) ?? {}
  // Their digest is a name such as `NEXT_REDIRECT`, where that of a real error is a hash.
  if (/^[A-Z]+_/.test(`${digest}`) || code === 'NEXT_STATIC_GEN_BAILOUT') throw error
}

/** A foreign error's message, less any URL in it: `fetch` quotes URLs, credentials included. */
function describeCause(error: unknown): string {
  const { cause, message } = (error as Thrown) ?? {}
  const text = String((cause as Thrown)?.message || message || error)
  // Any word with a slash counts as a URL, but for capitals such as GET/HEAD or HTTP/1.1.
  return text.replace(/\S*\/\S*/g, (word) => (/^[A-Z]+\/[A-Z\d.]+$/.test(word) ? word : 'URL'))
}

/** Gives a foreign error the route's name. One of ours is returned as it is. */
export function toFetchError(route: RouteName, cause: unknown): FetchError {
  rethrowControlFlow(cause)
  return cause instanceof FetchError
    ? cause
    : new FetchError(route, describeCause(cause), { cause })
}

/** Wraps what `fetch` or a body's reader threw in a `FetchNetworkError`. */
export function toNetworkError(route: RouteName, cause: unknown): FetchNetworkError {
  rethrowControlFlow(cause)
  return new FetchNetworkError(route, `network error: ${describeCause(cause)}`, { cause })
}
