import type { FetchResponseError } from './errors.ts'
import type { CallInput } from './options.ts'

/** Makes a call's result from the response. `json` parses the body, at most once. */
export type ResponseHandler<Data = unknown> = (context: {
  response: Response
  json: () => Promise<unknown>
}) => Data

/** Returns the request to send, or nothing to keep it. `queryOptions` is the call's argument. */
export type RequestHandler = (context: {
  request: Request
  queryOptions: CallInput
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler may have no return statement
}) => Request | void | Promise<Request | void>

/** Sees a response whose status is outside 2xx. */
export type FetchErrorHandler = (context: { error: FetchResponseError; status: number }) => unknown

/** Sees every failure but a `FetchResponseError`. */
export type UnknownErrorHandler = (context: { error: unknown }) => unknown
