import { RequestError } from './errors.ts'

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  409: 'Conflict',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
}

/** https://www.rfc-editor.org/rfc/rfc9457 */
function problem(status: number, members?: object, headers?: object): Response {
  const details = { type: 'about:blank', title: TITLES[status], status, ...members }
  return new Response(JSON.stringify(details), {
    status,
    headers: { ...headers, 'content-type': 'application/problem+json' },
  })
}

/** The usual answer to an error. Only a refusal says why. */
export function problemFor(error: unknown): Response {
  if (!(error instanceof RequestError)) return problem(500)
  const { status, message: detail, issues, headers } = error
  return problem(status, issues.length > 0 ? { detail, issues } : { detail }, headers)
}

/** The type of `notImplemented`. */
export interface NotImplemented {
  (): Response
  readonly '~notImplemented': true
}

/**
 * Answers 501. It stands in for one handler, or for a whole branch.
 * @example createHandler(api, { books: { GET: listBooks, POST: notImplemented }, admin: notImplemented })
 */
export const notImplemented: NotImplemented = /* @__PURE__ */ Object.assign(() => problem(501), {
  '~notImplemented': true as const,
})
