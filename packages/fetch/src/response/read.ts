import type { Call } from '../client/call.ts'
import type { ResponseEntries, ResponseEntry, ResponseHandler } from '../client/definition.ts'
import { FetchError, FetchResponseError } from '../contracts/errors.ts'
import { toValidationError } from '../contracts/validator.ts'
import { decodeBody, HTML_PAGE, isHtmlPage } from './decode.ts'

/** The entry for a status: its own, else its range's, else the default. */
export function entryFor(entries: ResponseEntries, status: number): ResponseEntry | undefined {
  // Defaults skip only `undefined`, so a status whose entry is `null` keeps it.
  const range = `${(status / 100) | 0}XX` as '2XX'
  const { [range]: ranged = entries.default, [status]: entry = ranged } = entries
  return entry
}

/** Reads a body as its entry says. */
export async function readEntry(
  entry: ResponseEntry | undefined,
  response: Response,
  call: Call,
): Promise<unknown> {
  if (entry && '~read' in entry) return entry['~read'](response, call)
  return await call.check('response', entry, await decodeBody(response, call, call.json))
}

async function runHandler(
  handler: ResponseHandler,
  response: Response,
  call: Call,
): Promise<unknown> {
  let body: Promise<unknown> | undefined
  const json = () => (body ??= decodeBody(response, call, JSON))
  try {
    return await handler({ response, json })
  } catch (failure) {
    // Only a handler that has read the JSON can have found it invalid.
    if (!body || failure instanceof FetchError) throw failure
    await call.refuse(toValidationError(call.route, 'response', await body, failure))
    return body
  }
}

/** The result of a 2xx response. */
export function readSuccess(response: Response, call: Call): unknown {
  const entry = call.definition.response?.[0]
  if (typeof entry === 'function' && !('~standard' in entry))
    return runHandler(entry, response, call)
  return entry || call.json ? readEntry(entry, response, call) : response
}

/** The error for any other response. A body that cannot be read or does not fit hides no status. */
export async function readFailure(response: Response, call: Call): Promise<FetchResponseError> {
  const entries = Object.assign({}, ...(call.definition.errors ?? []))
  let cause: unknown
  const data = await readEntry(entryFor(entries, response.status), response, call).catch(
    (error) => {
      cause = error
      return error?.value
    },
  )
  const { status } = response
  const reason = `status ${status}${isHtmlPage(response, data) ? `, ${HTML_PAGE}` : ''}`
  return new FetchResponseError(call.route, reason, { status, data, response, cause })
}
