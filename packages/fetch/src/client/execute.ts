import type { Call } from '../contracts/call.ts'
import type { Definition } from '../contracts/definition.ts'
import {
  FetchResponseError,
  FetchValidationError,
  rethrowControlFlow,
} from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import { readFailure, readSuccess } from '../response/read.ts'
import type { SentRequest } from '../response/reason.ts'
import { startCall } from './call.ts'
import type { ResolvedEndpoint } from './endpoint.ts'
import { sendRequest } from './send.ts'
import { ADVICE } from './validation.ts'

/** How a call ended, before a call form turns that into a value or an exception. */
export type CallOutcome = { response?: Response | undefined } & (
  | { ok: true; data: unknown }
  | { ok: false; data?: undefined; error: unknown }
)

/** A route that is built on first use. Either step runs the user's code, so either may throw. */
export interface LazyRoute {
  definition(): Definition
  endpoint(): ResolvedEndpoint
}

/** How one call differs from the usual. */
export interface CallVariant {
  /** Leaves a 2xx body unread. */
  isRaw?: boolean
  /** Replaces the URL that the input would give. */
  url?: string | undefined
}

/** Adds to the message of an invalid response that the request succeeded, so that nobody repeats a write. */
function noteSuccess(error: FetchValidationError, method: string, { status }: Response): void {
  const { message } = error
  const isRead = method === 'GET' || method === 'HEAD'
  const note = `; the server answered ${status}${isRead ? '' : ', so a write may have happened'}`
  error.message = message.includes(ADVICE) ? message.replace(ADVICE, note + ADVICE) : message + note
  error.stack = error.stack?.replace(message, () => error.message)
}

async function reportFailure(error: unknown, definition: Definition): Promise<void> {
  if (error instanceof FetchResponseError) {
    for (const handler of definition.fetchErrorHandlers ?? []) {
      await handler({ error, status: error.status })
    }
  } else {
    for (const handler of definition.unknownErrorHandlers ?? []) await handler({ error })
  }
}

/** Makes one call, hooks included. Rejects only on the caller's abort or a framework's signal. */
export async function execute(
  route: LazyRoute,
  input: CallInput = {},
  variant?: CallVariant,
): Promise<CallOutcome> {
  let signal: Call['signal']
  let response: Response | undefined
  try {
    const definition = route.definition()
    try {
      const endpoint = route.endpoint()
      const call = startCall(endpoint, input, variant?.url)
      signal = call.signal
      const data = await call.within(async () => {
        const sent: SentRequest[] = []
        const received = await sendRequest(call, endpoint, sent)
        if (!received.ok) throw await readFailure(received, call, definition, sent)
        response = received
        return variant?.isRaw ? received : await readSuccess(received, call, definition)
      })
      return { ok: true, data, response }
    } catch (error) {
      rethrowControlFlow(error)
      if (response && error instanceof FetchValidationError)
        noteSuccess(error, route.endpoint().route.method, response)
      if (error instanceof FetchResponseError) response = error.response
      await reportFailure(error, definition)
      throw error
    } finally {
      for (const handler of definition.finalHandlers ?? []) await handler()
    }
  } catch (error) {
    rethrowControlFlow(error)
    // On some hosts a signal has no reason.
    if (signal?.aborted && (signal.reason === undefined || signal.reason === error)) throw error
    return { ok: false, error, response }
  }
}
