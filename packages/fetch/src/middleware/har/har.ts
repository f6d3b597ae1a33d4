import { isStreamType, isTextType } from '../../contracts/media-type.ts'
import type { MiddlewareFunction } from '../../contracts/middleware.ts'
import { parseQuery } from '../../request/text.ts'
import { addedCredentials } from '../call-state.ts'
import { type Capture, captured, postDataOf, redactedBody } from './bodies.ts'
import { Redactor } from './redact.ts'
import type { Har, HarEntry } from './types.ts'

/** What `recordHar` keeps. */
export interface RecordHarOptions {
  /**
   * More names of query parameters, form fields and JSON properties whose text is left out.
   * @example ['iban', 'ssn']
   */
  redact?: readonly string[] | undefined
  /**
   * How many calls are kept. Past that, the oldest goes.
   * @default 10_000
   */
  maxEntries?: number | undefined
  /**
   * The most characters of a body that is kept. A longer one is left out.
   * @default 5_000_000
   */
  maxBodyLength?: number | undefined
}

/** Middleware that remembers the calls that pass it. */
export interface HarRecorder extends MiddlewareFunction {
  /** The calls so far. */
  har(): Har
}

/** What `fetch` does not tell. In a HAR, -1 is an unknown size. */
const UNKNOWN = { httpVersion: '', cookies: [], headersSize: -1, bodySize: -1 }

function contentOf(
  { text, isComplete }: Capture,
  mimeType: string,
  redactor: Redactor,
): HarEntry['response']['content'] {
  // A stream may never end, and its whole lines are of use before that.
  const lines = isStreamType(mimeType) ? text?.slice(0, text.lastIndexOf('\n') + 1) : undefined
  const whole = isComplete ? text : lines || undefined
  const kept = whole === undefined ? undefined : redactedBody(whole, mimeType, redactor)
  return kept === undefined ? { mimeType, size: -1 } : { mimeType, size: kept.length, text: kept }
}

/** The response to hand on, whose text goes into `capture`. */
async function watched(response: Response, capture: Capture, maxLength: number): Promise<Response> {
  const type = response.headers.get('content-type')
  if (type && !isTextType(type) && !isStreamType(type)) return response
  if (response.body && globalThis.TextDecoder) return captured(response, capture, maxLength)
  // There is no body, or the host has no streams and so holds all of it already.
  const text = await response.clone().text()
  Object.assign(capture, { text, isComplete: text.length <= maxLength })
  return response
}

/**
 * Records calls as a HAR, the traffic that `fetchtree learn` reads. It leaves out cookies, the values
 * of headers, all that `auth` adds, and the text of fields that are named like a password, a token
 * or a key. All other data stays. List it before any middleware of your own that adds credentials.
 * @example
 * const recorder = recordHar()
 * await createClient({ middleware: recorder, validate: 'off' }).pets.GET()
 * await writeFile('traffic.har', JSON.stringify(recorder.har()))
 */
export function recordHar(options: RecordHarOptions = {}): HarRecorder {
  const { redact = [], maxEntries = 10_000, maxBodyLength = 5_000_000 } = options
  /** Each is made on demand, since its body may still be arriving. */
  const entries: (() => HarEntry)[] = []

  const record: MiddlewareFunction = async (request, next, context) => {
    const redactor = new Redactor(redact)
    // `auth` has run by now if it comes before this, and else by the time of the response.
    const addCredentials = () => redactor.addCredentials(addedCredentials.get(context) ?? [])
    addCredentials()
    const headers = redactor.headers(request.headers)
    const postData = context.hasStreamBody
      ? { mimeType: request.headers.get('content-type') ?? '' }
      : await postDataOf(request, redactor, maxBodyLength)
    const url = redactor.url(request.url, context.path)
    const query = parseQuery(url.replace(/^[^?]*/, ''))
    const queryString = query.map(({ name, value }) => ({ name, value }))
    const sent = { ...UNKNOWN, method: request.method, url, headers, queryString }

    const start = new Date()
    const response = await next(request)
    addCredentials()
    const time = Date.now() - start.getTime()
    const { status, statusText } = response
    const mimeType = response.headers.get('content-type') ?? ''
    const received = { ...UNKNOWN, status, statusText, headers: redactor.headers(response.headers) }
    const capture: Capture = { text: '', isComplete: false }
    entries.push(() =>
      redactor.entry({
        startedDateTime: start.toISOString(),
        time,
        request: postData ? { ...sent, postData } : sent,
        response: { ...received, redirectURL: '', content: contentOf(capture, mimeType, redactor) },
        cache: {},
        timings: { send: 0, wait: time, receive: 0 },
      }),
    )
    if (entries.length > maxEntries) entries.shift()
    return watched(response, capture, maxBodyLength)
  }

  const har = (): Har => ({
    log: {
      version: '1.2',
      creator: { name: 'fetchtree', version: '1' },
      entries: entries.map((entry) => entry()),
    },
  })
  return Object.assign(record, { har })
}
