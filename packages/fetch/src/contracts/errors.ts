/** The part of a call that a validator looked at. */
export type Phase = 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'response'

/** One mismatch between a value and its validator. */
export interface Issue {
  /** The keys that lead from the value to the mismatch. Empty for the value itself. */
  path: PropertyKey[]
  message: string
}

/** What an error says about its call: the template, since a real URL may hold a credential. */
export interface RouteName {
  method: string
  /** The path template, such as `/users/{userId}`. */
  path: string
}

/** The base of every error that a call raises. */
export class FetchError extends Error {
  override name = 'FetchError'

  /** `details` holds the `cause` and the fields of a subclass. */
  constructor(route: RouteName, reason: string, details?: Record<string, unknown>) {
    super(`${route.method} ${route.path}: ${reason}`, details)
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

/** Words for a foreign error, less any URL in it: `fetch` quotes URLs, credentials included. */
export function describeCause(error: unknown): string {
  const { cause, message } = Object(error)
  return String(cause?.message || message || error).replace(/\S*\/\S*/g, 'URL')
}

/** Gives a foreign error the route's name. One of ours is returned as it is. */
export function toFetchError(route: RouteName, cause: unknown): FetchError {
  return cause instanceof FetchError
    ? cause
    : new FetchError(route, describeCause(cause), { cause })
}
