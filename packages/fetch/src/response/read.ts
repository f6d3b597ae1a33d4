import type { Call, ResponseEntries, ResponseEntry } from '../contracts/call.ts'
import type { Definition } from '../contracts/definition.ts'
import { FetchResponseError, rethrowControlFlow, type Thrown } from '../contracts/errors.ts'
import type { ResponseHandler } from '../contracts/hooks.ts'
import { decodeBody, HTML_PAGE, isHtmlPage } from './decode.ts'
import { runHandler } from './handler.ts'
import { reasonOf, type SentRequest } from './reason.ts'

/** The entry for a status: its own, else its range's, else the default. `null` is an entry too. */
export function entryFor(entries: ResponseEntries, status: number): ResponseEntry | undefined {
  const range = `${Math.floor(status / 100)}XX` as '2XX'
  return [entries[status], entries[range], entries.default].find((entry) => entry !== undefined)
}

/** The entry that a route's `def_errors` calls give a status. */
export function errorEntryFor(
  { errors = [] }: Definition,
  status: number,
): ResponseEntry | undefined {
  return entryFor(Object.assign({}, ...errors), status)
}

/** Whether `def_response` was given a handler. Some schemas, such as ArkType's, are functions too. */
export function isHandler(entry: Definition['response']): entry is ResponseHandler {
  return typeof entry === 'function' && !('~standard' in entry)
}

/** Reads a body as its entry says. */
export async function readEntry(
  entry: ResponseEntry | undefined,
  response: Response,
  call: Call,
): Promise<unknown> {
  if (entry && '~read' in entry) return entry['~read'](response, call)
  return await call.check(
    'response',
    entry,
    await decodeBody(response, call, { json: call.json, validator: entry }),
  )
}

/** The result of a 2xx response. */
export function readSuccess(response: Response, call: Call, definition: Definition): unknown {
  const entry = definition.response
  if (isHandler(entry)) return runHandler(entry, response, call)
  return entry || call.json ? readEntry(entry, response, call) : response
}

/** The error for any other response. It is a `FetchResponseError` even if the body cannot be read. */
export async function readFailure(
  response: Response,
  call: Call,
  definition: Definition,
  sent: readonly SentRequest[],
): Promise<FetchResponseError> {
  const { status } = response
  let data: unknown
  let cause: unknown
  try {
    data = await readEntry(errorEntryFor(definition, status), response, call)
  } catch (error) {
    rethrowControlFlow(error)
    data = (error as Thrown)?.value
    cause = error
  }
  const serverReason = reasonOf(data, sent, call.init.body)
  const detail = isHtmlPage(response, data) ? `, ${HTML_PAGE}` : serverReason && `: ${serverReason}`
  const reason = `status ${status}${detail}`
  return new FetchResponseError(call.route, reason, { status, data, response, cause })
}
